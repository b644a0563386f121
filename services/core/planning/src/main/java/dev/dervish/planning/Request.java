package dev.dervish.planning;

import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.finance.Sector;
import dev.dervish.planning.site.Footprint;
import dev.dervish.planning.site.OutageChecks;
import dev.dervish.planning.site.Site;
import dev.dervish.planning.site.SiteReader;
import dev.dervish.planning.sweep.Sweep;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ExistingPlant;
import dev.dervish.study.site.GridEmissions;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.LoadProfile;
import dev.dervish.study.site.MetaInputs;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.ReferenceData;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.ThermalFields;
import dev.dervish.study.site.ThermalLoads;
import dev.dervish.study.site.Timestamps;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.Tariff;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.tariff.Tariffs;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Constraint;
import dev.dervish.technology.Rule;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technologies;
import dev.dervish.technology.Technology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A REopt v3 request, checked as far as it can be without outside data. */
public final class Request {
    private static final List<Section> COMMON = List.of(
            MetaInputs.SECTION,
            SiteInputs.SECTION,
            SettingsInputs.SECTION,
            FinancialInputs.SECTION,
            LoadInputs.SECTION,
            TariffInputs.SECTION,
            UtilityInputs.SECTION);

    /** Every section that a request may have. */
    public static final List<Section> SECTIONS = Stream.of(
                    COMMON.stream(),
                    ThermalLoads.FIELDS.stream().map(ThermalFields::section),
                    Technologies.ALL.stream().map(Technology::inputs),
                    Technologies.CONSTRAINTS.stream().map(Constraint::inputs),
                    Stream.of(DispatchInputs.SECTION, SweepInputs.SECTION))
            .flatMap(Function.identity())
            .toList();

    /** One system that the request names. */
    public record Candidate(Technology technology, Inputs inputs) {}

    /** What a study takes from outside its request. */
    public record Resolved(Series meteredKw, ThermalLoads thermal, GridEmissions grid) {}

    private final Value.Members raw;
    private final Messages messages;
    private final boolean offGrid;
    private final Map<Section, Inputs> common = new LinkedHashMap<>();
    private final List<Candidate> candidates;
    private final List<String> neverBuilt = new ArrayList<>();
    private final ThermalLoads.Given thermal;
    private final Optional<Inputs> dispatch;
    private final Optional<Inputs> sweepInputs;
    private final Optional<Sweep> sweep;
    private final TimeAxis axis;
    private final Economics economics;
    private final Tariffs tariffs;

