package dev.dervish.cli;

import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import java.util.List;
import java.util.Locale;

/** The part of a summary that concerns life without the grid. */
record OutageSummary(Result result, StringBuilder text) {
    private double figure(String section, String field) {
        return result.outputs().at(section, field).number();
    }

    private void line(String label, String value) {
        Summary.line(text, label, value);
    }

    private static String percent(double share) {
        return Words.exact(Math.floor(1e4 * share + 1e-6) / 100) + "%";
    }

    void offGrid() {
        text.append("\nOff the grid, over ")
                .append(result.inputs().at("Financial", "analysis_years").brief())
                .append(" years, after tax\n");
        line("Life-cycle cost", Words.dollars(figure("Financial", "lcc")));
        double perKwh = figure("Financial", "offgrid_microgrid_lcoe_dollars_per_kwh");
        if (!Double.isNaN(perKwh)) {
            line("Cost of energy", String.format(Locale.ROOT, "$%.3f a kWh", perKwh));
        }
        line("Up-front cost", Words.dollars(figure("Financial", "initial_capital_costs")));
        line("Fuel in the first year", Words.dollars(figure("Financial", "year_one_fuel_cost_before_tax")));
        line("Load met", percent(figure("ElectricLoad", "offgrid_load_met_fraction")));
    }

    void outages() {
        int heading = text.length();
        double usualSteps = figure("ElectricLoad", "bau_critical_load_met_time_steps");
        if (!Double.isNaN(usualSteps)) {
            Value utility = result.inputs().at("ElectricUtility");
            double steps = utility.at("outage_end_time_step").number()
                    - utility.at("outage_start_time_step").number()
                    + 1;
            line("Critical load met", "all " + hours(steps) + " h; as things are, " + hours(usualSteps) + " h");
        }
        List<Value> durations =
                result.inputs().at("ElectricUtility", "outage_durations").oneOrMany();
        List<Value> unserved =
                result.outputs().at("Outages", "unserved_load_per_outage_kwh").elements();
        for (int index = 0; index < unserved.size(); index++) {
            double worstKwh = unserved.get(index).elements().stream()
                    .mapToDouble(Value::number)
                    .max()
                    .orElse(0);
            line(
                    "Of " + hours(durations.get(index).number()) + " h",
                    worstKwh > 0 ? "up to " + Words.amount(worstKwh) + " kWh is lost" : "no load is lost");
        }
        if (figure("Outages", "microgrid_upgrade_capital_cost") > 0) {
            line("Microgrid upgrade", Words.dollars(figure("Outages", "microgrid_upgrade_capital_cost")));
        }
        if (figure("OutageSurvival", "survival_fraction") > 0) {
            line(
                    "Survives",
                    percent(figure("OutageSurvival", "survival_fraction")) + " of "
                            + result.inputs()
                                    .at("Site", "outage_survival_hours")
                                    .brief() + "-hour outages");
        }
        for (Value point : result.outputs().at("OutageSurvival", "cost_curve").elements()) {
            line(
                    point.at("hours").hasNonZero()
                            ? "To survive " + point.at("hours").brief() + " h"
                            : "With no target",
                    point.at("plan").isBlank()
                            ? Summary.text(point.at("status"))
                            : Summary.npvAndSizes(point.at("plan"))
                                    + (Summary.text(point.at("status")).equals("optimal")
                                            ? ""
                                            : "; gap "
                                                    + Words.percent(point.at("plan", "gap_fraction")
                                                            .number())));
        }
        if (text.length() > heading) {
            text.insert(heading, "\nOutages\n");
        }
    }

    private String hours(double steps) {
        return Words.exact(
                steps / result.inputs().at("Settings", "time_steps_per_hour").number());
    }
}
