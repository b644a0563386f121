package dev.dervish.barrier;

/** Distances to bounds and their multipliers, whose products the method drives to zero together. */
final class Pairs {
    /** Products within this factor of the target are central enough to be left alone. */
    private static final double CENTRAL_BAND = 10;

    final int count;

    /** May be longer than {@link #count}: a block keeps its copies of border columns at the end. */
    final double[] primal;

    final double[] dual;
    final double[] inversePrimal;

    /** The change that the next direction should make to each product. */
    final double[] aim;

    double[] primalStep;
    double[] dualStep;

    private double[] sparePrimalStep;
    private double[] spareDualStep;
    private final double[] spareAim;

    Pairs(int count, int primalLength) {
        this.count = count;
        primal = new double[primalLength];
        primalStep = new double[primalLength];
        sparePrimalStep = new double[primalLength];
        dual = new double[count];
        dualStep = new double[count];
        spareDualStep = new double[count];
        inversePrimal = new double[count];

        aim = new double[count];
        spareAim = new double[count];
    }

    /** Starts an iteration by aiming straight at zero. */
    void aimAtZero() {
        for (int i = 0; i < count; i++) {
            inversePrimal[i] = 1 / primal[i];

            aim[i] = -primal[i] * dual[i];
        }
    }

    /** Mehrotra's corrector: aims at the target, less the second-order term of the direction in hand. */
    void aimAt(double target, double secondOrderWeight) {
        for (int i = 0; i < count; i++) {
            aim[i] = target - primal[i] * dual[i] - secondOrderWeight * primalStep[i] * dualStep[i];
        }
    }

    /** Gondzio's corrector: pulls back the products that longer steps would leave far from the target. */
    void aimAtOutliers(double target, double primalLength, double dualLength) {
        System.arraycopy(aim, 0, spareAim, 0, count);
        double low = target / CENTRAL_BAND;
        double high = target * CENTRAL_BAND;
        for (int i = 0; i < count; i++) {
            double product = (primal[i] + primalLength * primalStep[i]) * (dual[i] + dualLength * dualStep[i]);
            if (product < low) {
                aim[i] += low - product;
            } else if (product > high) {
                aim[i] -= product > 2 * high ? high : product - high;
            }
        }
    }

    /** Undoes {@link #aimAtOutliers}. */
    void restoreAim() {
        System.arraycopy(spareAim, 0, aim, 0, count);
    }

    /** Sets the direction in hand aside, or brings it back. */
    void swapSteps() {
        double[] held = primalStep;
        primalStep = sparePrimalStep;
        sparePrimalStep = held;
        held = dualStep;
        dualStep = spareDualStep;
        spareDualStep = held;
    }

    /** Derives the dual step from the primal one, and finds how far the direction can be followed. */
    Reach complete() {
        for (int i = 0; i < count; i++) {
            dualStep[i] = (aim[i] - dual[i] * primalStep[i]) * inversePrimal[i];
        }
        double primalShrink = 0;
        double dualShrink = 0;
        for (int i = 0; i < count; i++) {
            if (-primalStep[i] > primalShrink * primal[i]) {
                primalShrink = -primalStep[i] / primal[i];
            }
            if (-dualStep[i] > dualShrink * dual[i]) {
                dualShrink = -dualStep[i] / dual[i];
            }
        }
        return new Reach(primalShrink, dualShrink, 0, 0, 0);
    }

    /** How the sum of products changes along the direction. */
    Reach products() {
        double primalTerm = 0;
        double dualTerm = 0;
        double crossTerm = 0;
        for (int i = 0; i < count; i++) {
            primalTerm += primalStep[i] * dual[i];
            dualTerm += primal[i] * dualStep[i];
            crossTerm += primalStep[i] * dualStep[i];
        }
        return new Reach(0, 0, primalTerm, dualTerm, crossTerm);
    }

    void move(double primalLength, double dualLength) {
        Vectors.addScaled(primalLength, primalStep, primal);
        Vectors.addScaled(dualLength, dualStep, dual);
    }

    double complementarity() {
        return Vectors.dot(dual, primal);
    }
}
