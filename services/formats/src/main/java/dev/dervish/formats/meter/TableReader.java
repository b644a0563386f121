package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Heading.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts a table's values into tracks, whether it has a row for each interval, a row for each day or no dates at all. */
final class TableReader {
    private final Layout layout;
    private final Table table;
    private final Context context;
    private final Set<Integer> taken = new HashSet<>();
    private final Tracks tracks = new Tracks();

    private TableReader(Layout layout, Context context) {
        this.layout = layout;
        this.context = context;
        table = layout.table;
    }

    static Contents read(Table table, String format, Context context) {
        TableReader reader = new TableReader(Layout.of(table), context);
        Contents contents = read(reader, format, context);
        Preamble preamble = reader.layout.preamble();
        preamble.report(contents.tracks(), context);
        return new Contents(
                contents.format(), preamble.clock(contents.clock(), context), contents.marks(), contents.tracks());
    }

    private static Contents read(TableReader reader, String format, Context context) {
        List<DateColumn> dates = DateColumn.all(reader.layout);
        if (dates.isEmpty()) {
            reader.readBare();
            return new Contents(format + " without stamps", Clock.NONE, Marks.SETTLED, reader.tracks.list());
        }
        dates.forEach(date -> reader.taken.addAll(date.columns()));
        DatedRows dated = new DatedRows(dates.get(0), context);
        Optional<WideColumns> wide = WideColumns.of(reader.layout);
        if (wide.isPresent()) {
            reader.readWide(dated, wide.get());
            return new Contents(
                    format + " with a row for each day", Clock.WALL, wide.get().marks(), reader.tracks.list());
        }
        RowTimes times = new RowTimes(dated, dates, context);
        reader.taken.addAll(times.columns);
        reader.readLong(dated.rows, times.minutes);
        return new Contents(format, times.clock, times.marks, reader.tracks.list());
    }

    private void readWide(DatedRows dated, WideColumns wide) {
        taken.addAll(wide.columns());
        Labels labels = new Labels(layout, taken);
        Numbers numbers = Numbers.of(
                table,
                dated.rows,
                wide.columns().stream().mapToInt(column -> column).toArray(),
                context);
        int first = wide.columns().get(0);
        Unit unit = layout.headings.get(first).unit();
        Heading heading = Heading.of(unit.isStated() ? unit.symbol() : "energy");
        Map<List<String>, Track> known = new HashMap<>();
        for (int index = 0; index < dated.rows.length; index++) {
            int row = dated.rows[index];
            Track track = known.computeIfAbsent(labels.key(row), key -> tracks.of(labels.of(row, first, heading)));
            wide.read(dated, index, numbers, track, context);
            tracks.count(wide.columns().size());
        }
    }

    private void readLong(int[] rows, int[] minutes) {
        Labels labels = new Labels(layout, taken);
        int[] columns = valueColumns(column -> !labels.describes(column));
        Numbers usual = Numbers.of(table, rows, columns, context);
        List<Numbers> numbers = Arrays.stream(columns)
                .mapToObj(
                        column -> Numbers.evident(table, layout.sample, column).orElse(usual))
                .toList();
        List<Heading> headings = new ArrayList<>(layout.headings);
        Map<List<String>, List<Track>> known = new HashMap<>();
        for (int index = 0; index < rows.length; index++) {
            int row = rows[index];
            for (int between = index == 0 ? row : rows[index - 1] + 1; between < row; between++) {
                if (readBlockHeadings(between, columns, headings)) {
                    known = new HashMap<>();
                }
            }
            List<Track> targets = known.computeIfAbsent(
                    labels.key(row),
                    key -> Arrays.stream(columns)
                            .mapToObj(column -> tracks.of(labels.of(row, column, headings.get(column))))
                            .toList());
            Limits.require(known.size(), Limits.CHANNELS, "meter, node or register label");
            for (int slot = 0; slot < columns.length; slot++) {
                targets.get(slot).add(minutes[index], table, row, columns[slot], numbers.get(slot));
            }
            tracks.count(columns.length);
        }
        int[] undated = IntStream.range(layout.body, table.rows())
                .filter(row -> Arrays.binarySearch(rows, row) < 0
                        && Arrays.stream(columns).anyMatch(column -> Numbers.isNumber(table.cell(row, column))))
                .toArray();
        if (undated.length > 0) {
            context.warn("left out " + Context.count(undated.length, "row")
                    + " with a number but no date, the first on line " + table.line(undated[0]));
        }
    }

