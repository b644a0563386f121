package dev.dervish.technology.absorption;

import dev.dervish.study.Interpolation;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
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
import dev.dervish.technology.thermal.Plant;
import dev.dervish.technology.thermal.SizeFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The absorption chiller, with REopt's defaults by what drives it and by the peak cooling load. */
public final class AbsorptionChiller implements Technology {
    private static final List<String> FLUIDS = List.of("hot_water", "steam");

    private static final double PRICE_MISMATCH = 1.1;

    private static final Section SECTION = new Section("AbsorptionChiller");

    private static final Field<String> FLUID = SECTION.choice("thermal_consumption_hot_water_or_steam", FLUIDS)
            .means("Selects the defaults. If unset, steam beside a combustion turbine, or without CHP the boiler's");
    private static final SizeFields SIZE = SizeFields.inTons(SECTION, Optional.empty(), Optional.empty());
    private static final Field<Double> COP_THERMAL = SECTION.number("cop_thermal", "", 0.01, 20)
            .means(
                    "Cooling for each unit of heat; 0.74 if unset, or 1.42 for steam. CHP.cooling_thermal_factor lowers it");
    private static final Field<Double> COP_ELECTRIC = SECTION.number("cop_electric", "", 0.01, 1000)
            .byDefault(14.1)
            .means("Cooling for each unit of electricity that its pumps take");

    private static final Map<String, EndUse> SOURCES = new TreeMap<>(Map.of(
            "DomesticHotWater",
            EndUse.DOMESTIC_HOT_WATER,
            "SpaceHeating",
            EndUse.SPACE_HEATING,
            "ProcessHeat",
            EndUse.PROCESS_HEAT));

    private static final Field<String> SOURCE = SECTION.choice("heating_load_input", List.copyOf(SOURCES.keySet()))
            .byDefault("DomesticHotWater")
            .means("What may serve this load may drive it");

    private static final Section QUERY = new Section("absorption_chiller_defaults");

    private static final Field<String> ASKED_FLUID =
            QUERY.choice(FLUID.name(), FLUIDS).means("What drives it");
    private static final Field<String> ASKED_MOVER = QUERY.choice(
                    "chp_prime_mover", List.of("recip_engine", "micro_turbine", "combustion_turbine", "fuel_cell"))
            .means("In place of that, the CHP unit beside it");
    private static final Field<String> ASKED_BOILER =
            QUERY.choice("boiler_type", FLUIDS).means("Or the boiler");
    private static final Field<Double> ASKED_TONS =
            QUERY.number("load_max_tons", "ton", 0, 1e8).required("The peak cooling load");

    record Usual(double installedCostPerTon, double omCostPerTon, double copThermal, String heatingLoadInput) {
        static Usual of(boolean steam, double peakTon) {
            Series tons = steam
                    ? Series.of(50, 200, 300, 400, 500, 600, 700, 800, 900, 1000)
                    : Series.of(10, 50, 200, 300, 400, 500, 600, 700, 800, 900, 1000);
            Series costs = steam
                    ? Series.of(3723, 2461, 1960, 1855, 1709, 1623, 1547, 1520, 1470, 1427)
                    : Series.of(7000, 3066, 2027, 1587, 1527, 1426, 1365, 1313, 1312, 1277, 1248);
            Series upkeeps = steam
                    ? Series.of(100, 43, 36, 34, 32, 30, 28, 26, 23, 20)
                    : Series.of(300, 80, 36, 32, 31, 30, 28, 26, 23, 20, 18);
            return new Usual(
                    new Interpolation(tons, costs).at(peakTon),
                    new Interpolation(tons, upkeeps).at(peakTon),
                    steam ? 1.42 : 0.74,
                    SOURCE.fallback().orElseThrow());
        }
    }

    record Answer(String thermalConsumptionHotWaterOrSteam, Usual defaultInputs) {}

