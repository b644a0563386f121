package dev.dervish.tariff;

import dev.dervish.study.Series;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A price on the highest draw among some steps of one month. */
public final class DemandCharge {
    private final int month;
    private final boolean timeOfUse;
    private final double ratePerKw;
    private final BitSet steps;

    DemandCharge(int month, boolean timeOfUse, double ratePerKw, BitSet steps) {
        this.month = month;
        this.timeOfUse = timeOfUse;
        this.ratePerKw = ratePerKw;
        this.steps = (BitSet) steps.clone();
    }

    public int month() {
        return month;
    }

    /** False for the flat charge, which covers the whole month. */
    public boolean timeOfUse() {
        return timeOfUse;
    }

    public double ratePerKw() {
        return ratePerKw;
    }

    public IntStream steps() {
        return steps.stream();
    }

    public double peakKw(Series importKw) {
        return steps().mapToDouble(importKw::get).max().orElse(0);
    }
}
