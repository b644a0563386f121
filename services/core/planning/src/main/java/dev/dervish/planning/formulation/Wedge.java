package dev.dervish.planning.formulation;

import dev.dervish.tariff.Tiers;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of an amount that lies below a fixed limit, and below so much for each kW of demand; either may be infinite.
 * Any tiered cost is the last tier's rate on the whole amount, plus multiples of wedges.
 */
record Wedge(double limit, double perKw) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** The multiple of each wedge. */
    static Map<Wedge, Double> of(Tiers tiers) {
        Map<Wedge, Double> weights = new LinkedHashMap<>();
        for (int tier = 0; tier < tiers.size() - 1; tier++) {
            double fall = tiers.rate(tier) - tiers.rate(tier + 1);
            Tiers.End end = tiers.tiers().get(tier).end();
            // Below the greater of two limits is below the one or the other, less what is below both.
            if (!end.whicheverIsLess()) {
                weights.merge(new Wedge(end.amount(), NONE), fall, Double::sum);
                weights.merge(new Wedge(NONE, end.perKw()), fall, Double::sum);
            }
            weights.merge(new Wedge(end.amount(), end.perKw()), end.whicheverIsLess() ? fall : -fall, Double::sum);
        }
        weights.entrySet()
                .removeIf(entry -> entry.getValue() == 0 || entry.getKey().limit == 0 || entry.getKey().perKw == 0);
        return weights;
    }

    /** The wedge is the least of these. */
    List<Linear> options(Linear amount, Linear demand) {
        List<Linear> options = new ArrayList<>(List.of(amount));
        if (limit < NONE) {
            options.add(Linear.of(limit));
        }
        if (perKw < NONE) {
            options.add(demand.times(perKw));
        }
        return options;
    }

    /** The share of a positive amount that lies in the wedge. */
    double share(double amount, double kwPerUnit) {
        return Math.min(1, Math.min(limit < NONE ? limit / amount : 1, perKw < NONE ? perKw * kwPerUnit : 1));
    }

    /** Writes a multiple of the wedge, and returns its cost. */
    Linear cost(ModelBuilder model, int month, double weight, Linear amount, Linear demand) {
        List<Linear> options = options(amount, demand);
        if (weight < 0) {
            Var beyond = model.atLeastEach(
                    month,
                    options.stream()
                            .skip(1)
                            .map(limit -> amount.minus(limit).times(-weight))
                            .toList());
            return amount.times(weight).plus(Linear.of(beyond));
        }
        List<Linear> costs =
                options.stream().map(option -> option.times(weight)).toList();
        Var cost = model.derived(point -> LeastOf.least(costs, point));
        model.add(new LeastOf(month, cost, costs));
        return Linear.of(cost);
    }
}
