package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.technology.model.Range;
import java.util.List;

/** Solves a variant of the year's program over all its discrete choices, where no plan is wanted from it. */
record Settler(YearProgram year, Solvers solvers) {
    private static final double TOLERANCE = 1e-8;
    private static final double NOISE_SHARE = 1e-6;

    /** The best solution within any of the combinations; infeasible only if all are. */
    Solution best(LinearProgram program, List<List<Range>> combinations) {
        Solution best = new Solution.Infeasible();
        for (List<Range> ranges : combinations) {
            LinearProgram.Edit edit = program.edit();
            ranges.forEach(range -> edit.restrict(range.variable().index(), range.least(), range.most()));
            Solution next = settle(edit.build());
            boolean better = best instanceof Solution.Optimal known
                    ? next instanceof Solution.Optimal other && other.objective() < known.objective()
                    : !(next instanceof Solution.Infeasible);
            best = better ? next : best;
        }
        return best;
    }

    private Solution settle(LinearProgram program) {
        Solution solution = solvers.solve(program, TOLERANCE, Double.POSITIVE_INFINITY);
        return solution instanceof Solution.Optimal optimal
                ? year.choices()
                        .open(optimal.values(), NOISE_SHARE * Math.max(1, year.peakLoadKw()))
                        .map(alternatives -> best(program, alternatives))
                        .orElse(solution)
                : solution;
    }
}