    record Own(
            double sizeTon,
            double annualThermalProductionTonhour,
            double annualThermalConsumptionMmbtu,
            Series thermalConsumptionSeriesMmbtuPerHour,
            @Inline Figures.Cooling cooling,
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
    public Optional<Defaults> defaults() {
        return Optional.of(new Defaults(QUERY, asked -> {
            String fluid = asked.find(ASKED_FLUID)
                    .or(() -> asked.find(ASKED_MOVER).map(mover -> fluid(mover.equals("combustion_turbine"))))
                    .or(() -> asked.find(ASKED_BOILER))
                    .orElse(fluid(false));
            return Optional.of(new Answer(fluid, Usual.of(fluid.equals("steam"), asked.get(ASKED_TONS))));
        }));
    }

    private static String fluid(boolean steam) {
        return FLUIDS.get(steam ? 1 : 0);
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        Optional<Asset.WasteHeat> waste = setting.earlier().stream()
                .flatMap(asset -> asset.wasteHeat().stream())
                .findFirst();
        own.assumeUnlessGiven(
                FLUID,
                fluid(waste.map(Asset.WasteHeat::steam)
                        .orElse(setting.thermal().plant().steam())));
        double peakKw = setting.thermal().kw(EndUse.COOLING).max();
        if (peakKw == 0 && own.get(SIZE.most()) > 0) {
            own.warn(SIZE.most(), "the request has no CoolingLoad, so nothing makes it worth building");
        }
        Usual usual = Usual.of(own.get(FLUID).equals("steam"), peakKw / EndUse.KW_PER_TON);
        own.assumeUnlessGiven(SIZE.cost(), usual.installedCostPerTon);
        own.assumeUnlessGiven(SIZE.upkeep(), usual.omCostPerTon);
        own.assumeUnlessGiven(COP_THERMAL, usual.copThermal);
        double heatPerKw = 1
                / (own.get(COP_THERMAL)
                        * waste.map(Asset.WasteHeat::coolingFactor).orElse(1.0));
        waste.filter(heat -> heat.coolingFactor() < 1)
                .ifPresent(heat -> own.note(
                        COP_THERMAL,
                        "as in REopt, it is multiplied by CHP's cooling_thermal_factor, "
                                + Words.exact(heat.coolingFactor()) + ", whether or not CHP is built"));
        int steps = setting.axis().steps();
        return Plant.of(
                        new ThermalRole(
                                own.label(),
                                Set.of(EndUse.COOLING),
                                Set.of(),
                                Optional.ofNullable(SOURCES.get(own.get(SOURCE))),
                                ThermalRole.Kind.PLANT),
                        setting,
                        SIZE.read(own, setting, 1),
                        new Plant.Mode(
                                true,
                                Series.constant(steps, 1),
                                Series.constant(steps, 1 / own.get(COP_ELECTRIC)),
                                heatPerKw,
                                Optional.empty(),
                                0,
                                0),
                        run -> {
                            Series heat = Figures.mmbtu(run.flows().coolingKw().times(heatPerKw));
                            return new Own(
                                    run.sizeKw() / EndUse.KW_PER_TON,
                                    Figures.coolingTonHours(run),
                                    run.axis().energyKwh(heat),
                                    heat,
                                    Figures.Cooling.of(run.flows()),
                                    Figures.Drawn.of(run));
                        })
                .advising(run -> checkPrice(own, run.sizeKw() / EndUse.KW_PER_TON));
    }

    private static void checkPrice(Inputs own, double sizeTon) {
        double costPerTon = Usual.of(own.get(FLUID).equals("steam"), sizeTon).installedCostPerTon;
        if (sizeTon > 0 && !own.given(SIZE.cost()) && costPerTon > PRICE_MISMATCH * own.get(SIZE.cost())) {
            own.warn(
                    SIZE.cost(),
                    "as in REopt, it was priced for the peak cooling load, at $" + Math.round(own.get(SIZE.cost()))
                            + " a ton. One of " + Words.rounded(sizeTon) + " tons costs about $"
                            + Math.round(costPerTon) + "; give that, and see whether it still pays");
        }
    }

    @Override
    public Class<? extends Record> outputs() {
        return Own.class;
    }
}
