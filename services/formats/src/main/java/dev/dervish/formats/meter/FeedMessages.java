package dev.dervish.formats.meter;

import dev.dervish.formats.JsonReader;
import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.TextBytes;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a message of a feed: JSON, CSV under the same names, or any meter file. */
public final class FeedMessages {
    private static final String NAME = "body";
    private static final String FORM =
            "Give {\"readings\": [{\"timestamp\": \"2025-07-01T14:00\", \"kw\": 120}]}, or a meter file";

    private FeedMessages() {}

    /** Empty if nothing can be made of it, as the messages then say. */
    public static Optional<FeedBatch> read(
            byte[] content, FeedBatch.Rules rules, MeterOptions options, Messages messages) {
        FeedBatch batch = new FeedBatch(rules, messages);
        Context context = new Context(NAME, options, messages);
        String head = new String(content, 0, Math.min(content.length, 400), TextBytes.marked(content))
                .replace('\uFEFF', ' ')
                .strip()
                .toLowerCase(Locale.ROOT);
        return context.attempt(() -> {
                    if (head.isEmpty()) {
                        throw new Refusal("is empty", FORM);
                    } else if (head.startsWith("{") || head.startsWith("[")) {
                        readJson(content, batch, context);
                    } else if (Archive.begins(content)
                            || Xml.begins(content)
                            || !head.contains(FeedBatch.TIMESTAMP)
                            || !readPlain(CsvTable.read(content, context), batch, context)) {
                        readFile(MeterFiles.of(Contents.of(content, context), false, context), batch, context);
                    }
                    return batch.closed();
                })
                .filter(read -> !messages.hasErrors());
    }

    private static void readJson(byte[] content, FeedBatch batch, Context context) {
        Optional<Value> body;
        try {
            body = JsonReader.readEmbedded(new ByteArrayInputStream(content), NAME, context.messages());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        body.map(FeedMessages::listed).ifPresent(items -> items.forEach(item -> readItem(item, batch)));
    }

    private static List<Value> listed(Value body) {
        if (body instanceof Value.Members members && members.values().containsKey("readings")) {
            if (members.values().size() > 1 || !body.at("readings").isList()) {
                throw new Refusal("holds more than a list of readings", FORM);
            }
            return body.at("readings").elements();
        }
        return body.oneOrMany();
    }

    private static void readItem(Value item, FeedBatch batch) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (item instanceof Value.Members members) {
            members.values()
                    .forEach((name, value) -> cells.put(
                            name.toLowerCase(Locale.ROOT),
                            value instanceof Value.Text text
                                    ? text.value().strip()
                                    : value.isBlank() ? "" : value.brief()));
        }
        Supplier<String> written = () -> JsonWriter.line(item);
        cells.keySet().stream()
                .filter(name -> !isKnown(name))
                .findFirst()
                .ifPresentOrElse(
                        name -> batch.setAside(
                                written.get(),
                                "It has the unknown field " + Context.quoted(name) + ". Give timestamp, and of "
                                        + String.join(", ", FeedBatch.NUMBERS) + " at least the first"),
                        () -> add(name -> cells.getOrDefault(name, ""), Numbers.POINT, written, batch));
    }

    private static boolean isKnown(String name) {
        return name.equals(FeedBatch.TIMESTAMP) || FeedBatch.NUMBERS.contains(name);
    }

    private static void add(UnaryOperator<String> cell, Numbers numbers, Supplier<String> written, FeedBatch batch) {
        double[] values = new double[FeedBatch.NUMBERS.size()];
        for (int index = 0; index < values.length; index++) {
            String text = cell.apply(FeedBatch.NUMBERS.get(index));
            values[index] = numbers.parse(text);
            if (Double.isNaN(values[index]) && !Numbers.isBlank(text)) {
                batch.setAside(
                        written.get(),
                        "Its " + FeedBatch.NUMBERS.get(index) + " is not a number. Correct it, and send it again");
                return;
            }
        }
        batch.add(
                cell.apply(FeedBatch.TIMESTAMP),
                new FeedBatch.Values(values[0], values[1], values[2], values[3], values[4], values[5]),
                written);
    }

    /** A table under a reading's own names is read row by row, however few they are. Returns whether this is one. */
    private static boolean readPlain(Table table, FeedBatch batch, Context context) {
        List<String> names = table.rows() == 0
                ? List.of()
                : table.cells(0).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
        MeterOptions options = context.options();
        int stamps = names.indexOf(FeedBatch.TIMESTAMP);
        if (stamps < 0
                || !names.contains("kw")
                || names.stream().filter(FeedMessages::isKnown).distinct().count() < names.size()
                || Stream.of(options.unit(), options.dateOrder(), options.stamps(), options.column())
                        .anyMatch(Optional::isPresent)) {
            return false;
        }
        int[] sample = table.sample(1);
        long otherDates = Arrays.stream(sample)
                .mapToObj(row -> table.cell(row, stamps))
                .filter(cell -> FeedBatch.stamp(cell) == null && Stamp.parse(cell, false) != null)
                .count();
        if (2 * otherDates > sample.length) {
            return false;
        }
        Numbers numbers = Numbers.of(
                table,
                sample,
                IntStream.range(0, names.size())
                        .filter(column -> column != stamps)
                        .toArray(),
                context);
        IntStream.range(1, table.rows()).forEach(row -> {
            Supplier<String> written = () ->
                    "line " + table.line(row) + ": " + String.join(String.valueOf(table.separator()), table.cells(row));
            if (table.width(row) > names.size()) {
                batch.setAside(
                        written.get(),
                        "It has more cells than the heading. Write numbers with a decimal point and no separators");
            } else {
                add(name -> table.cell(row, names.indexOf(name)), numbers, written, batch);
            }
        });
        return true;
    }

    private static void readFile(MeterReadings file, FeedBatch batch, Context context) {
        if (!file.hasStamps()) {
            throw new Refusal("has no dates", "Give each reading its time, as in a table headed timestamp,kw");
        }
        Optional<ZoneId> zone = batch.rules().zone();
        Function<Channel, Channel> placed =
                channel -> Placement.beside(channel, file.importKw, file.clock, zone, "reading", context);
        Channel netKw = difference(placed.apply(file.importKw), placed.apply(file.exportKw));
        Channel netKvar = difference(placed.apply(file.laggingKvar), placed.apply(file.leadingKvar));
        Map<Integer, Double> kvar = netKvar.read().boxed().collect(Collectors.toMap(netKvar::minute, netKvar::value));
        ZoneId shownIn = zone.isPresent() ? ZoneOffset.UTC : file.zone().orElse(ZoneOffset.UTC);
        if (file.clock.kind() == Clock.Kind.UTC) {
            batch.warnIfUnplaced();
        }
        netKw.read().forEach(index -> {
            int minute = netKw.minute(index);
            batch.put(
                    minute + Zones.offset(shownIn, minute),
                    new FeedBatch.Values(
                            netKw.value(index),
                            netKw.lengthMinutes(index),
                            kvar.getOrDefault(minute, Double.NaN),
                            Double.NaN,
                            Double.NaN,
                            Double.NaN),
                    () -> Clock.instant(minute).atZone(zone.orElse(shownIn)).toLocalDateTime() + ", "
                            + Words.rounded(netKw.value(index)) + " kW");
        });
    }

    private static Channel difference(Channel first, Channel second) {
        return first.plus(second.withValues(index -> -second.value(index)));
    }
}
