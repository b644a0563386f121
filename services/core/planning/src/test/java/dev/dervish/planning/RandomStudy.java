package dev.dervish.planning;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Made studies of every kind, in turn. Each is a {@link RandomSite} with more to decide. */
final class RandomStudy {
    enum Kind {
        STORAGE,
        TARIFF,
        EXPORT,
        WIND,
        NO_CURTAILING,
        OUTAGE,
        OUTAGES,
        OFF_GRID,
        GENERATOR,
        CHP,
        THERMAL,
        POWER_FACTOR,
        DISPATCH,
        TARGETS,
        RESERVE,
        QUARTER_HOURS,
        MINIMAL
    }

    private final int seed;
    private final Random random;
    private final RandomSite site;
    private final double peakKw;

    RandomStudy(int seed) {
        this.seed = seed;
        random = new Random(new SplittableRandom(-1L - seed).nextLong());
        site = new RandomSite(seed);
        peakKw = site.peakKw();
    }

    Kind kind() {
        return Kind.values()[seed % Kind.values().length];
    }

    Requests request() {
        Requests request = site.request();
        int start = 1 + random.nextInt(8600);
        int steps = 4 + random.nextInt(90);
        return switch (kind()) {
            case STORAGE -> request;
            case MINIMAL -> request.set(random.nextBoolean() ? "PV" : "ElectricStorage", new Value.Null());
            case TARIFF -> tiered();
            case EXPORT -> exporting(request);
            case WIND ->
                request.set(
                                "Wind.production_factor_series",
                                Series.of(
                                        TimeAxis.HOURS,
                                        hour -> Math.pow(Math.sin(hour / 37.0), 2) * random.nextDouble()))
                        .set("Wind.installed_cost_per_kw", between(1000, 4000))
                        .set("Wind.max_kw", 3 * peakKw);
            case NO_CURTAILING ->
                request.set("PV.can_curtail", false).set("PV.min_kw", 0).set("PV.existing_kw", 0);
            case OUTAGE -> backup().outage(start, start + steps);
            case OUTAGES ->
                backup().outages(Series.of(start, (start + 4000) % 8600 + 1), Series.of(steps))
                        .set("Financial.value_of_lost_load_per_kwh", between(0.1, 10))
                        .set("Financial.microgrid_upgrade_cost_fraction", random.nextBoolean() ? 0 : 0.2);
            case OFF_GRID ->
                RandomBackup.site(random, false)
                        .offGrid()
                        .set("ElectricLoad.critical_load_fraction", 1)
                        .set("ElectricLoad.min_load_met_annual_fraction", between(0.95, 1))
                        .set("Generator.fuel_avail_gal", 1e9);
            case GENERATOR ->
                backup().set("Generator.only_runs_during_grid_outage", false)
                        .set("Generator.fuel_avail_gal", 1e9)
                        .set("Generator.fuel_cost_per_gallon", between(1, 4));
            case CHP ->
                heated(request)
                        .withChp(between(800, 3000), between(0.01, 0.04))
                        .set("CHP.max_kw", peakKw)
                        .set("CHP.min_turn_down_fraction", random.nextBoolean() ? 0 : between(0.2, 0.6));
            case THERMAL -> thermal(heated(request));
            case POWER_FACTOR -> reactive(request.set("ElectricLoad.power_factor", between(0.75, 0.92)));
            case DISPATCH -> dispatch(request);
            case TARGETS ->
                random.nextBoolean()
                        ? request.set("Site.renewable_electricity_min_fraction", between(0.1, 0.7))
                        : request.set(
                                        "ElectricUtility.emissions_factor_series_lb_CO2_per_kwh",
                                        Requests.hourly(hour -> 1 + 0.3 * Math.cos(hour / 4.0)))
                                .set("Site.CO2_emissions_reduction_min_fraction", between(0.1, 0.7));
            case RESERVE ->
                request.set("SpinningReserve.up_series_kw", Series.constant(TimeAxis.HOURS, between(0, 0.05) * peakKw));
            case QUARTER_HOURS -> request.set("Settings.time_steps_per_hour", 4);
        };
    }

    private Requests backup() {
        return RandomBackup.site(random, random.nextInt(3) == 0);
    }

    private Requests tiered() {
        RandomTariff tariff = new RandomTariff(seed);
        return tariff.addTo(Requests.site(tariff.loadKw()))
                .withPv(between(300, 1200))
                .set("ElectricStorage.installed_cost_per_kwh", between(50, 400))
                .set("ElectricStorage.installed_cost_constant", 0);
    }

    private Requests exporting(Requests request) {
        return request.set("ElectricUtility.net_metering_limit_kw", random.nextBoolean() ? 0 : between(0.5, 3) * peakKw)
                .set("ElectricUtility.interconnection_limit_kw", 5 * peakKw)
                .set("ElectricTariff.wholesale_rate", between(0.005, 0.06))
                .set("ElectricStorage.can_wholesale", random.nextInt(3) == 0);
    }

    private Requests heated(Requests request) {
        return request.withHeat(
                Series.of(
                        TimeAxis.HOURS,
                        hour -> peakKw * (1.1 + Math.cos(hour * 2 * Math.PI / TimeAxis.HOURS)) * between(0.3, 0.6)),
                between(0.02, 0.08));
    }

    private Requests thermal(Requests request) {
        return switch (random.nextInt(3)) {
            case 0 ->
                request.set("ElectricHeater.max_mmbtu_per_hour", peakKw).set("HotThermalStorage.max_gal", 100 * peakKw);
            case 1 ->
                request.set("CoolingLoad.annual_fraction_of_electric_load", between(0.1, 0.4))
                        .set("ColdThermalStorage.max_gal", 100 * peakKw);
            default ->
                request.set("ASHPSpaceHeater.force_dispatch", random.nextBoolean())
                        .set(
                                "Site.outdoor_air_temperature_degF",
                                Series.of(
                                        TimeAxis.HOURS,
                                        hour -> 55 - 30 * Math.cos(hour * 2 * Math.PI / TimeAxis.HOURS)));
        };
    }

    private Requests reactive(Requests request) {
        return switch (random.nextInt(3)) {
            case 0 -> request.set("ElectricUtility.min_power_factor", between(0.9, 0.95));
            case 1 -> request.set("ElectricTariff.excess_reactive_rate_per_kvarh", between(0.005, 0.05));
            default -> request.set("ElectricTariff.low_power_factor_raises_demand", true);
        };
    }

    private Requests dispatch(Requests request) {
        return request.set("PV", new Value.Null())
                .set(
                        "ElectricStorage",
                        Map.of("size_kw", between(0.1, 1) * peakKw, "size_kwh", between(0.2, 4) * peakKw))
                .set("Dispatch.hours", List.of(24, 168, 744, 8760).get(random.nextInt(4)))
                .set("Dispatch.sell_back", random.nextBoolean());
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    @Override
    public String toString() {
        return kind() + ", " + site;
    }
}
