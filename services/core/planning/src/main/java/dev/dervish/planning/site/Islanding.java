package dev.dervish.planning.site;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import java.util.List;
import java.util.Map;

/**
 * A plan's microgrid, and how it is run in the outages that may come.
 *
 * @param fractions by label, the share of each system that is part of it; a system that is not listed is, whole
 * @param rides by duration and then by start
 */
public record Islanding(Map<String, Double> fractions, Map<String, Investment> upgrades, List<List<Ride>> rides) {
    public static final Islanding NONE = new Islanding(Map.of(), Map.of(), List.of());

    /** One outage. What the battery and the sources do follows from the rest. */
    public record Ride(int start, Series unservedKw, Map<String, EngineRun> engines) {}

    /** An engine in an outage, and its size at the steps at which it is on. */
    public record EngineRun(Series outputKw, Series runningKw) {}

    public double fraction(String label) {
        return fractions.getOrDefault(label, 1.0);
    }

    /** For a site with no equipment. */
    static Islanding helpless(Site site) {
        Series criticalKw = site.load().criticalKw();
        return site.resilience()
                .scenarios()
                .map(outages -> new Islanding(
                        Map.of(),
                        Map.of(),
                        outages.durations().stream()
                                .map(steps -> outages.starts().stream()
                                        .map(start -> new Ride(start, criticalKw.around(start, steps), Map.of()))
                                        .toList())
                                .toList()))
                .orElse(NONE);
    }
}
