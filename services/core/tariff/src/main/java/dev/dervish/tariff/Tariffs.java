package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All the tariffs of a request.
 *
 * @param beforeProject that of business as usual, if it is another
 */
public record Tariffs(Offer project, Optional<Tariff> beforeProject, List<Offer> alternatives) {
    private static final int MOST_ALTERNATIVES = 20;

    /** A tariff that the project could take, and where the request has it. */
    public record Offer(String name, String path, Tariff tariff) {}

    public static Tariffs read(Inputs inputs, TimeAxis axis, boolean hasReactiveLoad) {
        Function<Inputs, Offer> offer =
                own -> new Offer(name(own), own.label(), TariffReader.read(own, axis, hasReactiveLoad));
        List<Value> others =
                inputs.find(TariffInputs.ALTERNATIVES).map(Value::oneOrMany).orElse(List.of());
        if (others.size() > MOST_ALTERNATIVES) {
            inputs.reject(TariffInputs.ALTERNATIVES, "is too long", "Give at most " + MOST_ALTERNATIVES + " tariffs");
        }
        return new Tariffs(
                offer.apply(inputs),
                inputs.find(TariffInputs.BEFORE_PROJECT)
                        .map(raw -> offer.apply(
                                        nested(raw, inputs.path(TariffInputs.BEFORE_PROJECT), inputs.messages()))
                                .tariff()),
                IntStream.range(0, Math.min(others.size(), MOST_ALTERNATIVES))
                        .mapToObj(index -> offer.apply(nested(
                                others.get(index),
                                inputs.path(TariffInputs.ALTERNATIVES) + "[" + index + "]",
                                inputs.messages())))
                        .toList());
    }

    private static Inputs nested(Value raw, String path, Messages messages) {
        Inputs nested = new Inputs(TariffInputs.SECTION, path, raw, List.of(), messages);
        Stream.of(TariffInputs.BEFORE_PROJECT, TariffInputs.ALTERNATIVES)
                .filter(nested::given)
                .forEach(field ->
                        nested.reject(field, "cannot stand inside another tariff", "Move it to " + field.path()));
        return nested;
    }

    private static String name(Inputs own) {
        Value urdb = UrdbRecord.unwrap(own.find(TariffInputs.URDB_RESPONSE).orElse(new Value.Null()));
        return own.find(TariffInputs.NAME)
                .or(() -> Stream.of(urdb.at("name"), urdb.at("rateName"))
                        .filter(Value.Text.class::isInstance)
                        .map(text -> ((Value.Text) text).value())
                        .findFirst())
                .orElse(own.label());
    }
}