    /** Reads a request, and adds each of its faults to the messages. */
    public Request(Value.Members raw, Messages messages) {
        this.raw = raw;
        this.messages = messages;
        List<String> known = SECTIONS.stream().map(Section::name).toList();
        raw.values().forEach((name, value) -> {
            if (OtherSections.neverBuilt(name, value)) {
                neverBuilt.add(name);
                messages.note(name, "not modelled; as it is set, none would be built, so the answer is the same");
            } else if (!known.contains(name)) {
                OtherSections.check(name, value, known, messages);
            }
        });
        offGrid = new Inputs(SettingsInputs.SECTION, raw.at(SettingsInputs.SECTION.name()), SECTIONS, new Messages())
                .get(SettingsInputs.OFF_GRID);
        boolean dispatches = !(raw.at(DispatchInputs.SECTION.name()) instanceof Value.Null);
        Value.Members studied = offGrid
                ? OffGridRequest.withoutGrid(raw, messages)
                : dispatches ? DispatchRequest.asStudy(raw, messages) : raw;
        sweepInputs = Optional.of(raw.at(SweepInputs.SECTION.name()))
                .filter(given -> !(given instanceof Value.Null))
                .map(given -> new Inputs(SweepInputs.SECTION, given, SECTIONS, messages));
        dispatch = Optional.of(DispatchInputs.SECTION)
                .filter(section -> dispatches)
                .map(section -> new Inputs(section, studied.at(section.name()), SECTIONS, messages));
        Stream.concat(COMMON.stream(), Technologies.CONSTRAINTS.stream().map(Constraint::inputs))
                .forEach(section ->
                        common.put(section, new Inputs(section, studied.at(section.name()), SECTIONS, messages)));
        Map<EndUse, Inputs> thermalSections = new EnumMap<>(EndUse.class);
        for (ThermalFields fields : ThermalLoads.FIELDS) {
            Value given = raw.at(fields.section().name());
            if (!(given instanceof Value.Null)) {
                thermalSections.put(fields.use(), new Inputs(fields.section(), given, SECTIONS, messages));
            }
        }
        candidates = Candidates.read(studied, thermalSections.keySet(), messages);
        Inputs site = inputs(SiteInputs.SECTION);
        Inputs load = inputs(LoadInputs.SECTION);
        LoadInputs.check(load);
        axis = Timestamps.axis(load, site, inputs(SettingsInputs.SECTION));
        thermal = new ThermalLoads.Given(thermalSections, load, site, axis);
        thermal.check();
        // A meter file has yet to settle the calendar.
        if (!LoadInputs.PATH_TO_CSV.isNeededIn(load)) {
            Stream.of(
                            common.values().stream(),
                            thermalSections.values().stream(),
                            Tariffs.sections(inputs(TariffInputs.SECTION)).stream(),
                            candidates.stream().map(Candidate::inputs))
                    .flatMap(Function.identity())
                    .forEach(section -> section.requireSeriesFit(axis));
            new OutageChecks(site, inputs(UtilityInputs.SECTION), load, inputs(FinancialInputs.SECTION), axis)
                    .check(offGrid);
            dispatch.ifPresent(asked -> DispatchInputs.read(asked, axis));
        }
        dispatch.filter(asked -> sweepInputs.isPresent())
                .ifPresent(asked -> asked.assumeUnlessGiven(DispatchInputs.ROLLING, false));
        economics = FinancialInputs.read(inputs(FinancialInputs.SECTION), site);
        tariffs = Tariffs.read(inputs(TariffInputs.SECTION), axis, LoadInputs.hasReactiveLoad(load));
        Footprint.check(
                site, inputs(UtilityInputs.SECTION), inputs(FinancialInputs.SECTION), inputs(SettingsInputs.SECTION));
        sweep = sweepInputs.filter(own -> !messages.hasErrors()).map(own -> Sweep.read(own, raw, echo(), SECTIONS));
    }

    public Optional<Sweep> sweep() {
        return sweep;
    }

    /** A section that every study has. */
    public Inputs inputs(Section section) {
        return Objects.requireNonNull(common.get(section), section.name());
    }

    public List<Candidate> candidates() {
        return candidates;
    }

    /** Set if it asks how to run a given system. */
    Optional<Inputs> dispatch() {
        return dispatch;
    }

    public ThermalLoads.Given thermal() {
        return thermal;
    }

    public TimeAxis axis() {
        return axis;
    }

    public double averageLoadKw(ReferenceBuildings buildings) {
        return LoadProfile.resolve(inputs(LoadInputs.SECTION), inputs(SiteInputs.SECTION), axis, buildings)
                        .sum()
                / axis.steps();
    }

    /** Whether a month cannot be priced apart from the others. */
    public boolean tiesMonths() {
        return tariffs.project().tariff().tiesMonths()
                || inputs(UtilityInputs.SECTION).get(UtilityInputs.NET_METERING_LIMIT_KW) > 0;
    }

    Value.Members raw() {
        return raw;
    }

    List<String> neverBuilt() {
        return List.copyOf(neverBuilt);
    }

    Tariffs tariffs() {
        return tariffs;
    }

    /** Asks for all the outside data; empty if there are faults. */
    public Optional<Resolved> resolve(ReferenceData data) {
        messages.refuseAwaited();
        if (messages.hasErrors()) {
            return Optional.empty();
        }
        Inputs site = inputs(SiteInputs.SECTION);
        Series meteredKw = LoadProfile.resolve(inputs(LoadInputs.SECTION), site, axis, data);
        ExistingPlant plant = ExistingPlant.USUAL;
        for (Candidate candidate : candidates) {
            plant = candidate.technology().describe(candidate.inputs(), plant);
        }
        Resolved resolved = new Resolved(
                meteredKw,
                ThermalLoads.resolve(thermal, plant, meteredKw, data),
                GridEmissions.resolve(
                        inputs(UtilityInputs.SECTION),
                        site,
                        Footprint.neededBy(site, inputs(SettingsInputs.SECTION)),
                        axis,
                        data));
        return messages.hasErrors() ? Optional.empty() : Optional.of(resolved);
    }

