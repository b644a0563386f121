package dev.dervish.gateway.site;

import dev.dervish.planning.Request;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.RunBasis;
import dev.dervish.study.Messages;
import dev.dervish.study.Sha256;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Kind;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.MetaInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.Timestamps;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.technology.Technologies;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A site's request, with its {@code Feed} section. */
public record SiteConfig(Value.Members whole) {
    private static final String TARIFF = TariffInputs.SECTION.name();

    public Inputs feed() {
        return feed(new Messages());
    }

    Inputs feed(Messages messages) {
        return new Inputs(FeedInputs.SECTION, whole.at(FeedInputs.SECTION.name()), Request.SECTIONS, messages);
    }

    /** As a study takes it. Sizes that are stated make it a dispatch. */
    Value.Members request() {
        Value.Members request = whole.without(List.of(FeedInputs.SECTION.name()));
        return systems()
                        .anyMatch(system -> !system.at("size_kw").isBlank()
                                || !system.at("size_kwh").isBlank())
                ? Request.asDispatch(request)
                : request;
    }

    private Stream<Value> systems() {
        return Technologies.ALL.stream()
                .flatMap(technology -> whole.at(technology.inputs().name()).oneOrMany().stream())
                .filter(Value.Members.class::isInstance);
    }

    /** With stand-ins for what the readings may supply. */
    Value.Members checkable() {
        Value.Members request = request();
        Value load = request.at(LoadInputs.SECTION.name());
        if (!(load instanceof Value.Members) && !load.isBlank()) {
            return request;
        }
        request = hasLoad() ? request : request.withAt("ElectricLoad.doe_reference_name", new Value.Text("FlatLoad"));
        return load.at("power_factor").isBlank()
                        && load.at(LoadInputs.REACTIVE_LOADS_KVAR.name()).isBlank()
                ? request.withAt("ElectricLoad.power_factor", new Value.Quantity(1))
                : request;
    }

    boolean hasLoad() {
        return LoadInputs.isIn(whole);
    }

    /** Whether it leaves any size to be chosen. */
    boolean choosesSizes() {
        return request().at(DispatchInputs.SECTION.name()) instanceof Value.Null
                && systems().anyMatch(system -> {
                    List<String> caps = ((Value.Members) system)
                            .values().keySet().stream()
                                    .filter(name -> name.matches("max_(kwh?|ton|gal|mmbtu_per_hour)"))
                                    .toList();
                    boolean battery = system.equals(whole.at("ElectricStorage"));
                    return caps.size() < (battery ? 2 : 1)
                            || caps.stream()
                                    .anyMatch(cap ->
                                            amount(system.at(cap)) != amount(system.at(cap.replace("max", "min"))));
                });
    }

    private static double amount(Value size) {
        return size.isBlank() ? 0 : Kind.Real.number(size);
    }

    public Optional<ZoneId> zone() {
        return Timestamps.zone(SiteInputs.withoutPlace(whole.at(SiteInputs.SECTION.name()), new Messages()));
    }

    /** Whether something behind the meter can make its readings negative. */
    public boolean generates() {
        return whole.at("PV").oneOrMany().stream()
                .anyMatch(array -> array.at("existing_kw").hasNonZero());
    }

    public RunBasis basis(int requests) {
        return RunBasis.newBuilder()
                .setTariffSha256(sha256(whole.section(TARIFF)))
                .setRequestSha256(
                        sha256(whole.without(List.of(TARIFF, FeedInputs.SECTION.name(), MetaInputs.SECTION.name()))))
                .setRequests(requests)
                .build();
    }

    private static String sha256(Value.Members part) {
        return Sha256.of(Wire.encode(sorted(part)).toByteArray());
    }

    /** The order of an object's fields changes nothing. */
    private static Value.Members sorted(Value.Members members) {
        Map<String, Value> byName = new TreeMap<>();
        members.values().forEach((name, value) -> byName.put(name, sortedWithin(value)));
        return new Value.Members(byName);
    }

    private static Value sortedWithin(Value value) {
        return value instanceof Value.Members members
                ? sorted(members)
                : value instanceof Value.Items items
                        ? new Value.Items(items.values().stream()
                                .map(SiteConfig::sortedWithin)
                                .toList())
                        : value;
    }
}
