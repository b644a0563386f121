package dev.dervish.formats.meter;

import static dev.dervish.formats.meter.Made.DENVER;
import static dev.dervish.formats.meter.Made.IN_DENVER;
import static dev.dervish.formats.meter.Made.PLAIN;
import static dev.dervish.formats.meter.Made.bytes;
import static dev.dervish.formats.meter.Made.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class MeterYearTest {
    private final Messages messages = new Messages();

    private Value year(String file, MeterOptions options) {
        return MeterFiles.read(bytes(file), "made", options, messages)
                .flatMap(readings -> MeterYear.of(readings, options, messages))
                .orElseThrow(() -> new AssertionError(Made.said(messages)))
                .loadFields();
    }

    private static Series loadKw(Value fields) {
        return ((Value.Numbers) fields.at("loads_kw")).values();
    }

    /** Tells the weekday and the hour. */
    private static int signature(ZonedDateTime time) {
        return 100 * time.getDayOfWeek().getValue() + time.getHour();
    }

    private static Series expected(int year, ToDoubleFunction<ZonedDateTime> valueAt) {
        TimeAxis axis = new TimeAxis(year, 1, Optional.of(DENVER));
        return Series.of(axis.steps(), step -> valueAt.applyAsDouble(axis.zonedStart(step)));
    }

    @Test
    void aLeapYearFollowsTheClockWhicheverEndIsStamped() {
        ToDoubleFunction<ZonedDateTime> load = time -> time.toEpochSecond() / 3600 % 7;
        Value fields = year(
                "time,kW\n"
                        + lines(
                                "2024-01-01",
                                8784,
                                60,
                                time -> time.toLocalDateTime() + "," + load.applyAsDouble(time)),
                IN_DENVER);
        assertThat(loadKw(fields)).isEqualTo(expected(2024, load));
        assertThat(fields.at("timestamps").elements())
                .hasSize(8784)
                .startsWith(new Value.Text("2024-01-01T00:00-07:00"));
        assertThat(messages.list()).allMatch(message -> message.level() == Message.Level.NOTE);
        assertThat(loadKw(year(
                        "end,kW\n"
                                + lines(
                                        "2024-01-01",
                                        8784,
                                        60,
                                        time -> time.plusHours(1).toLocalDateTime() + "," + load.applyAsDouble(time)),
                        IN_DENVER)))
                .isEqualTo(expected(2024, load));
    }

    @Test
    void aYearFromAprilKeepsItsWeekdaysAndSeasons() {
        Value fields = year(
                "time,kW,kvar\n"
                        + lines(
                                "2022-04-10",
                                8760,
                                60,
                                time -> time.toLocalDateTime() + "," + signature(time) + "," + time.getDayOfYear()),
                IN_DENVER);
        Series wanted = expected(2022, MeterYearTest::signature);
        // Only the hour that the other year's clock skips can differ.
        assertThat(loadKw(fields).minus(wanted).stream()
                        .filter(apart -> apart != 0)
                        .count())
                .isLessThanOrEqualTo(1);
        assertThat(((Value.Numbers) fields.at("reactive_loads_kvar"))
                        .values()
                        .minus(expected(2022, ZonedDateTime::getDayOfYear))
                        .map(apart -> Math.min(Math.abs(apart), 365 - Math.abs(apart)))
                        .max())
                .isLessThanOrEqualTo(10);
        assertThat(Made.said(messages)).contains("99 days of 2022 came from other dates");
    }

    @Test
    void gapsDuplicatesAndSurplusAreRepairedAndCounted() {
        String file = "time,kW\n"
                + lines("2022-12-01", 10_000, 60, time -> {
                    String line = time.toLocalDateTime() + "," + signature(time);
                    return line.startsWith("2023-03-14") || line.startsWith("2023-06-01T05")
                            ? ""
                            : line.startsWith("2023-07-04") ? line + "\n" + line : line;
                });
        assertThat(loadKw(year(file, IN_DENVER))).isEqualTo(expected(2023, MeterYearTest::signature));
        assertThat(Made.said(messages))
                .contains(
                        "24 duplicate readings", "1 by a straight line, and 24 from the same time", "left out 52 days");
    }

    @Test
    void aClockWithoutDaylightSavingIsStandardTime() {
        String file = "time,kW\n"
                + lines(
                        "2023-01-01",
                        8760,
                        60,
                        time -> time.withZoneSameInstant(ZoneOffset.ofHours(-7)).toLocalDateTime() + ","
                                + signature(time));
        assertThat(loadKw(year(file, IN_DENVER))).isEqualTo(expected(2023, MeterYearTest::signature));
        assertThat(Made.said(messages)).contains("standard time all year");
        assertThat(year(file, PLAIN).at("timestamps").isBlank()).isTrue();
        assertThat(Made.said(messages)).contains("its own clock");
    }

    @Test
    void tooLittleOfAYearIsRefused() {
        assertThat(Made.refusal(
                        bytes("time,kW\n" + lines("2023-01-01", 300 * 24, 60, time -> time.toLocalDateTime() + ",1")),
                        IN_DENVER))
                .contains("covers only", "90%");
    }

    @Test
    void aBareColumnIsKwAndFineStepsAreAveraged() {
        assertThat(loadKw(year("1,5\n".repeat(8760), PLAIN))).isEqualTo(Series.constant(8760, 1.5));
        assertThat(loadKw(year("My site\nkWh\n" + "1\n".repeat(17_520), PLAIN))).isEqualTo(Series.constant(17_520, 2));
        assertThat(loadKw(year("1\n3\n2\n".repeat(35_040), PLAIN))).isEqualTo(Series.constant(35_040, 2));
        assertThat(Made.refusal(bytes("1\n".repeat(8000)), PLAIN)).contains("8,000 values");
    }
}
