package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Heading.Sense;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The time of each row of a table that has a row for each interval. */
final class RowTimes {
    private static final Pattern ORDINAL = Pattern.compile("(?i)(?:he ?)?(\\d{1,3})(?:\\.0+)?[x*ab]?");

    private static final Pattern MILITARY = Pattern.compile("([012]?\\d[0-5]|[0-5])?\\d");

    final int[] minutes;

    /** The columns that hold times, and so no readings. */
    final Set<Integer> columns = new HashSet<>();

    Clock clock = Clock.WALL;
    Marks marks;

    private final DatedRows dated;
    private final Layout layout;
    private final int[] offsetMinutes;

    RowTimes(DatedRows dated, List<DateColumn> dates, Context context) {
        this.dated = dated;
        layout = dated.layout;
        minutes = IntStream.range(0, dated.rows.length).map(dated::midnight).toArray();
        offsetMinutes = dated.stamps.stream().mapToInt(Stamp::offsetMinutes).toArray();
        Heading heading = dated.source.heading();
        marks = marks(heading);
        boolean timed = dated.source.hasTimes();
        Optional<Integer> time = timed
                ? Optional.empty()
                : layout.columns()
                        .filter(column -> layout.mostly(column, RowTimes::isTime) || isMilitary(column))
                        .boxed()
                        .min(Comparator.comparing((Integer column) ->
                                        Set.copyOf(layout.cells(column)).size() == 1)
                                .thenComparing(
                                        column -> layout.headings.get(column).marksEnd()));
        OptionalInt hour = ordinals(column -> layout.says(column, Sense.HOUR));
        OptionalInt period = ordinals(column -> layout.says(column, Sense.PERIOD) && !layout.says(column, Sense.HOUR));
        if (time.isPresent()) {
            addTimes(time.get());
            heading = Heading.of(
                    heading.text() + " " + layout.headings.get(time.get()).text());
        } else if (!timed && (hour.isPresent() || period.isPresent())) {
            addOrdinals(hour, period, context);
        } else {
            IntStream.range(0, minutes.length).forEach(index -> add(index, dated.stamps.get(index)));
        }
        hour.ifPresent(columns::add);
        period.ifPresent(columns::add);
        mendMidnights(context);
        settleClock(heading, dates);
    }

    private static Marks marks(Heading heading) {
        return heading.marksEnd() ? Marks.END : heading.has(Sense.START) ? Marks.START : Marks.UNSTATED;
    }

    private static boolean isTime(String cell) {
        Stamp stamp = Stamp.parse(cell, true);
        return stamp != null && !stamp.hasDate();
    }

    /** Times written 0015 to 2400, which a spreadsheet shortens to 15. */
    private boolean isMilitary(int column) {
        return Stream.of(Sense.HOUR, Sense.TIME, Sense.PERIOD).anyMatch(sense -> layout.says(column, sense))
                && layout.headings.get(column).role() == Role.UNKNOWN
                && layout.cells(column).stream().allMatch(MILITARY.asMatchPredicate())
                && layout.cells(column).stream().anyMatch(cell -> cell.matches("1\\d00"))
                && layout.cells(column).stream().anyMatch(cell -> cell.matches("2[1-4]00"));
    }

    private void add(int index, Stamp time) {
        minutes[index] += Math.max(0, time.minute());
        offsetMinutes[index] = time.offsetMinutes();
        if (time.range()) {
            marks = Marks.START;
        } else if (time.minute() == Stamp.DAY_MINUTES && marks == Marks.UNSTATED) {
            marks = Marks.END;
        }
    }

    private void addTimes(int column) {
        boolean military = isMilitary(column);
        columns.add(column);
        Marks said = marks(layout.headings.get(column));
        marks = said == Marks.UNSTATED ? marks : said;
        for (int index = 0; index < minutes.length; index++) {
            String cell = layout.table.cell(dated.rows[index], column);
            Stamp time = Stamp.parse(
                    military && MILITARY.matcher(cell).matches()
                            ? String.format(
                                    Locale.ROOT, "%d:%02d", Integer.parseInt(cell) / 100, Integer.parseInt(cell) % 100)
                            : cell,
                    true);
            if (time == null) {
                throw notATime(index, column);
            }
            add(index, time);
        }
    }

    private OptionalInt ordinals(IntPredicate named) {
        return layout.columns()
                .filter(column -> named.test(column)
                        && !layout.headings.get(column).unit().isStated())
                .filter(column -> layout.mostly(column, ORDINAL.asMatchPredicate())
                        && Set.copyOf(layout.cells(column)).size() > 1)
                .findFirst();
    }

    private int[] numbers(int column) {
        return IntStream.range(0, minutes.length)
                .map(index -> {
                    Matcher number = ORDINAL.matcher(layout.table.cell(dated.rows[index], column));
                    if (!number.matches()) {
                        throw notATime(index, column);
                    }
                    return Integer.parseInt(number.group(1));
                })
                .toArray();
    }

