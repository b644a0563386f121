package dev.dervish.technology.chp;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.finance.YearlyBill;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.result.Inline;
import dev.dervish.technology.Audit;
import dev.dervish.technology.EngineOperation;
import dev.dervish.technology.GensetRun;
import dev.dervish.technology.Routing;
import dev.dervish.technology.ThermalFlows;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.thermal.Figures;
import java.util.List;
import java.util.Optional;

/**
 * A CHP unit as built and run.
 *
 * @param firedKw the heat that its burner adds
 */
record ChpOperation(ChpUnit unit, GensetRun run, double burnerKw, Series firedKw, ThermalFlows flows)
        implements EngineOperation {
    record Own(
            double sizeKw,
            double sizeSupplementalFiringKw,
            double initialCapitalCosts,
            double annualElectricProductionKwh,
            double annualThermalProductionMmbtu,
            double annualRunningHours,
            @Inline Figures.Burnt fuel,
            double yearOneStandbyCostBeforeTax,
            double yearOneStandbyCostAfterTax,
            double lifecycleStandbyCostAfterTax,
            Series electricProductionSeriesKw,
            @Inline GensetRun.Uses electricity,
            @Inline Figures.Heat heat,
            Series thermalCurtailedSeriesMmbtuPerHour,
            Series fuelConsumptionSeriesMmbtuPerHour,
            Optional<Series> derateSeriesFraction) {}

    private TimeAxis axis() {
        return unit.setting().axis();
    }

    private Series heatKw() {
        return run.outputKw().combine(run.runningKw(), unit.recovery()::kw).plus(firedKw);
    }

    @Override
    public Series fuelPerHour() {
        return run.fuelPerHour().plus(firedKw.times(unit.firingMmbtuPerKwh()));
    }

    @Override
    public List<Investment> investments() {
        return List.of(unit.purchase(run.sizeKw()), unit.burner(burnerKw), run.running());
    }

    @Override
    public List<YearlyBill> yearlyBills() {
        return List.of(fuelBill(), unit.standby(run.sizeKw()));
    }

    @Override
    public Optional<Series> billedAsDemandKw() {
        return unit.inputs().get(ChpInputs.REDUCES_DEMAND) ? Optional.empty() : Optional.of(run.usedKw());
    }

    @Override
    public Optional<ThermalFlows> thermalFlows() {
        return Optional.of(flows);
    }

    @Override
    public void audit(Audit audit) {
        audit.size("CHP", run.sizeKw(), unit.limits(), unit.inputs().get(ChpInputs.SMALLEST_KW));
        audit.between("the supplementary firing", Audit.YEAR, 0, burnerKw, run.sizeKw());
        run.audit(audit, "CHP");
        ChpUnit.Recovery recovery = unit.recovery();
        Series heatKw = heatKw();
        Series usedKw = flows.heatKw();
        for (int step = 0; step < heatKw.size(); step++) {
            double onKw = run.runningKw().get(step);
            double fullKw = recovery.perKw() * Math.min(burnerKw, onKw) + Math.max(0, recovery.perRunningKw()) * onKw;
            audit.between("CHP's heat that is used", step, 0, usedKw.get(step), Math.max(0, heatKw.get(step)));
            audit.between(
                    "CHP's fired heat",
                    step,
                    0,
                    firedKw.get(step),
                    Math.max(0, unit.firingShare() * unit.derated().get(step) * fullKw));
        }
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        PrimeMover mover = PrimeMover.named(unit.inputs().get(ChpInputs.PRIME_MOVER));
        int assumed = unit.inputs().get(ChpInputs.SIZE_CLASS);
        int own = mover.classOf(run.sizeKw());
        if (run.sizeKw() > 0
                && !unit.inputs().given(ChpInputs.SIZE_CLASS)
                && !unit.inputs().given(ChpInputs.INSTALLED_COST_PER_KW)
                && own != assumed) {
            messages.warn(
                    unit.inputs().path(ChpInputs.SIZE_CLASS),
                    "the unit was priced in class " + assumed + ", but its " + Words.rounded(run.sizeKw())
                            + " kW fall in class " + own + ". Set that class, or give a price");
        }
    }

    @Override
    public Record outputs(Routing routing) {
        Economics host = unit.setting().economics();
        YearlyBill standby = unit.standby(run.sizeKw());
        return new Own(
                run.sizeKw(),
                burnerKw,
                claimed(Resource.CAPITAL),
                axis().energyKwh(run.outputKw()),
                axis().energyKwh(Figures.mmbtu(flows.heatKw())),
                axis().energyKwh(run.outputKw().map(kw -> kw > 0 ? 1 : 0)),
                Figures.Burnt.of(axis().energyKwh(fuelPerHour()), fuelBill(), host),
                standby.yearOneCost(),
                host.afterTax(standby.yearOneCost()),
                standby.presentCost(host),
                run.outputKw(),
                run.uses(routing),
                Figures.Heat.of(flows),
                Figures.mmbtu(heatKw().less(flows.heatKw())),
                fuelPerHour(),
                Optional.of(unit.derated()).filter(derated -> derated.stream().anyMatch(share -> share != 1)));
    }
}
