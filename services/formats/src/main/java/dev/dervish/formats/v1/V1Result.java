package dev.dervish.formats.v1;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.Pollutant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results, messages and help under version 1's names. */
public final class V1Result {
    public static final String RUNNING = "Optimizing...";

    private static final String FAILED = "An error occurred. See messages for more.";
    private static final Pattern PATH = Pattern.compile("\\b([A-Z]\\w+)(\\[\\d+])?\\.(\\w+)");
    private static final Map<String, String> V1_PATHS = new HashMap<>();

    private static final Pattern BARE_NAME = Pattern.compile("(?<![.\\w\"])[a-z]+(?:_\\w+)\\b");

    /** By a field's name alone, where that settles it. */
    private static final Map<String, String> V1_NAMES = new HashMap<>();

    static {
        Names.INPUTS.forEach(section -> section.inputs()
                .forEach(input -> input.target()
                        .ifPresent(target -> V1_PATHS.putIfAbsent(target, section.label() + "." + input.name()))));
        V1_PATHS.putAll(Map.of(
                "Generator.electric_efficiency_full_load",
                "Scenario.Site.Generator.fuel_slope_gal_per_kwh",
                "ElectricLoad.blended_doe_reference_percents",
                "Scenario.Site.LoadProfile.percent_share",
                "ElectricLoad.blended_doe_reference_names",
                "Scenario.Site.LoadProfile.doe_reference_name"));
        V1_PATHS.forEach((v3, v1) -> V1_NAMES.merge(
                v3.replaceFirst(".*\\.", ""),
                v1.replaceFirst(".*\\.", ""),
                (one, other) -> one.equals(other) ? one : v3.replaceFirst(".*\\.", "")));
    }

    private V1Result() {}

