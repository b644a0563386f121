package dev.dervish.technology.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A constant plus multiples of variables. A variable may appear more than once. */
public record Linear(double constant, List<Term> terms) {
    public static final Linear ZERO = of(0);

    /** A multiple of one variable. */
    public record Term(double coefficient, Var variable) {}

    public static Linear of(double constant) {
        return new Linear(constant, List.of());
    }

    public static Linear of(Var variable) {
        return of(1, variable);
    }

    public static Linear of(double coefficient, Var variable) {
        return new Linear(0, List.of(new Term(coefficient, variable)));
    }

    public static Linear sum(Stream<Linear> parts) {
        List<Term> terms = new ArrayList<>();
        double[] constant = {0};
        parts.forEachOrdered(part -> {
            terms.addAll(part.terms);
            constant[0] += part.constant;
        });
        return new Linear(constant[0], terms);
    }

    public Linear plus(Linear other) {
        return sum(Stream.of(this, other));
    }

    public Linear plus(double amount) {
        return new Linear(constant + amount, terms);
    }

    public Linear minus(Linear other) {
        return plus(other.times(-1));
    }

    public Linear times(double factor) {
        return new Linear(
                constant * factor,
                terms.stream()
                        .map(term -> new Term(term.coefficient * factor, term.variable))
                        .toList());
    }

    /** The same, with each variable once and in order. */
    public Linear merged() {
        Map<Integer, Double> sums = new TreeMap<>();
        terms.forEach(term -> sums.merge(term.variable.index(), term.coefficient, Double::sum));
        sums.values().removeIf(sum -> sum == 0);
        return new Linear(
                constant,
                sums.entrySet().stream()
                        .map(sum -> new Term(sum.getValue(), new Var(sum.getKey())))
                        .toList());
    }

    /** The same, with the values of some variables put in. */
    public Linear with(Map<Var, Double> known) {
        return sum(terms.stream().map(term -> {
                    Double value = known.get(term.variable);
                    return value == null ? of(term.coefficient, term.variable) : of(term.coefficient * value);
                }))
                .plus(constant);
    }

    /** Its value, given one for each variable by index. */
    public double at(double[] values) {
        return at(variable -> values[variable.index()]);
    }

    public double at(ToDoubleFunction<Var> solution) {
        double sum = constant;
        for (Term term : terms) {
            sum += term.coefficient * solution.applyAsDouble(term.variable);
        }
        return sum;
    }
}
