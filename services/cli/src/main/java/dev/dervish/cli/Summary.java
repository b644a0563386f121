package dev.dervish.cli;

import dev.dervish.formats.SweepFiles;
import dev.dervish.formats.report.Build;
import dev.dervish.planning.Remedies;
import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A result as a person reads it. */
final class Summary {
    private static final int WIDTH = 100;

    private final Result result;
    private final Value outputs;
    private final StringBuilder text = new StringBuilder();

    private Summary(Result result) {
        this.result = result;
        outputs = result.outputs();
    }

    static String ofPlan(Result result) {
        Summary summary = new Summary(result);
        if (SweepFiles.canWrite(result)) {
            new OperationSummary(result, summary.text).sweep();
        } else if (!result.outputs().at("Dispatch").isBlank()) {
            new OperationSummary(result, summary.text).dispatch();
        } else if (result.inputs().at("Settings", "off_grid_flag").hasNonZero()) {
            summary.sizes();
            new OutageSummary(result, summary.text).offGrid();
        } else {
            summary.sizes();
            summary.bills();
            summary.returns();
            new OutageSummary(result, summary.text).outages();
        }
        summary.comparison("Export regimes, each with its best system", "export_regime_comparison");
        summary.comparison("Tariffs, each with its best system", "tariff_comparison");
        summary.proof();
        return summary.text + ofMessages(result);
    }

    static String ofMessages(Result result) {
        Summary summary = new Summary(result);
        summary.list("\nWarnings", Message.Level.WARNING, true);
        summary.list("\nNotes", Message.Level.NOTE, true);
        summary.list("\nSources", Message.Level.SOURCE, true);
        return summary.text.toString();
    }

    static String ofFailure(Result result) {
        Summary summary = new Summary(result);
        int problems = result.messages(Message.Level.ERROR).size();
        String heading = switch (result.status()) {
            case INVALID -> "The request has " + (problems == 1 ? "a problem:" : problems + " problems:");
            case INFEASIBLE -> "The study is infeasible: no plan meets these limits.";
            case UNBOUNDED -> "The study is unbounded: a larger system is always cheaper.";
            case CANCELLED -> "The study was cancelled.";
            default -> "The study failed.";
        };
        summary.list(heading, Message.Level.ERROR, false);
        String lead = Remedies.SECTION + ": it is feasible with ";
        List<Message> remedies = result.messages(Message.Level.NOTE).stream()
                .filter(note -> note.toString().startsWith(lead))
                .toList();
        if (!remedies.isEmpty()) {
            summary.text.append("Each of these was run, and makes it feasible:\n");
        }
        remedies.forEach(note -> summary.text
                .append("  ")
                .append(note.toString().substring(lead.length()))
                .append('\n'));
        summary.list("Warnings", Message.Level.WARNING, true);
        return summary.text.toString();
    }

    private void sizes() {
        List<Build> builds = Build.in(result);
        text.append("What to build\n").append(builds.isEmpty() ? "  Nothing: the request names no technology.\n" : "");
        builds.forEach(build -> line(build.name(), build.size()));
    }

    private void comparison(String heading, String field) {
        List<Value> entries = outputs.at("ElectricTariff", field).elements();
        if (entries.size() < 2) {
            return;
        }
        text.append('\n').append(heading).append('\n');
        for (Value entry : entries) {
            Value plan = entry.at("plan");

            line(text(entry.at("name")) + " ", plan.isBlank() ? text(entry.at("status")) : npvAndSizes(plan));
        }
    }

    static String npvAndSizes(Value plan) {
        String sizes = plan.at("new_sizes").elements().stream()
                .filter(size -> size.at("quantity").number() > 0)
                .map(size -> text(size.at("name")) + " "
                        + Words.amount(size.at("quantity").number()) + " " + text(size.at("unit")))
                .collect(Collectors.joining(", "));
        return "NPV " + Words.dollars(plan.at("npv").number()) + " with " + (sizes.isEmpty() ? "nothing new" : sizes);
    }

    static String text(Value value) {
        return value instanceof Value.Text text ? Words.printable(text.value()) : "";
    }

    private void bills() {
        text.append(
                String.format(Locale.ROOT, "\n%-26s%15s%15s%15s\n", "First-year bill", "Before", "After", "Saving"));
        compare("Energy", "ElectricTariff", "year_one_energy_cost_before_tax");
        compare("Demand", "ElectricTariff", "year_one_demand_cost_before_tax");
        compareIfAny("Coincident peaks", "year_one_coincident_peak_cost_before_tax", 1);
        compareIfAny("Reactive power", "year_one_reactive_power_cost_before_tax", 1);
        compare("Fixed", "ElectricTariff", "year_one_fixed_cost_before_tax");
        compareIfAny("Up to the minimum", "year_one_min_charge_adder_before_tax", 1);
        String credit = "year_one_export_benefit_before_tax";
        compareIfAny("Export credits", credit, -1);
        String bill = "year_one_bill_before_tax";
        compare("Total", billed(bill + Outputs.BAU) - billed(credit + Outputs.BAU), billed(bill) - billed(credit));
        besideBill("Fuel", "year_one_fuel_cost_before_tax");
        besideBill("Standby", "year_one_chp_standby_cost_before_tax");
        compareIfAny("Power factor, in bill", "year_one_power_factor_cost_before_tax", 1);
        Value utility = outputs.at("ElectricUtility");
        if (!utility.at("lowest_power_factor").isBlank()) {
            text.append(String.format(
                    Locale.ROOT,
                    "  %-24s%15.3f%15.3f\n",
                    "Lowest power factor",
                    utility.at("lowest_power_factor_bau").number(),
                    utility.at("lowest_power_factor").number()));
        }
    }

