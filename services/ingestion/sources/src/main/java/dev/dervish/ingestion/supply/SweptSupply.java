package dev.dervish.ingestion.supply;

import dev.dervish.planning.sweep.Sweep;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.study.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A swept input, such as a tilt, may change what the files and the services give. */
final class SweptSupply {
    private SweptSupply() {}

    /** The completed request, with what each point needs otherwise. */
    static Value.Members add(
            Sweep sweep, Value.Members raw, Value.Members completed, UnaryOperator<Value.Members> complete) {
        List<Value> supplied = sweep.points().stream()
                .<Value>map(point -> differences(point.request(completed), complete.apply(point.request(raw))))
                .toList();
        return supplied.stream().allMatch(Value.Members.NONE::equals)
                ? completed
                : completed.withAt(SweepInputs.SUPPLIED.path(), new Value.Items(supplied));
    }

    private static Value.Members differences(Value.Members usual, Value.Members other) {
        Map<String, Value> changed = new LinkedHashMap<>();
        other.values()
                .forEach((section, systems) -> IntStream.range(
                                0, systems.oneOrMany().size())
                        .forEach(index -> {
                            if (systems.oneOrMany().get(index) instanceof Value.Members fields) {
                                fields.values().forEach((field, value) -> {
                                    if (!value.equals(usual.at(section)
                                            .oneOrMany()
                                            .get(index)
                                            .at(field))) {
                                        changed.put(
                                                section + (systems.isList() ? "[" + index + "]." : ".") + field, value);
                                    }
                                });
                            }
                        }));
        return new Value.Members(changed);
    }
}
