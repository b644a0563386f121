package dev.dervish.technology.heater;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Inline;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.thermal.Figures;
import dev.dervish.technology.thermal.HeatFields;
import dev.dervish.technology.thermal.Plant;
import dev.dervish.technology.thermal.SizeFields;

/** The electric heater. */
public final class ElectricHeater implements Technology {
    private static final Section SECTION = new Section("ElectricHeater");

    private static final SizeFields SIZE = SizeFields.inMmbtu(SECTION, Section.NO_LIMIT, 154_902, 0);
    private static final Field<Double> COP =
            SECTION.number("cop", "", 0.01, 20).byDefault(1.0).means("Heat for each unit of electricity");
    private static final HeatFields SERVES = HeatFields.declare(SECTION, true);
    private static final Field<Boolean> TANK_ONLY =
            SECTION.flag("charge_storage_only", false).means("It heats only the hot water tank, if it can fill one");

    record Own(
            double sizeMmbtuPerHour,
            double annualThermalProductionMmbtu,
            @Inline Figures.Heat heat,
            @Inline Figures.Drawn electricity) {}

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
        int steps = setting.axis().steps();
        return Plant.of(
                ThermalRole.of(
                        own.label(),
                        SERVES.read(own),
                        own.get(TANK_ONLY) ? ThermalRole.Kind.TANK_HEATER : ThermalRole.Kind.PLANT),
                setting,
                SIZE.read(own, setting, 1),
                Plant.Mode.electric(false, Series.constant(steps, 1), Series.constant(steps, own.get(COP))),
                run -> new Own(
                        run.sizeKw() / EndUse.KWH_PER_MMBTU,
                        Figures.heatMmbtu(run),
                        Figures.Heat.of(run.flows()),
                        Figures.Drawn.of(run)));
    }

    @Override
    public Class<? extends Record> outputs() {
        return Own.class;
    }
}
