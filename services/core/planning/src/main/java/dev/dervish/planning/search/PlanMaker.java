package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.Series;
import dev.dervish.technology.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes plans from the relaxations that the search finds, and keeps the best. */
final class PlanMaker {
    /** Sizes that differ by less than this share make much the same plan. */
    private static final double ALIKE = 0.01;

    record Incumbent(Series values, double cost, List<Range> alternative, List<Cut> cuts) {}

    private record Tried(List<Range> alternative, Series values) {}

    private final YearProgram year;
    private final Sizer sizer;
    private final Assembler assembler;
    private final double tolerance;
    private final BooleanSupplier outOfTime;
    private final List<Tried> tried = new ArrayList<>();
    private Optional<Incumbent> best = Optional.empty();

    PlanMaker(YearProgram year, Sizer sizer, Assembler assembler, double tolerance, BooleanSupplier outOfTime) {
        this.year = year;
        this.sizer = sizer;
        this.assembler = assembler;
        this.tolerance = tolerance;
        this.outOfTime = outOfTime;
    }

    Optional<Incumbent> best() {
        return best;
    }

    double bestCost() {
        return best.map(Incumbent::cost).orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether the best plan is within the tolerance of a bound. */
    boolean settles(double bound) {
        return best.isPresent() && Outcome.gap(bestCost(), bound) <= tolerance;
    }

    void explore(List<Range> alternative, List<Range> ranges, double bound, Relaxer.Relaxed relaxed) {
        double noise = assembler.noise(relaxed.values());
        boolean whole = assembler.rounding(noise).isWhole(relaxed.values());
        if (!couldGain(relaxed) || (!whole && best.isPresent() && wasTried(alternative, relaxed.values(), noise))) {
            return;
        }
        tried.add(new Tried(
                alternative,
                Series.of(
                        year.sizes().size(),
                        size -> relaxed.values()[
                                year.sizes().get(size).variable().index()])));
        boolean wastes = new Dive(year.exclusives(), noise)
                .worstConflict(relaxed.values())
                .isPresent();
        Optional<double[]> sliced = sizer.breaksTies() && !wastes
                ? Optional.of(assembler.tidy(relaxed.values().clone(), noise, alternative))
                : assembler.assemble(relaxed.values(), relaxed.cuts(), alternative);
        sliced.ifPresent(plan -> offer(plan, alternative, relaxed));
        if (settles(bound) || !couldGain(relaxed) || (best.isPresent() && outOfTime.getAsBoolean())) {
            return;
        }
        if (!whole || ((wastes || best.isEmpty()) && ranges.equals(alternative))) {
            resize(alternative, ranges, relaxed, sliced, noise).ifPresent(plan -> offer(plan, alternative, relaxed));
        }
    }

    /** Takes a solution in which every pair is settled as it is, since slicing it would undo that. */
    void adopt(List<Range> alternative, Relaxer.Relaxed settled) {
        offer(
                assembler.tidy(settled.values().clone(), assembler.noise(settled.values()), alternative),
                alternative,
                settled);
    }

    private boolean wasTried(List<Range> alternative, double[] values, double noise) {
        return tried.stream()
                .anyMatch(earlier -> earlier.alternative.equals(alternative)
                        && IntStream.range(0, earlier.values.size())
                                .allMatch(size -> Math.abs(earlier.values.get(size)
                                                - values[
                                                        year.sizes()
                                                                .get(size)
                                                                .variable()
                                                                .index()])
                                        <= ALIKE * earlier.values.get(size) + noise));
    }

    /** The relaxation's sizes may count on waste or on a part of an engine, so this sizes again with each step held to one way. */
    private Optional<double[]> resize(
            List<Range> alternative,
            List<Range> ranges,
            Relaxer.Relaxed relaxed,
            Optional<double[]> sliced,
            double noise) {
        Function<LinearProgram, Solution> solve = program -> sizer.solve(program, Double.POSITIVE_INFINITY);
        Rounding rounding = assembler.rounding(noise);
        List<Range> choices = year.choices().made(relaxed.values(), noise);
        return sliced.filter(plan -> !rounding.switches().isEmpty())
                .map(plan -> rounding.held(sizer.program(relaxed.cuts(), Range.both(alternative, choices)), plan))
                .or(() -> rounding.hold(sizer.program(relaxed.cuts(), Range.both(ranges, choices)), solve))
                .flatMap(held -> new Dive(year.exclusives(), noise).run(held, solve))
                .map(held -> assembler
                        .assemble(held, relaxed.cuts(), alternative)
                        .orElseGet(() -> assembler.tidy(held, noise, alternative)));
    }

    private boolean couldGain(Relaxer.Relaxed relaxed) {
        return best.isEmpty() || Outcome.gap(bestCost(), relaxed.attempt().trueCost()) > tolerance / 10;
    }

    /** Sizes once more without the tie costs, which can be in the way when the optimum is cheap beside the bill. Returns the bound. */
    double sharpen(List<Range> alternative, List<Range> ranges, Relaxer.Relaxed relaxed) {
        if (!(sizer.solve(year.with(relaxed.cuts()).within(ranges).build(), Double.POSITIVE_INFINITY)
                instanceof Solution.Optimal plain)) {
            return Double.NEGATIVE_INFINITY;
        }
        assembler
                .assemble(plain.values(), relaxed.cuts(), alternative)
                .ifPresent(plan -> offer(plan, alternative, relaxed));
        return plain.bound();
    }

    private void offer(double[] plan, List<Range> alternative, Relaxer.Relaxed relaxed) {
        double[] settled = year.derived().settled(plan);
        double cost = year.program().objective(settled);
        double noise = assembler.noise(plan);
        if (cost < bestCost()
                && year.choices().open(plan, noise).isEmpty()
                && year.duties().shirkedKw(plan, noise).isEmpty()
                && assembler.rounding(noise).isWhole(plan)) {
            best = Optional.of(new Incumbent(Series.of(settled), cost, alternative, relaxed.cuts()));
        }
    }
}
