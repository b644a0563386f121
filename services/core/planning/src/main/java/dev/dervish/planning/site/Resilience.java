package dev.dervish.planning.site;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.site.GridOutage;
import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SizeLimits;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What the site must do without the grid.
 *
 * @param window the input that sets the year's one outage
 * @param criticalDials at each step, the input that scales the critical load, if one does
 * @param loadMet off the grid, the share of the year's load that must be met
 * @param otherCosts off the grid, what must be bought and paid whatever is built
 */
public record Resilience(
        GridOutage outage,
        Limit window,
        IntFunction<List<Dial>> criticalDials,
        Optional<SizeLimits.Bound> loadMet,
        List<Investment> otherCosts,
        Optional<Scenarios> scenarios,
        Optional<Covers> covers,
        Upgrade upgrade) {
    /**
     * Outages that may come: each duration from each start. They leave the year's own dispatch and bill alone.
     *
     * @param leastSteps for how long the load must be met in each
     */
    public record Scenarios(
            List<Integer> starts,
            List<Integer> durations,
            Series probabilities,
            Series lostLoadPerKwh,
            int leastSteps,
            Limit limit) {
        public int longest() {
            return Collections.max(durations);
        }

        /** Business as usual may lose the load from the first step. */
        Scenarios unforced() {
            return new Scenarios(starts, durations, probabilities, lostLoadPerKwh, 0, limit);
        }
    }

    /** The rows that stand for a survival target, and the input that sets it. */
    public record Covers(List<Cover> rows, Limit limit) {}

    /** What it costs to make a system part of the microgrid, and whether a part of one may be. */
    public record Upgrade(double costFraction, boolean wholeSizes) {}

    public boolean hasMicrogrid() {
        return scenarios.isPresent() || covers.isPresent();
    }

    /** Whether the site has to get by without the grid in any way. */
    public boolean isAsked() {
        return hasMicrogrid() || !outage.equals(GridOutage.NONE);
    }

    Resilience unforced() {
        return new Resilience(
                outage,
                window,
                criticalDials,
                loadMet,
                otherCosts,
                scenarios.map(Scenarios::unforced),
                Optional.empty(),
                upgrade);
    }

    Resilience with(Covers rows) {
        return new Resilience(
                outage, window, criticalDials, loadMet, otherCosts, scenarios, Optional.of(rows), upgrade);
    }
}
