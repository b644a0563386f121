package dev.dervish.technology.model;

/** Bounds that an alternative puts on a decision. */
public record Range(Var variable, double least, double most) {
    public static Range fixed(Var variable, double value) {
        return new Range(variable, value, value);
    }
}
