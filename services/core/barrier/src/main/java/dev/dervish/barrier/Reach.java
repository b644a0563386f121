package dev.dervish.barrier;

/**
 * How far a direction can be followed, and how the sum of products changes on the way.
 *
 * @param primalShrink the largest share of any distance that a full step would take away
 * @param dualShrink the same for the multipliers
 */
record Reach(double primalShrink, double dualShrink, double primalTerm, double dualTerm, double crossTerm) {

    Reach and(Reach other) {
        return new Reach(
                Math.max(primalShrink, other.primalShrink),
                Math.max(dualShrink, other.dualShrink),
                primalTerm + other.primalTerm,
                dualTerm + other.dualTerm,
                crossTerm + other.crossTerm);
    }

    /** The step, at most 1, that goes the given share of the way to the nearest bound. */
    double primalLength(double share) {
        return Math.min(1, share / primalShrink);
    }

    double dualLength(double share) {
        return Math.min(1, share / dualShrink);
    }

    double shorterLength() {
        return Math.min(primalLength(1), dualLength(1));
    }

    /** The change in the sum of products at the longest steps. */
    double productChange() {
        double primal = primalLength(1);
        double dual = dualLength(1);
        return primal * primalTerm + dual * dualTerm + primal * dual * crossTerm;
    }
}
