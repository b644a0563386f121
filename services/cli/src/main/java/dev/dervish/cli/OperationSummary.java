package dev.dervish.cli;

import dev.dervish.formats.SweepFiles;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A dispatch or a sweep, as a person reads it. */
record OperationSummary(Result result, StringBuilder text) {
    /** A day at a house costs less than a dollar. */
    private static String money(double amount, double scale) {
        return Math.abs(scale) >= 1000
                ? Words.dollars(amount)
                : String.format(Locale.ROOT, "%s$%,.2f", amount <= -0.005 ? "-" : "", Math.abs(amount));
    }

    private void line(String label, Value figure, DoubleFunction<String> words) {
        if (!figure.isBlank()) {
            Summary.line(text, label, words.apply(figure.number()));
        }
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    void dispatch() {
        Value own = result.outputs().at("Dispatch");
        DoubleFunction<String> money =
                amount -> money(amount, own.at("bill_without_system").number());
        text.append(own.at("hours").brief())
                .append(" hours from ")
                .append(Summary.text(own.at("start")).replace('T', ' '))
                .append('\n');
        line("Bill with nothing", own.at("bill_without_system"), money);
        line("Without the battery", own.at("bill_without_battery"), money);
        line("Bill", own.at("bill"), money);
        Stream.of("energy_cost", "demand_cost", "reactive_power_cost", "other_charges", "export_credit")
                .filter(part -> own.at(part).hasNonZero())
                .forEach(part -> line("  " + part.replace('_', ' '), own.at(part), money));
        if (own.at("wear_cost").hasNonZero()) {
            line("Wear", own.at("wear_cost"), money);
        }
        line(
                "Saving",
                own.at("saving"),
                saving -> money.apply(saving)
                        + (own.at("saving_fraction").isBlank()
                                ? ""
                                : ", or " + percent(own.at("saving_fraction").number())));
        line("  by the battery", own.at("battery_saving"), money);
        Value rolling = own.at("rolling_controller");
        line(
                "  without foresight",
                rolling.at("battery_saving"),
                saving -> money.apply(saving)
                        + (rolling.at("fraction_of_ideal_battery_saving").isBlank()
                                ? ""
                                : ", or "
                                        + percent(rolling.at("fraction_of_ideal_battery_saving")
                                                .number()) + " of that"));
        line(
                "Lowest power factor",
                result.outputs().at("ElectricUtility", "lowest_power_factor"),
                factor -> String.format(Locale.ROOT, "%.3f", factor));
        line(
                "  without foresight",
                rolling.at("hours_below_min_power_factor"),
                hours -> Words.exact(hours) + " h below the limit");
        if (own.at("power_factor_penalty_avoided").hasNonZero()) {
            line("Penalty avoided", own.at("power_factor_penalty_avoided"), money);
        }
        Value battery = result.outputs().at("ElectricStorage");
        line(
                "Cycles",
                battery.at("cycles"),
                cycles -> Words.exact(cycles) + " by switching, and "
                        + Words.amount(battery.at("equivalent_full_cycles").number()) + " full ones");
        line(
                "  for each percent saved",
                own.at("cycles_per_percent_saved"),
                ratio -> String.format(Locale.ROOT, "%.3f", ratio));
    }

    void sweep() {
        List<Value> points = result.outputs().at("Sweep", "points").elements();
        boolean sized = points.stream().anyMatch(point -> !point.at("lcc").isBlank());
        double scale = points.stream()
                .mapToDouble(point -> Math.abs(point.at(sized ? "lcc" : "bill").number()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        text.append(Summary.text(result.outputs().at("Sweep", "value_title"))).append('\n');
        row("", "Value", sized ? "Life-cycle cost" : "Bill", sized ? "NPV" : "Saving", "Cycles", "");
        for (int index = 0; index < points.size(); index++) {
            Value point = points.get(index);
            Function<String, String> money =
                    name -> point.at(name).isBlank() ? "" : money(point.at(name).number(), scale);
            String knee = SweepFiles.knee(result, index);
            String status = Summary.text(point.at("status"));
            row(
                    Summary.text(point.at("line")),
                    Words.rounded(point.at("value").number()),
                    money.apply(sized ? "lcc" : "bill"),
                    money.apply(sized ? "npv" : "saving"),
                    point.at("cycles").isBlank() ? "" : point.at("cycles").brief(),
                    (knee.isEmpty() ? "" : knee.equals("best") ? "the knee " : "its line's knee ")
                            + (point.at("wear_cost").hasNonZero() ? "wear " + money.apply("wear_cost") + " " : "")
                            + (point.at("rolling_saving").isBlank()
                                    ? ""
                                    : "without foresight " + money.apply("rolling_saving") + " ")
                            + (status.equals("optimal") ? "" : status + " ")
                            + Summary.text(point.at("reason")));
        }
    }

    private void row(String line, String value, String cost, String gain, String cycles, String remark) {
        text.append(String.format(Locale.ROOT, "  %-15s%10s%17s%14s%8s  %s", line, value, cost, gain, cycles, remark)
                        .stripTrailing())
                .append('\n');
    }
}
