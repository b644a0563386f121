package dev.dervish.technology;

import dev.dervish.finance.FuelBill;
import dev.dervish.finance.Investment;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Exports;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.model.Resource;

/**
 * An engine as built and run.
 *
 * @param runningKw its size at the steps at which it is on
 * @param usedKw the output that stays on site
 */
public record GensetRun(
        Genset genset, double sizeKw, Series outputKw, Series runningKw, Series usedKw, Exports exports) {
    private TimeAxis axis() {
        return genset.setting().axis();
    }

    public Power power() {
        return Power.generating(usedKw, exports);
    }

    public Series curtailedKw() {
        return outputKw.less(usedKw.plus(exports.totalKw()));
    }

    public Series fuelPerHour() {
        return Series.of(
                outputKw.size(), step -> genset.curveAt(step).perHour(outputKw.get(step), runningKw.get(step)));
    }

    public double fuelUsed() {
        return axis().energyKwh(fuelPerHour());
    }

    public FuelBill fuelBill() {
        return genset.fuel().bill(genset.label(), fuelPerHour(), axis());
    }

    public double emittedLb(Pollutant pollutant) {
        return genset.fuel().emittedLb(pollutant, fuelPerHour(), axis());
    }

    public double renewableKwh() {
        return genset.fuel().renewableShare() * axis().energyKwh(usedKw.plus(exports.totalKw()));
    }

    /** The upkeep and the incentive that go by its output. */
    public Investment running() {
        double madeKwh = axis().energyKwh(outputKw);
        return genset.costs()
                .of(genset.label(), madeKwh, genset.costs().incentive().yearOne(sizeKw, madeKwh));
    }

    /** Of the grid's limits. */
    public double claimed(Resource resource) {
        boolean counts = resource == Resource.CONNECTED_KW
                || (resource == Resource.NET_METERED_KW && genset.exportRights().contains(ExportKind.NET_METERING));
        return counts ? sizeKw : 0;
    }

    public Equipment equipment() {
        return Equipment.generating(
                genset.label(), genset.inOutages(), sizeKw, outputKw, runningKw.times(genset.kwPerKw()));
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
