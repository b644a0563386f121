package dev.dervish.technology.storage;

import dev.dervish.finance.Investment;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.Exports;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Optional;

/**
 * A battery as built and run.
 *
 * @param built whether the fixed part of the cost is paid
 * @param dischargeKw to the site and the grid together
 * @param storedKwh the energy held at the end of each step
 */
record BatteryOperation(
        Battery battery,
        boolean built,
        double sizeKw,
        double sizeKwh,
        double initialKwh,
        Series chargeKw,
        Series dischargeKw,
        Series storedKwh,
        Exports exports)
        implements Operation {

    record Figures(
            double sizeKw,
            double sizeKwh,
            double initialCapitalCost,
            double chargeEfficiency,
            double dischargeEfficiency,
            Series socSeriesFraction,
            Series storageToLoadSeriesKw,
            Series storageToGridSeriesKw) {}

    @Override
    public String label() {
        return battery.label();
    }

    @Override
    public double claimed(Resource resource) {
        return Operation.super.claimed(resource) + battery.claimPerKw(resource) * sizeKw;
    }

    @Override
    public double largestSize() {
        return Math.max(sizeKw, sizeKwh);
    }

    @Override
    public boolean stores() {
        return true;
    }

    @Override
    public List<Investment> investments() {
        return List.of(
                battery.perKw().times(sizeKw),
                battery.perKwh().times(sizeKwh),
                battery.constant().times(built ? 1 : 0));
    }

    @Override
    public Power power() {
        return Power.storing(
                dischargeKw.less(exports.totalKw()),
                chargeKw,
                battery.inputs().get(StorageInputs.CAN_GRID_CHARGE),
                battery.roundTripEfficiency(),
                exports);
    }

    @Override
    public Optional<Equipment> equipment() {
        return Optional.of(new Equipment(
                label(),
                battery.cells(),
                sizeKw,
                sizeKwh,
                dischargeKw,
                chargeKw,
                Series.constant(chargeKw.size(), sizeKw),
                Series.of(storedKwh.size(), step -> step == 0 ? initialKwh : storedKwh.get(step - 1))));
    }

    @Override
    public void audit(Audit audit) {
        auditSizes(audit);
        audit.exports("the battery's export", exports, battery.exportRights());
        Series soldKw = exports.totalKw();
        Inputs inputs = battery.inputs();
        double lowestKwh = inputs.get(StorageInputs.SOC_MIN_FRACTION) * sizeKwh;
        double startKwh = inputs.get(StorageInputs.OPTIMIZE_SOC_INIT)
                ? storedKwh.get(storedKwh.size() - 1)
                : inputs.get(StorageInputs.SOC_INIT_FRACTION) * sizeKwh;
        audit.equal("the starting charge", Audit.YEAR, initialKwh, startKwh);
        for (int step = 0; step < storedKwh.size(); step++) {
            double inKw = chargeKw.get(step);
            double outKw = dischargeKw.get(step);
            audit.between("charging", step, 0, inKw, sizeKw);
            audit.between("discharging", step, soldKw.get(step), outKw, sizeKw);
            if (inKw > 0 && outKw > 0) {
                audit.fail("the battery charges and discharges at once", step);
            }
            double beforeKwh = step == 0 ? startKwh : storedKwh.get(step - 1);
            double gainKwh = (inKw * battery.cells().chargeEfficiency()
                            - outKw / battery.cells().dischargeEfficiency())
                    / battery.axis().stepsPerHour();
            audit.equal("the change in stored energy", step, storedKwh.get(step) - beforeKwh, gainKwh);
            audit.between("stored energy", step, lowestKwh, storedKwh.get(step), sizeKwh);
        }
        audit.between(
                "the average charge",
                Audit.YEAR,
                inputs.get(StorageInputs.MINIMUM_AVG_SOC_FRACTION) * sizeKwh,
                storedKwh.sum() / storedKwh.size(),
                sizeKwh);
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        if (sizeKw > 0 && sizeKwh == 0) {
            messages.warn(
                    StorageInputs.MIN_KW.path(),
                    "the battery has power but stores nothing, as no capacity pays. Set min_kwh or min_duration_hours too");
        }
        double freeKwh = initialKwh - storedKwh.get(storedKwh.size() - 1);
        if (freeKwh > 0.01 * annualLoadKwh && annualLoadKwh > 0) {
            messages.warn(
                    StorageInputs.SOC_INIT_FRACTION.path(),
                    "the starting charge gives " + Words.rounded(freeKwh) + " kWh a year for nothing, "
                            + Words.percent(freeKwh / annualLoadKwh)
                            + " of the load. Set optimize_soc_init_fraction to true to remove that");
        }
    }

    private void auditSizes(Audit audit) {
        Inputs inputs = battery.inputs();
        audit.between(
                "battery power",
                Audit.YEAR,
                inputs.get(StorageInputs.MIN_KW),
                sizeKw,
                inputs.get(StorageInputs.MAX_KW));
        audit.between(
                "battery capacity",
                Audit.YEAR,
                inputs.get(StorageInputs.MIN_KWH),
                sizeKwh,
                built ? inputs.get(StorageInputs.MAX_KWH) : 0);
        double leastHours = inputs.get(StorageInputs.MIN_DURATION_HOURS);
        double mostHours = inputs.get(StorageInputs.MAX_DURATION_HOURS);
        audit.between(
                "battery power for its duration",
                Audit.YEAR,
                sizeKwh > 0 ? sizeKwh / mostHours : 0,
                sizeKw,
                leastHours > 0 ? sizeKwh / leastHours : Double.POSITIVE_INFINITY);
    }

    @Override
    public Record outputs(Routing routing) {
        // As in REopt, a battery that is not built has empty series.
        return new Figures(
                sizeKw,
                sizeKwh,
                investments().stream().mapToDouble(Investment::capitalCost).sum(),
                battery.cells().chargeEfficiency(),
                battery.cells().dischargeEfficiency(),
                sizeKwh > 0 ? storedKwh.map(kwh -> Math.min(1, kwh / sizeKwh)) : Series.EMPTY,
                sizeKwh > 0 ? dischargeKw.less(exports.totalKw()) : Series.EMPTY,
                sizeKwh > 0 ? exports.totalKw() : Series.EMPTY);
    }
}
