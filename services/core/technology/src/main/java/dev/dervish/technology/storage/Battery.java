package dev.dervish.technology.storage;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.outage.Device;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Operation;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A battery to be sized, with what one kW, one kWh and its fixed part cost. */
record Battery(
        Inputs inputs,
        TimeAxis axis,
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
