package dev.dervish.technology.storage;

import dev.dervish.finance.Investment;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Inline;
import dev.dervish.study.site.Exports;
import dev.dervish.study.site.Horizon;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Controls;
import dev.dervish.technology.Cycling;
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
        Series kvar,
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
            Series storageToGridSeriesKw,
            Series storageChargeSeriesKw,
            Series reactivePowerSeriesKvar,
            @Inline Cycling cycling) {}

    private double dischargedKwh() {
        return battery.axis().energyKwh(dischargeKw);
    }

    private double storedBeforeKwh(int step) {
        return step == battery.horizon().first()
                ? initialKwh
                : storedKwh.get(Math.floorMod(step - 1, storedKwh.size()));
    }

    private double mostDischargeKwh() {
        return battery.throughputCaps().values().stream()
                .mapToDouble(cap -> cap.kwh() + cap.perKwh() * sizeKwh)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<Series> correctedKvar() {
        return Optional.of(kvar);
    }

    @Override
    public Optional<Controls> controls() {
        return Optional.of(new Controls(
                Math.min(sizeKw, battery.mostKw(StorageInputs.MOST_CHARGE_KW)),
                Math.min(sizeKw, battery.mostKw(StorageInputs.MOST_DISCHARGE_KW)),
                battery.keptShare(),
                battery.inputs().get(StorageInputs.CAN_GRID_CHARGE),
                battery.wear(1).yearOneOmCost(),
                mostDischargeKwh(),
                battery.inverter().mostKvarPerKw(),
                battery.inverter().lossKwPerKvar(),
                storedKwh.get(battery.horizon().last())));
    }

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
                battery.constant().times(built ? 1 : 0),
                battery.wear(dischargedKwh()));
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
                Series.of(storedKwh.size(), this::storedBeforeKwh)));
    }

    @Override
    public void audit(Audit audit) {
        auditSizes(audit);
        audit.exports("the battery's export", exports, battery.exportRights());
        Series soldKw = exports.totalKw();
        Inputs inputs = battery.inputs();
        double lowestKwh = inputs.get(StorageInputs.SOC_MIN_FRACTION) * sizeKwh;
        double startKwh = inputs.get(StorageInputs.OPTIMIZE_SOC_INIT)
                ? storedKwh.get(battery.horizon().last())
                : inputs.get(StorageInputs.SOC_INIT_FRACTION) * sizeKwh;
        audit.equal("the starting charge", Audit.YEAR, initialKwh, startKwh);
        Controls controls = controls().orElseThrow();
        double hours = battery.axis().hoursPerStep();
        battery.fixedCharges()
                .forEach((step, field) -> audit.equal(
                        "the charge that is asked for", step, storedKwh.get(step), inputs.get(field) * sizeKwh));
        audit.between(
                "the mean discharge",
                Audit.YEAR,
                0,
                dischargeKw.sum() / dischargeKw.size(),
                controls.mostDischargeKwh() / battery.axis().hours());
        for (int step : battery.horizon().inOrder().toArray()) {
            double inKw = chargeKw.get(step);
            double outKw = dischargeKw.get(step);
            audit.between("charging", step, 0, inKw, controls.mostChargeKw());
            audit.between("discharging", step, soldKw.get(step), outKw, controls.mostDischargeKw());
            battery.inverter().audit(audit, step, Math.abs(inKw - outKw), kvar.get(step), sizeKw);
            if (inKw > 0 && outKw > 0) {
                audit.fail("the battery charges and discharges at once", step);
            }
            double beforeKwh = storedBeforeKwh(step) * controls.keptShare();
            double gainKwh = hours
                    * (inKw * battery.cells().chargeEfficiency()
                            - outKw / battery.cells().dischargeEfficiency()
                            - kvar.get(step) * controls.lossKwPerKvar());
            audit.equal("the change in stored energy", step, storedKwh.get(step) - beforeKwh, gainKwh);
            audit.between("stored energy", step, lowestKwh, storedKwh.get(step), sizeKwh);
        }
        audit.between(
                "the average charge",
                Audit.YEAR,
                inputs.get(StorageInputs.MINIMUM_AVG_SOC_FRACTION) * sizeKwh,
                battery.horizon().cut(storedKwh).sum() / battery.horizon().length(),
                sizeKwh);
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        if (kvar.max() > 0 && !battery.inputs().given(StorageInputs.INVERTER_POWER_FACTOR)) {
            battery.inputs()
                    .note(
                            StorageInputs.INVERTER_POWER_FACTOR,
                            "not given, so the inverter is taken to give reactive power up to its whole rating, idle or not");
        }
        if (sizeKw > 0 && sizeKwh == 0 && kvar.max() == 0 && battery.inputs().get(StorageInputs.MAX_KWH) > 0) {
            messages.warn(
                    StorageInputs.MIN_KW.path(),
                    "the battery has power but stores nothing, as no capacity pays. Set min_kwh or min_duration_hours too");
        }
        double freeKwh = initialKwh - storedKwh.get(battery.horizon().last());
        boolean weighs = freeKwh > 0.01 * annualLoadKwh && annualLoadKwh > 0;
        if (weighs && battery.inputs().given(StorageInputs.SOC_END_FRACTION)) {
            battery.inputs()
                    .warn(
                            StorageInputs.SOC_END_FRACTION,
                            "the battery ends with " + Words.rounded(freeKwh)
                                    + " kWh less than it began with, which counts as a saving");
        } else if (weighs) {
            messages.warn(
                    StorageInputs.SOC_INIT_FRACTION.path(),
                    "the starting charge gives " + Words.rounded(freeKwh) + " kWh a year for nothing, "
                            + Words.percent(freeKwh / annualLoadKwh)
                            + " of the load. Set optimize_soc_init_fraction to true to remove that");
        }
    }

    private void auditSizes(Audit audit) {
        Inputs inputs = battery.inputs();
        audit.size("battery power", inputs.get(StorageInputs.MIN_KW), sizeKw, inputs.get(StorageInputs.MAX_KW));
        audit.size(
                "battery capacity",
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
                sizeKwh > 0 ? exports.totalKw() : Series.EMPTY,
                sizeKw > 0 ? chargeKw : Series.EMPTY,
                sizeKw > 0 ? kvar : Series.EMPTY,
                cycling());
    }

    private Cycling cycling() {
        Horizon horizon = battery.horizon();
        double perKwh = sizeKwh > 0 ? 1 / sizeKwh : 0;
        return Cycling.of(
                horizon.cut(dischargeKw.minus(chargeKw)),
                battery.cells().spentKwh(dischargedKwh()) * perKwh,
                Series.of(
                        horizon.length() + 1,
                        offset -> perKwh * (offset == 0 ? initialKwh : storedKwh.get(horizon.step(offset - 1)))));
    }
}
