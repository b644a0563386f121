package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Engine;
import dev.dervish.planning.formulation.YearProgram;
import java.util.List;
import java.util.Optional;

/**
 * One month of the year's program, with every decision that reaches beyond it fixed. It stands alone.
 *
 *
 * @param noise values below this are zero
 */
public record Slice(LinearProgram program, List<YearProgram.Exclusive> exclusives, double noise) {
    /** Tight enough for the tie costs to tell. */
    private static final double TOLERANCE = 1e-10;

    /** Solves the month with no exclusive pair in use at once, or finds no way to. */
    Optional<double[]> solve(Engine engine) {
        return new Dive(exclusives, noise)
                .run(program, narrowed -> engine.solve(narrowed, TOLERANCE, Double.POSITIVE_INFINITY, Workers.SERIAL));
    }
}
