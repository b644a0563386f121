package dev.dervish.formats.meter;

import dev.dervish.study.TimeAxis;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Fills the steps of a year that have no value. */
final class Gaps {
    private static final int LONGEST_BRIDGED_MINUTES = 120;

    private Gaps() {}

    /** Fills in place, and reports. Returns what was done, in brief. */
    static String fill(double[] values, TimeAxis axis, String what, Context context) {
        return fill(values, step -> true, axis, what, context);
    }

    /** The same for some steps alone. */
    static String fill(double[] values, IntPredicate wanted, TimeAxis axis, String what, Context context) {
        double[] known = values.clone();
        double mean = Arrays.stream(known)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(0);
        int bridged = 0;
        int copied = 0;
        int first = -1;
        for (int from = 0, to = 0; from < values.length; from = Math.max(to, from + 1), to = from) {
            while (to < values.length && Double.isNaN(known[to]) && wanted.test(to)) {
                to++;
            }
            first = first < 0 && to > from ? from : first;
            boolean brief = from > 0
                    && to < values.length
                    && !Double.isNaN(known[from - 1] + known[to])
                    && (to - from) * axis.minutesPerStep() <= LONGEST_BRIDGED_MINUTES;
            for (int step = from; step < to; step++) {
                values[step] = brief
                        ? known[from - 1] + (known[to] - known[from - 1]) * (step - from + 1) / (to - from + 1)
                        : fromNearestWeek(known, step, axis, mean);
            }
            bridged += brief ? to - from : 0;
            copied += brief ? 0 : to - from;
        }
        if (first < 0) {
            return "";
        }
        String filled = "filled " + Context.count(bridged + copied, "missing step") + " of " + what;
        context.warn(filled + ", the first at " + axis.start(first) + ": " + bridged + " by a straight line, and "
                + copied + " from the same time in the nearest week");
        return "; " + filled;
    }

    private static double fromNearestWeek(double[] known, int step, TimeAxis axis, double otherwise) {
        int weekSteps = 7 * TimeAxis.HOURS_PER_DAY * axis.stepsPerHour();
        for (int tried = 2; tried < 2 * 54; tried++) {
            int other = step + (tried % 2 == 0 ? -1 : 1) * (tried / 2) * weekSteps;
            if (other >= 0 && other < known.length) {
                // The clock may have changed in between.
                other += (Math.floorMod(axis.hourOfDay(step) - axis.hourOfDay(other) + 12, 24) - 12)
                        * axis.stepsPerHour();
            }
            if (other >= 0 && other < known.length && !Double.isNaN(known[other])) {
                return known[other];
            }
        }
        return otherwise;
    }
}
