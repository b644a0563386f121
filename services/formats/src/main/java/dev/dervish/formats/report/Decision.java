package dev.dervish.formats.report;

import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a reader wants first: what to build, what it costs, what it saves and when it pays back. */
public final class Decision {
    private Decision() {}

    public static Block of(Result result) {
        if (!result.status().hasPlan()) {
            return new Block(
                            "decision",
                            switch (result.status()) {
                                case INVALID -> "The request has faults";
                                case INFEASIBLE -> "No plan meets these limits";
                                case UNBOUNDED -> "A larger system is always cheaper";
                                case CANCELLED -> "The study was cancelled";
                                default -> "The study failed";
                            })
                    .list(result.messages(Message.Level.ERROR))
                    .list(result.messages(Message.Level.NOTE).stream()
                            .filter(Reasons::isRemedy)
                            .toList());
        }
        List<Build> builds = Build.in(result);
        Value dispatch = result.outputs().at("Dispatch");
        List<String> built = builds.stream()
                .filter(Build::isBuilt)
                .map(build -> Build.plain(build.section()))
                .distinct()
                .map(name ->
                        name.matches("[A-Z][a-z].*") ? Character.toLowerCase(name.charAt(0)) + name.substring(1) : name)
                .toList();
        Block block = new Block(
                "decision",
                !dispatch.isBlank()
                        ? "Running the system for " + dispatch.at("hours").brief() + " hours"
                        : built.isEmpty()
                                ? "Build nothing new"
                                : "Build "
                                        + String.join(", ", built)
                                                .replaceFirst(", ([^,]*)$", " and $1")
                                                .replaceAll(
                                                        "\\b(battery|generator|new boiler|heat pump|\\w+ water tank)\\b",
                                                        "a $1"));
        builds.forEach(build -> block.show(build.label(), build.size(), ""));
        if (!dispatch.isBlank()) {
            return block.show(
                            "Bill",
                            dollars(dispatch, "bill"),
                            dollars(dispatch, "bill_without_system") + " without the system")
                    .show("Saving", dollars(dispatch, "saving"), "with perfect foresight");
        }
        return money(block, result);
    }

    private static String dollars(Value section, String field) {
        return Words.dollars(section.at(field).number());
    }

    private static Block money(Block block, Result result) {
        Value money = result.outputs().at("Financial");
        String life =
                "over " + result.inputs().at("Financial", "analysis_years").brief() + " years, after tax";
        boolean buys = money.at("initial_capital_costs").number() > 0;
        if (money.at("annualized_payment_to_third_party").hasNonZero()) {
            block.show(
                    "Paid to the owner",
                    dollars(money, "annualized_payment_to_third_party"),
                    "a year; a third party buys it");
        } else if (buys) {
            block.show(
                    "Up-front cost",
                    dollars(money, "initial_capital_costs"),
                    dollars(money, "initial_capital_costs_after_incentives") + " after incentives");
        }
        if (money.at("npv").isBlank()) {
            return block.show("Life-cycle cost", dollars(money, "lcc"), life);
        }
        block.show(
                "First-year saving",
                dollars(money, "year_one_total_operating_cost_savings_before_tax"),
                money.at("annualized_payment_to_third_party").hasNonZero()
                        ? "before that payment, and net of all upkeep"
                        : "net of fuel and upkeep");
        if (buys && !money.at("annualized_payment_to_third_party").hasNonZero()) {
            double years = money.at("simple_payback_years").number();
            double rate = money.at("internal_rate_of_return").number();
            boolean atOnce = money.at("npv").number() >= 0
                    && money.at("initial_capital_costs_after_incentives").number()
                            <= money.at("initial_capital_costs_bau").number();
            block.show(
                    "Pays back",
                    years > 0 ? String.format(Locale.ROOT, "in %.1f years", years) : atOnce ? "at once" : "never",
                    rate > 0 ? String.format(Locale.ROOT, "a return of %.1f%% a year", 100 * rate) : "");
        }
        boolean beyondCash = Stream.of("climate", "health")
                        .anyMatch(harm -> result.inputs()
                                .at("Settings", "include_" + harm + "_in_objective")
                                .hasNonZero())
                || money.at("lifecycle_outage_cost_bau").hasNonZero();
        return block.show(
                "Net present value", dollars(money, "npv"), life + (beyondCash ? "; not all of it is cash" : ""));
    }
}
