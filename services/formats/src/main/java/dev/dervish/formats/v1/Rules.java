package dev.dervish.formats.v1;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a renaming cannot translate: which sections count, and the defaults that depend on other inputs. */
final class Rules {
    private static final double DIESEL_KWH_PER_GAL = 40.7;

    /** The defaults that stand for "by the array's type" and "by the turbine's size". */
    private static final double UNSET_TILT = 0.537;

    private static final double UNSET_WIND_COST = 3013;
    private static final double UNSET_WIND_CREDIT = 0.123;

    private record Turbine(String name, double mostMeanLoadKw, double costPerKw, double creditFraction) {}

    private static final List<Turbine> TURBINES = List.of(
            new Turbine("residential", 12.5, 11950, 0.3),
            new Turbine("commercial", 100, 7390, 0.3),
            new Turbine("medium", 1000, 4440, 0.12),
            new Turbine("large", Double.POSITIVE_INFINITY, 3450, 0.12));

    private final Value.Members v1;
    private final Messages messages;
    private final boolean offGrid;
    private Value.Members request;

    /** @param v1 each section by its name, with its defaults */
    Rules(Value.Members v1, Value.Members renamed, Messages messages) {
        this.v1 = v1;
        this.messages = messages;
        request = renamed;
        offGrid = v1.at(Names.SCENARIO, "off_grid_flag").hasNonZero();
    }

    Value.Members applied() {
        set("Settings.v1_conventions", new Value.Flag(true));
        if (!v1.at(Names.SCENARIO, "user_uuid").isBlank()) {
            set("user_uuid", v1.at(Names.SCENARIO, "user_uuid"));
        }
        load();
        tariff();
        pv();
        wind();
        generator();
        heat();
        set("ElectricStorage.installed_cost_constant", 0);
        set("ElectricStorage.om_cost_fraction_of_installed_cost", 0);
        keepIf("ElectricStorage", number("Storage", "max_kw") != 0 && number("Storage", "max_kwh") != 0);
        if (offGrid) {
            drop("ElectricTariff", "ElectricUtility");
        } else {
            dropFields("ElectricLoad", "operating_reserve_required_fraction", "min_load_met_annual_fraction");
            dropFields("PV", "operating_reserve_required_fraction");
        }
        return request;
    }

    private double number(String section, String field) {
        return Kind.Real.number(v1.at(section, field));
    }

    private void set(String path, Value value) {
        request = request.withAt(path, value);
    }

    private void set(String path, double value) {
        set(path, new Value.Quantity(value));
    }

    private void drop(String... sections) {
        request = request.without(List.of(sections));
    }

    private void keepIf(String section, boolean counts) {
        request = counts ? request : request.without(List.of(section));
    }

    private void dropFields(String section, String... fields) {
        UnaryOperator<Value> less =
                system -> system instanceof Value.Members own ? own.without(List.of(fields)) : system;
        Value systems = request.at(section);
        if (!systems.isBlank()) {
            set(
                    section,
                    systems.isList()
                            ? new Value.Items(
                                    systems.elements().stream().map(less).toList())
                            : less.apply(systems));
        }
    }

    /** A list of buildings is a blend, with shares in percent. */
    private void blend(String from, String section) {
        List<Value> names = v1.at(from, "doe_reference_name").elements();
        if (names.size() == 1) {
            set(section + ".doe_reference_name", names.get(0));
        } else if (names.size() > 1) {
            dropFields(section, "doe_reference_name");
            set(section + ".blended_doe_reference_names", v1.at(from, "doe_reference_name"));
            set(
                    section + ".blended_doe_reference_percents",
                    new Value.Numbers(numbers(v1.at(from, "percent_share")).times(0.01)));
        }
    }

    private static Series numbers(Value given) {
        return Series.of(
                given.oneOrMany().stream().mapToDouble(Kind.Real::number).toArray());
    }

