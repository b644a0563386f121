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
 * Plant that must carry all of a need that its size allows. The lesser of a size and a need is not convex, but its chord
 * over the sizes that are left is, and that is exact at either end of them.
 */
public record Duties(List<Duty> steps) {
    record Duty(int month, int step, Linear amountKw, Capacity size, double neededKw) {
        double atLeastKw(double boughtKw) {
            return Math.min(neededKw, size.existing() + boughtKw);
        }
    }

    /** The chords for some bounds on what is bought. */
    public List<Cut> cuts(IntToDoubleFunction lower, IntToDoubleFunction upper) {
        List<Cut> cuts = new ArrayList<>();
        for (Duty duty : steps) {
            Var bought = duty.size.bought();
            double fromKw = lower.applyAsDouble(bought.index());
            double toKw = upper.applyAsDouble(bought.index());
            double slope = toKw > fromKw ? (duty.atLeastKw(toKw) - duty.atLeastKw(fromKw)) / (toKw - fromKw) : 0;
            if (slope > 0 || duty.atLeastKw(fromKw) > 0) {
                Linear chordKw = Linear.of(slope, bought).plus(duty.atLeastKw(fromKw) - slope * fromKw);
                cuts.add(new Cut(duty.month, duty.step, duty.amountKw.minus(chordKw)));
            }
        }
        return cuts;
    }

    /** For each plant that a point runs too little, by how many kW over all steps. */
    public Map<Capacity, Double> shirkedKw(double[] point, double noise) {
        Map<Capacity, Double> shirkedKw = new LinkedHashMap<>();
        for (Duty duty : steps) {
            double shortKw = duty.atLeastKw(point[duty.size.bought().index()]) - duty.amountKw.at(point);
            if (shortKw > SLACK * noise) {
                shirkedKw.merge(duty.size, shortKw, Double::sum);
            }
        }
        return shirkedKw;
    }

    /** A slice eases its chords by the noise, and each of its flows may then be rounded away. */
    private static final double SLACK = 5;
}
