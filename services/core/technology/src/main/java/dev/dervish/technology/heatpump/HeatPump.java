package dev.dervish.technology.heatpump;

import dev.dervish.finance.Subsidy;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Inline;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Resources;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.thermal.Figures;
import dev.dervish.technology.thermal.Plant;
import dev.dervish.technology.thermal.PlantRun;
import dev.dervish.technology.thermal.SizeFields;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An air-source heat pump for one heating load. That for the space can cool too. */
public final class HeatPump implements Technology {
    private static final double USUAL_SMALLEST_SHARE = 0.25;

    /** As in REopt, it is never larger than this many times what its peak needs. */
    private static final double MOST_TIMES_PEAK = 10;

    private record CoolingFields(Field<Boolean> cools, CurveFields curve) {}

    record Heating(
            double sizeTon,
            double annualThermalProductionMmbtu,
            Series heatingCop,
            Series heatingCf,
            @Inline Figures.Heat heat,
            @Inline Figures.Drawn electricity) {}

    record Both(
            @Inline Heating heating,
            double annualThermalProductionTonhour,
            double annualElectricConsumptionForHeatingKwh,
            double annualElectricConsumptionForCoolingKwh,
            Series electricConsumptionForHeatingSeriesKw,
            Series electricConsumptionForCoolingSeriesKw,
            Series coolingCop,
            Series coolingCf,
            @Inline Figures.Cooling cooling) {}

    private final EndUse use;
    private final Section section;
    private final SizeFields size;
    private final Field<Double> smallestTon;
    private final Field<Double> smallestShare;
    private final Field<Double> margin;
    private final Field<Double> avoidedCost;
    private final Field<Boolean> alone;
    private final Field<Boolean> forced;
    private final Field<Double> backUpDegF;
    private final CurveFields heating;
    private final Optional<CoolingFields> cooling;

    public static HeatPump forSpace() {
        return new HeatPump("ASHPSpaceHeater", EndUse.SPACE_HEATING);
    }

    public static HeatPump forWater() {
        return new HeatPump("ASHPWaterHeater", EndUse.DOMESTIC_HOT_WATER);
    }

    private HeatPump(String name, EndUse use) {
        this.use = use;
        section = new Section(name);
        size = SizeFields.inTons(section, Optional.of(2250.0), Optional.of(40.0));
        smallestTon = section.number("min_allowable_ton", "ton", 0, 1e8).means("If any is built, at least this");
        smallestShare = section.number("min_allowable_peak_capacity_fraction", "", 0, 10)
                .means("In place of that, a share of the size that its peak load needs; 0.25 if unset");
        margin = section.number("sizing_factor", "", 1, 5)
                .means("It is bought this much larger than needed; 1 if unset, or 1.1 if it is forced in");
        avoidedCost = section.number("avoided_capex_by_ashp_present_value", "$", 0, 1e12)
                .byDefault(0.0)
                .means("What building it saves on other equipment");
        alone = section.flag("force_into_system", false)
                .means("Nothing else serves its loads; its default upkeep is then 0");
        forced = section.flag("force_dispatch", true)
                .means("It carries all of its loads that it can, whatever that costs");
        backUpDegF = section.number("back_up_temp_threshold_degF", "deg F", -200, 200)
                .byDefault(10.0)
                .means("Below this it heats by resistance");
        heating = CurveFields.declare(
                section,
                "heating",
                Series.of(-5, 17, 47, 80),
                Series.of(1.5, 2.3, 3.3, 4.5),
                Series.of(0.38, 0.64, 1, 1.4));
        cooling = use == EndUse.SPACE_HEATING
                ? Optional.of(new CoolingFields(
                        section.flag("can_serve_cooling", true).means("It may cool too, with the same size"),
                        CurveFields.declare(
                                section,
                                "cooling",
                                Series.of(70, 82, 95, 110),
                                Series.of(4, 3.5, 2.9, 2.2),
                                Series.of(1.03, 0.98, 0.93, 0.87))))
                : Optional.empty();
    }

    @Override
    public Section inputs() {
        return section;
    }

    @Override
    public void check(Inputs own) {
        size.check(own);
        heating.check(own);
        cooling.ifPresent(fields -> fields.curve.check(own));
        if (own.given(smallestTon) && own.given(smallestShare)) {
            own.reject(smallestShare, "conflicts with " + smallestTon.name(), "Give only one of them");
        }
        own.assumeUnlessGiven(margin, own.get(alone) ? 1.1 : 1.0);
        if (own.get(alone)) {
            own.assumeUnlessGiven(size.upkeep(), 0.0);
        }
    }

