package dev.dervish.outage;

import dev.dervish.study.Series;

/**
 * A device as it is sized and run.
 *
 * @param label its section of the request
 * @param outputKw what it gives at each step, to the site and the grid
 * @param runningKw the most that it could give there without being started
 * @param storedKwh what it holds when each step begins
 */
public record Equipment(
        String label,
        Device device,
        double sizeKw,
        double sizeKwh,
        Series outputKw,
        Series chargeKw,
        Series runningKw,
        Series storedKwh) {
    public static Equipment generating(String label, Device device, double sizeKw, Series outputKw, Series runningKw) {
        Series none = Series.constant(outputKw.size(), 0);
        return new Equipment(label, device, sizeKw, 0, outputKw, none, runningKw, none);
    }

    /** The same as an outage would find it, had it other sizes and charges. */
    public Equipment resized(double otherKw, double otherKwh, Series otherStoredKwh) {
        return new Equipment(label, device, otherKw, otherKwh, outputKw, chargeKw, runningKw, otherStoredKwh);
    }

    public Equipment withPower(double otherKw) {
        return resized(otherKw, sizeKwh, storedKwh);
    }

    public Equipment full() {
        return resized(sizeKw, sizeKwh, Series.constant(storedKwh.size(), sizeKwh));
    }
}
