package dev.dervish.finance;

import dev.dervish.study.Series;
import java.util.function.ToDoubleFunction;

/**
 * Something bought in year 0, or already there, and kept up over the project. Its methods count in the terms of the
 * economics that they are given, but for {@link #presentCost}.
 *
 * @param replacementCost a deductible cost in {@code replacementYear}, unless that is the project's last year or later
 */
public record Investment(
        Item item,
        double capitalCost,
        Subsidy subsidy,
        TaxTreatment tax,
        double yearOneOmCost,
        double replacementCost,
        int replacementYear) {
    /** What it is. That which exists stays the host's, whoever owns the project. */
    public record Item(String name, double quantity, String unit, boolean existing) {}

    public static Investment existing(String name, double sizeKw, double yearOneOmCost, Subsidy subsidy) {
        return new Investment(new Item(name, sizeKw, "kW", true), 0, subsidy, TaxTreatment.NONE, yearOneOmCost, 0, 0);
    }

    /** A purchase with upkeep, and no incentive but its tax treatment. */
    public static Investment plain(Item item, double capitalCost, TaxTreatment tax, double yearOneOmCost) {
        return new Investment(item, capitalCost, Subsidy.rebate(0), tax, yearOneOmCost, 0, 0);
    }

    /** The upkeep that goes by what something makes, which is no size. */
    public static Investment running(String name, boolean existing, double yearOneOmCost, Subsidy subsidy) {
        return new Investment(
                new Item(name + " running", yearOneOmCost + subsidy.yearOneProduction() > 0 ? 1 : 0, "", existing),
                0,
                subsidy,
                TaxTreatment.NONE,
                yearOneOmCost,
                0,
                0);
    }

    public Investment with(Subsidy other) {
        return new Investment(item, capitalCost, other, tax, yearOneOmCost, replacementCost, replacementYear);
    }

    public Investment times(double units) {
        return new Investment(
                new Item(item.name(), item.quantity() * units, item.unit(), item.existing()),
                capitalCost * units,
                subsidy.times(units),
                tax,
                yearOneOmCost * units,
                replacementCost * units,
                replacementYear);
    }

    /** The cash that incentives bring in year 0. */
    public double cashIncentives() {
        return subsidy.stateAndUtility() + subsidy.rebate();
    }

    public double taxCredit() {
        return basis() * tax.itcFraction();
    }

    private double basis() {
        return capitalCost - subsidy.stateAndUtility();
    }

    /** The deduction in each year from the first. */
    Series depreciation() {
        return tax.depreciation(basis());
    }

    /** The tax that depreciation saves, undiscounted. */
    public double depreciationSaving(Economics economics) {
        return depreciation().sum() * economics.taxRate();
    }

    public double replacementDue(Economics economics) {
        return replacementYear < economics.years() ? replacementCost : 0;
    }

    public double presentReplacementCost(Economics economics) {
        return economics.discounted(economics.afterTax(replacementDue(economics)), replacementYear);
    }

    /** The purchase less its cash incentives and the present worth of its credit and depreciation. */
    public double costAfterIncentives(Economics economics) {
        Series deductions = depreciation();
        double savings = economics.discounted(taxCredit(), 1);
        for (int index = 0; index < deductions.size(); index++) {
            savings += economics.discounted(deductions.get(index) * economics.taxRate(), index + 1);
        }
        return capitalCost - cashIncentives() - savings;
    }

    public double presentCapitalCost(Economics economics) {
        return costAfterIncentives(economics) + presentReplacementCost(economics);
    }

    public double presentOmCost(Economics economics) {
        return yearOneOmCost * economics.omWorth();
    }

    public double presentProductionIncentive(Economics economics) {
        double worth = 0;
        for (int year = 1; year <= economics.years(); year++) {
            worth += economics.discounted(subsidy.production(year), year);
        }
        return economics.afterTax(worth);
    }

    /** Everything that it costs its owner over the project, in today's money. */
    public double ownersCost(Economics owner) {
        return presentCapitalCost(owner) + presentOmCost(owner) - presentProductionIncentive(owner);
    }

    /** What that comes to for the host, who pays a third party's costs back. */
    public double presentCost(Economics host) {
        return forHost(host, this::ownersCost);
    }

    /** A present worth in the owner's terms, as the host bears it. */
    public double forHost(Economics host, ToDoubleFunction<Economics> worth) {
        return worth.applyAsDouble(owner(host)) * (item.existing() ? 1 : host.thirdPartyFactor());
    }

    public Economics owner(Economics host) {
        return item.existing() ? host : host.ofOwner();
    }
}
