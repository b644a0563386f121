package dev.dervish.formats.report;

import dev.dervish.formats.Scale;
import dev.dervish.formats.SweepFiles;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.site.Pollutant;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a report that draw the plan's year. */
record Charts(Result result) {
    private static final List<String> COLOURS = Scale.COLOURS;
    private static final String GREY = "#8a96a3";
    private static final List<String> MONTHS = Stream.of(Month.values())
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.US))
            .toList();

    /** A part of the bill, by the middle of its outputs' names. */
    private record Charge(String label, String colour, int sign, List<String> fields) {}

    private static final List<Charge> CHARGES = List.of(
            new Charge("Energy", COLOURS.get(0), 1, List.of("energy_cost")),
            new Charge("Demand", COLOURS.get(1), 1, List.of("demand_cost", "coincident_peak_cost")),
            new Charge("Reactive power", COLOURS.get(3), 1, List.of("reactive_power_cost")),
            new Charge("Fixed and minimum", GREY, 1, List.of("fixed_cost", "min_charge_adder")),
            new Charge("Export credits", COLOURS.get(2), -1, List.of("export_benefit")));

    private Series series(String section, String field) {
        return result.outputs().at(section).oneOrMany().stream()
                .map(system -> system.at(field).series())
                .filter(series -> series.size() > 0)
                .reduce(Series::plus)
                .orElse(Series.EMPTY);
    }

    private Plot inTime(String label, String unit, Series focus, List<Plot.Line> lines) {
        Value first = result.outputs().at("Dispatch", "first_time_step");
        double peak = focus.max();
        return Plot.inTime(
                label,
                unit,
                result.axis(),
                first.isBlank() ? 0 : (int) first.number() - 1,
                IntStream.range(0, focus.size())
                        .filter(step -> focus.get(step) == peak)
                        .findFirst()
                        .orElse(-1),
                lines.stream()
                        .filter(line -> line.values().stream().anyMatch(value -> value != 0))
                        .toList());
    }

    Block dispatch() {
        String toLoad = "electric_to_load_series_kw";
        Series loadKw = series("ElectricLoad", "load_series_kw");
        return new Block("dispatch", "How it runs")
                .say(
                        "What serves the load, hour by hour. It opens on the week of the highest load; drag across it to zoom.")
                .with(inTime(
                        "What serves the load",
                        "kW",
                        loadKw,
                        List.of(
                                new Plot.Line("Grid", GREY, "stack", series("ElectricUtility", toLoad)),
                                        new Plot.Line("CHP", COLOURS.get(1), "stack", series("CHP", toLoad)),
                                new Plot.Line("Generator", COLOURS.get(3), "stack", series("Generator", toLoad)),
                                        new Plot.Line("Wind", COLOURS.get(5), "stack", series("Wind", toLoad)),
                                new Plot.Line("Solar PV", COLOURS.get(4), "stack", series("PV", toLoad)),
                                        new Plot.Line(
                                                "Battery",
                                                COLOURS.get(0),
                                                "stack",
                                                series("ElectricStorage", "storage_to_load_series_kw")),
                                new Plot.Line("Load", COLOURS.get(6), "line", loadKw),
                                        new Plot.Line(
                                                "Battery's charge",
                                                COLOURS.get(2),
                                                "share",
                                                series("ElectricStorage", "soc_series_fraction")
                                                        .times(100)))));
    }

    Block bills() {
        Block block = new Block("bills", "Monthly bills");
        if (series("ElectricTariff", "monthly_energy_cost_series_before_tax_bau")
                        .size()
                == 0) {
            return block;
        }
        List<Bars.Part> parts = CHARGES.stream()
                .map(charge -> new Bars.Part(
                        charge.label,
                        charge.colour,
                        Stream.of(Outputs.BAU, "")
                                .map(suffix -> charge.fields.stream()
                                        .map(field -> series(
                                                "ElectricTariff", "monthly_" + field + "_series_before_tax" + suffix))
                                        .reduce(Series::plus)
                                        .orElseThrow()
                                        .times(charge.sign))
                                .toList()))
                .filter(part -> part.label().equals("Energy")
                        || part.byBar().stream()
                                .flatMapToDouble(Series::stream)
                                .anyMatch(dollars -> Math.abs(dollars) >= 0.5))
                .toList();
        IntFunction<Series> total = bar -> parts.stream()
                .map(part -> part.byBar().get(bar))
                .reduce(Series::plus)
                .orElseThrow();
        return block.say(
                        "The first year's bill for electricity. In each month the pale bar is today, and the solid one is with the plan.")
                .draw(Bars.of("Monthly bills, before and after", MONTHS, parts))
                .with(Block.Table.of(
                        List.of("First year", "Before", "After", "Saving"),
                        Stream.concat(
                                parts.stream()
                                        .map(part -> compared(
                                                part.label(),
                                                part.byBar().get(0).sum(),
                                                part.byBar().get(1).sum())),
                                Stream.of(compared(
                                        "Total",
                                        total.apply(0).sum(),
                                        total.apply(1).sum())))))
                .with(Block.Table.of(
                                List.of("Month", "Before", "After", "Saving"),
                                IntStream.range(0, TimeAxis.MONTHS)
                                        .mapToObj(month -> compared(
                                                MONTHS.get(month),
                                                total.apply(0).get(month),
                                                total.apply(1).get(month))))
                        .folded("Month by month"));
    }

    private static List<String> compared(String label, double before, double after) {
        return List.of(label, Words.dollars(before), Words.dollars(after), Words.dollars(before - after));
    }

    Block load() {
        Series loadKw = series("ElectricLoad", "load_series_kw");
        Block block = new Block("load", "When the site uses power");
        return loadKw.size() != result.axis().steps()
                ? block
                : block.say(Words.amount(result.axis().energyKwh(loadKw)) + " kWh a year, with a peak of "
                                + Words.amount(loadKw.max()) + " kW. Each column is a day.")
                        .with(Plot.heat("The load by day and hour", result.axis(), loadKw));
    }

    Block cashFlow() {
        Block block = new Block("cash", "Cash flow");
        Series planned = series("Financial", "offtaker_annual_free_cashflows");
        Series usual = series("Financial", "offtaker_annual_free_cashflows_bau");
        if (planned.size() == 0) {
            return block;
        }
        Series flow = usual.size() == planned.size() ? planned.minus(usual) : planned;
        if (flow.stream().allMatch(dollars -> Math.abs(dollars) < 0.5)) {
            return block;
        }
        Series sums = Series.of(flow.size(), year -> flow.slice(0, year + 1).sum());
        return block.say("The running total of cash after tax" + (usual.size() > 0 ? ", against building nothing" : "")
                        + ", year by year and not discounted.")
                .draw(Bars.of(
                        "The running total of cash by year",
                        IntStream.range(0, flow.size())
                                .mapToObj(String::valueOf)
                                .toList(),
                        List.of(
                                new Bars.Part("Behind", COLOURS.get(1), List.of(sums.map(sum -> Math.min(0, sum)))),
                                new Bars.Part("Ahead", COLOURS.get(0), List.of(sums.map(sum -> Math.max(0, sum)))))))
                .with(Block.Table.of(
                                List.of("Year", "Cash", "Running total"),
                                IntStream.range(0, flow.size())
                                        .mapToObj(year -> List.of(
                                                String.valueOf(year),
                                                Words.dollars(flow.get(year)),
                                                Words.dollars(sums.get(year)))))
                        .folded("Year by year"));
    }

    Block outages(Value survival) {
        Block block = new Block("outages", "Riding out an outage");
        if (survival.isBlank()
                || result.inputs().at("Settings", "off_grid_flag").hasNonZero()) {
            return block;
        }
        Series shares = survival.at("probs_of_surviving").series();
        if (shares.size() == 0) {
            return block.say("The plan cannot carry the critical load for even an hour without the grid.");
        }
        block.say(
                "How long the critical load is met, for an outage that starts at any time of the year. The equipment must be wired to run without the grid.");
        Map.of("min", "At worst", "avg", "On average", "max", "At best").entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        kind -> survival.at("resilience_hours_" + kind.getKey()).number()))
                .forEach(kind -> block.show(
                        kind.getValue(),
                        String.format(
                                Locale.ROOT,
                                "%,.0f h",
                                survival.at("resilience_hours_" + kind.getKey()).number()),
                        ""));
        survival.at("notes").elements().forEach(note -> block.items.add(new Block.Item("", note.text())));
        return block.with(Plot.byHours(
                "The share of outages that it outlasts, by their length",
                "%",
                new Plot.Line(
                        "Outages outlasted",
                        COLOURS.get(0),
                        "line",
                        shares.slice(0, Math.min(shares.size(), 14 * TimeAxis.HOURS_PER_DAY))
                                .times(100))));
    }

    Block emissions() {
        Value site = result.outputs().at("Site");
        return new Block("emissions", "Emissions")
                .with(Block.Table.of(
                        List.of("Tonnes over the project", "Before", "After", "Avoided"),
                        Stream.of(Pollutant.values())
                                .map(Pollutant::symbol)
                                .filter(name -> site.at("lifecycle_emissions_tonnes_" + name + Outputs.BAU)
                                        .hasNonZero())
                                .map(name -> {
                                    double before = site.at("lifecycle_emissions_tonnes_" + name + Outputs.BAU)
                                            .number();
                                    double after = site.at("lifecycle_emissions_tonnes_" + name)
                                            .number();
                                    return List.of(
                                            name.replace("25", "2.5"),
                                            Words.amount(before),
                                            Words.amount(after),
                                            Words.amount(before - after));
                                })));
    }

    Block powerFactor() {
        Block block = new Block("power-factor", "Power factor");
        Series factors = series("ElectricUtility", "power_factor_series");
        if (factors.size() == 0) {
            return block;
        }
        Value utility = result.outputs().at("ElectricUtility");
        Value before = utility.at("lowest_power_factor_bau");
        block.show(
                "Lowest",
                String.format(
                        Locale.ROOT, "%.3f", utility.at("lowest_power_factor").number()),
                before.isBlank() ? "" : String.format(Locale.ROOT, "%.3f today", before.number()));
        Value avoided = result.outputs().at("ElectricTariff", "year_one_power_factor_penalty_avoided_before_tax");
        if (avoided.hasNonZero()) {
            block.show("Penalty avoided", Words.dollars(avoided.number()), "in the first year");
        }
        return block.with(inTime(
                "The power factor at the meter",
                "",
                factors.times(-1),
                List.of(
                        new Plot.Line("Today", GREY, "line", series("ElectricUtility", "power_factor_series_bau")),
                        new Plot.Line("With the plan", COLOURS.get(0), "line", factors))));
    }

    Block sweep() {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        try {
            SweepFiles.writeSvg(result, svg);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        Value sweep = result.outputs().at("Sweep");
        boolean sized = sweep.at("points").elements().stream()
                .anyMatch(point -> !point.at("lcc").isBlank());
        Function<Value, String> money = figure -> figure.isBlank() ? "" : Words.dollars(figure.number());
        return new Block("decision", "What if: " + sweep.at("value_title").text())
                .draw(svg.toString(StandardCharsets.UTF_8))
                .with(Block.Table.of(
                                List.of(
                                        "Value",
                                        sized ? "Life-cycle cost" : "Bill",
                                        sized ? "Net present value" : "Saving",
                                        "Outcome"),
                                sweep.at("points").elements().stream()
                                        .map(point -> List.of(
                                                (point.at("line").text() + " "
                                                                + point.at("value")
                                                                        .brief())
                                                        .strip(),
                                                money.apply(point.at(sized ? "lcc" : "bill")),
                                                money.apply(point.at(sized ? "npv" : "saving")),
                                                !point.at("reason").isBlank()
                                                        ? point.at("reason").text()
                                                        : !(sized && point.at("sizes") instanceof Value.Members sizes)
                                                                ? point.at("status")
                                                                        .text()
                                                                : sizes.values().entrySet().stream()
                                                                        .map(size -> Build.plain(size.getKey()
                                                                                        .split("\\.", 2)[0])
                                                                                + " "
                                                                                + Words.amount(size.getValue()
                                                                                        .number()) + " "
                                                                                + size.getKey()
                                                                                        .replaceFirst(".*size_", "")
                                                                                        .replace("kw", "kW"))
                                                                        .collect(Collectors.joining(", ")))))
                        .ofWords());
    }
}
