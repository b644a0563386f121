package dev.dervish.technology.chp;

import dev.dervish.finance.IncentiveFields;
import dev.dervish.finance.TaxFields;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import dev.dervish.technology.ExportFields;
import dev.dervish.technology.thermal.GasFields;
import dev.dervish.technology.thermal.HeatFields;

/** The inputs of CHP. Those with no default of their own take that of the size class. */
final class ChpInputs {
    static final Section SECTION = new Section("CHP");

    static final Field<String> PRIME_MOVER = SECTION.choice("prime_mover", PrimeMover.words())
            .means("If unset, an engine, or for a large heating load a combustion turbine");
    static final Field<Integer> SIZE_CLASS = SECTION.whole("size_class", "", 0, 7)
            .means(
                    "Selects the defaults that are not stated here; if unset, that of a unit that meets the mean heating load, or else the mean electric load");
    static final Field<Boolean> ELECTRIC_ONLY =
            SECTION.flag("is_electric_only", false).means("It recovers no heat, and by default costs a quarter less");
    static final Field<Double> MIN_KW =
            SECTION.number("min_kw", "kW", 0, 1e8).byDefault(0.0).means("The least size");
    static final Field<Double> MAX_KW = SECTION.number("max_kw", "kW", 0, Section.NO_LIMIT)
            .means(
                    "The most; if unset, twice the size that meets the mean heating load, or else the peak electric load");
    static final Field<Double> SMALLEST_KW =
            SECTION.number("min_allowable_kw", "kW", 0, 1e8).means("If any is built, at least this");

    static final Field<Double> ELECTRIC_FULL =
            SECTION.number("electric_efficiency_full_load", "", 0.01, 1).means("Of the fuel's higher heating value");
    static final Field<Double> ELECTRIC_HALF = SECTION.number("electric_efficiency_half_load", "", 0.01, 1)
            .means("The same at half load; that at full load if unset");
    static final Field<Double> THERMAL_FULL =
            SECTION.fraction("thermal_efficiency_full_load").means("The share of the fuel that is recovered as heat");
    static final Field<Double> THERMAL_HALF =
            SECTION.fraction("thermal_efficiency_half_load").means("The same at half load; that at full load if unset");
    static final Field<Double> TURNDOWN =
            SECTION.fraction("min_turn_down_fraction").means("Its least output while it runs, as a share of the most");
    static final Field<Double> COOLING_FACTOR = SECTION.number("cooling_thermal_factor", "", 0.01, 1)
            .means("Multiplies an absorption chiller's thermal COP");
    static final HeatFields SERVES = HeatFields.declare(SECTION, true);
    static final GasFields FUEL = GasFields.declare(SECTION);

    static final Field<Value> MAINTENANCE = SECTION.anything(
                    "unavailability_periods",
                    "a list of objects with month, start_week_of_month, start_day_of_week, start_hour and duration_hours")
            .means("When it is down, but for outages. Week 1 holds the month's first day, and Monday is day 1");
    static final Field<Series> DOWN_HOURS = SECTION.yearSeries("unavailability_hourly", "", 0, 1)
            .means("In place of that, 1 for each step in which it is down");
    static final Field<Double> MOST_DERATE = SECTION.number("max_derate_factor", "", 0.1, 1.5)
            .byDefault(1.0)
            .means("Its output in cool air at sea level, as a share of its size");
    static final Field<Double> DERATE_FROM_DEG_F = SECTION.number("derate_start_temp_degF", "deg F", -100, 150)
            .means("The air temperature from which that falls; 59 if unset, or 95 for an engine");
    static final Field<Double> DERATE_PER_DEG_F = SECTION.number("derate_slope_fraction_per_degF", "", 0, 0.05)
            .byDefault(0.0)
            .means("By how much, as a share of its size");
    static final Field<Double> DERATE_PER_1000_FT = SECTION.number("derate_fraction_per_1000_ft", "", 0, 0.2)
            .byDefault(0.0)
            .means("The share of what is left that is lost with Site.elevation_ft");

    static final Field<Double> FIRING_RATIO = SECTION.number("supplementary_firing_max_steam_ratio", "", 1, 10)
            .byDefault(1.0)
            .means("A burner in its exhaust can raise its heat to this many times");
    static final Field<Double> FIRING_EFFICIENCY = SECTION.number("supplementary_firing_efficiency", "", 0.01, 1)
            .byDefault(0.92)
            .means("That burner's");
    static final Field<Double> FIRING_COST_PER_KW = SECTION.number(
                    "supplementary_firing_capital_cost_per_kw", "$/kW", 0, 1e5)
            .byDefault(150.0)
            .means("Its price, for each electric kW that it serves. It earns no incentive");

    static final Field<Boolean> CAN_CURTAIL =
            SECTION.flag("can_curtail", false).means("Electricity may be thrown away; heat always may");
    static final ExportFields EXPORTS = ExportFields.declare(SECTION, false);
    static final Field<Double> STANDBY_RATE = SECTION.number("standby_rate_per_kw_per_month", "$/kW a month", 0, 1e3)
            .byDefault(0.0)
            .means("The utility's charge on its size, which grows like the bill");
    static final Field<Boolean> REDUCES_DEMAND = SECTION.flag("reduces_demand_charges", true)
            .means("If false, demand is charged as if the grid gave what it gives the load");

    static final Field<Series> INSTALLED_COST_PER_KW = SECTION.numbers("installed_cost_per_kw", "$/kW", 0, 1e5)
            .means("One price, or one for each size in tech_sizes_for_cost_curve");
    static final Field<Series> CURVE_SIZES_KW = SECTION.numbers("tech_sizes_for_cost_curve", "kW", 0, 1e8)
            .means("Rising sizes. The total cost is interpolated between them; beyond them the nearest price holds");
    static final Field<Double> OM_COST_PER_KW = SECTION.number("om_cost_per_kw", "$/kW a year", 0, 1e4)
            .byDefault(0.0)
            .means("Upkeep");
    static final Field<Double> OM_COST_PER_KWH =
            SECTION.number("om_cost_per_kwh", "$/kWh", 0, 1e3).means("Upkeep by output");
    static final Field<Double> OM_COST_PER_KW_HOUR = SECTION.number(
                    "om_cost_per_hr_per_kw_rated", "$/kW an hour", 0, 1e3)
            .byDefault(0.0)
            .means("Upkeep by the hours that it runs");
    static final TaxFields TAX = TaxFields.declare(SECTION, "federal_itc_fraction", 0, true);
    static final IncentiveFields INCENTIVES = new IncentiveFields(SECTION, 0);

    private ChpInputs() {}
}
