package dev.dervish.planning.report;

import dev.dervish.finance.YearlyBill;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Footprint;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.site.Pollutant;
import dev.dervish.tariff.Meter;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.model.Loop;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A dispatch's emissions and renewable energy. */
public final class Tally {
    private final Site site;
    private final Dispatch dispatch;
    private final Power power;
    private final Routing routing;
    private final Series servedKw;

    Tally(Site site, Dispatch dispatch) {
        this.site = site;
        this.dispatch = dispatch;
        power = dispatch.totalPower();
        servedKw = site.fixedKw().plus(power.consumedKw()).less(dispatch.shedKw());
        routing = dispatch.charging()
                .map(chosen ->
                        new Routing(power.generatedKw(), chosen.renewableKw().plus(chosen.fossilKw())))
                .orElseGet(() -> Routing.of(power, servedKw));
    }

    Series servedKw() {
        return servedKw;
    }

    /** The electric load, with what the plan's heating and cooling take. */
    double loadKwh() {
        return site.axis().energyKwh(site.fixedKw().plus(power.consumedKw()));
    }

    /** The heat that comes from fuel and reaches a load, with each source weighed. What tanks lose is shared out by what each put in. */
    double fuelledHeatKwh(ToDoubleFunction<Operation> weight) {
        double storedKwh = heatKwh(operation -> 1, Loop::feedsTank);
        double keptShare = storedKwh > 0
                ? Math.min(1, heatKwh(operation -> operation.stores() ? 1 : 0, loop -> true) / storedKwh)
                : 0;
        ToDoubleFunction<Operation> burnt = operation ->
                operation.yearlyBills().stream().anyMatch(YearlyBill::forFuel) ? weight.applyAsDouble(operation) : 0;
        return heatKwh(burnt, loop -> !loop.feedsTank()) + keptShare * heatKwh(burnt, Loop::feedsTank);
    }

    private double heatKwh(ToDoubleFunction<Operation> weight, Predicate<Loop> counted) {
        return dispatch.operations().stream()
                .mapToDouble(operation -> weight.applyAsDouble(operation)
                        * operation
                                .thermalFlows()
                                .map(flows -> site.axis()
                                        .energyKwh(flows.givenKw(loop -> !loop.cools() && counted.test(loop))))
                                .orElse(0.0))
                .sum();
    }

    public Meter meter() {
        return new Meter(
                dispatch.importKw(),
                demandKw(),
                site.meteredKvar().combine(correctedKvar(), (load, corrected) -> load - Math.signum(load) * corrected),
                power.exports());
    }

    Series correctedKvar() {
        return dispatch.operations().stream()
                .flatMap(operation -> operation.correctedKvar().stream())
                .reduce(Series.constant(servedKw.size(), 0), Series::plus);
    }

    private Series demandKw() {
        Series backedKw = dispatch.operations().stream()
                .flatMap(operation -> operation.billedAsDemandKw().stream())
                .reduce(Series.constant(servedKw.size(), 0), Series::plus)
                .less(power.chargedKw());
        return Series.of(
                backedKw.size(),
                step -> dispatch.importKw().get(step)
                        + (site.resilience().outage().covers(step) ? 0 : backedKw.get(step)));
    }

    private Series fossilKw(Function<Power, Series> part) {
        return dispatch.operations().stream()
                .filter(operation -> operation.fossilShare() > 0)
                .map(operation -> part.apply(operation.power()).times(operation.fossilShare()))
                .reduce(Series.constant(servedKw.size(), 0), Series::plus);
    }

    public Power power() {
        return power;
    }

    Routing routing() {
        return routing;
    }

    /** In the base year, before the grid gets cleaner. */
    double gridLb(Footprint.Harm harm) {
        Series netKw = site.footprint().exportsOffset()
                ? dispatch.importKw().minus(power.exports().totalKw())
                : dispatch.importKw();
        return site.axis().energyKwh(netKw.times(harm.gridLbPerKwh()));
    }

    double onSiteLb(Pollutant pollutant) {
        return dispatch.operations().stream()
                .mapToDouble(operation -> operation.emittedLb(pollutant))
                .sum();
    }

    /** Empty if the pollutant has no factors. */
    public Optional<Double> lifeCycleLb(Pollutant pollutant) {
        return harm(pollutant).map(harm -> harm.years().of(gridLb(harm), onSiteLb(pollutant)));
    }

    /** Empty if it has no factors or no price. */
    Optional<Double> cost(Pollutant pollutant) {
        return harm(pollutant)
                .flatMap(harm -> harm.dollars().map(dollars -> dollars.of(gridLb(harm), onSiteLb(pollutant))));
    }

    double costInObjective() {
        return site.footprint().harms().entrySet().stream()
                .filter(harm -> harm.getValue().inObjective())
                .mapToDouble(harm -> cost(harm.getKey()).orElseThrow())
                .sum();
    }

    private Optional<Footprint.Harm> harm(Pollutant pollutant) {
        return Optional.ofNullable(site.footprint().harms().get(pollutant));
    }

    Series gridToStorageKw() {
        return power.chargedKw().less(routing.generationToStorageKw()).combine(dispatch.importKw(), Math::min);
    }

    private Series lostKw(Series chargeKw) {
        return chargeKw.times(
                power.chargeLossKw().combine(power.chargedKw(), (lost, charged) -> charged > 0 ? lost / charged : 0));
    }

    double onSiteRenewableKwh() {
        Series goneKw = lostKw(dispatch.charging()
                .map(Dispatch.Charging::renewableKw)
                .orElseGet(() -> routing.toStorageKw(power.generatedKw().less(fossilKw(Power::generatedKw)))));
        return dispatch.operations().stream()
                        .mapToDouble(Operation::renewableKwh)
                        .sum()
                - site.axis()
                        .energyKwh(
                                site.footprint().renewables().exportsCount()
                                        ? goneKw
                                        : goneKw.plus(power.exports().totalKw())
                                                .minus(fossilKw(
                                                        own -> own.exports().totalKw())));
    }

    Optional<Double> gridRenewableKwh() {
        return site.footprint()
                .renewables()
                .gridShare()
                .map(share -> site.axis()
                        .energyKwh(dispatch.importKw()
                                .minus(lostKw(gridToStorageKw()))
                                .times(share)));
    }
}
