package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Heading.Sense;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where a table's headings and dated rows are, under whatever preamble it has. */
final class Layout {
    private static final int HEADING_ROWS = 3;
    private static final int PREAMBLE_ROWS = 200;

    final Table table;

    /** The first row of values. */
    final int body;

    final List<Heading> headings;

    /** Some rows of values, to judge the columns by. */
    final int[] sample;

    /** A column of dates, or -1. */
    final int dateColumn;

    private final int headingRow;

    private Layout(Table table, int body, int dateColumn) {
        this.table = table;
        this.body = body;
        this.dateColumn = dateColumn;
        sample = Arrays.stream(table.sample(body))
                .filter(row -> dateColumn < 0 || isDate(table.cell(row, dateColumn)))
                .toArray();
        int width = Arrays.stream(sample).map(table::width).max().orElse(0);
        headingRow = headingRow(table, body, width);
        headings = IntStream.range(0, Math.max(width, headingRow < 0 ? 0 : table.width(headingRow)))
                .mapToObj(this::heading)
                .toList();
    }

    static Layout of(Table table) {
        int[] dates = new int[Limits.COLUMNS];
        int[] sample = table.sample(0);
        int best = 0;
        for (int row : sample) {
            for (int column = 0; column < Math.min(table.width(row), 40); column++) {
                dates[column] += isDate(table.cell(row, column)) ? 1 : 0;
                best = dates[column] > dates[best] ? column : best;
            }
        }
        int column = best;
        int rows = Math.min(table.rows(), PREAMBLE_ROWS);
        OptionalInt dated = IntStream.range(0, rows)
                .filter(row -> beginsDatedRows(table, row, column))
                .findFirst();
        if (dated.isPresent() && 10 * dates[column] >= Math.min(sample.length, table.rows() - dated.getAsInt())) {
            return new Layout(table, dated.getAsInt(), column);
        }
        return new Layout(
                table,
                IntStream.range(0, rows)
                        .filter(row -> beginsNumbers(table, row))
                        .findFirst()
                        .orElseThrow(
                                () -> new Refusal(
                                        "has no readings that can be recognised",
                                        "Give Green Button XML, NEM12, a table of dates, times and values in CSV or xlsx, or a column of numbers")),
                -1);
    }

    private static boolean isDate(String cell) {
        Stamp stamp = Stamp.parse(cell, true);
        return stamp != null && stamp.hasDate();
    }

    /** A preamble has dates too, but each stands alone after its label. */
    private static boolean beginsDatedRows(Table table, int row, int column) {
        return isDate(table.cell(row, column))
                && (row + 1 == table.rows() || column == 0 || isDate(table.cell(row + 1, column)))
                && (column == 0
                        || table.width(row) > 4
                        || IntStream.range(0, table.width(row))
                                .anyMatch(other -> other != column && Numbers.isNumber(table.cell(row, other))))
                && (table.width(row) > 1 || (row + 1 < table.rows() && isDate(table.cell(row + 1, column))));
    }

    private static boolean beginsNumbers(Table table, int row) {
        int last = table.rows() - 1;
        int middle = (row + last) / 2;
        return 2 * table.width(row) > table.width(middle)
                && table.cells(row).stream().anyMatch(Numbers::isNumber)
                && IntStream.range(0, table.width(row))
                        .allMatch(column -> Numbers.isNumber(table.cell(row, column))
                                == Numbers.isNumber(table.cell(middle, column)));
    }

    /** Of the rows just above the values, the one that says most; a row of units or types may come between. */
    private static int headingRow(Table table, int body, int width) {
        int best = -1;
        long most = 0;
        for (int row = body - 1; row >= Math.max(0, body - HEADING_ROWS); row--) {
            boolean fits = 2 * table.width(row) > width && (width > 1 || row == body - 1);
            long said = 1
                    + table.cells(row).stream()
                            .limit(40)
                            .filter(cell -> Heading.of(cell).isKnown() || Stamp.parse(cell, true) != null)
                            .count();
            // A much wider row above whole headings describes the file.
            boolean beyond = best >= 0
                    && table.width(row) > 2 * table.width(best)
                    && !table.cells(best).contains("");
            if (fits && !beyond && said > most && (best < 0 || table.width(row) >= table.width(best))) {
                best = row;
                most = said;
            }
        }
        return best;
    }

    private Heading heading(int column) {
        if (headingRow < 0) {
            return Heading.of("");
        }
        String text = table.cell(headingRow, column);
        String under = headingRow + 1 < body ? table.cell(headingRow + 1, column) : "";
        String over = isUnit(text) && hasUpperRow() ? table.cell(headingRow - 1, column) : "";
        return Heading.of((over + " " + text + (isUnit(under) ? " " + under : "")).strip());
    }

    /** Whether the headings begin a row higher. The preamble's last line has another label over the dates. */
    private boolean hasUpperRow() {
        int row = headingRow - 1;
        return row >= 0
                && table.width(row) > 1
                && table.line(row) + 1 == table.line(headingRow)
                && (table.cell(row, dateColumn).isEmpty()
                        || Heading.of(table.cell(row, dateColumn))
                                .words()
                                .matches("(?!.*zone).*(date|time|datum|zeit|tijd|period|interval|channel|kanal).*"));
    }

    static boolean isUnit(String cell) {
        return !cell.isEmpty()
                && cell.length() <= 9
                && !Character.isDigit(cell.charAt(0))
                && Unit.in(cell).isStated();
    }

    Preamble preamble() {
        return new Preamble(
                this,
                IntStream.range(0, headingRow < 0 ? body : headingRow)
                        .mapToObj(table::cells)
                        .toList());
    }

    IntStream columns() {
        return IntStream.range(0, headings.size());
    }

    boolean says(int column, Sense sense) {
        return headings.get(column).has(sense);
    }

    /** The sampled cells of a column that are not blank. */
    List<String> cells(int column) {
        return Arrays.stream(sample)
                .mapToObj(row -> table.cell(row, column))
                .filter(cell -> !Numbers.isBlank(cell))
                .toList();
    }

    boolean isNumeric(int column) {
        return mostly(column, cell -> Numbers.isNumber(cell.substring(0, Unit.suffixAt(cell))));
    }

    /** Whether most of a column's sampled cells pass, and some do. */
    boolean mostly(int column, Predicate<String> test) {
        List<String> cells = cells(column);
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