    /** The same message about version 1's inputs. */
    public static Message renamed(Message message) {
        UnaryOperator<String> rename = text -> PATH.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(Optional.ofNullable(
                                V1_PATHS.get(found.group(1) + "." + found.group(3)))
                        .filter(any -> !text.startsWith(Names.SCENARIO))
                        .map(path -> path.replace(".PV.", ".PV" + Objects.toString(found.group(2), "") + "."))
                        .orElse(found.group())));
        return new Message(
                message.level(),
                rename.apply(message.path()),
                BARE_NAME
                        .matcher(rename.apply(message.text()))
                        .replaceAll(found -> V1_NAMES.getOrDefault(found.group(), found.group())));
    }

    /** With a warning where version 1 would have answered otherwise. */
    public static Result renamed(Result result) {
        Messages messages = new Messages();
        result.messages().stream().map(V1Result::renamed).forEach(messages::add);
        double soldKwh = Stream.of("PV", "Wind")
                .flatMap(section -> result.outputs().at(section).oneOrMany().stream())
                .mapToDouble(system -> system.at("annual_energy_exported_kwh").number())
                .filter(kwh -> kwh > 0)
                .sum();
        if (result.inputs().at("ElectricTariff", "wholesale_rate").hasNonZero()
                && soldKwh
                        > result.outputs()
                                .at("ElectricLoad", "annual_calculated_kwh")
                                .number()) {
            messages.warn(
                    "Scenario.Site.ElectricTariff.wholesale_rate_us_dollars_per_kwh",
                    "is paid on all exports, though they exceed the site's yearly load, where version 1 stops paying it. Limit the sizes if your contract does");
        }
        return new Result(result.status(), result.inputs(), result.outputs(), messages.list());
    }

    public static Value.Members running(String runUuid) {
        return shell(runUuid, RUNNING).with("inputs", Value.Members.NONE).with("messages", Value.Members.NONE);
    }

    private static Value.Members shell(String runUuid, String status) {
        return Value.Members.NONE.withAt(
                "outputs.Scenario",
                Value.Members.NONE
                        .with("run_uuid", new Value.Text(runUuid))
                        .with("api_version", new Value.Text("version 1.0.0"))
                        .with("status", new Value.Text(status)));
    }

    public static Value.Members of(String runUuid, Result given) {
        Result result = renamed(given);
        Value.Members whole = shell(
                        runUuid, result.status().hasPlan() ? result.status().word() : FAILED)
                .with("inputs", inputs(result.inputs()))
                .with("messages", messages(result));
        if (!result.status().hasPlan()) {
            return whole;
        }
        Value.Members outputs = whole.section("outputs")
                .withAt("Scenario.lower_bound", result.outputs().at("Solver", "lower_bound"))
                .withAt("Scenario.optimality_gap", result.outputs().at("Solver", "gap_fraction"));
        if (!result.outputs().at("Explanation").isBlank()) {
            outputs = outputs.withAt("Scenario.Explanation", result.outputs().at("Explanation"));
        }
        for (Names section : Names.OUTPUTS) {
            outputs = section.into(outputs, eachSystem(result.outputs(), section, own -> figures(section, own)));
        }
        return whole.with(
                "outputs",
                outputs.withAt(
                        "Scenario.Site.Financial.microgrid_upgrade_cost_us_dollars",
                        new Value.Quantity(Math.rint(100
                                        * result.outputs()
                                                .at("Financial", "lifecycle_capital_costs")
                                                .number()
                                        * result.inputs()
                                                .at("Financial", "microgrid_upgrade_cost_fraction")
                                                .number())
                                / 100)));
    }

    private static Value.Members messages(Result result) {
        Function<Message.Level, Value> texts = level -> new Value.Items(result.messages(level).stream()
                .<Value>map(message -> new Value.Text(message.toString()))
                .toList());
        Value.Members messages = Value.Members.NONE
                .with("warnings", texts.apply(Message.Level.WARNING))
                .with("notes", texts.apply(Message.Level.NOTE))
                .with("sources", texts.apply(Message.Level.SOURCE));
        if (result.status().hasPlan()) {
            return messages;
        }
        messages = messages.with(
                "error",
                new Value.Text(("The study is " + result.status().word() + ". "
                                + result.messages(Message.Level.ERROR).stream()
                                        .map(Message::toString)
                                        .collect(Collectors.joining(" ")))
                        .strip()));
        return result.status() == Status.INVALID
                ? messages.with("input_errors", texts.apply(Message.Level.ERROR))
                : messages;
    }

    /** Several PV arrays make a list. Each is looked up in a tree that has it alone. */
    private static Value eachSystem(Value.Members tree, Names section, Function<Value, Value> fields) {
        Value systems = tree.at(section.v3());
        return systems.isList()
                ? new Value.Items(systems.elements().stream()
                        .map(system -> fields.apply(tree.with(section.v3(), system)))
                        .toList())
                : fields.apply(tree);
    }

    private static Value.Members inputs(Value.Members v3) {
        Value.Members inputs = Value.Members.NONE;
        for (Names section : v3.isBlank() ? List.<Names>of() : Names.INPUTS) {
            inputs = section.into(inputs, eachSystem(v3, section, tree -> {
                Map<String, Value> fields = new LinkedHashMap<>();
                section.inputs()
                        .forEach(input -> input.target()
                                .map(target -> tree.at(target.split("\\.", 2)))
                                .filter(value -> !value.isBlank())
                                .ifPresent(value -> fields.put(input.name(), value)));
                // A technology that was left out must not come back by default.
                if (fields.isEmpty()
                        && section.inputs().stream()
                                .anyMatch(input -> input.name().equals("max_kw"))) {
                    fields.put("max_kw", new Value.Quantity(0));
                }
                return new Value.Members(fields);
            }));
        }
        return inputs;
    }

    private static Value figures(Names section, Value outputs) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (List<String> row : section.rows()) {
            for (Pollutant pollutant : Pollutant.values()) {
                for (String suffix : List.of("", Outputs.BAU)) {
                    List<String> words = row.stream()
                            .map(word -> word.replace("%", suffix).replace("@", pollutant.symbol()))
                            .toList();
                    fields.computeIfAbsent(words.get(0), name -> {
                        Value figure = sum(words.stream().skip(1).toList(), section, outputs);
                        return figure.isBlank() && name.startsWith("size_") ? new Value.Quantity(0) : figure;
                    });
                }
            }
        }
        return new Value.Members(fields);
    }

    private static Value sum(List<String> terms, Names section, Value outputs) {
        List<Value> parts = terms.stream()
                .map(term -> outputs.at(section.path(term.replace("-", "")).split("\\.", 2)))
                .toList();
        if (terms.get(0).startsWith("-") && !parts.get(0).isBlank()) {
            return new Value.Quantity(0 - parts.get(0).number());
        }
        return parts.size() == 1
                ? parts.get(0)
                : parts.stream()
                        .filter(part -> !part.isBlank())
                        .map(Value::series)
                        .reduce(Series::plus)
                        .<Value>map(Value.Numbers::new)
                        .orElseGet(Value.Null::new);
    }

    /** Each input with its own default, and what {@code v3Help} says of the input that it becomes. */
    public static Value.Members help(Value v3Help) {
        Value.Members help = Value.Members.NONE;
        for (Names section : Names.INPUTS) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (Names.Input input : section.inputs()) {
                Value.Members known = input.target()
                        .map(target -> v3Help.at(target.split("\\.", 2)))
                        .filter(Value.Members.class::isInstance)
                        .map(Value.Members.class::cast)
                        .orElse(Value.Members.NONE);
                fields.put(
                        input.name(),
                        known.without(List.of("help_text", "use"))
                                .with("default", input.fallback())
                                .with(
                                        "description",
                                        input.target().isPresent()
                                                ? known.at("help_text")
                                                : new Value.Text(
                                                        input.hasEffect()
                                                                ? "As in version 1 of REopt's API."
                                                                : "It cannot change the answer.")));
            }
            help = section.into(help, new Value.Members(fields));
        }
        return help;
    }
}
