package dev.dervish.technology.storage;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.technology.Operation;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The battery's part of the program. Stored energy is counted above the minimum charge, which saves a row a step. */
final class BatteryRows {
    /** Enough to stop idle cycling on free energy, and far too little to turn down a trade that pays. */
    private static final double CYCLING_WEIGHT = 1e-4;

    private static final double FULLNESS_WEIGHT = -2e-6;

    private final Battery battery;
    private final Inputs inputs;
    private final SiteModel model;
    private final double minFraction;
    private final Var powerKw;
    private final Var capacityKwh;
    private final Var built;
    private final Var initialKwh;
    private final Outlet outlet;
    private final List<Var> chargeKw = new ArrayList<>();
    private final List<Var> dischargeKw = new ArrayList<>();
    private final List<Var> usableKwh = new ArrayList<>();

    BatteryRows(Battery battery, SiteModel model) {
        this.battery = battery;
        this.model = model;
        inputs = battery.inputs();
        minFraction = inputs.get(StorageInputs.SOC_MIN_FRACTION);
        Economics economics = battery.economics();
        SizeLimits powerLimits = SizeLimits.of("kW", inputs, StorageInputs.MIN_KW, StorageInputs.MAX_KW, 1);
        SizeLimits energyLimits = SizeLimits.of("kWh", inputs, StorageInputs.MIN_KWH, StorageInputs.MAX_KWH, 1);
        powerKw = model.size(powerLimits, battery.perKw().presentCost(economics));
        capacityKwh = model.size(energyLimits, battery.perKwh().presentCost(economics));
        built = model.yearVariable(battery.constant().presentCost(economics));
        initialKwh = model.yearVariable(0);
        outlet = new Outlet(model, battery.exportRights());
        model.claim(
                Resource.CAPITAL,
                Linear.of(battery.perKw().capitalCost(), powerKw)
                        .plus(Linear.of(battery.perKwh().capitalCost(), capacityKwh))
                        .plus(Linear.of(battery.constant().capitalCost(), built)));
        for (Resource resource : Resource.values()) {
            model.claim(resource, Linear.of(battery.claimPerKw(resource), powerKw));
        }
        List<Range> with = List.of(Range.fixed(built, 1));
        List<Range> without = List.of(Range.fixed(built, 0), Range.fixed(capacityKwh, 0), Range.fixed(powerKw, 0));
        boolean fixedPart =
                battery.constant().capitalCost() > 0 || battery.constant().replacementCost() > 0;
        model.choose(fixedPart ? List.of(without, with) : List.of(with));
        writeDuration();
        Optional<Limit> barredFromGrid = inputs.get(StorageInputs.CAN_GRID_CHARGE)
                ? Optional.empty()
                : Optional.of(limit(StorageInputs.CAN_GRID_CHARGE));
        for (int step = 0; step < model.axis().steps(); step++) {
            writeStep(step, barredFromGrid);
        }
        writeStart();
        writeAverageCharge();
        model.add(new Unit(
                battery.label(),
                battery.cells(),
                new Capacity(powerKw, 0, powerLimits),
                Optional.of(new Capacity(capacityKwh, 0, energyLimits)),
                List.of(
                        part(powerKw, battery.perKw()),
                        part(capacityKwh, battery.perKwh()),
                        part(built, battery.constant())),
                Optional.empty(),
                step -> new Unit.State(
                        Linear.of(dischargeKw.get(step)),
                        Linear.of(chargeKw.get(step)),
                        Linear.of(powerKw),
                        storedBeforeKwh(step))));
    }

    private Unit.Part part(Var amount, Investment one) {
        return new Unit.Part(
                Linear.of(amount), one.presentCapitalCost(battery.economics().ofOwner()));
    }

    private Linear storedBeforeKwh(int step) {
        if (step > 0) {
            return Linear.of(usableKwh.get(step - 1)).plus(Linear.of(minFraction, capacityKwh));
        }
        return inputs.get(StorageInputs.OPTIMIZE_SOC_INIT)
                ? Linear.of(initialKwh)
                : Linear.of(inputs.get(StorageInputs.SOC_INIT_FRACTION), capacityKwh);
    }

    private Limit limit(Field<?> field) {
        return Limit.of(field, inputs);
    }

    private void writeDuration() {
        double leastHours = inputs.get(StorageInputs.MIN_DURATION_HOURS);
        double mostHours = inputs.get(StorageInputs.MAX_DURATION_HOURS);
        if (leastHours > 0) {
            model.yearRow()
                    .plus(capacityKwh)
                    .plus(-leastHours, powerKw)
                    .flooredBy(limit(StorageInputs.MIN_DURATION_HOURS))
                    .atLeast(0);
        }
        if (mostHours < Section.NO_LIMIT) {
            model.yearRow()
                    .plus(capacityKwh)
                    .plus(-mostHours, powerKw)
                    .cappedBy(limit(StorageInputs.MAX_DURATION_HOURS))
                    .atMost(0);
        }
    }

