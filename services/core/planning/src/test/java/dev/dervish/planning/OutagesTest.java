package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Outages that may come. The critical load is 50 kW. */
class OutagesTest {
    private static Requests twoLengths() {
        return Requests.plain()
                .outages(Series.of(100, 8759), Series.of(2, 10))
                .set("ElectricUtility.outage_probabilities", Series.of(0.75, 0.25));
    }

    @Test
    void lostLoadIsPricedByDurationAndLeavesTheBillAlone() {
        Answer answer = Answer.optimal(twoLengths().set("Financial.value_of_lost_load_per_kwh", 3));
        assertThat(answer.series("Outages.max_outage_cost_per_outage_duration")).isEqualTo(Series.of(300, 1500));
        assertThat(answer.number("Financial.lcc")).isCloseTo(87_600 + 600, Answer.DOLLAR);
        assertThat(answer.number("Financial.npv")).isCloseTo(0, Answer.DOLLAR);
        assertThat(answer.paths(Message.Level.WARNING)).contains("Site.min_resil_time_steps");
    }

    @Test
    void quarterHoursLoseTheSameEnergy() {
        Answer answer = Answer.optimal(
                Requests.plain().set("Settings.time_steps_per_hour", 4).outages(Series.of(1), Series.of(8)));
        assertThat(answer.number("Outages.expected_outage_cost")).isCloseTo(100, within(1e-3));
    }

    @Test
    void aGeneratorIsBoughtWhenTheLoadIsWorthIt() {
        // A kW saves 4 kWh in an average outage, at $0.20 for fuel.
        Function<Double, Double> sizeKw = value -> Answer.optimal(
                        twoLengths().withGenerator(10).set("Financial.value_of_lost_load_per_kwh", value))
                .number("Generator.size_kw");
        assertThat(sizeKw.apply(2.6)).isZero();
        assertThat(sizeKw.apply(2.8)).isCloseTo(50, Answer.KILOWATT);
    }

    @Test
    void theLeastHoursAreCoveredWhateverTheyCost() {
        Answer answer = Answer.optimal(twoLengths().withIdealBattery(10, 10).set("Site.min_resil_time_steps", 3));
        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo(150, Answer.KILOWATT);
        assertThat(answer.series("Outages.time_steps_met_per_outage", 1)).isEqualTo(Series.of(3, 3));
    }

    @Test
    void aSystemJoinsTheMicrogridOnlyIfThatPays() {
        Function<Boolean, Answer> plan = whole -> Answer.optimal(Requests.plain()
                .withGenerator(10)
                .fixGenerator(200)
                .outages(Series.of(1), Series.of(10))
                .set("Financial.microgrid_upgrade_cost_fraction", 0.5)
                .set("Site.mg_tech_sizes_equal_grid_sizes", whole));
        assertThat(plan.apply(true).number("Outages.generator_microgrid_size_kw"))
                .as("$1,000 to save $400")
                .isZero();
        assertThat(plan.apply(true).hoursSurvived().max()).isZero();
        Answer part = plan.apply(false);
        assertThat(part.number("Outages.generator_microgrid_size_kw")).isCloseTo(50, Answer.KILOWATT);
        assertThat(part.number("Financial.lifecycle_MG_upgrade_and_fuel_cost")).isCloseTo(250 + 100, Answer.DOLLAR);
    }

    @Test
    void sunAloneFormsNoMicrogrid() {
        Requests noon = Requests.plain()
                .withPv(1)
                .outages(Series.of(11), Series.of(4))
                .set("Financial.value_of_lost_load_per_kwh", 10);
        assertThat(Answer.optimal(noon).series("Outages.unserved_load_per_outage_kwh", 0))
                .isEqualTo(Series.of(200));
        Answer formed = Answer.optimal(noon.withGenerator(100));
        assertThat(formed.number("Generator.size_kw")).isCloseTo(1, Answer.KILOWATT);
        assertThat(formed.number("Outages.expected_outage_cost")).isZero();
    }

    @Test
    void faultsNameTheirFields() {
        Function<Requests, List<String>> faults = request -> new Answer(request.run()).paths(Message.Level.ERROR);
        assertThat(faults.apply(Requests.plain().outage(20, 10)))
                .containsExactly("ElectricUtility.outage_end_time_step");
        assertThat(faults.apply(Requests.plain().outage(0, 10)))
                .containsExactly("ElectricUtility.outage_start_time_step");
        assertThat(faults.apply(twoLengths().outage(1, 2))).containsExactly("ElectricUtility.outage_start_time_step");
        assertThat(faults.apply(twoLengths().set("Site.min_resil_time_steps", 11)))
                .containsExactly("Site.min_resil_time_steps");
        assertThat(faults.apply(twoLengths().outages(Series.of(1.5), Series.of(9000))))
                .containsExactly("ElectricUtility.outage_start_time_steps", "ElectricUtility.outage_durations");
        assertThat(faults.apply(twoLengths().outages(Series.of(1), Series.of(1))))
                .containsExactly("ElectricUtility.outage_probabilities");
    }
}
