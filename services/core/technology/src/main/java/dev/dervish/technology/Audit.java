package dev.dervish.technology;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import java.util.ArrayList;
import java.util.List;

/** Collects the ways in which a plan breaks physics or its limits. */
public final class Audit {
    /** The step of a check that holds for the whole year. */
    public static final int YEAR = -1;

    private static final int FAULTS_KEPT = 5;

    private final TimeAxis axis;
    private final double tolerance;
    private final List<String> faults = new ArrayList<>();

    /** @param tolerance in kW or kWh */
    public Audit(TimeAxis axis, double tolerance) {
        this.axis = axis;
        this.tolerance = tolerance;
    }

    public void between(String what, int step, double least, double value, double most) {
        if (!(value >= least - tolerance && value <= most + tolerance)) {
            String allowed = least == most
                    ? Words.rounded(least)
                    : "from " + Words.rounded(least) + " to " + Words.rounded(most);
            fail(what + " is " + Words.rounded(value) + " and should be " + allowed, step);
        }
    }

    public void equal(String what, int step, double value, double expected) {
        between(what, step, expected, value, expected);
    }

    public void fail(String fault, int step) {
        if (faults.size() < FAULTS_KEPT) {
            faults.add(step == YEAR ? fault : fault + " at " + axis.start(step));
        }
    }

    /** The first few faults; none if the plan is sound. */
    public List<String> faults() {
        return List.copyOf(faults);
    }
}
