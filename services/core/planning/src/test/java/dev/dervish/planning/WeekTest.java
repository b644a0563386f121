package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.formulation.Formulation;
import dev.dervish.planning.formulation.IntegerProgram;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Var;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded made sites with one week of load, short enough for HiGHS to prove the whole integer program. {@code -Dweeks=N} tries more. */
class WeekTest {
    private static final int HOURS = 168;
    private static final double PEERS_GAP = 1e-5;

    /** No unit or battery of these sites may be larger. */
    private static final double MOST_KW = 250;

    private static Series week(IntToDoubleFunction byHour) {
        return Series.of(TimeAxis.HOURS, hour -> hour < HOURS ? byHour.applyAsDouble(hour) : 0);
    }

    /** Prices are a year's, so that a week can pay for the equipment. */
    private static Requests site(int seed) {
        Random random = new Random(seed);
        IntToDoubleFunction day = hour -> Math.max(0, Math.sin((hour % 24 - 6) * Math.PI / 14));
        Requests request = Requests.plain()
                .set(
                        "ElectricLoad.loads_kw",
                        week(hour -> 25 + 130 * day.applyAsDouble(hour) + 30 * random.nextDouble()))
                .energyRates(Requests.hourly(hour -> hour >= 15 && hour < 20 ? 9 : 5))
                .set("ElectricTariff.blended_annual_demand_rate", 40 * random.nextDouble())
                .withHeat(week(hour -> 20 + 250 * random.nextDouble() * (1 - day.applyAsDouble(hour))), 1.3)
                .withChp(100 + 200 * random.nextDouble(), 1.1)
                .set("CHP.max_kw", 250)
                .set("CHP.min_turn_down_fraction", 0.3 + 0.4 * random.nextDouble())
                .set("CHP.electric_efficiency_half_load", seed % 2 == 0 ? 0.25 : 0.22)
                .set("CHP.unavailability_hourly", week(hour -> -1).map(up -> 1 + up));
        return switch (seed % 4) {
            case 1 -> request.set("CHP.min_allowable_kw", 120);
            case 2 -> request.withPv(60).set("PV.production_factor_series", week(day));
            case 3 ->
                request.withCooling(week(hour -> 90 * day.applyAsDouble(hour)))
                        .set("AbsorptionChiller.installed_cost_per_ton", 100)
                        .set("AbsorptionChiller.om_cost_per_ton", 0)
                        .set("AbsorptionChiller.heating_load_input", "SpaceHeating");
            default ->
                request.withIdealBattery(60, 15)
                        .set("ElectricStorage.inverter_efficiency_fraction", 0.9)
                        .set("ElectricStorage.max_kw", 30)
                        .set("ElectricStorage.max_kwh", 60);
        };
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("weeks", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theIntegerOptimumLiesBetweenTheBoundAndThePlan(int seed) {
        Site site = site(seed).toSite();
        Duration limit = Duration.ofMinutes(5);
        CompletableFuture<Double> peer =
                CompletableFuture.supplyAsync(() -> optimum(new Formulation(site).year(), limit));

        Planner.Plan plan = (Planner.Plan)
                new Planner(1e-3, limit, LocalSolvers.standard(limit, Workers.SERIAL), stage -> {}).plan(site);

        double optimum = peer.join();
        assertThat(plan.year().onOff().switches()).hasSize(HOURS);
        assertThat(plan.found().lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-6));
        assertThat(plan.found().cost()).isBetween(optimum * (1 - 2 * PEERS_GAP), optimum * 1.02);
    }

    /** Without any of the rows that tighten Dervish's own bound. */
    private static double optimum(YearProgram year, Duration limit) {
        List<YearProgram.Exclusive> pairs = Stream.concat(
                        year.onOff().pairs().stream(),
                        year.exclusives().stream().limit(HOURS))
                .toList();
        // After the week a battery has nothing to serve, and holding it still lets HiGHS drop those steps.
        List<Range> still = year.exclusives().stream()
                .skip(HOURS)
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .map(column -> Range.fixed(new Var(column), 0))
                .toList();
        return year.alternatives().stream()
                .map(ranges ->
                        IntegerProgram.of(year.within(Range.both(ranges, still)).build(), pairs, column -> MOST_KW))
                .map(whole ->
                        Highs.within(limit).timed(whole.program(), whole.firstBinary(), PEERS_GAP, Optional.empty()))
                .mapToDouble(timed -> ((Solution.Optimal) timed.solution()).objective())
                .min()
                .orElseThrow();
    }
}
