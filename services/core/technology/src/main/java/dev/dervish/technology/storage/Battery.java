package dev.dervish.technology.storage;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Operation;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A battery to be sized, with what one kW, one kWh and its fixed part cost. */
record Battery(
        Inputs inputs,
        TimeAxis axis,
        Economics economics,
        double chargeEfficiency,
        double dischargeEfficiency,
        Investment perKw,
        Investment perKwh,
        Investment constant,
        boolean keepFull)
        implements Asset {

    @Override
    public String name() {
        return StorageInputs.SECTION.name();
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        return new BatteryRows(this, model)::read;
    }
}
