package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a load of fuel, heat or cooling from a meter file. Such files state their unit in too many ways to trust, so the user gives it. */
public final class ThermalFiles {
    private static final Pattern THERMAL = Pattern.compile(
            "\\b(gas|fuel|therms?|(mm|k)?btuh?|tons?|heat(ing)?|steam|cooling|chilled|dhw|hot water)\\b");
    private static final Pattern MONEY = Pattern.compile("\\b(cost|price|charges?|amount|usd|rate)\\b|[$€£]");
    private static final Pattern UNIT =
            Pattern.compile("\\b(therm|mmbtu|k?btu|ton|[cm]cf|m3|[gm]j|dth)s?( ?(/|per|-)? ?(hours?|hrs?|h))?\\b");

    /** A rate for each of the file's intervals through the study's year, in the given unit for an hour. */
    public record Year(Series perHour, String provenance) {}

    private ThermalFiles() {}

    /** Empty if the messages say why. The options' unit is a rate, or else an amount in each interval. */
    public static Optional<Year> read(
            byte[] content, String name, MeterOptions options, boolean isRate, TimeAxis axis, Messages messages) {
        String unit = options.unit().orElseThrow();
        Context first = new Context(name, options, messages, true);
        return first.attempt(() -> {
            Contents contents = Contents.of(content, first);
            Optional<String> column = options.column().or(() -> thermalColumn(contents, unit, first));
            MeterOptions plain = new MeterOptions(
                    options.zone(),
                    Optional.of(isRate ? "kW" : "kWh"),
                    options.dateOrder(),
                    options.stamps(),
                    column,
                    options.year(),
                    options.optionName());
            Context context = new Context(name, plain, messages);
            Label label = new Choice(contents, Role.USAGE, new Context(name, plain, new Messages()))
                    .first(Role.IMPORT, Role.USAGE, Role.NET, Role.UNKNOWN)
                    .orElseThrow(() -> new Refusal(
                            "has no readings that could be this load",
                            "Give a table of stamps and values, and name the column with "
                                    + context.spelled(Option.COLUMN)))
                    .label();
            requireUnit(label, unit, context);
            MeterReadings readings = MeterFiles.of(contents, false, context);
            if (readings.exportKwh() > 0) {
                throw new Refusal("has negative readings or exports", "Give the load alone");
            }
            StudyYear year = new StudyYear(
                    axis,
                    "load",
                    name + ": " + readings.format + ", column " + Context.quoted(label.columnName()) + " in " + unit
                            + " every " + readings.intervalMinutes() + " minutes",
                    context);
            StudyYear.Laid laid = readings.hasStamps()
                    ? year.dated(() -> readings.importKw, readings.clock, Timeline.stepMinutes(readings.importKw))
                    : year.bare(readings.importKw);
            if (readings.intervalMinutes() > 60) {
                context.warn("has readings of more than an hour, which were spread evenly and hide their peaks");
            }
            return new Year(laid.values(), laid.provenance());
        });
    }

    private static Optional<String> thermalColumn(Contents contents, String unit, Context context) {
        List<String> thermal = contents.tracks().stream()
                .filter(track -> !track.isEmpty())
                .map(track -> track.label.columnName())
                .filter(heading -> THERMAL.matcher(words(heading)).find()
                        && !MONEY.matcher(words(heading)).find())
                .distinct()
                .toList();
        List<String> fitting = thermal.stream()
                .filter(heading -> unitIn(heading).orElse(unit).equalsIgnoreCase(unit))
                .toList();
        List<String> columns = fitting.isEmpty() ? thermal : fitting;
        if (columns.size() > 1) {
            throw new Refusal(
                    "has " + columns.size() + " columns that could be this load: " + Context.listed(columns),
                    "Name one with " + context.spelled(Option.COLUMN));
        }
        return columns.stream().findFirst();
    }

    private static String words(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** An hour makes a rate of an amount of fuel, and an amount of tons. */
    private static Optional<String> unitIn(String heading) {
        Matcher named = UNIT.matcher(words(heading));
        return named.find()
                ? Optional.of(named.group(1)
                        + (named.group(2) == null ? "" : named.group(1).equals("ton") ? "-hour" : "/h"))
                : Optional.empty();
    }

    private static void requireUnit(Label label, String unit, Context context) {
        Optional<String> stated = unitIn(label.columnName())
                .or(() -> Optional.of(label.unit().symbol()).filter(symbol -> !symbol.isEmpty()));
        if (stated.isPresent() && !unit.equalsIgnoreCase(stated.get())) {
            throw new Refusal(
                    "says that " + Context.quoted(label.columnName()) + " is in " + stated.get() + ", not " + unit,
                    "Correct " + context.spelled(Option.UNIT) + ", convert the file, or name another column with "
                            + context.spelled(Option.COLUMN));
        }
    }
}
