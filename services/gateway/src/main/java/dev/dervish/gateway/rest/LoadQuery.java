package dev.dervish.gateway.rest;

import dev.dervish.gateway.Refusal;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters of REopt's {@code simulated_load}, as the sections of a request. */
final class LoadQuery {
    private static final Pattern INDEXED = Pattern.compile("(\\w+)\\[(\\d{1,4})]");

    private static final double SHARE_TOLERANCE = 1e-3;

    private LoadQuery() {}

    /** A list comes as {@code name[0]}, {@code name[1]} and so on. */
    static Value.Members parameters(UriInfo uri) {
        Map<String, Value> plain = new LinkedHashMap<>();
        Map<String, Map<Integer, Value>> lists = new LinkedHashMap<>();
        uri.getQueryParameters().forEach((name, values) -> {
            Matcher indexed = INDEXED.matcher(name);
            if (indexed.matches()) {
                lists.computeIfAbsent(indexed.group(1), list -> new TreeMap<>())
                        .put(Integer.valueOf(indexed.group(2)), new Value.Text(values.get(0)));
            } else {
                plain.put(name, new Value.Text(values.get(0)));
            }
        });
        plain.remove("api_key");
        lists.forEach((name, items) -> plain.put(name, new Value.Items(List.copyOf(items.values()))));
        return new Value.Members(plain);
    }

    static Value.Members request(Value.Members parameters) {
        Map<String, Value> sections = new LinkedHashMap<>();
        parameters.values().forEach((name, value) -> {
            switch (name) {
                case "api_key" -> {}
                case "load_type" -> requireElectric(value);
                case "latitude", "longitude" -> put(sections, "Site", name, value);
                case "time_steps_per_hour" -> put(sections, "Settings", name, value);
                case "load_profile" -> put(sections, "ElectricLoad", "loads_kw", value);
                case "percent_share" -> {
                    Value shares = shares(value);
                    if (parameters.at("doe_reference_name").isList()
                            || shares.elements().size() > 1) {
                        put(sections, "ElectricLoad", "blended_doe_reference_percents", shares);
                    }
                }
                case "doe_reference_name" ->
                    put(sections, "ElectricLoad", value.isList() ? "blended_doe_reference_names" : name, value);
                default -> put(sections, "ElectricLoad", name, value);
            }
        });
        return new Value.Members(sections);
    }

    /** This route's shares may sum to 100 or to 1. */
    private static Value shares(Value given) {
        Series shares = Series.of((given.isList() ? given.elements() : List.of(given))
                .stream().mapToDouble(Kind.Real::number).toArray());
        Series fractions = shares.times(shares.sum() > 2 ? 0.01 : 1);
        if (!(Math.abs(fractions.sum() - 1) < SHARE_TOLERANCE)
                || fractions.stream().anyMatch(share -> share < 0)) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "percent_share: give a number for each doe_reference_name, summing to 100 or to 1.");
        }
        return new Value.Numbers(fractions);
    }

    private static void requireElectric(Value type) {
        if (!type.equals(new Value.Text("electric"))) {
            throw new Refusal(
                    Refusal.Kind.INVALID, "load_type: " + type.brief() + " is not supported. Give \"electric\".");
        }
    }

    private static void put(Map<String, Value> sections, String section, String name, Value value) {
        sections.put(section, ((Value.Members) sections.getOrDefault(section, Value.Members.NONE)).with(name, value));
    }
}