    private void load() {
        if (v1.at("LoadProfile", "loads_kw").isBlank()) {
            blend("LoadProfile", "ElectricLoad");
            set("ElectricLoad.year", 2017);
        } else {
            dropFields("ElectricLoad", "doe_reference_name", "annual_kwh", "monthly_totals_kwh");
        }
        for (String end : List.of("start", "end")) {
            Value hour = v1.at("LoadProfile", "outage_" + end + "_hour");
            if (!hour.isBlank()) {
                set("ElectricUtility.outage_" + end + "_time_step", Kind.Real.number(hour) + 1);
                if (number(Names.SCENARIO, "time_steps_per_hour") > 1) {
                    messages.warn(
                            "Scenario.Site.LoadProfile.outage_" + end + "_hour",
                            "as in version 1, it counts time steps and not hours");
                }
            }
        }
    }

    /** Clients send zero, and the name "custom", for the rates that they do not use. */
    private void tariff() {
        Predicate<String> has = field -> request.at("ElectricTariff", field).hasNonZero();
        if (Stream.of(
                        "urdb_response",
                        "urdb_label",
                        "urdb_utility_name",
                        "tou_energy_rates_per_kwh",
                        "monthly_energy_rates",
                        "blended_annual_energy_rate")
                .anyMatch(has)) {
            Stream.of(
                            "blended_annual_energy_rate",
                            "blended_annual_demand_rate",
                            "monthly_energy_rates",
                            "monthly_demand_rates")
                    .filter(has.negate())
                    .forEach(field -> dropFields("ElectricTariff", field));
        }
        if (!has.test("urdb_utility_name") || has.test("urdb_response") || has.test("urdb_label")) {
            dropFields("ElectricTariff", "urdb_utility_name", "urdb_rate_name");
        }
        Stream.of("wholesale_rate", "export_rate_beyond_net_metering_limit")
                .filter(has.negate())
                .forEach(field -> dropFields("ElectricTariff", field));
        set("ElectricUtility.allow_simultaneous_export_import", new Value.Flag(false));
    }

    private void pv() {
        List<Value> arrays = v1.at("PV").oneOrMany();
        for (int index = 0; index < arrays.size(); index++) {
            double type = Kind.Real.number(arrays.get(index).at("array_type"));
            if (Kind.Real.number(arrays.get(index).at("tilt")) == UNSET_TILT) {
                double latitude = Math.abs(number(Names.SITE, "latitude"));
                set("PV[" + index + "].tilt", type == 0 && latitude <= 90 ? latitude : type == 1 ? 10 : 0);
            }
        }
        keepIf(
                "PV",
                arrays.stream()
                        .anyMatch(array -> array.at("max_kw").hasNonZero()
                                || array.at("existing_kw").hasNonZero()));
    }

    private void wind() {
        if (number("Wind", "max_kw") == 0) {
            drop("Wind");
            return;
        }
        Series loadKw = v1.at("LoadProfile", "loads_kw").series();
        double meanKw = DoubleStream.of(
                        loadKw.sum() / loadKw.size(),
                        number("LoadProfile", "annual_kwh") / TimeAxis.HOURS,
                        numbers(v1.at("LoadProfile", "monthly_totals_kwh")).sum() / TimeAxis.HOURS)
                .filter(kw -> !Double.isNaN(kw))
                .findFirst()
                .orElse(Double.NaN);
        Value named = v1.at("Wind", "size_class");
        TURBINES.stream()
                .filter(turbine -> named.isBlank()
                        ? meanKw <= turbine.mostMeanLoadKw
                        : named.text().equals(turbine.name))
                .findFirst()
                .ifPresentOrElse(
                        turbine -> {
                            set("Wind.size_class", new Value.Text(turbine.name));
                            if (number("Wind", "installed_cost_us_dollars_per_kw") == UNSET_WIND_COST) {
                                set("Wind.installed_cost_per_kw", turbine.costPerKw);
                            }
                            if (number("Wind", "federal_itc_pct") == UNSET_WIND_CREDIT) {
                                set("Wind.federal_itc_fraction", turbine.creditFraction);
                            }
                        },
                        () -> messages.error(
                                "Scenario.Site.Wind.size_class",
                                "not known, and the turbine's cost depends on it",
                                "Give residential, commercial, medium or large, or give LoadProfile.annual_kwh"));
    }

