package dev.dervish.planning;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Technologies;
import dev.dervish.technology.Technology;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The systems that a request names, or that its loads imply. */
final class Candidates {
    private static final int MOST_SYSTEMS = 12;

    private Candidates() {}

    static List<Request.Candidate> read(Value.Members request, Set<EndUse> loads, Messages messages) {
        return Technologies.ALL.stream()
                .flatMap(technology -> {
                    Value given = request.at(technology.inputs().name());
                    List<Value> systems = !(given instanceof Value.Null)
                            ? given.oneOrMany()
                            : technology.isImpliedBy(loads) ? List.of(Value.Members.NONE) : List.of();
                    return read(technology, given, systems, messages).stream();
                })
                .toList();
    }

    /** A list of one system is the same as its element. */
    private static List<Request.Candidate> read(
            Technology technology, Value given, List<Value> systems, Messages messages) {
        Section section = technology.inputs();
        int most = technology.allowsSeveral() ? MOST_SYSTEMS : 1;
        if (systems.size() > most) {
            messages.reject(
                    section.name(),
                    given,
                    "is not supported",
                    most == 1 ? "Give one system" : "Give at most " + most + " systems");
        }
        List<Request.Candidate> candidates = new ArrayList<>();
        for (int index = 0; index < Math.min(systems.size(), most); index++) {
            Inputs own = new Inputs(
                    section,
                    section.name() + (systems.size() > 1 ? "[" + index + "]" : ""),
                    systems.get(index),
                    Request.SECTIONS,
                    messages);
            technology.check(own);
            candidates.add(new Request.Candidate(technology, own));
        }
        return candidates;
    }
}
