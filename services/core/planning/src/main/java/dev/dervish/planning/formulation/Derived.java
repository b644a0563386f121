package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The variables that follow from others, such as peaks and tiers. Each is defined after those that it follows from. */
public final class Derived {
    private record Rule(Var variable, ToDoubleFunction<double[]> value) {}

    private final List<Rule> rules = new ArrayList<>();

    void add(Var variable, ToDoubleFunction<double[]> value) {
        rules.add(new Rule(variable, value));
    }

    /** The point with each of them at its true value, at which the program's objective is the true cost. */
    public double[] settled(double[] point) {
        double[] settled = point.clone();
        rules.forEach(rule -> settled[rule.variable().index()] = rule.value().applyAsDouble(settled));
        return settled;
    }
}
