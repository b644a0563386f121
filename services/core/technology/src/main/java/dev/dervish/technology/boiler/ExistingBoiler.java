package dev.dervish.technology.boiler;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Inline;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ExistingPlant;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.thermal.ExistingFields;
import dev.dervish.technology.thermal.Figures;
import dev.dervish.technology.thermal.GasFields;
import dev.dervish.technology.thermal.HeatFields;
import dev.dervish.technology.thermal.Plant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The boiler that meets the heating loads in business as usual. */
public final class ExistingBoiler implements Technology {
    private static final Section SECTION = new Section("ExistingBoiler");

    private static final Field<String> PRODUCTION_TYPE = SECTION.choice(
                    "production_type", List.of("hot_water", "steam"))
            .byDefault("hot_water")
            .means("Selects its default efficiency, and the defaults of CHP and an absorption chiller");
    private static final Field<Double> EFFICIENCY = SECTION.number("efficiency", "", 0.01, 1)
            .means("It turns the loads' fuel into heat; 0.8 if unset, or 0.75 for steam");
    private static final GasFields FUEL = GasFields.declare(SECTION);
    private static final HeatFields SERVES = HeatFields.declare(SECTION, true);
    private static final ExistingFields PLANT =
            ExistingFields.declare(SECTION, "mmbtu_per_hour", "MMBtu/h", EndUse.KWH_PER_MMBTU);

    static {
        SECTION.number("max_heat_demand_kw", "kW", 0, 1e12).noEffect("It follows from the loads");
    }

    record Own(@Inline Figures.Heat heat, Series fuelConsumptionSeriesMmbtuPerHour) {}

    record Totals(
            double sizeMmbtuPerHour,
            double annualThermalProductionMmbtu,
            @Inline Figures.Burnt fuel) {}

    @Override
    public Section inputs() {
        return SECTION;
    }

    @Override
    public boolean isImpliedBy(Set<EndUse> loads) {
        return loads.stream().anyMatch(EndUse::isHeat);
    }

    @Override
    public void check(Inputs own) {
        PLANT.check(own);
        own.assumeUnlessGiven(EFFICIENCY, ExistingPlant.usualEfficiency(isSteam(own)));
    }

    private static boolean isSteam(Inputs own) {
        return own.get(PRODUCTION_TYPE).equals("steam");
    }

    @Override
    public ExistingPlant describe(Inputs own, ExistingPlant plant) {
        return new ExistingPlant(own.get(EFFICIENCY), isSteam(own), plant.chillerCop(), plant.chillerMargin());
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        double peakKw = setting.thermal().heatKw().max();
        SERVES.serves().forEach((use, flag) -> {
            if (!own.get(flag) && setting.thermal().kw(use).max() > 0) {
                own.reject(
                        flag,
                        "leaves business as usual with nothing to meet that load",
                        "Set it to true, or leave the load out");
            }
        });
        return PLANT.plant(
                own,
                setting,
                peakKw,
                Plant.Mode.burning(
                        FUEL.read(own, setting, FinancialInputs.EXISTING_BOILER_FUEL_ESCALATION, peakKw > 0),
                        own.get(EFFICIENCY),
                        0),
                ThermalRole.of(own.label(), SERVES.read(own), ThermalRole.Kind.PLANT),
                new Plant.Reports(
                        run -> new Own(Figures.Heat.of(run.flows()), run.fuelMmbtuPerHour()),
                        Optional.of(run ->
                                new Totals(PLANT.size(own, run), Figures.heatMmbtu(run), Figures.Burnt.of(run)))));
    }

    @Override
    public Class<? extends Record> outputs() {
        return Own.class;
    }

    @Override
    public Optional<Class<? extends Record>> comparedOutputs() {
        return Optional.of(Totals.class);
    }
}
