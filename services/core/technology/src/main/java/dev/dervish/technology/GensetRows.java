package dev.dervish.technology;

import dev.dervish.finance.Incentives;
import dev.dervish.outage.FuelCurve;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** An engine's part of the program. */
public final class GensetRows {
    /** Where running is free, it is still not done for nothing. */
    private static final double RUNNING_WEIGHT = 2e-4;

    private final Genset genset;
    private final SiteModel model;
    private final Capacity size;
    private final Outlet outlet;
    private final double fuelWorth;
    private final double costPerKwh;
    private final double costPerRunningKwHour;
    private final Map<Integer, Var> switches = new HashMap<>();
    private final Map<Integer, Var> usedKw = new HashMap<>();
    private final Map<Integer, Linear> outputKw = new HashMap<>();
    private final Map<Integer, Linear> runningKw = new HashMap<>();

    public GensetRows(Genset genset, SiteModel model, Capacity size, Unit.Part price) {
        this.genset = genset;
        this.model = model;
        this.size = size;
        outlet = new Outlet(model, genset.exportRights());
        fuelWorth = genset.fuel().worth(genset.setting().economics());
        costPerKwh = presentCost(1, 0, 0);
        costPerRunningKwHour = presentCost(0, 1, 0);
        model.claim(Resource.CONNECTED_KW, size.total());
        if (genset.exportRights().contains(ExportKind.NET_METERING)) {
            model.claim(Resource.NET_METERED_KW, size.total());
        }
        for (int step = 0; step < model.axis().steps(); step++) {
            if (genset.kwPerKw().get(step) > 0) {
                writeStep(step);
            }
        }
        writeIncentive();
        genset.tank()
                .ifPresent(tank -> model.yearRow()
                        .cappedBy(tank)
                        .holdsBelow(model.overYear(this::fuelPerHour), Linear.of(tank.amount())));
        model.add(new Unit(
                genset.label(),
                genset.device(),
                size,
                Optional.empty(),
                List.of(price),
                genset.tank(),
                step -> Unit.State.generating(
                        outputKw(step), runningKw(step).times(genset.kwPerKw().get(step)))));
    }

    public Linear outputKw(int step) {
        return outputKw.getOrDefault(step, Linear.ZERO);
    }

    /** Its whole size while it is on. */
    public Linear runningKw(int step) {
        return runningKw.getOrDefault(step, Linear.ZERO);
    }

    /** The variable for that, at a step at which it may be off. */
    public Optional<Var> onOff(int step) {
        return Optional.ofNullable(switches.get(step));
    }

    /** At a step at which it can run. */
    public Var usedKw(int step) {
        return Objects.requireNonNull(usedKw.get(step));
    }

    private Linear fuelPerHour(int step) {
        FuelCurve curve = genset.curveAt(step);
        return outputKw(step).times(curve.perKwh()).plus(runningKw(step).times(curve.perRunningKwHour()));
    }

    private double presentCost(double madeKwh, double runningKwHours, double yearOneIncentive) {
        return genset.costs()
                .of(genset.label(), madeKwh, runningKwHours, yearOneIncentive)
                .presentCost(genset.setting().economics());
    }

    private void writeStep(int step) {
        double factor = genset.kwPerKw().get(step);
        FuelCurve curve = genset.curveAt(step);
        Var used = model.stepVariable();
        Linear soldKw = Linear.sum(outlet.open(step).stream().map(Linear::of));
        Linear output = soldKw.plus(Linear.of(used));
        model.generate(step, used);
        model.countFuelled(step, used, soldKw, genset.fuel().renewableShare());
        model.boundOutput(step, output, Linear.ZERO, size.total().times(factor));
        if (genset.mustUse().isEmpty()) {
            output = output.plus(Linear.of(model.stepVariable()));
        }
        if (genset.isSwitched(step)) {
            switches.put(step, model.switched(step, size, used, factor));
        }
        Linear running = onOff(step).map(Linear::of).orElse(size.total());
        model.stepRow(step).holdsBelow(output, running.times(factor));
        if (curve.turndown() > 0) {
            model.stepRow(step)
                    .flooredBy(genset.turndown())
                    .holdsAbove(output, running.times(factor * curve.turndown()));
        }
        output.terms().forEach(term -> model.discourage(term.variable(), RUNNING_WEIGHT));
        usedKw.put(step, used);
        outputKw.put(step, output);
        runningKw.put(step, running);
        genset.fuel().burn(model, step, fuelPerHour(step), fuelWorth);
        model.addCost(output.times(costPerKwh)
                .plus(running.times(costPerRunningKwHour))
                .times(model.axis().hoursPerStep()));
    }

    /** It is paid on all the output, and what lies beyond its cap is taken back. */
    private void writeIncentive() {
        Incentives.Production incentive = genset.costs().incentive();
        double worthPerKwh = -presentCost(0, 0, incentive.perKwh());
        if (worthPerKwh == 0 || size.least() > incentive.maxKw()) {
            return;
        }
        TimeAxis axis = model.axis();
        outputKw.values().forEach(output -> model.addCost(output.times(-worthPerKwh * axis.hoursPerStep())));
        double mostKw = Math.min(size.most(), incentive.maxKw());
        Linear paidKw = Linear.of(Math.min(mostKw, incentive.yearlyCap() / (incentive.perKwh() * axis.hours())));
        if (size.most() > incentive.maxKw() && incentive.maxKw() < Section.NO_LIMIT) {
            Var eligible = model.yearVariable(0);
            double newKw = incentive.maxKw() - size.existing();
            model.choose(List.of(
                    List.of(Range.fixed(eligible, 1), new Range(size.bought(), 0, newKw)),
                    List.of(
                            Range.fixed(eligible, 0),
                            new Range(size.bought(), newKw * (1 + 1e-6), Double.POSITIVE_INFINITY))));
            paidKw = Linear.of(paidKw.constant(), eligible);
        } else if (paidKw.constant() >= mostKw) {
            return;
        }
        model.chargeExcess(
                model.overYear(this::outputKw).times(1.0 / axis.hours()).minus(paidKw), worthPerKwh * axis.hours());
    }

    public GensetRun read(ToDoubleFunction<Var> solution) {
        int steps = model.axis().steps();
        return new GensetRun(
                genset,
                size.total().at(solution),
                Series.of(steps, step -> outputKw(step).at(solution)),
                Series.of(steps, step -> runningKw(step).at(solution)),
                Outlet.series(steps, usedKw, solution),
                outlet.read(solution));
    }
}
