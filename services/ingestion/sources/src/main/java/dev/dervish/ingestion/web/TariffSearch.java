package dev.dervish.ingestion.web;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Outputs;
import java.util.List;
import java.util.Optional;

/** A search of the Utility Rate Database, as the command line and the API take it. */
public final class TariffSearch {
    private static final Section SECTION = new Section("Search");
    private static final Field<Double> LATITUDE =
            SECTION.number("latitude", "degrees", -90, 90).means("North is positive");
    private static final Field<Double> LONGITUDE =
            SECTION.number("longitude", "degrees", -180, 180).means("East is positive");
    private static final Field<String> UTILITY = SECTION.text("utility").means("As the database spells it");
    private static final Field<String> SECTOR = SECTION.choice(
                    "sector", List.of("Residential", "Commercial", "Industrial", "Lighting"))
            .means("Whom the rates are for");
    private static final Field<String> LABEL = SECTION.text("label").means("Fetch this one record, whole");

    record Rates(List<Urdb.Listed> rates) {}

    /**
     * What a search gave; nothing if the messages say why.
     *
     * @param serviceFailed whether the reason is the service's or its settings', and not the caller's
     */
    public record Outcome(Optional<Value.Members> found, boolean serviceFailed) {}

    private TariffSearch() {}

    /** The rates that match, or for a label its record. */
    public static Outcome run(Value parameters, Urdb urdb, Messages messages) {
        Inputs given = new Inputs(SECTION, parameters, List.of(), messages);
        if (given.given(LATITUDE) != given.given(LONGITUDE)
                || !(given.given(LATITUDE) || given.given(UTILITY) || given.given(LABEL))) {
            messages.error(
                    SECTION.name(),
                    "says neither where nor whose",
                    "Give both latitude and longitude, or a utility, or a label");
        }
        if (messages.hasErrors()) {
            return new Outcome(Optional.empty(), false);
        }
        try {
            return new Outcome(
                    Optional.of(
                            given.given(LABEL)
                                    ? (Value.Members)
                                            urdb.byLabel(given.get(LABEL)).record()
                                    : Outputs.members(new Rates(urdb.search(new Urdb.Search(
                                            given.find(LATITUDE),
                                            given.find(LONGITUDE),
                                            given.find(UTILITY),
                                            given.find(SECTOR)))))),
                    false);
        } catch (ServiceFault fault) {
            fault.report(Urdb.NAME, SECTION.name(), "download the record from OpenEI's site", messages);
            return new Outcome(Optional.empty(), fault.kind() != ServiceFault.Cause.REFUSED);
        }
    }
}
