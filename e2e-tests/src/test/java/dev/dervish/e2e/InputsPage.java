package dev.dervish.e2e;

import dev.dervish.planning.Request;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the reference page of inputs from their declarations. */
final class InputsPage {
    private static final String HEAD = """
            # Inputs

            This page is generated from the declarations that validate a request. [Requests](requests.md) has the rules
            that tie the fields together.

            A field under *Refused* passes only while it is unset, zero or at its default. A field under *No effect* is
            checked and returned, and cannot change an answer that Dervish gives.
            """;

    private InputsPage() {}

    static String markdown() {
        StringBuilder page = new StringBuilder(HEAD);
        for (Section section : Request.SECTIONS) {
            page.append("\n## ").append(section.name()).append('\n');
            List<Field<?>> used = section.fields().stream()
                    .filter(field -> field.use() == Field.Use.REQUIRED || field.use() == Field.Use.OPTIONAL)
                    .toList();
            if (!used.isEmpty()) {
                page.append("\n| Field | Unit | Takes | Default | Meaning |\n|---|---|---|---|---|\n");
                used.forEach(field -> page.append(row(field)));
            }
            page.append(grouped(section, Field.Use.UNSUPPORTED, "| Refused | What to do |"));
            page.append(grouped(section, Field.Use.NO_EFFECT, "| No effect | Why |"));
        }
        return page.toString();
    }

    private static <T> String row(Field<T> field) {
        String fallback = field.fallback()
                .map(value -> value instanceof Series
                        ? value.toString()
                        : field.kind().write(value).brief())
                .orElse(field.use() == Field.Use.REQUIRED ? "required" : "");
        return "| `%s` | %s | %s | %s | %s. |\n"
                .formatted(field.name(), field.unit(), field.kind().describe(), fallback, field.help());
    }

    private static String grouped(Section section, Field.Use use, String heading) {
        Map<String, String> namesByHelp = section.fields().stream()
                .filter(field -> field.use() == use)
                .collect(Collectors.groupingBy(
                        Field::help,
                        LinkedHashMap::new,
                        Collectors.mapping(field -> "`" + field.name() + "`", Collectors.joining(", "))));
        StringBuilder table = new StringBuilder(namesByHelp.isEmpty() ? "" : "\n" + heading + "\n|---|---|\n");
        namesByHelp.forEach((help, names) ->
                table.append("| ").append(names).append(" | ").append(help).append(". |\n"));
        return table.toString();
    }
}
