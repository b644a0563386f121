package dev.dervish.formats.proforma;

import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** One investment's inputs, and its rows of the cash flow. */
final class InvestmentCells {
    private final String name;
    private final String capital;
    private final String stateAndUtility;
    private final String rebate;
    private final String credit;
    private final String depreciable;
    private final String bonus;
    private final List<String> schedule = new ArrayList<>();
    private final String upkeep;
    private final String replacement;
    private final String replacementYear;
    private final String production;
    private final String productionYears;
    private final String decline;

    InvestmentCells(Sheet inputs, Value line, String suffix) {
        name = text(line.at("name")) + suffix;
        String unit = text(line.at("unit")).isEmpty() ? "unit" : text(line.at("unit"));
        double units = line.at("quantity").number();
        inputs.heading(name);
        String quantity = inputs.row("Size, " + unit).input(1, units, Sheet.NUMBER);
        BiFunction<String, String, String> bySize = (label, field) -> {
            String each = inputs.row(label + " per " + unit + ", and in all")
                    .input(1, line.at(field).number() / units, Sheet.CENTS);
            return inputs.formula(2, quantity + "*" + each, Sheet.DOLLARS);
        };
        capital = bySize.apply("Installed cost", "capital_cost");
        stateAndUtility = inputs.row("State and utility incentives, after their caps")
                .input(1, line.at("state_and_utility_incentives").number(), Sheet.DOLLARS);
        rebate = bySize.apply("Rebate", "rebate");
        String basis = inputs.row("Tax basis").formula(1, capital + "-" + stateAndUtility, Sheet.DOLLARS);
        String share = inputs.row("Investment tax credit, and its amount")
                .input(1, line.at("itc_fraction").number(), Sheet.PERCENT);
        credit = inputs.formula(2, basis + "*" + share, Sheet.DOLLARS);
        String reduction = inputs.row("Share of the credit off the basis, and what is left")
                .input(1, line.at("macrs_itc_reduction").number(), Sheet.PERCENT);
        depreciable = inputs.formula(2, basis + "-" + credit + "*" + reduction, Sheet.DOLLARS);
        bonus = inputs.row("Bonus depreciation")
                .input(1, line.at("macrs_bonus_fraction").number(), Sheet.PERCENT);
        inputs.row("MACRS schedule, from year 1");
        line.at("macrs_schedule")
                .elements()
                .forEach(year -> schedule.add(inputs.input(schedule.size() + 1, year.number(), Sheet.PERCENT)));
        upkeep = bySize.apply("Yearly upkeep", "year_one_om_cost");
        replacement = bySize.apply("Replacement", "replacement_cost");
        replacementYear = inputs.row("Year of replacement")
                .input(1, line.at("replacement_year").number(), Sheet.WHOLE);
        production = inputs.row("Production incentive in year 1, after its cap")
                .input(1, line.at("year_one_production_incentive").number(), Sheet.DOLLARS);
        productionYears = inputs.row("Years that it is paid")
                .input(1, line.at("production_incentive_years").number(), Sheet.WHOLE);
        decline = inputs.row("Its decline a year")
                .input(1, line.at("production_decline_fraction").number(), Sheet.PERCENT);
    }

    static String text(Value value) {
        return value instanceof Value.Text text ? Words.printable(text.value()) : "";
    }

    /** Writes its rows, and returns their sum. */
    Flow flow(Sheet sheet, Terms owner) {
        int years = owner.years();
        sheet.heading(name);
        return Flow.sum(
                sheet,
                "Net",
                years,
                List.of(
                        Flow.write(sheet, "Purchase", years, year -> year == 0 ? "-" + capital : "0"),
                        Flow.write(
                                sheet,
                                "Cash incentives",
                                years,
                                year -> year == 0 ? stateAndUtility + "+" + rebate : "0"),
                        Flow.write(sheet, "Tax credit", years, year -> year == 1 ? credit : "0"),
                        Flow.write(
                                sheet,
                                "Tax saved by depreciation",
                                years,
                                year -> year == 0
                                        ? "0"
                                        : owner.taxRate() + "*" + depreciable + "*(" + depreciated(year, owner) + ")"),
                        Flow.write(
                                sheet,
                                "Upkeep, after tax",
                                years,
                                year -> year == 0
                                        ? "0"
                                        : "-" + owner.afterTax(upkeep) + "*(1+" + owner.omEscalation() + ")^" + year),
                        Flow.write(
                                sheet,
                                "Replacement, after tax",
                                years,
                                year -> year == years
                                        ? "0"
                                        : "IF(" + replacementYear + "=" + year + ",-" + owner.afterTax(replacement)
                                                + ",0)"),
                        Flow.write(
                                sheet,
                                "Production incentive, after tax",
                                years,
                                year -> year == 0
                                        ? "0"
                                        : "IF(" + productionYears + ">=" + year + "," + owner.afterTax(production)
                                                + (year == 1 ? "" : "*(1-" + decline + ")^" + (year - 1)) + ",0)")));
    }

    /** Deductions that outlast the analysis are brought back into its last year. */
    private String depreciated(int year, Terms owner) {
        StringJoiner share = new StringJoiner("+").add(year == 1 ? bonus : "0");
        for (int due = year; due <= schedule.size() && (due == year || year == owner.years()); due++) {
            share.add("(1-" + bonus + ")*" + schedule.get(due - 1)
                    + (due == year ? "" : "/(1+" + owner.discountRate() + ")^" + (due - year)));
        }
        return share.toString();
    }
}
