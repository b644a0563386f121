package dev.dervish.study.site;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.List;

/** Where the site is, and how much room it has. */
public final class SiteInputs {
    public static final Section SECTION = new Section("Site");

    public static final Field<Double> LATITUDE =
            SECTION.number("latitude", "degrees", -90, 90).required("North is positive");
    public static final Field<Double> LONGITUDE =
            SECTION.number("longitude", "degrees", -180, 180).required("East is positive");
    public static final Field<Double> LAND_ACRES =
            SECTION.number("land_acres", "acres", 0, 1e6).means("Ground open to new PV; unlimited if unset");
    public static final Field<Double> ROOF_SQUAREFEET =
            SECTION.number("roof_squarefeet", "sq ft", 0, 1e9).means("Roof open to new PV; unlimited if unset");

    public static final Field<String> TIME_ZONE = SECTION.text("time_zone")
            .means("The clock that the tariff follows, such as America/Denver. It applies to a load with timestamps");
    public static final Field<String> SECTOR = SECTION.choice("sector", List.of("commercial/industrial", "federal"))
            .byDefault("commercial/industrial")
            .means("Selects the defaults for tax, discounting, escalation and ownership");
    public static final Field<String> FEDERAL_PROCUREMENT_TYPE = SECTION.choice(
                    "federal_procurement_type",
                    List.of("fedowned_dirpurch", "fedowned_thirdparty", "privateowned_thirdparty"))
            .means("Who owns and who pays; required in the federal sector");
    public static final Field<String> FEDERAL_SECTOR_STATE = SECTION.text("federal_sector_state")
            .means("A US state's name or code, which selects the federal escalation of the bill; national if unset");
    public static final Field<Double> CO2_REDUCTION_MIN = SECTION.fraction("CO2_emissions_reduction_min_fraction")
            .means("The least cut in life-cycle CO2 from business as usual");
    public static final Field<Double> CO2_REDUCTION_MAX =
            SECTION.fraction("CO2_emissions_reduction_max_fraction").means("The greatest such cut");
    public static final Field<Double> RENEWABLE_MIN = SECTION.number("renewable_electricity_min_fraction", "", 0, 10)
            .means("The least renewable energy, as a share of the load");
    public static final Field<Double> RENEWABLE_MAX =
            SECTION.number("renewable_electricity_max_fraction", "", 0, 10).means("The greatest such share");
    public static final Field<Boolean> GRID_RENEWABLES_COUNT = SECTION.flag(
                    "include_grid_renewable_fraction_in_RE_constraints", false)
            .means("The grid's renewable share counts towards those targets");
    public static final Field<Boolean> EXPORTS_OFFSET_EMISSIONS =
            SECTION.flag("include_exported_elec_emissions_in_total", true).means("Exports offset the grid's emissions");
    public static final Field<Boolean> EXPORTS_COUNT_AS_RENEWABLE = SECTION.flag(
                    "include_exported_renewable_electricity_in_total", true)
            .means("Exported energy counts towards the renewable share");

    public static final Field<Integer> MIN_RESIL_STEPS = SECTION.whole(
                    "min_resil_time_steps", "steps", 0, UtilityInputs.MOST_STEPS)
            .byDefault(0)
            .means("For how long the critical load must be met in each outage of outage_start_time_steps");
    public static final Field<Boolean> WHOLE_SIZES_IN_MICROGRID = SECTION.flag("mg_tech_sizes_equal_grid_sizes", true)
            .means("A generating system joins the microgrid whole or not at all");
    public static final int MOST_SURVIVAL_HOURS = 720;
    public static final Field<Integer> SURVIVAL_HOURS = SECTION.whole(
                    "outage_survival_hours", "h", 1, MOST_SURVIVAL_HOURS)
            .means("Size the system to ride out outages of this length, whenever they begin");
    public static final Field<Double> SURVIVAL_FRACTION = SECTION.number("outage_survival_min_fraction", "", 0.01, 1)
            .means("The share of the year's starts from which it must; 0.95 if unset");
    public static final Field<Series> SURVIVAL_CURVE_HOURS = SECTION.numbers(
                    "outage_survival_hours_to_compare", "h", 1, MOST_SURVIVAL_HOURS)
            .means("Also find the cheapest system for each of these lengths, at that share");

    public static final Field<Series> AIR_DEG_F = SECTION.yearSeries("outdoor_air_temperature_degF", "deg F", -130, 160)
            .means("For heat pumps and a derated CHP unit; from the weather file or the NSRDB if unset");
    public static final Field<String> WEATHER_FILE =
            SECTION.file("weather_file", AIR_DEG_F.name()).means("A year of weather, for that temperature");
    public static final Field<Double> ELEVATION_FT =
            SECTION.number("elevation_ft", "ft", -1500, 20_000).means("For a derated CHP unit");

    static {
        SECTION.number("bau_emissions_lb_CO2_per_year", "lb", -1e15, 1e15)
                .noEffect("Business as usual is always computed");
        SECTION.number("bau_grid_emissions_lb_CO2_per_year", "lb", -1e15, 1e15)
                .noEffect("Business as usual is always computed");

        SECTION.whole("node", "", 0, 1_000_000).noEffect("Applies to studies of several sites");
    }

    private SiteInputs() {}

    /** The section for work that does not depend on where the site is. */
    public static Inputs withoutPlace(Value raw, Messages messages) {
        Value.Members placed = raw instanceof Value.Members members ? members : Value.Members.NONE;
        for (Field<Double> field : List.of(LATITUDE, LONGITUDE)) {
            placed = raw.at(field.name()).isBlank() ? placed.with(field.name(), new Value.Quantity(0)) : placed;
        }
        return new Inputs(SECTION, placed, List.of(), messages);
    }
}
