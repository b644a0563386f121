package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.FileOptions;
import dev.dervish.study.input.Section;
import java.util.List;

/** The tariff's inputs. */
public final class TariffInputs {
    public static final Section SECTION = new Section("ElectricTariff");

    static final double MAX_ENERGY_RATE = 1e6;
    static final double MAX_DEMAND_RATE = 1e8;

    public static final Field<Value> URDB_RESPONSE = SECTION.anything("urdb_response", "a URDB record")
            .means("A record of the Utility Rate Database. It takes precedence over all other rates");
    static final Field<Series> TOU_ENERGY_RATES = SECTION.yearSeries(
                    "tou_energy_rates_per_kwh", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means(
                    "A price for each step, such as real-time prices. It takes precedence over monthly and blended rates");
    static final Field<Series> MONTHLY_ENERGY_RATES = SECTION.monthly(
                    "monthly_energy_rates", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means("A price for each month. It takes precedence over the blended rate");
    static final Field<Series> MONTHLY_DEMAND_RATES = SECTION.monthly(
                    "monthly_demand_rates", "$/kW", 0, MAX_DEMAND_RATE)
            .means("The charge on each month's highest draw");
    static final Field<Double> BLENDED_ENERGY_RATE = SECTION.number(
                    "blended_annual_energy_rate", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means("One price for the whole year");
    static final Field<Double> BLENDED_DEMAND_RATE = SECTION.number(
                    "blended_annual_demand_rate", "$/kW", 0, MAX_DEMAND_RATE)
            .means(
                    "One charge on every month's highest draw. As in REopt, it counts only beside the blended energy rate");
    static final Field<Boolean> ADD_MONTHLY = SECTION.flag("add_monthly_rates_to_urdb_rate", false)
            .means("Add the monthly energy and demand rates to the record's");
    static final Field<Boolean> ADD_TOU =
            SECTION.flag("add_tou_energy_rates_to_urdb_rate", false).means("Add the per-step prices to the record's");
    static final Field<Boolean> REMOVE_TIERS =
            SECTION.flag("remove_tiers", false).means("Use the record's first energy tier and last demand tier alone");
    static final Field<List<String>> HOLIDAYS = SECTION.choices("holidays", List.of())
            .means("Dates, such as 2024-07-04, that follow the record's weekend schedules");
    static final Field<Double> LOOKBACK_SHARE = SECTION.fraction("demand_lookback_percent")
            .byDefault(0.0)
            .means("A ratchet: monthly demand is billed at no less than this share of an earlier peak");
    static final Field<Series> LOOKBACK_MONTHS =
            SECTION.monthly("demand_lookback_months", "", 0, 1).means("1 for each month whose peak counts");
    static final Field<Integer> LOOKBACK_RANGE = SECTION.whole("demand_lookback_range", "months", 0, 120)
            .byDefault(0)
            .means("Or how many months before each month count");
    static final Field<Value> COINCIDENT_STEPS = SECTION.anything(
                    "coincident_peak_load_active_time_steps", "lists of steps")
            .means("For each coincident peak, the steps at which it may fall, counted from 1");
    static final Field<Series> COINCIDENT_RATES = SECTION.numbers(
                    "coincident_peak_load_charge_per_kw", "$/kW", 0, MAX_DEMAND_RATE)
            .means("For each of them, the charge on the highest draw among its steps, once a year");
    static final Field<Double> POWER_FACTOR_THRESHOLD =
            SECTION.number("power_factor_threshold", "", 0.1, 1).means("Below this, the next two apply; 0.9 if unset");
    static final Field<Boolean> LOW_POWER_FACTOR_RAISES_DEMAND = SECTION.flag("low_power_factor_raises_demand", false)
            .means("Each window's demand is its kW times the threshold over its power factor, if that is more");
    static final Field<Double> EXCESS_KVARH_RATE = SECTION.number("excess_reactive_rate_per_kvarh", "$/kvarh", 0, 1e3)
            .means("The charge on each month's reactive energy beyond what the threshold allows");
    static final Field<Boolean> EXCESS_KVARH_BY_STEP =
            SECTION.flag("excess_reactive_by_time_step", false).means("That excess is taken in each step");
    static final Field<Series> WHOLESALE_RATE = SECTION.constantOrYearSeries(
                    "wholesale_rate", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means(
                    "What exports earn without net metering, beyond the record's sell rates. A series gives net billing");
    public static final Field<Series> EXCESS_RATE = SECTION.constantOrYearSeries(
                    "export_rate_beyond_net_metering_limit", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means("What a net-metered site earns for exports beyond its yearly purchases");
    static final Field<String> NAME =
            SECTION.text("name").means("What a comparison calls the tariff; the record's name if unset");
    static final Field<Value> BEFORE_PROJECT = SECTION.anything(
                    "before_project", "an object with the fields of this section")
            .means("The tariff of business as usual, if the project changes it");
    static final Field<Value> ALTERNATIVES = SECTION.anything(
                    "alternatives", "a list of objects with the fields of this section")
            .means(
                    "Other tariffs that the project could take. Each is studied with its own best system, and the result ranks them");

    public static final List<Field<Value>> OTHER_TARIFFS = List.of(BEFORE_PROJECT, ALTERNATIVES);
    public static final Field<String> URDB_LABEL = SECTION.text("urdb_label")
            .means("A record to fetch from the Utility Rate Database, unless urdb_response is given");
    public static final Field<String> URDB_UTILITY_NAME =
            SECTION.text("urdb_utility_name").means("Or a utility to look up there");
    public static final Field<String> URDB_RATE_NAME =
            SECTION.text("urdb_rate_name").means("And the name of its rate, of which the newest record is taken");
    static final Field<String> TOU_ENERGY_FILE = SECTION.file("tou_energy_rates_file", TOU_ENERGY_RATES.name())
            .means("A price file, in place of tou_energy_rates_per_kwh");
    public static final List<Field<String>> PRICE_FILES = List.of(
            TOU_ENERGY_FILE,
            SECTION.file("wholesale_rate_file", WHOLESALE_RATE.name())
                    .means("A price file, in place of wholesale_rate"));
    public static final FileOptions PRICE_FILE_OPTIONS =
            FileOptions.declare(SECTION, "price_file", List.of("$/kWh", "$/MWh"));

    static {
        SECTION.anything("urdb_metadata", "an object").noEffect("Describes the record");
    }

    private TariffInputs() {}
}
