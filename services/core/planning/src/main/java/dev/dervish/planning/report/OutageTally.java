package dev.dervish.planning.report;

import dev.dervish.finance.Economics;
import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Islanding;
import dev.dervish.planning.site.Resilience;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.technology.Audit;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a plan's outages cost. As in REopt, each duration counts with its dearest start; lost load is valued in every year
 * and not taxed, and the fuel is paid once.
 *
 * @param accounts by duration and then by start
 */
public record OutageTally(Site site, List<Equipment> microgrid, List<List<RideAccount>> accounts) {
    static OutageTally of(Site site, Dispatch dispatch) {
        List<Equipment> microgrid = site.resilience().hasMicrogrid() ? dispatch.microgrid() : List.of();
        return new OutageTally(
                site,
                microgrid,
                dispatch.islanding().rides().stream()
                        .map(byStart -> byStart.stream()
                                .map(ride -> RideAccount.of(ride, site, microgrid))
                                .toList())
                        .toList());
    }

    private Resilience.Scenarios outages() {
        return site.resilience().scenarios().orElseThrow();
    }

    Stream<Equipment> engines() {
        return microgrid.stream().filter(one -> one.device() instanceof Device.Engine);
    }

    Series dearestLostLoad() {
        Economics economics = site.economics();
        return dearest(account ->
                        priced(account, account.ride().unservedKw(), outages().lostLoadPerKwh()))
                .times(economics.presentWorth(economics.electricityEscalation()));
    }

    double lostLoadCost() {
        return expected(dearestLostLoad());
    }

    double fuelCost() {
        return engines()
                .mapToDouble(engine -> expected(dearest(account ->
                        priced(account, account.fuelPerHour(engine), ((Device.Engine) engine.device()).fuelPrice()))))
                .sum();
    }

    private double priced(RideAccount account, Series perHour, Series price) {
        return site.axis().energyKwh(perHour.times(price.around(account.ride().start(), account.steps())));
    }

    private Series dearest(ToDoubleFunction<RideAccount> cost) {
        return Series.of(
                accounts.size(),
                duration ->
                        accounts.get(duration).stream().mapToDouble(cost).max().orElseThrow());
    }

    private double expected(Series byDuration) {
        return accounts.isEmpty()
                ? 0
                : byDuration.times(outages().probabilities()).sum();
    }

    void audit(Audit audit) {
        accounts.stream().flatMap(List::stream).forEach(account -> {
            for (int offset = 0; offset < account.steps(); offset++) {
                int step = (account.ride().start() + offset) % site.axis().steps();
                audit.equal(
                        "what an outage's plan cannot serve",
                        step,
                        account.uncoveredKw().get(offset),
                        0);
                audit.between(
                        "the load lost in an outage",
                        step,
                        0,
                        account.ride().unservedKw().get(offset),
                        offset < outages().leastSteps()
                                ? 0
                                : account.criticalKw().get(offset));
            }
            engines().forEach(engine -> audit(audit, account, engine));
        });
    }

    private void audit(Audit audit, RideAccount account, Equipment one) {
        Device.Engine engine = (Device.Engine) one.device();
        Islanding.EngineRun run =
                Objects.requireNonNull(account.ride().engines().get(one.label()));
        for (int offset = 0; offset < account.steps(); offset++) {
            int step = (account.ride().start() + offset) % site.axis().steps();
            double onKw = run.runningKw().get(offset) > one.sizeKw() / 2 ? one.sizeKw() : 0;
            double mostKw = onKw * engine.kwPerKw().get(step);
            audit.equal(
                    "an engine's running capacity in an outage",
                    step,
                    run.runningKw().get(offset),
                    onKw);
            audit.between(
                    "an engine's output in an outage",
                    step,
                    mostKw * engine.curve().turndown(),
                    run.outputKw().get(offset),
                    mostKw);
        }
        double fuelPerKw =
                engine.curve().perKwh() * account.steps() * site.axis().hoursPerStep();
        engine.tank()
                .ifPresent(tank -> audit.between(
                        "the fuel of an outage, as a steady power,",
                        account.ride().start(),
                        0,
                        site.axis().energyKwh(account.fuelPerHour(one)) / fuelPerKw,
                        tank / fuelPerKw));
    }
}
