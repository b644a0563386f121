package dev.dervish.study.input;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields of one part of a request. A class declares them as constants, in the order of the reference page. */
public final class Section {
    /** REopt writes "no limit" as this number. */
    public static final double NO_LIMIT = 1e9;

    private static final List<Integer> YEAR_LENGTHS = List.of(TimeAxis.HOURS, 2 * TimeAxis.HOURS, 4 * TimeAxis.HOURS);

    private final String name;
    private final Map<String, Field<?>> fields = new LinkedHashMap<>();

    public Section(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public List<Field<?>> fields() {
        return List.copyOf(fields.values());
    }

    public boolean has(String fieldName) {
        return fields.containsKey(fieldName);
    }

    public Draft<Double> number(String field, String unit, double min, double max) {
        return new Draft<>(field, unit, new Kind.Real(min, max));
    }

    public Draft<Double> fraction(String field) {
        return number(field, "", 0, 1);
    }

    public Draft<Integer> whole(String field, String unit, int min, int max) {
        return new Draft<>(field, unit, new Kind.Whole(min, max, List.of()));
    }

    public Draft<Integer> oneOf(String field, String unit, Integer... options) {
        return new Draft<>(field, unit, new Kind.Whole(Integer.MIN_VALUE, Integer.MAX_VALUE, List.of(options)));
    }

    public Draft<Boolean> flag(String field, boolean fallback) {
        return new Draft<>(field, "", new Kind.Switch()).byDefault(fallback);
    }

    /** One that means something else again when it is unset. */
    public Draft<Boolean> flag(String field) {
        return new Draft<>(field, "", new Kind.Switch());
    }

    public Draft<String> text(String field) {
        return choice(field, List.of());
    }

    /** A file that stands in for some fields, unless one of them is given. */
    public Draft<String> file(String field, String... fills) {
        return new Draft<>(field, "", new Kind.FileName(List.of(fills)));
    }

    public Draft<String> choice(String field, List<String> options) {
        return new Draft<>(field, "", new Kind.Name(options));
    }

    public Draft<List<String>> choices(String field, List<String> options) {
        return new Draft<>(field, "", new Kind.Names(new Kind.Name(options)));
    }

    public Draft<Series> numbers(String field, String unit, double min, double max) {
        return list(field, unit, min, max, List.of());
    }

    public Draft<Series> monthly(String field, String unit, double min, double max) {
        return list(field, unit, min, max, List.of(TimeAxis.MONTHS));
    }

    /** A year of 60-, 30- or 15-minute values. */
    public Draft<Series> yearSeries(String field, String unit, double min, double max) {
        return list(field, unit, min, max, YEAR_LENGTHS);
    }

    public Draft<Series> constantOrYearSeries(String field, String unit, double min, double max) {
        return list(
                field,
                unit,
                min,
                max,
                Stream.concat(Stream.of(1), YEAR_LENGTHS.stream()).toList());
    }

    public Draft<Series> constantMonthlyOrYearSeries(String field, String unit, double min, double max) {
        return list(
                field,
                unit,
                min,
                max,
                Stream.concat(Stream.of(1, TimeAxis.MONTHS), YEAR_LENGTHS.stream())
                        .toList());
    }

    public Draft<Value> anything(String field, String description) {
        return new Draft<>(field, "", new Kind.Anything(description));
    }

    private Draft<Series> list(String field, String unit, double min, double max, List<Integer> lengths) {
        return new Draft<>(field, unit, new Kind.Reals(new Kind.Real(min, max), lengths));
    }

    /** A field being declared. Saying how it is used adds it to the section. */
    public final class Draft<T> {
        private final String field;
        private final String unit;
        private final Kind<T> kind;
        private Optional<T> fallback = Optional.empty();

        private Draft(String field, String unit, Kind<T> kind) {
            this.field = field;
            this.unit = unit;
            this.kind = kind;
        }

        public Draft<T> byDefault(T value) {
            fallback = Optional.of(value);
            return this;
        }

        public Field<T> means(String help) {
            return add(Field.Use.OPTIONAL, help);
        }

        public Field<T> required(String help) {
            return add(Field.Use.REQUIRED, help);
        }

        public void noEffect(String why) {
            add(Field.Use.NO_EFFECT, why);
        }

        public void unsupported(String advice) {
            add(Field.Use.UNSUPPORTED, advice);
        }

        private Field<T> add(Field.Use use, String help) {
            Field<T> declared = new Field<>(name, field, kind, unit, fallback, use, help);
            if (fields.put(field, declared) != null) {
                throw new IllegalStateException(declared.path() + " is declared twice");
            }
            return declared;
        }
    }
}
