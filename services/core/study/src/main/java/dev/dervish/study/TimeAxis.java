package dev.dervish.study;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A calendar year in equal steps. Without a time zone it follows REopt: 365 days with no daylight saving, so that a leap
 * year keeps 29 February and ends on 30 December. With one it has every hour, and follows the local clock.
 */
public final class TimeAxis {
    public static final int MONTHS = 12;
    public static final int HOURS_PER_DAY = 24;
    public static final int DAYS = 365;
    public static final int HOURS = DAYS * HOURS_PER_DAY;
    public static final int LEAP_HOURS = HOURS + HOURS_PER_DAY;

    private static final int MINUTES_PER_DAY = 60 * HOURS_PER_DAY;
    private static final int DAYS_PER_WEEK = 7;

    /** Counted from 0. */
    private static final int LEAP_DAY = 59;

    private final int year;
    private final boolean skipsLeapDay;
    private final int stepsPerHour;
    private final Optional<ZoneId> zone;

    /** What the clock shows when each step begins, counted from the year's first midnight. */
    private final int[] clockMinutes;

    private final int[] monthOfDay = new int[DAYS + 1];
    private final boolean[] weekend = new boolean[DAYS + 1];
    private final int[] firstStep = new int[MONTHS + 1];

    public TimeAxis(int year, int stepsPerHour) {
        this(year, stepsPerHour, Optional.empty());
    }

    public TimeAxis(int year, int stepsPerHour, Optional<ZoneId> zone) {
        this(year, stepsPerHour, zone, false);
    }

    /** If it skips the leap day, a leap year without a zone has no 29 February and ends on 31 December. */
    public TimeAxis(int year, int stepsPerHour, Optional<ZoneId> zone, boolean skipLeapDay) {
        skipsLeapDay = skipLeapDay && zone.isEmpty() && Year.isLeap(year);
        this.year = year;
        this.stepsPerHour = stepsPerHour;
        this.zone = zone;
        long hours = zone.map(local -> Duration.between(
                                midnight().atZone(local),
                                midnight().plusYears(1).atZone(local))
                        .toHours())
                .orElse((long) HOURS);
        clockMinutes = new int[(int) hours * stepsPerHour];
        Arrays.setAll(
                clockMinutes,
                step -> zone.isEmpty()
                        ? step * minutesPerStep()
                                + (skipsLeapDay && step * minutesPerStep() >= LEAP_DAY * MINUTES_PER_DAY
                                        ? MINUTES_PER_DAY
                                        : 0)
                        : minutes(zonedStart(step).toLocalDateTime()));
        for (int day = 0; day < Year.of(year).length(); day++) {
            LocalDate date = LocalDate.ofYearDay(year, day + 1);
            monthOfDay[day] = date.getMonthValue() - 1;
            weekend[day] = date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
        }
        for (int step = 0; step < clockMinutes.length; step++) {
            firstStep[month(step) + 1] = step + 1;
        }
    }

    public int year() {
        return year;
    }

    public boolean hasLeapDay() {
        return Year.isLeap(year) && !skipsLeapDay;
    }

    public Optional<ZoneId> zone() {
        return zone;
    }

    public int stepsPerHour() {
        return stepsPerHour;
    }

    public int steps() {
        return clockMinutes.length;
    }

    public int hours() {
        return steps() / stepsPerHour;
    }

    public double hoursPerStep() {
        return 1.0 / stepsPerHour;
    }

    public int minutesPerStep() {
        return 60 / stepsPerHour;
    }

    /** January is 0. */
    public int month(int step) {
        return monthOfDay[day(step)];
    }

    public int firstStep(int month) {
        return firstStep[month];
    }

    /** One past the month's last step. */
    public int endStep(int month) {
        return firstStep[month + 1];
    }

    public IntStream stepsOf(int month) {
        return IntStream.range(firstStep(month), endStep(month));
    }

    public int days(int month) {
        return day(endStep(month) - 1) - day(firstStep(month)) + 1;
    }

    public int hourOfDay(int step) {
        return clockMinutes[step] / 60 % HOURS_PER_DAY;
    }

    public boolean isWeekend(int step) {
        return weekend[day(step)];
    }

    /** What the clock shows when a step begins. */
    public LocalDateTime start(int step) {
        return midnight().plusMinutes(clockMinutes[step]);
    }

    /** The instant at which a step begins, on an axis that has a zone. */
    public ZonedDateTime zonedStart(int step) {
        return midnight().atZone(zone.orElseThrow()).plusMinutes((long) step * minutesPerStep());
    }

    /**
     * Lays out a series that has no timestamps, and so is on standard time from 1 January. If it lacks the last day of a
     * leap year, that repeats the day a week before.
     */
    public Series layOut(Series bare) {
        if (zone.isEmpty() || bare.size() == 1) {
            return bare.resampled(steps());
        }
        Series even = bare.resampled(hoursIn(bare) * stepsPerHour);
        return Series.of(steps(), step -> {
            ZonedDateTime start = zonedStart(step);
            Duration saving = start.getZone().getRules().getDaylightSavings(start.toInstant());
            int index = Math.floorMod(
                    Math.floorDiv(minutes(start.toLocalDateTime().minus(saving)), minutesPerStep()), steps());
            return even.get(index < even.size() ? index : index - DAYS_PER_WEEK * HOURS_PER_DAY * stepsPerHour);
        });
    }

    /** How many days a year that begins on a Sunday must move earlier, for its weekdays to be this year's. */
    public int daysAfterSunday() {
        return midnight().getDayOfWeek().getValue() % DAYS_PER_WEEK;
    }

    /** Lays out the hours of a year that begins on a Sunday, dropping days from its start and repeating them at its end. */
    public Series layOutFromSunday(Series hourly, int droppedDays) {
        int weeksHours = 52 * DAYS_PER_WEEK * HOURS_PER_DAY;
        return layOut(Series.of(HOURS, hour -> {
            int source = hour + droppedDays * HOURS_PER_DAY;
            return hourly.get(source < HOURS ? source : source - weeksHours);
        }));
    }

    /** The hours that a year's series covers. */
    public static int hoursIn(Series year) {
        return year.size() % LEAP_HOURS == 0 ? LEAP_HOURS : HOURS;
    }

    public double energyKwh(Series powerKw) {
        return powerKw.sum() / stepsPerHour;
    }

    public Series monthlyKwh(Series powerKw) {
        return Series.of(MONTHS, month -> energyKwh(inMonth(powerKw, month)));
    }

    /** Each step with its month's value. */
    public Series byMonth(Series monthly) {
        return Series.of(steps(), step -> monthly.get(month(step)));
    }

    public Series monthlyPeaks(Series series) {
        return Series.of(MONTHS, month -> inMonth(series, month).max());
    }

    /** The part of a year's series that lies in one month. */
    public Series inMonth(Series series, int month) {
        return series.slice(firstStep(month), endStep(month));
    }

    private LocalDateTime midnight() {
        return LocalDate.ofYearDay(year, 1).atStartOfDay();
    }

    private int minutes(LocalDateTime clock) {
        return (int) Duration.between(midnight(), clock).toMinutes();
    }

    private int day(int step) {
        return clockMinutes[step] / MINUTES_PER_DAY;
    }
}
