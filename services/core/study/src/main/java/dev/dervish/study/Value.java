package dev.dervish.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A request or a result as a tree, free of any wire format. */
public sealed interface Value {

    /** JSON's null, which an input takes to mean "not given". */
    record Null() implements Value {}

    /** True or false. */
    record Flag(boolean value) implements Value {}

    /** A number, which in a request may still be NaN or infinite. */
    record Quantity(double value) implements Value {}

    /** A string. */
    record Text(String value) implements Value {}

    /** A list of numbers alone, held compactly. */
    record Numbers(Series values) implements Value {}

    /** Any other list. */
    record Items(List<Value> values) implements Value {
        public Items {
            values = List.copyOf(values);
        }
    }

    /** Named values, in order. */
    record Members(Map<String, Value> values) implements Value {
        public static final Members NONE = new Members(Map.of());

        public Members {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }

        public Members with(String name, Value value) {
            Map<String, Value> more = new LinkedHashMap<>(values);
            more.put(name, value);
            return new Members(more);
        }

        public Members without(Collection<String> names) {
            Map<String, Value> kept = new LinkedHashMap<>(values);
            kept.keySet().removeAll(names);
            return new Members(kept);
        }

        /** The object of that name, or an empty one. */
        public Members section(String name) {
            return at(name) instanceof Members members ? members : NONE;
        }

        /** With a value at a path such as {@code PV[1].tilt}. A step without an index reaches into a list of one. */
        public Members withAt(String path, Value value) {
            String[] steps = path.split("\\.", 2);
            if (steps.length == 1) {
                return with(path, value);
            }
            String[] parts = steps[0].split("[\\[\\]]", -1);
            int index = parts.length > 1 ? Integer.parseInt(parts[1]) : 0;
            Value here = at(parts[0]);
            List<Value> systems = new ArrayList<>(here.oneOrMany());
            systems.set(index, (systems.get(index) instanceof Members inner ? inner : NONE).withAt(steps[1], value));
            return with(parts[0], here.isList() ? new Items(systems) : systems.get(0));
        }
    }

    /** The value at a path of member names, or {@link Null}. */
    default Value at(String... path) {
        Value here = this;
        for (String name : path) {
            here = here instanceof Members members ? members.values().getOrDefault(name, new Null()) : new Null();
        }
        return here;
    }

    /** The number that this is, or NaN. */
    default double number() {
        return this instanceof Quantity quantity ? quantity.value() : Double.NaN;
    }

    /** The text that this is, or "". */
    default String text() {
        return this instanceof Text text ? text.value() : "";
    }

    /** The numbers that this is, or none. */
    default Series series() {
        return this instanceof Numbers numbers ? numbers.values() : Series.EMPTY;
    }

    default boolean isList() {
        return this instanceof Numbers || this instanceof Items;
    }

    /** The elements of either kind of list; none for anything else. */
    default List<Value> elements() {
        if (this instanceof Numbers numbers) {
            return numbers.values().stream().<Value>mapToObj(Quantity::new).toList();
        }
        return this instanceof Items items ? items.values() : List.of();
    }

    /** A section's systems: the elements of a list, or else the one that it is. */
    default List<Value> oneOrMany() {
        return isList() ? elements() : List.of(this);
    }

    /** REopt's clients send null, "", [] and {} for fields that they leave unset. */
    default boolean isBlank() {
        return this instanceof Null
                || (this instanceof Text text && text.value().isBlank())
                || (this instanceof Items items && items.values().isEmpty())
                || (this instanceof Numbers numbers && numbers.values().size() == 0)
                || (this instanceof Members members && members.values().isEmpty());
    }

    /** Whether any number or flag within is other than zero or false. */
    default boolean hasNonZero() {
        if (this instanceof Members members) {
            return members.values().values().stream().anyMatch(Value::hasNonZero);
        }
        return (this instanceof Quantity quantity && quantity.value() != 0)
                || (this instanceof Flag flag && flag.value())
                || (this instanceof Text text && !text.value().strip().matches("[0.]*"))
                || elements().stream().anyMatch(Value::hasNonZero);
    }

    /** A short form for messages. */
    default String brief() {
        if (this instanceof Quantity quantity) {
            return Words.exact(quantity.value());
        } else if (this instanceof Flag flag) {
            return String.valueOf(flag.value());
        } else if (this instanceof Text text) {
            return '"' + Words.printable(text.value()) + '"';
        } else if (this instanceof Members) {
            return "an object";
        } else if (isList()) {
            int size = elements().size();
            return "a list of " + size + (size == 1 ? " value" : " values");
        }
        return "null";
    }
}
