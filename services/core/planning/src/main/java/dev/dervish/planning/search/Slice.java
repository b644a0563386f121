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
 * @param switches for each unit and step, the capacity that runs and that which stands
 * @param priceScale what a kW for one step usually costs
 * @param noise values below this are zero
 */
public record Slice(
        LinearProgram program,
        List<YearProgram.Exclusive> exclusives,
        List<YearProgram.Exclusive> switches,
        double priceScale,
        double noise) {
    /** Tight enough for the tie costs to tell. */
    static final double TOLERANCE = 1e-10;

    private static final double ROUNDING_TOLERANCE = 1e-8;

    /** Solves the month with each unit on or off and no exclusive pair in use at once, or finds no way to. */
    Optional<double[]> solve(Engine engine) {
        return new Rounding(switches, priceScale, noise)
                .hold(
                        program,
                        priced -> engine.solve(priced, ROUNDING_TOLERANCE, Double.POSITIVE_INFINITY, Workers.SERIAL))
                .flatMap(held -> new Dive(exclusives, noise)
                        .runOrRound(
                                held,
                                narrowed -> engine.solve(narrowed, TOLERANCE, Double.POSITIVE_INFINITY, Workers.SERIAL),
                                priceScale));
    }
}
