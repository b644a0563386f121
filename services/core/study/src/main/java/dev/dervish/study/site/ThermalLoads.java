package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The heat and the cooling that a site needs.
 *
 * @param kw thermal, for each use that the request describes
 * @param unaddressableMmbtu the year's fuel that the study leaves out
 */
public record ThermalLoads(
        Map<EndUse, Series> kw, ExistingPlant plant, double chillerCop, double unaddressableMmbtu, int steps) {
    public static final List<ThermalFields> FIELDS = Stream.concat(
                    HeatingInputs.ALL.stream().map(HeatingInputs::fields), Stream.of(CoolingInputs.FIELDS))
            .toList();

    /** The sections of a request that are there, and what they need of the rest. */
    public record Given(Map<EndUse, Inputs> sections, Inputs electric, Inputs site, TimeAxis axis) {
        public Optional<Inputs> of(ThermalFields fields) {
            return Optional.ofNullable(sections.get(fields.use()));
        }

        public void check() {
            HeatingInputs.ALL.forEach(
                    heating -> of(heating.fields()).ifPresent(own -> heating.check(own, electric, axis)));
            of(CoolingInputs.FIELDS).ifPresent(own -> CoolingInputs.check(own, electric, axis));
        }

        private ReferenceProfile profile(ThermalFields fields, Inputs own, ReferenceBuildings buildings) {
            return new ReferenceProfile(
                    fields.profile(),
                    own,
                    axis,
                    buildings,
                    () -> own.find(fields.city())
                            .map(ReferenceCity::labelled)
                            .orElseGet(() -> LoadProfile.city(electric, site)));
        }
    }

    /** What cannot be had is among the inputs' messages. */
    public static ThermalLoads resolve(
            Given given, ExistingPlant plant, Series electricKw, ReferenceBuildings buildings) {
        TimeAxis axis = given.axis;
        Map<EndUse, Series> kw = new EnumMap<>(EndUse.class);
        double unaddressableMmbtu = 0;
        for (HeatingInputs heating : HeatingInputs.ALL) {
            Inputs own = given.sections.get(heating.fields().use());
            if (own != null) {
                ReferenceProfile profile = given.profile(heating.fields(), own, buildings);
                Series fuel = profile.orRefused(
                        () -> own.stampedSeries(profile.fields().series(), axis)
                                .map(profile::scaled)
                                .orElseGet(profile::blend));
                Series addressed =
                        fuel.times(own.series(heating.addressable(), axis).orElseThrow());
                unaddressableMmbtu += axis.energyKwh(fuel.minus(addressed));
                kw.put(heating.fields().use(), addressed.times(EndUse.KWH_PER_MMBTU * plant.boilerEfficiency()));
            }
        }
        given.of(CoolingInputs.FIELDS).ifPresent(own -> {
            ReferenceProfile profile = given.profile(CoolingInputs.FIELDS, own, buildings);
            kw.put(
                    EndUse.COOLING,
                    profile.orRefused(() -> coolingKw(profile, plant, electricKw.map(load -> Math.max(0, load)))));
        });
        double peakKw = kw.getOrDefault(EndUse.COOLING, Series.of(0)).max();
        return new ThermalLoads(
                kw, plant, plant.chillerCop().orElse(plant.usualCop(peakKw)), unaddressableMmbtu, axis.steps());
    }

    private static Series coolingKw(ReferenceProfile profile, ExistingPlant plant, Series electricKw) {
        Inputs own = profile.load();
        Optional<Series> tons = own.stampedSeries(profile.fields().series(), profile.axis());
        Optional<Series> share = tons.isPresent() ? Optional.empty() : CoolingInputs.electricShare(own, profile.axis());
        if (share.isPresent()) {
            Series drawnKw = electricKw.times(share.get());
            return drawnKw.times(plant.chillerCop().orElse(plant.usualCopDrawing(drawnKw.max())));
        } else if (tons.isPresent() || profile.fields().isScaled(own)) {
            return tons.orElseGet(profile::blend).times(EndUse.KW_PER_TON);
        }
        // As in REopt, the reference building has the usual chiller, whatever the site's is.
        Series drawnKw = electricKw.times(referenceShare(profile));
        profile.tellOfSource("as its share of the electric load");
        return drawnKw.times(plant.usualCopDrawing(drawnKw.max()));
    }

    private static Series referenceShare(ReferenceProfile profile) {
        Series total = Series.constant(profile.axis().steps(), 0);
        for (int index = 0; index < profile.names().size(); index++) {
            String name = profile.names().get(index);
            Function<EndUse, Series> drawnKw = use -> {
                Series shape = profile.shape(use, name);
                return shape.sum() > 0 ? shape.times(profile.annual(use, name) / shape.sum()) : shape;
            };
            total = total.plus(drawnKw.apply(EndUse.COOLING)
                    .combine(drawnKw.apply(EndUse.ELECTRIC), (cooling, all) -> all > 0 ? Math.min(1, cooling / all) : 0)
                    .times(profile.shares().get(index)));
        }
        return total;
    }

    public Series kw(EndUse use) {
        return Objects.requireNonNullElseGet(kw.get(use), () -> Series.constant(steps, 0));
    }

    public Series heatKw() {
        return Stream.of(EndUse.values())
                .filter(EndUse::isHeat)
                .map(this::kw)
                .reduce(Series::plus)
                .orElseThrow();
    }

    /** What the existing chiller draws to meet the cooling load. */
    public Series chillerKw() {
        return kw(EndUse.COOLING).times(1 / chillerCop);
    }
}
