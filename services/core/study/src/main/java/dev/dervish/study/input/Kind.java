package dev.dervish.study.input;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What an input holds, and how a raw value becomes that. */
public sealed interface Kind<T> {
    /** Returns the typed value, or reports why there is none. */
    Optional<T> read(Value raw, String path, Messages messages);

    /** What is allowed, as it completes "Give ...". */
    String describe();

    Value write(T value);

    default Optional<T> refuse(Value raw, String path, String problem, Messages messages) {
        messages.reject(path, raw, problem, "Give " + describe());
        return Optional.empty();
    }

    /** A number in a range, ends included. */
    record Real(double min, double max) implements Kind<Double> {
        /** REopt's API takes numbers in quotes, so clients send them. */
        private static final Pattern QUOTED =
                Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

        /** The number that a value is or spells, or NaN. */
        public static double number(Value raw) {
            if (raw instanceof Value.Text text
                    && QUOTED.matcher(text.value().strip()).matches()) {
                return Double.parseDouble(text.value());
            }
            return raw.number();
        }

        boolean allows(double value) {
            return value >= min && value <= max;
        }

        @Override
        public Optional<Double> read(Value raw, String path, Messages messages) {
            double value = number(raw);
            if (allows(value)) {
                return Optional.of(value);
            }
            boolean percent = max <= 2 && value > max && value <= 100 && path.endsWith("fraction");
            String hint = percent ? "; " + Words.exact(value) + "% is written " + Words.rounded(value / 100) : "";
            messages.reject(
                    path,
                    raw,
                    Double.isNaN(value) ? "is not a number" : "is out of range",
                    "Give " + describe() + hint);
            return Optional.empty();
        }

        @Override
        public String describe() {
            return "a number " + range();
        }

        String range() {
            return "from " + Words.exact(min) + " to " + Words.exact(max);
        }

        @Override
        public Value write(Double value) {
            return new Value.Quantity(value);
        }
    }

    /** A whole number in a range, or one of a few if any are listed. */
    record Whole(int min, int max, List<Integer> only) implements Kind<Integer> {
        @Override
        public Optional<Integer> read(Value raw, String path, Messages messages) {
            double value = Real.number(raw);
            if (value != Math.rint(value)) {
                return refuse(raw, path, "is not a whole number", messages);
            }
            boolean allowed = value >= min && value <= max && (only.isEmpty() || only.contains((int) value));
            return allowed ? Optional.of((int) value) : refuse(raw, path, "is out of range", messages);
        }

        @Override
        public String describe() {
            return only.isEmpty()
                    ? "a whole number from " + min + " to " + max
                    : "one of " + only.stream().map(String::valueOf).collect(Collectors.joining(", "));
        }

        @Override
        public Value write(Integer value) {
            return new Value.Quantity(value);
        }
    }

    /** True or false; 1 and 0 will do. */
    record Switch() implements Kind<Boolean> {
        @Override
        public Optional<Boolean> read(Value raw, String path, Messages messages) {
            return switch (raw.brief().replace("\"", "").toLowerCase(Locale.ROOT)) {
                case "true", "1" -> Optional.of(true);
                case "false", "0" -> Optional.of(false);
                default -> refuse(raw, path, "is neither true nor false", messages);
            };
        }

        @Override
        public String describe() {
            return "true or false";
        }

        @Override
        public Value write(Boolean value) {
            return new Value.Flag(value);
        }
    }

    /** One of some names, or any text if none are listed. */
    record Name(List<String> options) implements Kind<String> {
        @Override
        public Optional<String> read(Value raw, String path, Messages messages) {
            if (!(raw instanceof Value.Text text)) {
                return refuse(raw, path, "is not text", messages);
            }
            if (options.isEmpty() || options.contains(text.value())) {
                return Optional.of(text.value());
            }
            String nearest = options.stream()
                    .filter(text.value().strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElseGet(() -> Words.nearest(text.value(), options));
            if (nearest.equalsIgnoreCase(text.value().strip())) {
                return Optional.of(nearest);
            }
            messages.reject(path, raw, "is not known", "Maybe you mean \"" + nearest + "\"; give " + describe());
            return Optional.empty();
        }

        @Override
        public String describe() {
            return options.isEmpty() ? "text" : "one of " + String.join(", ", options);
        }

        @Override
        public Value write(String value) {
            return new Value.Text(value);
        }
    }

