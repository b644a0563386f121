package dev.dervish.planning.report;

import dev.dervish.planning.site.Bounds;
import dev.dervish.planning.site.Connection;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Footprint;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.Pollutant;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.Meter;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.ThermalFlows;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Plumbing;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;

/** Checks a plan against the inputs alone: every balance, every limit, and the cost that the solver claims. */
public final class SiteAudit {
    /** Of the peak load, or of a hundredth of the largest size if that is more. */
    private static final double POWER_TOLERANCE = 1e-5;

    /** Of all the money that changes hands, or would without the project. */
    private static final double COST_TOLERANCE = 1e-6;

    private final Priced plan;
    private final Site site;
    private final Dispatch dispatch;
    private final Power power;
    private final Audit audit;

    private SiteAudit(Priced plan) {
        this.plan = plan;
        site = plan.site();
        dispatch = plan.dispatch();
        power = plan.tally().power();
        double largestSize = dispatch.operations().stream()
                .mapToDouble(Operation::largestSize)
                .max()
                .orElse(0);
        audit = new Audit(site.axis(), POWER_TOLERANCE * Math.max(Math.max(site.scaleKw(), largestSize / 100), 1));
    }

    /** Returns the faults found; none for a sound plan. */
    public static List<String> check(Priced plan, double claimedCost) {
        SiteAudit check = new SiteAudit(plan);
        check.steps();
        check.loops();
        check.reactive();
        plan.dispatch().operations().forEach(operation -> operation.audit(check.audit));
        plan.site().rules().forEach(rule -> rule.audit(plan.plant(), check.audit));
        plan.outages().audit(check.audit);
        check.year();
        check.cost(claimedCost);
        return check.audit.faults();
    }

    private void steps() {
        Connection connection = site.connection();
        GridOutage outage = site.resilience().outage();
        Series exportKw = power.exports().totalKw();
        Series loadKw = site.fixedKw().plus(power.consumedKw());
        for (int step = 0; step < site.axis().steps(); step++) {
            double importKw = dispatch.importKw().get(step);
            double generatedKw = power.generatedKw().get(step);
            double chargedKw = power.chargedKw().get(step);
            audit.equal(
                    "the power supplied",
                    step,
                    importKw + generatedKw + power.dischargedKw().get(step) - chargedKw,
                    loadKw.get(step) - dispatch.shedKw().get(step));
            audit.between(
                    "the load that is shed",
                    step,
                    0,
                    dispatch.shedKw().get(step),
                    outage.offGrid() ? site.loadKw().get(step) : 0);
            if (outage.covers(step)) {
                audit.equal("the trade with a grid that is down", step, importKw + exportKw.get(step), 0);
            }
            audit.between(
                    "the draw from the grid",
                    step,
                    0,
                    importKw,
                    connection.flowKw().most() - exportKw.get(step));
            audit.between(
                    "charging that may not use the grid",
                    step,
                    0,
                    power.siteOnlyChargeKw().get(step),
                    generatedKw);
            audit.between(
                    "the charge from generation",
                    step,
                    chargedKw - importKw,
                    plan.tally().routing().generationToStorageKw().get(step),
                    Math.min(chargedKw, generatedKw));
            if (site.hasOneMeter() && importKw > 0 && exportKw.get(step) > 0) {
                audit.fail("the site buys and sells at once", step);
            }
        }
        audit.exports("the export", power.exports(), site.exportRatesPerKwh().keySet());
    }

    private void reactive() {
        Series loadKvar = site.meteredKvar();
        Series correctedKvar = plan.tally().correctedKvar();
        Series netKw = plan.tally().meter().netKw();
        double least = site.connection()
                .leastPowerFactor()
                .map(SizeLimits.Bound::amount)
                .orElse(0.0);
        for (int step = 0; step < loadKvar.size(); step++) {
            double kvar = Math.abs(loadKvar.get(step));
            audit.between("the reactive power that is corrected", step, 0, correctedKvar.get(step), kvar);
            double allowedKvar = least > 0 ? Math.abs(netKw.get(step)) * Math.tan(Math.acos(least)) : kvar;
            audit.atLeast(
                    "the reactive power that the power factor allows",
                    step,
                    kvar - correctedKvar.get(step),
                    allowedKvar);
        }
    }

