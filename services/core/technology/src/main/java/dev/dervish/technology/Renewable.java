package dev.dervish.technology;

import dev.dervish.outage.Device;
import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.Horizon;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A source that makes what the weather allows, in proportion to its size.
 *
 * @param kwPerKw what one kW can make at each step of the year that is solved
 * @param mustUse the input that forbids curtailing, if it does
 */
public record Renewable(
        String label,
        Series kwPerKw,
        double existingKw,
        Optional<Limit> mustUse,
        GridOutage tripsIn,
        Horizon horizon,
        Set<ExportKind> exportRights,
        double reserveFraction) {
    boolean mustUseAt(int step) {
        return mustUse.isPresent() && !tripsIn.covers(step) && horizon.covers(step);
    }

    Device device() {
        return new Device.Source(kwPerKw, reserveFraction);
    }
    /** Writes its output and its claims on the connection, and returns how to read them back from a solution. */
    public Function<ToDoubleFunction<Var>, Harvest> formulate(SiteModel model, Capacity size, Unit.Part price) {
        Var newKw = size.bought();
        Linear sizeKw = size.total();
        model.claim(Resource.CONNECTED_KW, sizeKw);
        if (exportRights.contains(ExportKind.NET_METERING)) {
            model.claim(Resource.NET_METERED_KW, sizeKw);
        }
        Outlet outlet = new Outlet(model, exportRights);
        Map<Integer, Var> usedKw = new HashMap<>();
        for (int step = 0; step < kwPerKw.size(); step++) {
            if (kwPerKw.get(step) > 0 && horizon.covers(step)) {
                usedKw.put(step, writeStep(model, step, newKw, outlet));
            }
        }
        model.add(new Unit(
                label,
                device(),
                size,
                Optional.empty(),
                List.of(price),
                Optional.empty(),
                step -> Unit.State.generating(
                        Optional.ofNullable(usedKw.get(step)).map(Linear::of).orElse(Linear.ZERO),
                        sizeKw.times(kwPerKw.get(step)))));
        return solution -> new Harvest(
                this,
                solution.applyAsDouble(newKw),
                Outlet.series(kwPerKw.size(), usedKw, solution),
                outlet.read(solution));
    }

    private Var writeStep(SiteModel model, int step, Var newKw, Outlet outlet) {
        double factor = kwPerKw.get(step);
        Var used = model.stepVariable();
        model.generate(step, used);
        model.countAsRenewable(step, used);
        Linear availableKw = Linear.of(factor, newKw).plus(factor * existingKw);
        model.boundOutput(step, availableKw, availableKw, availableKw);
        Row output = model.stepRow(step).plus(used).plus(-factor, newKw);
        for (Var sold : outlet.open(step)) {
            output.plus(sold);
            model.countAsRenewable(step, sold);
        }
        if (mustUseAt(step)) {
            output.flooredBy(mustUse.get()).exactly(factor * existingKw);
        } else {
            output.atMost(factor * existingKw);
        }
        return used;
    }
}