    /**
     * A file: its path on the command line, and its id on a server.
     *
     * @param fills the field that its content becomes, and any others that make it needless when they are given
     */
    record FileName(List<String> fills) implements Kind<String> {
        @Override
        public Optional<String> read(Value raw, String path, Messages messages) {
            return raw instanceof Value.Text text
                    ? Optional.of(text.value())
                    : refuse(raw, path, "is not text", messages);
        }

        @Override
        public String describe() {
            return "a file's path, or on a server its id";
        }

        @Override
        public Value write(String value) {
            return new Value.Text(value);
        }
    }

    /** A list of names. */
    record Names(Name each) implements Kind<List<String>> {
        @Override
        public Optional<List<String>> read(Value raw, String path, Messages messages) {
            if (!raw.isList()) {
                return refuse(raw, path, "is not a list", messages);
            }
            List<Value> elements = raw.elements();
            List<String> names = new ArrayList<>();
            for (int index = 0; index < elements.size(); index++) {
                each.read(elements.get(index), path + "[" + index + "]", messages)
                        .ifPresent(names::add);
            }
            return names.size() == elements.size() ? Optional.of(List.copyOf(names)) : Optional.empty();
        }

        @Override
        public String describe() {
            return "a list, each " + each.describe();
        }

        @Override
        public Value write(List<String> value) {
            return new Value.Items(value.stream().map(each::write).toList());
        }
    }

    /**
     * A list of numbers.
     *
     * @param lengths the lengths allowed, or none for any. Where 1 is allowed, so is a bare number.
     */
    record Reals(Real each, List<Integer> lengths) implements Kind<Series> {
        private static final int FAULTS_SHOWN = 3;

        @Override
        public Optional<Series> read(Value raw, String path, Messages messages) {
            if (!raw.isList()) {
                return takesOne()
                        ? each.read(raw, path, messages).map(Series::of)
                        : refuse(raw, path, "is not a list", messages);
            }
            Series values = raw instanceof Value.Numbers numbers
                    ? numbers.values()
                    : Series.of(
                            raw.elements().stream().mapToDouble(Real::number).toArray());
            boolean fits = lengths.isEmpty() || lengths.contains(values.size()) || isLeapYear(values.size());
            if (!fits) {
                messages.reject(path, raw, "has the wrong length", "Give " + describe());
            }
            int[] faults = IntStream.range(0, values.size())
                    .filter(index -> !each.allows(values.get(index)))
                    .toArray();
            List<Value> elements = faults.length == 0 ? List.of() : raw.elements();
            for (int shown = 0; shown < Math.min(faults.length, FAULTS_SHOWN); shown++) {
                each.read(elements.get(faults[shown]), path + "[" + faults[shown] + "]", messages);
            }
            if (faults.length > FAULTS_SHOWN) {
                messages.error(
                        path + "[" + faults[FAULTS_SHOWN] + "]",
                        elements.get(faults[FAULTS_SHOWN]).brief() + " is wrong too; " + faults.length
                                + " values are in all",
                        "Make each " + each.describe());
            }
            return fits && faults.length == 0 ? Optional.of(values) : Optional.empty();
        }

        private boolean takesOne() {
            return lengths.isEmpty() || lengths.contains(1);
        }

        /** Whether the study has room for such a year is settled once its calendar is known. */
        private boolean isLeapYear(int size) {
            return size % TimeAxis.LEAP_HOURS == 0 && lengths.contains(size / TimeAxis.LEAP_HOURS * TimeAxis.HOURS);
        }

        @Override
        public String describe() {
            String counts = lengths.stream()
                    .filter(length -> length > 1)
                    .map(length -> length + " ")
                    .collect(Collectors.joining("or "));
            return (takesOne() ? "one number or " : "") + "a list of " + counts + "numbers " + each.range();
        }

        @Override
        public Value write(Series value) {
            return value.size() == 1 ? new Value.Quantity(value.get(0)) : new Value.Numbers(value);
        }
    }

    /** A value that its user reads for itself, or that nothing reads. */
    record Anything(String description) implements Kind<Value> {
        @Override
        public Optional<Value> read(Value raw, String path, Messages messages) {
            return Optional.of(raw);
        }

        @Override
        public String describe() {
            return description;
        }

        @Override
        public Value write(Value value) {
            return value;
        }
    }
}
