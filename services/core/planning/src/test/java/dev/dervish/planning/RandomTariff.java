package dev.dervish.planning;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Made URDB records, each with a mix of every kind of charge, for a load that peaks near 100 kW. */
final class RandomTariff {
    private final Random random;
    private final int seed;

    RandomTariff(int seed) {
        this.seed = seed;
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    Series loadKw() {
        double[] byDay = random.doubles(TimeAxis.DAYS, 0.7, 1).toArray();
        return Series.of(
                TimeAxis.HOURS,
                hour -> byDay[hour / 24]
                        * (0.8 - 0.2 * Math.cos(hour * 2 * Math.PI / TimeAxis.HOURS))
                        * (30 + 70 * Math.max(0, Math.sin(Math.PI * (hour % 24 - 6) / 14))));
    }

    Requests addTo(Requests request) {
        List<Series> schedule = Requests.schedule(hour -> hour >= 12 && hour < 19 ? 1 : 0);
        List<Object> offPeak = energyTiers();
        request.energyTiers()
                .urdb("energyratestructure", List.of(offPeak, seed % 5 == 1 ? energyTiers() : offPeak))
                .urdb("energyweekdayschedule", schedule)
                .urdb("fueladjustmentsmonthly", Series.of(12, month -> between(0, 0.01)))
                .flatDemandTiers(demandTiers().toArray())
                .urdb("flatdemandunit", List.of("kW", "kVA", "hp").get(seed % 3))
                .urdb("demandratestructure", List.of(List.of(Requests.tier(0)), demandTiers()))
                .urdb("demandweekdayschedule", schedule)
                .urdb("demandweekendschedule", Requests.schedule(hour -> 0))
                .urdb(
                        "coincidentratestructure",
                        List.of(List.of(Requests.tier(0)), List.of(Requests.tier(between(0, 3)))))
                .urdb("coincidentschedule", Requests.schedule(hour -> hour == 16 ? 1 : 0))
                .urdb("demandwindow", List.of(15, 30, 60).get(random.nextInt(3)))
                .urdb("demandreactivepowercharge", between(0, 1))
                .urdb("fixedchargefirstmeter", between(0, 5))
                .urdb("fixedchargeunits", "$/day")
                .urdb("minmonthlycharge", random.nextBoolean() ? 0 : between(1000, 4000))
                .urdb("annualmincharge", random.nextBoolean() ? 0 : between(20_000, 50_000))
                .set("ElectricLoad.power_factor", between(0.8, 1));
        return switch (seed % 4) {
            case 0 -> request.urdb("lookbackpercent", between(0.6, 1)).urdb("lookbackrange", 1 + random.nextInt(11));
            case 1 ->
                request.urdb("lookbackpercent", between(0.6, 1))
                        .urdb("lookbackmonths", Series.of(12, month -> month >= 5 && month < 9 ? 1 : 0));
            case 2 -> request.urdb("demandratchetpercentage", Series.of(12, month -> between(0.5, 1)));
            default -> request;
        };
    }

    private List<Object> energyTiers() {
        return switch (random.nextInt(5)) {
            case 0 ->
                List.of(
                        Requests.tier(price(), between(5e3, 2e4)),
                        Requests.tier(price(), between(2e4, 4e4)),
                        Requests.tier(price()));
            case 1 -> List.of(Requests.tier(price(), between(300, 1200), "kWh daily"), Requests.tier(price()));
            case 2 ->
                List.of(
                        Requests.tier(between(0.12, 0.15), between(150, 450), "kWh/kW"),
                        Requests.tier(between(0.09, 0.12)));
            case 3 ->
                List.of(
                        Requests.tier(0.15, between(5e3, 2e4)),
                        Requests.tier(0.13, between(150, 450), "kWh/kW"),
                        Requests.tier(0.11));
            default -> List.of(Requests.tier(price()));
        };
    }

    private List<Object> demandTiers() {
        return List.of(Requests.tier(between(5, 12), between(30, 90)), Requests.tier(between(5, 12)));
    }

    private double price() {
        return between(0.08, 0.15);
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    @Override
    public String toString() {
        return "seed " + seed;
    }
}
