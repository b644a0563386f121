package dev.dervish.study.site;

import dev.dervish.study.input.Field;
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

    static {
        SECTION.choice("sector", List.of("commercial/industrial", "federal"))
                .byDefault("commercial/industrial")
                .unsupported("Leave it out, and set the tax, discount, escalation and incentive inputs yourself");
        String targets = "Leave it out; the result reports the share that the cheapest plan reaches";
        SECTION.fraction("CO2_emissions_reduction_min_fraction").unsupported(targets);
        SECTION.fraction("CO2_emissions_reduction_max_fraction").byDefault(1.0).unsupported(targets);
        SECTION.number("renewable_electricity_min_fraction", "", 0, 10).unsupported(targets);
        SECTION.number("renewable_electricity_max_fraction", "", 0, 10)
                .byDefault(10.0)
                .unsupported(targets);
        SECTION.text("federal_sector_state").noEffect("Applies to the federal sector");
        SECTION.text("federal_procurement_type").noEffect("Applies to the federal sector");
        SECTION.whole("min_resil_time_steps", "steps", 0, 35_040).noEffect("Applies to outages");
        SECTION.flag("mg_tech_sizes_equal_grid_sizes", true).noEffect("Applies to outages");
        SECTION.flag("include_grid_renewable_fraction_in_RE_constraints", false)
                .noEffect("Applies to renewable targets");
        SECTION.flag("include_exported_elec_emissions_in_total", true).noEffect("Applies to exports");
        SECTION.flag("include_exported_renewable_electricity_in_total", true).noEffect("Applies to exports");
        SECTION.number("bau_emissions_lb_CO2_per_year", "lb", -1e15, 1e15)
                .noEffect("Business as usual is always computed");
        SECTION.number("bau_grid_emissions_lb_CO2_per_year", "lb", -1e15, 1e15)
                .noEffect("Business as usual is always computed");
        SECTION.numbers("outdoor_air_temperature_degF", "deg F", -200, 200).noEffect("Applies to heat pumps");
        SECTION.whole("node", "", 0, 1_000_000).noEffect("Applies to studies of several sites");
    }

    private SiteInputs() {}
}
