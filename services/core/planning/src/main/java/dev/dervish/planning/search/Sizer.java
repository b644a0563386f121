package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.Series;
import dev.dervish.technology.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Solves the year's relaxation within some ranges. */
final class Sizer {
    private static final double TOLERANCE = 1e-8;

    /** The energy held at a month's end answers for about this many hours of keeping it. */
    private static final double MONTH_END_HOURS = 100;

    /** A size that costs nothing is charged this share of a kWh's cost, so that it comes out no larger than needed. */
    private static final double FREE_SIZE_WEIGHT = 1e-2;

    private final YearProgram year;
    private final Solvers solvers;
    private final Slicer slicer;
    private final boolean sizesAreGiven;
    private final boolean breaksTies;
    private final Series tieCosts;
    private final double mostTieCost;

    /** The few ties that the slices could not undo. */
    private final Map<Integer, Double> linkTies = new TreeMap<>();

    /** With {@code onePass}, a system of given size has its ties broken here, which costs the bound a little and may spare the slices. */
    Sizer(YearProgram year, Slicer slicer, Solvers solvers, boolean onePass) {
        this.year = year;
        this.solvers = solvers;
        this.slicer = slicer;
        LinearProgram program = year.program();
        sizesAreGiven = !year.sizes().isEmpty()
                && year.sizes().stream()
                        .allMatch(size -> size.limits()
                                .tightestCap()
                                .filter(cap ->
                                        cap.amount() == size.limits().floor().amount())
                                .isPresent());
        breaksTies = onePass
                && sizesAreGiven
                && year.curves().isEmpty()
                && year.onOff().switches().isEmpty();
        tieCosts = Series.of(
                program.columns(),
                column -> breaksTies && (year.tieCosts().get(column) < 0 || Double.isFinite(program.upper(column)))
                        ? year.tieCosts().get(column)
                        : 0);
        mostTieCost = IntStream.range(0, program.columns())
                .filter(column -> tieCosts.get(column) > 0)
                .mapToDouble(column -> tieCosts.get(column) * program.upper(column))
                .sum();
        for (int column = 0; column < program.columns() && !breaksTies; column++) {
            if (slicer.isLink(column) && year.tieCosts().get(column) != 0) {
                linkTies.put(
                        column,
                        year.tieCosts().get(column)
                                * MONTH_END_HOURS
                                * year.axis().stepsPerHour());
            }
        }
        for (YearProgram.Size size : year.sizes()) {
            if (program.cost(size.variable().index()) == 0 && !sizesAreGiven) {
                linkTies.put(size.variable().index(), FREE_SIZE_WEIGHT * year.usualCostPerKwh());
            }
        }
    }

    boolean breaksTies() {
        return breaksTies;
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
        IntStream.range(0, tieCosts.size())
                .filter(column -> tieCosts.get(column) != 0)
                .forEach(column -> edit.cost(column, year.program().cost(column) + tieCosts.get(column)));
        linkTies.forEach((column, cost) -> edit.cost(column, year.program().cost(column) + cost));
        return edit.build();
    }

    Solution solve(LinearProgram program, double cutoff) {
        double tolerance = breaksTies ? Slice.TOLERANCE : TOLERANCE;
        return (sizesAreGiven ? ApartMonths.of(program, slicer) : Optional.<ApartMonths>empty())
                .map(months -> months.solve(solvers, tolerance))
                .orElseGet(() -> solvers.solve(program, tolerance, cutoff));
    }

    /** The bound on the true cost: rewards among the tie costs only lower it, and charges are taken back. */
    double bound(Solution.Optimal optimal) {
        return optimal.bound()
                - mostTieCost
                - linkTies.entrySet().stream()
                        .mapToDouble(tie -> Math.max(0, tie.getValue()) * optimal.values()[tie.getKey()])
                        .sum();
    }
}
