package dev.dervish.planning.formulation;

import dev.dervish.finance.Economics;
import dev.dervish.outage.Device;
import dev.dervish.planning.site.Cover;
import dev.dervish.planning.site.Islanding;
import dev.dervish.planning.site.Resilience;
import dev.dervish.planning.site.Site;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The outages that may come, with the cost of the dearest start of each duration, and the rows of a survival target. */
final class OutageRows {
    private final ModelBuilder model;
    private final Site site;
    private final MicrogridRows microgrid;
    private final List<List<RideRows>> rides = new ArrayList<>();

    OutageRows(ModelBuilder model, Site site) {
        this.model = model;
        this.site = site;
        microgrid = new MicrogridRows(model, site);
        site.resilience().scenarios().ifPresent(this::write);
        site.resilience().covers().ifPresent(covers -> covers.rows().forEach(cover -> write(cover, covers.limit())));
    }

    private void write(Resilience.Scenarios outages) {
        Economics economics = site.economics();
        for (int index = 0; index < outages.durations().size(); index++) {
            int steps = outages.durations().get(index);
            double chance = outages.probabilities().get(index);
            List<RideRows> byStart = outages.starts().stream()
                    .map(start -> new RideRows(model, microgrid, site, start, steps))
                    .toList();
            rides.add(byStart);
            chargeDearest(
                    byStart, RideRows::lostValue, chance * economics.presentWorth(economics.electricityEscalation()));
            for (Unit unit : model.units()) {
                if (unit.device() instanceof Device.Engine engine) {
                    chargeDearest(byStart, ride -> ride.fuel(unit, engine.fuelPrice()::get), chance);
                }
            }
        }
    }

    /** Through a variable at the scale of a mean power. */
    private void chargeDearest(List<RideRows> byStart, Function<RideRows, Linear> cost, double weight) {
        List<Linear> costs = byStart.stream().map(cost).toList();
        double scale = costs.stream()
                .mapToDouble(sum -> sum.terms().stream()
                        .mapToDouble(term -> Math.abs(term.coefficient()))
                        .sum())
                .max()
                .orElseThrow();
        if (scale * weight > 0) {
            model.addCost(Linear.of(
                    scale * weight,
                    model.greatest(
                            costs.stream().map(sum -> sum.times(1 / scale)).toList(),
                            index -> model.monthRow(byStart.get(index).month()))));
        }
    }

    private void write(Cover cover, Limit limit) {
        Linear sum = Linear.ZERO;
        for (int index = 0; index < model.units().size(); index++) {
            Unit unit = model.units().get(index);
            sum = sum.plus(microgrid.powerKw(unit).times(cover.perKw().get(index)))
                    .plus(unit.sizeKwh().times(cover.perKwh()));
            if (unit.device() instanceof Device.Store cells && cover.start() != Cover.ANY_START) {
                sum = sum.plus(unit.spareKwh(cover.start(), cells.floorInOutages())
                        .plus(unit.sizeKwh().times(cells.floorInOutages()))
                        .times(cover.perStoredKwh()));
            }
        }
        (cover.start() == Cover.ANY_START ? model.yearRow() : model.stepRow(cover.start()))
                .flooredBy(limit)
                .holdsAbove(sum, Linear.of(cover.least()));
    }

    Islanding read(ToDoubleFunction<Var> solution) {
        return microgrid.read(
                solution,
                rides.stream()
                        .map(byStart -> byStart.stream()
                                .map(ride -> ride.read(solution))
                                .toList())
                        .toList());
    }
}
