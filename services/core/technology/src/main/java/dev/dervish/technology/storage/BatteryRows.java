package dev.dervish.technology.storage;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final Capacity rating;
    private final double wearPerKw;
    private final double keptShare;
    private final Map<Integer, Var> chargeKw = new HashMap<>();
    private final Map<Integer, Var> dischargeKw = new HashMap<>();
    private final Map<Integer, Var> usableKwh = new HashMap<>();
    private final Map<Integer, Var> correctedKvar = new HashMap<>();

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
        rating = new Capacity(powerKw, 0, powerLimits);
        wearPerKw = battery.wear(model.axis().hoursPerStep()).presentCost(economics);
        keptShare = battery.keptShare();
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
        battery.horizon().inOrder().forEach(step -> writeStep(step, barredFromGrid));
        new ChargeRows(battery, model, capacityKwh, usableKwh).write(initialKwh, dischargeKw);
        model.add(new Unit(
                battery.label(),
                battery.cells(),
                rating,
                Optional.of(new Capacity(capacityKwh, 0, energyLimits)),
                List.of(
                        part(powerKw, battery.perKw()),
                        part(capacityKwh, battery.perKwh()),
                        part(built, battery.constant())),
                Optional.empty(),
                step -> new Unit.State(
                        at(dischargeKw, step), at(chargeKw, step), Linear.of(powerKw), storedBeforeKwh(step))));
    }

    private static Linear at(Map<Integer, Var> byStep, int step) {
        return Linear.of(Objects.requireNonNull(byStep.get(step)));
    }

    private Unit.Part part(Var amount, Investment one) {
        return new Unit.Part(
                Linear.of(amount), one.presentCapitalCost(battery.economics().ofOwner()));
    }

    private Linear storedBeforeKwh(int step) {
        if (step > 0) {
            return at(usableKwh, step - 1).plus(Linear.of(minFraction, capacityKwh));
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
        Var charge = model.stepVariable(battery.mostKw(StorageInputs.MOST_CHARGE_KW));
        // A battery that is not charging has no outlet but the site, which keeps the relaxation from burning power.
        Var toSite =
                model.stepVariable(Math.min(model.usefulKw(step), battery.mostKw(StorageInputs.MOST_DISCHARGE_KW)));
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
        if (wearPerKw > 0) {
            model.addCost(Linear.of(wearPerKw, discharge));
        }
        Optional<Var> kvar =
                battery.inverter().write(model, step, Linear.of(charge).plus(Linear.of(discharge)), rating);
        if (kvar.isEmpty()) {
            model.stepRow(step).plus(charge).plus(discharge).minus(powerKw).atMost(0);
        }
        // What is left and what was drawn must both have fitted: tighter than a bound on the first alone.
        model.stepRow(step)
                .plus(usable)
                .plus(spentPerKw, discharge)
                .plus(minFraction - 1, capacityKwh)
                .atMost(0);
        Row balance =
                model.stepRow(step).plus(usable).plus(-gainedPerKw, charge).plus(spentPerKw, discharge);
        kvar.ifPresent(given -> {
            balance.plus(battery.inverter().lossKwPerKvar() * model.axis().hoursPerStep(), given);
            correctedKvar.put(step, given);
        });
        if (step == battery.horizon().first()) {
            balance.plus(-keptShare, initialKwh).plus(minFraction, capacityKwh);
        } else {
            balance.plus(-keptShare, usableBefore(step));
            if (keptShare < 1) {
                balance.plus((1 - keptShare) * minFraction, capacityKwh);
            }
        }
        balance.exactly(0);
        chargeKw.put(step, charge);
        dischargeKw.put(step, discharge);
        usableKwh.put(step, usable);
    }

    /** January's rows may not reach into December, so a horizon that wraps round carries its charge through a decision of the year. */
    private Var usableBefore(int step) {
        Var before = Objects.requireNonNull(
                usableKwh.get(Math.floorMod(step - 1, model.axis().steps())));
        if (step > 0) {
            return before;
        }
        Var carried = model.yearVariable(0);
        model.yearRow().plus(carried).minus(before).exactly(0);
        return carried;
    }

    private Var withExports(int step, Var toSite) {
        List<Var> soldKw = outlet.open(step);
        if (soldKw.isEmpty()) {
            return toSite;
        }
        Var total = model.stepVariable(Math.min(
                rating.least() == rating.most() ? rating.most() : Double.POSITIVE_INFINITY,
                battery.mostKw(StorageInputs.MOST_DISCHARGE_KW)));
        Row sum = model.stepRow(step).plus(toSite).minus(total);
        soldKw.forEach(sum::plus);
        sum.exactly(0);
        return total;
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
                series(correctedKvar, solution),
                series(usableKwh, solution).map(usable -> usable + minFraction * sizeKwh),
                outlet.read(solution));
    }

    private Series series(Map<Integer, Var> variables, ToDoubleFunction<Var> solution) {
        return Outlet.series(model.axis().steps(), variables, solution);
    }
}
