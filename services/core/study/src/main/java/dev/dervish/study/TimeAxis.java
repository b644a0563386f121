package dev.dervish.study;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * A year of 365 days in equal steps, on a clock without daylight saving. As in REopt, a leap year keeps 29 February and
 * ends on 30 December.
 */
public final class TimeAxis {
    public static final int MONTHS = 12;
    public static final int HOURS_PER_DAY = 24;
    public static final int DAYS = 365;
    public static final int HOURS = DAYS * HOURS_PER_DAY;

    private final int year;
    private final int stepsPerHour;
    private final int[] monthOfDay = new int[DAYS];
    private final int[] firstDay = new int[MONTHS + 1];
    private final boolean[] weekend = new boolean[DAYS];

    public TimeAxis(int year, int stepsPerHour) {
        this.year = year;
        this.stepsPerHour = stepsPerHour;
        for (int day = 0; day < DAYS; day++) {
            LocalDate date = LocalDate.ofYearDay(year, day + 1);
            monthOfDay[day] = date.getMonthValue() - 1;
            firstDay[monthOfDay[day] + 1] = day + 1;
            weekend[day] = date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
        }
    }

    public int year() {
        return year;
    }

    public int stepsPerHour() {
        return stepsPerHour;
    }

    public int steps() {
        return HOURS * stepsPerHour;
    }

    public double hoursPerStep() {
        return 1.0 / stepsPerHour;
    }

    /** January is 0. */
    public int month(int step) {
        return monthOfDay[day(step)];
    }

    public int firstStep(int month) {
        return firstDay[month] * HOURS_PER_DAY * stepsPerHour;
    }

    /** One past the month's last step. */
    public int endStep(int month) {
        return firstStep(month + 1);
    }

    public int hourOfDay(int step) {
        return step / stepsPerHour % HOURS_PER_DAY;
    }

    public boolean isWeekend(int step) {
        return weekend[day(step)];
    }

    /** When a step begins. */
    public LocalDateTime start(int step) {
        return LocalDate.ofYearDay(year, 1).atStartOfDay().plusMinutes(step * 60L / stepsPerHour);
    }

    public double energyKwh(Series powerKw) {
        return powerKw.sum() / stepsPerHour;
    }

    public Series monthlyKwh(Series powerKw) {
        return Series.of(MONTHS, month -> energyKwh(inMonth(powerKw, month)));
    }

    public Series monthlyPeaks(Series series) {
        return Series.of(MONTHS, month -> inMonth(series, month).max());
    }

    /** The part of a year's series that lies in one month. */
    public Series inMonth(Series series, int month) {
        return series.slice(firstStep(month), endStep(month));
    }

    private int day(int step) {
        return step / (stepsPerHour * HOURS_PER_DAY);
    }
}
