package dev.dervish.planning.rolling;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;

/**
 * What a series will be, from what it has been. Time counts steps from the year's start and goes on past its end. This is
 * the controller's only way to the data, and it reads nothing later than now.
 *
 * @param periodSteps after which the series is taken to repeat, such as a week's for a load
 */
public record Forecast(Series series, int periodSteps, int stepsPerHour) {
    private static final int PERIODS = 3;

    /** The share of the present error that is still there an hour later. */
    private static final double PERSISTENCE = 0.8;

    /** The steps that follow a load's past, for up to a week. */
    public static Series ofLoad(Series pastKw, int steps, int stepsPerHour) {
        Forecast forecast = new Forecast(pastKw, 7 * TimeAxis.HOURS_PER_DAY * stepsPerHour, stepsPerHour);
        return Series.of(steps, step -> forecast.at(pastKw.size() - 1, pastKw.size() + step));
    }

    double actual(int now) {
        return series.get(now % series.size());
    }

    /** For at most a period ahead. */
    double at(int now, int later) {
        double error = actual(now) - usual(now, now);
        return usual(now, later) + error * Math.pow(PERSISTENCE, (double) (later - now) / stepsPerHour);
    }

    /** The mean of the last few periods, or else the day before, or else the present. */
    private double usual(int now, int time) {
        int periods = Math.min(PERIODS, time / periodSteps);
        if (periods == 0) {
            int daySteps = TimeAxis.HOURS_PER_DAY * stepsPerHour;
            int dayBefore = time - daySteps * Math.max(1, (time - now + daySteps - 1) / daySteps);
            return actual(dayBefore >= 0 ? dayBefore : now);
        }
        double sum = 0;
        for (int back = 1; back <= periods; back++) {
            sum += actual(time - back * periodSteps);
        }
        return sum / periods;
    }
}
