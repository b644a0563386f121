package dev.dervish.technology;

import dev.dervish.study.Series;

/**
 * Says which source fills the stores, which physics leaves open. Generation serves the load first, unless a store may
 * charge from nothing else.
 */
public record Routing(Series generatedKw, Series generationToStorageKw) {
    public static Routing of(Power total, Series loadKw) {
        return new Routing(total.generatedKw(), Series.of(loadKw.size(), step -> {
            double generatedKw = total.generatedKw().get(step);
            double surplusKw = generatedKw + total.dischargedKw().get(step) - loadKw.get(step);
            double wantedKw = Math.max(surplusKw, total.siteOnlyChargeKw().get(step));
            return Math.min(wantedKw, Math.min(generatedKw, total.chargedKw().get(step)));
        }));
    }

    /** The part of one generator's output that goes to storage. */
    public Series toStorageKw(Series outputKw) {
        return generationToStorageKw.times(outputKw.combine(generatedKw, (own, all) -> all > 0 ? own / all : 0));
    }
}
