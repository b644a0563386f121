package dev.dervish.technology.pv;

import dev.dervish.study.Series;
import dev.dervish.study.weather.SolarWeather;

/** The chain from a year's weather to AC power, after PVWatts version 8. */
final class PvPlant {
    /** The share of the light on a module that it absorbs. */
    private static final double ABSORBED = 0.9;

    /** The wind at a low array, over that at the weather's mast. */
    private static final double WIND_AT_ARRAY = 0.51;

    /** What the inverter needs to run, as a share of its AC rating. */
    private static final double INVERTER_OWN_USE = 0.004931;

    private static final double DARK_WATTS_PER_M2 = 1;

    private final PvSystem system;
    private final SolarWeather weather;
    private final Mount mount;
    private final Panel panel;

    PvPlant(PvSystem system, SolarWeather weather) {
        this.system = system;
        this.weather = weather;
        this.mount = new Mount(system);
        this.panel = Panel.TYPES.get(system.moduleType());
    }

    Series acKwPerKw() {
        SunPath path = new SunPath(weather);
        return Series.of(
                weather.year().steps(),
                step -> path.at(step).map(sun -> inverted(dcKwPerKw(step, sun))).orElse(0.0));
    }

    private double dcKwPerKw(int step, Direction sun) {
        double measured = weather.albedo().get(step);
        Mount.Light light = mount.light(
                Sky.of(weather, step, sun), system.albedoFromWeather() && measured > 0 ? measured : system.albedo());
        double effective = Cover.effective(light, sun, weather.elevationMeters());
        return effective < DARK_WATTS_PER_M2
                ? 0
                : panel.dcKwPerKw(effective, cellCelsius(step, light.total(), effective))
                        * (1 - system.lossesFraction());
    }

    /** The rise in the nominal test (800 W/m2, 20 C, 1 m/s), scaled by the heat left in the module and by the wind. */
    private double cellCelsius(int step, double incidentWattsPerM2, double effectiveWattsPerM2) {
        double heatShare = 1 - panel.efficiency() * incidentWattsPerM2 / (ABSORBED * effectiveWattsPerM2);
        double cooling =
                (5.7 + 3.8 * WIND_AT_ARRAY * weather.windMetersPerSecond().get(step)) / 9.5;
        return weather.airCelsius().get(step)
                + (mount.nominalCelsius() - 20) * incidentWattsPerM2 / 800 * Math.max(0, heatShare) / cooling;
    }

    /** Sandia's inverter model without its voltage terms: a line from the inverter's own use to its rating. */
    private double inverted(double dcKw) {
        double ratedKw = 1 / system.dcAcRatio();
        double ownKw = INVERTER_OWN_USE * ratedKw;
        double load = (dcKw - ownKw) / (ratedKw / system.inverterEfficiency() - ownKw);
        return ratedKw * Math.max(0, Math.min(1, load));
    }
}
