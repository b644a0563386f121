package dev.dervish.planning.report;

import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import java.util.Optional;

/** Where the energy comes from: the result's load, utility and technology sections, and the renewable share. */
final class EnergyReport {
    record Load(
            double annualCalculatedKwh,
            double annualPeakKw,
            Series monthlyCalculatedKwh,
            Series monthlyPeaksKw,
            Series loadSeriesKw,
            Series criticalLoadSeriesKw) {}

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

    private final Site site;
    private final Dispatch dispatch;
    private final Routing routing;
    private final Series gridToStorageKw;

    /** The share of each step's charge that is lost. */
    private final Series lostShare;

    private final Optional<Series> gridRenewableShare;

    private EnergyReport(Priced priced, Optional<Series> gridRenewableShare) {
        this.gridRenewableShare = gridRenewableShare;
        site = priced.site();
        dispatch = priced.dispatch();
        Power power = dispatch.totalPower();
        routing = Routing.of(power, site.loadKw());
        gridToStorageKw =
                power.chargedKw().less(routing.generationToStorageKw()).combine(dispatch.importKw(), Math::min);
        lostShare =
                power.chargeLossKw().combine(power.chargedKw(), (lost, charged) -> charged > 0 ? lost / charged : 0);
    }

    static void write(Priced plan, Priced usual, Inputs utility, Outputs outputs) {
        Optional<Series> share = utility.series(
                UtilityInputs.RENEWABLE_ENERGY_FRACTION_SERIES, plan.site().axis());
        EnergyReport planned = new EnergyReport(plan, share);
        EnergyReport before = new EnergyReport(usual, share);
        outputs.add(LoadInputs.SECTION.name(), planned.load());
        outputs.compare(UtilityInputs.SECTION.name(), planned.supply(), before.supply());
        outputs.add(UtilityInputs.SECTION.name(), new Charging(planned.gridToStorageKw));
        for (Operation operation : plan.dispatch().operations()) {
            outputs.add(operation.name(), operation.outputs(planned.routing));
            operation.comparedOutputs().ifPresent(figures -> outputs.add(operation.name(), figures));
        }
        for (Operation operation : usual.dispatch().operations()) {
            operation.comparedOutputs().ifPresent(figures -> outputs.add(operation.name(), figures, Outputs.BAU));
        }
        outputs.compare(SiteInputs.SECTION.name(), planned.renewables(), before.renewables());
    }

    private Load load() {
        TimeAxis axis = site.axis();
        Series loadKw = site.loadKw();
        return new Load(
                axis.energyKwh(loadKw),
                loadKw.max(),
                axis.monthlyKwh(loadKw),
                axis.monthlyPeaks(loadKw),
                loadKw,
                site.criticalLoadKw());
    }

    private Supply supply() {
        return new Supply(
                site.axis().energyKwh(dispatch.importKw()),
                gridRenewableKwh(),
                dispatch.importKw().less(gridToStorageKw));
    }

    private Optional<Double> gridRenewableKwh() {
        Series deliveredKw = dispatch.importKw().minus(gridToStorageKw.times(lostShare));
        return gridRenewableShare.map(share -> site.axis().energyKwh(deliveredKw.times(share)));
    }

    private Renewables renewables() {
        double lostKwh = site.axis().energyKwh(routing.generationToStorageKw().times(lostShare));
        double onsiteKwh = dispatch.operations().stream()
                        .mapToDouble(Operation::renewableKwh)
                        .sum()
                - lostKwh;
        Optional<Double> withGrid = gridRenewableKwh().map(gridKwh -> shareOfLoad(onsiteKwh + gridKwh));
        return new Renewables(onsiteKwh, shareOfLoad(onsiteKwh), shareOfLoad(onsiteKwh), withGrid, withGrid);
    }

    private double shareOfLoad(double energyKwh) {
        double loadKwh = site.axis().energyKwh(site.loadKw());
        return loadKwh > 0 ? energyKwh / loadKwh : 0;
    }
}
