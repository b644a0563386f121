package dev.dervish.formats.meter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All readings here are made. */
class FeedTest {
    private static final Optional<ZoneId> DENVER = Optional.of(ZoneId.of("America/Denver"));

    private final Messages messages = new Messages();

    private static int minute(String instant) {
        return (int) (Instant.parse(instant + ":00Z").getEpochSecond() / 60);
    }

    private Optional<FeedBatch> attempt(Optional<ZoneId> zone, String text) {
        return FeedMessages.read(
                text.getBytes(StandardCharsets.UTF_8),
                new FeedBatch.Rules(zone, false, Instant.parse("2026-01-01T00:00:00Z")),
                MeterOptions.NONE,
                messages);
    }

    private FeedBatch read(String text) {
        return attempt(DENVER, text).orElseThrow(() -> new AssertionError(messages.list()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "timestamp,kw\n2025-07-01 06:00,12.5",
                "\uFEFFKW;Timestamp\r\n12,5;2025-07-01T12:00:00Z\r\n",
                "timestamp,kw\n1751371200,12.5",
                "{\"readings\": [{\"timestamp\": \"2025-07-01T06:00-06:00\", \"kw\": 12.5}]}",
                "[{\"timestamp\": 1751371200000, \"kw\": \"12.5\"}]",
                "{\"timestamp\": \"2025-07-01T06:00\", \"kw\": 12.5, \"kvar\": null}"
            })
    void oneReadingIsTheSameInEachForm(String text) {
        assertThat(read(text).readings()).containsExactly(Reading.of(minute("2025-07-01T12:00"), 0, 12.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2025-02-30 01:00,5|not a date",
                "2025-07-01 01:00,lots|not a number",
                "2025-07-01 01:00,|no kw",
                "2025-07-01 01:00,-9999|negative",
                "2025-07-01 01:00,1e12|beyond",
                "2062-07-01 01:00,5|future",
                "2025-03-09 02:30,5|skips",
                "2025-11-02 01:30,5|twice",
                "2025-07-01 01:00,1,500|more cells"
            })
    void aBadRowIsSetAsideAndStopsNoOther(String row, String reason) {
        FeedBatch batch = read("timestamp,kw\n2025-07-01 00:00,1\n" + row + "\n2025-07-01 02:00,2");
        assertThat(batch.readings()).extracting(Reading::kw).containsExactly(1.0, 2.0);
        assertThat(batch.asides()).singleElement().satisfies(aside -> {
            assertThat(aside.reason()).contains(reason);
            assertThat(aside.reading()).startsWith("line 3: ");
        });
    }

    @Test
    void theRepeatedHourIsPlacedWhereAMessageListsItTwice() {
        assertThat(read("timestamp,kw\n2025-11-02 01:00,1\n2025-11-02 01:00,2").readings())
                .containsExactly(
                        Reading.of(minute("2025-11-02T07:00"), 0, 1), Reading.of(minute("2025-11-02T08:00"), 0, 2));
    }

    @Test
    void evenlySpacedReadingsStateTheirLengthAndSoReplaceShorterOnes() {
        assertThat(read("timestamp,kw"
                                + IntStream.range(10, 22)
                                        .mapToObj(hour -> "\n2025-07-01 " + hour + ":00,1")
                                        .collect(Collectors.joining()))
                        .readings())
                .hasSize(12)
                .allMatch(reading -> reading.minutes() == 60);
    }

    @Test
    void withoutAZoneAStampKeepsItsHourAndTheOffsetDrawsAWarning() {
        assertThat(attempt(Optional.empty(), "timestamp,kw\n2025-07-01T06:00-06:00,1")
                        .orElseThrow()
                        .readings())
                .containsExactly(Reading.of(minute("2025-07-01T06:00"), 0, 1));
        assertThat(messages.list()).extracting(Message::path).containsExactly("Site.time_zone");
    }

    @Test
    void anyOtherMeterFileGivesItsLengthsAndUnits() {
        assertThat(read("Date,Start time,Usage (kWh)\n07/13/2025,00:00,1\n07/13/2025,00:15,2")
                        .readings())
                .containsExactly(
                        Reading.of(minute("2025-07-13T06:00"), 15, 4), Reading.of(minute("2025-07-13T06:15"), 15, 8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"readings\": [", "{\"readings\": 5}", "hello"})
    void whatHoldsNoReadingsIsRefused(String text) {
        assertThat(attempt(DENVER, text)).isEmpty();
        assertThat(messages.hasErrors()).isTrue();
    }

    @Test
    void aMissingReadingIsAGapAndNotALongerNeighbour() {
        List<Reading> quarters = IntStream.range(0, 8)
                .filter(index -> index != 5)
                .mapToObj(index -> Reading.of(600 + 15 * index, 0, 4))
                .toList();
        Stretch stretch = Stretch.of(600, 720, quarters, 0);
        assertThat(stretch.coveredShare()).isEqualTo(7 / 8.0);
        assertThat(stretch.kwh()).isEqualTo(7);
        assertThat(stretch.onSteps(15, Reading::kw).get(5)).isNaN();
        assertThat(stretch.sha256())
                .isEqualTo(Stretch.of(
                                600,
                                720,
                                quarters.stream()
                                        .map(reading -> reading.lasting(15))
                                        .toList(),
                                0)
                        .sha256());
    }

    @Test
    void anotherYearsMonthKeepsItsWeekdaysAndTheRestIsTheRequestsOwn() {
        TimeAxis before = new TimeAxis(2024, 1, DENVER);
        TimeAxis axis = new TimeAxis(2025, 1, DENVER);
        Series weekends = Series.of(before.steps(), step -> before.isWeekend(step) ? 1 : 5);
        Series october = Series.constant(31 * 24, 7);
        Series both = Series.of(
                october.size() + before.inMonth(weekends, 10).size(),
                step -> step < october.size() ? 7 : weekends.get(before.firstStep(9) + step));
        assertThat(axis.inMonth(
                        new MeteredYear(axis, minute("2024-10-01T06:00"), both)
                                .filled(Optional.empty(), "load", "load", messages),
                        9))
                .as("no day comes from the next month")
                .isEqualTo(october);
        Series year = new MeteredYear(axis, minute("2024-11-01T06:00"), before.inMonth(weekends, 10))
                .filled(Optional.of(MeteredYear.moved(weekends.times(10), before, axis)), "load", "load", messages);
        assertThat(year)
                .isEqualTo(Series.of(
                        axis.steps(), step -> (axis.isWeekend(step) ? 1 : 5) * (axis.month(step) == 10 ? 1 : 10)));
    }
}
