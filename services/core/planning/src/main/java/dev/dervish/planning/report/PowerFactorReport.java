package dev.dervish.planning.report;

import dev.dervish.study.Series;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.Meter;
import dev.dervish.tariff.TariffInputs;

/** The power factor at the meter, and what it costs. */
final class PowerFactorReport {
    /** Of the peak load: a little more than what a plan rounds to zero. */
    private static final double ROUNDING = 3e-6;

    record AtMeter(Series powerFactorSeries, Series reactivePowerSeriesKvar, double lowestPowerFactor) {}

    /** All that the bill would be lower by, were there no reactive power. */
    record Cost(double yearOnePowerFactorCostBeforeTax) {}

    /** What the same dispatch would pay more, were the inverter to give no reactive power. */
    record Avoided(double yearOnePowerFactorPenaltyAvoidedBeforeTax) {}

    private PowerFactorReport() {}

    static void write(Priced plan, Priced usual, Outputs outputs) {
        Series loadKvar = plan.site().meteredKvar();
        if (loadKvar.stream().anyMatch(kvar -> kvar != 0)) {
            outputs.compare(UtilityInputs.SECTION.name(), atMeter(plan), atMeter(usual));
            outputs.compare(TariffInputs.SECTION.name(), cost(plan), cost(usual));
            outputs.add(TariffInputs.SECTION.name(), new Avoided(avoided(plan)));
        }
    }

    static double avoided(Priced plan) {
        return billWith(plan, plan.site().meteredKvar()) - plan.bill().total();
    }

    private static AtMeter atMeter(Priced priced) {
        Meter meter = priced.tally().meter();
        Series factors = meter.powerFactors(ROUNDING * priced.site().scaleKw());
        return new AtMeter(factors, meter.reactiveKvar(), factors.stream().min().orElseThrow());
    }

    private static Cost cost(Priced priced) {
        return new Cost(priced.bill().total()
                - billWith(priced, Series.constant(priced.site().axis().steps(), 0)));
    }

    private static double billWith(Priced priced, Series kvar) {
        Meter meter = priced.tally().meter();
        return Bill.of(priced.site().tariff(), new Meter(meter.importKw(), meter.demandKw(), kvar, meter.exports()))
                .total();
    }
}
