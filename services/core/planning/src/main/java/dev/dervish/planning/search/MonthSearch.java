package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.Curve;
import dev.dervish.planning.formulation.Cut;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** Branch and bound over the pieces of one month's curves, to find how much cheaper than in the year's solution it could be. */
final class MonthSearch {
    private static final int MOST_SOLVES = 64;
    private static final int SOLVES_A_ROUND = 4;

    /** A gain below this share of the slack is the solver's rounding. */
    private static final double NO_GAIN = 0.01;

    /** A piece for each of the first curves; the others cost nothing yet. */
    record Part(List<Curve.Piece> pieces, double bound, int order) {}

    final PricedMonth month;

    private final List<Curve> curves;
    private final List<Cut> convexCuts;
    private final double slack;
    private final double billWorth;
    private final double yearValue;
    private final PriorityQueue<Part> open =
            new PriorityQueue<>(Comparator.comparingDouble(Part::bound).thenComparingInt(Part::order));

    private Optional<double[]> betterPoint = Optional.empty();
    private double best;
    private double closedBound = Double.POSITIVE_INFINITY;
    private int parts;
    private int solves;

    /**
     * @param curves those that are not convex
     * @param slack a gain this small is not worth searching out
     */
    MonthSearch(
            PricedMonth month,
            List<Curve> curves,
            List<Cut> convexCuts,
            double[] yearPoint,
            double slack,
            double billWorth) {
        this.billWorth = billWorth;
        this.month = month;
        this.curves = curves;
        this.convexCuts = convexCuts;
        this.slack = slack;
        yearValue = month.yearValue();
        best = yearValue;
        expand(List.of(), yearPoint, Double.NEGATIVE_INFINITY);
    }

    /** Opens the point's own pieces as one part, and each way to depart from them as another. */
    private void expand(List<Curve.Piece> decided, double[] point, double bound) {
        List<Curve.Piece> own = decided;
        for (Curve curve : curves.subList(decided.size(), curves.size())) {
            List<Curve.Piece> pieces = curve.pieces(point);
            for (Curve.Piece other : pieces.subList(1, pieces.size())) {
                open.add(new Part(plus(own, other), bound, parts++));
            }
            own = plus(own, pieces.get(0));
        }
        open.add(new Part(own, bound, parts++));
    }

    private static List<Curve.Piece> plus(List<Curve.Piece> pieces, Curve.Piece next) {
        return Stream.concat(pieces.stream(), Stream.of(next)).toList();
    }

    /** The parts to solve next; none when the search is over. */
    List<Part> next() {
        List<Part> next = new ArrayList<>();
        while (next.size() < SOLVES_A_ROUND
                && solves < MOST_SOLVES
                && !open.isEmpty()
                && open.element().bound() < best - slack) {
            next.add(open.remove());
            solves++;
        }
        return next;
    }

    Solvers.Task task(Part part) {
        return new Solvers.Task(
                month.with(
                        Stream.concat(convexCuts.stream(), part.pieces.stream().flatMap(piece -> piece.cuts().stream()))
                                .toList()),
                best);
    }

    void accept(Part part, LinearProgram program, Solution solution) {
        if (solution instanceof Solution.Optimal optimal) {
            accept(
                    part,
                    optimal,
                    month.inYear(optimal.values()),
                    month.gainBeyondReach(program, optimal) > NO_GAIN * slack);
        } else if (!(solution instanceof Solution.Infeasible)) {
            close(solution instanceof Solution.CutOff cut ? cut.bound() : part.bound);
        }
    }

    private void accept(Part part, Solution.Optimal optimal, double[] point, boolean ranAway) {
        if (optimal.bound() >= yearValue - slack) {
            close(optimal.bound());
            return;
        }
        double bound = ranAway ? Double.NEGATIVE_INFINITY : optimal.bound();
        if (part.pieces.size() < curves.size()) {
            expand(part.pieces, point, bound);
            return;
        }
        double error = billWorth
                * part.pieces.stream().mapToDouble(piece -> piece.error(point)).sum();
        if (optimal.objective() + error < best) {
            best = optimal.objective() + error;
            betterPoint = Optional.of(point);
        }
        if (error <= slack / 2) {
            close(bound);
            return;
        }
        Curve.Piece roughest = Collections.max(part.pieces, Comparator.comparingDouble(piece -> piece.error(point)));
        for (Curve.Piece finer : roughest.split(point)) {
            open.add(new Part(
                    part.pieces.stream()
                            .map(piece -> piece.equals(roughest) ? finer : piece)
                            .toList(),
                    bound,
                    parts++));
        }
    }

    private void close(double bound) {
        closedBound = Math.min(closedBound, bound);
    }

    /** No schedule saves more than this on the year's. */
    double mostGain() {
        return Math.max(0, yearValue - open.stream().mapToDouble(Part::bound).reduce(closedBound, Math::min));
    }

    /** The saving that it has found. */
    double gain() {
        return yearValue - best;
    }

    /** A point at which the month saves more than its slack, if it found one. */
    Optional<double[]> betterPoint() {
        return betterPoint.filter(point -> best < yearValue - slack);
    }
}
