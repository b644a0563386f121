package dev.dervish.planning.rolling;

import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Controls;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the controller runs.
 *
 * @param generatedKw what the sun and the wind could give, through the whole year
 *
 * @param sale the kind of export that the generation may sell as, if any
 */
public record GivenSystem(
        Site site,
        Series generatedKw,
        Equipment battery,
        Controls controls,

        Optional<ExportKind> sale,
        boolean batterySells) {
    /** Empty without a battery. Nothing of the plan is used but its sizes and its first and last charge. */
    public static Optional<GivenSystem> of(Site site, Dispatch plan) {
        return plan.operations().stream()
                .filter(operation -> operation.controls().isPresent())
                .findFirst()
                .map(store -> {
                    Equipment battery = store.equipment().orElseThrow();
                    Series generatedKw = plan.equipment().stream()
                            .flatMap(one -> one.device() instanceof Device.Source source
                                    ? Stream.of(source.kwPerKw().times(one.sizeKw()))
                                    : Stream.<Series>empty())
                            .reduce(Series.constant(site.axis().steps(), 0), Series::plus);
                    Optional<ExportKind> kind = site.exportRatesPerKwh().keySet().stream()
                            .filter(offered -> offered != ExportKind.NET_METERING_EXCESS)
                            .findFirst();
                    Predicate<Asset> sells =
                            asset -> kind.filter(asset.exportRights()::contains).isPresent();
                    Predicate<Asset> isBattery = asset -> asset.label().equals(store.label());
                    return new GivenSystem(
                            site,
                            generatedKw,
                            battery,
                            store.controls().orElseThrow(),
                            kind.filter(any -> site.assets().stream()
                                    .filter(isBattery.negate())
                                    .allMatch(sells)),
                            site.assets().stream().filter(isBattery).allMatch(sells));
                });
    }

    Device.Store cells() {
        return (Device.Store) battery.device();
    }

    double floorKwh() {
        return cells().floor() * battery.sizeKwh();
    }
}
