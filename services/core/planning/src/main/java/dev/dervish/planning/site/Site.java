package dev.dervish.planning.site;

import dev.dervish.finance.Economics;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.Asset;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Optional;

/**
 * All that a plan depends on, with every input settled.
 *
 * @param loadKw the gross load, before any on-site generation
 */
public record Site(
        Series loadKw,
        Series criticalLoadKw,
        Tariff tariff,
        Economics economics,
        Optional<SizeLimits.Bound> importLimitKw,
        List<Asset> assets) {
    public Site {
        assets = List.copyOf(assets);
    }

    public TimeAxis axis() {
        return tariff.axis();
    }

    /** The site with nothing new. It draws what it draws today, whatever the import limit. */
    public Site businessAsUsual() {
        return new Site(
                loadKw,
                criticalLoadKw,
                tariff,
                economics,
                Optional.empty(),
                assets.stream().flatMap(asset -> asset.existing().stream()).toList());
    }
}
