package dev.dervish.technology.pv;

import dev.dervish.finance.Investment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Optional;

/** PV as built and run. */
record PvOperation(PvArray array, double newKw, Series usedKw) implements Operation {
    record Figures(
            double sizeKw,
            double installedCostPerKw,
            double omCostPerKw,
            double lcoePerKwh,
            double annualEnergyExportedKwh,
            Series productionFactorSeries,
            Series electricToLoadSeriesKw,
            Series electricToStorageSeriesKw,
            Series electricToGridSeriesKw,
            Series electricCurtailedSeriesKw) {}

    record Totals(double yearOneEnergyProducedKwh, double annualEnergyProducedKwh, double lifecycleOmCostAfterTax) {}

    @Override
    public String name() {
        return array.name();
    }

    @Override
    public List<Investment> investments() {
        return List.of(purchase(), array.costs().upkeep(array.existingKw()));
    }

    @Override
    public double largestSize() {
        return sizeKw();
    }

    @Override
    public Power power() {
        return Power.generating(usedKw);
    }

    @Override
    public double renewableKwh() {
        return yearKwh(usedKw);
    }

    @Override
    public void audit(Audit audit) {
        for (SizeLimits.Bound cap : array.limits().caps()) {
            audit.between("new PV", Audit.YEAR, array.limits().floor().amount(), newKw, cap.amount());
        }
        Series availableKw = availableKw();
        for (int step = 0; step < usedKw.size(); step++) {
            double leastKw = array.mustUse().isPresent() ? availableKw.get(step) : 0;
            audit.between("PV output", step, leastKw, usedKw.get(step), availableKw.get(step));
        }
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        array.costs()
                .pricedAs()
                .filter(assumed -> newKw > 0 && assumed != SizeClass.holding(newKw))
                .ifPresent(assumed -> messages.warn(
                        PvInputs.SIZE_CLASS.path(),
                        "PV was priced in class " + assumed.number() + ", but its " + Words.rounded(newKw)
                                + " kW fall in class "
                                + SizeClass.holding(newKw).number() + ". Set that class, or give a price"));
    }

    @Override
    public Record outputs(Routing routing) {
        Series toStorageKw = routing.toStorageKw(usedKw);
        return new Figures(
                sizeKw(),
                array.costs().installed().costPerKw(newKw),
                array.costs().omCostPerKw(),
                levelizedCostPerKwh(),
                0,
                array.productionFactors(),
                usedKw.less(toStorageKw),
                toStorageKw,
                Series.constant(usedKw.size(), 0),
                availableKw().less(usedKw));
    }

    @Override
    public Optional<Record> comparedOutputs() {
        return Optional.of(new Totals(
                sizeKw() * yearKwh(array.productionFactors()),
                yearKwh(availableKw()),
                array.costs().upkeep(sizeKw()).presentCost(array.economics())));
    }

    private double sizeKw() {
        return newKw + array.existingKw();
    }

    private Investment purchase() {
        return array.costs().purchase(array.costs().installed().cost(newKw), newKw);
    }

    private Series availableKw() {
        return array.productionFactors().times(sizeKw() * array.economics().levelization(array.yearlyDegradation()));
    }

    /** Of the new capacity, over all that it could make. */
    private double levelizedCostPerKwh() {
        double discountedKwh = newKw
                * yearKwh(array.productionFactors())
                * array.economics().fadingWorth(0, array.yearlyDegradation());
        return discountedKwh > 0 ? purchase().presentCost(array.economics()) / discountedKwh : 0;
    }

    private static double yearKwh(Series powerKw) {
        return powerKw.sum() * TimeAxis.HOURS / powerKw.size();
    }
}
