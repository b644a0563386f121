package dev.dervish.planning.report;

import dev.dervish.finance.CashFlow;
import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.finance.YearlyBill;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.result.Named;
import dev.dervish.study.result.Outputs;
import dev.dervish.technology.Operation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
            List<Line> investments,
            List<YearlyBill> fuels) {}

    record Fuel(double lifecycleFuelCostsAfterTax, double yearOneFuelCostBeforeTax, double yearOneFuelCostAfterTax) {}

    record Outage(
            double lifecycleOutageCost,
            @Named("lifecycle_MG_upgrade_and_fuel_cost") double lifecycleMicrogridCost,
            double lifecycleOutageFuelCost) {}

    record OffGrid(
            double lifecycleOffgridOtherCapitalCosts,
            double lifecycleOffgridOtherAnnualCostsAfterTax,
            Optional<Double> offgridMicrogridLcoeDollarsPerKwh) {}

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

    record Standby(
            double lifecycleChpStandbyCostAfterTax,
            double yearOneChpStandbyCostBeforeTax,
            double yearOneChpStandbyCostAfterTax) {}

    private FinancialReport() {}

    static void write(Priced plan, Priced usual, Outputs outputs, Messages messages) {
        Costs costs = costs(plan);
        Costs usualCosts = costs(usual);
        Economics economics = plan.site().economics();
        boolean thirdParty = economics.thirdParty().isPresent();
        CashFlow saving = thirdParty
                ? CashFlow.ofDeveloper(plan.dispatch().investments(), economics)
                : plan.cashFlow().minus(usual.cashFlow());
        if (!plan.site().resilience().outage().offGrid()) {
            outputs.add(SECTION, returns(plan, costs, usualCosts, saving, messages));
        }
        outputs.compare(SECTION, costs, usualCosts);
        outputs.add(SECTION, capital(plan, costs));
        outputs.add(SECTION, thirdParty ? developer(plan, saving) : new Developer(0, 0, 0, Series.EMPTY));
        outputs.compare(SECTION, bills(plan, true, Fuel::new), bills(usual, true, Fuel::new));
        outputs.compare(SECTION, outage(plan), outage(usual));
        outputs.add(SECTION, offGrid(plan));
        outputs.compare(SECTION, bills(plan, false, Standby::new), bills(usual, false, Standby::new));
    }

    private static Returns returns(Priced plan, Costs costs, Costs usualCosts, CashFlow saving, Messages messages) {
        Economics economics = plan.site().economics();
        boolean thirdParty = economics.thirdParty().isPresent();
        // Business as usual may have to buy its boiler or its chiller again.
        boolean invests = costs.initialCapitalCosts() > usualCosts.initialCapitalCosts();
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
        } else if (!invests && costs.initialCapitalCosts() > 0) {
            messages.note(
                    SECTION,
                    "the plan costs no more up front than business as usual, so payback and rate of return mean nothing");
        } else if (invests && paybackYears.isEmpty()) {
            messages.warn(
                    SECTION,
                    "the system does not pay back within the analysis; as in REopt, payback and rate of return then read 0");
        } else if (invests && rateOfReturn.isEmpty()) {
            messages.warn(SECTION, "rebates cover the whole purchase, so there is no rate of return and it reads 0");
        }
        return new Returns(
                usualCosts.lcc() - costs.lcc(),
                paybackYears.orElse(0.0),
                rateOfReturn.orElse(0.0),
                usualCosts.yearOneTotalOperatingCostBeforeTax() - costs.yearOneTotalOperatingCostBeforeTax(),
                usualCosts.yearOneTotalOperatingCostAfterTax() - costs.yearOneTotalOperatingCostAfterTax());
    }

    private interface BillFigures {
        Record of(double lifeCycleAfterTax, double yearOneBeforeTax, double yearOneAfterTax);
    }

    private static Record bills(Priced priced, boolean forFuel, BillFigures figures) {
        Economics economics = priced.site().economics();
        List<YearlyBill> bills = priced.dispatch().yearlyBills().stream()
                .filter(bill -> bill.forFuel() == forFuel)
                .toList();
        double yearOne = bills.stream().mapToDouble(YearlyBill::yearOneCost).sum();
        return figures.of(
                bills.stream().mapToDouble(bill -> bill.presentCost(economics)).sum(),
                yearOne,
                economics.afterTax(yearOne));
    }

    private static double presentCapital(Priced priced, Stream<Investment> parts) {
        return parts.mapToDouble(part -> part.forHost(priced.site().economics(), part::presentCapitalCost))
                .sum();
    }

    private static double upgrades(Priced priced) {
        return presentCapital(priced, priced.dispatch().islanding().upgrades().values().stream());
    }

    private static Outage outage(Priced priced) {
        double fuel = priced.outages().fuelCost();
        return new Outage(priced.outages().lostLoadCost(), upgrades(priced) + fuel, fuel);
    }

    private static OffGrid offGrid(Priced priced) {
        Economics economics = priced.site().economics();
        List<Investment> others = priced.dispatch().otherCosts();
        double discountedKwh = priced.site().axis().energyKwh(priced.tally().servedKw())
                * economics.ofOwner().presentWorth(0);
        return new OffGrid(
                presentCapital(priced, others.stream()),
                others.stream()
                        .mapToDouble(part -> part.forHost(economics, part::presentOmCost))
                        .sum(),
                priced.site().resilience().outage().offGrid() && discountedKwh > 0
                        ? Optional.of(priced.lifeCycleCost() / discountedKwh)
                        : Optional.empty());
    }

    private static Costs costs(Priced priced) {
        Economics economics = priced.site().economics();
        double yearOneOm = priced.sum(Investment::yearOneOmCost);
        double omAfterTax = priced.sumForOwners((part, owner) -> owner.afterTax(part.yearOneOmCost()));
        double bill = priced.bill().total();
        double otherBills = priced.dispatch().yearlyBills().stream()
                .mapToDouble(YearlyBill::yearOneCost)
                .sum();
        // As in REopt, the other yearly costs of a site off the grid stand apart from its upkeep.
        double other = priced.dispatch().otherCosts().stream()
                .mapToDouble(Investment::yearOneOmCost)
                .sum();
        Economics owners = economics.ofOwner();
        double otherWorth = other * owners.presentWorth(owners.omEscalation()) * economics.thirdPartyFactor();
        return new Costs(
                priced.lifeCycleCost(),
                priced.sum(Investment::capitalCost),
                priced.sumForOwners(Investment::costAfterIncentives),
                priced.sumForHost(Investment::presentCapitalCost),
                priced.sumForHost((part, owner) -> part.yearOneOmCost() * owner.presentWorth(owner.omEscalation()))
                        - otherWorth,
                priced.sumForHost(Investment::presentOmCost) - owners.afterTax(otherWorth),
                bill * economics.billWorth(),
                priced.sumForHost(Investment::presentProductionIncentive),
                yearOneOm - other,
                omAfterTax - owners.afterTax(other),
                yearOneOm + bill + otherBills,
                omAfterTax + economics.afterTax(bill + otherBills),
                priced.cashFlow().byYear(),
                priced.cashFlow().discounted(economics.discountRate()),
                priced.dispatch().investments().stream()
                        .filter(part -> part.item().quantity() > 0)
                        .map(FinancialReport::line)
                        .toList(),
                priced.dispatch().yearlyBills().stream()
                        .filter(each -> each.yearOneCost() != 0)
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
        double storage = presentCapital(
                plan,
                plan.dispatch().operations().stream()
                        .filter(Operation::stores)
                        .flatMap(operation -> operation.investments().stream()));
        double replacements = plan.sumForOwners(Investment::presentReplacementCost);
        double afterCash =
                plan.sum(part -> part.capitalCost() - part.cashIncentives() - part.taxCredit()) + replacements;
        return new Capital(
                costs.lifecycleCapitalCosts()
                        - storage
                        - upgrades(plan)
                        - offGrid(plan).lifecycleOffgridOtherCapitalCosts(),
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
