package dev.dervish.barrier;

/**
 * Where the iterate stands, in scaled units.
 *
 * @param primalError the largest violation of a row
 * @param dualError the largest violation of a column's optimality condition, relative to its cost
 * @param primalPrice the violations of the rows, valued at their multipliers
 * @param dualDoubt how far those violations could move the dual objective, at the iterate's values
 * @param largestValue the largest value of any column
 */
record Progress(
        double primalObjective,
        double dualObjective,
        double complementarity,
        double primalError,
        double dualError,
        double primalPrice,
        double dualDoubt,
        double largestValue) {

    Progress and(Progress other) {
        return new Progress(
                primalObjective + other.primalObjective,
                dualObjective + other.dualObjective,
                complementarity + other.complementarity,
                Math.max(primalError, other.primalError),
                Math.max(dualError, other.dualError),
                primalPrice + other.primalPrice,
                dualDoubt + other.dualDoubt,
                Math.max(largestValue, other.largestValue));
    }

    /** How far the violations of the rows could move the objective. */
    double primalDoubt() {
        return Math.abs(primalPrice);
    }

    double bound() {
        return dualObjective - dualDoubt;
    }
}
