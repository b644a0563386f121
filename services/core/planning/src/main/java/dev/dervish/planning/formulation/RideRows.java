package dev.dervish.planning.formulation;

import dev.dervish.outage.Device;
import dev.dervish.outage.FuelCurve;
import dev.dervish.planning.site.Islanding;
import dev.dervish.planning.site.Resilience;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One outage that may come, as rows in the month in which it begins. It starts from the year's own charge. Any surplus
 * may be thrown away, so sun and wind need no variables, and a battery that charges while it discharges does no harm.
 */
final class RideRows {
    /** Every outage loses as little as it can, though only the dearest counts. */
    private static final double UNSERVED_WEIGHT = 1e-4;

    private static final double RUNNING_WEIGHT = 1e-5;

    private record EngineStep(Var outputKw, Linear runningKw) {}

    private final ModelBuilder model;
    private final MicrogridRows microgrid;
    private final Site site;
    private final Resilience.Scenarios outages;
    private final int start;
    private final int steps;
    private final int month;
    private final List<Var> unservedKw = new ArrayList<>();
    private final Map<String, List<EngineStep>> engines = new LinkedHashMap<>();
    private final Map<String, Linear> spareKwh = new HashMap<>();

    RideRows(ModelBuilder model, MicrogridRows microgrid, Site site, int start, int steps) {
        this.model = model;
        this.microgrid = microgrid;
        this.site = site;
        this.start = start;
        this.steps = steps;
        outages = site.resilience().scenarios().orElseThrow();
        month = site.axis().month(start);
        for (int offset = 0; offset < steps; offset++) {
            writeStep(offset);
        }
        for (Unit unit : model.units()) {
            unit.tank()
                    .ifPresent(tank -> model.monthRow(month)
                            .cappedBy(tank)
                            .holdsBelow(fuel(unit, step -> 1), Linear.of(tank.amount())));
        }
    }

    int month() {
        return month;
    }

    private int step(int offset) {
        return (start + offset) % site.axis().steps();
    }

    private Row row(int offset) {
        return model.row(month, start + offset);
    }

    private void writeStep(int offset) {
        double criticalKw = site.load().criticalKw().get(step(offset));
        Var unserved = model.stepVariable(criticalKw);
        model.discourage(unserved, UNSERVED_WEIGHT);
        unservedKw.add(unserved);
        if (offset < outages.leastSteps()) {
            forbid(offset, unserved);
        }
        Linear givenKw = Linear.of(unserved);
        Linear takenKw = Linear.of(criticalKw);
        Map<String, OnOff.Switch> switches = new LinkedHashMap<>();
        Map<String, Linear> madeKw = new HashMap<>();
        for (Unit unit : model.units()) {
            if (unit.device() instanceof Device.Source source) {
                givenKw = givenKw.plus(
                        microgrid.powerKw(unit).times(source.kwPerKw().get(step(offset))));
            } else if (unit.device() instanceof Device.Store cells) {
                Linear chargeKw = Linear.of(model.stepVariable());
                Linear dischargeKw = Linear.of(model.stepVariable());
                writeStore(offset, unit, cells, chargeKw, dischargeKw);
                givenKw = givenKw.plus(dischargeKw);
                takenKw = takenKw.plus(chargeKw);
            } else if (unit.device() instanceof Device.Engine engine) {
                madeKw.put(unit.label(), Linear.of(writeEngine(offset, unit, engine, switches)));
            }
        }
        Linear allKw = givenKw.plus(Linear.sum(madeKw.values().stream()));
        row(offset).holdsAbove(allKw, takenKw);
        switches.forEach((label, unit) -> model.add(new OnOff.Use(
                unit,
                Linear.of(criticalKw).minus(allKw).plus(madeKw.getOrDefault(label, Linear.ZERO)),
                criticalKw,
                1)));
    }

