package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.site.Exports;

/** What passes the utility's meter at each step. */
public record Meter(Series importKw, Series reactiveKvar, Exports exports) {
    public static Meter drawing(Series importKw) {
        return new Meter(importKw, Series.constant(importKw.size(), 0), Exports.none(importKw.size()));
    }
}
