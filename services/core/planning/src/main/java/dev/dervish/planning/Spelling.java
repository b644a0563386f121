package dev.dervish.planning;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import dev.dervish.tariff.TariffInputs;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives a request's sections and fields their own letter case. */
public final class Spelling {
    private final Set<String> mended = new LinkedHashSet<>();

    private Spelling() {}

    public static Value.Members mend(Value.Members request, Messages messages) {
        Spelling spelling = new Spelling();
        Value.Members spelt = spelling.rename(
                request, Request.SECTIONS.stream().map(Section::name).toList());
        for (Section section : Request.SECTIONS) {
            if (spelt.values().containsKey(section.name())) {
                spelt = spelt.with(section.name(), spelling.fields(spelt.at(section.name()), section));
            }
        }
        if (!spelling.mended.isEmpty()) {
            messages.note("Request", "names in another letter case were read as " + String.join(", ", spelling.mended));
        }
        return spelt;
    }

    private Value fields(Value given, Section section) {
        if (given instanceof Value.Items systems) {
            return new Value.Items(systems.values().stream()
                    .map(system -> fields(system, section))
                    .toList());
        }
        if (!(given instanceof Value.Members members)) {
            return given;
        }
        Value.Members spelt =
                rename(members, section.fields().stream().map(Field::name).toList());
        for (Field<Value> nested : TariffInputs.OTHER_TARIFFS) {
            if (section.equals(TariffInputs.SECTION) && spelt.values().containsKey(nested.name())) {
                spelt = spelt.with(nested.name(), fields(spelt.at(nested.name()), section));
            }
        }
        return spelt;
    }

    /** A name that is there twice is left, to be refused. */
    private Value.Members rename(Value.Members given, List<String> known) {
        Map<String, Value> spelt = new LinkedHashMap<>();
        given.values().forEach((name, value) -> {
            Optional<String> own = known.stream()
                    .filter(name::equalsIgnoreCase)
                    .filter(other -> !given.values().containsKey(other) && !spelt.containsKey(other))
                    .findFirst();
            own.ifPresent(mended::add);
            spelt.put(own.orElse(name), value);
        });
        return new Value.Members(spelt);
    }
}