    /** Resolves the data and models the technologies; empty if the request has faults or that finds some. */
    public Optional<Site> site(ReferenceData data) {
        return resolve(data).map(this::site).filter(site -> !messages.hasErrors());
    }

    private Site site(Resolved resolved) {
        Inputs site = inputs(SiteInputs.SECTION);
        List<Asset> assets = new ArrayList<>();
        Setting setting = new Setting(
                axis,
                economics,
                Sector.of(site),
                resolved.meteredKw(),
                site,
                inputs(UtilityInputs.SECTION),
                inputs(SettingsInputs.SECTION),
                inputs(FinancialInputs.SECTION),
                GridOutage.of(inputs(SettingsInputs.SECTION), inputs(UtilityInputs.SECTION), axis),
                resolved.thermal(),
                dispatch.map(asked -> DispatchInputs.read(asked, axis)),
                Collections.unmodifiableList(assets));
        candidates.forEach(candidate -> assets.add(candidate.technology().model(candidate.inputs(), setting)));
        if (offGrid) {
            OffGridRequest.refuseHeat(thermal, assets, messages);
        }
        List<Rule> rules = Technologies.CONSTRAINTS.stream()
                .flatMap(constraint -> constraint.read(inputs(constraint.inputs()), setting).stream())
                .toList();

        Tariff tariff = setting.dispatch()
                .map(asked -> tariffs.project().tariff().after(asked.pastGridKw(), asked.horizon()))
                .orElse(tariffs.project().tariff());
        boolean buysBack =
                dispatch.flatMap(asked -> asked.find(DispatchInputs.SELL_BACK)).orElse(false);
        Site read = SiteReader.read(
                setting,
                inputs(LoadInputs.SECTION),
                buysBack ? tariff.buyingBack() : tariff,
                resolved.grid(),
                assets,
                rules);
        dispatch.ifPresent(asked -> DispatchRequest.refuseOthers(read, messages));
        return read;
    }

    public static Value.Members asDispatch(Value.Members raw) {
        return withSection(raw, DispatchInputs.SECTION);
    }

    /** Unless it names an input, a sweep is one of a dispatch. */
    public static Value.Members asSweep(Value.Members raw) {
        return withSection(
                raw.at(SweepInputs.SECTION.name(), SweepInputs.INPUT.name()).isBlank() ? asDispatch(raw) : raw,
                SweepInputs.SECTION);
    }

    private static Value.Members withSection(Value.Members raw, Section section) {
        boolean has = raw.values().entrySet().stream()
                .anyMatch(given ->
                        given.getKey().equalsIgnoreCase(section.name()) && !(given.getValue() instanceof Value.Null));
        return has ? raw : raw.with(section.name(), Value.Members.NONE);
    }

    /** The request without what a client says of itself, which may hold a key. */
    public static Value.Members withoutClientFields(Value.Members raw) {
        return raw.without(OtherSections.CLIENT_FIELDS);
    }

    /** The request with its defaults and assumptions filled in. */
    public Value.Members echo() {
        Map<String, Value> echoed = new LinkedHashMap<>();
        common.forEach((section, inputs) -> echoed.put(section.name(), inputs.echo()));
        thermal.sections().values().forEach(inputs -> echoed.put(inputs.label(), inputs.echo()));
        for (Technology technology : Technologies.ALL) {
            List<Value> systems = candidates.stream()
                    .filter(candidate -> candidate.technology().equals(technology))
                    .<Value>map(candidate -> candidate.inputs().echo())
                    .toList();
            echoed.put(technology.inputs().name(), systems.size() == 1 ? systems.get(0) : new Value.Items(systems));
        }
        echoed.values().removeIf(Value::isBlank);
        Stream.concat(dispatch.stream(), sweepInputs.stream())
                .forEach(asked -> echoed.put(asked.label(), asked.echo()));
        if (offGrid) {
            OffGridRequest.UNUSED.forEach(section -> echoed.remove(section.name()));
        }
        return new Value.Members(echoed);
    }
}
