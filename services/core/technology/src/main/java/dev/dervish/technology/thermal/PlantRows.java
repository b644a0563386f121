package dev.dervish.technology.thermal;

import dev.dervish.finance.Economics;
import dev.dervish.study.Series;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Purchase;
import dev.dervish.technology.ThermalFlows;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A plant's part of the program. */
final class PlantRows {
    /** Where its input is free, it still makes no more than is needed. */
    private static final double MAKING_WEIGHT = 2e-5;

    private final Plant plant;
    private final SiteModel model;
    private final Taps taps;
    private final Optional<Capacity> size;
    private final SizeLimits.Bound cap;

    PlantRows(Plant plant, SiteModel model) {
        this.plant = plant;
        this.model = model;
        taps = new Taps(model, plant.label());
        Plant.Sizing sizing = plant.sizing();
        SizeLimits limits = sizing.limits();
        Economics economics = plant.setting().economics();
        cap = limits.caps().get(0);
        size = sizing.priced()
                ? Optional.of(new Capacity(
                        Purchase.size(
                                model,
                                limits,
                                sizing.smallestKw(),
                                List.of(0.0, Purchase.mostKw(limits)),
                                sizing.purchase(),
                                economics),
                        0,
                        limits))
                : Optional.empty();
        Linear sizeKw = size.map(Capacity::total).orElse(Linear.of(cap.amount()));
        List<Linear> usedKw = new ArrayList<>(Collections.nCopies(model.axis().steps(), Linear.ZERO));
        for (Plant.Mode mode : plant.modes()) {
            double fuelWorth = mode.fuel().map(fuel -> fuel.worth(economics)).orElse(0.0);
            double upkeepPerKw =
                    plant.running(mode, model.axis().hoursPerStep()).presentCost(economics);
            model.mayConsume(
                    sizeKw.times(mode.kwPerKw().times(mode.electricPerKw()).max()));
            for (int step = 0; step < usedKw.size(); step++) {
                Linear madeKw = writeStep(step, mode, fuelWorth);
                model.addCost(madeKw.times(upkeepPerKw));
                usedKw.set(
                        step,
                        usedKw.get(step).plus(madeKw.times(1 / mode.kwPerKw().get(step))));
            }
        }
        Series neededKw = plant.neededKw(model.plumbing());
        for (int step = 0; step < usedKw.size(); step++) {
            if (!usedKw.get(step).terms().isEmpty()) {
                (size.isPresent() ? model.stepRow(step) : model.stepRow(step).cappedBy(cap))
                        .holdsBelow(usedKw.get(step), sizeKw);
            }
            if (plant.forced() && neededKw.get(step) > 0) {
                model.requireLesser(step, usedKw.get(step), size.orElseThrow(), neededKw.get(step));
            }
        }
    }

    private Linear writeStep(int step, Plant.Mode mode, double fuelWorth) {
        Linear madeKw = Taps.total(taps.open(step, loop -> loop.cools() == mode.cools()));
        if (madeKw.terms().isEmpty()) {
            return madeKw;
        }
        madeKw.terms().forEach(term -> model.discourage(term.variable(), MAKING_WEIGHT));
        if (mode.electricPerKw().get(step) > 0) {
            model.consume(step, madeKw.times(mode.electricPerKw().get(step)));
        }
        plant.role()
                .takes()
                .ifPresent(use -> model.take(step, model.plumbing().loopOf(use), madeKw.times(mode.heatPerKw())));
        mode.fuel().ifPresent(fuel -> fuel.burn(model, step, madeKw.times(mode.mmbtuPerKwh()), fuelWorth));
        return madeKw;
    }

    Operation read(ToDoubleFunction<Var> solution) {
        ThermalFlows given = taps.read(solution, Map.of());
        Map<Loop, Series> takenKw = plant.role()
                .takes()
                .map(use -> Map.of(
                        model.plumbing().loopOf(use),
                        given.coolingKw().times(plant.modes().get(0).heatPerKw())))
                .orElse(Map.of());
        return new PlantRun(
                plant,
                size.map(bought -> bought.total().at(solution))
                        .orElseGet(() -> given.givenKw(loop -> true).max()),
                new ThermalFlows(given.plumbing(), given.steps(), given.givenKw(), takenKw));
    }
}
