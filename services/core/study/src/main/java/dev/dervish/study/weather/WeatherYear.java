package dev.dervish.study.weather;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;

/** The calendar of a weather series: equal steps from midnight on 1 January, for 365 or 366 days. */
public record WeatherYear(int stepsPerHour, boolean leap) {
    public static final WeatherYear HOURLY = new WeatherYear(1, false);

    private static final int DAYS_BEFORE_LEAP_DAY = 59;

    public int stepsPerDay() {
        return stepsPerHour * TimeAxis.HOURS_PER_DAY;
    }

    public int steps() {
        return stepsPerHour * (leap ? TimeAxis.LEAP_HOURS : TimeAxis.HOURS);
    }

    public int minutesPerStep() {
        return 60 / stepsPerHour;
    }

    /** A series on this calendar, without 29 February. */
    public Series commonYear(Series series) {
        int leapDay = DAYS_BEFORE_LEAP_DAY * stepsPerDay();
        return leap
                ? Series.of(steps() - stepsPerDay(), step -> series.get(step < leapDay ? step : step + stepsPerDay()))
                : series;
    }

    /** A series on this calendar as a study takes it, in 60-, 30- or 15-minute means. A leap year's dates are kept in a leap year. */
    public Series asInput(Series series, TimeAxis axis) {
        int perHour = stepsPerHour % 4 == 0 ? 4 : stepsPerHour % 2 == 0 ? 2 : 1;
        return leap && axis.hasLeapDay()
                ? series.slice(0, axis.hours() * stepsPerHour).resampled(perHour * axis.hours())
                : commonYear(series).resampled(perHour * TimeAxis.HOURS);
    }
}
