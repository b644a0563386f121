package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.barrier.Barrier;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Engine;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.formulation.Formulation;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.report.SiteAudit;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Plants one fault at a time in a sound plan. */
class AuditTest {
    private static Site site;
    private static Formulation formulation;
    private static Outcome.Planned found;

    @BeforeAll
    static void plan() {
        site = Requests.plain()
                .withPv(60)
                .energyRates(Requests.hourly(hour -> hour == 18 ? 0.5 : 0.1))
                .set("ElectricTariff.monthly_demand_rates", Series.constant(12, 1))
                .withIdealBattery(20, 40)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.9)
                .toSite();
        formulation = new Formulation(site);
        found = ((Planner.Plan) new Planner(
                                1e-3,
                                Duration.ofMinutes(5),
                                LocalSolvers.standard(Duration.ofMinutes(5), Workers.SERIAL),
                                stage -> {})
                        .plan(site))
                .found();
    }

    private static List<String> faults(Map<Integer, Double> changes, double claimedCost) {
        Series values = Series.of(
                found.values().size(), column -> found.values().get(column) + changes.getOrDefault(column, 0.0));
        return SiteAudit.check(Priced.of(site, formulation.read(values)), claimedCost);
    }

    @Test
    void aSoundPlanPasses() {
        assertThat(faults(Map.of(), found.cost())).isEmpty();
    }

    @Test
    void aCostThatTheBillDoesNotBearOutFails() {
        assertThat(faults(Map.of(), found.cost() + 1))
                .singleElement()
                .asString()
                .contains("the solver put it at");
    }

    @Test
    void tenWattsTooManyInAnyFlowFail() {
        int firstFlow = formulation.year().yearColumns().get(0).index() + 1;
        int[] flows = new Random(1)
                .ints(40, firstFlow, found.values().size() - TimeAxis.MONTHS)
                .toArray();
        for (int column : flows) {
            assertThat(faults(Map.of(column, 0.01), found.cost()))
                    .as("column %d", column)
                    .isNotEmpty();
        }
    }

    @Test
    void equipmentSmallerThanItsUseFails() {
        List<String> expected = List.of("PV output", "discharging", "stored energy");
        for (int index = 0; index < expected.size(); index++) {
            int column = formulation.year().sizes().get(index).variable().index();
            assertThat(faults(Map.of(column, -1.0), found.cost()).get(0))
                    .containsAnyOf(expected.get(index), "charging is");
        }
    }

    @Test
    void chargingWhileDischargingFails() {
        YearProgram.Exclusive step = formulation.year().exclusives().get(100);
        assertThat(faults(Map.of(step.first(), 1e-4, step.second(), 1e-4), found.cost()))
                .singleElement()
                .asString()
                .contains("at once");
    }

    @Test
    void aWrongSolveFailsTheStudy() {
        Engine skewed = (program, tolerance, cutoff, workers) -> {
            Solution.Optimal right = (Solution.Optimal) Barrier.solve(program, tolerance, cutoff, workers);
            return new Solution.Optimal(
                    Arrays.stream(right.values()).map(value -> 0.999 * value).toArray(),
                    right.prices(),
                    right.objective(),
                    right.bound(),
                    0);
        };
        Result result = new Studies(
                        Requests.NO_DATA,
                        limit ->
                                new LocalSolvers(skewed, new Highs(Highs.Method.INTERIOR_POINT, limit), Workers.SERIAL))
                .run(Requests.plain().withPv(70).build(), new Messages(), stage -> {});
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.outputs()).isEqualTo(Value.Members.NONE);
    }
}
