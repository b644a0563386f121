package dev.dervish.planning.site;

import dev.dervish.outage.Device;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Rule;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.thermal.Plant;

/**
 * Off the grid, spare capacity for a share of the load and of what sun and wind give it, counted as REopt counts it. Which
 * source serves the load cancels out, so each step needs one row: what is firm covers the load and its reserve.
 */
public record OperatingReserve(SizeLimits.Bound loadShare) implements Rule {
    /** Under REopt's names. */
    public record Figures(Series offgridAnnualOperResRequiredSeriesKwh, Series offgridAnnualOperResProvidedSeriesKwh) {}

    private static double backedShare(Device device) {
        return device instanceof Device.Source source ? source.reserveFraction() : 0;
    }

    @Override
    public void formulate(SiteModel model) {
        if (loadShare.amount() == 0 && model.units().stream().allMatch(unit -> backedShare(unit.device()) == 0)) {
            return;
        }
        for (int step = 0; step < model.axis().steps(); step++) {
            Linear firmKw = Linear.ZERO;
            for (Unit unit : model.units()) {
                firmKw = firmKw.plus(firmKw(model, unit, step));
            }
            model.stepRow(step)
                    .flooredBy(loadShare.limit())
                    .holdsAbove(firmKw, model.servedKw(step).times(1 + loadShare.amount()));
        }
    }

    private static Linear firmKw(SiteModel model, Unit unit, int step) {
        Unit.State now = unit.at(step);
        if (!(unit.device() instanceof Device.Store cells)) {
            return now.runningKw().times(1 - backedShare(unit.device()));
        }
        Linear reserveKw = Linear.of(model.stepVariable());
        Linear drawnKw = reserveKw.plus(now.outputKw().times(cells.spentKwh(1)));
        model.stepRow(step).holdsBelow(drawnKw, unit.power().total());
        model.stepRow(step)
                .holdsBelow(
                        drawnKw,
                        unit.spareKwh(step, cells.floor()).times(model.axis().stepsPerHour()));
        return reserveKw.plus(now.outputKw());
    }

    /** What is firm, less the load that is met and its reserve. */
    private Series marginKw(Plant plant) {
        return plant.total((one, step) -> {
                    if (!(one.device() instanceof Device.Store cells)) {
                        return one.runningKw().get(step) * (1 - backedShare(one.device()));
                    }
                    double spareKwh = Math.max(0, one.storedKwh().get(step) - cells.floor() * one.sizeKwh());
                    double givenKw = one.outputKw().get(step);
                    return givenKw
                            + Math.max(
                                    0,
                                    Math.min(
                                                    one.sizeKw(),
                                                    spareKwh * plant.axis().stepsPerHour())
                                            - cells.spentKwh(givenKw));
                })
                .minus(plant.servedKw().times(1 + loadShare.amount()));
    }

    @Override
    public void audit(Plant plant, Audit audit) {
        Series marginKw = marginKw(plant);
        for (int step = 0; step < marginKw.size(); step++) {
            audit.atLeast("the operating reserve beyond what is required", step, 0, marginKw.get(step));
        }
    }

    @Override
    public void report(Plant plant, Outputs outputs, Messages messages) {
        Series madeKw = plant.total((one, step) ->
                one.device() instanceof Device.Store ? 0 : one.outputKw().get(step));
        Series toLoadKw = plant.servedKw()
                .less(plant.total((one, step) -> one.outputKw().get(step)).minus(madeKw));
        Series requiredKw = plant.total((one, step) ->
                        backedShare(one.device()) * one.outputKw().get(step))
                .times(toLoadKw.combine(madeKw, (toLoad, made) -> made > 0 ? Math.min(1, toLoad / made) : 0))
                .plus(plant.servedKw().times(loadShare.amount()));
        outputs.add(LoadInputs.SECTION.name(), new Figures(requiredKw, requiredKw.plus(marginKw(plant))));
    }
}
