package dev.dervish.study.result;

import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers records into a result's sections: a component {@code sizeKw} becomes the field {@code size_kw}. */
public final class Outputs {
    /** What REopt appends to the name of a figure for business as usual. */
    public static final String BAU = "_bau";

    private static final Pattern WORD_START = Pattern.compile("(?=[A-Z])");

    private final Map<String, Map<String, Value>> sections = new LinkedHashMap<>();
    private final Map<String, List<String>> lists = new LinkedHashMap<>();

    public void add(String section, Record figures) {
        add(section, figures, "");
    }

    /** Makes a section a list, with an element for each of several systems, which has its figures under the key given. */
    public void list(String section, List<String> elements) {
        lists.put(section, List.copyOf(elements));
    }

    /** Adds the same figures for the plan and for business as usual. */
    public <T extends Record> void compare(String section, T planned, T usual) {
        add(section, planned);
        add(section, usual, BAU);
    }

    /** Adds each component under its name and a suffix. An empty optional is left out. */
    public void add(String section, Record figures, String suffix) {
        add(section, "", figures, suffix);
    }

    public void add(String section, String prefix, Record figures, String suffix) {
        Map<String, Value> fields = sections.computeIfAbsent(section, name -> new LinkedHashMap<>());
        members(figures).values().forEach((name, value) -> {
            if (fields.put(prefix + name + suffix, value) != null) {
                throw new IllegalStateException(section + "." + name + suffix + " is written twice");
            }
        });
    }

    public void addAll(Outputs others) {
        sections.putAll(others.sections);
    }

    /** Takes out all that concerns business as usual, for a study that has none. */
    public void dropUsual() {
        sections.values().forEach(fields -> fields.keySet().removeIf(name -> name.endsWith(BAU)));
    }

    public Value.Members toValue() {
        Map<String, Value> tree = new LinkedHashMap<>();
        sections.forEach((name, fields) -> tree.put(name, new Value.Members(fields)));
        lists.forEach((section, keys) -> tree.put(
                section, new Value.Items(keys.stream().map(tree::remove).toList())));
        return new Value.Members(tree);
    }

    public static Value.Members members(Record figures) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (RecordComponent component : figures.getClass().getRecordComponents()) {
            String name = name(component);
            Value value = convert(read(component, figures), name);
            if (component.isAnnotationPresent(Inline.class) && value instanceof Value.Members inner) {
                fields.putAll(inner.values());
            } else if (!(value instanceof Value.Null)) {
                fields.put(name, value);
            }
        }
        return new Value.Members(fields);
    }

    public static List<String> names(Class<? extends Record> type) {
        return Arrays.stream(type.getRecordComponents())
                .flatMap(component -> component.isAnnotationPresent(Inline.class)
                        ? names(component.getType().asSubclass(Record.class)).stream()
                        : Stream.of(name(component)))
                .toList();
    }

    private static String name(RecordComponent component) {
        Named named = component.getAnnotation(Named.class);
        return named != null
                ? named.value()
                : WORD_START.matcher(component.getName()).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    private static Object read(RecordComponent component, Record figures) {
        try {
            java.lang.reflect.Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(figures);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot read " + component, failure);
        }
    }

    private static Value convert(Object figure, String name) {
        if (figure instanceof Number number) {
            return new Value.Quantity(round(number.doubleValue(), name));
        } else if (figure instanceof Series series) {
            return new Value.Numbers(series.map(value -> round(value, name)));
        } else if (figure instanceof String text) {
            return new Value.Text(text);
        } else if (figure instanceof Boolean flag) {
            return new Value.Flag(flag);
        } else if (figure instanceof Optional<?> optional) {
            return optional.map(present -> convert(present, name)).orElse(new Value.Null());
        } else if (figure instanceof List<?> list) {
            return new Value.Items(
                    list.stream().map(item -> convert(item, name)).toList());
        } else if (figure instanceof Map<?, ?> map) {
            Map<String, Value> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(String.valueOf(key), convert(item, name)));
            return new Value.Members(entries);
        } else if (figure instanceof Value value) {
            return value;
        } else if (figure instanceof Record nested) {
            return members(nested);
        }
        throw new IllegalArgumentException("output " + name + " has the unsupported type " + figure.getClass());
    }

    /** Four decimals, or more where a small number needs them to keep six figures. */
    private static double round(double value, String name) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("output " + name + " is " + value);
        }
        double scale = 1e4;
        while (scale < 1e12 && value != 0 && Math.abs(value) * scale < 1e5) {
            scale *= 10;
        }
        // Adding zero turns -0.0 into 0.0.
        return Math.rint(value * scale) / scale + 0.0;
    }
}
