package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Var;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves the year within some ranges, and bounds its cost there. Curves are replaced by their tangents until the solution
 * stays put. Where they are not convex, that is only a local optimum, and the bound comes from searching each month apart.
 */
final class Relaxer {
    private static final int MOST_TANGENTS = 8;
    private static final int MOST_RESTARTS = 3;
    private static final double MONTH_TOLERANCE = 1e-8;

    /** The shares of the study's tolerance that tangents and the months' searches may use up. */
    private static final double TANGENT_SHARE = 0.02;

    private static final double MONTHS_SHARE = 0.5;

    /** How a relaxation ended. */
    sealed interface Result {}

    /**
     * A solution, and a bound on every plan within its ranges.
     *
     * @param months their searches at this solution's prices, if any curve is not convex
     */
    record Relaxed(Attempt attempt, double bound, List<MonthSearch> months, Optional<Split> split) implements Result {
        double[] values() {
            return attempt.optimum().values();
        }

        /** The rows that stood in for the curves. */
        List<Cut> cuts() {
            return attempt.cuts();
        }
    }

    /** Cut off, infeasible, unbounded or failed. */
    record Unsolved(Solution solution, LinearProgram program) implements Result {}

    /** The year, solved with a tangent for each curve. */
    record Attempt(List<List<Cut>> tangents, LinearProgram program, Solution solution, double trueCost) {
        Solution.Optimal optimum() {
            return (Solution.Optimal) solution;
        }

        List<Cut> cuts() {
            return tangents.stream().flatMap(List::stream).toList();
        }
    }

    private final YearProgram year;
    private final Slicer slicer;
    private final Sizer sizer;
    private final Solvers solvers;
    private final double tolerance;
    private final BooleanSupplier outOfTime;
    private final BitSet bent = new BitSet();

    /** The tangents that months have proposed so far. */
    private final Set<List<List<Cut>>> proposed = new HashSet<>();

    Relaxer(
            YearProgram year,
            Slicer slicer,
            Sizer sizer,
            Solvers solvers,
            double tolerance,
            BooleanSupplier outOfTime) {
        this.year = year;
        this.slicer = slicer;
        this.sizer = sizer;
        this.solvers = solvers;
        this.tolerance = tolerance;
        this.outOfTime = outOfTime;
        double[] start = year.start().stream().toArray();
        IntStream.range(0, year.curves().size())
                .filter(curve -> !year.curves().get(curve).pieces(start).isEmpty())
                .forEach(bent::set);
    }

    boolean isConvex() {
        return bent.isEmpty();
    }

    /** The work may stop once the ranges are known to hold nothing cheaper than {@code cutoff}. */
    Result relax(List<Range> ranges, double[] start, double cutoff) {
        return bound(
                ranges,
                descend(ranges, tangents(month -> start), List.of(), isConvex() ? cutoff : Double.POSITIVE_INFINITY),
                List.of(),
                cutoff);
    }

    /** The same for narrower ranges than a parent's, whose solution is kept if it lies within them. */
    Result narrow(List<Range> ranges, Relaxed parent, double cutoff) {
        Range last = ranges.get(ranges.size() - 1);
        double value = parent.values()[last.variable().index()];
        return parent.split.isPresent() && value >= last.least() && value <= last.most()
                ? bound(ranges, parent.attempt, parent.months, cutoff)
                : relax(ranges, parent.values(), cutoff);
    }

    private Result bound(List<Range> ranges, Attempt first, List<MonthSearch> searched, double cutoff) {
        Attempt best = first;
        if (!(best.solution instanceof Solution.Optimal)) {
            return new Unsolved(best.solution, best.program);
        } else if (isConvex()) {
            return new Relaxed(best, sizer.bound(best.optimum()), List.of(), Optional.empty());
        }
        double bound = Double.NEGATIVE_INFINITY;
        for (int restart = 0; ; restart++) {
            double[] point = best.optimum().values();
            double slack =
                    Math.max(allowed(MONTHS_SHARE, best), sizer.bound(best.optimum()) - cutoff) / TimeAxis.MONTHS;
            List<MonthSearch> months = searchMonths(ranges, best, slack, restart == 0 ? searched : List.of());
            bound = Math.max(
                    bound,
                    sizer.bound(best.optimum())
                            - months.stream().mapToDouble(MonthSearch::mostGain).sum());
            boolean closed = bound >= Math.min(cutoff, best.trueCost - allowed(0.9, best));
            List<List<Cut>> wished =
                    tangents(month -> months.get(month).betterPoint().orElse(point));
            boolean promising = !closed
                    && restart < MOST_RESTARTS
                    && best.trueCost < cutoff + allowed(1, best)
                    && !wished.equals(best.tangents)
                    && !outOfTime.getAsBoolean();
            Attempt other = promising && proposed.add(wished)
                    ? descend(ranges, wished, best.tangents, Double.POSITIVE_INFINITY)
                    : best;
            if (!(other.trueCost < best.trueCost - allowed(TANGENT_SHARE, best))) {
                return new Relaxed(
                        best,
                        Double.isFinite(bound) ? bound : boundWithoutCurves(ranges),
                        months,
                        closed || unfinished(months) ? Optional.empty() : Split.of(months, point, year));
            }
            best = other;
        }
    }

    /** Whether most of what the months might gain is due to searches that ran out, which a split would not mend. */
    private static boolean unfinished(List<MonthSearch> months) {
        double most = months.stream().mapToDouble(MonthSearch::mostGain).sum();
        return Double.isFinite(most)
                && months.stream().mapToDouble(MonthSearch::gain).sum() < most / 4;
    }

