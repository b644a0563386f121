package dev.dervish.formats.meter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of a sheet that are not blank, held as one run of text so that a million of them stay small. */
final class Table {
    private static final int SAMPLED = 600;

    private final char separator;
    private final StringBuilder text = new StringBuilder();
    private int[] cellEnd = new int[1024];
    private int[] firstCell = new int[256];
    private int[] lines = new int[256];
    private int rows;

    /** @param separator what parted the cells, which hints at the decimal mark */
    Table(char separator) {
        this.separator = separator;
    }

    void add(int line, List<String> cells) {
        Limits.require(line, Limits.ROWS, "row");
        int width = cells.size();
        while (width > 0 && clean(cells.get(width - 1)).isEmpty()) {
            width--;
        }
        if (width == 0) {
            return;
        }
        int from = firstCell[rows];
        Limits.require(width, Limits.COLUMNS, "column");
        Limits.require(from + (long) width, Limits.CELLS, "cell");
        cellEnd = withRoom(cellEnd, from + width + 1);
        firstCell = withRoom(firstCell, rows + 2);
        lines = withRoom(lines, rows + 2);
        for (int column = 0; column < width; column++) {
            cellEnd[from + column + 1] = text.append(clean(cells.get(column))).length();
            Limits.requireBytes(text.length(), Limits.TABLE_BYTES);
        }
        lines[rows++] = line;
        firstCell[rows] = from + width;
    }

    private static int[] withRoom(int[] array, int size) {
        return size <= array.length ? array : Arrays.copyOf(array, size + size / 2);
    }

    /** Drops odd spaces, and the quotes with which exports keep a spreadsheet from reformatting a cell. */
    private static String clean(String cell) {
        // The first is a no-break space in UTF-8 that was taken for Windows-1252.
        String plain = cell.replace("\u00C2\u00A0", " ")
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\uFEFF', ' ')
                .strip();
        int open = plain.startsWith("=\"") ? 2 : plain.startsWith("\"") ? 1 : 0;
        if (open > 0 && plain.length() > open && plain.endsWith("\"")) {
            return plain.substring(open, plain.length() - 1).strip();
        }
        return plain.startsWith("'") ? plain.substring(1) : plain;
    }

    char separator() {
        return separator;
    }

    int rows() {
        return rows;
    }

    int width(int row) {
        return firstCell[row + 1] - firstCell[row];
    }

    int line(int row) {
        return lines[row];
    }

    /** Empty outside the row. */
    String cell(int row, int column) {
        int index = firstCell[row] + column;
        return column < 0 || column >= width(row) ? "" : text.substring(cellEnd[index], cellEnd[index + 1]);
    }

    List<String> cells(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** The first rows from one on, and others spread by the golden ratio so that no daily pattern hides from them. */
    int[] sample(int from) {
        int count = rows - from;
        return IntStream.range(0, Math.min(count, SAMPLED))
                .map(index -> from
                        + (count <= SAMPLED || index < SAMPLED / 4 ? index : (int) (index * 0.6180339887 % 1 * count)))
                .sorted()
                .distinct()
                .toArray();
    }
}
