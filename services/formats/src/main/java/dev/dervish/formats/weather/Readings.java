package dev.dervish.formats.weather;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A file as it was written, before it is laid on a year. */
record Readings(String format, Station station, Timing timing, List<Column> columns, List<Row> rows) {
    /** What a row's stamp stands for. */
    enum Timing {
        INSTANT("readings at their stamps"),
        START("means stamped at their start"),
        END("means stamped at their end"),
        UNSTAMPED("values in order from 1 January");

        final String words;

        Timing(String words) {
            this.words = words;
        }
    }

    /** A time of the year. The minute may run to the end of the day. */
    record Stamp(int month, int day, double minuteOfDay) {
        static final Stamp NONE = new Stamp(1, 1, 0);

        static Optional<Stamp> of(double month, double day, double minuteOfDay) {
            boolean real = month >= 1
                    && month <= TimeAxis.MONTHS
                    && day >= 1
                    && day <= Month.of((int) month).maxLength()
                    && minuteOfDay >= -60
                    && minuteOfDay <= 25 * 60;
            return real ? Optional.of(new Stamp((int) month, (int) day, minuteOfDay)) : Optional.empty();
        }

        boolean onLeapDay() {
            return month == 2 && day == 29;
        }

        double minuteOfYear(boolean leap) {
            return (Month.of(month).firstDayOfYear(leap) + day - 2) * 24.0 * 60 + minuteOfDay;
        }
    }

    /** A line's values, one for each column. */
    record Row(int lineNumber, Stamp stamp, Series values) {}

    /** The lines from the first on that have a stamp and a value. Legends, totals and repeated headings have not. */
    static List<Row> rows(
            Table table, int first, List<Column> columns, Function<List<String>, Optional<Stamp>> stamps) {
        List<Row> rows = new ArrayList<>();
        for (int line = first; line < table.size(); line++) {
            List<String> cells = table.cells(line);
            Optional<Stamp> stamp = cells.size() < columns.size() ? Optional.empty() : stamps.apply(cells);
            if (stamp.isPresent()) {
                Series values = Series.of(
                        columns.size(),
                        column -> table.number(cells, columns.get(column).index()));
                if (values.stream().anyMatch(Double::isFinite)) {
                    rows.add(new Row(table.lineNumber(line), stamp.get(), values));
                }
            }
        }
        return rows;
    }

    List<Column> columnsOf(Quantity quantity) {
        return columns.stream().filter(column -> column.quantity() == quantity).toList();
    }
}
