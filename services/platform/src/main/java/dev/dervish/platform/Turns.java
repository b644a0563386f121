package dev.dervish.platform;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes tenants in turn, so that one tenant's backlog does not starve another. Not thread-safe. */
public final class Turns {
    private final Map<String, Long> lastServed = new HashMap<>();
    private long turn;

    /** The first item of the tenant that has waited longest. */
    public <T> Optional<T> take(Stream<T> oldestFirst, Function<T, String> tenant) {
        Optional<T> chosen = oldestFirst.reduce(
                (first, next) -> served(tenant.apply(next)) < served(tenant.apply(first)) ? next : first);
        chosen.ifPresent(item -> lastServed.put(tenant.apply(item), ++turn));
        return chosen;
    }

    private long served(String tenant) {
        return lastServed.getOrDefault(tenant, 0L);
    }
}
