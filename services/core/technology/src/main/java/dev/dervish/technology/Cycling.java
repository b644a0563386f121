package dev.dervish.technology;

import dev.dervish.study.Series;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How hard a battery is worked.
 *
 * @param switchingOperations the changes between charging and discharging, with that from the end back to the start
 * @param rainflowCyclesByDepth for depths of up to 10%, 20% and so on of the capacity
 */
public record Cycling(
        int switchingOperations, double cycles, double equivalentFullCycles, Series rainflowCyclesByDepth) {
    private static final int DEPTHS = 10;

    /** A depth that misses a tenth by rounding counts as that tenth. */
    private static final double ROUNDING = 1e-4;

    /** The charge is a share of the capacity, before the first step and after each. */
    public static Cycling of(Series netDischargeKw, double drawnShare, Series charge) {
        int switches = switches(netDischargeKw);
        return new Cycling(switches, switches / 2.0, drawnShare, rainflow(charge));
    }

    /** Hill and Nwankpa's measure, where there is a saving. */
    public static Optional<Double> perPercentSaved(double cycles, double savingFraction) {
        return Optional.of(cycles / (100 * savingFraction)).filter(ratio -> savingFraction > 1e-6);
    }

    /** As in Hill and Nwankpa, an idle step changes nothing. */
    private static int switches(Series netKw) {
        double[] ways = netKw.stream().map(Math::signum).filter(way -> way != 0).toArray();
        return (int) IntStream.range(0, ways.length)
                .filter(index -> ways[index] != ways[(index + 1) % ways.length])
                .count();
    }

    /** A swing that lies within its two neighbours is a whole cycle; each that is left in the end is half of one. */
    private static Series rainflow(Series charge) {
        double[] counts = new double[DEPTHS];
        double[] turns = new double[charge.size()];
        int size = 0;
        for (int index = 0; index < charge.size(); index++) {
            double level = charge.get(index);
            if (size >= 2 && (level - turns[size - 1]) * (turns[size - 1] - turns[size - 2]) >= 0) {
                size--;
            } else if (size >= 1 && Math.abs(level - turns[size - 1]) < ROUNDING) {
                continue;
            }
            turns[size++] = level;
            while (size >= 4
                    && swing(turns, size - 2) <= Math.min(swing(turns, size - 1), swing(turns, size - 3)) + ROUNDING) {
                counts[bin(swing(turns, size - 2))]++;
                turns[size - 3] = level;
                size -= 2;
            }
        }
        for (int index = 1; index < size; index++) {
            counts[bin(swing(turns, index))] += 0.5;
        }
        return Series.of(counts);
    }

    private static double swing(double[] turns, int to) {
        return Math.abs(turns[to] - turns[to - 1]);
    }

    private static int bin(double depth) {
        return (int) Math.max(0, Math.min(DEPTHS - 1, (depth - ROUNDING) * DEPTHS));
    }
}
