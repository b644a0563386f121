package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.technology.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Solves the year's relaxation within some ranges. */
final class Sizer {
    private static final double TOLERANCE = 1e-8;

    /** The energy held at a month's end answers for about this many hours of keeping it. */
    private static final double MONTH_END_HOURS = 100;

    /** A size that costs nothing is charged this share of a kWh's cost, so that it comes out no larger than needed. */
    private static final double FREE_SIZE_WEIGHT = 1e-2;

    private final YearProgram year;
    private final Solvers solvers;

    /** The few ties that the slices could not undo. */
    private final Map<Integer, Double> tieCosts = new TreeMap<>();

    Sizer(YearProgram year, Slicer slicer, Solvers solvers) {
        this.year = year;
        this.solvers = solvers;
        for (int column = 0; column < year.program().columns(); column++) {
            if (slicer.isLink(column) && year.tieCosts().get(column) != 0) {
                tieCosts.put(
                        column,
                        year.tieCosts().get(column)
                                * MONTH_END_HOURS
                                * year.axis().stepsPerHour());
            }
        }
        for (YearProgram.Size size : year.sizes()) {
            if (year.program().cost(size.variable().index()) == 0) {
                tieCosts.put(size.variable().index(), FREE_SIZE_WEIGHT * year.usualCostPerKwh());
            }
        }
    }

    LinearProgram program(List<Cut> cuts, List<Range> ranges) {
        List<Cut> all = new ArrayList<>(cuts);
        if (!year.oneMeter().steps().isEmpty()
                || !year.onOff().uses().isEmpty()
                || !year.duties().steps().isEmpty()) {
            LinearProgram bounded = year.within(ranges).build().tightened();
            all.addAll(year.oneMeter().cuts(bounded));
            all.addAll(year.onOff().cuts(bounded::lower, bounded::upper));
            all.addAll(year.duties().cuts(bounded::lower, bounded::upper));
        }
        LinearProgram.Edit edit = year.with(all).within(ranges);
        tieCosts.forEach((column, cost) -> edit.cost(column, year.program().cost(column) + cost));
        return edit.build();
    }

    Solution solve(LinearProgram program, double cutoff) {
        return solvers.solve(program, TOLERANCE, cutoff);
    }

    /** The bound on the true cost: rewards among the tie costs only lower it, and charges are taken back. */
    double bound(Solution.Optimal optimal) {
        return optimal.bound()
                - tieCosts.entrySet().stream()
                        .mapToDouble(tie -> Math.max(0, tie.getValue()) * optimal.values()[tie.getKey()])
                        .sum();
    }
}