    private void writeStep(int step, Optional<Limit> barredFromGrid) {
        double gainedPerKw = battery.cells().gainedKwh(model.axis().hoursPerStep());
        double spentPerKw = battery.cells().spentKwh(model.axis().hoursPerStep());
        Var charge = model.stepVariable();
        // A battery that is not charging has no outlet but the site, which keeps the relaxation from burning power.
        Var toSite = model.stepVariable(model.usefulKw(step));
        Var discharge = withExports(step, toSite);
        Var usable = model.stepVariable();
        model.charge(step, charge, powerKw, battery.roundTripEfficiency(), barredFromGrid);
        model.discharge(step, toSite);
        model.boundOutput(step, Linear.of(discharge), Linear.ZERO, Linear.of(powerKw));
        model.exclusive(charge, discharge, spentPerKw / gainedPerKw);
        model.discourage(discharge, CYCLING_WEIGHT);
        if (battery.keepFull()) {
            model.discourage(usable, FULLNESS_WEIGHT);
        }
        model.stepRow(step).plus(charge).plus(discharge).minus(powerKw).atMost(0);
        // What is left and what was drawn must both have fitted: tighter than a bound on the first alone.
        model.stepRow(step)
                .plus(usable)
                .plus(spentPerKw, discharge)
                .plus(minFraction - 1, capacityKwh)
                .atMost(0);
        Row balance =
                model.stepRow(step).plus(usable).plus(-gainedPerKw, charge).plus(spentPerKw, discharge);
        if (step == 0) {
            balance.minus(initialKwh).plus(minFraction, capacityKwh);
        } else {
            balance.minus(usableKwh.get(step - 1));
        }
        balance.exactly(0);
        chargeKw.add(charge);
        dischargeKw.add(discharge);
        usableKwh.add(usable);
    }

    private Var withExports(int step, Var toSite) {
        List<Var> soldKw = outlet.open(step);
        if (soldKw.isEmpty()) {
            return toSite;
        }
        Var total = model.stepVariable();
        Row sum = model.stepRow(step).plus(toSite).minus(total);
        soldKw.forEach(sum::plus);
        sum.exactly(0);
        return total;
    }

    private void writeStart() {
        Row start = model.yearRow().plus(initialKwh);
        if (inputs.get(StorageInputs.OPTIMIZE_SOC_INIT)) {
            start.minus(usableKwh.get(usableKwh.size() - 1)).plus(-minFraction, capacityKwh);
        } else {
            start.plus(-inputs.get(StorageInputs.SOC_INIT_FRACTION), capacityKwh)
                    .cappedBy(limit(StorageInputs.SOC_INIT_FRACTION));
        }
        start.exactly(0);
    }

    private void writeAverageCharge() {
        double aboveMinimum = inputs.get(StorageInputs.MINIMUM_AVG_SOC_FRACTION) - minFraction;
        if (aboveMinimum <= 0) {
            return;
        }
        TimeAxis axis = model.axis();
        Row year = model.yearRow().plus(-aboveMinimum, capacityKwh);
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            double steps = axis.endStep(month) - axis.firstStep(month);
            Var meanKwh = model.yearVariable(0);
            Row mean = model.monthRow(month).minus(meanKwh);
            usableKwh
                    .subList(axis.firstStep(month), axis.endStep(month))
                    .forEach(usable -> mean.plus(1 / steps, usable));
            mean.atLeast(0);
            year.plus(steps / axis.steps(), meanKwh);
        }
        year.flooredBy(limit(StorageInputs.MINIMUM_AVG_SOC_FRACTION)).atLeast(0);
    }

    Operation read(ToDoubleFunction<Var> solution) {
        double sizeKwh = solution.applyAsDouble(capacityKwh);
        return new BatteryOperation(
                battery,
                solution.applyAsDouble(built) > 0.5,
                solution.applyAsDouble(powerKw),
                sizeKwh,
                solution.applyAsDouble(initialKwh),
                series(chargeKw, solution),
                series(dischargeKw, solution),
                series(usableKwh, solution).map(usable -> usable + minFraction * sizeKwh),
                outlet.read(solution));
    }

    private static Series series(List<Var> variables, ToDoubleFunction<Var> solution) {
        return Series.of(variables.size(), step -> solution.applyAsDouble(variables.get(step)));
    }
}
