package dev.dervish.study.input;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The checked values of one section. A faulty value is reported once and then reads as if it were absent, so that
 * checking can go on.
 */
public final class Inputs {
    private final Section section;
    private final Messages messages;
    private final Value raw;
    private final IdentityHashMap<Field<?>, Object> values = new IdentityHashMap<>();

    /** @param others the other sections, to say where a misplaced field belongs */
    public Inputs(Section section, Value raw, List<Section> others, Messages messages) {
        this.section = section;
        this.messages = messages;
        this.raw = raw;
        if (raw instanceof Value.Members members) {
            members.values().forEach((name, value) -> checkKnown(name, value, others));
        } else if (!raw.isBlank()) {
            messages.reject(section.name(), raw, "is not a section", "Give an object of named fields");
            return;
        }
        section.fields().forEach(this::read);
    }

    private void checkKnown(String name, Value value, List<Section> others) {
        if (section.has(name)) {
            return;
        }
        String nearest =
                Words.nearest(name, section.fields().stream().map(Field::name).toList());
        String home = others.stream()
                .filter(other -> other.has(name))
                .map(other -> "; " + name + " belongs in " + other.name())
                .findFirst()
                .orElse("");
        messages.error(
                section.name() + "." + Words.printable(name),
                "unknown field, set to " + value.brief(),
                "Maybe you mean " + nearest + home);
    }

    private <T> void read(Field<T> field) {
        Value given = raw.at(field.name());
        if (given.isBlank()) {
            if (field.use() == Field.Use.REQUIRED) {
                missing(field, "Give " + field.kind().describe());
            }
            return;
        }
        field.kind().read(given, field.path(), messages).ifPresent(value -> {
            values.put(field, value);
            boolean neutral = field.fallback().map(value::equals).orElseGet(() -> !given.hasNonZero());
            if (field.use() == Field.Use.UNSUPPORTED && !neutral) {
                unsupported(field, field.help());
            }
        });
    }

    public Messages messages() {
        return messages;
    }

    /** Whether the request sets the field, rightly or not. */
    public boolean given(Field<?> field) {
        return !raw.at(field.name()).isBlank();
    }

    /** Whether the field is set rightly or not at all, so that a rule can rely on it. */
    public boolean sound(Field<?> field) {
        return !given(field) || values.containsKey(field);
    }

    /** The value given or the default, if there is either. */
    @SuppressWarnings("unchecked") // Each value was produced by its own field's kind.
    public <T> Optional<T> find(Field<T> field) {
        return Optional.ofNullable((T) values.get(field)).or(field::fallback);
    }

    public <T> T get(Field<T> field) {
        return find(field).orElseThrow(() -> new IllegalStateException(field.path() + " has no value"));
    }

    /** Settles a field that was left open, so that the result's inputs show what was used. */
    public <T> T assume(Field<T> field, T value) {
        values.put(field, value);
        return value;
    }

    /** A series at the study's own step, with a warning if it had to be resampled. */
    public Optional<Series> series(Field<Series> field, TimeAxis axis) {
        return find(field).map(series -> {
            int minutes = 60 * TimeAxis.HOURS / series.size();
            if (series.size() > axis.steps()) {
                warn(
                        field,
                        "the " + minutes + "-minute values were averaged to the study's longer steps, which flattens"
                                + " peaks. Set Settings.time_steps_per_hour to " + 60 / minutes + " to keep them");
            } else if (series.size() > 1 && series.size() < axis.steps()) {
                note(field, "each " + minutes + "-minute value was repeated to fill the study's shorter steps");
            }
            return series.resampled(axis.steps());
        });
    }

    public void requireOrdered(Field<Double> least, Field<Double> most) {
        if (sound(least) && sound(most) && get(least) > get(most)) {
            String limit = most.path() + ", which is " + Words.exact(get(most)) + (given(most) ? "" : " by default");
            reject(least, "is above " + limit, "Lower the one or raise the other");
        }
    }

    public void reject(Field<?> field, String problem, String advice) {
        messages.reject(field.path(), shown(field), problem, advice);
    }

    public void unsupported(Field<?> field, String advice) {
        reject(field, "is not supported", advice);
    }

    public void missing(Field<?> field, String advice) {
        messages.error(field.path(), "missing", advice);
    }

    public void warn(Field<?> field, String text) {
        messages.warn(field.path(), text);
    }

    public void note(Field<?> field, String text) {
        messages.note(field.path(), text);
    }

    /** The field's value as a message would quote it. */
    public String brief(Field<?> field) {
        return shown(field).brief();
    }

    private <T> Value shown(Field<T> field) {
        return given(field)
                ? raw.at(field.name())
                : find(field).map(field.kind()::write).orElse(new Value.Null());
    }

    /** The section with its defaults filled in. */
    public Value.Members echo() {
        Map<String, Value> echoed = new LinkedHashMap<>();
        section.fields().forEach(field -> echo(field).ifPresent(value -> echoed.put(field.name(), value)));
        return new Value.Members(echoed);
    }

    private <T> Optional<Value> echo(Field<T> field) {
        return find(field).map(field.kind()::write);
    }
}
