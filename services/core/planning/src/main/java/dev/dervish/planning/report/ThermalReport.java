package dev.dervish.planning.report;

import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.CoolingInputs;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ThermalLoads;
import dev.dervish.technology.thermal.Figures;

/** The result's heating and cooling loads. Heat is given both as heat and as the fuel that the existing boiler burns for it. */
final class ThermalReport {
    static final String HEATING = "HeatingLoad";

    record Heating(
            Series dhwThermalLoadSeriesMmbtuPerHour,
            Series spaceHeatingThermalLoadSeriesMmbtuPerHour,
            Series processHeatThermalLoadSeriesMmbtuPerHour,
            Series totalHeatingThermalLoadSeriesMmbtuPerHour,
            Series dhwBoilerFuelLoadSeriesMmbtuPerHour,
            Series spaceHeatingBoilerFuelLoadSeriesMmbtuPerHour,
            Series processHeatBoilerFuelLoadSeriesMmbtuPerHour,
            Series totalHeatingBoilerFuelLoadSeriesMmbtuPerHour,
            double annualCalculatedDhwThermalLoadMmbtu,
            double annualCalculatedSpaceHeatingThermalLoadMmbtu,
            double annualCalculatedProcessHeatThermalLoadMmbtu,
            double annualCalculatedTotalHeatingThermalLoadMmbtu,
            double annualCalculatedDhwBoilerFuelLoadMmbtu,
            double annualCalculatedSpaceHeatingBoilerFuelLoadMmbtu,
            double annualCalculatedProcessHeatBoilerFuelLoadMmbtu,
            double annualCalculatedTotalHeatingBoilerFuelLoadMmbtu,
            double annualTotalUnaddressableHeatingLoadMmbtu) {}

    record Cooling(
            Series loadSeriesTon,
            Series electricChillerBaseLoadSeriesKw,
            double annualCalculatedTonhour,
            double annualElectricChillerBaseLoadKwh) {}

    private ThermalReport() {}

    static void write(Site site, Outputs outputs) {
        ThermalLoads loads = site.load().thermal();
        TimeAxis axis = site.axis();
        if (loads.kw().keySet().stream().anyMatch(EndUse::isHeat)) {
            outputs.add(HEATING, heating(loads, axis));
        }
        if (loads.kw().containsKey(EndUse.COOLING)) {
            Series tons = Figures.tons(loads.kw(EndUse.COOLING));
            outputs.add(
                    CoolingInputs.SECTION.name(),
                    new Cooling(tons, loads.chillerKw(), axis.energyKwh(tons), axis.energyKwh(loads.chillerKw())));
        }
    }

    private static Heating heating(ThermalLoads loads, TimeAxis axis) {
        Series water = Figures.mmbtu(loads.kw(EndUse.DOMESTIC_HOT_WATER));
        Series space = Figures.mmbtu(loads.kw(EndUse.SPACE_HEATING));
        Series process = Figures.mmbtu(loads.kw(EndUse.PROCESS_HEAT));
        Series all = Figures.mmbtu(loads.heatKw());
        double fuel = 1 / loads.plant().boilerEfficiency();
        return new Heating(
                water,
                space,
                process,
                all,
                water.times(fuel),
                space.times(fuel),
                process.times(fuel),
                all.times(fuel),
                axis.energyKwh(water),
                axis.energyKwh(space),
                axis.energyKwh(process),
                axis.energyKwh(all),
                fuel * axis.energyKwh(water),
                fuel * axis.energyKwh(space),
                fuel * axis.energyKwh(process),
                fuel * axis.energyKwh(all),
                loads.unaddressableMmbtu());
    }
}
