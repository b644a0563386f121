package dev.dervish.planning.search;

import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.Words;
import dev.dervish.study.result.Status;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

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

    private static final Comparator<Node> LOWEST_FIRST =
            Comparator.comparingDouble(Node::bound).thenComparingInt(Node::order);

    private final YearProgram year;
    private final double tolerance;
    private final BooleanSupplier outOfTime;
    private final Consumer<String> progress;
    private final PlanMaker plans;
    private final Relaxer relaxer;
    private final Assembler assembler;
    private final Diagnosis diagnosis;
    private final PriorityQueue<Node> open = new PriorityQueue<>(LOWEST_FIRST);

    private Optional<Outcome> failure = Optional.empty();

    /** The lowest bound among nodes that cannot be split further. */
    private double closedBound = Double.POSITIVE_INFINITY;

    /** One that holds for all nodes. */
    private double provenBound = Double.NEGATIVE_INFINITY;

    /** Where the first tangents of the next relaxation are taken. */
    private double[] start;

    /** The gap after each split, and so many times over after each branching on a step. */
    private final List<Double> gaps = new ArrayList<>();

    private int nodes;

    public Search(
            YearProgram year,
            double tolerance,
            BooleanSupplier outOfTime,
            Solvers solvers,
            Consumer<String> progress,
            boolean onePass) {
        this.year = year;
        this.tolerance = tolerance;
        this.outOfTime = outOfTime;
        this.progress = progress;
        start = year.start().stream().toArray();
        Slicer slicer = new Slicer(year.with(year.curves().stream()
                .flatMap(curve -> curve.tangent(start).stream())
                .toList()));
        Sizer sizer = new Sizer(year, slicer, solvers, onePass);
        relaxer = new Relaxer(year, slicer, sizer, solvers, tolerance, outOfTime);
        assembler = new Assembler(year, slicer, solvers);
        plans = new PlanMaker(year, sizer, assembler, tolerance, outOfTime);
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
        return searchWhile(() -> plans.best().isEmpty());
    }

    /** Goes on from a plan, until it is proven or nothing here can beat a rival's cost. */
    public Outcome improve(double rivalCost) {
        return searchWhile(() -> Outcome.gap(rivalCost, lowerBound()) > tolerance);
    }

    private Outcome searchWhile(BooleanSupplier wanted) {
        Status ending = Status.FEASIBLE;
        while (!open.isEmpty() && failure.isEmpty() && gap() > tolerance && wanted.getAsBoolean() && !stalled()) {
            if ((plans.best().isPresent() || !gaps.isEmpty()) && outOfTime.getAsBoolean()) {
                ending = Status.TIMED_OUT;
                break;
            }
            progress.accept(
                    plans.best().isEmpty()
                            ? "scheduling the months"
                            : String.format(
                                    Locale.ROOT,
                                    "searching; the best plan costs $%,.0f, and is within %s",
                                    plans.bestCost(),
                                    Words.percent(gap())));
            Node node = next();
            if (!isReady(node)) {
                settle(node);
            } else if (node.explored()) {
                branch(node, node.relaxed().orElseThrow());
            } else {
                plans.explore(
                        node.alternative(),
                        node.ranges(),
                        node.bound(),
                        node.relaxed().orElseThrow());
                open.add(new Node(node.alternative(), node.ranges(), node.bound(), node.relaxed(), true, node.order()));
            }
        }
        if (failure.isEmpty() && stalled() && gap() > tolerance && wanted.getAsBoolean() && !outOfTime.getAsBoolean()) {
            settleFewSteps();
        }
        return outcome(gap() <= tolerance ? Status.OPTIMAL : ending);
    }

    private void settleFewSteps() {
        FewSteps.solve(year, tolerance).ifPresent(settled -> {
            provenBound = settled.bound();
            for (List<Range> alternative : year.alternatives()) {
                List<Range> ranges = Range.both(alternative, settled.ranges());
                if (relaxer.relax(ranges, start, plans.bestCost()) instanceof Relaxer.Relaxed relaxed) {
                    plans.adopt(alternative, relaxed);
                }
            }
        });
    }

    /** The lowest bound. But before any branching, which may never close its gap, each choice that could beat the best plan gets one. */
    private Node next() {
        Node node = open.stream()
                .filter(other -> open.element().explored()
                        && !other.explored()
                        && other.ranges().equals(other.alternative())
                        && !plans.settles(other.bound()))
                .min(LOWEST_FIRST)
                .orElseGet(open::element);
        open.removeIf(other -> other.order() == node.order());
        return node;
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
            relax(node.alternative(), node.ranges(), node.bound(), plans.bestCost());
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
        return failure.orElseGet(() -> plans.best()
                .<Outcome>map(plan -> new Outcome.Planned(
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

    private void branch(Node node, Relaxer.Relaxed relaxed) {
        double noise = assembler.noise(relaxed.values());
        Optional<YearProgram.Exclusive> partLoad =
                new Dive(year.onOff().pairs(), noise).worstConflict(relaxed.values());
        Optional<YearProgram.Exclusive> conflict =
                partLoad.or(() -> new Dive(year.exclusives(), noise).worstConflict(relaxed.values()));
        Optional<Split> split = relaxed.split()
                .or(() -> Split.ofSize(
                        year.duties().shirkedKw(relaxed.values(), noise), year, node.ranges(), relaxed.values(), noise))
                .or(() -> Split.ofSize(
                        year.onOff().partKw(relaxed.values(), noise), year, node.ranges(), relaxed.values(), noise))
                .or(() -> conflict.flatMap(pair -> Split.ofChords(year, node.ranges(), relaxed.values(), noise)));
        List<Range> sides = split.map(Split::sides)
                .or(() -> conflict.map(
                        pair -> List.of(Range.fixed(new Var(pair.first()), 0), Range.fixed(new Var(pair.second()), 0))))
                .orElse(List.of());
        if (sides.isEmpty()) {
            closedBound = Math.min(
                    closedBound,
                    relaxer.isConvex()
                            ? Math.max(node.bound(), plans.sharpen(node.alternative(), node.ranges(), relaxed))
                            : node.bound());
        }
        for (Range side : sides) {
            List<Range> ranges = Range.both(node.ranges(), List.of(side));
            open(node.alternative(), ranges, node.bound(), relaxer.narrow(ranges, relaxed, plans.bestCost()));
        }
        gaps.addAll(Collections.nCopies(split.isPresent() ? 1 : SPLITS_A_BRANCHING, gap()));
    }

    private double lowerBound() {
        return Math.max(provenBound, open.stream().mapToDouble(Node::bound).reduce(closedBound, Math::min));
    }

    private double gap() {
        return plans.best().map(plan -> Outcome.gap(plan.cost(), lowerBound())).orElse(Double.POSITIVE_INFINITY);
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
