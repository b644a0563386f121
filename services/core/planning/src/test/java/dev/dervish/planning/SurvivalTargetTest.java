package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurvivalTargetTest {
    /** A critical load of 50 kW, but for one day in ten with 100 kW. */
    private static Requests uneven() {
        return Requests.plain()
                .set(
                        "ElectricLoad.critical_loads_kw",
                        Series.of(TimeAxis.HOURS, hour -> hour / 24 % 10 == 5 ? 100 : 50))
                .set("Site.outage_survival_hours", 4);
    }

    @Test
    void theHardestStartsAreGivenUpAndTheBoundIsTrue() {
        // 36 such days spoil 27 starts each, which is 11.1% of all.
        for (double share : List.of(0.88, 0.9)) {
            Answer answer =
                    Answer.optimal(uneven().withGenerator(1000).set("Site.outage_survival_min_fraction", share));
            double neededKw = share < 0.889 ? 50 : 100;
            assertThat(answer.number("Generator.size_kw")).isBetween(neededKw, neededKw * 1.001);
            assertThat(answer.number("Solver.lower_bound")).isLessThanOrEqualTo(87_600 + 1000 * neededKw + 0.1);
            assertThat(answer.result().messages())
                    .anyMatch(message -> message.text().contains("heuristic"));
        }
    }

    @Test
    void theCurveRisesWithTheHours() {
        List<Value> curve = Answer.optimal(uneven().withIdealBattery(10, 100)
                        .set("ElectricStorage.soc_init_fraction", 1)
                        .set("Site.outage_survival_min_fraction", 1)
                        .set("Site.outage_survival_hours_to_compare", Series.of(8, 4)))
                .at("OutageSurvival.cost_curve")
                .elements();
        assertThat(curve).map(point -> point.at("hours").number()).containsExactly(0.0, 4.0, 8.0);
        for (Value point : curve.subList(1, 3)) {
            double cost = 100 * 10 + 100 * point.at("hours").number() * 100;
            assertThat(-point.at("plan", "npv").number()).isCloseTo(cost, withinPercentage(0.1));
        }
    }

    @Test
    void aTargetOutOfReachSaysWhatIsNot() {
        Requests request = uneven().withGenerator(1000).set("Generator.max_kw", 60);
        Answer answer = new Answer(request.run());
        assertThat(answer.result().status()).isEqualTo(Status.INFEASIBLE);
        Value change = answer.at("Infeasibility.changes").elements().get(0);
        assertThat(change.at("set", "Site.outage_survival_min_fraction").number())
                .isEqualTo(0.88);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theSimulatorConfirmsTheTarget(int seed) {
        Random random = new Random(seed);
        double share = 0.8 + 0.19 * random.nextDouble();
        int hours = 6 + random.nextInt(43);
        Answer answer = new Answer(RandomBackup.site(random, seed == 3)
                .set("Site.outage_survival_hours", hours)
                .set("Site.outage_survival_min_fraction", share)
                .set("Settings.optimality_tolerance", 0.02)
                .run());
        assertThat(answer.result().status().hasPlan())
                .as("%s", answer.result().messages())
                .isTrue();
        assertThat(answer.hoursSurvived().stream().filter(met -> met >= hours).count() / 8760.0)
                .isGreaterThanOrEqualTo(share)
                .isGreaterThanOrEqualTo(answer.number("OutageSurvival.survival_fraction") - 1e-6);
    }
}
