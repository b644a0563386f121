package dev.dervish.formats.meter;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.dervish.formats.TextBytes;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text as a table, by whichever separator it uses. */
final class CsvTable {
    private static final int SAMPLED_CHARS = 1 << 18;
    private static final int SAMPLED_LINES = 60;
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern COMMA_NUMBER =
            Pattern.compile("-?(?!\\d{8})[\\d. ]{1,20}(,\\d{1,20}([eE][-+]?\\d{1,3})?)?");

    private CsvTable() {}

    static Table read(byte[] content, Context context) {
        Limits.requireBytes(content.length, Limits.TABLE_BYTES);
        String text = TextBytes.decode(content, context.name(), context.messages());
        Table table = new Table(separator(text));
        try {
            for (CsvRecord row : CsvReader.builder()
                    .fieldSeparator(table.separator())
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(text)) {
                table.add((int) row.getStartingLineNumber(), row.getFields());
            }
        } catch (CsvParseException malformed) {
            throw new Refusal(
                    "is not a table, or has a line or a cell of absurd length", "Check that this is the right file");
        }
        return table;
    }

    /** Judged on late lines, since a preamble follows no rule. A comma comes last because it may be a decimal mark. */
    private static char separator(String text) {
        List<String> all = text.substring(0, Math.min(text.length(), SAMPLED_CHARS))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        List<String> numeric =
                all.stream().filter(line -> DIGIT.matcher(line).find()).toList();
        List<String> late = numeric.subList(Math.max(0, numeric.size() - SAMPLED_LINES), numeric.size());
        for (char candidate : new char[] {'\t', ';', '|'}) {
            if (2 * late.stream().filter(line -> line.indexOf(candidate) >= 0).count() > late.size()) {
                return candidate;
            }
        }
        return isOneColumnOfDecimalCommas(all) ? ';' : ',';
    }

    /** Lines such as "1,5" are one number, unless a heading has two parts or the first part counts the lines. */
    private static boolean isOneColumnOfDecimalCommas(List<String> lines) {
        int first = 0;
        while (first < lines.size() && !COMMA_NUMBER.matcher(lines.get(first)).matches()) {
            first++;
        }
        List<String> body = lines.subList(first, Math.min(lines.size(), first + 1000));
        return body.stream().anyMatch(line -> line.contains(","))
                && (first == 0 || !lines.get(first - 1).contains(","))
                && body.stream().filter(COMMA_NUMBER.asMatchPredicate()).count() >= 0.9 * body.size()
                && IntStream.of(0, 1)
                        .noneMatch(origin -> IntStream.range(0, body.size())
                                .allMatch(index -> body.get(index).startsWith((index + origin) + ",")));
    }
}
