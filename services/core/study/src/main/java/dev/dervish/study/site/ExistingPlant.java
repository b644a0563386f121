package dev.dervish.study.site;

import java.util.Optional;

/**
 * What the loads' inputs take for granted of the boiler and the chiller that are there.
 *
 * @param chillerMargin its size, as a multiple of its peak
 */
public record ExistingPlant(double boilerEfficiency, boolean steam, Optional<Double> chillerCop, double chillerMargin) {
    public static final ExistingPlant USUAL = new ExistingPlant(usualEfficiency(false), false, Optional.empty(), 1.25);

    private static final double SMALL_CHILLER_COP = 4.40;
    private static final double LARGE_CHILLER_COP = 4.69;
    private static final double LARGE_CHILLER_TON = 100;

    public static double usualEfficiency(boolean steam) {
        return steam ? 0.75 : 0.8;
    }

    double usualCop(double peakCoolingKw) {
        return peakCoolingKw / EndUse.KW_PER_TON * chillerMargin < LARGE_CHILLER_TON
                ? SMALL_CHILLER_COP
                : LARGE_CHILLER_COP;
    }

    /** For a chiller that is known by what it draws. */
    double usualCopDrawing(double peakElectricKw) {
        return usualCop(peakElectricKw * (SMALL_CHILLER_COP + LARGE_CHILLER_COP) / 2);
    }
}
