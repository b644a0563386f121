package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A steady load of 100 kW, at ten cents. */
class WindTest {
    private static Requests withWind(double costPerKw) {
        return Requests.plain()
                .set("Wind.installed_cost_per_kw", costPerKw)
                .set("Wind.om_cost_per_kw", 0)
                .set("Wind.federal_itc_fraction", 0);
    }

    @Test
    void growsBesidePvUntilItWouldSpill() {
        Answer answer = Answer.optimal(withWind(100)
                .withPv(70)
                .set("Wind.production_factor_series", Requests.hourly(hour -> hour < 6 ? 0.5 : 0)));
        assertThat(answer.number("Wind.size_kw")).isCloseTo(200, Answer.KILOWATT);
        assertThat(answer.number("Wind.lcoe_per_kwh")).isCloseTo(100 / 1095.0, within(1e-6));
        assertThat(answer.number("Financial.npv")).isCloseTo(200 * (9.5 + 3), Answer.DOLLAR);
        assertThat(answer.result().inputs().at("Wind", "size_class")).isEqualTo(new Value.Text("commercial"));
        assertThat(answer.result().inputs().at("PV", "azimuth").number()).isEqualTo(180);
    }

    @ParameterizedTest
    @CsvSource({"1, 1500", "60, 2000"})
    void landLimitsItButLeavesRoomForOneTurbine(double acres, double expectedKw) {
        Answer answer = Answer.optimal(withWind(1)
                .set("Site.land_acres", acres)
                .set("Wind.production_factor_series", Requests.hourly(hour -> hour == 0 ? 0.04 : 0)));
        assertThat(answer.number("Wind.size_kw")).isCloseTo(expectedKw, Answer.KILOWATT);
    }

    @Test
    void thinAirActsAsASlowerWind() {
        Answer answer = Answer.optimal(withWind(1e4)
                .set("Wind.wind_meters_per_sec", Requests.hourly(hour -> hour == 0 ? 10 : 0))
                .set("Wind.pressure_atmospheres", Requests.hourly(hour -> 0.8 * 0.8 * 0.8)));
        assertThat(answer.series("Wind.production_factor_series").get(0)).isCloseTo(0.6648, within(1e-4));
        assertThat(answer.paths(Message.Level.WARNING)).contains("Wind.temperature_celsius");
    }

    @Test
    void neitherWindNorPvIsSizedWithoutItsOutput() {
        Answer answer = new Answer(withWind(1).set("PV.max_kw", 5).run());
        assertThat(answer.paths(Message.Level.ERROR))
                .containsExactly("PV.production_factor_series", "Wind.production_factor_series");
    }
}
