package dev.dervish.technology.wind;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Harvest;
import dev.dervish.technology.HarvestOperation;
import dev.dervish.technology.Routing;
import java.util.List;

/** Wind power as built and run. */
record WindOperation(WindFarm farm, Harvest harvest) implements HarvestOperation {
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
    public double renewableKwh() {
        return farm.axis().energyKwh(harvest.outputKw());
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
