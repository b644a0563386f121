package dev.dervish.tariff;

import dev.dervish.study.PowerFactor;
import dev.dervish.study.Series;
import dev.dervish.study.site.Exports;

/** What passes the utility's meter at each step, and the power on which demand is charged. */
public record Meter(Series importKw, Series demandKw, Series reactiveKvar, Exports exports) {
    public Meter(Series importKw, Series reactiveKvar, Exports exports) {
        this(importKw, importKw, reactiveKvar, exports);
    }

    public Series netKw() {
        return importKw.minus(exports.totalKw());
    }

    /** Where next to nothing flows, rounding would set the ratio, so the reactive power is taken to within some kvar. */
    public Series powerFactors(double roundingKvar) {
        return netKw().combine(
                        reactiveKvar, (kw, kvar) -> PowerFactor.of(kw, Math.max(0, Math.abs(kvar) - roundingKvar)));
    }

    public static Meter drawing(Series importKw) {
        return new Meter(importKw, Series.constant(importKw.size(), 0), Exports.none(importKw.size()));
    }
}
