package dev.dervish.planning;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.site.AvertFactors;
import dev.dervish.study.site.AvertRegion;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ReferenceCity;
import dev.dervish.study.site.ReferenceData;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Made requests, built field by field. */
final class Requests {
    static final ReferenceData NO_DATA = new ReferenceData() {
        @Override
        public Optional<AvertFactors> avert(
                Optional<AvertRegion> named, double latitude, double longitude, boolean needed) {
            return Optional.empty();
        }

        @Override
        public Series hourlyShares(EndUse use, ReferenceCity city, String building) {
            throw new AssertionError("no building was named");
        }

        @Override
        public double annualEnergy(EndUse use, ReferenceCity city, String building) {
            throw new AssertionError("no building was named");
        }
    };

    private Value.Members request = Value.Members.NONE;

    /** A steady 100 kW at ten cents, over one year with no tax, growth or discount: every sum can be done by hand. */
    static Requests plain() {
        return site(hourly(hour -> 100))
                .set("ElectricTariff.blended_annual_energy_rate", 0.1)
                .set("Financial.analysis_years", 1)
                .set("Financial.offtaker_discount_rate_fraction", 0)
                .set("Financial.offtaker_tax_rate_fraction", 0)
                .set("Financial.elec_cost_escalation_rate_fraction", 0)
                .set("Financial.om_cost_escalation_rate_fraction", 0);
    }

    static Requests site(Series loadKw) {
        return new Requests()
                .set("Site.latitude", 40)
                .set("Site.longitude", -105)
                .set("ElectricLoad.year", 2023)
                .set("ElectricLoad.loads_kw", loadKw);
    }

    /** A year in which every day is the same. */
    static Series hourly(IntToDoubleFunction byHourOfDay) {
        return Series.of(TimeAxis.HOURS, hour -> byHourOfDay.applyAsDouble(hour % 24));
    }

    /** PV that gives half its size from 10:00 to 14:00, so 730 kWh a year for each kW, and costs only its price. */
    Requests withPv(double costPerKw) {
        return set("PV.production_factor_series", hourly(hour -> hour >= 10 && hour < 14 ? 0.5 : 0))
                .set("PV.installed_cost_per_kw", costPerKw)
                .set("PV.om_cost_per_kw", 0)
                .set("PV.federal_itc_fraction", 0)
                .set("PV.degradation_fraction", 0);
    }

    /** A battery that starts empty, loses nothing and costs only its price. */
    Requests withIdealBattery(double costPerKw, double costPerKwh) {
        for (String zero : List.of(
                "installed_cost_constant",
                "om_cost_fraction_of_installed_cost",
                "total_itc_fraction",
                "soc_min_fraction",
                "soc_init_fraction")) {
            set("ElectricStorage." + zero, 0);
        }
        for (String part : List.of("internal", "rectifier", "inverter")) {
            set("ElectricStorage." + part + "_efficiency_fraction", 1);
        }
        return set("ElectricStorage.installed_cost_per_kw", costPerKw)
                .set("ElectricStorage.installed_cost_per_kwh", costPerKwh);
    }

    /** A generator that makes 10 kWh from a gallon of $2, and otherwise costs only its price. */
    Requests withGenerator(double costPerKw) {
        return set("Generator.installed_cost_per_kw", costPerKw)
                .set("Generator.om_cost_per_kw", 0)
                .set("Generator.fuel_higher_heating_value_kwh_per_gal", 40)
                .set("Generator.electric_efficiency_full_load", 0.25)
                .set("Generator.fuel_cost_per_gallon", 2)
                .set("Financial.generator_fuel_cost_escalation_rate_fraction", 0);
    }

    /** So many kW of space heat, from a boiler that loses nothing and whose fuel costs so much a kWh. */
    Requests withHeat(Series heatKw, double fuelPerKwh) {
        return set("SpaceHeatingLoad.fuel_loads_mmbtu_per_hour", heatKw.times(1 / EndUse.KWH_PER_MMBTU))
                .set("ExistingBoiler.efficiency", 1)
                .set("ExistingBoiler.fuel_cost_per_mmbtu", fuelPerKwh * EndUse.KWH_PER_MMBTU)
                .set("Financial.existing_boiler_fuel_cost_escalation_rate_fraction", 0);
    }

    /** So many kW of cooling, from a chiller with a COP of 4. */
    Requests withCooling(Series coolingKw) {
        return set("CoolingLoad.thermal_loads_ton", coolingKw.times(1 / EndUse.KW_PER_TON))
                .set("ExistingChiller.cop", 4);
    }