    private void generator() {
        boolean runs = offGrid
                || !request.at("ElectricUtility", "outage_start_time_step").isBlank()
                || !v1.at("Generator", "generator_only_runs_during_grid_outage").hasNonZero();
        if (!runs || (number("Generator", "max_kw") == 0 && number("Generator", "existing_kw") == 0)) {
            drop("Generator");
            return;
        }
        set(
                "Generator.electric_efficiency_full_load",
                1 / (DIESEL_KWH_PER_GAL * number("Generator", "fuel_slope_gal_per_kwh")));
        set("Generator.fuel_higher_heating_value_kwh_per_gal", DIESEL_KWH_PER_GAL);
        if (number("Generator", "fuel_intercept_gal_per_hr") != 0) {
            messages.warn(
                    "Scenario.Site.Generator.fuel_intercept_gal_per_hr",
                    "not used: fuel goes by fuel_slope_gal_per_kwh alone. Raise that to allow for it");
        }
        if (offGrid) {
            set("Generator.replacement_year", v1.at("Generator", "useful_life_years"));
            set("Generator.replace_cost_per_kw", v1.at("Generator", "installed_cost_us_dollars_per_kw"));
        }
    }

    private void heat() {
        Map.of("boiler", "ExistingBoiler", "chp", "CHP", "newboiler", "Boiler").forEach((fuel, section) -> {
            Value monthly = v1.at("FuelTariff", fuel + "_fuel_blended_monthly_rates_us_dollars_per_mmbtu");
            if (monthly.hasNonZero()) {
                set(section + ".fuel_cost_per_mmbtu", monthly);
            }
        });
        set(
                "CHP.reduces_demand_charges",
                new Value.Flag(!v1.at("ElectricTariff", "chp_does_not_reduce_demand_charges")
                        .hasNonZero()));
        for (String tank : List.of("HotThermalStorage", "ColdThermalStorage")) {
            set(tank + ".total_itc_fraction", 0);
            keepIf(tank, request.at(tank, "max_gal").hasNonZero());
        }
        keepIf(
                "CHP",
                !v1.at("CHP", "prime_mover").isBlank() || v1.at("CHP", "max_kw").hasNonZero());
        keepIf("AbsorptionChiller", v1.at("AbsorptionChiller", "max_ton").hasNonZero());
        keepIf("Boiler", v1.at("NewBoiler", "max_mmbtu_per_hr").hasNonZero());
        blend("LoadProfileChillerThermal", "CoolingLoad");
        keepIf("ExistingChiller", !request.at("CoolingLoad").isBlank());
        blend("LoadProfileBoilerFuel", "SpaceHeatingLoad");
        if (!request.section("SpaceHeatingLoad")
                .without(List.of("addressable_load_fraction"))
                .hasNonZero()) {
            drop("SpaceHeatingLoad", "ExistingBoiler");
        } else if (request.at("SpaceHeatingLoad", "fuel_loads_mmbtu_per_hour").isBlank()) {
            splitHeat();
        }
    }

    /** Version 1 has one load for space heating and hot water. */
    private void splitHeat() {
        Value.Members whole = request.section("SpaceHeatingLoad");
        Value share = v1.at("LoadProfileBoilerFuel", "space_heating_fraction_of_heating_load");
        List<String> totals = Stream.of("annual_mmbtu", "monthly_mmbtu")
                .filter(total -> !whole.at(total).isBlank())
                .toList();
        if (!totals.isEmpty() && share.isBlank()) {
            messages.warn(
                    "Scenario.Site.LoadProfileBoilerFuel.space_heating_fraction_of_heating_load",
                    "not given, so all the fuel follows the building's space heating, and none its hot water");
            return;
        }
        set("DomesticHotWaterLoad", whole);
        Series shares = numbers(share);
        for (String total : totals) {
            Series fuel = numbers(whole.at(total));
            Series space = Series.of(
                    fuel.size(),
                    month -> fuel.get(month)
                            * (shares.size() == fuel.size() ? shares.get(month) : shares.sum() / shares.size()));
            Function<Series, Value> written =
                    part -> part.size() == 1 ? new Value.Quantity(part.get(0)) : new Value.Numbers(part);
            set("SpaceHeatingLoad." + total, written.apply(space));
            set("DomesticHotWaterLoad." + total, written.apply(fuel.minus(space)));
        }
    }
}
