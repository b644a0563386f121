package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Units that run with all their size or not at all. The program may run a part of one, which gives it the best of a small
 * engine and a large one. Rows that say how much a unit can be of use for the share of the step that it runs take that
 * back, and they tighten as the search narrows its size.
 *
 * @param switches the capacity that runs and that which stands, for each unit and step
 */
public record OnOff(List<Switch> switches, List<Use> uses) {
    /** Two columns that sum to a size. */
    public record Switch(int month, int stage, Capacity size, Var runningKw, Var idleKw) {
        public YearProgram.Exclusive pair() {
            return new YearProgram.Exclusive(runningKw.index(), idleKw.index(), 1);
        }
    }

    /** An amount that is at most {@code most} while a unit runs, at most {@code perKw} for each kW of it, and nothing while it stands. */
    record Use(Switch unit, Linear amount, double most, double perKw) {
        /** The same, where something more takes what the unit gives. */
        Use beside(Linear taken) {
            return new Use(unit, amount.minus(new Linear(0, taken.terms())), most + taken.constant(), perKw);
        }
    }

    /** For each unit that a point runs in part, by how many kW over all steps. */
    public Map<Capacity, Double> partKw(double[] point, double noise) {
        Map<Capacity, Double> partKw = new LinkedHashMap<>();
        for (Switch unit : switches) {
            double kw = Math.min(point[unit.runningKw.index()], point[unit.idleKw.index()]);
            if (kw > noise) {
                partKw.merge(unit.size, kw, Double::sum);
            }
        }
        return partKw;
    }

    public List<YearProgram.Exclusive> pairs() {
        return switches.stream().map(Switch::pair).toList();
    }

    /** The rows for sizes within some bounds on what is bought. */
    public List<Cut> cuts(IntToDoubleFunction lower, IntToDoubleFunction upper) {
        List<Cut> cuts = new ArrayList<>();
        for (Use use : uses) {
            Switch unit = use.unit;
            double leastKw = unit.size.existing()
                    + lower.applyAsDouble(unit.size.bought().index());
            double mostKw = unit.size.existing()
                    + upper.applyAsDouble(unit.size.bought().index());
            if (use.most <= 0) {
                cuts.add(new Cut(unit.month, unit.stage, use.amount.times(-1)));
                continue;
            }
            if (use.most < use.perKw * leastKw) {
                cuts.add(new Cut(
                        unit.month,
                        unit.stage,
                        Linear.of(use.most / leastKw, unit.runningKw).minus(use.amount)));
            }
            if (use.most < use.perKw * mostKw
                    && leastKw < mostKw
                    && mostKw < FAR * Math.max(leastKw, use.most / use.perKw)) {
                cuts.add(new Cut(
                        unit.month,
                        unit.stage,
                        Linear.of(-use.most / mostKw, unit.idleKw)
                                .plus(use.most)
                                .minus(use.amount)));
            }
        }
        return cuts;
    }

    /** A cap this many times what is of use tightens nothing. */
    private static final double FAR = 20;
}
