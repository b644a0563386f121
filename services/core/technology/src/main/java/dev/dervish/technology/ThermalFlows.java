package dev.dervish.technology;

import dev.dervish.study.Series;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Plumbing;
import java.util.Map;
import java.util.function.Predicate;

/** What an asset gives to each loop and takes from it, in thermal kW at each step. */
public record ThermalFlows(Plumbing plumbing, int steps, Map<Loop, Series> givenKw, Map<Loop, Series> takenKw) {
    public Series givenKw(Predicate<Loop> counted) {
        return givenKw.entrySet().stream()
                .filter(flow -> counted.test(flow.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Series.constant(steps, 0), Series::plus);
    }

    public Series heatKw() {
        return givenKw(loop -> !loop.cools());
    }

    public Series coolingKw() {
        return givenKw(Loop::cools);
    }

    /** The loads of one loop share what it is given in proportion. */
    public Series givenKw(EndUse use) {
        Series totalKw = Series.constant(steps, 0);
        for (Map.Entry<Loop, Series> flow : givenKw.entrySet()) {
            Loop loop = flow.getKey();
            if (!loop.feedsTank() && loop.uses().contains(use)) {
                totalKw = totalKw.plus(flow.getValue()
                        .times(plumbing.loadKw(use)
                                .combine(
                                        plumbing.loadKw(loop),
                                        (own, all) -> all > 0
                                                ? own / all
                                                : 1.0 / loop.uses().size())));
            }
        }
        return totalKw;
    }
}