    private void forbid(int offset, Var unserved) {
        row(offset)
                .plus(unserved)
                .limitedBy(outages.limit(), site.resilience().criticalDials().apply(step(offset)), true)
                .atMost(0);
        if (steps == outages.longest()) {
            model.add(new YearProgram.Shortfall(
                    unserved,
                    step(offset),
                    Optional.of(start),
                    outages.limit(),
                    Optional.of(new Change(outages.limit().path(), offset))));
        }
    }

    private void writeStore(int offset, Unit unit, Device.Store cells, Linear chargeKw, Linear dischargeKw) {
        double hours = site.axis().hoursPerStep();
        Linear spare = Linear.of(model.stepVariable());
        Linear before = spareKwh.getOrDefault(unit.label(), unit.spareKwh(start, cells.floorInOutages()));
        row(offset).holdsBelow(chargeKw.plus(dischargeKw), microgrid.powerKw(unit));
        row(offset).holdsBelow(spare, unit.sizeKwh().times(1 - cells.floorInOutages()));
        row(offset)
                .holdsEqual(
                        spare,
                        before.plus(chargeKw.times(cells.gainedKwh(hours)))
                                .minus(dischargeKw.times(cells.spentKwh(hours))));
        spareKwh.put(unit.label(), spare);
    }

    private Var writeEngine(int offset, Unit unit, Device.Engine engine, Map<String, OnOff.Switch> switches) {
        double factor = engine.kwPerKw().get(step(offset));
        Var outputKw = model.stepVariable();
        model.discourage(outputKw, RUNNING_WEIGHT);
        Linear runningKw = microgrid.powerKw(unit);
        if (engine.curve().switches()) {
            OnOff.Switch onOff = model.newSwitch(month, start + offset, unit.power(), runningKw);
            runningKw = Linear.of(onOff.runningKw());
            // Those rows take the unit's size for what runs, which a part of it is not.
            if (site.resilience().upgrade().wholeSizes()
                    || site.resilience().upgrade().costFraction() == 0) {
                switches.put(unit.label(), onOff);
            }
            if (engine.curve().turndown() > 0) {
                row(offset)
                        .holdsAbove(
                                Linear.of(outputKw),
                                runningKw.times(factor * engine.curve().turndown()));
            }
        }
        row(offset).holdsBelow(Linear.of(outputKw), runningKw.times(factor));
        engines.computeIfAbsent(unit.label(), label -> new ArrayList<>()).add(new EngineStep(outputKw, runningKw));
        return outputKw;
    }

    /** The sum of what is unserved, each kWh at its value. */
    Linear lostValue() {
        return Linear.sum(IntStream.range(0, steps)
                .mapToObj(offset -> Linear.of(
                        site.axis().hoursPerStep() * outages.lostLoadPerKwh().get(step(offset)),
                        unservedKw.get(offset))));
    }

    /** What an engine burns, with a weight for each step of the year. */
    Linear fuel(Unit unit, IntToDoubleFunction weight) {
        FuelCurve curve = ((Device.Engine) unit.device()).curve();
        List<EngineStep> run = Objects.requireNonNull(engines.get(unit.label()));
        return Linear.sum(IntStream.range(0, steps)
                        .mapToObj(offset -> Linear.of(
                                        curve.perKwh(), run.get(offset).outputKw())
                                .plus(run.get(offset).runningKw().times(curve.perRunningKwHour()))
                                .times(site.axis().hoursPerStep() * weight.applyAsDouble(step(offset)))))
                .merged();
    }

    Islanding.Ride read(ToDoubleFunction<Var> solution) {
        Map<String, Islanding.EngineRun> runs = new LinkedHashMap<>();
        engines.forEach((label, run) -> runs.put(
                label,
                new Islanding.EngineRun(
                        Series.of(
                                steps,
                                offset -> solution.applyAsDouble(run.get(offset).outputKw())),
                        Series.of(steps, offset -> run.get(offset).runningKw().at(solution)))));
        return new Islanding.Ride(
                start, Series.of(steps, offset -> solution.applyAsDouble(unservedKw.get(offset))), runs);
    }
}
