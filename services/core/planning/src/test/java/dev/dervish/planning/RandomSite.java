package dev.dervish.planning;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import java.util.Random;
import java.util.SplittableRandom;

/** Made sites from 1 kW to 100 MW. The seed's remainders go through every kind of price, load and sun. */
final class RandomSite {
    enum Prices {
        TIME_OF_USE,
        FLAT,
        ZERO,
        SOME_NEGATIVE,
        NOISY,
        NEGATIVE
    }

    private final Random random;
    private final int seed;
    private final double peakKw;

    RandomSite(int seed) {
        this.seed = seed;
        random = new Random(new SplittableRandom(seed).nextLong());
        peakKw = seed % 5 == 0 ? (seed % 10 == 0 ? 1 : 1e5) : Math.pow(10, 5 * random.nextDouble());
    }

    Prices prices() {
        return Prices.values()[seed % Prices.values().length];
    }

    double peakKw() {
        return peakKw;
    }

    boolean hasLoad() {
        return seed % 11 != 7;
    }

    boolean hasSun() {
        return seed % 7 != 4;
    }

    Requests request() {
        Requests request = Requests.site(load()).set("ElectricTariff.tou_energy_rates_per_kwh", energyRates());
        if (random.nextDouble() < 0.7) {
            request.set(
                    "ElectricTariff.monthly_demand_rates",
                    Series.of(12, month -> random.nextDouble() < 0.1 ? 0 : between(2, 35)));
        }
        request.set("Financial.analysis_years", 10 + random.nextInt(21))
                .set("Financial.offtaker_discount_rate_fraction", between(0, 0.12));
        addPv(request);
        addBattery(request);
        return request;
    }

    private Series load() {
        double base = between(0, 0.6);
        double noise = between(0, 0.3);
        boolean shutsDown = random.nextDouble() < 0.2;
        return Series.of(TimeAxis.HOURS, hour -> {
            double busy = hour / 24 % 7 < 5 ? Math.max(0, Math.sin(Math.PI * (hour % 24 - 6) / 14)) : 0;
            double shape = shutsDown && busy == 0 ? 0 : base + (1 - base) * busy;
            return hasLoad() ? peakKw * shape * (1 - noise * random.nextDouble()) : 0;
        });
    }

    private Series energyRates() {
        double usual = between(0.03, 0.3);
        double peak = usual * between(1.2, 4);
        return Series.of(TimeAxis.HOURS, hour -> switch (prices()) {
            case FLAT -> usual;
            case ZERO -> 0;
            case NEGATIVE -> -0.1 * usual;
            case TIME_OF_USE -> hour % 24 >= 16 && hour % 24 < 21 ? peak : usual;
            case SOME_NEGATIVE ->
                hour % 24 >= 11 && hour % 24 < 14 && hour / 24 % 5 == 0 ? -0.5 * usual : hour % 24 >= 17 ? peak : usual;
            case NOISY -> usual * (1 + 0.6 * random.nextGaussian());
        });
    }

    private void addPv(Requests request) {
        double[] clearness = random.doubles(TimeAxis.DAYS, 0.15, 0.85).toArray();
        request.set(
                        "PV.production_factor_series",
                        Series.of(
                                TimeAxis.HOURS,
                                hour -> hasSun()
                                        ? clearness[hour / 24]
                                                * Math.max(0, Math.sin(Math.PI * (hour % 24 - 5.98) / 12))
                                        : 0))
                .set("PV.installed_cost_per_kw", between(300, 2500));
        switch (random.nextInt(8)) {
            case 0 -> request.set("PV.max_kw", between(0, 0.5) * peakKw);
            case 1 -> request.set("PV.min_kw", between(0.5, 3) * peakKw);
            case 2 -> request.set("PV.existing_kw", between(0, 1) * peakKw);
            default -> {}
        }
    }

    private void addBattery(Requests request) {
        request.set("ElectricStorage.installed_cost_per_kw", between(50, 1000))
                .set("ElectricStorage.installed_cost_per_kwh", between(50, 400))
                .set("ElectricStorage.installed_cost_constant", random.nextBoolean() ? 0 : between(0, 100) * peakKw)
                .set("ElectricStorage.max_kw", 10 * peakKw)
                .set("ElectricStorage.max_kwh", 1e9)
                .set("ElectricStorage.can_grid_charge", random.nextDouble() < 0.7)
                .set("ElectricStorage.soc_min_fraction", between(0, 0.4))
                .set("ElectricStorage.soc_init_fraction", between(0.4, 1))
                .set("ElectricStorage.internal_efficiency_fraction", between(0.85, 1));
        switch (random.nextInt(10)) {
            case 0, 1 -> request.fixBattery(between(0.1, 1) * peakKw, between(0.2, 4) * peakKw);
            case 2 -> request.set("ElectricStorage.min_kwh", between(0.2, 4) * peakKw);
            case 3 ->
                request.set("ElectricStorage.min_duration_hours", 2)
                        .set("ElectricStorage.max_duration_hours", between(2, 4));
            case 4 -> request.set("ElectricStorage.optimize_soc_init_fraction", true);
            case 5 ->
                request.set("ElectricStorage.minimum_avg_soc_fraction", between(0.5, 0.9))
                        .set("ElectricStorage.soc_init_fraction", 0.95);
            default -> {}
        }
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    @Override
    public String toString() {
        return "seed " + seed + ", " + prices() + " prices, " + Words.rounded(peakKw) + " kW";
    }
}
