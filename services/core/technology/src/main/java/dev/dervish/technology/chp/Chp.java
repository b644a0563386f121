package dev.dervish.technology.chp;

import dev.dervish.finance.CostCurve;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ExistingPlant;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Genset;
import dev.dervish.technology.Resources;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The CHP technology. */
public final class Chp implements Technology {
    @Override
    public Section inputs() {
        return ChpInputs.SECTION;
    }

    @Override
    public void check(Inputs own) {
        own.requireOrdered(ChpInputs.MIN_KW, ChpInputs.MAX_KW);
        own.find(ChpInputs.INSTALLED_COST_PER_KW)
                .filter(prices -> own.sound(ChpInputs.CURVE_SIZES_KW))
                .ifPresent(prices -> CostCurve.check(own, ChpInputs.CURVE_SIZES_KW, prices.size()));
        if (own.given(ChpInputs.CURVE_SIZES_KW) && !own.given(ChpInputs.INSTALLED_COST_PER_KW)) {
            own.missing(
                    ChpInputs.INSTALLED_COST_PER_KW,
                    "Give a price for each size in " + ChpInputs.CURVE_SIZES_KW.name());
        }
        if (own.given(ChpInputs.DOWN_HOURS) && own.given(ChpInputs.MAINTENANCE)) {
            own.note(ChpInputs.MAINTENANCE, "not used, because " + ChpInputs.DOWN_HOURS.name() + " is given");
        }
    }

    @Override
    public Optional<Supplied> supply(Inputs own, Resources resources) {
        return Availability.needsAir(own) ? resources.airTemperature() : Optional.empty();
    }

    @Override
    public Optional<Defaults> defaults() {
        return Optional.of(new Defaults(ChpDefaults.QUERY, ChpDefaults::answer));
    }

    @Override
    public List<Map.Entry<Field<Boolean>, Boolean>> easings() {
        return List.of(Map.entry(ChpInputs.CAN_CURTAIL, true));
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        TimeAxis axis = setting.axis();
        ExistingPlant plant = setting.thermal().plant();
        Series loadKw = setting.meteredLoadKw();
        SizeClass.Facts facts = new SizeClass.Facts(
                own.find(ChpInputs.PRIME_MOVER).map(PrimeMover::named),
                own.find(ChpInputs.SIZE_CLASS),
                plant.steam(),
                own.get(ChpInputs.ELECTRIC_ONLY),
                own.find(ChpInputs.THERMAL_FULL),
                setting.thermal().heatKw().sum() / axis.steps() / plant.boilerEfficiency() / EndUse.KWH_PER_MMBTU,
                plant.boilerEfficiency(),
                Optional.of(loadKw.sum() / axis.steps()),
                Optional.of(Math.max(0, loadKw.max())));
        // After a fault, any class lets the other inputs be checked.
        SizeClass sizeClass = SizeClass.of(facts, own, ChpInputs.SIZE_CLASS, ChpInputs.PRIME_MOVER)
                .orElse(new SizeClass(PrimeMover.ENGINE, 0, false, false, Optional.empty(), Optional.of(1e8)));
        settleSizes(own, sizeClass);
        settlePerformance(own, sizeClass);
        Availability availability = new Availability(own, setting);
        return new ChpUnit(
                own,
                setting,
                sizeClass.mover().equals(PrimeMover.TURBINE),
                Genset.curve(
                        own,
                        ChpInputs.ELECTRIC_FULL,
                        ChpInputs.ELECTRIC_HALF,
                        EndUse.KWH_PER_MMBTU,
                        ChpInputs.TURNDOWN),
                availability.derated(sizeClass.mover()),
                availability.up(),
                ChpInputs.FUEL.read(own, setting, FinancialInputs.CHP_FUEL_ESCALATION, own.get(ChpInputs.MAX_KW) > 0),
                CostCurve.of(
                        own.find(ChpInputs.CURVE_SIZES_KW).orElse(Series.EMPTY),
                        own.get(ChpInputs.INSTALLED_COST_PER_KW)),
                ChpInputs.INCENTIVES.read(own, setting.economics(), 0, 0),
                ChpInputs.TAX.read(own, setting.economics(), setting.sector(), false));
    }