    /** An engine that is never down, makes 1 kWh and 2 of heat from 4 of fuel at any load, and otherwise costs only its price. */
    Requests withChp(double costPerKw, double fuelPerKwh) {
        for (String zero :
                List.of("min_allowable_kw", "min_turn_down_fraction", "om_cost_per_kwh", "federal_itc_fraction")) {
            set("CHP." + zero, 0);
        }
        return set("CHP.prime_mover", "recip_engine")
                .set("CHP.max_kw", 1000)
                .set("CHP.installed_cost_per_kw", costPerKw)
                .set("CHP.electric_efficiency_full_load", 0.25)
                .set("CHP.thermal_efficiency_full_load", 0.5)
                .set("CHP.unavailability_hourly", hourly(hour -> 0))
                .set("CHP.fuel_cost_per_mmbtu", fuelPerKwh * EndUse.KWH_PER_MMBTU)
                .set("Financial.chp_fuel_cost_escalation_rate_fraction", 0);
    }

    Requests fixChp(double sizeKw) {
        return set("CHP.min_kw", sizeKw).set("CHP.max_kw", sizeKw);
    }

    Requests fixGenerator(double sizeKw) {
        return set("Generator.min_kw", sizeKw).set("Generator.max_kw", sizeKw);
    }

    /** Steps count from 1. */
    Requests outage(int first, int last) {
        return set("ElectricUtility.outage_start_time_step", first).set("ElectricUtility.outage_end_time_step", last);
    }

    Requests outages(Series starts, Series durations) {
        return set("ElectricUtility.outage_start_time_steps", starts)
                .set("ElectricUtility.outage_durations", durations);
    }

    Requests offGrid() {
        return set("Settings.off_grid_flag", true).set("ElectricTariff", new Value.Null());
    }

    /** With the values of one of an infeasible result's changes. */
    Requests changed(Value change) {
        Requests changed = new Requests();
        changed.request = request;
        ((Value.Members) change.at("set")).values().forEach(changed::set);
        return changed;
    }

    Requests fixBattery(double sizeKw, double sizeKwh) {
        return set("ElectricStorage.min_kw", sizeKw)
                .set("ElectricStorage.max_kw", sizeKw)
                .set("ElectricStorage.min_kwh", sizeKwh)
                .set("ElectricStorage.max_kwh", sizeKwh);
    }

    Requests energyRates(Series perKwh) {
        return set("ElectricTariff.blended_annual_energy_rate", new Value.Null())
                .set("ElectricTariff.tou_energy_rates_per_kwh", perKwh);
    }

    /** Gives a record whose energy tiers hold all year. More of its fields go under {@link #urdb}. */
    Requests energyTiers(Object... tiers) {
        return urdb("energyratestructure", List.of(List.of(tiers)))
                .urdb("energyweekdayschedule", schedule(hour -> 0))
                .urdb("energyweekendschedule", schedule(hour -> 0))
                .set("ElectricTariff.blended_annual_energy_rate", new Value.Null());
    }

    Requests flatDemandTiers(Object... tiers) {
        return urdb("flatdemandstructure", List.of(List.of(tiers))).urdb("flatdemandmonths", Series.constant(12, 0));
    }

    Requests urdb(String field, Object value) {
        return set("ElectricTariff.urdb_response." + field, value);
    }

    static List<Series> schedule(IntToDoubleFunction periodByHour) {
        return Collections.nCopies(12, Series.of(24, periodByHour));
    }

    static Map<String, Object> tier(double rate) {
        return Map.of("rate", rate);
    }

    static Map<String, Object> tier(double rate, double max) {
        return Map.of("rate", rate, "max", max);
    }

    static Map<String, Object> tier(double rate, double max, String unit) {
        return Map.of("rate", rate, "max", max, "unit", unit);
    }

    Requests set(String path, Object value) {
        request = put(request, List.of(path.split("\\.", -1)), value(value));
        return this;
    }

    private static Value.Members put(Value into, List<String> path, Value value) {
        Value.Members members = into instanceof Value.Members given ? given : Value.Members.NONE;
        String name = path.get(0);
        return members.with(
                name, path.size() == 1 ? value : put(members.at(name), path.subList(1, path.size()), value));
    }

    static Value value(Object plain) {
        if (plain instanceof Number number) {
            return new Value.Quantity(number.doubleValue());
        } else if (plain instanceof Series series) {
            return new Value.Numbers(series);
        } else if (plain instanceof Boolean flag) {
            return new Value.Flag(flag);
        } else if (plain instanceof String text) {
            return new Value.Text(text);
        } else if (plain instanceof Map<?, ?> map) {
            Map<String, Value> members = new TreeMap<>();
            map.forEach((name, member) -> members.put((String) name, value(member)));
            return new Value.Members(members);
        } else if (plain instanceof List<?> list) {
            return new Value.Items(list.stream().map(Requests::value).toList());
        }
        return (Value) plain;
    }

    Value.Members build() {
        return request;
    }

    Site toSite() {
        Messages messages = new Messages();
        return new Request(request, messages).site(NO_DATA).orElseThrow(() -> new AssertionError(messages.list()));
    }

    Result run() {
        return run(2);
    }

    Result run(int threads) {
        try (Workers workers = new Workers(threads)) {
            return new Studies(NO_DATA, workers).run(request, new Messages(), stage -> {});
        }
    }
}
