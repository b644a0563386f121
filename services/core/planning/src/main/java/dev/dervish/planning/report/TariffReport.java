package dev.dervish.planning.report;

import dev.dervish.finance.Economics;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.result.Outputs;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.DemandCharge;
import dev.dervish.tariff.Tariff;
import dev.dervish.tariff.TariffInputs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The result's {@code ElectricTariff} section. */
final class TariffReport {
    private static final String SECTION = TariffInputs.SECTION.name();

    record YearOne(
            double yearOneBillBeforeTax,
            double yearOneBillAfterTax,
            double yearOneEnergyCostBeforeTax,
            double yearOneDemandCostBeforeTax,
            double yearOneCoincidentPeakCostBeforeTax,
            double yearOneReactivePowerCostBeforeTax,
            double yearOneFixedCostBeforeTax,
            double yearOneMinChargeAdderBeforeTax,
            double yearOneExportBenefitBeforeTax,
            double yearOneExportBenefitAfterTax) {}

    record LifeCycle(
            double lifecycleEnergyCostAfterTax,
            double lifecycleDemandCostAfterTax,
            double lifecycleCoincidentPeakCostAfterTax,
            double lifecycleReactivePowerCostAfterTax,
            double lifecycleFixedCostAfterTax,
            double lifecycleMinChargeAdderAfterTax,
            double lifecycleExportBenefitAfterTax) {}

    record Monthly(
            Series monthlyEnergyCostSeriesBeforeTax,
            Series monthlyDemandCostSeriesBeforeTax,
            Series monthlyFacilityDemandCostSeriesBeforeTax,
            Series monthlyTouDemandCostSeriesBeforeTax,
            Series monthlyCoincidentPeakCostSeriesBeforeTax,
            Series monthlyReactivePowerCostSeriesBeforeTax,
            Series monthlyFixedCostSeriesBeforeTax,
            Series monthlyMinChargeAdderSeriesBeforeTax,
            Series monthlyExportBenefitSeriesBeforeTax,
            Series monthlyBilledDemandSeries,
            Map<String, Series> energyCostSeriesBeforeTax) {}

    record Rates(
            Map<String, Series> energyRateSeries,
            Series energyRateAverageSeries,
            Map<String, Series> facilityDemandMonthlyRateSeries,
            Map<String, Series> touDemandRateSeries,
            Series demandRateAverageSeries) {}

    /** Under each kind's name. As in REopt, what exports earn is a negative cost here. */
    record Sales(
            Series exportRateSeries,
            Series electricToGridSeriesKw,
            Series monthlyExportSeriesKwh,
            Series monthlyExportCostBenefitBeforeTax) {}

    private TariffReport() {}

    static void write(Priced plan, Priced usual, boolean withSales, Outputs outputs) {
        outputs.compare(SECTION, yearOne(plan), yearOne(usual));
        outputs.compare(SECTION, lifeCycle(plan), lifeCycle(usual));
        outputs.compare(SECTION, monthly(plan.bill()), monthly(usual.bill()));
        outputs.add(SECTION, rates(plan.site().tariff()));
        TimeAxis axis = plan.site().axis();
        if (withSales) {
            plan.site().exportRatesPerKwh().forEach((kind, rates) -> {
                Series soldKw = plan.tally().power().exports().kw(kind);
                outputs.add(
                        SECTION,
                        kind.word() + "_",
                        new Sales(
                                rates.times(-1),
                                soldKw,
                                axis.monthlyKwh(soldKw),
                                axis.monthlyKwh(soldKw.times(rates)).times(-1)),
                        "");
            });
        }
    }

    private static YearOne yearOne(Priced priced) {
        Bill bill = priced.bill();
        Economics economics = priced.site().economics();
        return new YearOne(
                bill.charges().sum(),
                economics.afterTax(bill.charges().sum()),
                bill.energy().sum(),
                bill.demand().sum(),
                bill.coincidentPeak().sum(),
                bill.reactivePower().sum(),
                bill.fixed().sum(),
                bill.minimumAdder().sum(),
                bill.exportCredit().sum(),
                economics.afterTax(bill.exportCredit().sum()));
    }

    private static LifeCycle lifeCycle(Priced priced) {
        Bill bill = priced.bill();
        double worth = priced.site().economics().billWorth();
        return new LifeCycle(
                bill.energy().sum() * worth,
                bill.demand().sum() * worth,
                bill.coincidentPeak().sum() * worth,
                bill.reactivePower().sum() * worth,
                bill.fixed().sum() * worth,
                bill.minimumAdder().sum() * worth,
                bill.exportCredit().sum() * worth);
    }

    private static Monthly monthly(Bill bill) {
        return new Monthly(
                bill.energy(),
                bill.demand(),
                bill.flatDemand(),
                bill.timeOfUseDemand(),
                bill.coincidentPeak(),
                bill.reactivePower(),
                bill.fixed(),
                bill.minimumAdder(),
                bill.exportCredit(),
                bill.billedDemand(),
                byTier(bill.energyByTier().size(), bill.energyByTier()::get));
    }

    private static Rates rates(Tariff tariff) {
        List<DemandCharge> flat = tariff.demand().flat();
        List<DemandCharge> timeOfUse = tariff.demand().timed().stream()
                .filter(charge -> charge.scope() == DemandCharge.Scope.TIME_OF_USE)
                .toList();
        Map<String, Series> energy = byTier(tariff.energyTiers(), tariff::energyRatePerKwh);
        Map<String, Series> periods = byTier(mostTiers(timeOfUse), tier -> {
            double[] rates = new double[tariff.axis().steps()];
            timeOfUse.forEach(charge -> charge.steps().stream()
                    .forEach(step -> rates[step] = charge.tiers().rate(tier)));
            return Series.of(rates);
        });
        return new Rates(
                energy,
                mean(energy),
                byTier(
                        mostTiers(flat),
                        tier -> Series.of(
                                TimeAxis.MONTHS,
                                month -> flat.get(month).tiers().rate(tier))),
                periods,
                mean(periods));
    }

    private static int mostTiers(List<DemandCharge> charges) {
        return charges.stream().mapToInt(charge -> charge.tiers().size()).max().orElse(1);
    }

    private static Map<String, Series> byTier(int tiers, IntFunction<Series> series) {
        Map<String, Series> named = new LinkedHashMap<>();
        IntStream.range(0, tiers).forEach(tier -> named.put("Tier_" + (tier + 1), series.apply(tier)));
        return named;
    }

    private static Series mean(Map<String, Series> tiers) {
        return tiers.values().stream().reduce(Series::plus).orElseThrow().times(1.0 / tiers.size());
    }
}
