package dev.dervish.planning.formulation;

import dev.dervish.tariff.EnergyPeriod;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What purchases cost by the kWh. */
record EnergyRows(ModelBuilder model, Tariff tariff, List<Var> importKw) {
    /** Rates that differ by less than this, in dollars a kWh, differ by rounding. */
    private static final double SAME_RATE = 1e-12;

    Linear cost(int month, Linear demandKw) {
        List<EnergyPeriod> periods = tariff.periods().stream()
                .filter(period -> period.month() == month)
                .toList();
        Linear cost = Linear.sum(periods.stream().map(this::atLastRate));
        List<Map<Wedge, Double>> weights =
                periods.stream().map(period -> Wedge.of(period.tiers())).toList();
        List<Wedge> wedges = weights.stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .toList();
        if (wedges.isEmpty()) {
            return cost;
        }
        List<Linear> periodKwh = periods.stream().map(this::energyKwh).toList();
        Linear totalKwh = Linear.sum(periodKwh.stream());
        Map<Wedge, Linear> stakes = new LinkedHashMap<>();
        for (Wedge wedge : wedges) {
            double[] byPeriod = weights.stream()
                    .mapToDouble(own -> own.getOrDefault(wedge, 0.0))
                    .toArray();
            double shared = Arrays.stream(byPeriod).min().orElseThrow();
            cost = shared == 0 ? cost : cost.plus(wedge.cost(model, month, shared, totalKwh, demandKw));
            if (Arrays.stream(byPeriod).anyMatch(weight -> weight - shared > SAME_RATE)) {
                stakes.put(
                        wedge,
                        Linear.sum(IntStream.range(0, byPeriod.length)
                                .mapToObj(period -> periodKwh.get(period).times(byPeriod[period] - shared))));
            }
        }
        if (stakes.isEmpty()) {
            return cost;
        }
        Var uneven = model.derived(point -> UnevenTiers.cost(totalKwh, demandKw, stakes, point));
        model.add(new UnevenTiers(month, uneven, totalKwh, demandKw, stakes));
        return cost.plus(Linear.of(uneven));
    }

    private Linear atLastRate(EnergyPeriod period) {
        double rate = period.tiers().rate(period.tiers().size() - 1);
        return Linear.sum(period.steps().stream()
                .mapToObj(step -> Linear.of(
                        tariff.axis().hoursPerStep()
                                * (rate + tariff.addedRatePerKwh().get(step)),
                        importKw.get(step))));
    }

    /** Through a variable for the mean power, which keeps it at the scale of the others. */
    private Linear energyKwh(EnergyPeriod period) {
        double steps = (double) period.steps().stream().count();
        Linear mean = Linear.sum(period.steps().stream().mapToObj(step -> Linear.of(1 / steps, importKw.get(step))));
        return Linear.of(steps * tariff.axis().hoursPerStep(), model.equalTo(model.monthRow(period.month()), mean));
    }
}
