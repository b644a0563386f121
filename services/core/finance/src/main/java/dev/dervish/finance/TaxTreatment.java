package dev.dervish.finance;

import dev.dervish.study.Series;

/**
 * The credit and the depreciation that a purchase earns.
 *
 * @param schedule the share of the basis, after the bonus, that is depreciated in each year from the first
 * @param itcReduction the share of the credit that comes off the depreciable basis
 */
public record TaxTreatment(double itcFraction, Series schedule, double bonusFraction, double itcReduction) {
    public static final TaxTreatment NONE = new TaxTreatment(0, Series.EMPTY, 0, 0);

    /** The deduction in each year from the first. */
    Series depreciation(double capitalCost) {
        double basis = capitalCost * (1 - itcReduction * itcFraction);
        return Series.of(Math.max(1, schedule.size()), index -> {
            double scheduled = index < schedule.size() ? (1 - bonusFraction) * schedule.get(index) : 0;
            return basis * (scheduled + (index == 0 ? bonusFraction : 0));
        });
    }
}
