package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Connection;
import dev.dervish.planning.site.Regime;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.ExportKind;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Purchases from the grid and sales to it, and the bill that they make. */
final class GridRows {
    /** Where the grid is free, the site's own power is still used first. */
    private static final double PURCHASE_WEIGHT = 1e-4;

    private final ModelBuilder model;
    private final Flows flows;
    private final Tariff tariff;
    private final Site site;
    private final ReactiveRows reactive;
    private final Map<ExportKind, Series> exportRates;

    private GridRows(ModelBuilder model, Site site) {
        this.model = model;
        flows = model.flows();
        this.site = site;
        tariff = site.tariff();
        reactive = new ReactiveRows(model, site, site.meteredKvar());
        exportRates = site.exportRatesPerKwh();
    }

    static OneMeter write(ModelBuilder model, Site site) {
        GridRows rows = new GridRows(model, site);
        rows.write();
        return new OneMeter(site.hasOneMeter() ? rows.stepsThatPayToSell(site.fixedKw()) : List.of());
    }

    private List<OneMeter.Step> stepsThatPayToSell(Series loadKw) {
        Series cheapest = tariff.overTiers(Math::min);
        return IntStream.range(0, loadKw.size())
                .filter(step -> flows.sales.at(step).stream()
                        .anyMatch(sale -> site.weighsKvar() || rate(sale, step) > cheapest.get(step)))
                .mapToObj(step -> {
                    Function<Function<Flows.Output, Linear>, Linear> sum = part -> flows.outputs.sum(step, part);
                    return new OneMeter.Step(
                            model.axis().month(step),
                            step,
                            loadKw.get(step),
                            flows.soldKw(step),
                            sum.apply(Flows.Output::kw),
                            sum.apply(Flows.Output::leastKw),
                            sum.apply(Flows.Output::mostKw));
                })
                .toList();
    }

    private double rate(Flows.Sale sale, int step) {
        return Objects.requireNonNull(exportRates.get(sale.kind())).get(step);
    }

    private void write() {
        for (int step = 0; step < model.axis().steps(); step++) {
            writeStep(step, site.connection());
        }
        if (site.connection().regime() == Regime.NET_METERING) {
            limitCredit();
        }
        site.connection().leastPowerFactor().ifPresent(reactive::limit);
        model.addCost(bill().times(site.economics().billWorth()));
    }

    private void writeStep(int step, Connection connection) {
        Var bought = model.purchase(step);
        model.discourage(bought, PURCHASE_WEIGHT);
        Linear soldKw = flows.soldKw(step);
        soldKw.terms().forEach(sold -> model.discourage(sold.variable(), PURCHASE_WEIGHT));
        connection
                .flowKw()
                .cap()
                .ifPresent(cap -> model.stepRow(step)
                        .plus(bought)
                        .plusTermsOf(soldKw)
                        .cappedBy(cap)
                        .atMost(cap.amount()));
        if (site.hasOneMeter() && !soldKw.terms().isEmpty()) {
            model.exclusive(bought, model.sumOf(step, soldKw), 1);
        }
    }

    /** Net metering credits no more energy in a year than the site buys. */
    private void limitCredit() {
        Linear surplusKwh = new YearTotals(model)
                .total(
                        month -> flows.overMonth(
                                month,
                                step -> flows.sales
                                        .sum(
                                                step,
                                                sale -> sale.kind() == ExportKind.NET_METERING
                                                        ? Linear.of(sale.powerKw())
                                                        : Linear.ZERO)
                                        .minus(flows.boughtKw(step))),
                        YearTotals.Side.NO_LESS);
        model.yearRow().plusTermsOf(surplusKwh).atMost(0);
    }

    /** The draw, with what the utility stands by for. An engine's output that goes to storage is no load. */
    private Var demandKw(int step) {
        Linear backedKw = flows.backedKw.sum(step, Linear::of);
        Linear chargeKw = flows.charges.sum(step, charge -> Linear.of(charge.powerKw()));
        if (!model.hasGrid(step)) {
            return flows.importKw.get(step);
        } else if (!backedKw.terms().isEmpty() && !chargeKw.terms().isEmpty()) {
            Linear toLoadKw =
                    Linear.of(model.greatest(List.of(backedKw.minus(chargeKw)), index -> model.stepRow(step)));
            model.stepRow(step).holdsBelow(toLoadKw, backedKw);
            backedKw = toLoadKw;
        }
        return model.sumOf(step, flows.boughtKw(step).plus(backedKw));
    }

    private Linear bill() {
        PeakRows peaks = new PeakRows(
                model,
                tariff,
                IntStream.range(0, model.axis().steps())
                        .mapToObj(this::demandKw)
                        .toList(),
                reactive);
        EnergyRows energy = new EnergyRows(model, tariff, flows.importKw);
        // With no negative price, no month costs less than its fixed charge, which settles most minimums.
        boolean couldEarn = tariff.demand().ratePerKvar() < 0
                || tariff.overTiers(Math::min).stream().anyMatch(rate -> rate < 0);
        Series monthlyMinimum = tariff.minimum().byMonth();
        List<Linear> byMonth = new ArrayList<>();
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            double fixed = tariff.fixedByMonth().get(month);
            Linear charges = energy.cost(month, peaks.billedDemand(month))
                    .plus(peaks.cost(month))
                    .plus(reactive.cost(month))
                    .plus(fixed);
            double least = monthlyMinimum.get(month);
            if (least > 0 && (couldEarn || least > fixed)) {
                charges = charges.plus(Linear.of(
                        model.atLeastEach(month, List.of(Linear.of(least).minus(charges)))));
            }
            byMonth.add(charges.minus(credit(month)));
        }
        Linear bill = Linear.sum(byMonth.stream());
        double least = tariff.minimum().overYear();
        if (least > 0
                && (couldEarn
                        || !exportRates.isEmpty()
                        || least
                                > monthlyMinimum
                                        .combine(tariff.fixedByMonth(), Math::max)
                                        .sum())) {
            Linear paid = new YearTotals(model).total(byMonth::get, YearTotals.Side.NO_MORE);
            return bill.plus(Linear.of(model.excess(Linear.of(least).minus(paid))));
        }
        return bill;
    }

    private Linear credit(int month) {
        return flows.overMonth(
                month, step -> flows.sales.sum(step, sale -> Linear.of(rate(sale, step), sale.powerKw())));
    }
}
