package dev.dervish.barrier;

/** How a solve ended. */
public sealed interface Solution {
    /**
     * An optimum, with the dual bound that certifies it.
     *
     * @param prices for each row, how the cost changes as its bound rises; 0 for a row that only bounds a column
     */
    @SuppressWarnings("ArrayRecordComponent") // A year of values is handed over, never compared or shared.
    record Optimal(double[] values, double[] prices, double objective, double bound, int iterations)
            implements Solution {}

    /** The solve stopped early, because no solution can be cheaper than this bound, which passes the cutoff. */
    record CutOff(double bound) implements Solution {}

    /** No point meets every row and bound. */
    record Infeasible() implements Solution {}

    /** The cost falls without end along some direction. */
    record Unbounded() implements Solution {}

    /** The time allowed ran out. */
    record TimedOut() implements Solution {}

    /** The method broke down, which says nothing about the program. */
    record Failed(String reason) implements Solution {}
}
