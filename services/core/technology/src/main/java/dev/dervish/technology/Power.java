package dev.dervish.technology;

import dev.dervish.study.Series;
import dev.dervish.study.site.Exports;

/**
 * What an asset exchanges with the site and the grid, in kW at each step.
 *
 * @param generatedKw without what is exported, as is {@code dischargedKw}
 * @param siteOnlyChargeKw the part of the charge that may not come from the grid
 * @param chargeLossKw the part of the charge that is never given back
 */
public record Power(
        Series generatedKw,
        Series dischargedKw,
        Series chargedKw,
        Series siteOnlyChargeKw,
        Series chargeLossKw,
        Series consumedKw,
        Exports exports) {
    /** For what makes heat or cooling from electricity. */
    public static Power consuming(Series consumedKw) {
        Series none = Series.constant(consumedKw.size(), 0);
        return new Power(none, none, none, none, none, consumedKw, Exports.none(none.size()));
    }

    public static Power none(int steps) {
        return generating(Series.constant(steps, 0), Exports.none(steps));
    }

    public static Power generating(Series generatedKw, Exports exports) {
        Series none = Series.constant(generatedKw.size(), 0);
        return new Power(generatedKw, none, none, none, none, none, exports);
    }

    public static Power storing(
            Series dischargedKw, Series chargedKw, boolean fromGridToo, double roundTripEfficiency, Exports exports) {
        Series none = Series.constant(chargedKw.size(), 0);
        return new Power(
                none,
                dischargedKw,
                chargedKw,
                fromGridToo ? none : chargedKw,
                chargedKw.times(1 - roundTripEfficiency),
                none,
                exports);
    }

    public Power plus(Power other) {
        return new Power(
                generatedKw.plus(other.generatedKw),
                dischargedKw.plus(other.dischargedKw),
                chargedKw.plus(other.chargedKw),
                siteOnlyChargeKw.plus(other.siteOnlyChargeKw),
                chargeLossKw.plus(other.chargeLossKw),
                consumedKw.plus(other.consumedKw),
                exports.plus(other.exports));
    }
}
