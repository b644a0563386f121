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
    private final String label;
    private final Messages messages;
    private final Value raw;
    private final IdentityHashMap<Field<?>, Object> values = new IdentityHashMap<>();

    /** @param others the other sections, to say where a misplaced field belongs */
    public Inputs(Section section, Value raw, List<Section> others, Messages messages) {
        this(section, section.name(), raw, others, messages);
    }

    /** @param label where the section stands in the request, such as {@code PV[1]} */
    public Inputs(Section section, String label, Value raw, List<Section> others, Messages messages) {
        this.section = section;
        this.label = label;
        this.messages = messages;
        this.raw = raw;
        if (raw instanceof Value.Members members) {
            members.values().forEach((name, value) -> checkKnown(name, value, others));
        } else if (!raw.isBlank()) {
            messages.reject(label, raw, "is not a section", "Give an object of named fields");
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
                label + "." + Words.printable(name),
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
        field.kind().read(given, path(field), messages).ifPresent(value -> {
            values.put(field, value);
            boolean neutral = field.fallback().map(value::equals).orElseGet(() -> !given.hasNonZero());
            if (field.use() == Field.Use.UNSUPPORTED && !neutral) {
                unsupported(field, field.help());
            }
        });
    }

    public String label() {
        return label;
    }

    public String path(Field<?> field) {
        return label + "." + field.name();
    }

    public Messages messages() {
        return messages;
    }

    /** Whether the request sets the field, rightly or not. */
    public boolean given(Field<?> field) {
        return !raw.at(field.name()).isBlank();
    }

    /** The names of the files whose content the section does not hold yet, by their inputs' paths. */
    public Map<String, String> neededFiles() {
        Map<String, String> names = new LinkedHashMap<>();
        for (Field<?> field : section.fields()) {
            if (field.kind() instanceof Kind.FileName file
                    && values.get(field) instanceof String name
                    && file.fills().stream().allMatch(filled -> raw.at(filled).isBlank())) {
                names.put(path(field), name);
            }
        }
        return names;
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
        return find(field).orElseThrow(() -> new IllegalStateException(path(field) + " has no value"));
    }

    /** Settles a field that was left open, so that the result's inputs show what was used. */
    public <T> T assume(Field<T> field, T value) {
        values.put(field, value);
        return value;
    }

    /** Gives a field another default than its declared one. */
    public <T> void assumeUnlessGiven(Field<T> field, T value) {
        if (!given(field)) {
            values.put(field, value);
        }
    }

    /** A series without timestamps, on the study's own steps. */
    public Optional<Series> series(Field<Series> field, TimeAxis axis) {
        return find(field).filter(series -> fits(series, axis)).map(series -> {
            if (series.size() == TimeAxis.MONTHS) {
                return axis.byMonth(series);
            }
            boolean lacksDay = TimeAxis.hoursIn(series) < axis.hours();
            tellOfSource(
                    field,
                    series,
                    axis.zone().isPresent()
                            ? "on standard time from 1 January" + (lacksDay ? "; 31 December repeats 24 December" : "")
                            : "from 1 January " + axis.year() + ", with no daylight saving");
            tellOfResampling(field, series, axis);
            return axis.layOut(series);
        });
    }

    /** A series that has a value for each of the load's timestamps. */
    public Optional<Series> stampedSeries(Field<Series> field, TimeAxis axis) {
        return find(field)
                .filter(series -> TimeAxis.hoursIn(series) == axis.hours())
                .map(series -> {
                    tellOfSource(
                            field,
                            series,
                            axis.zone()
                                    .map(zone -> "at the load's timestamps, in " + zone)
                                    .orElse("from 1 January " + axis.year() + ", with no daylight saving"));
                    tellOfResampling(field, series, axis);
                    return series.resampled(axis.steps());
                })
                .or(() -> series(field, axis));
    }

    private void tellOfSource(Field<Series> field, Series series, String alignment) {
        if (series.size() > 1) {
            messages.source(
                    path(field),
                    (messages.hasSource(path(field)) ? "its " : "the request's own ") + series.size()
                            + " values are laid out " + alignment);
        }
    }

    private void tellOfResampling(Field<Series> field, Series series, TimeAxis axis) {
        int minutes = 60 * TimeAxis.hoursIn(series) / series.size();
        if (minutes < axis.minutesPerStep()) {
            warn(
                    field,
                    "the " + minutes + "-minute values were averaged to the study's longer steps, which flattens"
                            + " peaks. Set Settings.time_steps_per_hour to " + 60 / minutes + " to keep them");
        } else if (series.size() > 1 && minutes > axis.minutesPerStep()) {
            note(field, "each " + minutes + "-minute value was repeated to fill the study's shorter steps");
        }
    }

    private static boolean fits(Series series, TimeAxis axis) {
        return TimeAxis.hoursIn(series) <= axis.hours();
    }

    private static boolean isLeapYear(Value list) {
        int size = list instanceof Value.Numbers numbers
                ? numbers.values().size()
                : list.elements().size();
        return size > 0 && size % TimeAxis.LEAP_HOURS == 0;
    }

    /** Refuses a leap year's series in a study of 365 days. */
    public void requireSeriesFit(TimeAxis axis) {
        for (Field<?> field : section.fields()) {
            if (field.kind() instanceof Kind.Reals list
                    && list.lengths().contains(TimeAxis.HOURS)
                    && isLeapYear(raw.at(field.name()))
                    && axis.hours() < TimeAxis.LEAP_HOURS) {
                reject(
                        field,
                        "has the wrong length for a year of 8760 hours",
                        "In a leap year, leave out 31 December, or give ElectricLoad.timestamps and Site.time_zone to keep it");
            }
        }
    }

    public void requireOrdered(Field<Double> least, Field<Double> most) {
        if (sound(least)
                && sound(most)
                && find(least).isPresent()
                && find(most).isPresent()
                && get(least) > get(most)) {
            String limit = path(most) + ", which is " + Words.exact(get(most)) + (given(most) ? "" : " by default");
            reject(least, "is above " + limit, "Lower the one or raise the other");
        }
    }

    public void reject(Field<?> field, String problem, String advice) {
        messages.reject(path(field), shown(field), problem, advice);
    }

    public void unsupported(Field<?> field, String advice) {
        reject(field, "is not supported", advice);
    }

    public void missing(Field<?> field, String advice) {
        messages.error(path(field), "missing", advice);
    }

    public void warn(Field<?> field, String text) {
        messages.warn(path(field), text);
    }

    public void note(Field<?> field, String text) {
        messages.note(path(field), text);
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
