package dev.dervish.barrier;

/** Takes one iteration: Mehrotra's predictor and corrector, one of Gondzio's correctors, and refinement if needed. */
final class Stepper {
    /** How much of the way to the nearest bound a step goes. */
    private static final double STEP_SHARE = 0.995;

    /** Below this predictor step, its second-order term says little and is scaled down. */
    private static final double TRUSTED_STEP = 0.05;

    private static final double SHORT_STEP = 0.9;
    private static final double EXTRA_STEP = 0.3;

    /**
     * The proximal terms are this times and over a power of ten. Their product must stay above rounding, yet each slows
     * its own side's convergence, so the weight shifts away from the side that lags.
     */
    private static final double REGULARISATION = 1e-8;

    private static final double NEAR_THE_END = 1e-4;
    private static final int MOST_TILT = 4;
    private static final double LAG = 10;

    private final Iterate iterate;
    private final int pairs;
    private int tilt;
    private boolean refining;

    Stepper(Iterate iterate, int pairs) {
        this.iterate = iterate;
        this.pairs = pairs;
    }

    /** Whether the columns get all the weight that they can, so that a dual error which stays is real. */
    boolean favoursDual() {
        return tilt == -MOST_TILT;
    }

    Progress step(Progress now, Errors errors) {
        if (errors.primal() > LAG * Math.max(errors.dual(), errors.gap())) {
            tilt = Math.min(MOST_TILT, tilt + 1);
        } else if (errors.dual() > LAG * Math.max(errors.primal(), errors.gap())) {
            tilt = Math.max(-MOST_TILT, tilt - 1);
        }
        double factor = StrictMath.pow(10, tilt);
        double delta = REGULARISATION / factor;
        Reach predicted = iterate.predict(REGULARISATION * factor, delta);
        double target = centring(now, predicted) * now.complementarity() / pairs;
        double trust = Math.min(1, predicted.shorterLength() / TRUSTED_STEP);
        Reach reach = iterate.correct(side -> side.aimAt(target, trust));
        if (reach.shorterLength() < SHORT_STEP) {
            reach = lengthened(reach, target);
        }
        if (refining) {
            reach = iterate.refine(delta);
        }
        Progress next = iterate.move(reach.primalLength(STEP_SHARE), reach.dualLength(STEP_SHARE));
        // Near the end the rows' error should only fall; if it grows, rounding is at work.
        refining |= errors.gap() < NEAR_THE_END && next.primalError() > Math.max(REGULARISATION, 2 * now.primalError());
        return next;
    }

    /** Mehrotra's rule, except that the products may not race far ahead of feasibility, where steps would jam. */
    private static double centring(Progress now, Reach predicted) {
        double shrink = Math.max(0, 1 + predicted.productChange() / now.complementarity());
        double doubt = (now.primalDoubt() + now.dualDoubt()) / now.complementarity();
        return Math.min(1, Math.max(shrink * shrink * shrink, Math.min(0.3, 0.01 * doubt)));
    }

    private Reach lengthened(Reach reach, double target) {
        double primal = Math.min(1, reach.primalLength(1) + EXTRA_STEP);
        double dual = Math.min(1, reach.dualLength(1) + EXTRA_STEP);
        Reach longer = iterate.correct(side -> side.aimAtOutliers(target, primal, dual));
        if (longer.primalLength(1) + longer.dualLength(1) > 1.01 * (reach.primalLength(1) + reach.dualLength(1))) {
            return longer;
        }
        iterate.restoreDirection();
        return reach;
    }
}
