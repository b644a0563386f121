package dev.dervish.technology.generator;

import dev.dervish.finance.CostCurve;
import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.finance.Incentives;
import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.outage.Device;
import dev.dervish.outage.FuelCurve;
import dev.dervish.study.Series;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Genset;
import dev.dervish.technology.GensetRows;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Purchase;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A generator to be sized. What exists and what is new run as one. */
record Diesel(
        Inputs inputs, Setting setting, SizeLimits limits, FuelCurve curve, Incentives incentives, TaxTreatment tax)
        implements Asset {
    @Override
    public String label() {
        return inputs.label();
    }

    double existingKw() {
        return inputs.get(GeneratorInputs.EXISTING_KW);
    }

    @Override
    public Set<ExportKind> exportRights() {
        return inputs.get(GeneratorInputs.SELLS) && !inputs.get(GeneratorInputs.OUTAGES_ONLY)
                ? GeneratorInputs.EXPORTS.read(inputs)
                : Set.of();
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        Economics economics = setting.economics();
        Var newKw = Purchase.size(
                model,
                limits,
                0,
                incentives.cornersKw(
                        CostCurve.flat(inputs.get(GeneratorInputs.INSTALLED_COST_PER_KW)), 0, Purchase.mostKw(limits)),
                this::purchase,
                economics);
        model.addFixedCost(upkeep().presentCost(economics));
        Capacity size = new Capacity(newKw, existingKw(), limits);
        GensetRows rows = new GensetRows(genset(), model, size, Purchase.part(size, this::purchase, economics));

        return solution -> new DieselOperation(this, solution.applyAsDouble(newKw), rows.read(solution));
    }

    private Genset genset() {
        int steps = setting.axis().steps();
        Series price = Series.constant(steps, inputs.get(GeneratorInputs.FUEL_COST_PER_GAL));
        boolean always = !inputs.get(GeneratorInputs.OUTAGES_ONLY);
        return new Genset(
                label(),
                setting,
                curve,
                new Device.Engine(
                        curve, Series.constant(steps, 1), inputs.find(GeneratorInputs.FUEL_GAL), price, "gal"),
                Series.of(steps, step -> always || setting.outage().covers(step) ? 1 : 0),
                false,
                Optional.of(SizeLimits.Bound.of(GeneratorInputs.FUEL_GAL, inputs))
                        .filter(tank -> tank.amount() < Section.NO_LIMIT),
                Limit.of(GeneratorInputs.TURNDOWN, inputs),
                inputs.get(GeneratorInputs.CAN_CURTAIL)
                        ? Optional.empty()
                        : Optional.of(Limit.of(GeneratorInputs.CAN_CURTAIL, inputs)),
                exportRights(),
                GeneratorInputs.FUEL.read(
                        inputs, price, setting.financial().get(FinancialInputs.GENERATOR_FUEL_ESCALATION)),
                new Genset.RunningCosts(
                        inputs.get(GeneratorInputs.OM_COST_PER_KWH),
                        0,
                        incentives.production(),
                        Purchase.mostKw(limits) == 0));
    }

    Investment purchase(double newKw) {
        double cost = inputs.get(GeneratorInputs.INSTALLED_COST_PER_KW) * newKw;
        return new Investment(
                new Investment.Item(label(), newKw, "kW", false),
                cost,
                incentives.ofNew(cost, newKw, existingKw()),
                tax,
                inputs.get(GeneratorInputs.OM_COST_PER_KW) * newKw,
                inputs.get(GeneratorInputs.REPLACE_COST_PER_KW) * newKw,
                inputs.get(GeneratorInputs.REPLACEMENT_YEAR));
    }

    Investment upkeep() {
        return Investment.existing(
                label(), existingKw(), inputs.get(GeneratorInputs.OM_COST_PER_KW) * existingKw(), Subsidy.rebate(0));
    }

    @Override
    public Optional<Asset> existing() {
        return existingKw() > 0
                ? Optional.of(new Diesel(
                        inputs,
                        setting,
                        SizeLimits.nothingNew("kW", Limit.of(GeneratorInputs.EXISTING_KW, inputs)),
                        curve,
                        incentives,
                        tax))
                : Optional.empty();
    }
}
