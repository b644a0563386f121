package dev.dervish.technology.boiler;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Inline;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Fuel;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.thermal.Figures;
import dev.dervish.technology.thermal.GasFields;
import dev.dervish.technology.thermal.HeatFields;
import dev.dervish.technology.thermal.Plant;
import dev.dervish.technology.thermal.SizeFields;

/** A boiler to be sized, with a fuel of its own. */
public final class NewBoiler implements Technology {
    private static final Section SECTION = new Section("Boiler");

    private static final SizeFields SIZE = SizeFields.inMmbtu(SECTION, 0, 293_000, 2930);
    private static final Field<Double> OM_COST_PER_MMBTU = SECTION.number("om_cost_per_mmbtu", "$/MMBtu", 0, 1e6)
            .byDefault(0.0)
            .means("Upkeep by the heat that it makes");
    private static final Field<Double> EFFICIENCY =
            SECTION.number("efficiency", "", 0.01, 1).byDefault(0.8).means("Of the fuel's higher heating value");
    private static final GasFields FUEL = GasFields.declare(SECTION);
    private static final HeatFields SERVES = HeatFields.declare(SECTION, true);

    record Own(
            double sizeMmbtuPerHour,
            double annualThermalProductionMmbtu,
            double lifecyclePerUnitProdOmCosts,
            @Inline Figures.Burnt fuel,
            @Inline Figures.Heat heat,
            Series fuelConsumptionSeriesMmbtuPerHour) {}

    @Override
    public Section inputs() {
        return SECTION;
    }

    @Override
    public void check(Inputs own) {
        SIZE.check(own);
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        Fuel fuel = FUEL.read(own, setting, FinancialInputs.BOILER_FUEL_ESCALATION, own.get(SIZE.most()) > 0);
        return Plant.of(
                ThermalRole.of(own.label(), SERVES.read(own), ThermalRole.Kind.PLANT),
                setting,
                SIZE.read(own, setting, 1),
                Plant.Mode.burning(fuel, own.get(EFFICIENCY), own.get(OM_COST_PER_MMBTU)),
                run -> new Own(
                        run.sizeKw() / EndUse.KWH_PER_MMBTU,
                        Figures.heatMmbtu(run),
                        run.running()
                                .forHost(
                                        setting.economics(),
                                        owner -> run.running().yearOneOmCost()
                                                * owner.presentWorth(owner.omEscalation())),
                        Figures.Burnt.of(run),
                        Figures.Heat.of(run.flows()),
                        run.fuelMmbtuPerHour()));
    }

    @Override
    public Class<? extends Record> outputs() {
        return Own.class;
    }
}
