package dev.dervish.ingestion.web;

import java.time.Duration;
import java.util.Deque;
import java.util.List;

/** Keeps one process within a service's documented rate limits. */
final class Pace {
    /** So many calls in any stretch of that length. */
    record Limit(int calls, Duration period) {}

    private final List<Limit> limits;
    private final Deque<Long> turnsNanos = new java.util.ArrayDeque<>();

    Pace(List<Limit> limits) {
        this.limits = List.copyOf(limits);
    }

    static Pace ofKey(String key) {
        return new Pace(
                key.equals(Provider.DEMO_KEY)
                        ? List.of(new Limit(30, Duration.ofHours(1)), new Limit(50, Duration.ofDays(1)))
                        : List.of(new Limit(1000, Duration.ofHours(1))));
    }

    static Pace ofDownloads() {
        return new Pace(List.of(new Limit(1, Duration.ofSeconds(1)), new Limit(10_000, Duration.ofDays(1))));
    }

    /** How long the next call must wait. Its turn is booked, unless that is longer than the caller would. */
    synchronized Duration book(long nowNanos, Duration patience) {
        List<Long> turns = List.copyOf(turnsNanos);
        long waitNanos = limits.stream()
                .filter(limit -> turns.size() >= limit.calls)
                .mapToLong(limit -> turns.get(turns.size() - limit.calls) + limit.period.toNanos() - nowNanos)
                .reduce(0, Math::max);
        if (waitNanos <= patience.toNanos()) {
            turnsNanos.add(nowNanos + waitNanos);
            if (limits.stream().allMatch(limit -> turnsNanos.size() > limit.calls)) {
                turnsNanos.remove();
            }
        }
        return Duration.ofNanos(waitNanos);
    }
}
