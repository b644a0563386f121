package dev.dervish.gateway;

import dev.dervish.planning.Request;
import dev.dervish.planning.Studies;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Kind;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Outputs;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The inputs and outputs, described from their declarations. */
public final class Catalog {
    private Catalog() {}

    public static Value.Members inputs() {
        Map<String, Value> sections = new LinkedHashMap<>();
        for (Section section : Request.SECTIONS) {
            Map<String, Value> fields = new LinkedHashMap<>();
            section.fields().forEach(field -> fields.put(field.name(), describe(field)));
            sections.put(section.name(), new Value.Members(fields));
        }
        return new Value.Members(sections);
    }

    private static <T> Value describe(Field<T> field) {
        Value.Members described = Value.Members.NONE
                .with("required", new Value.Flag(field.use() == Field.Use.REQUIRED))
                .with("default", field.fallback().map(field.kind()::write).orElseGet(Value.Null::new))
                .with("help_text", new Value.Text(field.help() + "."))
                .with("takes", new Value.Text(field.kind().describe()))
                .with("unit", new Value.Text(field.unit()))
                .with("use", new Value.Text(field.use().name().toLowerCase(Locale.ROOT)));
        return field.kind() instanceof Kind.Real range
                ? described.with("min", new Value.Quantity(range.min())).with("max", new Value.Quantity(range.max()))
                : described;
    }

    public static Value.Members outputs() {
        Map<String, Value> sections = new LinkedHashMap<>();
        Studies.outputNames().forEach((section, names) -> {
            Map<String, Value> fields = new LinkedHashMap<>();
            names.forEach(name -> fields.put(
                    name, Value.Members.NONE.with("business_as_usual", new Value.Flag(name.endsWith(Outputs.BAU)))));
            sections.put(section, new Value.Members(fields));
        });
        return new Value.Members(sections);
    }
}
