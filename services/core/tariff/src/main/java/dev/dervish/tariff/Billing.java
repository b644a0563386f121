package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The bill calculator. It shares nothing with the optimiser's rows, and so checks them. */
final class Billing {
    private final Tariff tariff;
    private final TimeAxis axis;
    private final Meter meter;
    private final Series demandKw;
    private final Series demandKvar;

    Billing(Tariff tariff, Meter meter) {
        this.tariff = tariff;
        this.meter = meter;
        axis = tariff.axis();
        demandKw = tariff.demand().metered(meter.demandKw());
        demandKvar = tariff.demand().metered(meter.reactiveKvar()).map(Math::abs);
    }

    Bill bill() {
        DemandTerms terms = tariff.demand();
        Series billedDemand =
                terms.ratchet().billed(byMonth(month -> peak(terms.flat().get(month))));
        List<Series> energyByTier = IntStream.range(0, tariff.energyTiers())
                .mapToObj(tier -> energyCosts(tier, billedDemand))
                .toList();
        Series stepCosts = energyByTier.stream().reduce(Series::plus).orElseThrow();
        Series energy = byMonth(month -> axis.inMonth(stepCosts, month).sum());
        Series flat = byMonth(month -> terms.flat().get(month).tiers().cost(billedDemand.get(month)));
        Series timeOfUse = timed(DemandCharge.Scope.TIME_OF_USE);
        Series coincident = timed(DemandCharge.Scope.COINCIDENT);
        Series reactive =
                axis.monthlyPeaks(demandKvar).times(terms.ratePerKvar()).plus(excessReactive(terms.powerFactor()));
        Series credit = credit();
        Series charges = energy.plus(flat)
                .plus(timeOfUse)
                .plus(coincident)
                .plus(reactive)
                .plus(tariff.fixedByMonth());
        return new Bill(
                energyByTier,
                energy,
                flat,
                timeOfUse,
                coincident,
                reactive,
                tariff.fixedByMonth(),
                minimumAdder(charges, credit),
                credit,
                billedDemand);
    }

    private Series excessReactive(PowerFactorTerms terms) {
        Series beyondKvar = meter.reactiveKvar()
                .map(Math::abs)
                .minus(meter.netKw().map(Math::abs).times(terms.freeKvarPerKw()));
        return axis.monthlyKwh(terms.byStep() ? beyondKvar.map(kvar -> Math.max(0, kvar)) : beyondKvar)
                .map(kvarh -> Math.max(0, kvarh) * terms.ratePerKvarh());
    }

    private double peak(DemandCharge charge) {
        double kvaShare = tariff.demand().kvaShare(charge);
        return charge.steps().stream()
                .mapToDouble(step -> kvaShare == 0
                        ? demandKw.get(step)
                        : Math.max(demandKw.get(step), kvaShare * Math.hypot(demandKw.get(step), demandKvar.get(step))))
                .max()
                .orElse(0);
    }

    private Series timed(DemandCharge.Scope scope) {
        double[] costs = new double[TimeAxis.MONTHS];
        tariff.demand().timed().stream()
                .filter(charge -> charge.scope() == scope)
                .forEach(charge -> costs[charge.month()] += charge.tiers().cost(peak(charge)));
        return Series.of(costs);
    }

    private Series energyCosts(int tier, Series billedDemand) {
        Series monthKwh = axis.monthlyKwh(meter.importKw());
        double[] costs = new double[axis.steps()];
        for (EnergyPeriod period : tariff.periods()) {
            double totalKwh = monthKwh.get(period.month());
            double share = totalKwh > 0
                    ? period.tiers().within(tier, totalKwh, billedDemand.get(period.month())) / totalKwh
                    : 0;
            period.steps().stream()
                    .forEach(step -> costs[step] = share
                            * meter.importKw().get(step)
                            * axis.hoursPerStep()
                            * (period.tiers().rate(tier)
                                    + tariff.addedRatePerKwh().get(step)));
        }
        return Series.of(costs);
    }

    private Series credit() {
        return meter.exports().kwByKind().entrySet().stream()
                .map(sold -> axis.monthlyKwh(sold.getValue()
                        .times(tariff.exportRatePerKwh(sold.getKey()).orElseThrow())))
                .reduce(Series.constant(TimeAxis.MONTHS, 0), Series::plus);
    }

    private Series minimumAdder(Series charges, Series credit) {
        Tariff.Minimum minimum = tariff.minimum();
        Series monthly =
                minimum.byMonth().combine(charges, (least, charged) -> least > 0 ? Math.max(0, least - charged) : 0);
        double paid = charges.sum() + monthly.sum() - credit.sum();
        double yearly = minimum.overYear() > 0 ? Math.max(0, minimum.overYear() - paid) : 0;
        return byMonth(month -> monthly.get(month) + (month == TimeAxis.MONTHS - 1 ? yearly : 0));
    }

    private static Series byMonth(IntToDoubleFunction figure) {
        return Series.of(TimeAxis.MONTHS, figure);
    }
}
