package dev.dervish.formats.weather;

import dev.dervish.study.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** TMY2: fields of fixed width, with temperature and wind in tenths. */
final class Tmy2 {
    private static final Pattern HEADER = Pattern.compile(
            "\\s(-?\\d{1,2}) +([NS]) *(\\d{1,2}) +(\\d{1,2}) +([EW]) *(\\d{1,3}) +(\\d{1,2}) +(-?\\d{1,4})\\b",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern RECORD = Pattern.compile("\\d{16}.{81,}");
    private static final List<Column> COLUMNS = List.of(
            Column.of(Quantity.GLOBAL, 0),
            Column.of(Quantity.DIRECT, 1),
            Column.of(Quantity.DIFFUSE, 2),
            Column.of(Quantity.TEMPERATURE, 3),
            Column.of(Quantity.SPEED, 4));

    private Tmy2() {}

    static Optional<Readings> read(Table table) {
        for (int line = 0; line < Table.HEAD_LINES; line++) {
            Matcher header = HEADER.matcher(table.text(line));
            if (RECORD.matcher(table.cells(line + 1).get(0)).matches() && header.find()) {
                Station station = Station.of(
                        degrees(header, 2, "S"),
                        degrees(header, 5, "W"),
                        Table.plain(header.group(8)),
                        Table.plain(header.group(1)));
                return Optional.of(new Readings("TMY2", station, Readings.Timing.END, COLUMNS, rows(table, line + 1)));
            }
        }
        return Optional.empty();
    }

    private static double degrees(Matcher header, int group, String negative) {
        double degrees = Table.plain(header.group(group + 1)) + Table.plain(header.group(group + 2)) / 60;
        return header.group(group).equalsIgnoreCase(negative) ? -degrees : degrees;
    }

    private static List<Readings.Row> rows(Table table, int first) {
        List<Readings.Row> rows = new ArrayList<>();
        for (int line = first; line < table.size(); line++) {
            String text = table.cells(line).get(0);
            int number = table.lineNumber(line);
            if (RECORD.matcher(text).matches()) {
                Series values = Series.of(
                        field(text, 18, 21),
                        field(text, 24, 27),
                        field(text, 30, 33),
                        field(text, 68, 71) / 10,
                        field(text, 96, 98) / 10);
                Readings.Stamp.of(field(text, 4, 5), field(text, 6, 7), 60 * field(text, 8, 9))
                        .ifPresent(stamp -> rows.add(new Readings.Row(number, stamp, values)));
            }
        }
        return rows;
    }

    /** By the manual's positions, which count from 1 and include a leading space. */
    private static double field(String text, int from, int to) {
        return Table.plain(text.substring(from - 2, to - 1));
    }
}
