package dev.dervish.formats.meter;

import dev.dervish.study.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a file writes numbers: by its decimal mark. */
enum Numbers {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 40;
    private static final double LARGEST = 1e18;
    private static final Pattern BLANK =
            Pattern.compile("(?i)[-–—?.]{0,3}|#?n/?[ade]\\.?|nan|null|none|missing|no data");
    private static final Pattern WHOLE_HUNDREDS = Pattern.compile("-?\\d{3}");

    private final char mark;
    private final char grouping;

    Numbers(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    static boolean isBlank(String cell) {
        return cell.isEmpty() || BLANK.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** NaN for anything but a number. */
    double parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(cell.length());
        boolean digits = false;
        boolean grouped = false;
        for (int index = 0; index < cell.length(); index++) {
            char next = cell.charAt(index);
            boolean digit = next >= '0' && next <= '9';
            digits |= digit;
            if (digit || next == '+' || next == '-' || (digits && (next == 'e' || next == 'E'))) {
                plain.append(next);
            } else if (next == mark) {
                plain.append('.');
            } else if (next == '\u2212' || (next == '(' && !digits && cell.endsWith(")"))) {
                plain.append('-');
            } else if (digits && isGroup(cell, index) && plain.indexOf(".") < 0) {
                grouped = true;
            } else if (!isOrnament(cell, index)) {
                return Double.NaN;
            }
        }
        if (plain.length() > 1 && plain.charAt(plain.length() - 1) == '-') {
            plain.deleteCharAt(plain.length() - 1).insert(0, '-');
        }
        try {
            double value = digits && !(grouped && plain.charAt(plain.charAt(0) == '-' ? 1 : 0) == '0')
                    ? Double.parseDouble(plain.toString())
                    : Double.NaN;
            return Math.abs(value) < LARGEST ? value : Double.NaN;
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    private boolean isGroup(String cell, int index) {
        char next = cell.charAt(index);
        int end = index + 1;
        while (end < cell.length() && Character.isDigit(cell.charAt(end))) {
            end++;
        }
        int start = index;
        while (start > 0 && Character.isDigit(cell.charAt(start - 1))) {
            start--;
        }
        return index - start <= 3
                && (next == grouping || next == ' ' || next == '\'' || next == '’')
                && end - index == 4;
    }

    private static boolean isOrnament(String cell, int index) {
        char next = cell.charAt(index);
        return isCurrency(next)
                || (next == ')' && cell.contains("("))
                || (next == ' ' && (isCurrency(cell.charAt(0)) || isCurrency(cell.charAt(cell.length() - 1))));
    }

    private static boolean isCurrency(char sign) {
        return Character.getType(sign) == Character.CURRENCY_SYMBOL;
    }

    /** NaN for a cell that says there is no reading. */
    double reading(Table table, int row, int column) {
        return reading(table.cell(row, column), table.line(row));
    }

    double reading(String cell, int line) {
        double value = parse(cell);
        if (Double.isNaN(value) && !isBlank(cell)) {
            throw Refusal.ofCell(
                    cell,
                    line,
                    "is not a number with a decimal " + name().toLowerCase(Locale.ROOT),
                    "Correct it, or leave the cell empty if there is no reading");
        }
        return value;
    }

    /** The mark that the cells bear out, if any does. */
    static Optional<Numbers> evident(Table table, int[] rows, int... columns) {
        int lead = 0;
        for (int index = 0; index < rows.length && Math.abs(lead) < 100; index++) {
            for (int column : columns) {
                String cell = bare(table.cell(rows[index], column));
                if (cell.contains(".") || cell.contains(",")) {
                    lead += (Double.isNaN(COMMA.parse(cell)) ? 1 : 0) - (Double.isNaN(POINT.parse(cell)) ? 1 : 0);
                }
            }
        }
        return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? POINT : COMMA);
    }

    private static String bare(String cell) {
        return cell.substring(0, Unit.suffixAt(cell));
    }

    /** Where every cell is like "1,234" or "1.234", which could be either, the separator decides. */
    static Numbers of(Table table, int[] rows, int[] columns, Context context) {
        Optional<Numbers> evident = evident(table, rows, columns);
        Supplier<Stream<String>> cells = () -> Arrays.stream(rows)
                .boxed()
                .flatMap(row -> Arrays.stream(columns).mapToObj(column -> bare(table.cell(row, column))));
        String doubtful = evident.isPresent()
                ? ""
                : cells.get()
                        .filter(cell -> (cell.contains(".") || cell.contains(",")) && isNumber(cell))
                        .findFirst()
                        .orElse("");
        if (doubtful.isEmpty() || (table.separator() == ',' && doubtful.contains("."))) {
            return evident.orElse(POINT);
        } else if (table.separator() != ',' && cells.get().anyMatch(WHOLE_HUNDREDS.asMatchPredicate())) {
            throw new Refusal(
                    Context.quoted(doubtful) + " could have a decimal mark or a thousands separator",
                    "Save the file without thousands separators");
        }
        Numbers likely = doubtful.contains(".") || table.separator() == ',' ? POINT : COMMA;
        context.warn("no number settles the decimal mark, so " + Context.quoted(doubtful) + " was read as "
                + Words.exact(likely.parse(doubtful)) + ". If that mark parts thousands, save the file without it");
        return likely;
    }
}
