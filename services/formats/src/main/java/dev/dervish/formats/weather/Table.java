package dev.dervish.formats.weather;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines of a text file that are not blank, with the separator and decimal mark that they show. */
final class Table {
    /** How far down a header may begin. */
    static final int HEAD_LINES = 100;

    /** A leap year by the minute has 527,040. */
    private static final int MOST_LINES = 600_000;

    private static final int LONGEST_LINE = 20_000;
    private static final int LONGEST_NUMBER = 40;
    private static final int SAMPLES = 200;
    private static final Pattern BLANK = Pattern.compile("[\\s\\h,;|\"]*+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?(0,\\d+|[\\d.]++,(\\d{1,2}|\\d{4,}))");
    private static final Pattern DECIMAL_POINT = Pattern.compile("-?(0\\.\\d+|\\d++\\.(\\d{1,2}|\\d{4,}))");
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    private record Line(int number, String text) {}

    private final List<Line> lines = new ArrayList<>();
    private final char separator;
    private final boolean decimalComma;

    /** The columns that plainly have decimal points, which a file may mix with commas. */
    private final BitSet decimalPoints = new BitSet();

    Table(String text) throws Unreadable {
        int number = 0;
        for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
            String line = all.next();
            number++;
            if (line.length() > LONGEST_LINE) {
                throw new Unreadable(
                        "line " + number + " is longer than " + LONGEST_LINE + " characters",
                        "Give a weather file in text, with a line for each time");
            } else if (lines.size() == MOST_LINES) {
                throw new Unreadable("has more than " + MOST_LINES + " lines", "Give one year of weather");
            } else if (!BLANK.matcher(line).matches()) {
                lines.add(new Line(number, line));
            }
        }
        int[] sample = IntStream.range(0, size())
                .filter(line -> line % (size() / SAMPLES + 1) == 0)
                .toArray();
        separator = Stream.of('\t', ';', '|')
                .filter(mark -> 2
                                * Arrays.stream(sample)
                                        .filter(line -> text(line).indexOf(mark) >= 0)
                                        .count()
                        > sample.length)
                .findFirst()
                .orElse(',');
        List<List<String>> rows = Arrays.stream(sample).mapToObj(this::cells).toList();
        decimalComma = rows.stream().flatMap(List::stream).anyMatch(DECIMAL_COMMA.asMatchPredicate());
        // The header's numbers say nothing of the columns under them.
        for (List<String> cells : rows.subList(Math.min(1, rows.size()), rows.size())) {
            IntStream.range(0, cells.size())
                    .filter(index -> DECIMAL_POINT.matcher(cells.get(index)).matches())
                    .forEach(decimalPoints::set);
        }
    }

    int size() {
        return lines.size();
    }

    /** The line's number as an editor shows it. */
    int lineNumber(int line) {
        return lines.get(line).number;
    }

    String text(int line) {
        return line >= 0 && line < size() ? lines.get(line).text : "";
    }

    List<String> cells(int line) {
        String text = Normalizer.normalize(text(line), Normalizer.Form.NFKC);
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == separator && !quoted)) {
                cells.add(text.substring(from, at).replace("\"", "").strip());
                from = at + 1;
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    static String cell(List<String> cells, int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The number in a cell of the data, or NaN. */
    double number(List<String> cells, int index) {
        String cell = cell(cells, index).replace(" ", "");
        if (cell.length() > LONGEST_NUMBER) {
            return Double.NaN;
        } else if (cell.startsWith("(") && cell.endsWith(")")) {
            return -ungrouped(cell.substring(1, cell.length() - 1), index);
        }
        return cell.endsWith("-") ? -ungrouped(cell.substring(0, cell.length() - 1), index) : ungrouped(cell, index);
    }

    /** A mark before three digits groups thousands, unless the file uses it for decimals. */
    private double ungrouped(String cell, int index) {
        boolean hasComma = cell.indexOf(',') >= 0;
        if (decimalComma) {
            boolean grouped = (hasComma || !decimalPoints.get(index))
                    && GROUPED_BY_POINTS.matcher(cell).matches();
            return plain(grouped ? cell.replace(".", "") : cell);
        } else if (hasComma) {
            return GROUPED_BY_COMMAS.matcher(cell).matches() ? plain(cell.replace(",", "")) : Double.NaN;
        }
        return plain(cell);
    }

    /** A number with either decimal mark and no grouping, or NaN. */
    static double plain(String text) {
        String number = text.strip().replace(',', '.').replace('\u2212', '-');
        // Java would also take such as "1d", "0x1p3" and "Infinity".
        for (int at = 0; at < number.length(); at++) {
            if ("0123456789.-+eE".indexOf(number.charAt(at)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return number.isEmpty() || number.length() > LONGEST_NUMBER ? Double.NaN : Double.parseDouble(number);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
