package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.result.Status;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Branch and bound over the year's relaxation. The first level settles the discrete choices. Below it, a yearly decision
 * on which the months disagree is split in two, and so is a step that would charge and discharge, or buy and sell, at
 * once. A branch only narrows bounds, so no big-M is needed.
 */
public final class Search {
    /** The search stops when this many branchings have closed less than a tenth of the gap that is still to close. */
    private static final int PATIENCE = 4;

    /** A split of a yearly decision counts as this much of one, since it bears on every step. */
    private static final int SPLITS_A_BRANCHING = 3;

    /**
     * A part of the search space.
     *
     * @param relaxed its relaxation, unless that solve was cut off
     * @param explored whether plans have been made from it
     */
    private record Node(
            List<Range> alternative,
            List<Range> ranges,
            double bound,
            Optional<Relaxer.Relaxed> relaxed,
            boolean explored,
            int order) {}

    private record Incumbent(Series values, double cost, List<Range> alternative, List<Cut> cuts) {}

    private final YearProgram year;
    private final double tolerance;
    private final BooleanSupplier outOfTime;
    private final Consumer<String> progress;
    private final Sizer sizer;
    private final Relaxer relaxer;
    private final Assembler assembler;
    private final Diagnosis diagnosis;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::order));

    private Optional<Incumbent> best = Optional.empty();
    private Optional<Outcome> failure = Optional.empty();

    /** The lowest bound among nodes that cannot be split further. */
    private double closedBound = Double.POSITIVE_INFINITY;

    /** Where the first tangents of the next relaxation are taken. */
    private double[] start;

    /** The gap after each split, and so many times over after each branching on a step. */
    private final List<Double> gaps = new ArrayList<>();

    private int nodes;

    public Search(
            YearProgram year, double tolerance, BooleanSupplier outOfTime, Solvers solvers, Consumer<String> progress) {
        this.year = year;
        this.tolerance = tolerance;
        this.outOfTime = outOfTime;
        this.progress = progress;
        start = year.start().stream().toArray();
        Slicer slicer = new Slicer(year.with(year.curves().stream()
                .flatMap(curve -> curve.tangent(start).stream())
                .toList()));
        sizer = new Sizer(year, slicer, solvers);
        relaxer = new Relaxer(year, slicer, sizer, solvers, tolerance, outOfTime);
        assembler = new Assembler(year, slicer, solvers);
        diagnosis = new Diagnosis(year, solvers);
    }

    /** Sizes each alternative, and searches until there is a plan. */
    public Outcome begin() {
        progress.accept("sizing");
        for (List<Range> alternative : year.alternatives()) {
            relax(alternative, alternative, Double.NEGATIVE_INFINITY, lowestOpenBound());
        }
        while (!open.isEmpty() && failure.isEmpty() && !isReady(open.element())) {
            settle(open.remove());
        }
        if (open.isEmpty() && failure.isEmpty()) {
            return new Outcome.Unplanned(Status.INFEASIBLE, () -> {
                progress.accept("finding the limits in conflict");
                return diagnosis.conflict(outOfTime);
            });
        }
        return searchWhile(() -> best.isEmpty());
    }

    /** Goes on from a plan, until it is proven or nothing here can beat a rival's cost. */
    public Outcome improve(double rivalCost) {
        return searchWhile(() -> Outcome.gap(rivalCost, lowerBound()) > tolerance);
    }

    private Outcome searchWhile(BooleanSupplier wanted) {
        Status ending = Status.FEASIBLE;
        while (!open.isEmpty() && failure.isEmpty() && gap() > tolerance && wanted.getAsBoolean() && !stalled()) {
            if ((best.isPresent() || !gaps.isEmpty()) && outOfTime.getAsBoolean()) {
                ending = Status.TIMED_OUT;
                break;
            }
            Node node = open.remove();
            if (!isReady(node)) {
                settle(node);
            } else if (node.explored()) {
                branch(node, node.relaxed().orElseThrow());
            } else {
                explore(node, node.relaxed().orElseThrow());
                open.add(new Node(node.alternative(), node.ranges(), node.bound(), node.relaxed(), true, node.order()));
            }
        }
        return outcome(gap() <= tolerance ? Status.OPTIMAL : ending);
    }

    /** Whether it is solved, with every choice made. */
    private boolean isReady(Node node) {
        return node.relaxed()
                .filter(relaxed -> openChoice(relaxed.values()).isEmpty())
                .isPresent();
    }

    private Optional<List<List<Range>>> openChoice(double[] values) {
        return year.choices().open(values, assembler.noise(values));
    }

    /** Finishes a solve that was cut off, or tries each side of a choice that it left open. */
    private void settle(Node node) {
        if (node.relaxed().isEmpty()) {
            relax(node.alternative(), node.ranges(), node.bound(), Double.POSITIVE_INFINITY);
            return;
        }
        for (List<Range> side : openChoice(node.relaxed().get().values()).orElseThrow()) {
            relax(
                    Range.both(node.alternative(), side),
                    Range.both(node.ranges(), side),
                    node.bound(),
                    lowestOpenBound());
        }
    }

    private double lowestOpenBound() {
        return open.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY);
    }

    private Outcome outcome(Status status) {
        return failure.orElseGet(() -> best.<Outcome>map(plan -> new Outcome.Planned(
                        status,
                        plan.values(),
                        plan.cost(),
                        Math.min(plan.cost(), lowerBound()),
                        plan.alternative(),
                        plan.cuts()))
                .orElseGet(diagnosis::needsWaste));
    }

    private void relax(List<Range> alternative, List<Range> ranges, double known, double cutoff) {
        open(alternative, ranges, known, relaxer.relax(ranges, start, cutoff));
    }

    private void open(List<Range> alternative, List<Range> ranges, double known, Relaxer.Result result) {
        if (result instanceof Relaxer.Relaxed relaxed) {
            start = relaxed.values();
            open.add(new Node(
                    alternative, ranges, Math.max(known, relaxed.bound()), Optional.of(relaxed), false, nodes++));
            return;
        }
        Relaxer.Unsolved unsolved = (Relaxer.Unsolved) result;
        if (unsolved.solution() instanceof Solution.CutOff cut) {
            open.add(new Node(alternative, ranges, Math.max(known, cut.bound()), Optional.empty(), false, nodes++));
        } else if (unsolved.solution() instanceof Solution.Unbounded) {
            failure = Optional.of(diagnosis.unbounded(unsolved.program()));
        } else if (!(unsolved.solution() instanceof Solution.Infeasible)) {
            failure = Optional.of(Diagnosis.unsolved(unsolved.solution()));
        }
    }

    private void explore(Node node, Relaxer.Relaxed relaxed) {
        // This node has left the queue, and its bound is the lowest of the open ones.
        progress.accept(best.map(plan -> "searching; the best plan is within "
                        + Words.percent(Outcome.gap(plan.cost(), Math.min(closedBound, node.bound()))))
                .orElse("scheduling the months"));
        if (!isCheaperThanBest(relaxed)) {
            return;
        }
        Optional<double[]> sliced = assembler.assemble(relaxed.values(), relaxed.cuts(), node.alternative());
        sliced.ifPresent(plan -> offer(plan, node, relaxed));
        if (settles(node) || !isCheaperThanBest(relaxed) || (best.isPresent() && outOfTime.getAsBoolean())) {
            return;
        }
        double noise = assembler.noise(relaxed.values());
        boolean wastes = new Dive(year.exclusives(), noise)
                .worstConflict(relaxed.values())
                .isPresent();
        if (!assembler.rounding(noise).isWhole(relaxed.values())
                || ((wastes || best.isEmpty()) && node.ranges().equals(node.alternative()))) {
            resize(node, relaxed, sliced, noise).ifPresent(plan -> offer(plan, node, relaxed));
        }
    }

    /** The relaxation's sizes may count on waste or on a part of an engine, so this sizes again with each step held to one way. */
    private Optional<double[]> resize(Node node, Relaxer.Relaxed relaxed, Optional<double[]> sliced, double noise) {
        Function<LinearProgram, Solution> solve = program -> sizer.solve(program, Double.POSITIVE_INFINITY);
        Rounding rounding = assembler.rounding(noise);
        List<Range> choices = year.choices().made(relaxed.values(), noise);
        return sliced.filter(plan -> !rounding.switches().isEmpty())
                .map(plan ->
                        rounding.held(sizer.program(relaxed.cuts(), Range.both(node.alternative(), choices)), plan))
                .or(() -> rounding.hold(sizer.program(relaxed.cuts(), Range.both(node.ranges(), choices)), solve))
                .flatMap(held -> new Dive(year.exclusives(), noise).run(held, solve))
                .map(held -> assembler
                        .assemble(held, relaxed.cuts(), node.alternative())
                        .orElseGet(() -> assembler.tidy(held, noise, node.alternative())));
    }

    private void branch(Node node, Relaxer.Relaxed relaxed) {
        double noise = assembler.noise(relaxed.values());
        Optional<YearProgram.Exclusive> partLoad =
                new Dive(year.onOff().pairs(), noise).worstConflict(relaxed.values());
        Optional<YearProgram.Exclusive> conflict =
                partLoad.or(() -> new Dive(year.exclusives(), noise).worstConflict(relaxed.values()));
        Optional<Split> split = relaxed.split()
                .or(() -> partLoad.flatMap(pair -> Split.ofUnit(year, node.ranges(), relaxed.values(), noise)))
                .or(() -> conflict.flatMap(pair -> Split.ofChords(year, node.ranges(), relaxed.values(), noise)));
        List<Range> sides = split.map(Split::sides)
                .or(() -> conflict.map(
                        pair -> List.of(Range.fixed(new Var(pair.first()), 0), Range.fixed(new Var(pair.second()), 0))))
                .orElse(List.of());
        if (sides.isEmpty()) {
            closedBound = Math.min(closedBound, relaxer.isConvex() ? sharpen(node, relaxed) : node.bound());
        }
        for (Range side : sides) {
            List<Range> ranges = Range.both(node.ranges(), List.of(side));
            open(
                    node.alternative(),
                    ranges,
                    node.bound(),
                    relaxer.narrow(ranges, relaxed, best.map(Incumbent::cost).orElse(Double.POSITIVE_INFINITY)));
        }
        gaps.addAll(Collections.nCopies(split.isPresent() ? 1 : SPLITS_A_BRANCHING, gap()));
    }

    /** Whether a plan made from a relaxation could be worth having. */
    private boolean isCheaperThanBest(Relaxer.Relaxed relaxed) {
        return best.isEmpty()
                || Outcome.gap(best.get().cost(), relaxed.attempt().trueCost()) > tolerance / 10;
    }

    /** Sizes once more without the tie costs, which can be in the way when the optimum is cheap beside the bill. */
    private double sharpen(Node node, Relaxer.Relaxed relaxed) {
        if (!(sizer.solve(year.with(relaxed.cuts()).within(node.ranges()).build(), Double.POSITIVE_INFINITY)
                instanceof Solution.Optimal plain)) {
            return node.bound();
        }
        assembler
                .assemble(plain.values(), relaxed.cuts(), node.alternative())
                .ifPresent(plan -> offer(plan, node, relaxed));
        return Math.max(node.bound(), plain.bound());
    }

    private void offer(double[] plan, Node node, Relaxer.Relaxed relaxed) {
        double[] settled = year.derived().settled(plan);
        double cost = year.program().objective(settled);
        if ((best.isEmpty() || cost < best.get().cost())
                && openChoice(plan).isEmpty()
                && assembler.rounding(assembler.noise(plan)).isWhole(plan)) {
            best = Optional.of(new Incumbent(Series.of(settled), cost, node.alternative(), relaxed.cuts()));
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
    private boolean stalled() {
        int window = PATIENCE * SPLITS_A_BRANCHING;
        if (gaps.size() <= window) {
            return false;
        }
        double before = gaps.get(gaps.size() - 1 - window);
        return gap() - tolerance >= 0.9 * (before - tolerance);
    }
}
