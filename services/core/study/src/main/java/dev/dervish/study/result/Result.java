package dev.dervish.study.result;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SettingsInputs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The answer to a request. Outputs are empty unless the status has a plan. */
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
        return new TimeAxis((int) input(LoadInputs.YEAR), (int) input(SettingsInputs.TIME_STEPS_PER_HOUR));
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
                .with(
                        "messages",
                        Value.Members.NONE
                                .with("errors", byPath(Message.Level.ERROR))
                                .with("warnings", byPath(Message.Level.WARNING))
                                .with("notes", byPath(Message.Level.NOTE)));
    }

    private Value byPath(Message.Level level) {
        Map<String, Value> grouped = new LinkedHashMap<>();
        for (Message message : messages(level)) {
            List<Value> texts = new ArrayList<>(
                    grouped.getOrDefault(message.path(), new Value.Null()).elements());
            texts.add(new Value.Text(message.text()));
            grouped.put(message.path(), new Value.Items(texts));
        }
        return new Value.Members(grouped);
    }
}
