package dev.dervish.planning.formulation;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.tariff.DemandCharge;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Purchases from the grid, and the peaks that they set. */
final class GridRows {
    /** Where the grid is free, the site's own power is still used first. */
    private static final double PURCHASE_WEIGHT = 1e-4;

    private final List<Var> importKw = new ArrayList<>();

    GridRows(ModelBuilder model, Tariff tariff, Optional<SizeLimits.Bound> importLimitKw, double billWorth) {
        TimeAxis axis = model.axis();
        for (int step = 0; step < axis.steps(); step++) {
            Var bought = model.variable(
                    Double.POSITIVE_INFINITY,
                    billWorth * axis.hoursPerStep() * tariff.energyRatePerKwh().get(step));
            importKw.add(bought);
            model.purchase(step, bought);
            model.discourage(bought, PURCHASE_WEIGHT);
            if (importLimitKw.isPresent()) {
                model.stepRow(step)
                        .plus(bought)
                        .cappedBy(importLimitKw.get().limit())
                        .atMost(importLimitKw.get().amount());
            }
        }
        model.addFixedCost(billWorth * tariff.fixedPerMonth() * TimeAxis.MONTHS);
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            writePeaks(model, tariff, month, billWorth);
        }
    }

    /** A step in a time-of-use period reaches the month's peak through its period's, so that it needs only one row. */
    private void writePeaks(ModelBuilder model, Tariff tariff, int month, double billWorth) {
        List<DemandCharge> charges = tariff.demandCharges().stream()
                .filter(charge -> charge.month() == month && charge.ratePerKw() > 0)
                .sorted(Comparator.comparing(charge -> !charge.timeOfUse()))
                .toList();
        BitSet inPeriod = new BitSet();
        List<Var> periodPeaks = new ArrayList<>();
        for (DemandCharge charge : charges) {
            Var peakKw = model.variable(Double.POSITIVE_INFINITY, billWorth * charge.ratePerKw());
            charge.steps()
                    .filter(step -> charge.timeOfUse() || !inPeriod.get(step))
                    .forEach(step -> model.stepRow(step)
                            .plus(importKw.get(step))
                            .minus(peakKw)
                            .atMost(0));
            if (charge.timeOfUse()) {
                charge.steps().forEach(inPeriod::set);
                periodPeaks.add(peakKw);
            } else {
                periodPeaks.forEach(period ->
                        model.monthRow(month).plus(period).minus(peakKw).atMost(0));
            }
        }
    }

    Series importKw(ToDoubleFunction<Var> solution) {
        return Series.of(importKw.size(), step -> solution.applyAsDouble(importKw.get(step)));
    }
}
