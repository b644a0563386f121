package dev.dervish.technology.tank;

import dev.dervish.finance.Investment;
import dev.dervish.outage.Device;
import dev.dervish.study.Series;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.model.Var;
import dev.dervish.technology.thermal.Taps;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A tank to be sized, in thermal kWh. Its energy is counted above its floor.
 *
 * @param decay the share of its capacity that leaks in an hour
 */
record Tank(
        ThermalRole role,
        Setting setting,
        SizeLimits limits,
        Investment perKwh,
        Device.Store water,
        double start,
        double decay)
        implements Asset {
    /** It loses next to nothing on the way, so only this keeps it from filling while it drains. */
    private static final double CYCLING_WEIGHT = 5e-5;

    @Override
    public String label() {
        return role.label();
    }

    @Override
    public Optional<ThermalRole> thermalRole() {
        return Optional.of(role);
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        Var sizeKwh = model.size(limits, perKwh.presentCost(setting.economics()));
        model.claim(Resource.CAPITAL, Linear.of(perKwh.capitalCost(), sizeKwh));
        Taps taps = new Taps(model, label());
        Loop inlet = model.plumbing().inletOf(label());
        double hours = model.axis().hoursPerStep();
        Map<Integer, Var> chargeKw = new HashMap<>();
        Map<Integer, Var> usableKwh = new HashMap<>();
        Linear beforeKwh = Linear.of(start - water.floor(), sizeKwh);
        for (int step = 0; step < model.axis().steps(); step++) {
            Var charge = model.stepVariable();
            Var usable = model.stepVariable();
            Linear outKw = Taps.total(taps.open(step, loop -> true));
            model.take(step, inlet, Linear.of(charge));
            if (!outKw.terms().isEmpty()) {
                Var out = model.sumOf(step, outKw);
                model.exclusive(charge, out, water.spentKwh(1) / water.gainedKwh(1));
                model.discourage(out, CYCLING_WEIGHT);
            }
            Linear spentKwh = outKw.times(water.spentKwh(hours));
            // What is left and what was drawn must both have fitted: tighter than a bound on the first alone.
            model.stepRow(step).holdsBelow(spentKwh.plus(Linear.of(usable)), Linear.of(1 - water.floor(), sizeKwh));
            model.stepRow(step)
                    .holdsEqual(
                            Linear.of(usable),
                            beforeKwh
                                    .plus(Linear.of(water.gainedKwh(hours), charge))
                                    .minus(spentKwh)
                                    .minus(Linear.of(decay * hours, sizeKwh)));
            chargeKw.put(step, charge);
            usableKwh.put(step, usable);
            beforeKwh = Linear.of(usable);
        }
        return solution -> {
            int steps = model.axis().steps();
            double builtKwh = solution.applyAsDouble(sizeKwh);
            Series inKw = Outlet.series(steps, chargeKw, solution);
            return new TankOperation(
                    this,
                    builtKwh,
                    inKw,
                    Outlet.series(steps, usableKwh, solution).map(kwh -> kwh + water.floor() * builtKwh),
                    taps.read(solution, Map.of(inlet, inKw)));
        };
    }
}
