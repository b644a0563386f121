package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.site.Exports;

/** What passes the utility's meter at each step, and the power on which demand is charged. */
public record Meter(Series importKw, Series demandKw, Series reactiveKvar, Exports exports) {
    public Meter(Series importKw, Series reactiveKvar, Exports exports) {
        this(importKw, importKw, reactiveKvar, exports);
    }

    public static Meter drawing(Series importKw) {
        return new Meter(importKw, Series.constant(importKw.size(), 0), Exports.none(importKw.size()));
    }
}
