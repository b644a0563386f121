package dev.dervish.technology.spinning;

import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.result.Outputs;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Rule;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.thermal.Plant;

/** The reserve that a site must hold each way, and what a plan holds. */
record Reserves(Need up, Need down) implements Rule {
    record Need(Series kw, Limit limit) {}

    record Figures(Series upAvailableSeriesKw, Series downAvailableSeriesKw) {}

    @Override
    public void formulate(SiteModel model) {
        ReserveRows rows = new ReserveRows(model);
        for (int step = 0; step < model.axis().steps(); step++) {
            rows.up(step, up.kw.get(step), up.limit);
            rows.down(step, down.kw.get(step), down.limit);
        }
    }

    @Override
    public void audit(Plant plant, Audit audit) {
        Figures held = held(plant);
        for (int step = 0; step < plant.axis().steps(); step++) {
            audit.atLeast("the upward reserve", step, up.kw.get(step), held.upAvailableSeriesKw.get(step));
            audit.atLeast("the downward reserve", step, down.kw.get(step), held.downAvailableSeriesKw.get(step));
        }
    }

    @Override
    public void report(Plant plant, Outputs outputs, Messages messages) {
        outputs.add(SpinningReserve.SECTION.name(), held(plant));
        plant.equipment().stream()
                .filter(one -> one.device() instanceof Device.Engine engine
                        && !engine.curve().switches()
                        && one.runningKw().max() > 0)
                .forEach(one -> messages.warn(
                        one.label() + ".min_turn_down_fraction",
                        "with no turndown and no loss at part load, it spins for reserve on no fuel. Give either"));
    }

    private static Figures held(Plant plant) {
        double hours = plant.axis().hoursPerStep();
        return new Figures(
                plant.total((one, step) -> {
                    if (one.device() instanceof Device.Store cells) {
                        double spareKwh = Math.max(0, one.storedKwh().get(step) - cells.floor() * one.sizeKwh());
                        return Math.min(one.sizeKw(), spareKwh / cells.spentKwh(hours)) - netKw(one, step);
                    }
                    return one.device() instanceof Device.Engine
                            ? one.runningKw().get(step) - netKw(one, step)
                            : 0;
                }),
                plant.total((one, step) -> {
                    if (one.device() instanceof Device.Store cells) {
                        double roomKwh = one.sizeKwh() - one.storedKwh().get(step);
                        return Math.min(one.sizeKw(), roomKwh / cells.gainedKwh(hours)) + netKw(one, step);
                    }
                    return one.device() instanceof Device.Engine ? netKw(one, step) : 0;
                }));
    }

    private static double netKw(Equipment one, int step) {
        return one.outputKw().get(step) - one.chargeKw().get(step);
    }
}
