package dev.dervish.outage;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A system in the terms of REopt's own simulator, which takes the battery's whole loss on charging. */
public final class DescribedSystem {
    static final int YEAR = 2017;

    /** REopt rounds a miss to five decimals. */
    private static final double TOLERANCE_KW = 5e-6;

    public static final Section SECTION = new Section("system");

    private static final Field<Series> CRITICAL_KW =
            SECTION.yearSeries("critical_loads_kw", "kW", -1e8, 1e8).required("The load to meet");
    private static final Field<Series> PV_KW =
            SECTION.yearSeries("pv_kw_ac_hourly", "kW", -1e3, 1e9).means("What PV makes");
    private static final Field<Series> WIND_KW =
            SECTION.yearSeries("wind_kw_ac_hourly", "kW", -1e3, 1e9).means("What wind makes");
    private static final Field<Double> BATTERY_KW = size("batt_kw", "kW", "The battery's power");
    private static final Field<Double> BATTERY_KWH = size("batt_kwh", "kWh", "Its capacity, all of which is usable");
    private static final Field<Double> ROUND_TRIP = SECTION.number("batt_roundtrip_efficiency", "", 0.01, 1)
            .byDefault(0.829)
            .means("Lost on charging");

    /** Solvers leave a full battery a little above 1. */
    private static final Field<Series> CHARGE = SECTION.constantOrYearSeries("init_soc", "", -1e-3, 1.001)
            .means("Its state of charge when an outage begins at each step");

    private static final Field<Double> DIESEL_KW = size("diesel_kw", "kW", "The generator's size");
    private static final Field<Double> FUEL = size("fuel_available", "gal", "Its fuel");
    private static final Field<Double> SLOPE = size("m", "gal/kWh", "The fuel for its output");
    private static final Field<Double> INTERCEPT = size("b", "gal/h", "The fuel for running");
    private static final Field<Double> TURNDOWN =
            SECTION.fraction("diesel_min_turndown").byDefault(0.0).means("Its least output, as a share of its size");
    private static final Field<Double> CHP_KW = size("chp_kw", "kW", "An engine that runs flat out on piped fuel");

    private DescribedSystem() {}

    private static Field<Double> size(String name, String unit, String help) {
        return SECTION.number(name, unit, 0, 1e12).byDefault(0.0).means(help);
    }

    public static boolean isOne(Value.Members raw) {
        return raw.values().keySet().stream().anyMatch(SECTION::has);
    }

    /** Empty if the messages say why. */
    public static Optional<Backup> read(Value.Members raw, Messages messages) {
        Inputs given = new Inputs(SECTION, raw, List.of(), messages);
        check(given);
        if (messages.hasErrors()) {
            return Optional.empty();
        }
        int steps = given.get(CRITICAL_KW).size();
        Function<Field<Series>, Series> year =
                field -> given.find(field).orElse(Series.of(0)).resampled(steps);
        double sizeKwh = given.get(BATTERY_KWH);
        double dieselKw = given.get(DIESEL_KW);
        Island island = new Island(
                steps / TimeAxis.hoursIn(given.get(CRITICAL_KW)),
                year.apply(CRITICAL_KW)
                        .minus(year.apply(PV_KW))
                        .minus(year.apply(WIND_KW))
                        .map(kw -> kw - given.get(CHP_KW)),
                new Island.Battery(
                        new Device.Store(given.get(ROUND_TRIP), 1, 0, 0),
                        given.get(BATTERY_KW),
                        sizeKwh,
                        year.apply(CHARGE).map(share -> Math.max(0, share) * sizeKwh)),
                dieselKw == 0
                        ? Island.Genset.NONE
                        : new Island.Genset(
                                new FuelCurve(given.get(SLOPE), given.get(INTERCEPT) / dieselKw, given.get(TURNDOWN)),
                                dieselKw,
                                given.get(FUEL)),
                TOLERANCE_KW);
        return Optional.of(new Backup(
                island, OutageSimulator.Mode.LOAD_FOLLOWING, Map.of(), YEAR, Optional.empty(), notes(given)));
    }

    private static void check(Inputs given) {
        for (Field<Series> field : List.of(CRITICAL_KW, PV_KW, WIND_KW, CHARGE)) {
            given.find(field).ifPresent(series -> {
                if (series.size() % TimeAxis.LEAP_HOURS == 0) {
                    given.reject(field, "is a leap year", "Leave out 31 December");
                } else if (series.size()
                        > given.find(CRITICAL_KW).orElse(series).size()) {
                    given.reject(field, "has shorter steps than " + CRITICAL_KW.name(), "Give both at the same step");
                }
            });
        }
        if (given.get(BATTERY_KW) > 0 && given.get(BATTERY_KWH) > 0 && !given.given(CHARGE)) {
            given.missing(CHARGE, "Give the battery's state of charge, as one fraction or a year of them");
        }
        if (given.get(DIESEL_KW) > 0 && given.sound(SLOPE) && given.get(SLOPE) == 0) {
            given.reject(SLOPE, "lets the generator run on nothing", "Give its gallons per kWh, usually about 0.07");
        }
    }

    private static List<String> notes(Inputs given) {
        List<String> notes = new ArrayList<>();
        if ((given.get(BATTERY_KW) > 0) != (given.get(BATTERY_KWH) > 0)) {
            notes.add("The battery does nothing, as batt_kw or batt_kwh is 0.");
        }
        if (given.get(DIESEL_KW) > 0 && given.get(FUEL) == 0) {
            notes.add("The generator does nothing, as fuel_available is 0.");
        }
        return notes;
    }
}
