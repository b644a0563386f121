package dev.dervish.outage;

import dev.dervish.study.Series;
import java.util.Arrays;

/** Follows an outage from every step of the year until the critical load is first missed. The year wraps round. */
public final class OutageSimulator {
    /** Results are rounded to four decimals, and a few of them are summed. */
    private static final double TOLERANCE_KW = 1e-3;

    private static final int UNKNOWN = -1;

    private final Island island;
    private final int steps;

    /** Outages that fill the battery at the same step go on alike, so each such future is followed once. */
    private final int[] survivedFromFull;

    private final int[] fullAfter;

    private OutageSimulator(Island island) {
        this.island = island;
        steps = island.shortfallKw().size();
        survivedFromFull = new int[steps];
        fullAfter = new int[2 * steps];
        Arrays.fill(survivedFromFull, UNKNOWN);
    }

    /** The hours survived from each step, a year at most. */
    public static Series hoursSurvived(Island island) {
        OutageSimulator simulator = new OutageSimulator(island);
        return Series.of(simulator.steps, start -> (double) simulator.stepsSurvived(start) / island.stepsPerHour());
    }

    private int stepsSurvived(int start) {
        double storedKwh = Math.min(island.startKwh().get(start), island.usableKwh());
        int fills = 0;
        int survived = 0;
        // Two years, so that a fill in the first is known to last a whole year or to fail.
        while (survived < 2 * steps && (survived < steps || fills > 0)) {
            int step = (start + survived) % steps;
            if (storedKwh == island.usableKwh()) {
                if (survivedFromFull[step] != UNKNOWN) {
                    survived += survivedFromFull[step];
                    break;
                }
                fullAfter[fills++] = survived;
            }
            storedKwh = after(storedKwh, island.shortfallKw().get(step));
            if (Double.isNaN(storedKwh)) {
                break;
            }
            survived++;
        }
        for (int fill = 0; fill < fills && fullAfter[fill] < steps; fill++) {
            survivedFromFull[(start + fullAfter[fill]) % steps] = Math.min(steps, survived - fullAfter[fill]);
        }
        return Math.min(steps, survived);
    }

    /** The energy left after a step, or NaN if the load is missed. */
    private double after(double storedKwh, double shortfallKw) {
        if (shortfallKw <= 0) {
            double gainKwh =
                    Math.min(-shortfallKw, island.batteryKw()) * island.chargeEfficiency() / island.stepsPerHour();
            return Math.min(island.usableKwh(), storedKwh + gainKwh);
        }
        double kwPerKwh = island.dischargeEfficiency() * island.stepsPerHour();
        boolean met = shortfallKw <= Math.min(island.batteryKw(), storedKwh * kwPerKwh) + TOLERANCE_KW;
        return met ? Math.max(0, storedKwh - shortfallKw / kwPerKwh) : Double.NaN;
    }
}
