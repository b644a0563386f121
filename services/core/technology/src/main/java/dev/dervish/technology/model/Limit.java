package dev.dervish.technology.model;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;

/** An input that restricts the plan, named so that an infeasible study can point to it. */
public record Limit(String path, String setting) {
    public static Limit of(Field<?> field, Inputs inputs) {
        return new Limit(inputs.path(field), inputs.brief(field) + (inputs.given(field) ? "" : " (the default)"));
    }

    /** Adds what the setting comes to, where that is not plain from it. */
    public Limit meaning(String consequence) {
        return new Limit(path, setting + " (" + consequence + ")");
    }

    @Override
    public String toString() {
        return path + " = " + setting;
    }
}
