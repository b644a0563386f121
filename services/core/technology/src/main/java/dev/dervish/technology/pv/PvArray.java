package dev.dervish.technology.pv;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Harvest;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Purchase;
import dev.dervish.technology.Renewable;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * PV to be sized. The year that is solved is an average one: output is levelised over the project's life.
 *
 * @param label where it stands in the request
 * @param name what the request calls it, if it is one of several
 * @param mustUse the input that forbids curtailing, if it does
 */
record PvArray(
        String label,
        Optional<String> name,
        Setting setting,
        Series productionFactors,
        double yearlyDegradation,
        double existingKw,
        SizeLimits limits,
        Optional<PvSpace.Footprint> footprint,
        Optional<Limit> mustUse,
        Set<ExportKind> exportRights,
        double reserveFraction,
        PvCosts costs)
        implements Asset {

    TimeAxis axis() {
        return setting.axis();
    }

    Economics economics() {
        return setting.economics();
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        Economics economics = economics();
        GridOutage outage = setting.outage();
        Var newKw = Purchase.size(
                model,
                limits,
                0,
                costs.incentives().cornersKw(costs.installed(), existingKw, Purchase.mostKw(limits)),
                this::purchase,
                economics);
        model.addFixedCost(upkeep().presentCost(economics));
        Optional<Var> roofKw = footprint.map(area -> area.claim(model, newKw));
        Series kwPerKw = setting.dispatch()
                .map(asked -> productionFactors.times(asked.sunShare()))
                .orElse(productionFactors)
                .times(levelization());
        Capacity size = new Capacity(newKw, existingKw, limits);
        // Business as usual has nowhere to put a surplus while the grid is down.
        GridOutage tripsIn = Purchase.mostKw(limits) == 0 && outage.isWindow() ? outage : GridOutage.NONE;
        Function<ToDoubleFunction<Var>, Harvest> harvest = new Renewable(
                        label, kwPerKw, existingKw, mustUse, tripsIn, setting.horizon(), exportRights, reserveFraction)
                .formulate(model, size, Purchase.part(size, this::purchase, economics));
        return solution ->
                new PvOperation(this, roofKw.map(solution::applyAsDouble).orElse(0.0), harvest.apply(solution));
    }

    private boolean followsV1() {
        return setting.settings().get(SettingsInputs.V1_CONVENTIONS);
    }

    /** The share of its first year's output that it makes in the year that is solved. */
    double levelization() {
        return followsV1()
                ? IntStream.range(0, economics().years())
                        .mapToDouble(year -> Math.pow(1 - yearlyDegradation, year))
                        .average()
                        .orElse(1)
                : economics().levelization(yearlyDegradation);
    }

    Investment purchase(double newKw) {
        double cost = costs.installed().cost(newKw);
        return new Investment(
                new Investment.Item(name.orElse(label), newKw, "kW", false),
                cost,
                costs.incentives().ofNew(cost, newKw, existingKw),
                costs.tax(),
                costs.omCostPerKw() * newKw,
                0,
                0);
    }

    Investment upkeep() {
        return Investment.existing(
                name.orElse(label),
                existingKw,
                costs.omCostPerKw() * existingKw,
                costs.incentives().ofExisting(existingKw));
    }

    @Override
    public Optional<Asset> existing() {
        Limit cause = new Limit(label + "." + PvInputs.EXISTING_KW.name(), Words.exact(existingKw));
        return existingKw > 0
                ? Optional.of(new PvArray(
                        label,
                        name,
                        setting,
                        productionFactors,
                        yearlyDegradation,
                        existingKw,
                        SizeLimits.nothingNew("kW", cause),
                        Optional.empty(),
                        mustUse,
                        exportRights,
                        reserveFraction,
                        costs))
                : Optional.empty();
    }

    @Override
    public Optional<Series> existingOutputKw() {
        return existingKw > 0
                ? Optional.of(productionFactors.times(existingKw * (followsV1() ? levelization() : 1)))
                : Optional.empty();
    }
}
