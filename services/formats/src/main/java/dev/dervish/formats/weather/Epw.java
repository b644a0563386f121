package dev.dervish.formats.weather;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** EnergyPlus weather: a LOCATION line, seven more of header, and columns in fixed places. */
final class Epw {
    private static final List<Column> COLUMNS = List.of(
            Column.of(Quantity.TEMPERATURE, 6),
            Column.of(Quantity.GLOBAL, 13),
            Column.of(Quantity.DIRECT, 14),
            Column.of(Quantity.DIFFUSE, 15),
            Column.of(Quantity.SPEED, 21),
            Column.of(Quantity.ALBEDO, 32));

    private Epw() {}

    static Optional<Readings> read(Table table) {
        OptionalInt location = lineOf("location", table);
        OptionalInt periods = lineOf("dataperiods", table);
        if (location.isEmpty() || periods.isEmpty()) {
            return Optional.empty();
        }
        List<String> header = table.cells(location.getAsInt());
        IntToDoubleFunction field = index -> Table.plain(Table.cell(header, index));
        // Hourly files put 0, 30 or 60 in the minute's place, and all mean the whole hour.
        boolean hourly = !(table.number(table.cells(periods.getAsInt()), 2) > 1);
        return Optional.of(new Readings(
                "EPW",
                Station.of(
                        field.applyAsDouble(6), field.applyAsDouble(7), field.applyAsDouble(9), field.applyAsDouble(8)),
                Readings.Timing.END,
                COLUMNS,
                Readings.rows(table, periods.getAsInt() + 1, COLUMNS, cells -> {
                    double minute = table.number(cells, 4);
                    return Readings.Stamp.of(
                            table.number(cells, 1),
                            table.number(cells, 2),
                            60 * (table.number(cells, 3) - 1) + (hourly || minute == 0 ? 60 : minute));
                })));
    }

    private static OptionalInt lineOf(String keyword, Table table) {
        return IntStream.range(0, Table.HEAD_LINES)
                .filter(line -> Column.key(table.cells(line).get(0)).equals(keyword))
                .findFirst();
    }
}