    @Override
    public Optional<Supplied> supply(Inputs own, Resources resources) {
        return own.get(size.most()) > 0 ? resources.airTemperature() : Optional.empty();
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        boolean possible = own.get(size.most()) > 0;
        Series airDegF = setting.airDegF(possible, section.name());
        List<Plant.Mode> modes = new ArrayList<>(List.of(heating.mode(own, false, airDegF, own.get(backUpDegF))));
        Set<EndUse> serves = EnumSet.of(use);
        cooling.filter(fields -> own.get(fields.cools)).ifPresent(fields -> {
            modes.add(fields.curve.mode(own, true, airDegF, Double.NEGATIVE_INFINITY));
            serves.add(EndUse.COOLING);
        });
        double peakKw = modes.stream()
                .map(mode -> setting.thermal()
                        .kw(mode.cools() ? EndUse.COOLING : use)
                        .combine(mode.kwPerKw(), (load, factor) -> load / factor))
                .reduce(Series::plus)
                .orElseThrow()
                .max();
        return new Plant(
                new ThermalRole(
                        own.label(),
                        serves,
                        own.get(alone) ? serves : Set.of(),
                        Optional.empty(),
                        ThermalRole.Kind.PLANT),
                setting,
                sizing(own, setting, peakKw),
                modes,
                possible && own.get(forced) && !own.get(alone),
                Plant.Reports.of(run -> figures(own, run)),
                Optional.empty());
    }

    private Plant.Sizing sizing(Inputs own, Setting setting, double peakKw) {
        Plant.Sizing plain = size.read(own, setting, own.get(margin));
        SizeLimits limits = plain.limits();
        double smallestKw = own.find(smallestTon)
                .map(tons -> tons * EndUse.KW_PER_TON)
                .orElse(own.find(smallestShare).orElse(USUAL_SMALLEST_SHARE) * peakKw);
        if (own.get(size.most()) > 0 && smallestKw > own.get(size.most()) * EndUse.KW_PER_TON) {
            own.reject(
                    size.most(),
                    "is below the least that may be built, " + Words.rounded(smallestKw / EndUse.KW_PER_TON) + " tons",
                    "Raise it, or give a lower " + smallestTon.name());
        }
        double avoided = own.get(avoidedCost);
        // A saving that any size earns would otherwise go to one of next to nothing.
        double leastKw = avoided > 0 ? Math.max(smallestKw, peakKw / 100) : smallestKw;
        SizeLimits.Bound useful = new SizeLimits.Bound(
                Math.max(
                        MOST_TIMES_PEAK * peakKw,
                        Math.max(leastKw, limits.floor().amount())),
                limits.caps().get(0).limit().meaning("and ten times the peak load"),
                List.of());
        return new Plant.Sizing(
                new SizeLimits(
                        limits.unit(), limits.floor(), List.of(limits.caps().get(0), useful)),
                leastKw,
                sizeKw -> plain.purchase().apply(sizeKw).with(Subsidy.rebate(sizeKw > 0 ? avoided : 0)),
                true);
    }

    private Record figures(Inputs own, PlantRun run) {
        List<Plant.Mode> modes = run.plant().modes();
        Heating heat = new Heating(
                own.get(margin) * run.sizeKw() / EndUse.KW_PER_TON,
                Figures.heatMmbtu(run),
                modes.get(0).electricPerKw().map(kw -> 1 / kw),
                modes.get(0).kwPerKw(),
                Figures.Heat.of(run.flows()),
                Figures.Drawn.of(run));
        Series forHeatingKw = run.consumedKw(mode -> !mode.cools());
        Series forCoolingKw = run.consumedKw(Plant.Mode::cools);
        return cooling.isEmpty()
                ? heat
                : new Both(
                        heat,
                        Figures.coolingTonHours(run),
                        run.axis().energyKwh(forHeatingKw),
                        run.axis().energyKwh(forCoolingKw),
                        forHeatingKw,
                        forCoolingKw,
                        modes.size() > 1 ? modes.get(1).electricPerKw().map(kw -> 1 / kw) : Series.EMPTY,
                        modes.size() > 1 ? modes.get(1).kwPerKw() : Series.EMPTY,
                        Figures.Cooling.of(run.flows()));
    }

    @Override
    public Class<? extends Record> outputs() {
        return cooling.isEmpty() ? Heating.class : Both.class;
    }
}
