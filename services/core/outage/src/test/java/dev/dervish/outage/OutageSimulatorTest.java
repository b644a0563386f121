package dev.dervish.outage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutageSimulatorTest {
    @Test
    void lossesShortenTheCover() {
        // 3.5 kWh at 80% give 2.8 kWh, which carry 1 kW for eleven quarters of an hour.
        Island island = new Island(4, Series.constant(96, 1), Series.constant(96, 3.5), 5, 10, 1, 0.8);
        assertThat(OutageSimulator.hoursSurvived(island)).isEqualTo(Series.constant(96, 2.75));
    }

    @Test
    void thePowerRatingLimitsBothWays() {
        Island island = new Island(1, Series.of(-9, 2, 1, 3), Series.of(0, 9, 9, 9), 2, 9, 1, 1);
        assertThat(OutageSimulator.hoursSurvived(island)).isEqualTo(Series.of(2, 2, 1, 0));
    }

    @Test
    void sharingFuturesChangesNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int steps = 5 + random.nextInt(40);
            int capacity = random.nextInt(12);
            int bias = random.nextInt(4);
            Series shortfall = Series.of(steps, step -> random.nextInt(7) - 2 - bias);
            Series start = Series.of(steps, step -> random.nextInt(capacity + 1));
            Series plainly = Series.of(steps, first -> {
                double stored = start.get(first);
                int survived = 0;
                while (survived < steps && stored >= shortfall.get((first + survived) % steps)) {
                    stored = Math.min(capacity, stored - shortfall.get((first + survived++) % steps));
                }
                return survived;
            });
            assertThat(OutageSimulator.hoursSurvived(new Island(1, shortfall, start, 99, capacity, 1, 1)))
                    .isEqualTo(plainly);
        }
    }

    @Test
    void survivalIsCountedByDurationMonthAndHour() {
        Survival survival = Survival.of(
                Series.of(TimeAxis.HOURS, hour -> hour % 24 < 6 ? 2 : hour < 744 ? 1 : 0), 2023, Optional.empty());
        assertThat(survival.probsOfSurviving().get(1)).isEqualTo(0.25);
        assertThat(survival.probsOfSurvivingByMonth().get(0)).isEqualTo(Series.of(1, 1, 0.25));
        assertThat(survival.probsOfSurvivingByHourOfTheDay().get(6)).isEqualTo(Series.of(1, 31 / 365.0, 0));
    }
}
