package dev.dervish.study.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The buildings here are made: each hour's share grows with its day of the year, so that days can be told apart. */
class LoadProfileTest {
    private static final ReferenceBuildings MADE = new ReferenceBuildings() {
        @Override
        public Series hourlyShares(EndUse use, ReferenceCity city, String building) {
            Series days = Series.of(TimeAxis.HOURS, hour -> 1 + Math.floorDiv(hour, 24));
            return days.times(1 / days.sum());
        }

        @Override
        public double annualEnergy(EndUse use, ReferenceCity city, String building) {
            return building.equals("Hospital") ? 8e6 : 5e5;
        }
    };

    private final Messages messages = new Messages();
    private Value.Members fields = Value.Members.NONE;
    private Inputs load;
    private TimeAxis axis;

    private void set(String name, String text) {
        fields = fields.with(name, new Value.Text(text));
    }

    private void set(String name, Series values) {
        fields = fields.with(name, new Value.Numbers(values));
    }

    private Series resolve(int stepsPerHour) {
        Value place = Value.Members.NONE
                .with("latitude", new Value.Quantity(39.7))
                .with("longitude", new Value.Quantity(-105));
        load = new Inputs(LoadInputs.SECTION, fields, List.of(), messages);
        LoadInputs.check(load);
        assertThat(messages.hasErrors()).as("%s", messages.list()).isFalse();
        axis = new TimeAxis(load.get(LoadInputs.YEAR), stepsPerHour);
        return LoadProfile.resolve(load, new Inputs(SiteInputs.SECTION, place, List.of(), messages), axis, MADE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, 20, 45})
    void aMonthReachesItsGivenPeakWithTheSameEnergy(double peakKw) {
        Series givenKw = Series.of(TimeAxis.HOURS, hour -> 1 + hour % 24 * 19.0 / 23);
        set("loads_kw", givenKw);
        set("year", "2017");
        set("normalize_and_scale_load_profile_input", "true");
        set("monthly_peaks_kw", Series.constant(12, peakKw));
        Series loadKw = resolve(1);
        for (int month = 0; month < 12; month++) {
            assertThat(axis.monthlyPeaks(loadKw).get(month)).isCloseTo(peakKw, within(1e-9));
            assertThat(axis.monthlyKwh(loadKw).get(month))
                    .isCloseTo(axis.monthlyKwh(givenKw).get(month), within(1e-6));
        }
        assertThat(IntStream.range(0, 24).mapToObj(loadKw::get).toList())
                .isSorted()
                .allMatch(kw -> kw >= 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 300})
    void aPeakThatTheMonthsEnergyRulesOutIsRefused(double peakKw) {
        set("loads_kw", Series.of(TimeAxis.HOURS, hour -> 1 + hour % 24 * 19.0 / 23));
        set("year", "2017");
        set("normalize_and_scale_load_profile_input", "true");
        set("monthly_peaks_kw", Series.of(12, month -> month == 3 ? peakKw : 20));
        resolve(1);
        assertThat(messages.list())
                .filteredOn(message -> message.level() == Message.Level.ERROR)
                .extracting(Message::path)
                .containsExactly("ElectricLoad.monthly_peaks_kw[3]");
    }

    @Test
    void namesTheCityAndTheEnergyThatItAssumed() {
        set("doe_reference_name", "Hospital");
        Series loadKw = resolve(1);
        assertThat(loadKw.sum()).isCloseTo(8e6, within(1e-3));
        assertThat(load.echo().at("city")).isEqualTo(new Value.Text("Boulder"));
        assertThat(messages.list())
                .anyMatch(message -> message.path().equals("ElectricLoad.city")
                        && message.text().contains("Boulder"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2017, 2021, 2023, 2024, 2025})
    void everyDayComesFromTheSameWeekdayOf2017(int year) {
        set("doe_reference_name", "Hospital");
        set("year", String.valueOf(year));
        Series loadKw = resolve(1);
        double perDay = loadKw.get(24) - loadKw.get(0);
        for (int day = 0; day < TimeAxis.DAYS; day++) {
            LocalDate source = LocalDate.ofYearDay(2017, (int) Math.round(loadKw.get(24 * day) / perDay));
            LocalDate target = LocalDate.ofYearDay(year, day + 1);
            assertThat(source.getDayOfWeek()).isEqualTo(target.getDayOfWeek());
            assertThat(Math.floorMod(source.getDayOfYear() - target.getDayOfYear(), 364))
                    .isLessThanOrEqualTo(7);
        }
        assertThat(loadKw.sum()).isCloseTo(8e6, within(1e-3));
    }

    @Test
    void scalesEachMonthAtFifteenMinutes() {
        set("doe_reference_name", "Hospital");
        set("year", "2024");
        set("monthly_totals_kwh", Series.of(12, month -> 1000 * month));
        Series loadKw = resolve(4);
        for (int month = 0; month < 12; month++) {
            assertThat(axis.energyKwh(axis.inMonth(loadKw, month))).isCloseTo(1000 * month, within(1e-6));
        }
    }

    @Test
    void aShiftRunsOnWeekdaysFromNineToFive() {
        set("doe_reference_name", "FlatLoad_8_5");
        set("annual_kwh", String.valueOf(260 * 8 * 10));
        Series loadKw = resolve(1);
        assertThat(loadKw.slice(0, 24).sum()).as("Sunday").isZero();
        assertThat(loadKw.slice(24, 48)).isEqualTo(Series.of(24, hour -> hour >= 9 && hour < 17 ? 10 : 0));
    }

    @Test
    void aBlendSharesOutTheSumOfItsBuildings() {
        fields = fields.with(
                "blended_doe_reference_names",
                new Value.Items(List.of(new Value.Text("Hospital"), new Value.Text("FlatLoad_8_7"))));
        set("blended_doe_reference_percents", Series.of(0.75, 0.25));
        Series loadKw = resolve(1);
        assertThat(loadKw.sum()).isCloseTo(8.5e6, within(1e-3));
        assertThat(loadKw.get(9) - loadKw.get(8)).isCloseTo(0.25 * 8.5e6 / (365 * 8), within(1e-6));
    }

    @Test
    void averagingAFinerSeriesIsAWarning() {
        set("year", "2023");
        set("loads_kw", Series.of(35_040, step -> step % 4 == 0 ? 40 : 0));
        assertThat(resolve(1)).isEqualTo(Series.constant(TimeAxis.HOURS, 10));
        assertThat(messages.list())
                .anyMatch(message -> message.level() == Message.Level.WARNING
                        && message.text().contains("time_steps_per_hour to 4"));
    }

    @Test
    void aSeriesCanServeAsAShape() {
        set("year", "2023");
        set("loads_kw", Series.constant(17_520, 1));
        set("annual_kwh", "87600");
        set("normalize_and_scale_load_profile_input", "true");
        assertThat(resolve(2)).isEqualTo(Series.constant(17_520, 10));
    }
}
