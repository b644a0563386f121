package dev.dervish.gateway.store;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Shares among the gateways the sites that may be due for a run. */
@Singleton
public class SiteChecks {
    private static final Duration HOLD = Duration.ofSeconds(20);

    /** A feed that never rests is looked at after so many of its debounce times. */
    private static final int MOST_DEBOUNCES = 10;

    /**
     * A site that this gateway holds.
     *
     * @param settledOffset every run that the readings up to here call for has been started
     */
    public record Held(String siteId, long settledOffset) {}

    private record Changed(String siteId, long changedMillis, long debounceMillis) {}

    private final ReadModels models;
    private final Map<String, Long> waitingSinceMillis = new HashMap<>();

    SiteChecks(ReadModels models) {
        this.models = models;
    }

    /** Takes sites whose changes have come to rest. */
    public List<Held> take(int most) {
        long now = System.currentTimeMillis();
        List<Changed> changed = models.ask(sql -> sql.list(
                row -> new Changed(row.getString(1), row.getLong(2), row.getLong(3)),
                "SELECT id, changed_millis, debounce_millis FROM sites JOIN site_checks ON site_id = id WHERE changed_offset > checked_offset AND held_until_millis < ?",
                now));
        waitingSinceMillis
                .keySet()
                .retainAll(changed.stream().map(Changed::siteId).collect(Collectors.toSet()));
        changed.forEach(site -> waitingSinceMillis.putIfAbsent(site.siteId, now));
        ToLongFunction<Changed> since = site -> waitingSinceMillis.getOrDefault(site.siteId, now);
        List<String> rested = changed.stream()
                .filter(site -> now - site.changedMillis >= site.debounceMillis
                        || now - since.applyAsLong(site) >= MOST_DEBOUNCES * site.debounceMillis)
                .sorted(Comparator.comparingLong(since))
                .map(Changed::siteId)
                .limit(most)
                .toList();
        return rested.stream().flatMap(id -> hold(id, now).stream()).toList();
    }

    /** Takes sites that have a run whose study has ended. */
    public List<Held> takeEnded(int most) {
        long now = System.currentTimeMillis();
        return models
                .ask(sql -> sql.list(
                        row -> row.getString(1),
                        "SELECT DISTINCT r.site_id FROM site_runs r JOIN studies s ON s.id = r.study_id JOIN site_checks c ON c.site_id = r.site_id WHERE r.ended_offset < 0 AND s.ending <> 0 AND c.held_until_millis < ? LIMIT ?",
                        now,
                        most))
                .stream()
                .flatMap(id -> hold(id, now).stream())
                .toList();
    }

    private Optional<Held> hold(String id, long now) {
        waitingSinceMillis.remove(id);
        return models.ask(sql -> sql.update(
                                "UPDATE site_checks SET held_until_millis = ? WHERE site_id = ? AND held_until_millis < ?",
                                now + HOLD.toMillis(),
                                id,
                                now)
                        == 0
                ? Optional.empty()
                : sql.first(
                        row -> new Held(id, row.getLong(1)),
                        "SELECT settled_offset FROM site_checks WHERE site_id = ?",
                        id));
    }

    public void release(Held site) {
        models.ask(sql -> sql.update("UPDATE site_checks SET held_until_millis = 0 WHERE site_id = ?", site.siteId));
    }

    /** Records that a site was looked at as it stood, and whether nothing more was due. */
    public void checked(Held held, SiteRow site, boolean settled) {
        models.ask(sql -> sql.update(
                "UPDATE site_checks SET checked_offset = ?, settled_offset = ? WHERE site_id = ?",
                site.changedOffset(),
                settled ? site.changedOffset() : held.settledOffset,
                site.id()));
    }
}
