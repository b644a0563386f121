package dev.dervish.outage;

import dev.dervish.study.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Follows an outage from every step of the year. The year wraps round. */
public final class OutageSimulator {
    /** Unserved energy is given for outages of up to a week. */
    private static final int UNSERVED_HOURS = 168;

    /** Rounding in the simulator's own sums. */
    private static final double LEAST_TOLERANCE_KW = 1e-9;

    private static final int UNKNOWN = -1;

    /** How the battery and the generator share the load. */
    public enum Mode {
        /** As well as can be, like the sizing model. */
        PLANNED,
        /** By REopt's rule. */
        LOAD_FOLLOWING;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What an outage takes: the energy that is not served, and the fuel. */
    public record Toll(double unservedKwh, double fuel) {}

    private final Island island;
    private final List<Control> controls;
    private final int steps;

    public OutageSimulator(Island given, Mode mode) {
        boolean plans = mode == Mode.PLANNED && given.needsControl();
        Island.Genset genset = given.genset();
        if (!given.hasAmpleFuel()) {
            island = given;
        } else {
            island = plans
                    ? given.flatOut()
                    : given.with(new Island.Genset(genset.curve(), genset.sizeKw(), Double.POSITIVE_INFINITY));
        }
        if (!plans || !island.needsControl()) {
            controls = List.of(RuleOfThumb.loadFollowing(island));
        } else if (genset.curve().switches()) {
            controls = List.of(
                    new Foresight(island), RuleOfThumb.loadFollowing(island), RuleOfThumb.cycleCharging(island));
        } else {
            controls = List.of(new Foresight(island));
        }
        steps = island.steps();
    }

    /** Whether some dispatch might last longer than any that is tried. */
    public boolean mayUnderstate() {
        return controls.size() > 1;
    }

    public Simulation run() {
        Series hours = hoursSurvived();
        double[] meanKwh = new double[UNSERVED_HOURS];
        double[] worstKwh = new double[UNSERVED_HOURS];
        double[] leastKwh = new double[UNSERVED_HOURS];
        for (int start = 0; start < steps; start++) {
            if (hours.get(start) < UNSERVED_HOURS) {
                Arrays.fill(leastKwh, Double.POSITIVE_INFINITY);
                for (Control control : controls) {
                    lowerToUnserved(control, start, leastKwh);
                }
                for (int hour = 0; hour < UNSERVED_HOURS; hour++) {
                    meanKwh[hour] += leastKwh[hour];
                    worstKwh[hour] = Math.max(worstKwh[hour], leastKwh[hour]);
                }
            }
        }
        return new Simulation(hours, Series.of(meanKwh).map(kwh -> kwh / steps), Series.of(worstKwh));
    }

    private void lowerToUnserved(Control control, int start, double[] leastKwh) {
        control.begin(start);
        double unservedKwh = 0;
        int step = start;
        for (int hour = 0; hour < leastKwh.length; hour++) {
            for (int part = 0; part < island.stepsPerHour(); part++) {
                unservedKwh += missedKw(control, step) * control.hoursPerStep;
                step = next(step);
            }
            leastKwh[hour] = Control.lesser(leastKwh[hour], unservedKwh);
        }
    }

    /** The hours until the critical load is first missed, from each step; a year at most. */
    public Series hoursSurvived() {
        if (island.genset().sizeKw() > 0 && Double.isFinite(island.genset().tank())) {
            return Series.of(steps, start -> (double) stepsSurvived(start, steps) / island.stepsPerHour());
        }
        int[] fromFull = new int[steps];
        int[] fullAfter = new int[2 * steps];
        Arrays.fill(fromFull, UNKNOWN);
        return Series.of(steps, start -> (double) stepsSurvived(start, fromFull, fullAfter) / island.stepsPerHour());
    }

    /** Up to {@code most}. */
    public int stepsSurvived(int start, int most) {
        int longest = 0;
        for (Control control : controls) {
            control.begin(start);
            int survived = 0;
            for (int step = start;
                    longest < most && survived < most && missedKw(control, step) == 0;
                    step = next(step)) {
                survived++;
            }
            longest = Math.max(longest, survived);
        }
        return longest;
    }

    /** Where fuel is no limit, outages that fill the battery at the same step go on alike, so each such future is followed once. */
    private int stepsSurvived(int start, int[] fromFull, int[] fullAfter) {
        Control control = controls.get(0);
        control.begin(start);
        int fills = 0;
        int survived = 0;
        // Two years, so that a fill in the first is known to last a whole year or to fail.
        for (int step = start; survived < 2 * steps && (survived < steps || fills > 0); step = next(step)) {
            if (control.storedKwh == island.battery().usableKwh()) {
                if (fromFull[step] != UNKNOWN) {
                    survived += fromFull[step];
                    break;
                }
                fullAfter[fills++] = survived;
            }
            if (missedKw(control, step) > 0) {
                break;
            }
            survived++;
        }
        for (int fill = 0; fill < fills && fullAfter[fill] < steps; fill++) {
            fromFull[(start + fullAfter[fill]) % steps] = Math.min(steps, survived - fullAfter[fill]);
        }
        return Math.min(steps, survived);
    }

    private double missedKw(Control control, int step) {
        double missedKw = control.missedKw(island.shortfallKw().get(step));
        return missedKw > island.toleranceKw() + LEAST_TOLERANCE_KW ? missedKw : 0;
    }

    private int next(int step) {
        return step + 1 == steps ? 0 : step + 1;
    }

    /** The least that an outage of some steps takes, were the tank bottomless and the generator never stopped. */
    public static Toll toll(Island island, int start, int length) {
        Island.Genset genset = island.genset();
        Control control = new Foresight(
                island.with(new Island.Genset(genset.curve(), genset.sizeKw(), Double.POSITIVE_INFINITY)));
        control.begin(start);
        double missedKw = 0;
        for (int offset = 0; offset < length; offset++) {
            missedKw += control.missedKw(island.shortfallKw().get((start + offset) % island.steps()));
        }
        return new Toll(missedKw * control.hoursPerStep, control.burnt);
    }
}
