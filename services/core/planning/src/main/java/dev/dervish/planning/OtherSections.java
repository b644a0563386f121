package dev.dervish.planning;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The parts of a request that no declared section covers. */
final class OtherSections {
    /** What REopt's clients send about themselves. It is not returned, as it may hold a key. */
    static final Set<String> CLIENT_FIELDS = Set.of(
            "APIMeta", "api_key", "user_uuid", "webtool_uuid", "portfolio_uuid", "job_type", "run_uuid", "api_version");

    private static final List<String> UNSUPPORTED =
            List.of("SteamTurbine", "GHP", "CST", "HighTempThermalStorage", "FlexibleHVAC");

    private OtherSections() {}

    static void check(String name, Value value, List<String> known, Messages messages) {
        if (CLIENT_FIELDS.contains(name) || (value instanceof Value.Null && UNSUPPORTED.contains(name))) {
            return;
        }
        if (name.equals("Scenario")) {
            messages.error(
                    name,
                    "this is a request for version 1 or 2 of REopt's API",
                    "Send it to /v1/job or to `dervish run`, or give a version 3 request, with Site, ElectricLoad and ElectricTariff at its top level");
        } else if (name.equals("inputs")) {
            messages.error(name, "this looks like a result", "Give what is inside \"inputs\" as the request");
        } else if (!UNSUPPORTED.contains(name)) {
            String nearest = Words.nearest(
                    name, Stream.concat(known.stream(), UNSUPPORTED.stream()).toList());
            String advice = Words.edits(name, nearest) <= nearest.length() / 3
                    ? "Maybe you mean " + nearest
                    : "The sections are " + String.join(", ", known);
            messages.error(Words.printable(name), "unknown section", advice);
        } else {
            messages.error(name, "this section is not supported", "Remove it to study the site without it");
        }
    }

    /** An unsupported technology that is capped at nothing. */
    static boolean neverBuilt(String name, Value section) {
        if (!UNSUPPORTED.contains(name)
                || !(section instanceof Value.Members)
                || section.at("existing_kw").hasNonZero()
                || section.at("min_kw").hasNonZero()) {
            return false;
        }
        return section.at("max_kw").equals(new Value.Quantity(0));
    }
}
