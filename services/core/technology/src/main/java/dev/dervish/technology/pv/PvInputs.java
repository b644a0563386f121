package dev.dervish.technology.pv;

import dev.dervish.finance.IncentiveFields;
import dev.dervish.finance.TaxFields;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import dev.dervish.technology.ExportFields;
import java.util.List;

/** The inputs of PV. Sizes are DC nameplate. */
public final class PvInputs {
    public static final Section SECTION = new Section("PV");

    public static final Field<Series> PRODUCTION_FACTOR_SERIES = SECTION.yearSeries(
                    "production_factor_series", "kW AC per kW", 0, 1)
            .means("First-year output of one kW. If unset, it is worked out from the weather");
    public static final Field<String> WEATHER_FILE = SECTION.file("weather_file", PRODUCTION_FACTOR_SERIES.name())
            .means("A year of solar weather, used if no series is given");
    public static final Field<String> WEATHER_SOURCE = SECTION.choice("weather_source", List.of("pvwatts", "nsrdb"))
            .byDefault("pvwatts")
            .means("The service that is asked if there is neither a series nor a file");
    public static final Field<Double> RADIUS = SECTION.number("radius", "miles", 0, 1e6)
            .byDefault(0.0)
            .means("How far PVWatts may look for weather; 0 for any distance");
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
    static final ExportFields EXPORTS = ExportFields.declare(SECTION, true);
    static final Field<String> NAME =
            SECTION.text("name").means("What the result calls this array, if PV is a list of several");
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
            .means("0 open rack, 1 roof mount, 2 one-axis, 3 backtracking, 4 two-axis. Default costs are lowest for 1");
    static final Field<Integer> MODULE_TYPE = SECTION.whole("module_type", "", 0, 2)
            .byDefault(0)
            .means(
                    "0 standard, 1 premium, 2 thin film. A given series already holds its effect, and that of the next six");
    static final Field<Double> TILT = SECTION.number("tilt", "degrees", 0, 90)
            .means("Of the modules or a tracker's axis; 20 if unset, or 0 for a tracker");
    static final Field<Double> AZIMUTH =
            SECTION.number("azimuth", "degrees", 0, 360).means("Clockwise from north; towards the equator if unset");
    static final Field<Double> LOSSES =
            SECTION.number("losses", "", 0, 0.99).byDefault(0.14).means("Soiling, wiring, mismatch and the like");
    static final Field<Double> GCR = SECTION.fraction("gcr").byDefault(0.4).means("Row width over row spacing");
    static final Field<Double> DC_AC_RATIO =
            SECTION.number("dc_ac_ratio", "", 0, 2).byDefault(1.2).means("DC nameplate over the inverter's");
    static final Field<Double> INV_EFF =
            SECTION.fraction("inv_eff").byDefault(0.96).means("The inverter's efficiency at its rating");
    static final TaxFields TAX = TaxFields.declare(SECTION, "federal_itc_fraction");
    static final IncentiveFields INCENTIVES = new IncentiveFields(SECTION);

    static final Field<Double> RESERVE_FRACTION = SECTION.fraction("operating_reserve_required_fraction")
            .means("Off the grid, the share of its output that must be backed by reserve; 0.25 if unset");

    private PvInputs() {}
}
