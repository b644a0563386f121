package dev.dervish.finance;

import dev.dervish.study.Series;
import java.util.Optional;

/** The host's rates, which turn yearly amounts into present worth. As in REopt, growth already applies in the first year. */
public record Economics(
        int years,
        double discountRate,
        double taxRate,
        double electricityEscalation,
        double omEscalation,
        Series macrsFiveYear,
        Series macrsSevenYear,
        Optional<ThirdParty> thirdParty) {
    /** A developer who owns the project, and charges the host the level payment that just earns its discount rate. */
    public record ThirdParty(double discountRate, double taxRate) {}

    /** The rates of whoever owns the project. */
    public Economics ofOwner() {
        return thirdParty
                .map(owner -> new Economics(
                        years,
                        owner.discountRate(),
                        owner.taxRate(),
                        electricityEscalation,
                        omEscalation,
                        macrsFiveYear,
                        macrsSevenYear,
                        Optional.empty()))
                .orElse(this);
    }

    /** What a dollar of the owner's present cost costs the host. */
    public double thirdPartyFactor() {
        return levelWorth() / ofOwner().levelWorth();
    }

    /** What a dollar in every year is worth today, after tax. */
    double levelWorth() {
        return afterTax(presentWorth(0));
    }

    /** The sum of {@code ratio} to the powers 1 to {@link #years}. */
    public double geometricSum(double ratio) {
        double sum = 0;
        for (int year = 0; year < years; year++) {
            sum = (sum + 1) * ratio;
        }
        return sum;
    }

    /** What a dollar a year, growing at a rate, is worth today before tax. */
    public double presentWorth(double growth) {
        return geometricSum((1 + growth) / (1 + discountRate));
    }

    /** What a dollar on the first year's bill costs over the project, after tax. */
    public double billWorth() {
        return afterTax(presentWorth(electricityEscalation));
    }

    /** What a dollar of the first year's upkeep costs over the project, after tax. */
    public double omWorth() {
        return afterTax(presentWorth(omEscalation));
    }

    public double afterTax(double deductible) {
        return deductible * (1 - taxRate);
    }

    public double discounted(double amount, int year) {
        return amount / Math.pow(1 + discountRate, year);
    }

    /** The steady share of first-year output that is worth as much as an output that fades from the second year. */
    public double levelization(double yearlyDegradation) {
        return fadingWorth(electricityEscalation, yearlyDegradation) / fadingWorth(electricityEscalation, 0);
    }

    /** As {@link #presentWorth}, for an amount that also fades from the second year. */
    public double fadingWorth(double growth, double yearlyDegradation) {
        double worth = 0;
        for (int year = 1; year <= years; year++) {
            worth += discounted(Math.pow(1 + growth, year) * Math.pow(1 - yearlyDegradation, year - 1), year);
        }
        return worth;
    }
}
