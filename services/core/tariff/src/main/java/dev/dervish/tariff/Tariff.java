package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A tariff laid out on a study's time axis.
 *
 * @param minimum the least that the utility bills; a plan that would fall below it is refused
 */
public record Tariff(
        TimeAxis axis,
        Series energyRatePerKwh,
        List<DemandCharge> demandCharges,
        double fixedPerMonth,
        Minimum minimum) {
    /** A floor under the bill, and the input that sets it. */
    public record Minimum(double perMonth, double perYear, String path) {
        public static final Minimum NONE = new Minimum(0, 0, "");
    }

    public Tariff {
        demandCharges = List.copyOf(demandCharges);
    }

    Tariff plusEnergy(Series ratePerKwh) {
        return new Tariff(axis, energyRatePerKwh.plus(ratePerKwh), demandCharges, fixedPerMonth, minimum);
    }

    /** Adds to each month's charge on its highest draw. */
    Tariff plusFlatDemand(Series ratePerKwByMonth) {
        List<DemandCharge> charges = new ArrayList<>(
                demandCharges.stream().filter(DemandCharge::timeOfUse).toList());
        Series rates = flatDemandRates().plus(ratePerKwByMonth);
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            BitSet steps = new BitSet();
            steps.set(axis.firstStep(month), axis.endStep(month));
            charges.add(new DemandCharge(month, false, rates.get(month), steps));
        }
        return new Tariff(axis, energyRatePerKwh, charges, fixedPerMonth, minimum);
    }

    public Series flatDemandRates() {
        return Series.of(
                TimeAxis.MONTHS,
                month -> demandCharges.stream()
                        .filter(charge -> charge.month() == month && !charge.timeOfUse())
                        .mapToDouble(DemandCharge::ratePerKw)
                        .sum());
    }

    /** The time-of-use demand rate in force at each step. */
    public Series timeOfUseDemandRates() {
        double[] rates = new double[axis.steps()];
        demandCharges.stream()
                .filter(DemandCharge::timeOfUse)
                .forEach(charge -> charge.steps().forEach(step -> rates[step] += charge.ratePerKw()));
        return Series.of(rates);
    }
}
