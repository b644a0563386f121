package dev.dervish.formats.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the lines of a table tell their time: by columns of month, day and hour, or by a date and a time in text. */
record StampColumns(Readings.Timing timing, Function<List<String>, Optional<Readings.Stamp>> reader) {
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d):(\\d\\d)(\\d\\d)");
    private static final Pattern SPELLED = Pattern.compile(
            "(\\d{1,4})[-/. ](\\d{1,2}|[a-z]{3})[-/. ](\\d{1,4})[ t]+(\\d{1,2}):(\\d\\d)(?::\\d\\d(?:\\.0+)?)? ?([ap]m)?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** @param lateMinutes how long after its stamp each reading was taken, or NaN */
    static Optional<StampColumns> find(Table table, int headingLine, double lateMinutes) {
        List<String> keys = table.cells(headingLine).stream().map(Column::key).toList();
        if (keys.containsAll(List.of("month", "day", "hour"))) {
            return Optional.of(numbered(table, headingLine, keys));
        }
        int[] parts = Stream.of("datetime", "timestamp", "date", "time")
                .mapToInt(keys::indexOf)
                .filter(index -> index >= 0)
                .limit(2)
                .toArray();
        if (parts.length == 0) {
            return Optional.empty();
        }
        Function<List<String>, String> text = cells -> Arrays.stream(parts)
                .mapToObj(index -> Table.cell(cells, index).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
        // A year has days past the twelfth, which settle the order.
        boolean dayFirst = body(table, headingLine)
                .map(cells -> SPELLED.matcher(text.apply(cells)))
                .anyMatch(date -> date.matches() && date.group(1).length() == 2 && Table.plain(date.group(1)) > 12);
        double late = Math.abs(lateMinutes) <= 60 ? lateMinutes : 0;
        return Optional.of(
                new StampColumns(Readings.Timing.INSTANT, cells -> spelled(text.apply(cells), dayFirst, late)));
    }

    private static StampColumns numbered(Table table, int headingLine, List<String> keys) {
        int hour = keys.indexOf("hour");
        int minute = keys.indexOf("minute");
        boolean fromOne = body(table, headingLine).noneMatch(cells -> table.number(cells, hour) == 0);
        boolean wholeHours =
                minute < 0 || (fromOne && body(table, headingLine).noneMatch(cells -> table.number(cells, minute) > 0));
        return new StampColumns(
                wholeHours ? Readings.Timing.START : Readings.Timing.INSTANT,
                cells -> Readings.Stamp.of(
                        table.number(cells, keys.indexOf("month")),
                        table.number(cells, keys.indexOf("day")),
                        60 * (table.number(cells, hour) - (fromOne ? 1 : 0))
                                + (wholeHours ? 0 : table.number(cells, minute))));
    }

    private static Stream<List<String>> body(Table table, int headingLine) {
        return IntStream.range(headingLine + 1, table.size()).mapToObj(table::cells);
    }

    private static Optional<Readings.Stamp> spelled(String text, boolean dayFirst, double lateMinutes) {
        Matcher compact = COMPACT.matcher(text);
        Matcher date = compact.matches() ? compact : SPELLED.matcher(text);
        if (!date.matches()) {
            return Optional.empty();
        }
        double first = Table.plain(date.group(1));
        int named = MONTHS.indexOf(date.group(2)) + 1;
        double second = named > 0 ? named : Table.plain(date.group(2));
        double hour = Table.plain(date.group(4));
        if (text.endsWith("m")) {
            hour = hour % 12 + (text.endsWith("pm") ? 12 : 0);
        }
        double minute = 60 * hour + Table.plain(date.group(5)) + lateMinutes;
        if (date.group(1).length() == 4) {
            return Readings.Stamp.of(second, Table.plain(date.group(3)), minute);
        }
        return dayFirst ? Readings.Stamp.of(second, first, minute) : Readings.Stamp.of(first, second, minute);
    }
}
