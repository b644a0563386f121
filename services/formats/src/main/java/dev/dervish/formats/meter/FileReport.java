package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a meter or price file holds as it stands, with its faults as messages. */
public final class FileReport {
    private final Map<String, Value> fields = new LinkedHashMap<>();
    private final Context context;

    private FileReport(Context context) {
        this.context = context;
    }

    /** The figures, unless the messages say why the file cannot be read. It need not hold a year. */
    public static Optional<Value.Members> of(byte[] content, String name, MeterOptions options, Messages messages) {
        Context context = new Context(name, options, messages);
        return context.attempt(() -> {
            Contents contents = Contents.of(content, context);
            FileReport report = new FileReport(context);
            if (options.unit().map(unit -> unit.contains("/")).orElseGet(contents::holdsOnlyPrices)) {
                report.prices(PriceReadings.of(contents, context));
            } else {
                report.loads(MeterFiles.of(contents, false, context));
            }
            return new Value.Members(report.fields);
        });
    }

    private void loads(MeterReadings readings) {
        put("kind", "load");
        put("format", readings.format);
        put("read", readings.origin);
        times(readings.importKw, readings.clock);
        put("import_kwh", readings.importKwh());
        put("export_kwh", readings.exportKwh());
        put("peak_import_kw", readings.peakImportKw());
        put("lagging_kvarh", readings.laggingKvar.energy());
        put("leading_kvarh", readings.leadingKvar.energy());
        if (readings.hasStamps()) {
            faults(readings.importKw, readings.clock, "reading");
        }
    }

    private void prices(PriceReadings prices) {
        Channel.Builder rows = new Channel.Builder();
        Stream.of(prices.current(), prices.superseded())
                .forEach(part -> IntStream.range(0, part.size())
                        .forEach(index -> rows.add(part.minute(index), part.lengthMinutes(index), part.value(index))));
        Channel all = rows.build().sorted();
        DoubleSummaryStatistics perKwh = all.read().mapToDouble(all::value).summaryStatistics();
        put("kind", "prices");
        put("format", prices.format());
        put("column", Words.printable(prices.label().columnName()));
        put("unit", prices.unit().symbol());
        times(all, prices.clock());
        put("superseded_rows", prices.superseded().size());
        put("negative_rows", (double)
                all.read().filter(index -> all.value(index) < 0).count());
        put("mean_per_kwh", perKwh.getAverage());
        put(
                "mean_current_per_kwh",
                prices.current()
                        .read()
                        .mapToDouble(prices.current()::value)
                        .average()
                        .orElse(0));
        put("min_per_kwh", perKwh.getMin());
        put("max_per_kwh", perKwh.getMax());
        if (prices.clock().kind() != Clock.Kind.NONE) {
            faults(prices.latest(context), prices.clock(), "price");
        }
    }

    private void times(Channel channel, Clock clock) {
        put("interval_minutes", channel.usualLengthMinutes());
        put("count", channel.size());
        if (clock.kind() != Clock.Kind.NONE) {
            clock.local(context.options()).ifPresent(zone -> put("time_zone", zone.getId()));
            put("first_start", clock.text(channel.minute(0), context.options()));
            put("last_start", clock.text(channel.lastMinute(), context.options()));
            put("repeated_stamps", (double) IntStream.range(1, channel.size())
                    .filter(index -> channel.minute(index) == channel.minute(index - 1))
                    .count());
        }
    }

    private void faults(Channel channel, Clock clock, String what) {
        Optional<ZoneId> local = clock.local(context.options());
        long blanks = channel.size() - channel.read().count();
        if (blanks > 0) {
            context.warn("has " + Context.count(blanks, "blank " + what));
        }
        Channel placed = Placement.of(channel, clock, local, what, context);
        int step = channel.usualLengthMinutes();
        long missing = 0;
        int gaps = 0;
        String first = "";
        for (int index = 1; index < placed.size(); index++) {
            int end = placed.minute(index - 1) + placed.lengthMinutes(index - 1);
            int absent = (placed.minute(index) - end) / step;
            if (absent > 0 && gaps++ == 0) {
                first = Clock.instant(end)
                        .atZone(local.orElse(ZoneOffset.UTC))
                        .toLocalDateTime()
                        .toString();
            }
            missing += Math.max(0, absent);
        }
        put("blank_values", (double) blanks);
        put("missing_intervals", (double) missing);
        if (gaps > 0) {
            context.warn("lacks " + Context.count(missing, what) + " in " + Context.count(gaps, "gap")
                    + ", the first at " + first);
        }
        if (local.isEmpty()) {
            context.note(
                    clock.kind() == Clock.Kind.UTC
                            ? "times are in UTC; a study needs " + context.spelled(Option.TIME_ZONE)
                            : "without " + context.spelled(Option.TIME_ZONE)
                                    + ", a change of the clock counts as a gap or a repeat");
        }
        double days = placed.read().mapToDouble(placed::lengthMinutes).sum() / Stamp.DAY_MINUTES;
        put("days_covered", days);
        if (days < YearLayout.LEAST_SHARE * TimeAxis.DAYS) {
            context.warn("covers " + Words.rounded(days) + " of a year's 365 days; a study needs "
                    + Words.percent(YearLayout.LEAST_SHARE) + " of them");
        }
    }

    private void put(String name, String text) {
        fields.put(name, new Value.Text(text));
    }

    /** Twelve figures are more than a meter has, and hide the noise of binary sums. */
    private void put(String name, double number) {
        fields.put(
                name,
                new Value.Quantity(
                        BigDecimal.valueOf(number).round(new MathContext(12)).doubleValue()));
    }
}
