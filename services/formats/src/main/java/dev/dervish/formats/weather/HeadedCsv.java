package dev.dervish.formats.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The formats with a line of headings: SAM and NSRDB CSV, TMY3, PVGIS, the PVWatts export, WIND Toolkit CSV and SRW. */
final class HeadedCsv {
    private static final int MOST_COLUMNS = 100;

    private final Table table;
    private final int headingLine;
    private final List<String> headings;

    private HeadedCsv(Table table, int headingLine) {
        this.table = table;
        this.headingLine = headingLine;
        this.headings = table.cells(headingLine);
    }

    static Optional<HeadedCsv> find(Table table) {
        for (int line = 0; line < Table.HEAD_LINES; line++) {
            // A line of units may come between the headings and the numbers.
            List<String> next = table.cells(line + 1);
            List<String> after = table.cells(line + 2);
            if (Column.headed(table.cells(line)).stream()
                    .filter(column -> column.quantity() != Quantity.ALBEDO)
                    .anyMatch(column -> Double.isFinite(table.number(next, column.index()))
                            || Double.isFinite(table.number(after, column.index())))) {
                return Optional.of(new HeadedCsv(table, line));
            }
        }
        return Optional.empty();
    }

    Readings read() throws Unreadable {
        List<Column> named = Column.headed(headings);
        if (named.size() > MOST_COLUMNS) {
            throw new Unreadable("has more than " + MOST_COLUMNS + " columns of weather", "Keep those of one place");
        }
        List<String> units = table.cells(headingLine + 1);
        boolean hasUnits = named.stream().noneMatch(column -> Double.isFinite(table.number(units, column.index())));
        List<Column> columns = named.stream()
                .map(column -> hasUnits ? column.withUnit(Table.cell(units, column.index())) : column)
                .toList();
        Optional<StampColumns> stamps = StampColumns.find(table, headingLine, 60 * labelled("irradiancetimeoffset"));
        if (stamps.isPresent()) {
            return stamped(columns, stamps.get());
        } else if (hasUnits && headingLine > 0) {
            return srw(columns);
        }
        return new Readings("CSV", station(), Readings.Timing.UNSTAMPED, columns, unstamped(headingLine + 1, columns));
    }

    private Readings stamped(List<Column> columns, StampColumns stamps) {
        String format = "CSV";
        Station station = station();
        Readings.Timing timing = stamps.timing();
        if (hasHeading("etr") && hasHeading("ghisource")) {
            List<String> above = IntStream.range(0, headingLine)
                    .mapToObj(table::cells)
                    .filter(cells -> Double.isFinite(field(cells, 3) + field(cells, 4) + field(cells, 5)))
                    .findFirst()
                    .orElse(List.of());
            format = "TMY3";
            station = Station.of(field(above, 4), field(above, 5), field(above, 6), field(above, 3));
            timing = Readings.Timing.END;
        } else if (columns.stream().anyMatch(column -> column.heading().equals("t2m"))) {
            format = "PVGIS TMY CSV";
            station = Station.of(latitude(), longitude(), elevation(), 0, Double.NaN);
        } else if (hasHeading("acsystemoutput")) {
            format = "PVWatts hourly export";
        } else if (Double.isFinite(labelled("sitetimezone"))) {
            format = "WIND Toolkit CSV";
        } else if (station.stampOffsetHours().isPresent()) {
            format = "SAM CSV";
        }
        return new Readings(
                format, station, timing, columns, Readings.rows(table, headingLine + 1, columns, stamps.reader()));
    }

    /** A line for the place, one of comment, then names, units and heights. */
    private Readings srw(List<Column> named) throws Unreadable {
        List<String> heights = table.cells(headingLine + 2);
        List<Column> columns = named.stream()
                .map(column -> column.at(table.number(heights, column.index())))
                .toList();
        if (!columns.stream()
                .allMatch(column -> column.heightMeters()
                        .filter(meters -> meters >= 0 && meters < 1000)
                        .isPresent())) {
            throw new Unreadable(
                    "line " + table.lineNumber(headingLine + 2) + " does not give each column's height",
                    "In an SRW file, give the heights in metres under the units");
        }
        List<String> place = table.cells(Math.max(0, headingLine - 2));
        return new Readings(
                "SRW",
                Station.of(field(place, 5), field(place, 6), field(place, 7), Double.NaN),
                Readings.Timing.UNSTAMPED,
                columns,
                unstamped(headingLine + 3, columns));
    }

    private List<Readings.Row> unstamped(int first, List<Column> columns) {
        return Readings.rows(table, first, columns, cells -> Optional.of(Readings.Stamp.NONE));
    }

    private Station station() {
        double stampOffset = labelled("timezone", "tz", "datatimezone");
        double localOffset = labelled("localtimezone", "sitetimezone");
        if (headings.stream()
                .anyMatch(heading -> heading.toLowerCase(Locale.ROOT).contains("(utc)"))) {
            return Station.of(latitude(), longitude(), elevation(), 0, localOffset);
        }
        return Double.isNaN(localOffset)
                ? Station.of(latitude(), longitude(), elevation(), stampOffset)
                : Station.of(latitude(), longitude(), elevation(), stampOffset, localOffset);
    }

    private double latitude() {
        return labelled("latitude", "lat");
    }

    private double longitude() {
        return labelled("longitude", "lon", "long", "lng");
    }

    private double elevation() {
        return labelled("elevation", "elev", "altitude");
    }

    /** The number above the headings that follows a label, stands beside it or stands under it; NaN if none does. */
    private double labelled(String... labels) {
        for (int line = 0; line < headingLine; line++) {
            List<String> cells = table.cells(line);
            for (int index = 0; index < cells.size(); index++) {
                String[] parts = cells.get(index).split(":", 2);
                if (Arrays.asList(labels).contains(Column.key(parts[0]))) {
                    String label = parts[0].toLowerCase(Locale.ROOT);
                    double sign = label.contains("deg w") || label.contains("deg s") ? -1 : 1;
                    return sign
                            * DoubleStream.of(
                                            parts.length > 1 ? Table.plain(parts[1]) : Double.NaN,
                                            field(cells, index + 1),
                                            field(table.cells(line + 1), index))
                                    .filter(Double::isFinite)
                                    .findFirst()
                                    .orElse(Double.NaN);
                }
            }
        }
        return Double.NaN;
    }

    private boolean hasHeading(String key) {
        return headings.stream().map(Column::key).anyMatch(key::equals);
    }

    private static double field(List<String> cells, int index) {
        return Table.plain(Table.cell(cells, index));
    }
}
