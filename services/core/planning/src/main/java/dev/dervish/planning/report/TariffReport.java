package dev.dervish.planning.report;

import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.result.Named;
import dev.dervish.study.result.Outputs;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.Tariff;
import dev.dervish.tariff.TariffInputs;

/** The result's {@code ElectricTariff} section. */
final class TariffReport {
    private static final String SECTION = TariffInputs.SECTION.name();

    record Charges(
            double yearOneBillBeforeTax,
            double yearOneBillAfterTax,
            double yearOneEnergyCostBeforeTax,
            double yearOneDemandCostBeforeTax,
            double yearOneFixedCostBeforeTax,
            double lifecycleEnergyCostAfterTax,
            double lifecycleDemandCostAfterTax,
            double lifecycleFixedCostAfterTax,
            Series monthlyEnergyCostSeriesBeforeTax,
            Series monthlyDemandCostSeriesBeforeTax,
            Series monthlyFacilityDemandCostSeriesBeforeTax,
            Series monthlyTouDemandCostSeriesBeforeTax,
            Series monthlyFixedCostSeriesBeforeTax,
            Tiers energyCostSeriesBeforeTax) {}

    /** Charges and credits that a study is refused for having. */
    record Absent(
            double yearOneMinChargeAdderBeforeTax,
            double lifecycleMinChargeAdderAfterTax,
            double yearOneExportBenefitBeforeTax,
            double yearOneExportBenefitAfterTax,
            double lifecycleExportBenefitAfterTax,
            double yearOneCoincidentPeakCostBeforeTax,
            double lifecycleCoincidentPeakCostAfterTax) {
        static final Absent NONE = new Absent(0, 0, 0, 0, 0, 0, 0);
    }

    record Rates(
            Tiers energyRateSeries,
            Series energyRateAverageSeries,
            Tiers facilityDemandMonthlyRateSeries,
            Tiers touDemandRateSeries,
            Series demandRateAverageSeries) {}

    record Tiers(@Named("Tier_1") Series first) {}

    private TariffReport() {}

    static void write(Priced plan, Priced usual, Outputs outputs) {
        outputs.compare(SECTION, charges(plan), charges(usual));
        outputs.compare(SECTION, Absent.NONE, Absent.NONE);
        Tariff tariff = plan.site().tariff();
        Series periodRates = tariff.timeOfUseDemandRates();
        outputs.add(
                SECTION,
                new Rates(
                        new Tiers(tariff.energyRatePerKwh()),
                        tariff.energyRatePerKwh(),
                        new Tiers(tariff.flatDemandRates()),
                        new Tiers(periodRates),
                        periodRates));
    }

    private static Charges charges(Priced priced) {
        Bill bill = priced.bill();
        Site site = priced.site();
        double worth = site.economics().billWorth();
        return new Charges(
                bill.total(),
                site.economics().afterTax(bill.total()),
                bill.energy().sum(),
                bill.demand().sum(),
                bill.fixed().sum(),
                bill.energy().sum() * worth,
                bill.demand().sum() * worth,
                bill.fixed().sum() * worth,
                bill.energy(),
                bill.demand(),
                bill.flatDemand(),
                bill.timeOfUseDemand(),
                bill.fixed(),
                new Tiers(priced.dispatch()
                        .importKw()
                        .times(site.tariff().energyRatePerKwh())
                        .times(site.axis().hoursPerStep())));
    }
}
