package dev.dervish.technology.chiller;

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
import dev.dervish.technology.thermal.Plant;
import java.util.Optional;
import java.util.Set;

/** The chiller that meets the cooling load in business as usual. What it draws then is a part of the electric load. */
public final class ExistingChiller implements Technology {
    private static final Section SECTION = new Section("ExistingChiller");

    private static final Field<Double> COP = SECTION.number("cop", "", 0.1, 30)
            .means("Cooling for each unit of electricity; 4.4 if unset, or 4.69 from 100 tons");
    private static final ExistingFields PLANT = ExistingFields.declare(SECTION, "ton", "ton", EndUse.KW_PER_TON);

    record Own(double cop, @Inline Figures.Cooling cooling, Series electricConsumptionSeriesKw) {}

    record Totals(double sizeTon, double annualThermalProductionTonhour, double annualElectricConsumptionKwh) {}

    @Override
    public Section inputs() {
        return SECTION;
    }

    @Override
    public boolean isImpliedBy(Set<EndUse> loads) {
        return loads.contains(EndUse.COOLING);
    }

    @Override
    public void check(Inputs own) {
        PLANT.check(own);
    }

    @Override
    public ExistingPlant describe(Inputs own, ExistingPlant plant) {
        return new ExistingPlant(plant.boilerEfficiency(), plant.steam(), own.find(COP), own.get(PLANT.margin()));
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        int steps = setting.axis().steps();
        double cop = setting.thermal().chillerCop();
        return PLANT.plant(
                own,
                setting,
                setting.thermal().kw(EndUse.COOLING).max(),
                Plant.Mode.electric(true, Series.constant(steps, 1), Series.constant(steps, cop)),
                ThermalRole.of(own.label(), Set.of(EndUse.COOLING), ThermalRole.Kind.PLANT),
                new Plant.Reports(
                        run -> new Own(cop, Figures.Cooling.of(run.flows()), run.consumedKw()),
                        Optional.of(run -> new Totals(
                                PLANT.size(own, run),
                                Figures.coolingTonHours(run),
                                run.axis().energyKwh(run.consumedKw())))));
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
