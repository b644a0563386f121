package dev.dervish.technology.model;

import java.util.List;
import java.util.stream.Stream;

/** Bounds that an alternative puts on a decision. */
public record Range(Var variable, double least, double most) {
    public static Range fixed(Var variable, double value) {
        return new Range(variable, value, value);
    }

    public static List<Range> both(List<Range> first, List<Range> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
