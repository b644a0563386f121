package dev.dervish.study;

/** The ratio of real to apparent power, whichever way either flows. */
public final class PowerFactor {
    private PowerFactor() {}

    /** 1 where nothing flows. */
    public static double of(double kw, double kvar) {
        return kvar == 0 ? 1 : Math.abs(kw) / Math.hypot(kw, kvar);
    }

    /** The most reactive power for each kW that keeps to a power factor; infinite for 0. */
    public static double kvarPerKw(double powerFactor) {
        return Math.sqrt(1 - powerFactor * powerFactor) / powerFactor;
    }
}
