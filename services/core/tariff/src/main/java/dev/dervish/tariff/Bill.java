package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;

/** What a year of draws from the grid costs. Each series has twelve months. */
public record Bill(Series energy, Series flatDemand, Series timeOfUseDemand, Series fixed) {
    public static Bill of(Tariff tariff, Series importKw) {
        TimeAxis axis = tariff.axis();
        Series costPerHour = importKw.times(tariff.energyRatePerKwh());
        double[] flat = new double[TimeAxis.MONTHS];
        double[] timeOfUse = new double[TimeAxis.MONTHS];
        for (DemandCharge charge : tariff.demandCharges()) {
            double[] byMonth = charge.timeOfUse() ? timeOfUse : flat;
            byMonth[charge.month()] += charge.ratePerKw() * charge.peakKw(importKw);
        }
        return new Bill(
                Series.of(
                        TimeAxis.MONTHS,
                        month -> axis.inMonth(costPerHour, month).sum() * axis.hoursPerStep()),
                Series.of(flat),
                Series.of(timeOfUse),
                Series.constant(TimeAxis.MONTHS, tariff.fixedPerMonth()));
    }

    public Series demand() {
        return flatDemand.plus(timeOfUseDemand);
    }

    public Series byMonth() {
        return energy.plus(demand()).plus(fixed);
    }

    public double total() {
        return byMonth().sum();
    }

    /** Whether the utility would charge more than this bill, to reach its minimum. */
    public boolean isBelow(Tariff.Minimum minimum) {
        double cent = 0.01;
        return (minimum.perYear() > 0 && total() < minimum.perYear() - cent)
                || (minimum.perMonth() > 0 && byMonth().stream().anyMatch(month -> month < minimum.perMonth() - cent));
    }
}
