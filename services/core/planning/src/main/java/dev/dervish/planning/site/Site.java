package dev.dervish.planning.site;

import dev.dervish.finance.Economics;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Horizon;
import dev.dervish.study.site.ThermalLoads;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Rule;
import dev.dervish.technology.model.Plumbing;
import dev.dervish.technology.model.Resource;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that a plan depends on, with every input settled.
 *
 * @param limits on what the technologies share
 */
public record Site(
        Load load,
        Tariff tariff,
        Economics economics,
        Connection connection,
        Footprint footprint,
        Map<Resource, Bounds> limits,
        Resilience resilience,
        List<Asset> assets,
        List<Rule> rules) {
    /**
     * Gross, before any on-site generation.
     *
     * @param demandKw what the year's plan is to meet: the load, or while there is no grid the critical load
     */
    public record Load(
            Series kw,
            Series reactiveKvar,
            Series criticalKw,
            Series demandKw,
            ThermalLoads thermal,
            Horizon horizon) {}

    public Site {
        limits = Collections.unmodifiableMap(new TreeMap<>(limits));
        assets = List.copyOf(assets);
    }

    public TimeAxis axis() {
        return tariff.axis();
    }

    public Series loadKw() {
        return load.demandKw();
    }

    /** The load without the existing chiller's part, which is the plan's to decide. */
    public Series fixedKw() {
        Series chillerKw = load.thermal().chillerKw();
        return Series.of(
                axis().steps(),
                step -> resilience.outage().covers(step)
                        ? loadKw().get(step)
                        : Math.max(0, loadKw().get(step) - chillerKw.get(step)));
    }

    /** The largest of its loads, which sets the scale of rounding errors. */
    public double scaleKw() {
        return load.thermal().kw().values().stream().mapToDouble(Series::max).reduce(loadKw().max(), Math::max);
    }

    public Plumbing plumbing() {
        return new Plumbing(
                load.thermal(),
                resilience.outage(),
                assets.stream().flatMap(asset -> asset.thermalRole().stream()).toList());
    }

    /** The reactive power that the meter sees. */
    public Series meteredKvar() {
        return Series.of(
                axis().steps(),
                step -> resilience.outage().covers(step) || !load.horizon().covers(step)
                        ? 0
                        : load.reactiveKvar().get(step));
    }

    /** Whether reactive power is set against the real power, which buying while selling would overstate. */
    public boolean weighsKvar() {
        return connection.leastPowerFactor().isPresent()
                || tariff.demand().powerFactor().ratePerKvarh() > 0;
    }

    public boolean hasOneMeter() {
        return !connection.simultaneous() || weighsKvar();
    }

    /** The site with no load from a step of its outage on. */
    public Site darkFrom(int first) {
        Series demandKw = Series.of(
                axis().steps(), step -> step >= first && resilience.outage().covers(step) ? 0 : loadKw().get(step));
        return new Site(
                new Load(load.kw(), load.reactiveKvar(), load.criticalKw(), demandKw, load.thermal(), load.horizon()),
                tariff,
                economics,
                connection,
                footprint,
                limits,
                resilience,
                assets,
                rules);
    }

    public Site covering(Resilience.Covers covers) {
        return new Site(load, tariff, economics, connection, footprint, limits, resilience.with(covers), assets, rules);
    }

    /** The site with nothing new. It draws what it draws today, whatever the limits and targets. */
    public Site businessAsUsual() {
        return new Site(
                load,
                tariff,
                economics,
                connection.unlimited(),
                footprint.withoutTargets(),
                Map.of(),
                resilience.unforced(),
                assets.stream().flatMap(asset -> asset.existing().stream()).toList(),
                List.of());
    }

    /** The site without one of its assets, and without the limits that it may have been needed for. */
    public Site without(String label) {
        return new Site(
                load,
                tariff,
                economics,
                connection.unlimited(),
                footprint,
                limits,
                resilience,
                assets.stream().filter(asset -> !asset.label().equals(label)).toList(),
                rules);
    }

    /** Whether building nothing leaves it the same as business as usual. */
    public boolean hasNoTargets() {
        return !connection.flowKw().isSet()
                && connection.leastPowerFactor().isEmpty()
                && rules.isEmpty()
                && !resilience.isAsked()
                && !footprint.carbonCut().isSet()
                && !footprint.renewables().share().isSet();
    }

    public Site on(Tariff other) {
        return new Site(load, other, economics, connection, footprint, limits, resilience, assets, rules);
    }

    public Site against(double usualCarbonLb) {
        return new Site(
                load,
                tariff,
                economics,
                connection,
                footprint.against(usualCarbonLb),
                limits,
                resilience,
                assets,
                rules);
    }

    /** The site under each regime that is open to it. The last has no limit on the size. */
    public List<Site> byRegime() {
        Site unlimited = under(couldSell(ExportKind.WHOLESALE) ? Regime.WHOLESALE : Regime.NO_EXPORTS, limits);
        if (connection.netMeteredKw().isEmpty() || !couldSell(ExportKind.NET_METERING)) {
            return List.of(unlimited);
        }
        Map<Resource, Bounds> tighter = new TreeMap<>(limits);
        tighter.put(Resource.NET_METERED_KW, connection.netMeteredKw().get());
        return List.of(under(Regime.NET_METERING, tighter), unlimited);
    }

    private Site under(Regime regime, Map<Resource, Bounds> within) {
        return new Site(
                load, tariff, economics, connection.under(regime), footprint, within, resilience, assets, rules);
    }

    private boolean couldSell(ExportKind kind) {
        return assets.stream().anyMatch(asset -> asset.exportRights().contains(kind))
                && tariff.exportRatePerKwh(kind).isPresent();
    }

    /** The prices of the exports that the site's regime allows. */
    public Map<ExportKind, Series> exportRatesPerKwh() {
        Map<ExportKind, Series> rates = new EnumMap<>(ExportKind.class);
        Stream.of(ExportKind.values())
                .filter(connection.regime()::has)
                .forEach(kind -> tariff.exportRatePerKwh(kind).ifPresent(rate -> rates.put(kind, rate)));
        return rates;
    }
}
