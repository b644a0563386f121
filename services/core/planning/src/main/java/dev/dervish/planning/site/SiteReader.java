package dev.dervish.planning.site;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.GridEmissions;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Rule;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts a site together from checked inputs and modelled assets. */
public final class SiteReader {
    private SiteReader() {}

    public static Site read(
            Setting setting, Inputs load, Tariff tariff, GridEmissions grid, List<Asset> assets, List<Rule> rules) {
        Inputs financial = setting.financial();
        GridOutage outage = setting.outage();
        ResilienceReader resilience = new ResilienceReader(setting, load);
        TimeAxis axis = setting.axis();
        Series meteredKw = setting.meteredLoadKw();
        Series grossKw = gross(load, LoadInputs.LOADS_KW_IS_NET, meteredKw, assets);
        LoadInputs.requireNotNegative(load, grossKw, axis);
        Series criticalKw = outage.offGrid()
                ? grossKw
                : gross(
                        load,
                        LoadInputs.CRITICAL_LOADS_KW_IS_NET,
                        load.stampedSeries(LoadInputs.CRITICAL_LOADS_KW, axis)
                                .orElseGet(() -> meteredKw.times(load.get(LoadInputs.CRITICAL_LOAD_FRACTION))),
                        assets);
        long negative = criticalKw.stream().filter(kw -> kw < 0).count();
        if (negative > 0) {
            load.warn(
                    LoadInputs.CRITICAL_LOADS_KW_IS_NET,
                    "the critical load is negative in " + negative
                            + " of the steps, where it is taken as 0. If it is net of existing PV, set this to true");
        }
        Series neededKw = criticalKw.map(kw -> Math.max(0, kw));
        Site site = new Site(
                new Site.Load(
                        grossKw,
                        LoadInputs.reactiveKvar(load, grossKw, axis),
                        neededKw,
                        setting.horizon()
                                .mask(Series.of(
                                        axis.steps(), step -> (outage.covers(step) ? neededKw : grossKw).get(step))),
                        setting.thermal(),
                        setting.horizon()),
                tariff.within(setting.horizon()),
                setting.economics(),
                Connection.read(setting.utility(), grossKw),
                Footprint.read(grid, setting, financial),
                Map.of(
                        Resource.CAPITAL,
                                Bounds.of(financial, FinancialInputs.MIN_CAPITAL, FinancialInputs.MAX_CAPITAL),
                        Resource.CONNECTED_KW, Bounds.upTo(setting.utility(), UtilityInputs.INTERCONNECTION_LIMIT_KW),
                        Resource.ROOF_SQUAREFEET, Bounds.upTo(setting.site(), SiteInputs.ROOF_SQUAREFEET),
                        Resource.LAND_ACRES, Bounds.upTo(setting.site(), SiteInputs.LAND_ACRES)),
                resilience.read(),
                assets,
                Stream.concat(resilience.operatingReserve().stream(), rules.stream())
                        .toList());
        ThermalChecks.check(site, setting.sizesForOutages(), load.messages());
        if (site.connection().leastPowerFactor().isPresent() && !LoadInputs.hasReactiveLoad(load)) {
            setting.utility()
                    .reject(
                            UtilityInputs.MIN_POWER_FACTOR,
                            "needs the site's reactive power",
                            LoadInputs.REACTIVE_ADVICE);
        } else if (site.weighsKvar()
                && setting.utility().given(UtilityInputs.ALLOW_SIMULTANEOUS)
                && site.connection().simultaneous()) {
            setting.utility()
                    .warn(UtilityInputs.ALLOW_SIMULTANEOUS, "not used, as the power factor is taken at one meter");
        }
        return site;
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
}
