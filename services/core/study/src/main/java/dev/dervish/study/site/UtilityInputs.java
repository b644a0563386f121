package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import java.util.Arrays;
import java.util.List;

/** The grid connection, and what the grid emits. */
public final class UtilityInputs {
    public static final Section SECTION = new Section("ElectricUtility");

    static final int MOST_STEPS = 4 * TimeAxis.LEAP_HOURS;

    public static final Field<Double> INTERCONNECTION_LIMIT_KW = SECTION.number(
                    "interconnection_limit_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(Section.NO_LIMIT)
            .means("The most generating capacity that may be connected, existing and new");
    public static final Field<Double> TRANSMISSION_LIMIT_KW = SECTION.number(
                    "transmission_limit_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(Section.NO_LIMIT)
            .means("The most that the site may draw and export together in any step; business as usual is exempt");
    public static final Field<Double> NET_METERING_LIMIT_KW = SECTION.number(
                    "net_metering_limit_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(0.0)
            .means("The most capacity, existing and new, with which the site may net meter; 0 for no net metering");
    public static final Field<Boolean> ALLOW_SIMULTANEOUS = SECTION.flag("allow_simultaneous_export_import", true)
            .means("The site may sell while it buys, as if it had two meters");
    public static final Field<Double> MIN_POWER_FACTOR = SECTION.number("min_power_factor", "", 0.1, 1)
            .means("The least power factor at the meter, in every step and either way; business as usual is exempt");
    static final Field<Boolean> CO2_FROM_AVERT = SECTION.flag("co2_from_avert", false)
            .means(
                    "Fetch AVERT's factors if they are not at hand. They are used for CO2 either way, as Cambium is not looked up");
    static final Field<String> AVERT_REGION = SECTION.choice(
                    "avert_emissions_region",
                    Arrays.stream(AvertRegion.values()).map(AvertRegion::label).toList())
            .means("Whose emission factors to use; the site's own region if unset");
    public static final Field<Series> RENEWABLE_ENERGY_FRACTION_SERIES = SECTION.constantOrYearSeries(
                    "renewable_energy_fraction_series", "", 0, 1)
            .means("The renewable share of grid power");

    /** The two inputs for one pollutant. */
    public record EmissionFields(Pollutant pollutant, Field<Series> factor, Field<Double> yearlyDecrease) {}

    public static final List<EmissionFields> EMISSIONS = Arrays.stream(Pollutant.values())
            .map(pollutant -> new EmissionFields(
                    pollutant,
                    SECTION.constantOrYearSeries(
                                    "emissions_factor_series_lb_" + pollutant.symbol() + "_per_kwh",
                                    "lb/kWh",
                                    -1e3,
                                    1e3)
                            .means("What the grid emits; AVERT's factors if unset"),
                    SECTION.number("emissions_factor_" + pollutant.symbol() + "_decrease_fraction", "a year", -1, 1)
                            .byDefault(0.0459)
                            .means("How fast that factor falls, from the first year on")))
            .toList();

    public static final Field<Integer> OUTAGE_START = SECTION.whole("outage_start_time_step", "", 0, MOST_STEPS)
            .means("The first step, from 1, of one outage in which all the critical load must be met; 0 for none");
    public static final Field<Integer> OUTAGE_END =
            SECTION.whole("outage_end_time_step", "", 0, MOST_STEPS).means("Its last step");
    public static final Field<Series> OUTAGE_STARTS = SECTION.numbers("outage_start_time_steps", "", 1, MOST_STEPS)
            .means(
                    "In place of that one: the first steps of outages that may come, and in which lost load has a price");
    public static final Field<Series> OUTAGE_DURATIONS = SECTION.numbers("outage_durations", "steps", 1, MOST_STEPS)
            .means("How long they may last. Each duration is tried from each start, and the dearest start counts");
    public static final Field<Series> OUTAGE_PROBABILITIES = SECTION.numbers("outage_probabilities", "", 0, 1)
            .means("The chance of each duration in a year; equal shares of 1 if unset");

    static {
        String lookup = "Cambium is not looked up";
        for (String name : List.of(
                "cambium_scenario",
                "cambium_location_type",
                "cambium_grid_level",
                "cambium_co2_metric",
                "cambium_cef_metric")) {
            SECTION.text(name).noEffect(lookup);
        }
        SECTION.whole("cambium_start_year", "", 2000, 2100).noEffect(lookup);
        SECTION.whole("cambium_levelization_years", "years", 1, 100).noEffect(lookup);
    }

    private UtilityInputs() {}
}
