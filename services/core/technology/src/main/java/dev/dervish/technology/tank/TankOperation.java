package dev.dervish.technology.tank;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.result.Inline;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.ThermalFlows;
import dev.dervish.technology.thermal.Figures;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A tank as built and run.
 *
 * @param storedKwh at the end of each step
 */
record TankOperation(Tank tank, double sizeKwh, Series chargeKw, Series storedKwh, ThermalFlows flows)
        implements Operation {
    record Size(double sizeGal, double sizeKwh, Series socSeriesFraction) {}

    record Hot(
            @Inline Size size,
            Series storageToLoadSeriesMmbtuPerHour,
            Series storageToSpaceHeatingLoadSeriesMmbtuPerHour,
            Series storageToDhwLoadSeriesMmbtuPerHour,
            Series storageToProcessHeatLoadSeriesMmbtuPerHour) {}

    record Cold(@Inline Size size, Series storageToLoadSeriesTon) {}

    @Override
    public String label() {
        return tank.label();
    }

    @Override
    public double largestSize() {
        return sizeKwh;
    }

    @Override
    public boolean stores() {
        return true;
    }

    @Override
    public List<Investment> investments() {
        return List.of(tank.perKwh().times(sizeKwh));
    }

    @Override
    public Power power() {
        return Power.none(chargeKw.size());
    }

    @Override
    public Optional<ThermalFlows> thermalFlows() {
        return Optional.of(flows);
    }

    @Override
    public void audit(Audit audit) {
        audit.size(label(), sizeKwh, tank.limits(), 0);
        Series outKw = flows.givenKw(loop -> true);
        double hours = tank.setting().axis().hoursPerStep();
        for (int step = 0; step < storedKwh.size(); step++) {
            if (chargeKw.get(step) > 0 && outKw.get(step) > 0) {
                audit.fail(label() + " fills and drains at once", step);
            }
            double beforeKwh = step == 0 ? tank.start() * sizeKwh : storedKwh.get(step - 1);
            double gainKw = chargeKw.get(step) * tank.water().chargeEfficiency()
                    - outKw.get(step) / tank.water().dischargeEfficiency()
                    - tank.decay() * sizeKwh;
            audit.equal("the change in a tank's energy", step, storedKwh.get(step) - beforeKwh, gainKw * hours);
            audit.between("a tank's energy", step, tank.water().floor() * sizeKwh, storedKwh.get(step), sizeKwh);
        }
    }

    @Override
    public Record outputs(Routing routing) {
        // As in REopt, a tank that is not built has empty series.
        UnaryOperator<Series> ifBuilt = series -> sizeKwh > 0 ? series : Series.EMPTY;
        Size size = new Size(
                investments().get(0).item().quantity(),
                sizeKwh,
                ifBuilt.apply(storedKwh).map(kwh -> Math.min(1, kwh / sizeKwh)));
        Function<EndUse, Series> heat = use -> Figures.mmbtu(ifBuilt.apply(flows.givenKw(use)));
        return tank.role().serves().contains(EndUse.COOLING)
                ? new Cold(size, Figures.tons(ifBuilt.apply(flows.coolingKw())))
                : new Hot(
                        size,
                        Figures.mmbtu(ifBuilt.apply(flows.heatKw())),
                        heat.apply(EndUse.SPACE_HEATING),
                        heat.apply(EndUse.DOMESTIC_HOT_WATER),
                        heat.apply(EndUse.PROCESS_HEAT));
    }
}
