package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Loads with timestamps, in Denver's leap year of 2024. */
class CalendarTest {
    private static final ZonedDateTime NEW_YEAR = ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneId.of("America/Denver"));
    private static final List<ZonedDateTime> HOURS = IntStream.range(0, TimeAxis.LEAP_HOURS)
            .mapToObj(NEW_YEAR::plusHours)
            .toList();

    /** A dollar on weekdays from 16:00 to 17:00, and nothing otherwise. */
    private static Requests stamped(ToDoubleFunction<ZonedDateTime> loadKw) {
        return Requests.plain()
                .energyTiers()
                .urdb("energyratestructure", List.of(List.of(Requests.tier(0)), List.of(Requests.tier(1))))
                .urdb("energyweekdayschedule", Requests.schedule(hour -> hour == 16 ? 1 : 0))
                .set("Site.time_zone", "America/Denver")
                .set(
                        "ElectricLoad",
                        Map.of(
                                "loads_kw",
                                Series.of(HOURS.size(), hour -> loadKw.applyAsDouble(HOURS.get(hour))),
                                "timestamps",
                                HOURS.stream()
                                        .map(hour -> hour.toLocalDateTime().toString())
                                        .toList()));
    }

    private static double energyCost(Requests request) {
        return BillTest.bill(request, false).at("energy").number();
    }

    @Test
    void periodsFollowTheClockThroughDaylightSaving() {
        assertThat(energyCost(stamped(hour -> hour.getHour() == 16 ? 1 : 0)))
                .as("weekdays")
                .isEqualTo(262);
        assertThat(energyCost(stamped(hour -> hour.getHour() == 16 ? 0 : 1))).isZero();
    }

    @Test
    void theYearHasEveryHourAndEachMonthItsOwn() {
        Value bill = BillTest.bill(
                stamped(hour -> 1).urdb("fixedchargefirstmeter", 1).urdb("fixedchargeunits", "$/day"), false);
        assertThat(bill.at("months").elements().stream()
                        .map(month -> (int) month.at("import_kwh").number()))
                .containsExactly(744, 696, 743, 720, 744, 720, 744, 744, 720, 744, 721, 744);
        assertThat(bill.at("fixed").number()).isEqualTo(366);
    }

    @Test
    void aHolidayIsAWeekend() {
        assertThat(energyCost(stamped(hour -> 1)
                        .set("ElectricTariff.holidays", List.of("2024-07-04", "2024-12-25", "2024-07-06"))))
                .isEqualTo(260);
    }

    @Test
    void stampsInAnyOffsetAreTheSameInstants() {
        Requests request = stamped(hour -> hour.getHour() == 16 ? 1 : 0)
                .set(
                        "ElectricLoad.timestamps",
                        HOURS.stream().map(hour -> hour.toInstant().toString()).toList());
        assertThat(energyCost(request)).isEqualTo(262);
    }

    @Test
    void stampsThatIgnoreDaylightSavingAreRefusedWhereTheyGoWrong() {
        Result result = stamped(hour -> 1)
                .set(
                        "ElectricLoad.timestamps",
                        IntStream.range(0, HOURS.size())
                                .mapToObj(hour -> NEW_YEAR.toLocalDateTime()
                                        .plusHours(hour)
                                        .toString())
                                .toList())
                .run();
        assertThat(result.messages(Message.Level.ERROR))
                .singleElement()
                .asString()
                .contains("timestamps[1658]", "2024-03-10T02:00", "should be 2024-03-10T03:00-06:00");
    }

    @Test
    void theSunStaysOnStandardTime() {
        Answer answer = Answer.optimal(stamped(hour -> 100)
                .withPv(1)
                .set("PV.production_factor_series", Requests.hourly(hour -> hour == 15 ? 1 : 0))
                .set("PV.max_kw", 10));
        // At 15:00 by the sun it is 16:00 by the clock only in summer, which has 170 weekdays.
        assertThat(answer.number("Financial.npv")).isCloseTo(10 * (170 - 1), Answer.DOLLAR);
        assertThat(answer.series("PV.production_factor_series").sum()).isEqualTo(366);
        assertThat(answer.result().axis().steps()).isEqualTo(TimeAxis.LEAP_HOURS);
    }

    @Test
    void inTheSouthTheYearBeginsOnSummerTime() {
        TimeAxis sydney = new TimeAxis(2023, 1, Optional.of(ZoneId.of("Australia/Sydney")));
        Series noon = sydney.layOut(Requests.hourly(hour -> hour == 12 ? 1 : 0));
        assertThat(Stream.of(0, 6)
                        .map(month -> sydney.stepsOf(month)
                                .filter(step -> noon.get(step) > 0)
                                .map(sydney::hourOfDay)
                                .max()
                                .orElseThrow()))
                .containsExactly(13, 12);
    }
}
