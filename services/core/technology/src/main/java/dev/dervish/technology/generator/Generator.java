package dev.dervish.technology.generator;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Incentives;
import dev.dervish.outage.FuelCurve;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Genset;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The generator technology. */
public final class Generator implements Technology {
    @Override
    public Section inputs() {
        return GeneratorInputs.SECTION;
    }

    @Override
    public void check(Inputs own) {
        own.requireOrdered(GeneratorInputs.MIN_KW, GeneratorInputs.MAX_KW);
        own.assumeUnlessGiven(GeneratorInputs.HALF_LOAD_EFFICIENCY, own.get(GeneratorInputs.FULL_LOAD_EFFICIENCY));
        if (own.get(GeneratorInputs.SELLS) == GeneratorInputs.EXPORTS.read(own).isEmpty()) {
            own.warn(
                    GeneratorInputs.SELLS,
                    "the generator does not export, which takes both this and can_net_meter or can_wholesale");
        }
    }

    @Override
    public List<Field<Double>> backupCaps() {
        return List.of(GeneratorInputs.MAX_KW, GeneratorInputs.FUEL_GAL);
    }

    @Override
    public List<Map.Entry<Field<Boolean>, Boolean>> easings() {
        return List.of(Map.entry(GeneratorInputs.CAN_CURTAIL, true), Map.entry(GeneratorInputs.OUTAGES_ONLY, false));
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        settleDefaults(own, setting);
        if (own.get(GeneratorInputs.OUTAGES_ONLY) && !setting.sizesForOutages()) {
            own.note(
                    GeneratorInputs.OUTAGES_ONLY,
                    "the request has no outage, so nothing makes a generator worth building. Give one, or set this to false");
        }
        Economics economics = setting.economics();
        Incentives incentives = GeneratorInputs.INCENTIVES.read(own, economics, 0, 0);
        return new Diesel(
                own,
                setting,
                SizeLimits.of("kW", own, GeneratorInputs.MIN_KW, GeneratorInputs.MAX_KW, 1),
                curve(own),
                incentives,
                GeneratorInputs.TAX.read(own, economics, setting.sector(), false));
    }

    private static void settleDefaults(Inputs own, Setting setting) {
        boolean offGrid = setting.outage().offGrid();
        int years = setting.economics().years();
        own.assumeUnlessGiven(GeneratorInputs.TURNDOWN, offGrid ? 0.15 : 0.0);
        own.assumeUnlessGiven(
                GeneratorInputs.INSTALLED_COST_PER_KW,
                offGrid ? 880.0 : own.get(GeneratorInputs.OUTAGES_ONLY) ? 650.0 : 800.0);
        own.assumeUnlessGiven(GeneratorInputs.OM_COST_PER_KW, offGrid ? 10.0 : 20.0);
        own.assumeUnlessGiven(GeneratorInputs.REPLACEMENT_YEAR, offGrid ? 10 : years);
        own.assumeUnlessGiven(
                GeneratorInputs.REPLACE_COST_PER_KW, offGrid ? own.get(GeneratorInputs.INSTALLED_COST_PER_KW) : 0.0);
        if (own.get(GeneratorInputs.REPLACE_COST_PER_KW) > 0 && own.get(GeneratorInputs.REPLACEMENT_YEAR) >= years) {
            own.note(
                    GeneratorInputs.REPLACE_COST_PER_KW,
                    "not counted, because replacement_year is not before the project's last year");
        }
    }

    private static FuelCurve curve(Inputs own) {
        return Genset.curve(
                own,
                GeneratorInputs.FULL_LOAD_EFFICIENCY,
                GeneratorInputs.HALF_LOAD_EFFICIENCY,
                own.get(GeneratorInputs.KWH_PER_GAL),
                GeneratorInputs.TURNDOWN);
    }

    @Override
    public boolean generates() {
        return true;
    }

    @Override
    public Optional<String> fuelUnit() {
        return Optional.of("gal");
    }

    @Override
    public Class<? extends Record> outputs() {
        return DieselOperation.Figures.class;
    }

    @Override
    public Optional<Class<? extends Record>> comparedOutputs() {
        return Optional.of(DieselOperation.Totals.class);
    }
}
