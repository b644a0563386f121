package dev.dervish.finance;

import dev.dervish.study.Series;

/**
 * Something bought in year 0 and kept up over the project.
 *
 * @param rebate untaxed cash in year 0, which leaves the tax basis whole
 * @param replacementCost a deductible cost in {@code replacementYear}, unless that is the project's last year or later
 */
public record Investment(
        double capitalCost,
        double rebate,
        TaxTreatment tax,
        double yearOneOmCost,
        double replacementCost,
        int replacementYear) {

    public static Investment upkeep(double yearOneOmCost) {
        return new Investment(0, 0, TaxTreatment.NONE, yearOneOmCost, 0, 0);
    }

    public Investment times(double units) {
        return new Investment(
                capitalCost * units,
                rebate * units,
                tax,
                yearOneOmCost * units,
                replacementCost * units,
                replacementYear);
    }

    public double taxCredit() {
        return capitalCost * tax.itcFraction();
    }

    /** The tax that depreciation saves, undiscounted. */
    public double depreciationSaving(Economics economics) {
        return tax.depreciation(capitalCost).sum() * economics.taxRate();
    }

    public double replacementDue(Economics economics) {
        return replacementYear < economics.years() ? replacementCost : 0;
    }

    public double presentReplacementCost(Economics economics) {
        return economics.discounted(economics.afterTax(replacementDue(economics)), replacementYear);
    }

    /** The purchase less its rebate and the present worth of its credit and depreciation. */
    public double costAfterIncentives(Economics economics) {
        Series deductions = tax.depreciation(capitalCost);
        double savings = economics.discounted(taxCredit(), 1);
        for (int index = 0; index < deductions.size(); index++) {
            savings += economics.discounted(deductions.get(index) * economics.taxRate(), index + 1);
        }
        return capitalCost - rebate - savings;
    }

    public double presentCapitalCost(Economics economics) {
        return costAfterIncentives(economics) + presentReplacementCost(economics);
    }

    /** Everything that it costs over the project, in today's money. */
    public double presentCost(Economics economics) {
        return presentCapitalCost(economics) + yearOneOmCost * economics.omWorth();
    }
}
