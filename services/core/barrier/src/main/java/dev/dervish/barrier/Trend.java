package dev.dervish.barrier;

/** Watches one measure for the last time that it fell by a tenth. */
final class Trend {
    private double mark = Double.POSITIVE_INFINITY;
    private int stalled;

    void add(double value) {
        stalled = value < 0.9 * mark ? 0 : stalled + 1;
        mark = stalled == 0 ? value : mark;
    }

    /** The iterations since then. */
    int stalled() {
        return stalled;
    }
}