    /** A file may come in blocks, each under headings of its own. */
    private boolean readBlockHeadings(int row, int[] columns, List<Heading> headings) {
        boolean found = false;
        for (int column : columns) {
            String cell = table.cell(row, column);
            if (!cell.isEmpty() && !Numbers.isNumber(cell)) {
                Heading heading = cell.equals(headings.get(column).text()) ? headings.get(column) : Heading.of(cell);
                if (heading.role() != Role.UNKNOWN
                        && heading.role() != Role.OTHER
                        && !heading.equals(headings.get(column))) {
                    headings.set(column, heading);
                    found = true;
                }
            }
        }
        return found;
    }

    private void readBare() {
        boolean several = layout.headings.size() > 1;
        int[] columns = valueColumns(column -> !several || !(countsRows(column) || layout.says(column, Sense.TIME)));
        for (int column = 0; column < layout.headings.size(); column++) {
            // Stamps that were passed over would leave the values in an unknown order.
            if (layout.mostly(column, cell -> !Numbers.isNumber(cell) && cell.matches(".{0,40}\\d[-/:]\\d.{0,40}"))) {
                throw Refusal.ofCell(
                        table.cell(layout.body, column),
                        table.line(layout.body),
                        "is not a date with its year",
                        "Write stamps as 2024-03-10 14:00, or give the values alone");
            }
        }
        int end = table.rows();
        while (end > layout.body + 1 && table.cell(end - 1, 0).matches("(?is)(total|sum|#|note|source|end).*")) {
            end--;
        }
        int[] rows = IntStream.range(layout.body, end).toArray();
        Numbers numbers = Numbers.of(table, rows, columns, context);
        Labels labels = new Labels(layout, layout.columns().boxed().collect(Collectors.toSet()));
        for (int column : columns) {
            Track track = tracks.of(labels.of(layout.body, column, layout.headings.get(column)));
            tracks.count(rows.length);
            for (int row : rows) {
                track.add(row - layout.body, table, row, column, numbers);
                if (Numbers.isBlank(table.cell(row, column))) {
                    track.spoil(Refusal.ofCell(
                            table.cell(row, column),
                            table.line(row),
                            "is not a number",
                            "Give a number on every line, or stamps so that gaps can be filled"));
                }
            }
        }
    }

    private boolean countsRows(int column) {
        double origin = Numbers.POINT.parse(table.cell(layout.body, column));
        return IntStream.range(0, Math.min(20, table.rows() - layout.body))
                .allMatch(index ->
                        origin <= 1 && Numbers.POINT.parse(table.cell(layout.body + index, column)) == origin + index);
    }

    /** Columns of numbers, less those whose headings rule them out, unless the user names one or there is no other. */
    private int[] valueColumns(IntPredicate free) {
        String named = context.options().column().orElse("").strip();
        int[] numeric = layout.columns()
                .filter(column -> !taken.contains(column) && free.test(column))
                .filter(column -> layout.isNumeric(column)
                        || (layout.headings.get(column).unit().isStated()
                                && layout.mostly(column, cell -> cell.chars().anyMatch(Character::isDigit)))
                        || (layout.cells(column).isEmpty()
                                && layout.headings.get(column).role() != Role.UNKNOWN))
                .toArray();
        if (numeric.length == 0) {
            throw new Refusal(
                    "has no column of numbers", "Give each reading a cell of its own, with the unit in the heading");
        }
        int[] likely = Arrays.stream(numeric)
                .filter(column -> layout.headings.get(column).role() != Role.OTHER
                        || (context.anyFuel() && layout.says(column, Sense.OTHER_FUEL))
                        || named.equals(String.valueOf(column + 1))
                        || named.equalsIgnoreCase(layout.headings.get(column).text()))
                .toArray();
        return likely.length == 0 ? numeric : likely;
    }
}
