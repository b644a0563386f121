package dev.dervish.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import dev.dervish.study.site.LoadInputs;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A load in kW: a column of numbers, or timestamps and numbers, under an optional heading. */
public final class LoadCsv {
    private LoadCsv() {}

    /** The fields of {@code ElectricLoad} that the file gives, unless the messages say why it cannot be read. */
    public static Optional<Value.Members> read(InputStream source, String name, Messages messages) throws IOException {
        return TextBytes.read(source, name, messages).flatMap(text -> {
            char separator = text.contains(";") ? ';' : text.contains("\t") ? '\t' : ',';
            try {
                return fields(
                        CsvReader.builder()
                                .fieldSeparator(separator)
                                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                                .ofCsvRecord(text)
                                .stream()
                                .filter(row -> !String.join("", row.getFields()).isBlank())
                                .toList(),
                        separator != ',',
                        name,
                        messages);
            } catch (CsvParseException malformed) {
                messages.error(name, "not a CSV file", "Give a column of kW, or two of timestamps and kW");
                return Optional.empty();
            }
        });
    }

    private static Optional<Value.Members> fields(
            List<CsvRecord> rows, boolean decimalComma, String name, Messages messages) {
        ToDoubleFunction<CsvRecord> load = row -> {
            String cell = row.getField(row.getFieldCount() - 1);
            return Kind.Real.number(new Value.Text(decimalComma ? cell.replace(',', '.') : cell));
        };
        boolean headed = !rows.isEmpty() && Double.isNaN(load.applyAsDouble(rows.get(0)));
        List<CsvRecord> body = rows.subList(headed ? 1 : 0, rows.size());
        int columns = body.isEmpty() ? 0 : body.get(0).getFieldCount();
        String heading =
                headed ? rows.get(0).getField(rows.get(0).getFieldCount() - 1).toLowerCase(Locale.ROOT) : "";
        if (columns < 1 || columns > 2) {
            messages.error(
                    name,
                    columns == 0 ? "has no loads" : "has " + columns + " columns",
                    "Give a column of kW, or two of timestamps and kW");
            return Optional.empty();
        } else if (heading.matches(".*\\b(mw|mwh|w|wh)\\b.*")
                || (heading.contains("kwh") && body.size() > TimeAxis.LEAP_HOURS)) {
            messages.reject(
                    name,
                    new Value.Text(heading),
                    "is not a heading for kW",
                    "Give the average power of each step in kW");
            return Optional.empty();
        }
        Optional<CsvRecord> faulty = body.stream()
                .filter(row -> row.getFieldCount() != columns || Double.isNaN(load.applyAsDouble(row)))
                .findFirst();
        if (faulty.isPresent()) {
            messages.reject(
                    name,
                    new Value.Text(String.join(",", faulty.get().getFields())),
                    "on line " + faulty.get().getStartingLineNumber() + " is not a load",
                    "Give each line the same form as the first, with a number in kW last");
            return Optional.empty();
        }
        Value.Members fields = Value.Members.NONE.with(
                LoadInputs.LOADS_KW.name(),
                new Value.Numbers(Series.of(body.stream().mapToDouble(load).toArray())));
        return Optional.of(
                columns == 1
                        ? fields
                        : fields.with(
                                LoadInputs.TIMESTAMPS.name(),
                                new Value.Items(body.stream()
                                        .<Value>map(row -> new Value.Text(row.getField(0)))
                                        .toList())));
    }
}
