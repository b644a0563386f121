package dev.dervish.planning.report;

import dev.dervish.finance.CashFlow;
import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.result.Named;
import dev.dervish.study.result.Outputs;
import dev.dervish.technology.Operation;
import java.util.List;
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
            double lifecycleProductionIncentiveAfterTax,
            double yearOneOmCostsBeforeTax,
            double yearOneOmCostsAfterTax,
            double yearOneTotalOperatingCostBeforeTax,
            double yearOneTotalOperatingCostAfterTax,
            Series offtakerAnnualFreeCashflows,
            Series offtakerDiscountedAnnualFreeCashflows,
            List<Line> investments) {}

    /** One investment, with all that the pro forma needs of it. */
    record Line(
            String name,
            boolean existing,
            double quantity,
            String unit,
            double capitalCost,
            double stateAndUtilityIncentives,
            double rebate,
            double itcFraction,
            double macrsItcReduction,
            double macrsBonusFraction,
            Series macrsSchedule,
            double yearOneOmCost,
            double replacementCost,
            int replacementYear,
            double yearOneProductionIncentive,
            int productionIncentiveYears,
            double productionDeclineFraction) {}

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

    record Developer(
            double netPresentCost,
            double annualizedPaymentToThirdParty,
            double developerOmAndReplacementPresentCostAfterTax,
            Series developerAnnualFreeCashflows) {}

    /** Parts of REopt's cost that a study without fuel or outages does not have. */
    record Absent(
            double lifecycleFuelCostsAfterTax,
            double yearOneFuelCostBeforeTax,
            double yearOneFuelCostAfterTax,
            double lifecycleChpStandbyCostAfterTax,
            double lifecycleOutageCost,
            @Named("lifecycle_MG_upgrade_and_fuel_cost") double lifecycleMicrogridCost) {
        static final Absent NONE = new Absent(0, 0, 0, 0, 0, 0);
    }

    private FinancialReport() {}

    static void write(Priced plan, Priced usual, Outputs outputs, Messages messages) {
        Costs costs = costs(plan);
        Costs usualCosts = costs(usual);
        Economics economics = plan.site().economics();
        boolean thirdParty = economics.thirdParty().isPresent();
        CashFlow saving = thirdParty
                ? CashFlow.ofDeveloper(plan.dispatch().investments(), economics)
                : plan.cashFlow().minus(usual.cashFlow());
        Optional<Double> paybackYears = saving.paybackYears();
        // The payment is made to earn the owner's rate; a flow that changes sign twice has other roots.
        Optional<Double> rateOfReturn = thirdParty && costs.initialCapitalCosts() > 0
                ? Optional.of(economics.ofOwner().discountRate())
                : saving.internalRateOfReturn();
        if (thirdParty && CashFlow.payment(plan.dispatch().investments(), economics) < 0) {
            messages.warn(
                    SECTION,
                    "the third party's incentives exceed its costs, so the payment is negative: it pays the host");
        }
        if (costs.initialCapitalCosts() > 0 && thirdParty) {
            messages.note(
                    SECTION,
                    "as in REopt, payback and rate of return are the third party's; the life-cycle cost and NPV are the host's");
        } else if (costs.initialCapitalCosts() > 0 && paybackYears.isEmpty()) {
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
        outputs.add(SECTION, thirdParty ? developer(plan, saving) : new Developer(0, 0, 0, Series.EMPTY));
        outputs.compare(SECTION, Absent.NONE, Absent.NONE);
    }

    private static Costs costs(Priced priced) {
        Economics economics = priced.site().economics();
        double yearOneOm = priced.sum(Investment::yearOneOmCost);
        double omAfterTax = priced.sumForOwners((part, owner) -> owner.afterTax(part.yearOneOmCost()));
        double bill = priced.bill().total();
        return new Costs(
                priced.lifeCycleCost(),
                priced.sum(Investment::capitalCost),
                priced.sumForOwners(Investment::costAfterIncentives),
                priced.sumForHost(Investment::presentCapitalCost),
                priced.sumForHost((part, owner) -> part.yearOneOmCost() * owner.presentWorth(owner.omEscalation())),
                priced.sumForHost(Investment::presentOmCost),
                bill * economics.billWorth(),
                priced.sumForHost(Investment::presentProductionIncentive),
                yearOneOm,
                omAfterTax,
                yearOneOm + bill,
                omAfterTax + economics.afterTax(bill),
                priced.cashFlow().byYear(),
                priced.cashFlow().discounted(economics.discountRate()),
                priced.dispatch().investments().stream()
                        .filter(part -> part.item().quantity() > 0)
                        .map(FinancialReport::line)
                        .toList());
    }

    private static Line line(Investment part) {
        Investment.Item item = part.item();
        Subsidy subsidy = part.subsidy();
        TaxTreatment tax = part.tax();
        return new Line(
                item.name(),
                item.existing(),
                item.quantity(),
                item.unit(),
                part.capitalCost(),
                subsidy.stateAndUtility(),
                subsidy.rebate(),
                tax.itcFraction(),
                tax.itcReduction(),
                tax.bonusFraction(),
                tax.schedule(),
                part.yearOneOmCost(),
                part.replacementCost(),
                part.replacementYear(),
                subsidy.yearOneProduction(),
                subsidy.productionYears(),
                subsidy.productionDecline());
    }

    private static Capital capital(Priced plan, Costs costs) {
        Economics economics = plan.site().economics();
        double storage = plan.dispatch().operations().stream()
                .filter(Operation::stores)
                .flatMap(operation -> operation.investments().stream())
                .mapToDouble(part -> part.forHost(economics, part::presentCapitalCost))
                .sum();
        double replacements = plan.sumForOwners(Investment::presentReplacementCost);
        double afterCash =
                plan.sum(part -> part.capitalCost() - part.cashIncentives() - part.taxCredit()) + replacements;
        return new Capital(
                costs.lifecycleCapitalCosts() - storage,
                storage,
                costs.lifecycleCapitalCosts() + costs.lifecycleOmCostsAfterTax(),
                // REopt's figure is before tax, whatever its name says.
                plan.sum(part -> part.replacementDue(economics)),
                replacements,
                plan.sumForHost(Investment::presentReplacementCost) + costs.lifecycleOmCostsAfterTax(),
                afterCash,
                afterCash - plan.sumForOwners(Investment::depreciationSaving));
    }

    private static Developer developer(Priced plan, CashFlow flow) {
        Economics economics = plan.site().economics();
        List<Investment> investments = plan.dispatch().investments();
        return new Developer(
                -CashFlow.ofProject(investments, economics)
                        .presentValue(economics.ofOwner().discountRate()),
                CashFlow.payment(investments, economics),
                plan.sumForOwners((part, owner) ->
                        part.item().existing() ? 0 : part.presentOmCost(owner) + part.presentReplacementCost(owner)),
                flow.byYear());
    }
}
