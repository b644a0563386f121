package dev.dervish.planning;

import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.LoadProfile;
import dev.dervish.study.site.MetaInputs;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.Tariff;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technologies;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.SizeLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    public static final List<Section> SECTIONS = Stream.concat(
                    COMMON.stream(), Technologies.ALL.stream().map(Technology::inputs))
            .toList();

    private final Messages messages;
    private final Map<Section, Inputs> sections = new LinkedHashMap<>();
    private final List<Technology> technologies;
    private final List<String> neverBuilt = new ArrayList<>();
    private final Economics economics;
    private final Tariff tariff;

    /** Reads a request, and adds each of its faults to the messages. */
    public Request(Value.Members raw, Messages messages) {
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
        COMMON.forEach(
                section -> sections.put(section, new Inputs(section, raw.at(section.name()), SECTIONS, messages)));
        technologies = Technologies.ALL.stream()
                .filter(technology -> !(raw.at(technology.inputs().name()) instanceof Value.Null))
                .toList();
        for (Technology technology : technologies) {
            Section section = technology.inputs();
            sections.put(
                    section,
                    new Inputs(section, single(raw.at(section.name()), section.name(), messages), SECTIONS, messages));
            technology.check(inputs(section));
        }
        LoadInputs.check(inputs(LoadInputs.SECTION));
        economics = FinancialInputs.read(inputs(FinancialInputs.SECTION));
        TimeAxis axis = LoadInputs.axis(inputs(LoadInputs.SECTION), inputs(SettingsInputs.SECTION));
        tariff = TariffInputs.read(
                inputs(TariffInputs.SECTION),
                axis,
                technologies.stream().anyMatch(technology -> technology.couldSell(inputs(technology.inputs()))));
        Inputs utility = inputs(UtilityInputs.SECTION);
        if (utility.get(UtilityInputs.NET_METERING_LIMIT_KW) > 0
                && technologies.stream()
                        .anyMatch(technology -> technology.couldNetMeter(inputs(technology.inputs())))) {
            utility.unsupported(UtilityInputs.NET_METERING_LIMIT_KW, "Set it to 0 to study the site without exports");
        }
    }

    /** REopt takes a list of arrays for PV; a list of one is the same as its element. */
    private static Value single(Value section, String name, Messages messages) {
        List<Value> elements = section.elements();
        if (elements.size() > 1) {
            messages.reject(name, section, "is not supported", "Give one system");
        }
        return elements.isEmpty() ? section : elements.get(0);
    }

    public Inputs inputs(Section section) {
        return Objects.requireNonNull(sections.get(section), section.name());
    }

    List<String> neverBuilt() {
        return List.copyOf(neverBuilt);
    }

    /** The load as the request gives it, which is all that needs outside data; empty if there are faults. */
    public Optional<Series> meteredLoad(ReferenceBuildings buildings) {
        return messages.hasErrors()
                ? Optional.empty()
                : Optional.of(LoadProfile.resolve(
                                inputs(LoadInputs.SECTION), inputs(SiteInputs.SECTION), tariff.axis(), buildings))
                        .filter(load -> !messages.hasErrors());
    }

    /** Resolves the load and models the technologies; empty if the request has faults or that finds some. */
    public Optional<Site> site(ReferenceBuildings buildings) {
        return meteredLoad(buildings).flatMap(this::site);
    }

    private Optional<Site> site(Series meteredKw) {
        Inputs load = inputs(LoadInputs.SECTION);
        Inputs utility = inputs(UtilityInputs.SECTION);

        Setting setting = new Setting(
                tariff.axis(),
                economics,
                meteredKw,
                inputs(SiteInputs.SECTION),
                utility,
                inputs(SettingsInputs.SECTION));
        List<Asset> assets = technologies.stream()
                .map(technology -> technology.model(inputs(technology.inputs()), setting))
                .toList();
        Series grossKw = gross(load, LoadInputs.LOADS_KW_IS_NET, meteredKw, assets);
        LoadInputs.requireNotNegative(load, grossKw, tariff.axis());
        Series criticalKw = load.series(LoadInputs.CRITICAL_LOADS_KW, tariff.axis())
                .orElseGet(() -> meteredKw.times(load.get(LoadInputs.CRITICAL_LOAD_FRACTION)));
        Optional<SizeLimits.Bound> importLimitKw = Optional.of(
                        SizeLimits.Bound.of(UtilityInputs.TRANSMISSION_LIMIT_KW, utility))
                .filter(limit -> limit.amount() < Section.NO_LIMIT)
                .map(limit -> new SizeLimits.Bound(
                        limit.amount(),
                        limit.limit()
                                .meaning("the load averages " + Words.rounded(grossKw.sum() / grossKw.size())
                                        + " kW and peaks at " + Words.rounded(grossKw.max()))));
        return messages.hasErrors()
                ? Optional.empty()
                : Optional.of(new Site(
                        grossKw,
                        gross(load, LoadInputs.CRITICAL_LOADS_KW_IS_NET, criticalKw, assets),
                        tariff,
                        economics,
                        importLimitKw,
                        assets));
    }

    private static Series gross(Inputs load, Field<Boolean> isNet, Series meteredKw, List<Asset> assets) {
        List<Series> hiddenKw = assets.stream()
                .flatMap(asset -> asset.existingOutputKw().stream())
                .filter(output -> load.get(isNet))
                .toList();
        if (!hiddenKw.isEmpty()) {
            load.note(
                    isNet,
                    "the load is taken as metered after existing generation, whose first-year output was added back");
        }
        return hiddenKw.stream().reduce(meteredKw, Series::plus);
    }

    /** The request without what a client says of itself, which may hold a key. */
    public static Value.Members withoutClientFields(Value.Members raw) {
        Map<String, Value> kept = new LinkedHashMap<>(raw.values());
        kept.keySet().removeAll(OtherSections.CLIENT_FIELDS);
        return new Value.Members(kept);
    }

    /** The request with its defaults and assumptions filled in. */
    public Value.Members echo() {
        Map<String, Value> echoed = new LinkedHashMap<>();
        sections.forEach((section, inputs) -> echoed.put(section.name(), inputs.echo()));
        echoed.values().removeIf(Value::isBlank);
        return new Value.Members(echoed);
    }
}
