package dev.dervish.technology.pv;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Exports;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Optional;

/**
 * PV as built and run.
 *
 * @param roofKw the part of the new capacity that is on the roof, where several arrays share it
 * @param usedKw the output that stays on site
 */
record PvOperation(PvArray array, double newKw, double roofKw, Series usedKw, Exports exports) implements Operation {
    record Figures(
            Optional<String> name,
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
    public String label() {
        return array.label();
    }

    @Override
    public List<Investment> investments() {
        return List.of(array.purchase(newKw), array.upkeep());
    }

    @Override
    public double largestSize() {
        return sizeKw();
    }

    @Override
    public Power power() {
        return Power.generating(usedKw, exports);
    }

    @Override
    public double renewableKwh() {
        return array.axis().energyKwh(outputKw());
    }

    @Override
    public double claimed(Resource resource) {
        return switch (resource) {
            case CONNECTED_KW -> sizeKw();
            case NET_METERED_KW -> array.exportRights().contains(ExportKind.NET_METERING) ? sizeKw() : 0;
            case ROOF_SQUAREFEET ->
                array.footprint().map(area -> area.squareFeetPerKw() * roofKw).orElse(0.0);
            case LAND_ACRES ->
                array.footprint()
                        .map(area -> area.acresPerKw() * (newKw - roofKw))
                        .orElse(0.0);
            case CAPITAL -> Operation.super.claimed(resource);
        };
    }

    @Override
    public void audit(Audit audit) {
        for (SizeLimits.Bound cap : array.limits().caps()) {
            audit.between("new PV", Audit.YEAR, array.limits().floor().amount(), newKw, cap.amount());
        }
        array.footprint()
                .ifPresent(area -> audit.between(
                        "new PV on the roof",
                        Audit.YEAR,
                        area.onGround() ? 0 : newKw,
                        roofKw,
                        area.onRoof() ? newKw : 0));
        audit.exports("PV's export", exports, array.exportRights());
        Series availableKw = availableKw();
        Series outputKw = outputKw();
        for (int step = 0; step < usedKw.size(); step++) {
            double leastKw = array.mustUse().isPresent() ? availableKw.get(step) : 0;
            audit.between("PV output", step, leastKw, outputKw.get(step), availableKw.get(step));
        }
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        array.costs()
                .pricedAs()
                .filter(assumed -> newKw > 0 && assumed != SizeClass.holding(newKw))
                .ifPresent(assumed -> messages.warn(
                        label() + "." + PvInputs.SIZE_CLASS.name(),
                        "PV was priced in class " + assumed.number() + ", but its " + Words.rounded(newKw)
                                + " kW fall in class "
                                + SizeClass.holding(newKw).number() + ". Set that class, or give a price"));
    }

    @Override
    public Record outputs(Routing routing) {
        Series toStorageKw = routing.toStorageKw(usedKw);
        return new Figures(
                array.name(),
                sizeKw(),
                array.costs().installed().costPerKw(newKw),
                array.costs().omCostPerKw(),
                levelizedCostPerKwh(),
                array.axis().energyKwh(exports.totalKw()),
                array.productionFactors(),
                usedKw.less(toStorageKw),
                toStorageKw,
                exports.totalKw(),
                availableKw().less(outputKw()));
    }

    @Override
    public Optional<Record> comparedOutputs() {
        Economics host = array.economics();
        return Optional.of(new Totals(
                sizeKw() * array.axis().energyKwh(array.productionFactors()),
                array.axis().energyKwh(availableKw()),
                investments().stream()
                        .mapToDouble(part -> part.presentOmCost(part.owner(host)))
                        .sum()));
    }

    private double sizeKw() {
        return newKw + array.existingKw();
    }

    private Series outputKw() {
        return usedKw.plus(exports.totalKw());
    }

    private Series availableKw() {
        return array.productionFactors().times(sizeKw() * array.economics().levelization(array.yearlyDegradation()));
    }

    /** Of the new capacity for its owner, over all that it could make. */
    private double levelizedCostPerKwh() {
        Economics owner = array.economics().ofOwner();
        double discountedKwh = newKw
                * array.axis().energyKwh(array.productionFactors())
                * owner.fadingWorth(0, array.yearlyDegradation());
        return discountedKwh > 0 ? array.purchase(newKw).ownersCost(owner) / discountedKwh : 0;
    }
}