    private double allowed(double share, Attempt attempt) {
        return share * tolerance * Math.max(1, Math.abs(attempt.trueCost));
    }

    /** It stops short of tangents whose solution is known. */
    private Attempt descend(List<Range> ranges, List<List<Cut>> first, List<List<Cut>> known, double cutoff) {
        Attempt last = attempt(ranges, first, cutoff);
        Attempt best = last;
        for (int round = 1; round < MOST_TANGENTS && last.solution instanceof Solution.Optimal optimal; round++) {
            List<List<Cut>> tangents = tangents(month -> optimal.values());
            if (outOfTime.getAsBoolean()
                    || tangents.equals(last.tangents)
                    || tangents.equals(known)
                    || Math.abs(last.trueCost - year.program().objective(optimal.values()))
                            <= allowed(TANGENT_SHARE, last)) {
                break;
            }
            last = attempt(ranges, tangents, cutoff);
            best = isConvex() || last.trueCost <= best.trueCost ? last : best;
        }
        return best;
    }

    private List<List<Cut>> tangents(IntFunction<double[]> pointOfMonth) {
        IdentityHashMap<double[], double[]> settled = new IdentityHashMap<>();
        return year.curves().stream()
                .map(curve -> curve.tangent(
                        settled.computeIfAbsent(pointOfMonth.apply(curve.month()), year.derived()::settled)))
                .toList();
    }

    private Attempt attempt(List<Range> ranges, List<List<Cut>> tangents, double cutoff) {
        LinearProgram program =
                sizer.program(tangents.stream().flatMap(List::stream).toList(), ranges);
        Solution solution = sizer.solve(program, cutoff);
        return new Attempt(
                tangents,
                program,
                solution,
                solution instanceof Solution.Optimal optimal
                        ? year.trueCost(optimal.values())
                        : Double.POSITIVE_INFINITY);
    }

    /**
     * A month that gets a size for nothing may gain without end; it is then searched again with none free. A month that
     * had no gain to speak of at the same prices and within wider ranges keeps that search.
     */
    private List<MonthSearch> searchMonths(
            List<Range> ranges, Attempt attempt, double slack, List<MonthSearch> searched) {
        boolean lifted = searched.stream().anyMatch(month -> month.month.lifted);
        List<MonthSearch> months = searchMonths(ranges, attempt, slack, searched, lifted);
        boolean ranAway = months.stream()
                .flatMap(month -> month.betterPoint().stream().flatMap(month.month::runaways))
                .anyMatch(column ->
                        year.sizes().stream().anyMatch(size -> size.variable().index() == column));
        return ranAway && !lifted ? searchMonths(ranges, attempt, slack, List.of(), true) : months;
    }

    /** The months go to the solvers together, a few parts of each at a time. */
    private List<MonthSearch> searchMonths(
            List<Range> ranges, Attempt attempt, double slack, List<MonthSearch> searched, boolean lifted) {
        double[] point = attempt.optimum().values();
        double scale = year.sizes().stream()
                .mapToDouble(size -> point[size.variable().index()])
                .reduce(Math.max(1, year.peakLoadKw()), Math::max);
        double[] settled = year.derived().settled(point);
        List<Var> neverFree = year.sizes().stream()
                .map(YearProgram.Size::variable)
                .filter(size -> lifted)
                .toList();
        List<PricedMonth> priced = PricedMonth.all(
                new PricedMonth.Basis(
                        attempt.program,
                        sizer.program(List.of(), ranges).tightened(),
                        attempt.optimum(),
                        slicer,
                        scale),
                neverFree,
                solvers);
        List<MonthSearch> months = solvers.prepare(
                priced.size(),
                month -> !searched.isEmpty() && searched.get(month).mostGain() <= slack
                        ? searched.get(month)
                        : new MonthSearch(
                                priced.get(month),
                                curvesOf(month, true)
                                        .mapToObj(year.curves()::get)
                                        .toList(),
                                curvesOf(month, false)
                                        .mapToObj(attempt.tangents::get)
                                        .flatMap(List::stream)
                                        .toList(),
                                settled,
                                slack,
                                year.billWorth()));
        for (boolean begun = false; ; begun = true) {
            List<Map.Entry<MonthSearch, MonthSearch.Part>> round = months.stream()
                    .flatMap(month -> month.next().stream().map(part -> Map.entry(month, part)))
                    .toList();
            if (round.isEmpty() || (begun && outOfTime.getAsBoolean())) {
                return months;
            }
            List<Solvers.Task> tasks = solvers.prepare(
                    round.size(),
                    index -> round.get(index).getKey().task(round.get(index).getValue()));
            List<Solution> solutions = solvers.solve(tasks, MONTH_TOLERANCE);
            for (int index = 0; index < round.size(); index++) {
                round.get(index)
                        .getKey()
                        .accept(round.get(index).getValue(), tasks.get(index).program(), solutions.get(index));
            }
        }
    }

    private IntStream curvesOf(int month, boolean notConvex) {
        return IntStream.range(0, year.curves().size())
                .filter(curve -> year.curves().get(curve).month() == month && bent.get(curve) == notConvex);
    }

    /** Weak, but always there: every curve at zero. */
    private double boundWithoutCurves(List<Range> ranges) {
        return sizer.solve(sizer.program(List.of(), ranges), Double.POSITIVE_INFINITY)
                        instanceof Solution.Optimal optimal
                ? sizer.bound(optimal)
                : Double.NEGATIVE_INFINITY;
    }
}
