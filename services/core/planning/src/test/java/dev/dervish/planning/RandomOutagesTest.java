package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.barrier.Barrier;
import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.outage.Device;
import dev.dervish.outage.FuelCurve;
import dev.dervish.outage.Island;
import dev.dervish.outage.OutageSimulator;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Doutages=N} runs more sites. */
class RandomOutagesTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("outages", 3));
    }

    static IntStream fewerSeeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("outages", 2));
    }

    /** One outage for an even seed, and several for an odd one; returns their first steps, from 0. */
    private static List<Integer> addOutages(Requests request, Random random, int seed, int steps) {
        if (seed % 2 == 0) {
            int first = random.nextInt(TimeAxis.HOURS - steps);
            request.outage(first + 1, first + steps);
            return List.of(first);
        }
        List<Integer> starts = List.of(0, random.nextInt(TimeAxis.HOURS), TimeAxis.HOURS - 1 - random.nextInt(steps));
        request.outages(Series.of(3, index -> starts.get(index) + 1), Series.of(steps))
                .set("Site.min_resil_time_steps", steps)
                .set("Financial.microgrid_upgrade_cost_fraction", seed % 4 == 1 ? 0 : 0.2);
        return starts;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDesignSurvivesTheOutageThatItWasSizedFor(int seed) {
        Random random = new Random(seed * 7919L);
        Requests request = RandomBackup.site(random, seed % 3 == 2).set("Settings.optimality_tolerance", 0.01);
        int steps = 4 + random.nextInt(90);
        List<Integer> starts = addOutages(request, random, seed, steps);
        Answer answer = new Answer(request.run());
        assertThat(answer.result().status().hasPlan())
                .as("%s", answer.result().messages())
                .isTrue();
        Series hours = answer.hoursSurvived();
        assertThat(starts).allSatisfy(start -> assertThat(hours.get(start)).isGreaterThanOrEqualTo(steps));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void theChangeThatIsSuggestedMakesARequestFeasibleAndLessDoesNot(int seed) {
        Random random = new Random(seed * 104_729L);
        Requests request = RandomBackup.site(random, false);
        double peakKw = request.toSite().load().criticalKw().max();
        request.set("PV.max_kw", peakKw * 2 * random.nextDouble())
                .set("ElectricStorage.max_kwh", peakKw * random.nextDouble())
                .set("Generator.max_kw", peakKw * 0.1 * random.nextDouble());
        addOutages(request, random, 4 * seed + seed % 2, 24 + random.nextInt(48));
        Answer answer = new Answer(request.run());
        assertThat(answer.result().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(answer.number("Infeasibility.shortfall_kwh")).isPositive();
        List<Value> changes = answer.at("Infeasibility.changes").elements();
        assertThat(changes).hasSizeGreaterThanOrEqualTo(3);
        Value change = changes.get(seed % changes.size());
        assertThat(request.changed(change).run().status()).as("%s", change).isEqualTo(Status.OPTIMAL);
        Requests timid = request.changed(change);
        ((Value.Members) change.at("set")).values().forEach((path, value) -> {
            double before = answer.result().inputs().at(path.split("\\.", -1)).number();
            timid.set(
                    path, path.contains("time_step") ? value.number() + 1 : before + 0.95 * (value.number() - before));
        });
        Planner planner = new Planner(
                0.01, Duration.ofMinutes(5), LocalSolvers.standard(Duration.ofMinutes(5), Workers.SERIAL), stage -> {});
        assertThat(planner.plan(timid.toSite())).as("%s", change).isInstanceOf(Planner.Refusal.class);
    }

    @Test
    void sunAloneFallsShortEachNight() {
        Answer answer = new Answer(Requests.plain().withPv(100).outage(11, 58).run());
        assertThat(answer.at("Infeasibility.shortfalls").elements())
                .map(spell -> List.of(
                        spell.at("first_time_step").number(),
                        spell.at("last_time_step").number(),
                        Math.rint(spell.at("shortfall_kwh").number())))
                .containsExactly(List.of(15.0, 34.0, 1000.0), List.of(39.0, 58.0, 1000.0));
        assertThat(answer.at("Infeasibility.changes").elements())
                .map(change -> change.at("set"))
                .containsExactly(
                        Requests.value(Map.of("ElectricStorage", Map.of())),
                        Requests.value(Map.of("Generator", Map.of())),
                        Requests.value(Map.of("ElectricUtility.outage_end_time_step", 14)));
    }

    /** The longest that any dispatch lasts is found by a linear program. */
    @Test
    void noDispatchOutlastsThePlannedOne() {
        Random random = new Random(6);
        for (int round = 0; round < 300; round++) {
            int steps = 24;
            Device.Store cells =
                    new Device.Store(0.7 + 0.3 * random.nextDouble(), 0.7 + 0.3 * random.nextDouble(), 0, 0);
            double sizeKwh = 10 * random.nextDouble();
            Island island = new Island(
                    1 + random.nextInt(2),
                    Series.of(steps, step -> 7 * random.nextDouble() - 3),
                    new Island.Battery(
                            cells,
                            1 + 3 * random.nextDouble(),
                            sizeKwh,
                            Series.constant(steps, sizeKwh * random.nextDouble())),
                    new Island.Genset(new FuelCurve(1, 0, 0), 3 * random.nextDouble(), 8 * random.nextDouble()),
                    0);
            int survived = new OutageSimulator(island, OutageSimulator.Mode.PLANNED).stepsSurvived(0, steps);
            assertThat(leastUnservedKw(island, survived)).isLessThan(1e-6);
            assertThat(survived == steps || leastUnservedKw(island, survived + 1) > 1e-6)
                    .isTrue();
        }
    }

    private static double leastUnservedKw(Island island, int steps) {
        LinearProgram.Builder program = new LinearProgram.Builder();
        Island.Battery battery = island.battery();
        double hours = 1.0 / island.stepsPerHour();
        int stored = program.column(0, battery.startKwh().get(0), 0);
        List<Integer> made = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            int charge = program.column(0, battery.sizeKw(), 0);
            int discharge = program.column(0, battery.sizeKw(), 0);
            made.add(program.column(0, island.genset().sizeKw(), 0));
            program.term(made.get(step), 1).term(discharge, 1).term(charge, -1).term(program.column(0, 9, 1), 1);
            program.endRow(island.shortfallKw().get(step), Double.POSITIVE_INFINITY, 0, step);
            program.term(stored, 1)
                    .term(charge, hours * battery.cells().chargeEfficiency())
                    .term(discharge, -hours / battery.cells().dischargeEfficiency());
            stored = program.column(0, battery.usableKwh(), 0);
            program.term(stored, -1).endRow(0, 0, 0, step);
        }
        made.forEach(column -> program.term(column, hours));
        program.endRow(Double.NEGATIVE_INFINITY, island.genset().tank(), 0, LinearProgram.NO_STAGE);
        return ((Solution.Optimal) Barrier.solve(program.build(), 1e-9, Double.POSITIVE_INFINITY, Workers.SERIAL))
                .objective();
    }
}
