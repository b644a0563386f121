package dev.dervish.cli;

import dev.dervish.planning.Request;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One request over many values. */
@Command(
        name = "sweep",
        description = "Runs a request over a grid of battery sizes, or over other values, to a table and a chart.")
final class SweepCommand extends RunCommand {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "size_grid, battery_size, no_battery, solar_share, blocked_hours, start_charge or start_hour.")
    @Nullable
    String kind;

    @Option(
            names = "--input",
            paramLabel = "PATH",
            description = "Vary this numeric input, as PV.installed_cost_per_kw.")
    @Nullable
    String input;

    @Option(
            names = {"--values", "--kwh"},
            paramLabel = "N",
            split = ",",
            description = "The values; for the grid, its kWh.")
    List<Double> values = new ArrayList<>();

    @Option(names = "--kw", paramLabel = "N", split = ",", description = "The grid's kW.")
    List<Double> powersKw = new ArrayList<>();

    @Override
    Value.Members asked(Value.Members request) {
        // What the flags choose replaces the request's own sweep.
        Value.Members asked =
                kind == null && input == null ? request : request.with(SweepInputs.SECTION.name(), Value.Members.NONE);
        asked = kind == null ? asked : asked.withAt(SweepInputs.KIND.path(), new Value.Text(kind));
        asked = input == null ? asked : asked.withAt(SweepInputs.INPUT.path(), new Value.Text(input));
        return Request.asSweep(with(with(asked, SweepInputs.VALUES, values), SweepInputs.KW_VALUES, powersKw));
    }

    private static Value.Members with(Value.Members request, Field<Series> field, List<Double> numbers) {
        return numbers.isEmpty()
                ? request
                : request.withAt(field.path(), new Value.Numbers(Series.of(numbers.size(), numbers::get)));
    }
}
