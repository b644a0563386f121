package dev.dervish.study.result;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The answer to a request. Without a plan, the outputs hold at most what would make one possible. */
public record Result(Status status, Value.Members inputs, Value.Members outputs, List<Message> messages) {
    public Result {
        messages = List.copyOf(messages);
    }

    public static Result without(Status status, Messages messages) {
        return new Result(status, Value.Members.NONE, Value.Members.NONE, messages.list());
    }

    public List<Message> messages(Message.Level level) {
        return messages.stream().filter(message -> message.level() == level).toList();
    }

    /** The steps of the series, for a result whose request was sound. */
    public TimeAxis axis() {
        boolean stamped = !inputs.at(LoadInputs.SECTION.name(), LoadInputs.TIMESTAMPS.name())
                .isBlank();
        return new TimeAxis(
                (int) input(LoadInputs.YEAR),
                (int) input(SettingsInputs.TIME_STEPS_PER_HOUR),
                stamped && inputs.at(SiteInputs.SECTION.name(), SiteInputs.TIME_ZONE.name()) instanceof Value.Text zone
                        ? Optional.of(java.time.ZoneId.of(zone.value()))
                        : Optional.empty(),
                inputs.at(SettingsInputs.SECTION.name(), SettingsInputs.V1_CONVENTIONS.name())
                        .hasNonZero());
    }

    private double input(Field<Integer> field) {
        return inputs.at(field.section(), field.name()).number();
    }

    /** The result in REopt's shape, with messages grouped by level and then by path. */
    public Value.Members toValue() {
        return Value.Members.NONE
                .with("status", new Value.Text(status.word()))
                .with("inputs", inputs)
                .with("outputs", outputs)
                .with("messages", grouped(messages));
    }

    public static Value.Members grouped(List<Message> messages) {
        Value.Members groups = Value.Members.NONE;
        for (Message.Level level : Message.Level.values()) {
            Map<String, Value> byPath = new LinkedHashMap<>();
            messages.stream().filter(message -> message.level() == level).forEach(message -> {
                List<Value> texts = new ArrayList<>(
                        byPath.getOrDefault(message.path(), new Value.Null()).elements());
                texts.add(new Value.Text(message.text()));
                byPath.put(message.path(), new Value.Items(texts));
            });
            groups = groups.with(group(level), new Value.Members(byPath));
        }
        return groups;
    }

    /** Reads back what {@link #toValue} wrote, given its status. */
    public static Result of(Status status, Value written) {
        List<Message> messages = new ArrayList<>();
        for (Message.Level level : Message.Level.values()) {
            members(written.at("messages", group(level)))
                    .values()
                    .forEach((path, texts) -> texts.elements().stream()
                            .filter(Value.Text.class::isInstance)
                            .forEach(text -> messages.add(new Message(level, path, ((Value.Text) text).value()))));
        }
        return new Result(status, members(written.at("inputs")), members(written.at("outputs")), messages);
    }

    private static Value.Members members(Value value) {
        return value instanceof Value.Members members ? members : Value.Members.NONE;
    }

    private static String group(Message.Level level) {
        return level.name().toLowerCase(Locale.ROOT) + "s";
    }
}
