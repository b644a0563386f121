package dev.dervish.technology;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Exports;
import dev.dervish.technology.model.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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

    public void atLeast(String what, int step, double least, double value) {
        between(what, step, least, value, Double.POSITIVE_INFINITY);
    }

    /** If any is built, it is at least {@code smallest}. */
    public void size(String what, double size, SizeLimits limits, double smallest) {
        double least = Math.max(limits.floor().amount(), size > 0 ? smallest : 0);
        limits.caps().forEach(cap -> size(what, least, size, cap.amount()));
    }

    /** A maximum at {@link Section#NO_LIMIT} is none. */
    public void size(String what, double least, double size, double most) {
        between(what, YEAR, least, size, most < Section.NO_LIMIT ? most : Double.POSITIVE_INFINITY);
    }

    public void exports(String seller, Exports exports, Set<ExportKind> rights) {
        exports.kwByKind().forEach((kind, powerKw) -> {
            double mostKw = rights.contains(kind) ? Double.POSITIVE_INFINITY : 0;
            for (int step = 0; step < powerKw.size(); step++) {
                between(seller, step, 0, powerKw.get(step), mostKw);
            }
        });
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
