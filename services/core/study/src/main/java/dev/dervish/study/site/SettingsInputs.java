package dev.dervish.study.site;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;

/** How a study is solved. */
public final class SettingsInputs {
    public static final Section SECTION = new Section("Settings");

    public static final Field<Integer> TIME_STEPS_PER_HOUR = SECTION.oneOf("time_steps_per_hour", "", 1, 2, 4)
            .byDefault(1)
            .means("Steps in an hour. Series at another step are repeated or averaged");
    public static final Field<Double> OPTIMALITY_TOLERANCE = SECTION.number("optimality_tolerance", "", 5e-6, 0.2)
            .byDefault(0.001)
            .means("The search ends once the plan is proven to cost within this share of the optimum");
    public static final Field<Double> TIMEOUT_SECONDS = SECTION.number("timeout_seconds", "s", 1, 86_400)
            .byDefault(600.0)
            .means("After this long the search returns its best plan, with its gap");
    public static final Field<Boolean> ADD_SOC_INCENTIVE = SECTION.flag("add_soc_incentive", true)
            .means("Among equally cheap schedules, take the one that keeps the battery fullest");

    public static final Field<Boolean> CLIMATE_IN_OBJECTIVE =
            SECTION.flag("include_climate_in_objective", false).means("The cost of CO2 is part of the life-cycle cost");
    public static final Field<Boolean> HEALTH_IN_OBJECTIVE =
            SECTION.flag("include_health_in_objective", false).means("So are the costs of NOx, SO2 and PM2.5");
    public static final Field<Boolean> EXPORT_SERIES_IN_RESULTS = SECTION.flag(
                    "include_export_cost_series_in_results", false)
            .means("Report exports by the price that they earn, for each step and month");

    public static final Field<Boolean> OFF_GRID = SECTION.flag("off_grid_flag", false)
            .means("The site has no grid. It then needs no tariff, and has no business as usual");

    public static final Field<Boolean> EXPLAIN = SECTION.flag("explain", false)
            .means(
                    "Also find what easing each limit is worth, and how far the cost of a technology that is left out must fall. This takes more solves");
    public static final Field<Boolean> V1_CONVENTIONS = SECTION.flag("v1_conventions", false)
            .means(
                    "As version 1 of REopt's API: PV's degradation is a plain average, existing PV is added back degraded, and 29 February is skipped");

    static {
        SECTION.flag("run_bau", true).noEffect("Business as usual is always computed");
        SECTION.text("solver_name").noEffect("Dervish chooses its engine and names it in the result");
    }

    private SettingsInputs() {}
}
