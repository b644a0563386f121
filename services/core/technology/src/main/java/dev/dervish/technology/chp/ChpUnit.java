package dev.dervish.technology.chp;

import dev.dervish.finance.CostCurve;
import dev.dervish.finance.Incentives;
import dev.dervish.finance.Investment;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.finance.YearlyBill;
import dev.dervish.outage.Device;
import dev.dervish.outage.FuelCurve;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Fuel;
import dev.dervish.technology.Genset;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.model.Var;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A CHP unit to be sized.
 *
 * @param derated what a kW can make at each step, were it never down
 * @param up 1 where it is not down
 */
record ChpUnit(
        Inputs inputs,
        Setting setting,
        boolean makesSteam,
        FuelCurve curve,
        Series derated,
        Series up,
        Fuel fuel,
        CostCurve installed,
        Incentives incentives,
        TaxTreatment tax)
        implements Asset {
    static final String FUEL_UNIT = "mmbtu";

    /** The heat that it recovers: a part for its output and a part for its size while it runs, as with its fuel. */
    record Recovery(double perKw, double perRunningKw) {
        double kw(double outputKw, double runningKw) {
            return perKw * outputKw + perRunningKw * runningKw;
        }
    }

    Recovery recovery() {
        double full = inputs.get(ChpInputs.THERMAL_FULL) / inputs.get(ChpInputs.ELECTRIC_FULL);
        double idle = inputs.get(ChpInputs.THERMAL_HALF) / inputs.get(ChpInputs.ELECTRIC_HALF) - full;
        return new Recovery(full - idle, idle);
    }

    /** What a burner may add, as a multiple of the recovered heat. */
    double firingShare() {
        return inputs.get(ChpInputs.FIRING_RATIO) - 1;
    }

    double firingMmbtuPerKwh() {
        return 1 / (inputs.get(ChpInputs.FIRING_EFFICIENCY) * EndUse.KWH_PER_MMBTU);
    }

    SizeLimits limits() {
        return SizeLimits.of("kW", inputs, ChpInputs.MIN_KW, ChpInputs.MAX_KW, 1);
    }

    @Override
    public String label() {
        return inputs.label();
    }

    @Override
    public Set<ExportKind> exportRights() {
        return ChpInputs.EXPORTS.read(inputs);
    }

    @Override
    public Optional<ThermalRole> thermalRole() {
        return Optional.of(ThermalRole.of(
                label(), recovery().kw(1, 1) > 0 ? ChpInputs.SERVES.read(inputs) : Set.of(), ThermalRole.Kind.PLANT));
    }

    @Override
    public Optional<WasteHeat> wasteHeat() {
        return inputs.get(ChpInputs.MAX_KW) > 0
                ? Optional.of(new WasteHeat(makesSteam, inputs.get(ChpInputs.COOLING_FACTOR)))
                : Optional.empty();
    }

    Investment purchase(double sizeKw) {
        double cost = installed.cost(sizeKw);
        return Investment.plain(
                        new Investment.Item(label(), sizeKw, "kW", false),
                        cost,
                        tax,
                        inputs.get(ChpInputs.OM_COST_PER_KW) * sizeKw)
                .with(incentives.ofNew(cost, sizeKw, 0));
    }

    Investment burner(double sizeKw) {
        return Investment.plain(
                new Investment.Item(label() + " supplementary firing", sizeKw, "kW", false),
                inputs.get(ChpInputs.FIRING_COST_PER_KW) * sizeKw,
                TaxTreatment.NONE,
                0);
    }

    YearlyBill standby(double sizeKw) {
        return new YearlyBill(
                label() + " standby charge",
                false,
                TimeAxis.MONTHS * inputs.get(ChpInputs.STANDBY_RATE) * sizeKw,
                setting.economics().electricityEscalation());
    }

    /** As in REopt, it may run below its turndown in any outage. */
    Genset genset() {
        return new Genset(
                label(),
                setting,
                curve,
                new Device.Engine(curve.withoutTurndown(), derated, Optional.empty(), fuel.price(), FUEL_UNIT),
                derated.times(up),
                recovery().perRunningKw != 0 || firingShare() > 0,
                Optional.empty(),
                Limit.of(ChpInputs.TURNDOWN, inputs),
                inputs.get(ChpInputs.CAN_CURTAIL)
                        ? Optional.empty()
                        : Optional.of(Limit.of(ChpInputs.CAN_CURTAIL, inputs)),
                exportRights(),
                fuel,
                new Genset.RunningCosts(
                        inputs.get(ChpInputs.OM_COST_PER_KWH),
                        inputs.get(ChpInputs.OM_COST_PER_KW_HOUR),
                        incentives.production(),
                        false));
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        return new ChpRows(this, model)::read;
    }
}
