package dev.dervish.technology.wind;

import dev.dervish.finance.Investment;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Harvest;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Optional;

/** Wind power as built and run. */
record WindOperation(WindFarm farm, Harvest harvest) implements Operation {
    record Figures(
            double sizeKw,
            double lifecycleOmCostAfterTax,
            double yearOneOmCostBeforeTax,
            double lcoePerKwh,
            double annualEnergyProducedKwh,
            double annualEnergyExportedKwh,
            Series productionFactorSeries,
            Series electricToLoadSeriesKw,
            Series electricToStorageSeriesKw,
            Series electricToGridSeriesKw,
            Series electricCurtailedSeriesKw) {}

    @Override
    public String label() {
        return farm.label();
    }

    @Override
    public List<Investment> investments() {
        return List.of(farm.purchase(harvest.newKw()));
    }

    @Override
    public double largestSize() {
        return harvest.sizeKw();
    }

    @Override
    public Power power() {
        return harvest.power();
    }

    @Override
    public Optional<Equipment> equipment() {
        return Optional.of(harvest.equipment());
    }

    @Override
    public double renewableKwh() {
        return farm.axis().energyKwh(harvest.outputKw());
    }

    @Override
    public double claimed(Resource resource) {
        return switch (resource) {
            case CONNECTED_KW -> harvest.sizeKw();
            case NET_METERED_KW -> harvest.netMeteredKw();
            case ROOF_SQUAREFEET, LAND_ACRES, CAPITAL -> Operation.super.claimed(resource);
        };
    }

    @Override
    public void audit(Audit audit) {
        harvest.audit(audit, "wind", farm.limits());
    }

    @Override
    public Record outputs(Routing routing) {
        TimeAxis axis = farm.axis();
        Investment purchase = farm.purchase(harvest.newKw());
        Series factors = farm.source().kwPerKw();
        Series toStorageKw = routing.toStorageKw(harvest.usedKw());
        return new Figures(
                harvest.sizeKw(),
                purchase.presentOmCost(purchase.owner(farm.economics())),
                farm.omCostPerKw() * harvest.sizeKw(),
                harvest.levelizedCostPerKwh(purchase, farm.economics(), axis.energyKwh(factors), 0),
                axis.energyKwh(harvest.availableKw()),
                axis.energyKwh(harvest.exports().totalKw()),
                factors,
                harvest.usedKw().less(toStorageKw),
                toStorageKw,
                harvest.exports().totalKw(),
                harvest.curtailedKw());
    }
}
