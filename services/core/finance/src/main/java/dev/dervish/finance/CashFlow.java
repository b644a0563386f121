package dev.dervish.finance;

import dev.dervish.study.Series;
import java.util.List;
import java.util.Optional;

/** Money after tax in each year from 0; costs are negative. */
public record CashFlow(Series byYear) {
    private static final int BISECTIONS = 100;
    private static final double HIGHEST_RATE = 1e4;

    /** Lays out year by year what the present-worth factors sum, so that each checks the other. */
    public static CashFlow of(List<Investment> investments, double yearOneBill, Economics economics) {
        int last = economics.years();
        double kept = 1 - economics.taxRate();
        double[] cash = new double[last + 1];
        double yearOneOm = 0;
        for (Investment investment : investments) {
            cash[0] += investment.rebate() - investment.capitalCost();
            cash[1] += investment.taxCredit();
            yearOneOm += investment.yearOneOmCost();
            if (investment.replacementYear() < last) {
                cash[investment.replacementYear()] -= investment.replacementCost() * kept;
            }
            Series deductions = investment.tax().depreciation(investment.capitalCost());
            for (int year = 1; year <= deductions.size(); year++) {
                // Deductions that outlast a short project are brought back into its last year.
                int booked = Math.min(year, last);
                cash[booked] += economics.discounted(deductions.get(year - 1) * economics.taxRate(), year - booked);
            }
        }
        for (int year = 1; year <= last; year++) {
            cash[year] -= kept * yearOneBill * Math.pow(1 + economics.electricityEscalation(), year);
            cash[year] -= kept * yearOneOm * Math.pow(1 + economics.omEscalation(), year);
        }
        return new CashFlow(Series.of(cash));
    }

    public CashFlow minus(CashFlow other) {
        return new CashFlow(byYear.minus(other.byYear));
    }

    public Series discounted(double rate) {
        return Series.of(byYear.size(), year -> byYear.get(year) / Math.pow(1 + rate, year));
    }

    public double presentValue(double rate) {
        return discounted(rate).sum();
    }

    /** The time for which the running total is negative, if it ends above zero. A dip at a replacement counts too. */
    public Optional<Double> paybackYears() {
        double total = byYear.get(0);
        double years = 0;
        for (int year = 1; year < byYear.size(); year++) {
            double before = total;
            total += byYear.get(year);
            if (total < 0) {
                years++;
            } else if (before < 0) {
                years -= before / byYear.get(year);
            }
        }
        return total < 0 ? Optional.empty() : Optional.of(years);
    }

    /** The discount rate at which the flow is worth nothing, if there is a positive one. */
    public Optional<Double> internalRateOfReturn() {
        double low = 0;
        double high = 0.125;
        while (high < HIGHEST_RATE && presentValue(high) > 0) {
            low = high;
            high *= 2;
        }
        if (presentValue(low) <= 0 || presentValue(high) > 0) {
            return Optional.empty();
        }
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (presentValue(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(low);
    }
}
