package dev.dervish.technology.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
        if (terms.isEmpty() || other.terms.isEmpty()) {
            return new Linear(constant + other.constant, terms.isEmpty() ? other.terms : terms);
        }
        List<Term> both = new ArrayList<>(terms.size() + other.terms.size());
        both.addAll(terms);
        both.addAll(other.terms);
        return new Linear(constant + other.constant, both);
    }

    public Linear plus(double amount) {
        return new Linear(constant + amount, terms);
    }

    public Linear minus(Linear other) {
        return plus(other.times(-1));
    }

    public Linear times(double factor) {
        List<Term> scaled = new ArrayList<>(terms.size());
        for (Term term : terms) {
            scaled.add(new Term(term.coefficient * factor, term.variable));
        }
        return new Linear(constant * factor, scaled);
    }

    /** The same, with each variable once and in order. */
    public Linear merged() {
        List<Term> sorted = new ArrayList<>(terms);
        sorted.sort(Comparator.comparingInt(term -> term.variable.index()));
        List<Term> sums = new ArrayList<>(sorted.size());
        for (int next = 0; next < sorted.size(); ) {
            Var variable = sorted.get(next).variable;
            double sum = 0;
            for (; next < sorted.size() && sorted.get(next).variable.index() == variable.index(); next++) {
                sum += sorted.get(next).coefficient;
            }
            if (sum != 0) {
                sums.add(new Term(sum, variable));
            }
        }
        return new Linear(constant, sums);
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
