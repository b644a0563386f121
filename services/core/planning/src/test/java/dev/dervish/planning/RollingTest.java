package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The controller that cannot see ahead, through ten days of March on seeded made data. */
class RollingTest {
    private static final int FIRST = 59 * 24;
    private static final String ACTIONS = "Dispatch.rolling_controller.net_discharge_series_kw";

    /** From a step on, the data are drawn anew. */
    private static Requests site(int changedFrom, double noise) {
        Random random = new Random(1);
        Random other = new Random(2);
        Function<IntToDoubleFunction, Series> noisy = shape -> Series.of(TimeAxis.HOURS, hour -> {
            double usual = random.nextDouble();
            return shape.applyAsDouble(hour % 24) * (1 - noise * (hour < changedFrom ? usual : other.nextDouble()));
        });
        return DispatchTest.day()
                .set("ElectricLoad.loads_kw", noisy.apply(hour -> hour == 16 || hour == 17 ? 160 : 100))
                .energyRates(noisy.apply(hour -> hour == 8 ? 0.3 : 0.1))
                .set("ElectricTariff.monthly_demand_rates", Series.constant(12, 15))
                .withPv(0)
                .set("PV.production_factor_series", noisy.apply(hour -> hour > 9 && hour < 15 ? 0.8 : 0))
                .set("PV.size_kw", 150)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.9)
                .set("ElectricStorage.soc_init_fraction", 0.5)
                .set("Dispatch.start_date", "2023-03-01")
                .set("Dispatch.hours", 240)
                .set("Dispatch.prices_known", false);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 101, 215})
    void whatItDoesUpToAStepDoesNotDependOnLaterData(int steps) {
        Series usual = Answer.optimal(site(TimeAxis.HOURS, 0.4)).series(ACTIONS);
        Series changed = Answer.optimal(site(FIRST + steps, 0.4)).series(ACTIONS);
        assertThat(changed.slice(0, steps)).isEqualTo(usual.slice(0, steps));
        assertThat(changed).isNotEqualTo(usual);
    }

    @Test
    void itEarnsNearlyAllOnDaysThatRepeatAndLessOnDaysThatDoNot() {
        String share = "Dispatch.rolling_controller.fraction_of_ideal_battery_saving";
        assertThat(Answer.optimal(site(0, 0).set("Dispatch.peak_margin_fraction", 0))
                        .number(share))
                .isBetween(0.95, 1.0001);
        assertThat(Answer.optimal(site(0, 0.4)).number(share)).isBetween(0.2, 0.95);
    }

    @Test
    void itKeepsALimitOnThePowerFactor() {
        Answer answer = Answer.optimal(site(0, 0.2)
                .set("ElectricLoad.power_factor", 0.95)
                .set("ElectricUtility.min_power_factor", 0.9)
                .set("ElectricStorage.inverter_loss_kw_per_kvar", 0));
        assertThat(answer.number("Dispatch.rolling_controller.hours_below_min_power_factor"))
                .isZero();
    }
}
