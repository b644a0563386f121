package dev.dervish.technology.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.study.weather.WeatherYear;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PvSystemTest {
    /** Light that is the same at every moment, so that only the sun's path shapes the output. */
    private static SolarWeather steady(double latitude, WeatherYear year) {
        Function<Double, Series> always = value -> Series.constant(year.steps(), value);
        return new SolarWeather(
                latitude,
                0,
                0,
                0,
                year,
                year.minutesPerStep() / 2.0,
                true,
                Optional.empty(),
                Optional.of(always.apply(700.0)),
                Optional.of(always.apply(80.0)),
                always.apply(10.0),
                always.apply(2.0),
                always.apply(0.0),
                "made");
    }

    private static Inputs inputs(Value.Members given) {
        return new Inputs(PvInputs.SECTION, given, List.of(), new Messages());
    }

    private static Series factors(double latitude, WeatherYear year) {
        return Pv.productionFactors(
                inputs(Value.Members.NONE), latitude, steady(latitude, year), new TimeAxis(2023, 1));
    }

    @Test
    void theHemispheresMirrorEachOther() {
        Series north = factors(40, WeatherYear.HOURLY);
        Series south = factors(-40, WeatherYear.HOURLY);
        assertThat(south.sum()).isCloseTo(north.sum(), withinPercentage(3));
        assertThat(south.slice(0, 744).sum()).isGreaterThan(north.slice(0, 744).sum());
    }

    @Test
    void aLeapYearAtTenMinutesBecomesACommonYearOfHalfHours() {
        Series fine = factors(40, new WeatherYear(6, true));
        assertThat(fine.size()).isEqualTo(2 * TimeAxis.HOURS);
        int lastNoon = TimeAxis.HOURS - 12;
        assertThat(fine.resampled(TimeAxis.HOURS).get(lastNoon))
                .isCloseTo(factors(40, WeatherYear.HOURLY).get(lastNoon), withinPercentage(0.5));
    }

    @Test
    void leapWeatherKeepsItsDatesBesideALeapYearsLoad() {
        WeatherYear year = new WeatherYear(1, true);
        Series hours = Series.of(year.steps(), hour -> hour);
        assertThat(year.asInput(hours, new TimeAxis(2024, 1))).isEqualTo(hours.slice(0, TimeAxis.HOURS));
        assertThat(year.asInput(hours, new TimeAxis(2024, 1, Optional.of(java.time.ZoneOffset.UTC))))
                .isEqualTo(hours);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void outputStaysWithinTheInverterUnderTheMidnightSun(int arrayType) {
        Series output = new PvSystem(2, arrayType, 90, 180, 0, 2, 0.96, 0.99).acKwPerKw(steady(80, WeatherYear.HOURLY));
        assertThat(output.stream().allMatch(kw -> kw >= 0 && kw <= 0.5)).isTrue();
        assertThat(output.sum()).isPositive();
    }

    @Test
    void theGlobalLightAloneIsSplitWithoutLoss() {
        SolarWeather both = steady(40, WeatherYear.HOURLY);
        SolarWeather global = new SolarWeather(
                40,
                0,
                0,
                0,
                both.year(),
                30,
                true,
                Optional.of(Series.constant(TimeAxis.HOURS, 600)),
                Optional.empty(),
                Optional.empty(),
                both.airCelsius(),
                both.windMetersPerSecond(),
                both.albedo(),
                "made");
        Sky sky = Sky.of(global, 0, Direction.of(Math.PI / 3, Math.PI));
        assertThat(sky.diffuse()).isCloseTo(0.165 * 600, within(1e-6));
        assertThat(sky.directNormal() / 2 + sky.diffuse()).isCloseTo(600, within(1e-6));
    }

    @Test
    void eachModuleMakesItsRatingInTheStandardTest() {
        assertThat(Panel.TYPES)
                .allSatisfy(panel -> assertThat(panel.dcKwPerKw(1000, 25)).isCloseTo(1, within(1e-3)));
    }
}
