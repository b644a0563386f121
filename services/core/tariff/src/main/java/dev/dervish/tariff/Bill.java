package dev.dervish.tariff;

import dev.dervish.study.Series;
import java.util.List;

/**
 * What a year at the meter costs. Each series has twelve months, unless it says otherwise.
 *
 * @param energyByTier for each tier, the cost of each step
 * @param minimumAdder what lifts the bill to its minimums; that of the year is in December
 * @param billedDemand the flat demand after any ratchet, in kW or kVA
 */
public record Bill(
        List<Series> energyByTier,
        Series energy,
        Series flatDemand,
        Series timeOfUseDemand,
        Series coincidentPeak,
        Series reactivePower,
        Series fixed,
        Series minimumAdder,
        Series exportCredit,
        Series billedDemand) {
    public static Bill of(Tariff tariff, Meter meter) {
        return new Billing(tariff, meter).bill();
    }

    public Series demand() {
        return flatDemand.plus(timeOfUseDemand);
    }

    /** Before export credits, as in REopt's bill. */
    public Series charges() {
        return energy.plus(demand())
                .plus(coincidentPeak)
                .plus(reactivePower)
                .plus(fixed)
                .plus(minimumAdder);
    }

    public Series byMonth() {
        return charges().minus(exportCredit);
    }

    /** After export credits. */
    public double total() {
        return byMonth().sum();
    }
}
