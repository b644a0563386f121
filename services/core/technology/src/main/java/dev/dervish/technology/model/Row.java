package dev.dervish.technology.model;

import java.util.List;

/** A linear constraint being written. It joins the program when it is given its bound. */
public interface Row {
    Row plus(double coefficient, Var variable);

    default Row plus(Var variable) {
        return plus(1, variable);
    }

    /** Adds the terms; the constant is the caller's to move to the bounds. */
    default Row plusTermsOf(Linear sum) {
        sum.terms().forEach(term -> plus(term.coefficient(), term.variable()));
        return this;
    }

    default Row minus(Var variable) {
        return plus(-1, variable);
    }

    /** Names the input that keeps the row from going higher. */
    default Row cappedBy(Limit limit) {
        return limitedBy(limit, List.of(), true);
    }

    default Row cappedBy(SizeLimits.Bound cap) {
        return limitedBy(cap.limit(), cap.dials(), true);
    }

    /** Names the input that keeps the row from going lower. */
    default Row flooredBy(Limit limit) {
        return limitedBy(limit, List.of(), false);
    }

    default Row flooredBy(SizeLimits.Bound floor) {
        return limitedBy(floor.limit(), floor.dials(), false);
    }

    Row limitedBy(Limit limit, List<Dial> dials, boolean upper);

    void between(double least, double most);

    default void atMost(double most) {
        between(Double.NEGATIVE_INFINITY, most);
    }

    default void atLeast(double least) {
        between(least, Double.POSITIVE_INFINITY);
    }

    default void holdsBelow(Linear amount, Linear most) {
        plusTermsOf(amount.minus(most).merged()).atMost(most.constant() - amount.constant());
    }

    default void holdsAbove(Linear amount, Linear least) {
        plusTermsOf(amount.minus(least).merged()).atLeast(least.constant() - amount.constant());
    }

    default void holdsEqual(Linear amount, Linear other) {
        plusTermsOf(amount.minus(other).merged()).exactly(other.constant() - amount.constant());
    }

    default void exactly(double value) {
        between(value, value);
    }
}
