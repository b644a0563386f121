package dev.dervish.formats.report;

import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.SweepFiles;
import dev.dervish.study.Message;
import dev.dervish.study.Sha256;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as the blocks of a page, the decision first. */
public record Report(String name, List<Block> blocks, int warnings) {
    /** The survival is the outage simulator's statistics, or null. */
    public static Report of(Result result, Value survival) {
        Charts charts = new Charts(result);
        Reasons reasons = new Reasons(result);
        Stream<Block> main = SweepFiles.canWrite(result) && result.status().hasPlan()
                ? Stream.of(charts.sweep())
                : !result.status().hasPlan()
                        ? Stream.of(Decision.of(result))
                        : Stream.of(
                                Decision.of(result),
                                reasons.why(),
                                charts.dispatch(),
                                charts.bills(),
                                charts.load(),
                                charts.cashFlow(),
                                charts.outages(survival),
                                charts.emissions(),
                                charts.powerFactor(),
                                reasons.proof());
        return new Report(
                name(result.inputs().at("Meta", "description").text()),
                Stream.concat(main, Stream.of(reasons.warnings(), reasons.assumptions()))
                        .filter(block -> block.id.equals("decision") || !block.isEmpty())
                        .toList(),
                result.messages(Message.Level.WARNING).size());
    }

    public static String name(String description) {
        return description.isBlank() ? "Unnamed study" : description;
    }

    /** Each input by its path, in a few words. */
    public static Map<String, String> inputs(Result result) {
        Map<String, String> inputs = new LinkedHashMap<>();
        result.inputs()
                .values()
                .forEach((section, systems) -> IntStream.range(
                                0, systems.oneOrMany().size())
                        .forEach(index -> {
                            if (systems.oneOrMany().get(index) instanceof Value.Members fields) {
                                fields.values()
                                        .forEach((name, value) -> inputs.put(
                                                section + (systems.isList() ? "[" + index + "]." : ".") + name,
                                                brief(value)));
                            }
                        }));
        return inputs;
    }

    /** Long values that differ read differently. */
    private static String brief(Value value) {
        if (value.series().size() > TimeAxis.MONTHS) {
            return value.brief() + ", with a mean of "
                    + Words.rounded(value.series().sum() / value.series().size());
        }
        String whole = value instanceof Value.Text text ? text.value() : JsonWriter.line(value);
        return whole.length() <= 200
                ? whole
                : value.brief() + ", whose fingerprint is " + Sha256.of(whole).substring(0, 8);
    }
}
