package dev.dervish.formats.v1;

import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A section of version 1, with its section of version 3 and a row of words for each field. */
record Names(String v1, String v3, List<List<String>> rows) {
    static final List<Names> INPUTS = read("inputs.txt");
    static final List<Names> OUTPUTS = read("outputs.txt");

    static final String SCENARIO = "Scenario";
    static final String SITE = "Site";

    /** One input. It has no target if it is worked out, or has no effect. */
    record Input(String name, Value fallback, Optional<String> target, boolean hasEffect) {}

    private static List<Names> read(String file) {
        List<Names> sections = new ArrayList<>();
        try (InputStream source = Objects.requireNonNull(Names.class.getResourceAsStream(file), file)) {
            new String(source.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> {
                        List<String> words =
                                List.of(line.replaceAll("[\\[\\]]", "").split(" ", -1));
                        if (line.startsWith("[")) {
                            sections.add(new Names(words.get(0), words.get(1), new ArrayList<>()));
                        } else {
                            sections.get(sections.size() - 1).rows.add(words);
                        }
                    });
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return List.copyOf(sections);
    }

    List<Input> inputs() {
        return rows.stream()
                .map(row -> new Input(
                        row.get(0),
                        value(row.get(1)),
                        Optional.of(row.get(2))
                                .filter(name -> name.length() > 1)
                                .map(this::path),
                        !row.get(2).equals("-")))
                .toList();
    }

    String path(String v3Field) {
        return v3Field.contains(".") ? v3Field : v3 + "." + v3Field;
    }

    private static Value value(String word) {
        double number = Kind.Real.number(new Value.Text(word));
        return word.equals(".")
                ? new Value.Null()
                : word.matches("true|false")
                        ? new Value.Flag(word.equals("true"))
                        : Double.isNaN(number) ? new Value.Text(word) : new Value.Quantity(number);
    }

    /** Where it stands in a request. */
    String label() {
        return v1.equals(SCENARIO) ? v1 : v1.equals(SITE) ? SCENARIO + "." + SITE : SCENARIO + "." + SITE + "." + v1;
    }

    /** A tree with this section's fields added. */
    Value.Members into(Value.Members tree, Value fields) {
        if (!(fields instanceof Value.Members own) || !(v1.equals(SCENARIO) || v1.equals(SITE))) {
            return tree.withAt(label(), fields);
        }
        Value.Members grown = tree;
        for (Map.Entry<String, Value> field : own.values().entrySet()) {
            grown = grown.withAt(label() + "." + field.getKey(), field.getValue());
        }
        return grown;
    }
}
