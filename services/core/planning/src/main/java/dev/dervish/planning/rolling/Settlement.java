package dev.dervish.planning.rolling;

import dev.dervish.planning.site.Site;
import dev.dervish.study.PowerFactor;
import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Exports;
import dev.dervish.tariff.DemandCharge;
import dev.dervish.tariff.DemandTerms;
import dev.dervish.tariff.Meter;
import dev.dervish.technology.Controls;
import dev.dervish.technology.model.SizeLimits;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What the meter sees of a battery's power, step by step, with the reactive power that the inverter has room for. */
final class Settlement {
    private final GivenSystem system;
    private final Site site;
    private final Series loadKvar;
    private final Series prices;
    private final Optional<Map.Entry<ExportKind, Series>> sale;
    private final double[] boughtKw;
    private final double[] soldKw;
    private final double[] kvar;

    /** The reactive power for each kW that costs nothing and breaks no limit. */
    private final double freeKvarPerKw;

    Settlement(GivenSystem system) {
        this.system = system;
        site = system.site();
        loadKvar = site.meteredKvar();
        prices = site.tariff().energyRatePerKwh(0);
        sale = site.exportRatesPerKwh().entrySet().stream().findFirst();
        boughtKw = new double[loadKvar.size()];
        soldKw = new double[loadKvar.size()];
        kvar = new double[loadKvar.size()];
        DemandTerms terms = site.tariff().demand();
        freeKvarPerKw = terms.ratePerKvar() > 0 || terms.charges().anyMatch(DemandCharge::apparent)
                ? 0
                : PowerFactor.kvarPerKw(Math.max(
                        terms.dependsOnKvar() ? terms.powerFactor().threshold() : 0,
                        site.connection()
                                .leastPowerFactor()
                                .map(SizeLimits.Bound::amount)
                                .orElse(0.0)));
    }

    /** Whether the step, as it was last settled, keeps to any limit on the power factor. */
    boolean keepsLimit(int step) {
        return site.connection()
                .leastPowerFactor()
                .filter(least -> PowerFactor.of(boughtKw[step] - soldKw[step], kvar[step]) < least.amount() - 1e-9)
                .isEmpty();
    }

    /** Returns the energy that the reactive power takes, of what there is to spare. A step may be settled again. */
    double settle(int step, double dischargeKw, double generatedKw, double spareKwh) {
        double netKw = site.load().kw().get(step) - generatedKw - dischargeKw;
        double salePrice = sale.map(offer -> offer.getValue().get(step)).orElse(0.0);
        double mostSoldKw =
                (system.sale().isPresent() ? generatedKw : 0) + (system.batterySells() ? Math.max(0, dischargeKw) : 0);
        boolean sellsAll = !site.hasOneMeter() && salePrice > prices.get(step);
        soldKw[step] = salePrice <= 0 ? 0 : sellsAll ? mostSoldKw : Math.min(mostSoldKw, Math.max(0, -netKw));
        boughtKw[step] = Math.max(0, netKw + soldKw[step]);

        Controls controls = system.controls();
        double lossKwhPerKvar = controls.lossKwPerKvar() * site.axis().hoursPerStep();
        double neededKvar = Double.isFinite(freeKvarPerKw)
                ? Math.abs(loadKvar.get(step)) - freeKvarPerKw * Math.abs(boughtKw[step] - soldKw[step])
                : 0;
        double givenKvar = Math.max(
                0,
                DoubleStream.of(
                                neededKvar,
                                Math.sqrt(Math.max(
                                        0, Math.pow(system.battery().sizeKw(), 2) - dischargeKw * dischargeKw)),
                                Double.isFinite(controls.mostKvarPerKw())
                                        ? controls.mostKvarPerKw() * Math.abs(dischargeKw)
                                        : neededKvar,
                                lossKwhPerKvar > 0 ? spareKwh / lossKwhPerKvar : neededKvar)
                        .min()
                        .orElseThrow());
        kvar[step] = loadKvar.get(step) - Math.signum(loadKvar.get(step)) * givenKvar;
        return givenKvar * lossKwhPerKvar;
    }

    double boughtKw(int step) {
        return boughtKw[step];
    }

    /** Net metering credits no more than is bought. */
    Meter meter() {
        Series bought = Series.of(boughtKw);
        Series sold = Series.of(soldKw);
        return new Meter(
                bought,
                Series.of(kvar),
                sale.map(offer -> new Exports(
                                sold.size(),
                                Map.of(
                                        offer.getKey(),
                                        offer.getKey() == ExportKind.NET_METERING && sold.sum() > bought.sum()
                                                ? sold.times(bought.sum() / sold.sum())
                                                : sold)))
                        .orElse(Exports.none(sold.size())));
    }
}
