package dev.dervish.barrier;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

/** A primal-dual interior-point method with proximal regularisation, which factors blocks in parallel. */
public final class Barrier {
    private static final int MAX_ITERATIONS = 400;

    /** A start at the usual size is fastest, but can jam when the answer lies far beyond it. Then a wide one follows. */
    private static final List<Double> STARTS = List.of(1.0, 1e4);

    /** Infeasible means that no point has all its values within this many times the usual size. */
    private static final double FARTHEST_POINT = 1e7;

    /** The method gives up after this many iterations that bring it no nearer. */
    private static final int PATIENCE = 40;

    /** When rounding stops the method short of the tolerance, a point this good is still an optimum. */
    private static final double ACCEPTABLE_ERROR = 2e-7;

    private static final int PATIENCE_WHEN_ACCEPTABLE = 4;

    /** An error above this is no longer rounding. */
    private static final double REAL_ERROR = 1e-6;

    /** A real error that stays this long, with all the weight on it, cannot be removed. */
    private static final int PROOF_ITERATIONS = 6;

    /** A value or a multiplier this many times the usual size has run away. */
    private static final double RUNAWAY = 1e12;

    private final LinearProgram program;
    private final double objectiveScale;
    private final Iterate iterate;
    private final Stepper stepper;
    private final double[] values;
    private final double constantCost;
    private final int pairs;
    private final Trend overall = new Trend();
    private final Trend primal = new Trend();
    private final Trend dual = new Trend();

    private Barrier(Presolve reduced, Partition partition, double[] values, Workers workers) {
        this.values = values;
        program = reduced.program;
        Scaling scaling = new Scaling(reduced);
        objectiveScale = scaling.objective;
        iterate = new Iterate(reduced, scaling, partition, workers);
        constantCost = program.objective(values);
        pairs = iterate.pairs();
        stepper = new Stepper(iterate, pairs);
    }

    /**
     * Solves a program.
     *
     * @param tolerance the relative gap and the scaled residuals to reach
     * @param cutoff stop as soon as the optimum is known to cost more than this
     * @throws CancellationException if the thread is interrupted
     */
    public static Solution solve(LinearProgram program, double tolerance, double cutoff, Workers workers) {
        Presolve reduced = new Presolve(program);
        Solution solution = solve(reduced, tolerance, cutoff, workers);
        return solution instanceof Solution.Failed && Violation.isReal(reduced, workers)
                ? new Solution.Infeasible()
                : solution;
    }

    static Solution solve(Presolve reduced, double tolerance, double cutoff, Workers workers) {
        LinearProgram program = reduced.program;
        if (reduced.infeasible()) {
            return new Solution.Infeasible();
        }
        Partition partition = new Partition(reduced);
        double[] values = reduced.lower.clone();
        boolean endless = false;
        for (int column = 0; column < values.length; column++) {
            if (partition.columnBlock[column] == Partition.UNUSED && program.cost[column] < 0) {
                endless |= Double.isInfinite(reduced.upper[column]);
                values[column] = Double.isInfinite(reduced.upper[column]) ? values[column] : reduced.upper[column];
            }
        }
        Solution rest = new Solution.Failed("not started");
        for (int attempt = 0; attempt < STARTS.size() && rest instanceof Solution.Failed; attempt++) {
            rest = new Barrier(reduced, partition, values, workers)
                    .run(STARTS.get(attempt), tolerance, endless ? Double.POSITIVE_INFINITY : cutoff);
        }
        return endless && rest instanceof Solution.Optimal ? new Solution.Unbounded() : rest;
    }

    private Solution run(double start, double tolerance, double cutoff) {
        Progress now = iterate.start(start);
        double[] prices = new double[program.rows()];
        double bestError = ACCEPTABLE_ERROR;
        OptionalDouble bestBound = OptionalDouble.empty();
        int iteration = 0;
        for (; iteration < MAX_ITERATIONS; iteration++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the solve was interrupted");
            }
            Errors errors = Errors.of(now, constantCost / objectiveScale, pairs);
            overall.add(errors.worst());
            primal.add(now.primalError());
            dual.add(now.dualError());
            double bound = constantCost + objectiveScale * now.bound();
            if (errors.worst() < bestError) {
                bestError = errors.worst();
                bestBound = OptionalDouble.of(bound);
                iterate.copyInto(values, prices);
            }
            if (bestBound.isPresent()
                    ? bestError <= tolerance || overall.stalled() >= PATIENCE_WHEN_ACCEPTABLE
                    : lost(errors)) {
                break;
            } else if (now.dualError() <= REAL_ERROR && bound > cutoff) {
                return new Solution.CutOff(bound);
            } else if (bestBound.isEmpty() && infeasible(now)) {
                return new Solution.Infeasible();
            } else if (bestBound.isEmpty() && unbounded(now)) {
                return new Solution.Unbounded();
            }
            now = stepper.step(now, errors);
        }
        if (bestBound.isEmpty()) {
            return new Solution.Failed("no convergence after " + iteration + " iterations");
        }
        double objective = program.objective(values);
        return new Solution.Optimal(values, prices, objective, Math.min(objective, bestBound.getAsDouble()), iteration);
    }

    private boolean lost(Errors errors) {
        return !Double.isFinite(errors.worst()) || Math.min(overall.stalled(), primal.stalled()) > PATIENCE;
    }

    private boolean infeasible(Progress now) {
        return primal.stalled() > 0 && now.primalError() > REAL_ERROR && iterate.provesInfeasible(FARTHEST_POINT);
    }

    /** No multipliers fit, while the values run off along a direction that the rows allow. */
    private boolean unbounded(Progress now) {
        boolean stuck = stepper.favoursDual() && dual.stalled() >= PROOF_ITERATIONS && now.dualError() > REAL_ERROR;
        return (stuck || now.largestValue() > RUNAWAY)
                && now.largestValue() > Math.sqrt(RUNAWAY)
                && now.primalObjective() < now.dualObjective()
                && now.primalError() < REAL_ERROR * now.largestValue();
    }
}
