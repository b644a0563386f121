package dev.dervish.planning;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.Random;

/** Made sites with sun, a battery and a generator with little fuel. */
final class RandomBackup {
    private RandomBackup() {}

    static Requests site(Random random, boolean partLoadLoss) {
        double scaleKw = Math.pow(10, 3 * random.nextDouble());
        Series clouds = Series.of(TimeAxis.DAYS, day -> 0.2 + 0.8 * random.nextDouble());
        return Requests.site(Series.of(
                        TimeAxis.HOURS,
                        hour -> scaleKw * (1.2 + Math.sin(hour * Math.PI / 12 - 2) + random.nextDouble())))
                .set("ElectricTariff.blended_annual_energy_rate", 0.05 + 0.15 * random.nextDouble())
                .set("ElectricTariff.blended_annual_demand_rate", 25 * random.nextDouble())
                .set("ElectricLoad.critical_load_fraction", 0.2 + 0.8 * random.nextDouble())
                .set(
                        "PV.production_factor_series",
                        Series.of(
                                TimeAxis.HOURS,
                                hour -> 0.8
                                        * clouds.get(hour / 24)
                                        * Math.max(0, Math.sin((hour % 24 - 6) * Math.PI / 12) - 0.01)))
                .set("PV.installed_cost_per_kw", 1000 + 2000 * random.nextDouble())
                .set("ElectricStorage.installed_cost_constant", 0)
                .set("ElectricStorage.soc_min_applies_during_outages", random.nextBoolean())
                .set("Generator.fuel_avail_gal", scaleKw * 2 * random.nextDouble())
                .set("Generator.electric_efficiency_half_load", partLoadLoss ? 0.29 : 0.322)
                .set("Generator.min_turn_down_fraction", partLoadLoss ? 0.3 : 0);
    }
}