    /** Hours or periods counted through the day from 0 or 1, perhaps with the minute or the period within the hour. */
    private void addOrdinals(OptionalInt hour, OptionalInt period, Context context) {
        int[] counts = numbers(hour.orElseGet(period::getAsInt));
        int origin = Math.min(1, Arrays.stream(counts).min().orElse(0));
        int step =
                WideColumns.stepMinutes(Math.max(24, Arrays.stream(counts).max().orElse(0) + 1 - origin));
        if (step == 0) {
            throw notATime(0, hour.orElseGet(period::getAsInt));
        }
        Map<Integer, Integer> dayMinutes = new HashMap<>();
        IntStream.range(0, minutes.length)
                .forEach(index -> dayMinutes.merge(minutes[index], (counts[index] + 1 - origin) * step, Math::max));
        Arrays.setAll(
                minutes,
                index -> DatedRows.afterElapsed(
                        minutes[index],
                        (counts[index] - origin) * step,
                        dayMinutes.getOrDefault(minutes[index], 0),
                        context.options().zone()));
        OptionalInt minute =
                ordinals(column -> layout.headings.get(column).words().matches("min(ute)?s?"));
        if (minute.isPresent() || (hour.isPresent() && period.isPresent() && step == 60)) {
            int[] within = numbers(minute.orElseGet(period::getAsInt));
            int parts = Math.max(1, Arrays.stream(within).max().orElse(1));
            Arrays.setAll(
                    minutes,
                    index -> minutes[index] + (minute.isPresent() ? within[index] : (within[index] - 1) * 60 / parts));
        }
        marks = origin == 1 ? Marks.SETTLED : Marks.START;
    }

    private Refusal notATime(int index, int column) {
        int row = dated.rows[index];
        return Refusal.ofCell(
                layout.table.cell(row, column), layout.table.line(row), "is not a time of day", "Write it as 14:00");
    }

    /** Some loggers end a day with 00:00 and leave the date as it was. */
    private void mendMidnights(Context context) {
        int mended = 0;
        for (int from = 0, to = 0; from < minutes.length; from = to) {
            int time = minutes[from];
            while (to < minutes.length && minutes[to] == time) {
                to++;
            }
            int before = from == 0 ? Integer.MAX_VALUE : minutes[from - 1] - time;
            int after = to == minutes.length ? Integer.MAX_VALUE : minutes[to] - time;
            int earlier = Math.min(before, after);
            if (time % Stamp.DAY_MINUTES == 0
                    && earlier >= 23 * 60
                    && earlier < Stamp.DAY_MINUTES
                    && Math.max(before, after) > Stamp.DAY_MINUTES) {
                Arrays.fill(minutes, from, to, time + Stamp.DAY_MINUTES);
                mended++;
            }
        }
        if (mended > 0) {
            context.note("00:00 comes last on " + Context.count(mended, "day")
                    + " under the same date, and was read as 24:00");
            marks = marks == Marks.UNSTATED ? Marks.END : marks;
        }
    }

    private void settleClock(Heading heading, List<DateColumn> dates) {
        long withOffset = Arrays.stream(offsetMinutes)
                .filter(offset -> offset != Stamp.ABSENT)
                .count();
        if (withOffset == minutes.length) {
            Arrays.setAll(minutes, index -> minutes[index] - offsetMinutes[index]);
            clock = new Clock(
                    Clock.Kind.UTC, Zones.fitting(minutes, offsetMinutes).or(() -> localZone(dates)));
        } else if (withOffset > 0) {
            throw new Refusal("only some of its stamps have an offset from UTC", "Give all of them one, or none");
        } else if (heading.has(Sense.UTC)) {
            Matcher stated = Pattern.compile("(?i)(?:utc|gmt) ?([-+](?:1[0-4]|0?\\d))(?::?([0-5]\\d))?")
                    .matcher(heading.text());
            int offset = stated.find()
                    ? 60 * Integer.parseInt(stated.group(1))
                            + (stated.group(2) == null
                                    ? 0
                                    : Integer.parseInt(stated.group(1).charAt(0) + stated.group(2)))
                    : 0;
            Arrays.setAll(minutes, index -> minutes[index] - offset);
            clock = new Clock(
                    Clock.Kind.UTC,
                    offset == 0 ? localZone(dates) : Optional.of(ZoneOffset.ofTotalSeconds(60 * offset)));
        } else {
            clock = new Clock(Clock.Kind.WALL, Zones.prevailing(heading));
        }
    }

    /** The zone of a second column that gives the same moments in local time. */
    private Optional<ZoneId> localZone(List<DateColumn> dates) {
        return dates.stream()
                .filter(date -> !date.isAbsolute()
                        && date.hasTimes()
                        && date.heading().marksEnd() == dated.source.heading().marksEnd())
                .findFirst()
                .flatMap(local -> Zones.prevailing(local.heading())
                        .or(() -> Zones.fitting(
                                minutes,
                                IntStream.range(0, minutes.length)
                                        .map(index -> {
                                            Stamp stamp = local.parse(local.text(dated.rows[index]));
                                            int day = stamp == null ? Stamp.ABSENT : dated.order.epochDay(stamp);
                                            return stamp == null || day == Stamp.ABSENT
                                                    ? Stamp.DAY_MINUTES
                                                    : day * Stamp.DAY_MINUTES
                                                            + Math.max(0, stamp.minute())
                                                            - minutes[index];
                                        })
                                        .toArray())));
    }
}
