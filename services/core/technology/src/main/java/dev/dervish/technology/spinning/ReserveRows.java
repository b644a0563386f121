package dev.dervish.technology.spinning;

import dev.dervish.outage.Device;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Unit;
import java.util.List;
import java.util.function.Function;

/** A row for each step and way in which reserve is needed. A battery's share is the lesser of two amounts, and so a variable. */
record ReserveRows(SiteModel model) {
    void up(int step, double neededKw, Limit limit) {
        require(step, neededKw, limit, unit -> {
            Unit.State now = unit.at(step);
            if (unit.device() instanceof Device.Store cells) {
                double kwPerKwh = 1 / cells.spentKwh(model.axis().hoursPerStep());
                return headroom(
                        step,
                        now.outputKw().minus(now.chargeKw()),
                        unit.power().total(),
                        unit.spareKwh(step, cells.floor()).times(kwPerKwh));
            }
            return now.runningKw().minus(now.outputKw());
        });
    }

    void down(int step, double neededKw, Limit limit) {
        require(step, neededKw, limit, unit -> {
            Unit.State now = unit.at(step);
            if (unit.device() instanceof Device.Store cells) {
                double kwPerKwh = 1 / cells.gainedKwh(model.axis().hoursPerStep());
                return headroom(
                        step,
                        now.chargeKw().minus(now.outputKw()),
                        unit.power().total(),
                        unit.sizeKwh().minus(now.storedKwh()).times(kwPerKwh));
            }
            return now.outputKw();
        });
    }

    private void require(int step, double neededKw, Limit limit, Function<Unit, Linear> share) {
        if (neededKw > 0) {
            Linear heldKw = Linear.sum(model.units().stream()
                    .filter(unit -> !(unit.device() instanceof Device.Source))
                    .map(share));
            model.stepRow(step)
                    .plusTermsOf(heldKw)
                    .plus(model.shortfall(step, neededKw, limit))
                    .atLeast(neededKw - heldKw.constant());
        }
    }

    /** How far a flow could rise before it met either of its limits. */
    private Linear headroom(int step, Linear flowKw, Linear byPowerKw, Linear byEnergyKw) {
        Linear headroomKw = Linear.of(model.stepVariable());
        for (Linear mostKw : List.of(byPowerKw, byEnergyKw)) {
            model.stepRow(step).holdsBelow(flowKw.plus(headroomKw), mostKw);
        }
        return headroomKw;
    }
}
