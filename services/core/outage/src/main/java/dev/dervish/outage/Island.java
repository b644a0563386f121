package dev.dervish.outage;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import java.util.List;

/**
 * A site cut off from the grid.
 *
 * @param shortfallKw the critical load less generation at each step; negative where there is a surplus
 * @param startKwh the energy that the battery could give up, were the outage to begin with each step
 */
public record Island(
        int stepsPerHour,
        Series shortfallKw,
        Series startKwh,
        double batteryKw,
        double usableKwh,
        double chargeEfficiency,
        double dischargeEfficiency) {
    /** The system of a result that has a plan, with the charge that its dispatch holds at each step's start. */
    public static Island of(Result result) {
        TimeAxis axis = result.axis();
        Value outputs = result.outputs();
        Series shortfallKw = series(outputs.at("ElectricLoad", "critical_load_series_kw"), axis);
        for (String use :
                List.of("electric_to_load", "electric_to_storage", "electric_to_grid", "electric_curtailed")) {
            for (Value array : outputs.at("PV").oneOrMany()) {
                shortfallKw = shortfallKw.minus(series(array.at(use + "_series_kw"), axis));
            }
            shortfallKw = shortfallKw.minus(series(outputs.at("Wind", use + "_series_kw"), axis));
        }
        Value battery = outputs.at("ElectricStorage");
        double sizeKwh = battery.at("size_kwh").number();
        if (!(sizeKwh > 0)) {
            return new Island(axis.stepsPerHour(), shortfallKw, Series.constant(axis.steps(), 0), 0, 0, 1, 1);
        }
        Value given = result.inputs().at("ElectricStorage");
        double floor = given.at("soc_min_applies_during_outages").hasNonZero()
                ? given.at("soc_min_fraction").number()
                : 0;
        Series charge = series(battery.at("soc_series_fraction"), axis);
        double first = given.at("optimize_soc_init_fraction").hasNonZero()
                ? charge.get(axis.steps() - 1)
                : given.at("soc_init_fraction").number();
        return new Island(
                axis.stepsPerHour(),
                shortfallKw,
                Series.of(
                        axis.steps(),
                        step -> sizeKwh * Math.max(0, (step == 0 ? first : charge.get(step - 1)) - floor)),
                battery.at("size_kw").number(),
                sizeKwh * (1 - floor),
                battery.at("charge_efficiency").number(),
                battery.at("discharge_efficiency").number());
    }

    private static Series series(Value value, TimeAxis axis) {
        return value instanceof Value.Numbers numbers ? numbers.values() : Series.constant(axis.steps(), 0);
    }
}
