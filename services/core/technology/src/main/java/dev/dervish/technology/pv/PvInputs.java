package dev.dervish.technology.pv;

import dev.dervish.finance.TaxFields;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import java.util.List;

/** The inputs of PV. Sizes are DC nameplate. */
final class PvInputs {
    static final Section SECTION = new Section("PV");

    static final Field<Series> PRODUCTION_FACTOR_SERIES = SECTION.yearSeries(
                    "production_factor_series", "kW AC per kW", 0, 1)
            .means("First-year output of one kW. Required unless there is to be no PV");
    static final Field<Double> EXISTING_KW =
            SECTION.number("existing_kw", "kW", 0, 1e6).byDefault(0.0).means("PV that is already built");
    static final Field<Double> MIN_KW =
            SECTION.number("min_kw", "kW", 0, Section.NO_LIMIT).byDefault(0.0).means("The least new PV");
    static final Field<Double> MAX_KW = SECTION.number("max_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(Section.NO_LIMIT)
            .means("The most new PV");
    static final Field<String> LOCATION = SECTION.choice("location", List.of("roof", "ground", "both"))
            .byDefault("both")
            .means("Which of the site's areas limit it. \"both\" is limited only when both are given");
    static final Field<Double> KW_PER_SQUARE_FOOT = SECTION.number("kw_per_square_foot", "kW/sq ft", 0, 10)
            .byDefault(0.01)
            .means("Density on a roof");
    static final Field<Double> ACRES_PER_KW = SECTION.number("acres_per_kw", "acres/kW", 1e-6, 10)
            .byDefault(0.006)
            .means("Land taken on the ground");
    static final Field<Double> DEGRADATION_FRACTION = SECTION.number("degradation_fraction", "a year", 0, 1)
            .byDefault(0.005)
            .means("Loss of output from the second year on");
    static final Field<Boolean> CAN_CURTAIL = SECTION.flag("can_curtail", true).means("Output may be thrown away");
    static final Field<Boolean> CAN_NET_METER =
            SECTION.flag("can_net_meter", true).means("It may take part in net metering");
    static final Field<Boolean> CAN_WHOLESALE =
            SECTION.flag("can_wholesale", true).means("It may sell at the wholesale rate");
    static final Field<Series> INSTALLED_COST_PER_KW = SECTION.numbers("installed_cost_per_kw", "$/kW", 0, 1e5)
            .means("One price, or one for each size of the cost curve; the size class's if unset");
    static final Field<Series> CURVE_SIZES_KW = SECTION.numbers("tech_sizes_for_cost_curve", "kW", 0, Section.NO_LIMIT)
            .means("The rising sizes to which those prices belong");
    static final Field<Boolean> USE_DETAILED_COST_CURVE = SECTION.flag("use_detailed_cost_curve", false)
            .means("Take the size class's curve in place of its average price");
    static final Field<Double> OM_COST_PER_KW = SECTION.number("om_cost_per_kw", "$/kW a year", 0, 1e3)
            .means("Upkeep of new and existing PV; the size class's if unset, or 18 beside a single given price");
    static final Field<Integer> SIZE_CLASS = SECTION.whole("size_class", "", 1, 5)
            .means(
                    "Selects default costs, from residential to utility; estimated from the load and the space if unset");
    static final Field<Integer> ARRAY_TYPE = SECTION.whole("array_type", "", 0, 4)
            .byDefault(1)
            .means("1 is a roof mount; the others are on the ground, where default costs are higher");
    static final TaxFields TAX = TaxFields.declare(SECTION, "federal_itc_fraction");
    static final Field<Double> FEDERAL_REBATE_PER_KW = SECTION.number("federal_rebate_per_kw", "$/kW", 0, 1e9)
            .byDefault(0.0)
            .means("Untaxed cash at purchase, which leaves the tax basis whole");

    static {
        for (String payer : List.of("state", "utility")) {
            String advice = "Set it to 0, and take the incentive off installed_cost_per_kw";
            SECTION.fraction(payer + "_ibi_fraction").unsupported(advice);
            SECTION.number(payer + "_rebate_per_kw", "$/kW", 0, 1e9).unsupported(advice);
            SECTION.number(payer + "_ibi_max", "$", 0, 1e12).noEffect("Caps an incentive that is not supported");
            SECTION.number(payer + "_rebate_max", "$", 0, 1e12).noEffect("Caps an incentive that is not supported");
        }
        SECTION.number("production_incentive_per_kwh", "$/kWh", 0, 1e9)
                .unsupported("Set it to 0 to study the site without it");
        String production = "Applies to the production incentive";
        SECTION.number("production_incentive_max_benefit", "$", 0, 1e12).noEffect(production);
        SECTION.whole("production_incentive_years", "years", 0, 100).noEffect(production);
        SECTION.number("production_incentive_max_kw", "kW", 0, 1e12).noEffect(production);
        String series = "The production series already holds its effect";
        SECTION.number("tilt", "degrees", 0, 90).noEffect(series);
        SECTION.number("azimuth", "degrees", 0, 360).noEffect(series);
        SECTION.whole("module_type", "", 0, 2).noEffect(series);
        SECTION.number("losses", "", 0, 0.99).noEffect(series);
        SECTION.fraction("gcr").noEffect(series);
        SECTION.number("dc_ac_ratio", "", 0, 2).noEffect(series);
        SECTION.fraction("inv_eff").noEffect(series);
        SECTION.number("radius", "miles", 0, 1e6).noEffect(series);
        SECTION.text("name").noEffect("The result's section is always PV");
        SECTION.flag("can_export_beyond_nem_limit", true).noEffect("Applies to net metering");
        SECTION.fraction("operating_reserve_required_fraction").noEffect("Applies off the grid");
    }

    private PvInputs() {}
}
