package dev.dervish.technology.storage;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.outage.Device;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Horizon;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Operation;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A battery to be sized, with what one kW, one kWh and its fixed part cost. */
record Battery(
        Inputs inputs,
        TimeAxis axis,
        Horizon horizon,
        Inverter inverter,
        Economics economics,
        Device.Store cells,
        Investment perKw,
        Investment perKwh,
        Investment constant,
        boolean keepFull)
        implements Asset {

    @Override
    public String label() {
        return inputs.label();
    }

    @Override
    public Set<ExportKind> exportRights() {
        return StorageInputs.EXPORTS.read(inputs);
    }

    /** A cap on the energy that it discharges over the horizon: so much, and so much for each kWh of its capacity. */
    record Cap(double kwh, double perKwh) {}

    Map<Field<Double>, Cap> throughputCaps() {
        double share = (double) horizon.length() / horizon.steps();
        Map<Field<Double>, Cap> caps = new LinkedHashMap<>();
        inputs.find(StorageInputs.MOST_CYCLES)
                .ifPresent(cycles ->
                        caps.put(StorageInputs.MOST_CYCLES, new Cap(0, share * cycles * cells.dischargeEfficiency())));
        inputs.find(StorageInputs.MOST_DISCHARGE_KWH)
                .ifPresent(kwh -> caps.put(StorageInputs.MOST_DISCHARGE_KWH, new Cap(share * kwh, 0)));
        return caps;
    }

    /** The steps after which an input fixes its charge. */
    Map<Integer, Field<Double>> fixedCharges() {
        Map<Integer, Field<Double>> fixed = new TreeMap<>();
        IntStream.range(0, TimeAxis.MONTHS)
                .map(month -> axis.endStep(month) - 1)
                .filter(step -> horizon.covers(step) && inputs.given(StorageInputs.SOC_MONTH_END_FRACTION))
                .forEach(step -> fixed.put(step, StorageInputs.SOC_MONTH_END_FRACTION));
        inputs.find(StorageInputs.SOC_END_FRACTION)
                .ifPresent(share -> fixed.put(horizon.last(), StorageInputs.SOC_END_FRACTION));
        return fixed;
    }

    double keptShare() {
        return Math.pow(1 - inputs.get(StorageInputs.SELF_DISCHARGE), axis.hoursPerStep());
    }

    double mostKw(Field<Double> limit) {
        return inputs.find(limit).orElse(Double.POSITIVE_INFINITY);
    }

    Investment wear(double dischargedKwh) {
        return Investment.running(
                label(), false, inputs.get(StorageInputs.WEAR_COST_PER_KWH) * dischargedKwh, Subsidy.rebate(0));
    }

    double roundTripEfficiency() {
        return cells.chargeEfficiency() * cells.dischargeEfficiency();
    }

    /** A battery counts against the grid's limits only if it may export. */
    double claimPerKw(Resource resource) {
        boolean counts = resource == Resource.CONNECTED_KW
                ? !exportRights().isEmpty()
                : resource == Resource.NET_METERED_KW && exportRights().contains(ExportKind.NET_METERING);
        return counts ? 1 : 0;
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        return new BatteryRows(this, model)::read;
    }
}
