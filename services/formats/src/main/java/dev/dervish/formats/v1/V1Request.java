package dev.dervish.formats.v1;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Translates a request of version 1 into one of version 3, with version 1's defaults. */
public final class V1Request {
    private static final Map<String, Double> OFF_GRID_DEFAULTS = Map.ofEntries(
            Map.entry("Scenario.optimality_tolerance_techs", 0.05),
            Map.entry("Financial.microgrid_upgrade_cost_pct", 0.0),
            Map.entry("LoadProfile.critical_load_pct", 1.0),
            Map.entry("LoadProfile.sr_required_pct", 0.1),
            Map.entry("LoadProfile.min_load_met_pct", 0.999),
            Map.entry("PV.sr_required_pct", 0.25),
            Map.entry("Storage.soc_init_pct", 1.0),
            Map.entry("Generator.om_cost_us_dollars_per_kw", 20.0),
            Map.entry("Generator.fuel_avail_gal", 1e9),
            Map.entry("Generator.min_turn_down_pct", 0.15),
            Map.entry("Generator.generator_only_runs_during_grid_outage", 0.0),
            Map.entry("Generator.useful_life_years", 10.0));

    /** What version 1's own results add to the inputs that they return. */
    private static final Set<String> ECHOED = Set.of("pv_number", "emissions_region");

    private final Value given;
    private final Messages messages;
    private final boolean offGrid;

    private V1Request(Value given, Messages messages) {
        this.given = given;
        this.messages = messages;
        offGrid = given.at(Names.SCENARIO, "off_grid_flag").hasNonZero();
    }

    public static boolean is(Value request) {
        return request.at(Names.SCENARIO) instanceof Value.Members;
    }

    /** What only version 1 can get wrong is added to the messages, under its own names. */
    public static Value.Members translate(Value.Members given, Messages messages) {
        V1Request request = new V1Request(given, messages);
        if (!is(given)) {
            messages.error(
                    Names.SCENARIO,
                    "missing",
                    "Give {\"Scenario\": {\"Site\": {...}}}, or send a version 3 request to /v3/job");
            return Value.Members.NONE;
        }
        given.without(List.of(Names.SCENARIO))
                .values()
                .keySet()
                .forEach(name ->
                        messages.error(Words.printable(name), "unknown section", "Put everything inside Scenario"));
        Map<String, Value> filled = new LinkedHashMap<>();
        Names.INPUTS.forEach(section -> filled.put(section.v1(), request.withDefaults(section)));
        request.refuseUnsupported();
        Value.Members sections = new Value.Members(filled);
        return new Rules(sections, renamed(sections), messages).applied();
    }

    private Value withDefaults(Names section) {
        Value own = given.at(section.label().split("\\.", -1));
        if (section.v1().equals("PV") && own.elements().size() > 1) {
            return new Value.Items(own.elements().stream()
                    .<Value>map(array -> withDefaults(section, array))
                    .toList());
        }
        return withDefaults(section, own.elements().size() == 1 ? own.elements().get(0) : own);
    }

    private Value.Members withDefaults(Names section, Value own) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (Names.Input input : section.inputs()) {
            Double other = offGrid ? OFF_GRID_DEFAULTS.get(section.v1() + "." + input.name()) : null;
            fields.put(
                    input.name(),
                    !own.at(input.name()).isBlank()
                            ? own.at(input.name())
                            : other != null ? new Value.Quantity(other) : input.fallback());
        }
        Set<String> known = new TreeSet<>(fields.keySet());
        if (section.v1().equals(Names.SCENARIO)) {
            known.add(Names.SITE);
        } else if (section.v1().equals(Names.SITE)) {
            Names.INPUTS.stream().skip(2).map(Names::v1).forEach(known::add);
            known.addAll(List.of("SteamTurbine", "GHP"));
        }
        section.inputs().stream()
                .filter(input -> input.name().startsWith("max_")
                        && input.fallback().equals(new Value.Quantity(0))
                        && own.hasNonZero()
                        && own.at(input.name()).isBlank())
                .forEach(input -> messages.warn(
                        section.label() + "." + input.name(),
                        "is 0 by default, so none is built. Give a maximum size"));
        if (own instanceof Value.Members members) {
            members.without(known)
                    .without(ECHOED)
                    .values()
                    .forEach((name, value) -> messages.error(
                            section.label() + "." + Words.printable(name),
                            "unknown field, set to " + value.brief(),
                            "Maybe you mean " + Words.nearest(name, known)));
        } else if (!own.isBlank()) {
            messages.reject(section.label(), own, "is not a section", "Give an object of named fields");
        }
        return new Value.Members(fields);
    }

    private void refuseUnsupported() {
        Value site = given.at(Names.SCENARIO, Names.SITE);
        Map.of("SteamTurbine", "max_kw", "GHP", "building_sqft").forEach((section, field) -> {
            if (site.at(section, field).hasNonZero()) {
                messages.error(
                        "Scenario.Site." + section,
                        "this section is not supported",
                        "Remove it to study the site without it");
            }
        });
    }

    private static Value.Members renamed(Value.Members sections) {
        Value.Members request = Value.Members.NONE;
        for (Names section : Names.INPUTS) {
            List<Value> systems = sections.at(section.v1()).oneOrMany();
            if (systems.size() > 1) {
                request = request.with(
                        section.v3(), new Value.Items(Collections.nCopies(systems.size(), Value.Members.NONE)));
            }
            for (int index = 0; index < systems.size(); index++) {
                for (Names.Input input : section.inputs()) {
                    Value value = systems.get(index).at(input.name());
                    if (input.target().isPresent() && !value.isBlank()) {
                        request = request.withAt(input.target().get().replace(".", "[" + index + "]."), value);
                    }
                }
            }
        }
        return request;
    }
}
