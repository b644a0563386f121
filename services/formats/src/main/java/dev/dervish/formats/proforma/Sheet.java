package dev.dervish.formats.proforma;

import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A worksheet that is filled from the top, with a label at the start of each row. */
final class Sheet {
    static final String DOLLARS = "$#,##0;-$#,##0";
    static final String CENTS = "$#,##0.00;-$#,##0.00";
    static final String PERCENT = "0.00%";
    static final String NUMBER = "#,##0.00";
    static final String WHOLE = "0";

    private static final String INPUT_COLOUR = "0000FF";

    private final Worksheet cells;
    private int row = -1;

    Sheet(Workbook book, String name, int columns) {
        cells = book.newWorksheet(name);
        cells.width(0, 52);
        IntStream.rangeClosed(1, columns).forEach(column -> cells.width(column, 16));
        cells.freezePane(1, 1);
    }

    /** Begins a row. The label is written as text, whatever it looks like. */
    Sheet row(String label) {
        cells.value(++row, 0, label);
        return this;
    }

    Sheet heading(String label, String... columns) {
        row += row < 0 ? 0 : 1;
        row(label);
        for (int column = 0; column < columns.length; column++) {
            cells.value(row, column + 1, columns[column]);
            cells.style(row, column + 1).bold().horizontalAlignment("right").set();
        }
        cells.style(row, 0).bold().set();
        return this;
    }

    /** Writes a number that the reader may change, and returns its address. */
    String input(int column, double value, String format) {
        cells.value(row, column, value);
        cells.style(row, column).format(format).fontColor(INPUT_COLOUR).set();
        return address(column);
    }

    String number(int column, double value, String format) {
        cells.value(row, column, value);
        cells.style(row, column).format(format).set();
        return address(column);
    }

    /** The formula holds addresses and numbers alone, never a user's text. */
    String formula(int column, String formula, String format) {
        cells.formula(row, column, formula);
        cells.style(row, column).format(format).set();
        return address(column);
    }

    private String address(int column) {
        return "'" + cells.getName() + "'!"
                + cells.range(row, column, row, column).toString().replaceFirst(":.*", "");
    }
}
