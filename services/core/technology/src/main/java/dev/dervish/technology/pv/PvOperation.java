package dev.dervish.technology.pv;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Harvest;
import dev.dervish.technology.HarvestOperation;
import dev.dervish.technology.Routing;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Optional;

/**
 * PV as built and run.
 *
 * @param roofKw the part of the new capacity that is on the roof, where several arrays share it
 */
record PvOperation(PvArray array, double roofKw, Harvest harvest) implements HarvestOperation {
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
        return List.of(array.purchase(harvest.newKw()), array.upkeep());
    }

    @Override
    public double renewableKwh() {
        return array.axis().energyKwh(harvest.outputKw());
    }

    @Override
    public double claimed(Resource resource) {
        return switch (resource) {
            case ROOF_SQUAREFEET ->
                array.footprint().map(area -> area.squareFeetPerKw() * roofKw).orElse(0.0);
            case LAND_ACRES ->
                array.footprint()
                        .map(area -> area.acresPerKw() * (harvest.newKw() - roofKw))
                        .orElse(0.0);
            case CONNECTED_KW, NET_METERED_KW, CAPITAL -> HarvestOperation.super.claimed(resource);
        };
    }

    @Override
    public void audit(Audit audit) {
        harvest.audit(audit, "PV", array.limits());
        array.footprint()
                .ifPresent(area -> audit.between(
                        "new PV on the roof",
                        Audit.YEAR,
                        area.onGround() ? 0 : harvest.newKw(),
                        roofKw,
                        area.onRoof() ? harvest.newKw() : 0));
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        array.costs()
                .pricedAs()
                .filter(assumed -> harvest.newKw() > 0 && assumed != SizeClass.holding(harvest.newKw()))
                .ifPresent(assumed -> messages.warn(
                        label() + "." + PvInputs.SIZE_CLASS.name(),
                        "PV was priced in class " + assumed.number() + ", but its " + Words.rounded(harvest.newKw())
                                + " kW fall in class "
                                + SizeClass.holding(harvest.newKw()).number() + ". Set that class, or give a price"));
    }

    @Override
    public Record outputs(Routing routing) {
        Series toStorageKw = routing.toStorageKw(harvest.usedKw());
        return new Figures(
                array.name(),
                harvest.sizeKw(),
                array.costs().installed().costPerKw(harvest.newKw()),
                array.costs().omCostPerKw(),
                harvest.levelizedCostPerKwh(
                        array.purchase(harvest.newKw()),
                        array.economics(),
                        array.axis().energyKwh(array.productionFactors()),
                        array.yearlyDegradation()),
                array.axis().energyKwh(harvest.exports().totalKw()),
                array.productionFactors(),
                harvest.usedKw().less(toStorageKw),
                toStorageKw,
                harvest.exports().totalKw(),
                harvest.curtailedKw());
    }

    @Override
    public Optional<Record> comparedOutputs() {
        Economics host = array.economics();
        return Optional.of(new Totals(
                harvest.sizeKw() * array.axis().energyKwh(array.productionFactors()),
                array.axis().energyKwh(harvest.availableKw()),
                investments().stream()
                        .mapToDouble(part -> part.presentOmCost(part.owner(host)))
                        .sum()));
    }
}
