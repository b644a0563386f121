package dev.dervish.technology.model;

/** What is bought of something, beside what is there already. */
public record Capacity(Var bought, double existing, SizeLimits limits) {
    public Linear total() {
        return Linear.of(bought).plus(existing);
    }

    public double least() {
        return existing + limits.floor().amount();
    }

    public double most() {
        return existing + limits.tightestCap().map(SizeLimits.Bound::amount).orElse(Double.POSITIVE_INFINITY);
    }
}
