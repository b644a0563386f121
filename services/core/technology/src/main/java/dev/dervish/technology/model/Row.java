package dev.dervish.technology.model;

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
    Row cappedBy(Limit limit);

    /** Names the input that keeps the row from going lower. */
    Row flooredBy(Limit limit);

    void between(double least, double most);

    default void atMost(double most) {
        between(Double.NEGATIVE_INFINITY, most);
    }

    default void atLeast(double least) {
        between(least, Double.POSITIVE_INFINITY);
    }

    default void exactly(double value) {
        between(value, value);
    }
}
