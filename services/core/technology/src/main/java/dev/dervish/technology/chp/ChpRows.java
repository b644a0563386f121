package dev.dervish.technology.chp;

import dev.dervish.finance.Economics;
import dev.dervish.technology.GensetRows;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Purchase;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import dev.dervish.technology.thermal.Taps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A CHP unit's part of the program: an engine, and what is done with its heat. Heat that is not used is wasted. */
final class ChpRows {
    private final ChpUnit unit;
    private final SiteModel model;
    private final ChpUnit.Recovery recovery;
    private final GensetRows engine;
    private final Taps taps;
    private final Var burnerKw;
    private final double fuelWorth;
    private final Map<Integer, Var> firedKw = new HashMap<>();

    ChpRows(ChpUnit unit, SiteModel model) {
        this.unit = unit;
        this.model = model;
        recovery = unit.recovery();
        Economics economics = unit.setting().economics();
        fuelWorth = unit.fuel().worth(economics);
        SizeLimits limits = unit.limits();
        Capacity size = new Capacity(
                Purchase.size(
                        model,
                        limits,
                        unit.inputs().get(ChpInputs.SMALLEST_KW),
                        unit.incentives().cornersKw(unit.installed(), 0, Purchase.mostKw(limits)),
                        unit::purchase,
                        economics),
                0,
                limits);
        model.addCost(size.total().times(unit.standby(1).presentCost(economics)));
        burnerKw = model.yearVariable(unit.burner(1).presentCost(economics));
        model.claim(Resource.CAPITAL, Linear.of(unit.burner(1).capitalCost(), burnerKw));
        model.yearRow().holdsBelow(Linear.of(burnerKw), unit.firingShare() > 0 ? size.total() : Linear.ZERO);
        engine = new GensetRows(unit.genset(), model, size, Purchase.part(size, unit::purchase, economics));
        taps = new Taps(model, unit.label());
        for (int step = 0; step < model.axis().steps(); step++) {
            if (!engine.outputKw(step).terms().isEmpty()) {
                writeStep(step);
            }
        }
    }

    private void writeStep(int step) {
        if (!unit.inputs().get(ChpInputs.REDUCES_DEMAND)) {
            model.chargeDemandOn(step, engine.usedKw(step));
        }
        Map<Loop, Linear> givenKw = taps.open(step, loop -> true);
        if (givenKw.isEmpty()) {
            return;
        }
        double factor = unit.derated().get(step);
        Linear runningKw = engine.runningKw(step);
        Linear heatKw = engine.outputKw(step).times(recovery.perKw()).plus(runningKw.times(recovery.perRunningKw()));
        if (unit.firingShare() > 0) {
            heatKw = heatKw.plus(fire(step, runningKw, unit.firingShare() * factor));
        }
        model.stepRow(step).holdsBelow(Taps.total(givenKw), heatKw);
        double mostPerKw = recovery.kw(factor, 1) * (1 + unit.firingShare());
        engine.onOff(step)
                .ifPresent(
                        running -> givenKw.forEach((loop, kw) -> model.giveWhileRunning(running, loop, kw, mostPerKw)));
    }

    /** The burner needs the engine's exhaust, and is sized in the kW of engine whose heat it could multiply. */
    private Linear fire(int step, Linear runningKw, double share) {
        Var fired = model.stepVariable();
        firedKw.put(step, fired);
        Linear idleHeatKw = runningKw.times(Math.max(0, recovery.perRunningKw()));
        for (Linear servedKw : List.of(Linear.of(burnerKw), runningKw)) {
            model.stepRow(step)
                    .holdsBelow(
                            Linear.of(fired),
                            servedKw.times(recovery.perKw()).plus(idleHeatKw).times(share));
        }
        unit.fuel().burn(model, step, Linear.of(unit.firingMmbtuPerKwh(), fired), fuelWorth);
        return Linear.of(fired);
    }

    Operation read(ToDoubleFunction<Var> solution) {
        return new ChpOperation(
                unit,
                engine.read(solution),
                solution.applyAsDouble(burnerKw),
                Outlet.series(model.axis().steps(), firedKw, solution),
                taps.read(solution, Map.of()));
    }
}
