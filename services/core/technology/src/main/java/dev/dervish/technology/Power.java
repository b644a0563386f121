package dev.dervish.technology;

import dev.dervish.study.Series;

/**
 * What an asset exchanges with the site, in kW at each step.
 *
 * @param siteOnlyChargeKw the part of the charge that may not come from the grid
 * @param chargeLossKw the part of the charge that is never given back
 */
public record Power(
        Series generatedKw, Series dischargedKw, Series chargedKw, Series siteOnlyChargeKw, Series chargeLossKw) {
    public static Power generating(Series generatedKw) {
        Series none = Series.constant(generatedKw.size(), 0);
        return new Power(generatedKw, none, none, none, none);
    }

    public static Power storing(
            Series dischargedKw, Series chargedKw, boolean fromGridToo, double roundTripEfficiency) {
        Series none = Series.constant(chargedKw.size(), 0);
        return new Power(
                none,
                dischargedKw,
                chargedKw,
                fromGridToo ? none : chargedKw,
                chargedKw.times(1 - roundTripEfficiency));
    }

    public Power plus(Power other) {
        return new Power(
                generatedKw.plus(other.generatedKw),
                dischargedKw.plus(other.dischargedKw),
                chargedKw.plus(other.chargedKw),
                siteOnlyChargeKw.plus(other.siteOnlyChargeKw),
                chargeLossKw.plus(other.chargeLossKw));
    }
}
