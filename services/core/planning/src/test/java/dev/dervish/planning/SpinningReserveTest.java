package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.result.Status;
import org.junit.jupiter.api.Test;

class SpinningReserveTest {
    @Test
    void aBatteryNeedsEnergyAboveItsFloorAndRoomAfterLosses() {
        Answer answer = Answer.optimal(Requests.plain()
                .withIdealBattery(10, 10)
                .set("ElectricStorage.soc_min_fraction", 0.2)
                .set("ElectricStorage.optimize_soc_init_fraction", true)
                .set("ElectricStorage.charge_efficiency", 0.9)
                .set("ElectricStorage.discharge_efficiency", 0.8)
                .set("SpinningReserve.required_series_kw", 40));
        assertThat(answer.number("ElectricStorage.size_kw")).isCloseTo(40, Answer.KILOWATT);
        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo((40 / 0.8 + 40 * 0.9) / 0.8, Answer.KILOWATT);
    }

    @Test
    void powerThatABatteryAlreadyGivesIsNoReserve() {
        Answer answer = Answer.optimal(Requests.plain()
                .energyRates(Requests.hourly(hour -> hour == 18 ? 1 : 0.1))
                .withIdealBattery(1, 1)
                .set("SpinningReserve.up_series_kw", Requests.hourly(hour -> hour == 18 ? 30 : 0)));
        assertThat(answer.number("ElectricStorage.size_kw")).isCloseTo(130, Answer.KILOWATT);
    }

    @Test
    void anEngineCountsOnlyWhileItRuns() {
        Answer answer = Answer.optimal(Requests.plain()
                .withGenerator(10)
                .set("Generator.only_runs_during_grid_outage", false)
                .set("Generator.min_turn_down_fraction", 0.5)
                .set("SpinningReserve.up_series_kw", Requests.hourly(hour -> hour == 18 ? 30 : 0)));
        assertThat(answer.number("Generator.size_kw")).isCloseTo(60, Answer.KILOWATT);
        assertThat(answer.series("SpinningReserve.up_available_series_kw").slice(17, 19))
                .isEqualTo(Series.of(0, 30));
    }

    @Test
    void sunCarriesNone() {
        Answer answer = new Answer(Requests.plain()
                .withPv(1)
                .set("SpinningReserve.down_series_kw", Series.of(TimeAxis.HOURS, hour -> hour == 12 ? 5 : 0))
                .run());
        assertThat(answer.result().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(answer.paths(Message.Level.ERROR)).containsOnly("SpinningReserve.down_series_kw");
        assertThat(answer.number("Infeasibility.shortfall_kwh")).isCloseTo(5, Answer.KILOWATT);
    }
}
