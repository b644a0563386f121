package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import java.util.Arrays;
import java.util.List;

/** The grid connection, and what the grid emits. */
public final class UtilityInputs {
    public static final Section SECTION = new Section("ElectricUtility");

    public static final Field<Double> INTERCONNECTION_LIMIT_KW = SECTION.number(
                    "interconnection_limit_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(Section.NO_LIMIT)
            .means("The most generating capacity that may be connected, existing and new");
    public static final Field<Double> TRANSMISSION_LIMIT_KW = SECTION.number(
                    "transmission_limit_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(Section.NO_LIMIT)
            .means("The most that the site may draw in any step; business as usual is exempt");
    public static final Field<Double> NET_METERING_LIMIT_KW = SECTION.number(
                    "net_metering_limit_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(0.0)
            .means("Exports are not supported: refused above 0 if a technology could net meter");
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
                            .means("What the grid emits. Without it the result has no figures for "
                                    + pollutant.symbol()),
                    SECTION.number("emissions_factor_" + pollutant.symbol() + "_decrease_fraction", "a year", -1, 1)
                            .byDefault(0.0459)
                            .means("How fast that factor falls, from the first year on")))
            .toList();

    static {
        String outages = "Leave the outage out to size for savings alone";
        SECTION.whole("outage_start_time_step", "", 0, 35_040).unsupported(outages);
        SECTION.whole("outage_end_time_step", "", 0, 35_040).unsupported(outages);
        SECTION.numbers("outage_start_time_steps", "", 0, 35_040).unsupported(outages);
        SECTION.numbers("outage_durations", "steps", 0, 35_040).unsupported(outages);
        SECTION.numbers("outage_probabilities", "", 0, 1).noEffect("Applies to outages");
        SECTION.flag("allow_simultaneous_export_import", true).noEffect("Applies to exports");
        String lookup = "Emission factors are not looked up; give them as series";
        SECTION.flag("co2_from_avert", false).noEffect(lookup);
        for (String name : List.of(
                "avert_emissions_region",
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
