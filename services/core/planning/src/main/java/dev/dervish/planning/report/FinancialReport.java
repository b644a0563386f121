package dev.dervish.planning.report;

import dev.dervish.finance.CashFlow;
import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.finance.Investment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.result.Named;
import dev.dervish.study.result.Outputs;
import dev.dervish.technology.Operation;
import java.util.Optional;

/** The result's {@code Financial} section. */
final class FinancialReport {
    private static final String SECTION = FinancialInputs.SECTION.name();

    record Costs(
            double lcc,
            double initialCapitalCosts,
            double initialCapitalCostsAfterIncentives,
            double lifecycleCapitalCosts,
            double lifecycleOmCostsBeforeTax,
            double lifecycleOmCostsAfterTax,
            double lifecycleElecbillAfterTax,
            double yearOneOmCostsBeforeTax,
            double yearOneOmCostsAfterTax,
            double yearOneTotalOperatingCostBeforeTax,
            double yearOneTotalOperatingCostAfterTax,
            Series offtakerAnnualFreeCashflows,
            Series offtakerDiscountedAnnualFreeCashflows) {}

    record Returns(
            double npv,
            double simplePaybackYears,
            double internalRateOfReturn,
            double yearOneTotalOperatingCostSavingsBeforeTax,
            double yearOneTotalOperatingCostSavingsAfterTax) {}

    record Capital(
            double lifecycleGenerationTechCapitalCosts,
            double lifecycleStorageCapitalCosts,
            double lifecycleCapitalCostsPlusOmAfterTax,
            double replacementsFutureCostAfterTax,
            double replacementsPresentCostAfterTax,
            double omAndReplacementPresentCostAfterTax,
            double capitalCostsAfterNonDiscountedIncentivesWithoutMacrs,
            double capitalCostsAfterNonDiscountedIncentives) {}

    /** Parts of REopt's cost that a study without fuel, outages or production incentives does not have. */
    record Absent(
            double lifecycleFuelCostsAfterTax,
            double yearOneFuelCostBeforeTax,
            double yearOneFuelCostAfterTax,
            double lifecycleChpStandbyCostAfterTax,
            double lifecycleProductionIncentiveAfterTax,
            double lifecycleOutageCost,
            @Named("lifecycle_MG_upgrade_and_fuel_cost") double lifecycleMicrogridCost) {
        static final Absent NONE = new Absent(0, 0, 0, 0, 0, 0, 0);
    }

    private FinancialReport() {}

    static void write(Priced plan, Priced usual, Outputs outputs, Messages messages) {
        Costs costs = costs(plan);
        Costs usualCosts = costs(usual);
        CashFlow saving = plan.cashFlow().minus(usual.cashFlow());
        Optional<Double> paybackYears = saving.paybackYears();
        Optional<Double> rateOfReturn = saving.internalRateOfReturn();
        if (costs.initialCapitalCosts() > 0 && paybackYears.isEmpty()) {
            messages.warn(
                    SECTION,
                    "the system does not pay back within the analysis; as in REopt, payback and rate of return then read 0");
        } else if (costs.initialCapitalCosts() > 0 && rateOfReturn.isEmpty()) {
            messages.warn(SECTION, "rebates cover the whole purchase, so there is no rate of return and it reads 0");
        }
        outputs.add(
                SECTION,
                new Returns(
                        usualCosts.lcc() - costs.lcc(),
                        paybackYears.orElse(0.0),
                        rateOfReturn.orElse(0.0),
                        usualCosts.yearOneTotalOperatingCostBeforeTax() - costs.yearOneTotalOperatingCostBeforeTax(),
                        usualCosts.yearOneTotalOperatingCostAfterTax() - costs.yearOneTotalOperatingCostAfterTax()));
        outputs.compare(SECTION, costs, usualCosts);
        outputs.add(SECTION, capital(plan, costs));
        outputs.compare(SECTION, Absent.NONE, Absent.NONE);
    }

    private static Costs costs(Priced priced) {
        Economics economics = priced.site().economics();
        double yearOneOm = priced.sum(Investment::yearOneOmCost);
        double operating = yearOneOm + priced.bill().total();
        return new Costs(
                priced.lifeCycleCost(),
                priced.sum(Investment::capitalCost),
                priced.sum(part -> part.costAfterIncentives(economics)),
                priced.sum(part -> part.presentCapitalCost(economics)),
                yearOneOm * economics.presentWorth(economics.omEscalation()),
                yearOneOm * economics.omWorth(),
                priced.bill().total() * economics.billWorth(),
                yearOneOm,
                economics.afterTax(yearOneOm),
                operating,
                economics.afterTax(operating),
                priced.cashFlow().byYear(),
                priced.cashFlow().discounted(economics.discountRate()));
    }

    private static Capital capital(Priced plan, Costs costs) {
        Economics economics = plan.site().economics();
        double storage = plan.dispatch().operations().stream()
                .filter(Operation::stores)
                .flatMap(operation -> operation.investments().stream())
                .mapToDouble(part -> part.presentCapitalCost(economics))
                .sum();
        double replacements = plan.sum(part -> part.presentReplacementCost(economics));
        double afterCash = plan.sum(part -> part.capitalCost() - part.rebate() - part.taxCredit()) + replacements;
        return new Capital(
                costs.lifecycleCapitalCosts() - storage,
                storage,
                costs.lifecycleCapitalCosts() + costs.lifecycleOmCostsAfterTax(),
                // REopt's figure is before tax, whatever its name says.
                plan.sum(part -> part.replacementDue(economics)),
                replacements,
                replacements + costs.lifecycleOmCostsAfterTax(),
                afterCash,
                afterCash - plan.sum(part -> part.depreciationSaving(economics)));
    }
}
