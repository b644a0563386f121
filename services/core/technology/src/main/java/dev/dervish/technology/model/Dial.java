package dev.dervish.technology.model;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;

/**
 * A numeric input on which a row's bound depends, so that an infeasible study can say how far to turn it.
 *
 * @param perUnit how far the bound moves when the input rises by one
 */
public record Dial(String path, double value, double perUnit) {
    public static Dial of(Field<Double> field, Inputs inputs, double perUnit) {
        return new Dial(inputs.path(field), inputs.get(field), perUnit);
    }

    public Dial times(double factor) {
        return new Dial(path, value, perUnit * factor);
    }
}
