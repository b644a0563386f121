package dev.dervish.technology.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Series;
import dev.dervish.study.weather.WindResource;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HubTest {
    private static final List<WindResource.Level> LEVELS = List.of(
            new WindResource.Level(Optional.of(80.0), Series.of(8)),
            new WindResource.Level(Optional.of(40.0), Series.of(6)));

    @Test
    void betweenTwoHeightsTheWindIsInterpolated() {
        assertThat(new Hub(50).speed(LEVELS)).isEqualTo(Series.of(6.5));
        assertThat(new Hub(80).speed(LEVELS)).isEqualTo(Series.of(8));
        assertThat(new Hub(80).extrapolatedFrom(LEVELS)).isEmpty();
    }

    @Test
    void outsideThemOnlyTheSpeedFollowsThePowerLaw() {
        assertThat(new Hub(20).speed(LEVELS).get(0)).isCloseTo(5.445, within(1e-3));
        assertThat(new Hub(20).air(LEVELS)).isEqualTo(Series.of(6));
    }
}
