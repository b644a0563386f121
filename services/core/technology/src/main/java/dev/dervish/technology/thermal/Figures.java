package dev.dervish.technology.thermal;

import dev.dervish.finance.Economics;
import dev.dervish.finance.YearlyBill;
import dev.dervish.study.Series;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.ThermalFlows;

/** Outputs that several technologies have, under REopt's names. */
public final class Figures {
    /** Where heat goes. */
    public record Heat(
            Series thermalToLoadSeriesMmbtuPerHour,
            Series thermalToStorageSeriesMmbtuPerHour,
            Series thermalToSpaceHeatingLoadSeriesMmbtuPerHour,
            Series thermalToDhwLoadSeriesMmbtuPerHour,
            Series thermalToProcessHeatLoadSeriesMmbtuPerHour,
            Series thermalProductionSeriesMmbtuPerHour) {
        public static Heat of(ThermalFlows flows) {
            return new Heat(
                    mmbtu(flows.givenKw(loop -> !loop.cools() && !loop.feedsTank())),
                    mmbtu(flows.givenKw(loop -> !loop.cools() && loop.feedsTank())),
                    mmbtu(flows.givenKw(EndUse.SPACE_HEATING)),
                    mmbtu(flows.givenKw(EndUse.DOMESTIC_HOT_WATER)),
                    mmbtu(flows.givenKw(EndUse.PROCESS_HEAT)),
                    mmbtu(flows.heatKw()));
        }
    }

    /** Where cooling goes. */
    public record Cooling(Series thermalToLoadSeriesTon, Series thermalToStorageSeriesTon) {
        public static Cooling of(ThermalFlows flows) {
            return new Cooling(
                    tons(flows.givenKw(EndUse.COOLING)), tons(flows.givenKw(loop -> loop.cools() && loop.feedsTank())));
        }
    }

    /** A year's fuel. */
    public record Burnt(
            double annualFuelConsumptionMmbtu,
            double yearOneFuelCostBeforeTax,
            double yearOneFuelCostAfterTax,
            double lifecycleFuelCostAfterTax) {
        public static Burnt of(double mmbtu, YearlyBill bill, Economics host) {
            return new Burnt(mmbtu, bill.yearOneCost(), host.afterTax(bill.yearOneCost()), bill.presentCost(host));
        }

        public static Burnt of(PlantRun run) {
            return of(
                    run.axis().energyKwh(run.fuelMmbtuPerHour()),
                    run.yearlyBills().get(0),
                    run.plant().setting().economics());
        }
    }

    /** The electricity that something takes. */
    public record Drawn(Series electricConsumptionSeriesKw, double annualElectricConsumptionKwh) {
        public static Drawn of(PlantRun run) {
            Series consumedKw = run.consumedKw();
            return new Drawn(consumedKw, run.axis().energyKwh(consumedKw));
        }
    }

    private Figures() {}

    public static Series mmbtu(Series kw) {
        return kw.times(1 / EndUse.KWH_PER_MMBTU);
    }

    public static Series tons(Series kw) {
        return kw.times(1 / EndUse.KW_PER_TON);
    }

    public static double heatMmbtu(PlantRun run) {
        return run.axis().energyKwh(mmbtu(run.flows().heatKw()));
    }

    public static double coolingTonHours(PlantRun run) {
        return run.axis().energyKwh(tons(run.flows().coolingKw()));
    }
}
