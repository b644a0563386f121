package dev.dervish.finance;

import dev.dervish.study.Series;
import java.util.List;
import java.util.Optional;

/** Money after tax in each year from 0; costs are negative. */
public record CashFlow(Series byYear) {
    private static final int BISECTIONS = 100;
    private static final double HIGHEST_RATE = 1e4;

    /** The host's flow. It lays out year by year what the present-worth factors sum, so that each checks the other. */
    public static CashFlow of(List<Investment> investments, double yearOneBill, Economics economics) {
        if (economics.thirdParty().isEmpty()) {
            return owning(investments, yearOneBill, economics);
        }
        return owning(those(investments, true), yearOneBill, economics)
                .plusEachYear(-economics.afterTax(payment(investments, economics)));
    }

    /** What the host pays a third party each year, before tax. */
    public static double payment(List<Investment> investments, Economics economics) {
        Economics owner = economics.ofOwner();
        return -ofProject(investments, economics).presentValue(owner.discountRate()) / owner.levelWorth();
    }

    /** The third party's flow, with those payments. */
    public static CashFlow ofDeveloper(List<Investment> investments, Economics economics) {
        return ofProject(investments, economics)
                .plusEachYear(economics.ofOwner().afterTax(payment(investments, economics)));
    }

    /** The flow of what is new, for its owner, with no bill and no payments. */
    public static CashFlow ofProject(List<Investment> investments, Economics economics) {
        return owning(those(investments, false), 0, economics.ofOwner());
    }

    private static List<Investment> those(List<Investment> investments, boolean existing) {
        return investments.stream()
                .filter(part -> part.item().existing() == existing)
                .toList();
    }

    private CashFlow plusEachYear(double amount) {
        return new CashFlow(Series.of(byYear.size(), year -> byYear.get(year) + (year == 0 ? 0 : amount)));
    }

    private static CashFlow owning(List<Investment> investments, double yearOneBill, Economics economics) {
        int last = economics.years();
        double kept = 1 - economics.taxRate();
        double[] cash = new double[last + 1];
        double yearOneOm = 0;
        for (Investment investment : investments) {
            cash[0] += investment.cashIncentives() - investment.capitalCost();
            cash[1] += investment.taxCredit();
            yearOneOm += investment.yearOneOmCost();
            if (investment.replacementYear() < last) {
                cash[investment.replacementYear()] -= investment.replacementCost() * kept;
            }
            for (int year = 1; year <= last; year++) {
                cash[year] += kept * investment.subsidy().production(year);
            }
            Series deductions = investment.depreciation();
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

    /** With the host's other bills paid too. */
    public CashFlow paying(List<YearlyBill> bills, Economics economics) {
        return new CashFlow(Series.of(
                byYear.size(),
                year -> byYear.get(year)
                        - bills.stream()
                                .mapToDouble(bill -> year == 0
                                        ? 0
                                        : economics.afterTax(
                                                bill.yearOneCost() * Math.pow(1 + bill.escalation(), year)))
                                .sum()));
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
