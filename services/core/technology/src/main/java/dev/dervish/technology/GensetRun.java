package dev.dervish.technology;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.Exports;

/**
 * An engine as built and run.
 *
 * @param runningKw its size at the steps at which it is on
 * @param usedKw the output that stays on site
 */
public record GensetRun(
        Genset genset, double sizeKw, Series outputKw, Series runningKw, Series usedKw, Exports exports) {
    /** Where its output goes, under REopt's names. */
    public record Uses(
            Series electricToLoadSeriesKw,
            Series electricToStorageSeriesKw,
            Series electricToGridSeriesKw,
            Series electricCurtailedSeriesKw) {}

    public TimeAxis axis() {
        return genset.setting().axis();
    }

    public Uses uses(Routing routing) {
        Series toStorageKw = routing.toStorageKw(usedKw);
        return new Uses(
                usedKw.less(toStorageKw),
                toStorageKw,
                exports.totalKw(),
                outputKw.less(usedKw.plus(exports.totalKw())));
    }

    public Series fuelPerHour() {
        return Series.of(
                outputKw.size(), step -> genset.curveAt(step).perHour(outputKw.get(step), runningKw.get(step)));
    }

    public double fuelUsed() {
        return axis().energyKwh(fuelPerHour());
    }

    /** The upkeep and the incentive that go by its output. */
    public Investment running() {
        double madeKwh = axis().energyKwh(outputKw);
        return genset.costs()
                .of(
                        genset.label(),
                        madeKwh,
                        axis().energyKwh(runningKw),
                        genset.costs().incentive().yearOne(sizeKw, madeKwh));
    }

    /** It is named {@code what} in the findings. */
    public void audit(Audit audit, String what) {
        audit.exports(what + "'s export", exports, genset.exportRights());
        Series placedKw = usedKw.plus(exports.totalKw());
        String running = what + "'s running capacity";
        String output = what + "'s output";
        for (int step = 0; step < outputKw.size(); step++) {
            double onKw = runningKw.get(step) > sizeKw / 2 ? sizeKw : 0;
            double mostKw = onKw * genset.kwPerKw().get(step);
            audit.equal(running, step, runningKw.get(step), onKw);
            audit.between(output, step, mostKw * genset.curveAt(step).turndown(), outputKw.get(step), mostKw);
            audit.between(
                    output,
                    step,
                    placedKw.get(step),
                    outputKw.get(step),
                    genset.mustUse().isPresent() ? placedKw.get(step) : mostKw);
        }
    }
}
