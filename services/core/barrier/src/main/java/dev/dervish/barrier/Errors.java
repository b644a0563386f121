package dev.dervish.barrier;

/**
 * The three ways in which an iterate falls short of an optimum, each relative.
 *
 * @param primal violated rows, and what they do to the objective
 * @param dual violated optimality conditions, and what they do to the bound
 * @param gap the products that are not yet zero
 */
record Errors(double primal, double dual, double gap) {
    /** An objective near zero is measured against this share of the number of pairs, each of which is near 1. */
    private static final double SMALLEST_OBJECTIVE_SHARE = 1e-3;

    /** Rounding in a row grows with the values in it. */
    private static final double VALUE_SHARE = 1e-3;

    static Errors of(Progress now, double constantCost, int pairs) {
        double size = 1 + SMALLEST_OBJECTIVE_SHARE * pairs + Math.abs(constantCost + now.primalObjective());
        return new Errors(
                Math.max(now.primalError() / (1 + VALUE_SHARE * now.largestValue()), now.primalDoubt() / size),
                Math.max(now.dualError(), now.dualDoubt() / size),
                now.complementarity() / size);
    }

    double worst() {
        return Math.max(gap, Math.max(primal, dual));
    }
}
