package dev.dervish.tariff;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        List<Offer> offers = sections(inputs).stream()
                .map(own -> new Offer(name(own), own.label(), TariffReader.read(own, axis, hasReactiveLoad)))
                .toList();
        boolean changes = inputs.find(TariffInputs.BEFORE_PROJECT).isPresent();
        return new Tariffs(
                offers.get(0),
                changes ? Optional.of(offers.get(1).tariff()) : Optional.empty(),
                offers.subList(changes ? 2 : 1, offers.size()));
    }

    /** The section itself, the tariff before the project if there is one, and the alternatives. */
    public static List<Inputs> sections(Inputs inputs) {
        List<Value> others =
                inputs.find(TariffInputs.ALTERNATIVES).map(Value::oneOrMany).orElse(List.of());
        if (others.size() > MOST_ALTERNATIVES) {
            inputs.reject(TariffInputs.ALTERNATIVES, "is too long", "Give at most " + MOST_ALTERNATIVES + " tariffs");
        }
        List<Inputs> sections = new ArrayList<>(List.of(inputs));
        inputs.find(TariffInputs.BEFORE_PROJECT)
                .ifPresent(raw -> sections.add(nested(raw, inputs.path(TariffInputs.BEFORE_PROJECT), inputs)));
        for (int index = 0; index < Math.min(others.size(), MOST_ALTERNATIVES); index++) {
            sections.add(nested(others.get(index), inputs.path(TariffInputs.ALTERNATIVES) + "[" + index + "]", inputs));
        }
        return sections;
    }

    /** Holidays and export prices belong to the site more than to a rate, so another tariff has them too. */
    private static Value inheriting(Value.Members given, String path, Inputs outer) {
        boolean bare = given.values().keySet().stream().anyMatch(name -> name.matches("(?i)items|.*(structure|Strux)"));
        Value.Members own = bare ? Value.Members.NONE.with(TariffInputs.URDB_RESPONSE.name(), given) : given;
        boolean scheduled = own.values().keySet().stream().anyMatch(name -> name.startsWith("urdb_"));
        List<String> taken = new ArrayList<>();
        for (Field<?> field : List.of(TariffInputs.HOLIDAYS, TariffInputs.WHOLESALE_RATE, TariffInputs.EXCESS_RATE)) {
            if (outer.given(field)
                    && own.at(field.name()).isBlank()
                    && own.at(field.name() + "_file").isBlank()
                    && (scheduled || !field.equals(TariffInputs.HOLIDAYS))) {
                own = own.with(field.name(), outer.echo().at(field.name()));
                taken.add(field.name());
            }
        }
        if (!taken.isEmpty()) {
            outer.messages()
                    .note(
                            path,
                            "takes " + String.join(" and ", taken) + " from " + outer.label()
                                    + ", as it does not give its own");
        }
        for (Field<?> charge : List.of(TariffInputs.COINCIDENT_RATES, TariffInputs.ADD_MONTHLY, TariffInputs.ADD_TOU)) {
            if (outer.echo().at(charge.name()).hasNonZero()
                    && own.at(charge.name()).isBlank()) {
                outer.messages()
                        .warn(
                                path,
                                "is billed without " + charge.name() + ", which " + outer.label()
                                        + " has. Repeat it here if it applies to both");
            }
        }
        return own;
    }

    private static Inputs nested(Value raw, String path, Inputs outer) {
        Inputs nested = new Inputs(
                TariffInputs.SECTION,
                path,
                raw instanceof Value.Members given ? inheriting(given, path, outer) : raw,
                List.of(),
                outer.messages());
        TariffInputs.OTHER_TARIFFS.stream()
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