    private static void settleSizes(Inputs own, SizeClass sizeClass) {
        if (!own.given(ChpInputs.PRIME_MOVER) || !own.given(ChpInputs.SIZE_CLASS)) {
            own.note(
                    ChpInputs.SIZE_CLASS,
                    "the defaults are those of a " + sizeClass.mover().word() + " of class " + sizeClass.number()
                            + sizeClass
                                    .suitedKw()
                                    .map(kw -> ", as " + Words.rounded(kw) + " kW would meet the mean load")
                                    .orElse(""));
        }
        own.assume(ChpInputs.PRIME_MOVER, sizeClass.mover().word());
        own.assume(ChpInputs.SIZE_CLASS, sizeClass.number());
        own.assumeUnlessGiven(
                ChpInputs.MAX_KW,
                Math.max(own.get(ChpInputs.MIN_KW), sizeClass.mostKw().orElseThrow()));
        own.assumeUnlessGiven(
                ChpInputs.SMALLEST_KW, sizeClass.mover().smallestKw().get(sizeClass.number()));
        double mostKw = own.get(ChpInputs.MAX_KW);
        if (own.get(ChpInputs.SMALLEST_KW) > mostKw && mostKw > 0) {
            own.warn(
                    ChpInputs.SMALLEST_KW,
                    Words.exact(own.get(ChpInputs.SMALLEST_KW))
                            + " is above max_kw, so as in REopt a quarter of that is used");
            own.assume(ChpInputs.SMALLEST_KW, SizeClass.SMALLEST_SHARE * mostKw);
        }
        if (!own.given(ChpInputs.INSTALLED_COST_PER_KW)) {
            own.assume(ChpInputs.INSTALLED_COST_PER_KW, sizeClass.usual().installedCostPerKw());
            own.assume(ChpInputs.CURVE_SIZES_KW, sizeClass.usual().techSizesForCostCurve());
        }
    }

    private static void settlePerformance(Inputs own, SizeClass sizeClass) {
        SizeClass.Usual usual = sizeClass.usual();
        own.assumeUnlessGiven(ChpInputs.OM_COST_PER_KWH, usual.omCostPerKwh());
        own.assumeUnlessGiven(ChpInputs.ELECTRIC_FULL, usual.electricEfficiencyFullLoad());
        own.assumeUnlessGiven(ChpInputs.ELECTRIC_HALF, own.get(ChpInputs.ELECTRIC_FULL));
        own.assumeUnlessGiven(ChpInputs.THERMAL_FULL, usual.thermalEfficiencyFullLoad());
        own.assumeUnlessGiven(ChpInputs.THERMAL_HALF, own.get(ChpInputs.THERMAL_FULL));
        own.assumeUnlessGiven(ChpInputs.COOLING_FACTOR, usual.coolingThermalFactor());
        own.assumeUnlessGiven(ChpInputs.TURNDOWN, usual.minTurnDownFraction());
        if (!own.given(ChpInputs.DOWN_HOURS)) {
            own.assumeUnlessGiven(
                    ChpInputs.MAINTENANCE,
                    new Value.Items(usual.unavailabilityPeriods().stream()
                            .<Value>map(Outputs::members)
                            .toList()));
        }
        Map.of(ChpInputs.THERMAL_FULL, ChpInputs.ELECTRIC_FULL, ChpInputs.THERMAL_HALF, ChpInputs.ELECTRIC_HALF)
                .entrySet()
                .stream()
                .sorted(Comparator.comparing(pair -> pair.getKey().name()))
                .forEach(pair -> checkThermal(own, pair.getKey(), pair.getValue()));
    }

    private static void checkThermal(Inputs own, Field<Double> thermal, Field<Double> electric) {
        if (own.get(ChpInputs.ELECTRIC_ONLY) && own.get(thermal) > 0) {
            own.warn(thermal, "not used, because " + ChpInputs.ELECTRIC_ONLY.name() + " is true");
            own.assume(thermal, 0.0);
        } else if (own.get(thermal) + own.get(electric) > 1) {
            own.reject(
                    thermal,
                    "and " + electric.name() + " make more than the fuel holds",
                    "Give two that sum to at most 1");
        }
    }

    @Override
    public boolean generates() {
        return true;
    }

    @Override
    public Optional<String> fuelUnit() {
        return Optional.of(ChpUnit.FUEL_UNIT);
    }

    @Override
    public Class<? extends Record> outputs() {
        return ChpOperation.Own.class;
    }
}
