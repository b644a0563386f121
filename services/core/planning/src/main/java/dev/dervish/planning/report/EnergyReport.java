package dev.dervish.planning.report;

import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.Operation;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Where the energy comes from: the result's load, utility and technology sections, and the renewable share. */
final class EnergyReport {
    record Load(
            double annualCalculatedKwh,
            double annualElectricLoadWithThermalConversionsKwh,
            double annualPeakKw,
            Series monthlyCalculatedKwh,
            Series monthlyPeaksKw,
            Series loadSeriesKw,
            Series criticalLoadSeriesKw) {}

    record OffGrid(Series offgridLoadMetSeriesKw, double offgridLoadMetFraction) {}

    record Supply(
            double annualEnergySuppliedKwh,
            Optional<Double> annualRenewableElectricitySuppliedKwh,
            Series electricToLoadSeriesKw) {}

    record Charging(Series electricToStorageSeriesKw) {}

    record Renewables(
            double annualOnsiteRenewableElectricityKwh,
            double onsiteRenewableElectricityFractionOfElecLoad,
            double onsiteRenewableEnergyFractionOfTotalLoad,
            Optional<Double> onsiteAndGridRenewableElectricityFractionOfElecLoad,
            Optional<Double> onsiteAndGridRenewableEnergyFractionOfTotalLoad) {}

    private EnergyReport() {}

    static void write(Priced plan, Priced usual, Outputs outputs) {
        outputs.add(LoadInputs.SECTION.name(), load(plan.site(), plan.tally()));
        if (plan.site().resilience().outage().offGrid()) {
            Series metKw = plan.tally().servedKw();
            outputs.add(
                    LoadInputs.SECTION.name(),
                    new OffGrid(
                            metKw,
                            metKw.sum() > 0 ? metKw.sum() / plan.site().loadKw().sum() : 0));
        }
        outputs.compare(UtilityInputs.SECTION.name(), supply(plan), supply(usual));
        outputs.add(UtilityInputs.SECTION.name(), new Charging(plan.tally().gridToStorageKw()));
        for (Operation operation : plan.dispatch().operations()) {
            outputs.add(operation.label(), operation.outputs(plan.tally().routing()));
            operation.comparedOutputs().ifPresent(figures -> outputs.add(operation.label(), figures));
        }
        for (Operation operation : usual.dispatch().operations()) {
            operation.comparedOutputs().ifPresent(figures -> outputs.add(operation.label(), figures, Outputs.BAU));
        }
        plan.dispatch().operations().stream()
                .map(Operation::label)
                .filter(label -> label.endsWith("]"))
                .collect(Collectors.groupingBy(
                        label -> label.substring(0, label.indexOf('[')), TreeMap::new, Collectors.toList()))
                .forEach(outputs::list);
        outputs.compare(SiteInputs.SECTION.name(), renewables(plan), renewables(usual));
    }

    private static Load load(Site site, Tally tally) {
        TimeAxis axis = site.axis();
        Series loadKw = site.load().kw();
        return new Load(
                axis.energyKwh(loadKw),
                tally.loadKwh(),
                loadKw.max(),
                axis.monthlyKwh(loadKw),
                axis.monthlyPeaks(loadKw),
                loadKw,
                site.load().criticalKw());
    }

    private static Supply supply(Priced priced) {
        Series importKw = priced.dispatch().importKw();
        return new Supply(
                priced.site().axis().energyKwh(importKw),
                priced.tally().gridRenewableKwh(),
                importKw.less(priced.tally().gridToStorageKw()));
    }

    private static Renewables renewables(Priced priced) {
        Tally tally = priced.tally();
        double loadKwh = tally.loadKwh();
        double heatKwh = tally.fuelledHeatKwh(operation -> 1);
        double renewableHeatKwh = tally.fuelledHeatKwh(operation -> 1 - operation.fossilShare());
        UnaryOperator<Double> ofElectricity = kwh -> loadKwh > 0 ? kwh / loadKwh : 0;
        UnaryOperator<Double> ofEnergy =
                kwh -> loadKwh + heatKwh > 0 ? (kwh + renewableHeatKwh) / (loadKwh + heatKwh) : 0;
        double onSiteKwh = tally.onSiteRenewableKwh();
        Optional<Double> withGridKwh = tally.gridRenewableKwh().map(gridKwh -> onSiteKwh + gridKwh);
        return new Renewables(
                onSiteKwh,
                ofElectricity.apply(onSiteKwh),
                ofEnergy.apply(onSiteKwh),
                withGridKwh.map(ofElectricity),
                withGridKwh.map(ofEnergy));
    }
}