    private void loops() {
        Plumbing plumbing = site.plumbing();
        List<ThermalFlows> flows = dispatch.operations().stream()
                .flatMap(operation -> operation.thermalFlows().stream())
                .toList();
        Series none = Series.constant(site.axis().steps(), 0);
        for (Loop loop : plumbing.loops()) {
            Series netKw = flows.stream()
                    .map(own -> own.givenKw()
                            .getOrDefault(loop, none)
                            .minus(own.takenKw().getOrDefault(loop, none)))
                    .reduce(none, Series::plus);
            String what = (loop.cools() ? "the cooling" : "the heat")
                    + (loop.feedsTank() ? " that is left over at a tank" : " supplied");
            for (int step = 0; step < netKw.size(); step++) {
                audit.equal(what, step, netKw.get(step), plumbing.loadKw(loop).get(step));
            }
        }
    }

    /** Each yearly sum is turned into the steady power that would make it, to which the tolerance applies. */
    private void year() {
        double hours = site.axis().hours();
        audit.between(
                "the mean net-metered export",
                Audit.YEAR,
                0,
                mean(power.exports().kw(ExportKind.NET_METERING)),
                mean(dispatch.importKw()));
        site.resilience()
                .loadMet()
                .ifPresent(share -> audit.atLeast(
                        "the mean load that is met",
                        Audit.YEAR,
                        share.amount() * mean(site.loadKw()),
                        mean(plan.tally().servedKw())));
        site.limits()
                .forEach((resource, bounds) ->
                        within("the " + resource.unit(), dispatch.claimed(resource), bounds, resource.perKw()));
        Footprint footprint = site.footprint();
        Footprint.Harm carbon = footprint.harms().get(Pollutant.CO2);
        if (carbon != null) {
            double lbPerKw = hours
                    * carbon.years().grid()
                    * Math.max(1, carbon.gridLbPerKwh().map(Math::abs).max());
            within(
                    "the CO2",
                    plan.tally().lifeCycleLb(Pollutant.CO2).orElseThrow(),
                    footprint.carbonLb(),
                    Math.max(1, lbPerKw));
        }
        double loadKwh = plan.tally().loadKwh();
        double gridKwh = footprint.renewables().gridCounts()
                ? plan.tally().gridRenewableKwh().orElse(0.0)
                : 0;
        within(
                "the renewable energy",
                plan.tally().onSiteRenewableKwh() + gridKwh,
                footprint.renewables().share().map(share -> share * loadKwh, false),
                hours);
    }

    private static double mean(Series powerKw) {
        return powerKw.sum() / powerKw.size();
    }

    private void within(String what, double amount, Bounds bounds, double perKw) {
        audit.between(
                what + ", in units of " + Words.rounded(perKw) + ",",
                Audit.YEAR,
                bounds.least() / perKw,
                amount / perKw,
                bounds.most() / perKw);
    }

    private void cost(double claimedCost) {
        double turnover = plan.cashFlow()
                        .discounted(site.economics().discountRate())
                        .map(Math::abs)
                        .sum()
                + Math.abs(plan.beyondCash())
                + Bill.of(site.tariff(), Meter.drawing(site.loadKw()))
                                .byMonth()
                                .map(Math::abs)
                                .sum()
                        * site.economics().billWorth();
        if (!(Math.abs(plan.lifeCycleCost() - claimedCost) <= COST_TOLERANCE * turnover + 0.01)) {
            audit.fail(
                    "the plan costs " + Words.exact(plan.lifeCycleCost()) + " and the solver put it at "
                            + Words.exact(claimedCost),
                    Audit.YEAR);
        }
    }
}
