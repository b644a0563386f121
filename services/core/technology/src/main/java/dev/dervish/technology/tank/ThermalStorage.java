package dev.dervish.technology.tank;

import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.finance.TaxFields;
import dev.dervish.outage.Device;
import dev.dervish.study.Interpolation;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.thermal.HeatFields;
import java.util.Optional;
import java.util.Set;

/** A water tank, whose capacity is the heat between its two temperatures. */
public final class ThermalStorage implements Technology {
    /** Liquid water at one atmosphere: kg/m³ and kJ/kg·K, at every 10 °C from 0 to 100. */
    private static final Interpolation KJ_PER_M3_KELVIN = new Interpolation(
            Series.of(11, index -> 10 * index),
            Series.of(999.84, 999.70, 998.21, 995.65, 992.22, 988.04, 983.20, 977.76, 971.79, 965.31, 958.35)
                    .times(Series.of(
                            4.2194, 4.1952, 4.1841, 4.1798, 4.1794, 4.1813, 4.1850, 4.1901, 4.1968, 4.2052, 4.2157)));

    private static final double GAL_PER_M3 = 264.172;

    private final Section section;
    private final Optional<HeatFields> serves;
    private final Field<Double> leastGal;
    private final Field<Double> mostGal;
    private final Field<Double> hotDegF;
    private final Field<Double> coolDegF;
    private final Field<Double> efficiency;
    private final Field<Double> floor;
    private final Field<Double> start;
    private final Field<Double> decay;
    private final Field<Double> costPerGal;
    private final Field<Double> upkeepPerGal;
    private final Field<Double> rebatePerKwh;
    private final TaxFields tax;

    public static ThermalStorage hot() {
        return new ThermalStorage("HotThermalStorage", true);
    }

    public static ThermalStorage cold() {
        return new ThermalStorage("ColdThermalStorage", false);
    }

    private ThermalStorage(String name, boolean hot) {
        section = new Section(name);
        leastGal = section.number("min_gal", "gal", 0, Section.NO_LIMIT)
                .byDefault(0.0)
                .means("The least size");
        mostGal = section.number("max_gal", "gal", 0, Section.NO_LIMIT)
                .byDefault(0.0)
                .means("The most");
        hotDegF = section.number("hot_water_temp_degF", "deg F", 32, 250)
                .byDefault(hot ? 180.0 : 56.0)
                .means("Its warmer side");
        coolDegF = section.number("cool_water_temp_degF", "deg F", 32, 250)
                .byDefault(hot ? 160.0 : 44.0)
                .means("Its cooler side");
        efficiency = section.number("internal_efficiency_fraction", "", 0.01, 1)
                .byDefault(0.999999)
                .means("Its round trip, lost half on each way");
        floor = section.fraction("soc_min_fraction").byDefault(0.1).means("The lowest state of charge");
        start = section.fraction("soc_init_fraction").byDefault(0.5).means("The state of charge when the year begins");
        decay = section.number("thermal_decay_rate_fraction", "an hour", 0, 1)
                .byDefault(0.0004)
                .means("The share of its capacity that leaks, however full it is");
        costPerGal = section.number("installed_cost_per_gal", "$/gal", 0, 1e4)
                .byDefault(1.5)
                .means("Its price");
        upkeepPerGal = section.number("om_cost_per_gal", "$/gal a year", 0, 1e4)
                .byDefault(0.0)
                .means("Upkeep");
        rebatePerKwh = section.number("total_rebate_per_kwh", "$/kWh", 0, 1e9)
                .byDefault(0.0)
                .means("Untaxed cash at purchase, which leaves the tax basis whole");
        tax = TaxFields.declare(section, "total_itc_fraction");
        serves = hot ? Optional.of(HeatFields.declare(section, false)) : Optional.empty();
        if (hot) {
            section.flag("supply_turbine_only", false).unsupported("Set it to false");
        }
    }

    @Override
    public Section inputs() {
        return section;
    }

    @Override
    public void check(Inputs own) {
        own.requireOrdered(leastGal, mostGal);
        own.requireOrdered(floor, start);
        if (own.sound(hotDegF) && own.sound(coolDegF) && own.get(hotDegF) <= own.get(coolDegF)) {
            own.reject(hotDegF, "is not above " + coolDegF.name(), "Give a warmer side, or the tank holds nothing");
        }
        if (own.get(mostGal) == 0 && !own.given(mostGal)) {
            own.warn(mostGal, "not given, so as in REopt none is built. Give the most that may be");
        }
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        double meanCelsius = ((own.get(hotDegF) + own.get(coolDegF)) / 2 - 32) / 1.8;
        double kwhPerGal =
                KJ_PER_M3_KELVIN.at(meanCelsius) * (own.get(hotDegF) - own.get(coolDegF)) / 1.8 / GAL_PER_M3 / 3600;
        double oneWay = Math.sqrt(own.get(efficiency));
        Investment gallon = Investment.plain(
                        new Investment.Item(own.label(), 1, "gal", false),
                        own.get(costPerGal),
                        tax.read(own, setting.economics(), setting.sector(), false),
                        own.get(upkeepPerGal))
                .with(Subsidy.rebate(own.get(rebatePerKwh) * kwhPerGal));
        return new Tank(
                ThermalRole.of(
                        own.label(),
                        serves.map(flags -> flags.read(own)).orElse(Set.of(EndUse.COOLING)),
                        ThermalRole.Kind.TANK),
                setting,
                SizeLimits.of("kWh", own, leastGal, mostGal, kwhPerGal),
                gallon.times(1 / kwhPerGal),
                new Device.Store(oneWay, oneWay, own.get(floor), 0),
                own.get(start),
                own.get(decay));
    }

    @Override
    public Class<? extends Record> outputs() {
        return serves.isPresent() ? TankOperation.Hot.class : TankOperation.Cold.class;
    }
}
