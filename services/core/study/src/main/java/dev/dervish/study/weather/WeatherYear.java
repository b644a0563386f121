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

    /** A series on this calendar as a request may give it: 365 days of 60-, 30- or 15-minute means. */
    public Series asInput(Series series) {
        int perHour = stepsPerHour % 4 == 0 ? 4 : stepsPerHour % 2 == 0 ? 2 : 1;
        return commonYear(series).resampled(perHour * TimeAxis.HOURS);
    }
}