    private void besideBill(String label, String field) {
        if (outputs.at("Financial", field).hasNonZero()
                || outputs.at("Financial", field + Outputs.BAU).hasNonZero()) {
            compare(label + ", beside the bill", "Financial", field);
        }
    }

    private double billed(String field) {
        return outputs.at("ElectricTariff", field).number();
    }

    private void compareIfAny(String label, String field, int sign) {
        if (Math.abs(billed(field)) + Math.abs(billed(field + Outputs.BAU)) >= 0.5) {
            compare(label, sign * billed(field + Outputs.BAU), sign * billed(field));
        }
    }

    private void returns() {
        Value financial = outputs.at("Financial");
        text.append("\nOver ")
                .append(result.inputs().at("Financial", "analysis_years").brief())
                .append(" years, after tax\n");
        compare("Life-cycle cost", "Financial", "lcc");
        line("Net present value", Words.dollars(financial.at("npv").number()));
        for (String harm : List.of("climate", "health")) {
            if (result.inputs()
                    .at("Settings", "include_" + harm + "_in_objective")
                    .hasNonZero()) {
                String cost = "lifecycle_emissions_cost_" + harm;
                line(
                        "  of which " + harm,
                        Words.dollars(financial.at(cost + Outputs.BAU).number()
                                        - financial.at(cost).number()) + ", which is not cash");
            }
        }
        double lostLoad = financial.at("lifecycle_outage_cost_bau").number()
                - financial.at("lifecycle_outage_cost").number();
        if (Math.abs(lostLoad) >= 0.5) {
            line("  of which lost load", Words.dollars(lostLoad) + ", which is not cash");
        }
        if (financial.at("initial_capital_costs").number() > 0) {
            line(
                    "Up-front cost",
                    Words.dollars(financial.at("initial_capital_costs").number()) + ", or "
                            + Words.dollars(financial
                                    .at("initial_capital_costs_after_incentives")
                                    .number()) + " after incentives");
        }
        double usualCapital = financial.at("initial_capital_costs_bau").number();
        if (usualCapital > 0) {
            line(
                    "  in business as usual",
                    Words.dollars(usualCapital) + ", for the boiler and the chiller; both figures count them");
        }
        if (financial.at("annualized_payment_to_third_party").hasNonZero()) {
            line(
                    "Paid to the third party",
                    Words.dollars(financial
                                    .at("annualized_payment_to_third_party")
                                    .number()) + " a year; they buy what is new");
        } else if (financial.at("initial_capital_costs").number() > 0) {
            double paybackYears = financial.at("simple_payback_years").number();
            double rate = financial.at("internal_rate_of_return").number();
            String undefined =
                    financial.at("initial_capital_costs_after_incentives").number() > usualCapital
                                    || financial.at("npv").number() < 0
                            ? "not within the analysis"
                            : "at once";
            line("Payback", paybackYears > 0 ? String.format(Locale.ROOT, "%.1f years", paybackYears) : undefined);
            line("Internal rate of return", rate > 0 ? String.format(Locale.ROOT, "%.1f%%", 100 * rate) : "none");
        }
        double usualTonnes =
                outputs.at("Site", "lifecycle_emissions_tonnes_CO2_bau").number();
        if (usualTonnes > 0) {
            line(
                    "CO2 avoided",
                    Words.amount(usualTonnes
                                    - outputs.at("Site", "lifecycle_emissions_tonnes_CO2")
                                            .number()) + " of " + Words.amount(usualTonnes) + " tonnes");
        }
    }

    private void proof() {
        Value solver = outputs.at("Solver");
        double gap = solver.at("gap_fraction").number();
        text.append(String.format(
                Locale.ROOT,
                "\nStatus: %s, with a proven gap %s. Solved and audited in %.1f s.\n",
                result.status().word(),
                gap < 1e-5
                        ? "under 0.001%"
                        : gap < 1
                                ? "of " + Words.percent(gap)
                                : "down to a cost of "
                                        + Words.dollars(solver.at("lower_bound").number()),
                solver.at("seconds").number()));
    }

    /** Errors stay on one line each, for scripts to search. */
    private void list(String heading, Message.Level level, boolean wrapped) {
        List<Message> messages = new ArrayList<>(result.messages(level));
        if (level == Message.Level.SOURCE) {
            messages.sort(Comparator.comparing(Message::path));
        }
        if (!messages.isEmpty()) {
            text.append(heading).append('\n');
        }
        for (Message message : messages) {
            String line = "  " + message;
            text.append(
                            wrapped
                                    ? line.replaceAll("(.{1," + WIDTH + "})(?: |$)", "$1\n    ")
                                            .stripTrailing()
                                    : line)
                    .append('\n');
        }
    }

    private void compare(String label, String section, String field) {
        compare(
                label,
                outputs.at(section, field + Outputs.BAU).number(),
                outputs.at(section, field).number());
    }

    private void compare(String label, double before, double after) {
        text.append(String.format(
                Locale.ROOT,
                "  %-24s%15s%15s%15s\n",
                label,
                Words.dollars(before),
                Words.dollars(after),
                Words.dollars(before - after)));
    }

    private void line(String label, String value) {
        line(text, label, value);
    }

    static void line(StringBuilder text, String label, String value) {
        text.append(String.format(Locale.ROOT, "  %-26s%s\n", label, value));
    }
}
