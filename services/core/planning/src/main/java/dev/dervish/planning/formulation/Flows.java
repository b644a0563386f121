package dev.dervish.planning.formulation;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The variables that technologies and the grid have declared, by step, for the rows that sum over them. */
final class Flows {
    /** Power that a store takes, and the share of it that is lost. */
    record Charge(Var powerKw, double lossShare, boolean fromGridToo) {}

    /** Power that is sold. */
    record Sale(Var powerKw, ExportKind kind) {}

    /** Fuel that is burnt, and what each unit of it emits. */
    record Emission(Linear perHour, Map<Pollutant, Double> lbPerUnit) {}

    /** The part of an engine's output that is not renewable. */
    record Fossil(Linear usedKw, Linear soldKw) {}

    /** A bound on what an asset gives, and the range that its sizes leave that bound. */
    record Output(Linear kw, Linear leastKw, Linear mostKw) {}

    /** Lists by step, most of which stay empty. */
    static final class ByStep<T> {
        private final List<List<T>> entries = new ArrayList<>();

        void add(int step, T entry) {
            while (entries.size() <= step) {
                entries.add(new ArrayList<>(1));
            }
            entries.get(step).add(entry);
        }

        List<T> at(int step) {
            return step < entries.size() ? entries.get(step) : List.of();
        }

        /** A loop, as a stream for each step would double the time to formulate. */
        Linear sum(int step, Function<T, Linear> part) {
            Linear sum = Linear.ZERO;
            for (T entry : at(step)) {
                sum = sum.plus(part.apply(entry));
            }
            return sum;
        }
    }

    final List<Var> importKw = new ArrayList<>();
    final Set<Var> storesKw = new LinkedHashSet<>();
    final ByStep<Sale> sales = new ByStep<>();
    final ByStep<Output> outputs = new ByStep<>();
    final ByStep<Var> generatedKw = new ByStep<>();
    final ByStep<Linear> renewableKw = new ByStep<>();
    final ByStep<Fossil> fossil = new ByStep<>();
    final ByStep<Charge> charges = new ByStep<>();
    final ByStep<Emission> emissions = new ByStep<>();
    final ByStep<Linear> consumedKw = new ByStep<>();
    final ByStep<Var> correctedKvar = new ByStep<>();

    /** Output on which demand is charged all the same. */
    final ByStep<Var> backedKw = new ByStep<>();

    private final TimeAxis axis;

    Flows(TimeAxis axis) {
        this.axis = axis;
    }

    Linear boughtKw(int step) {
        return Linear.of(importKw.get(step));
    }

    Linear soldKw(int step) {
        return sales.sum(step, sale -> Linear.of(sale.powerKw()));
    }

    /** Something for each hour, summed over a month. */
    Linear overMonth(int month, IntFunction<Linear> perHour) {
        return Linear.sum(axis.stepsOf(month).mapToObj(perHour)).times(axis.hoursPerStep());
    }
}
