package dev.dervish.barrier;

import java.util.Arrays;

/** The usual size of the right-hand sides: a high percentile by powers of two, so that a few huge ones do not sway it. */
final class Magnitude {
    /** Sides this many powers of two below the largest one that forces anything are rounding errors round zero. */
    private static final int NOISE_EXPONENTS = 13;

    private static final double PERCENTILE = 0.85;

    private final int[] countByExponent = new int[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 1];
    private double largestForcing;

    /** Adds a row's range. Sides that are zero or infinite are left out. */
    void add(double least, double most) {
        int exponent = Math.getExponent(Double.isFinite(most) ? most : least);
        if (exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT) {
            countByExponent[exponent - Double.MIN_EXPONENT]++;
        }
        largestForcing = Math.max(largestForcing, Math.max(least, -most));
    }

    /** A power of two; 1 if nothing was added. */
    double typical() {
        int first = Math.max(0, Math.getExponent(largestForcing) - NOISE_EXPONENTS - Double.MIN_EXPONENT);
        int count =
                Arrays.stream(countByExponent, first, countByExponent.length).sum();
        int seen = 0;
        for (int index = first; index < countByExponent.length; index++) {
            seen += countByExponent[index];
            if (seen > PERCENTILE * count) {
                return Math.scalb(1.0, index + Double.MIN_EXPONENT);
            }
        }
        return 1;
    }
}
