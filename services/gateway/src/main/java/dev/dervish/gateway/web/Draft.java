package dev.dervish.gateway.web;

import dev.dervish.formats.JsonReader;
import dev.dervish.formats.JsonWriter;
import dev.dervish.planning.Request;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Kind;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.tariff.TariffInputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A request on its way through the form. What no box can show, such as a series, travels hidden and is listed. */
record Draft(Value.Members request) {
    static final Draft NEW = new Draft(Value.Members.NONE
            .with("PV", Value.Members.NONE)
            .with("ElectricStorage", Value.Members.NONE)
            .withAt(SettingsInputs.EXPLAIN.path(), new Value.Flag(true)));
    static final List<Section> SECTIONS = Request.SECTIONS.stream()
            .filter(section -> !section.equals(SweepInputs.SECTION))
            .toList();

    private static final Set<String> ALWAYS =
            Set.of("Meta", "Site", "Settings", "Financial", "ElectricLoad", "ElectricTariff", "ElectricUtility");
    private static final int LONGEST_SHOWN = 400;

    /** The page says why, unless the request declines that. */
    static Draft of(Value.Members request) {
        return new Draft(
                request.at("Settings", SettingsInputs.EXPLAIN.name()).isBlank()
                        ? request.withAt(SettingsInputs.EXPLAIN.path(), new Value.Flag(true))
                        : request);
    }

    static boolean isOptional(Section section) {
        return !ALWAYS.contains(section.name());
    }

    static Draft read(Visit.Form form) {
        Value.Members request = json(form.one("kept"))
                .filter(Value.Members.class::isInstance)
                .map(Value.Members.class::cast)
                .orElse(Value.Members.NONE);
        for (String path : form.all("remove")) {
            String[] parts = path.split("\\.", 2);
            request = parts.length == 1
                    ? request.without(List.of(path))
                    : request.with(parts[0], request.section(parts[0]).without(List.of(parts[1])));
        }
        for (Section section : SECTIONS) {
            if (isOptional(section) && !form.all("include").contains(section.name())) {
                request = request.without(List.of(section.name()));
            } else if (!request.at(section.name()).isList()) {
                Value.Members fields = request.section(section.name());
                for (Field<?> field : section.fields()) {
                    fields = form.one(field.path()).isEmpty()
                            ? fields
                            : fields.with(field.name(), value(field, form.one(field.path())));
                }
                request = fields.isBlank() && !isOptional(section)
                        ? request.without(List.of(section.name()))
                        : request.with(section.name(), fields);
            }
        }
        return new Draft(request);
    }

    /** What cannot be read stays text, for the request's own checks to refuse. */
    private static Value value(Field<?> field, String typed) {
        Value text = new Value.Text(typed);
        if (field.kind() instanceof Kind.Name || field.kind() instanceof Kind.FileName) {
            return text;
        }
        return Double.isNaN(Kind.Real.number(text))
                ? json(typed).orElse(text)
                : new Value.Quantity(Kind.Real.number(text));
    }

    static Optional<Value> json(String text) {
        return json(text.getBytes(StandardCharsets.UTF_8), "", new Messages());
    }

    static Optional<Value> json(byte[] content, String name, Messages messages) {
        try {
            return JsonReader.readEmbedded(new ByteArrayInputStream(content), name, messages);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** As its box shows it; empty if it is unset or travels hidden. */
    String text(Field<?> field) {
        Value value = request.at(field.section(), field.name());
        String text = value instanceof Value.Text own
                ? own.value()
                : value.isBlank() || value.series().size() > LONGEST_SHOWN ? "" : JsonWriter.line(value);
        return text.length() > LONGEST_SHOWN || field.use() == Field.Use.UNSUPPORTED ? "" : text;
    }

    /** All that the boxes do not show, known or not. */
    Value.Members kept() {
        Value.Members kept = request;
        for (Section section : SECTIONS) {
            if (request.at(section.name()) instanceof Value.Members fields) {
                Value.Members rest = fields.without(section.fields().stream()
                        .filter(field -> fields.at(field.name()).isBlank()
                                || !text(field).isEmpty())
                        .map(Field::name)
                        .toList());
                kept = rest.isBlank() ? kept.without(List.of(section.name())) : kept.with(section.name(), rest);
            }
        }
        return kept;
    }

    Draft withMeterFile(String fileId) {
        List<String> replaced = Stream.concat(LoadInputs.SOURCES.stream(), LoadInputs.SHAPING.stream())
                .map(Field::name)
                .toList();
        return new Draft(request.with(
                "ElectricLoad",
                request.section("ElectricLoad")
                        .without(replaced)
                        .with(LoadInputs.PATH_TO_CSV.name(), new Value.Text(fileId))));
    }

    Draft withTariff(Value record) {
        Value.Members tariff = request.section("ElectricTariff");
        return new Draft(request.with(
                "ElectricTariff",
                tariff.without(tariff.values().keySet().stream()
                                .filter(name -> name.matches("(urdb|blended)_.*"))
                                .toList())
                        .with(TariffInputs.URDB_RESPONSE.name(), record)));
    }
}
