package dev.dervish.technology.generator;

import dev.dervish.finance.IncentiveFields;
import dev.dervish.finance.TaxFields;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import dev.dervish.technology.ExportFields;
import dev.dervish.technology.Fuel;

/** The inputs of the generator. */
final class GeneratorInputs {
    static final Section SECTION = new Section("Generator");

    static final Field<Double> EXISTING_KW =
            SECTION.number("existing_kw", "kW", 0, 1e8).byDefault(0.0).means("What is there already");
    static final Field<Double> MIN_KW =
            SECTION.number("min_kw", "kW", 0, Section.NO_LIMIT).byDefault(0.0).means("The least new power");
    static final Field<Double> MAX_KW =
            SECTION.number("max_kw", "kW", 0, Section.NO_LIMIT).byDefault(1e6).means("The most new power");
    static final Field<Boolean> OUTAGES_ONLY =
            SECTION.flag("only_runs_during_grid_outage", true).means("If false, it may also run to lower the bill");
    static final Field<Double> FULL_LOAD_EFFICIENCY = SECTION.number("electric_efficiency_full_load", "", 0.01, 1)
            .byDefault(0.322)
            .means("Of the fuel's higher heating value");
    static final Field<Double> HALF_LOAD_EFFICIENCY = SECTION.number("electric_efficiency_half_load", "", 0.01, 1)
            .means("The same at half load; that at full load if unset");
    static final Field<Double> TURNDOWN = SECTION.fraction("min_turn_down_fraction")
            .means("Its least output while it runs, as a share of its size; 0 if unset, or 0.15 off the grid");
    static final Field<Double> KWH_PER_GAL = SECTION.number(
                    "fuel_higher_heating_value_kwh_per_gal", "kWh/gal", 1e-3, 1e3)
            .byDefault(40.7)
            .means("The energy in its fuel");
    static final Field<Double> FUEL_GAL = SECTION.number("fuel_avail_gal", "gal", 0, Section.NO_LIMIT)
            .byDefault(Section.NO_LIMIT)
            .means("The fuel for the year that is solved, and for each outage that may come or is simulated");
    static final Field<Double> FUEL_COST_PER_GAL = SECTION.number("fuel_cost_per_gallon", "$/gal", 0, 1e3)
            .byDefault(2.25)
            .means("Today's price");
    static final Fuel.Fields FUEL = Fuel.Fields.declare(SECTION, "gal", 22.58, 0.0775544, 0.040020476, 0);

    static final Field<Boolean> CAN_CURTAIL =
            SECTION.flag("can_curtail", false).means("Output may be thrown away, to stay above its turndown");
    static final Field<Boolean> SELLS =
            SECTION.flag("sells_energy_back_to_grid", false).means("It may export, at the prices that follow");
    static final ExportFields EXPORTS = ExportFields.declare(SECTION, false);

    static final Field<Double> INSTALLED_COST_PER_KW = SECTION.number("installed_cost_per_kw", "$/kW", 0, 1e5)
            .means("If unset, 650 for outages only, 800 for all the year and 880 off the grid");
    static final Field<Double> OM_COST_PER_KW =
            SECTION.number("om_cost_per_kw", "$/kW a year", 0, 1e3).means("Upkeep; 20 if unset, or 10 off the grid");
    static final Field<Double> OM_COST_PER_KWH =
            SECTION.number("om_cost_per_kwh", "$/kWh", 0, 1e3).byDefault(0.0).means("Upkeep by output");
    static final Field<Double> REPLACE_COST_PER_KW = SECTION.number("replace_cost_per_kw", "$/kW", 0, 1e5)
            .means("The cost of replacing what is new, once; 0 if unset, or the installed cost off the grid");
    static final Field<Integer> REPLACEMENT_YEAR = SECTION.whole("replacement_year", "", 0, 100)
            .means("When; never, if in the project's last year or later. If unset, that year, or 10 off the grid");
    static final TaxFields TAX = TaxFields.declare(SECTION, "federal_itc_fraction", 0, false);
    static final IncentiveFields INCENTIVES = new IncentiveFields(SECTION, 0);

    private GeneratorInputs() {}
}
