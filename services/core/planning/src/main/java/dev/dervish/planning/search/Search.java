package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.result.Status;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Branch and bound over the year's relaxation. The first level settles the discrete choices; below it, a step that
 * would charge and discharge at once is split into its two ways. A branch only narrows bounds, so no big-M is needed.
 */
public final class Search {
    /** The search stops when this many branchings have closed less than a tenth of the gap that is still to close. */
    private static final int PATIENCE = 4;

    /**
     * A part of the search space.
     *
     * @param relaxed its relaxation's solution, unless that solve was cut off
     */
    private record Node(
            List<Range> alternative, List<Range> ranges, double bound, Optional<double[]> relaxed, int order) {}

    private record Incumbent(Series values, double cost, List<Range> alternative) {}

    private final YearProgram year;
    private final double tolerance;
    private final BooleanSupplier outOfTime;
    private final Consumer<String> progress;
    private final Sizer sizer;
    private final Assembler assembler;
    private final Diagnosis diagnosis;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::order));
    private Optional<Incumbent> best = Optional.empty();
    private Optional<Outcome> failure = Optional.empty();

    /** The lowest bound among nodes that cannot be split further. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private int nodes;

    public Search(
            YearProgram year, double tolerance, BooleanSupplier outOfTime, Solvers solvers, Consumer<String> progress) {
        this.year = year;
        this.tolerance = tolerance;
        this.outOfTime = outOfTime;
        this.progress = progress;
        Slicer slicer = new Slicer(year);
        sizer = new Sizer(year, slicer, solvers);
        assembler = new Assembler(year, slicer, solvers);
        diagnosis = new Diagnosis(year, solvers);
    }

    public Outcome run() {
        progress.accept("sizing");
        for (List<Range> alternative : year.alternatives()) {
            relax(
                    alternative,
                    alternative,
                    open.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY));
        }
        if (open.isEmpty() && failure.isEmpty()) {
            progress.accept("finding the limits in conflict");
            return diagnosis.infeasible();
        }
        Status ending = Status.FEASIBLE;
        List<Double> gaps = new ArrayList<>();
        while (!open.isEmpty() && failure.isEmpty() && gap() > tolerance && !stalled(gaps)) {
            if (!gaps.isEmpty() && outOfTime.getAsBoolean()) {
                ending = Status.TIMED_OUT;
                break;
            }
            Node node = open.remove();
            if (node.relaxed().isPresent()) {
                explore(node, node.relaxed().get());
                gaps.add(gap());
            } else {
                relax(node.alternative(), node.ranges(), Double.POSITIVE_INFINITY);
            }
        }
        return outcome(gap() <= tolerance ? Status.OPTIMAL : ending);
    }

    private Outcome outcome(Status status) {
        return failure.orElseGet(() -> best.<Outcome>map(plan -> new Outcome.Planned(
                        status, plan.values(), plan.cost(), Math.min(plan.cost(), lowerBound()), plan.alternative()))
                .orElseGet(diagnosis::needsWaste));
    }

    private void relax(List<Range> alternative, List<Range> ranges, double cutoff) {
        LinearProgram program = sizer.program(ranges);
        Solution solution = sizer.solve(program, cutoff);
        if (solution instanceof Solution.Optimal optimal) {
            open.add(new Node(alternative, ranges, sizer.bound(optimal), Optional.of(optimal.values()), nodes++));
        } else if (solution instanceof Solution.CutOff cut) {
            open.add(new Node(alternative, ranges, cut.bound(), Optional.empty(), nodes++));
        } else if (solution instanceof Solution.Unbounded) {
            failure = Optional.of(diagnosis.unbounded(program));
        } else if (!(solution instanceof Solution.Infeasible)) {
            failure = Optional.of(Diagnosis.unsolved(solution));
        }
    }

    private void explore(Node node, double[] relaxed) {
        // This node has left the queue, and its bound is the lowest of the open ones.
        progress.accept(best.map(plan -> "searching; the best plan is within "
                        + Words.percent(Outcome.gap(plan.cost(), Math.min(closedBound, node.bound()))))
                .orElse("scheduling the months"));
        assembler.assemble(relaxed, node.alternative()).ifPresent(plan -> offer(plan, node));
        Dive dive = new Dive(year.exclusives(), assembler.noise(relaxed));
        if (!settles(node)
                && node.ranges().equals(node.alternative())
                && !(best.isPresent() && outOfTime.getAsBoolean())) {
            // The relaxation's sizes may count on waste, so size again with the steps held to one way.
            dive.run(sizer.program(node.ranges()), program -> sizer.solve(program, Double.POSITIVE_INFINITY))
                    .map(held -> assembler
                            .assemble(held, node.alternative())
                            .orElseGet(() -> assembler.tidy(held, dive.noise(), node.alternative())))
                    .ifPresent(plan -> offer(plan, node));
        }
        Optional<YearProgram.Exclusive> conflict = settles(node) ? Optional.empty() : dive.worstConflict(relaxed);
        if (conflict.isEmpty()) {
            closedBound = Math.min(closedBound, settles(node) ? node.bound() : sharpen(node));
            return;
        }
        for (int column : List.of(conflict.get().first(), conflict.get().second())) {
            List<Range> narrowed = new ArrayList<>(node.ranges());
            narrowed.add(Range.fixed(new Var(column), 0));
            relax(node.alternative(), narrowed, best.map(Incumbent::cost).orElse(Double.POSITIVE_INFINITY));
        }
    }

    /** Sizes once more without the tie costs, which can be in the way when the optimum is cheap beside the bill. */
    private double sharpen(Node node) {
        if (!(sizer.solve(year.within(node.ranges()).build(), Double.POSITIVE_INFINITY)
                instanceof Solution.Optimal plain)) {
            return node.bound();
        }
        assembler.assemble(plain.values(), node.alternative()).ifPresent(plan -> offer(plan, node));
        return Math.max(node.bound(), plain.bound());
    }

    private void offer(double[] plan, Node node) {
        double cost = year.program().objective(plan);
        if (best.isEmpty() || cost < best.get().cost()) {
            best = Optional.of(new Incumbent(Series.of(plan), cost, node.alternative()));
        }
    }

    private boolean settles(Node node) {
        return best.isPresent() && Outcome.gap(best.get().cost(), node.bound()) <= tolerance;
    }

    private double lowerBound() {
        return open.stream().mapToDouble(Node::bound).reduce(closedBound, Math::min);
    }

    private double gap() {
        return best.map(plan -> Outcome.gap(plan.cost(), lowerBound())).orElse(Double.POSITIVE_INFINITY);
    }

    /** Counted in branchings and not in seconds, so that the answer does not depend on the machine. */
    private boolean stalled(List<Double> gaps) {
        if (gaps.size() <= PATIENCE) {
            return false;
        }
        double before = gaps.get(gaps.size() - 1 - PATIENCE);
        return gap() - tolerance >= 0.9 * (before - tolerance);
    }
}
