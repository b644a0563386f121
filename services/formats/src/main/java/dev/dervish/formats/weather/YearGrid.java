package dev.dervish.formats.weather;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.weather.WeatherYear;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A file's rows laid on the steps of one year, on the file's own clock, with its holes filled. */
final class YearGrid {
    /** The share of a series that may be made up. */
    private static final double MOST_MISSING = 0.05;

    private static final double MINUTE_SLACK = 0.51;

    private final Readings readings;
    private final String name;
    private final Messages messages;
    private final WeatherYear year;
    private final double sampleMinute;

    /** The row of each step, or -1. */
    private final int[] rowAt;

    private int filled;

    YearGrid(Readings readings, String name, Messages messages) throws Unreadable {
        this.readings = readings;
        this.name = name;
        this.messages = messages;
        if (readings.timing() == Readings.Timing.UNSTAMPED) {
            year = counted(readings.rows().size());
            sampleMinute = year.minutesPerStep() / 2.0;
            rowAt = IntStream.range(0, year.steps()).toArray();
        } else {
            year = stamped(readings.rows());
            double first = middle(readings.rows().get(0));
            sampleMinute = first - Math.floor(first / year.minutesPerStep()) * year.minutesPerStep();
            rowAt = new int[year.steps()];
            place();
        }
    }

    WeatherYear year() {
        return year;
    }

    /** How far into each step its reading has its middle. */
    double sampleMinute() {
        return sampleMinute;
    }

    /** How many values have been made up so far. */
    int filled() {
        return filled;
    }

    private static WeatherYear counted(int rows) throws Unreadable {
        boolean leap = rows % TimeAxis.HOURS != 0;
        int perHour = rows / (leap ? TimeAxis.LEAP_HOURS : TimeAxis.HOURS);
        if (perHour == 0 || 60 % perHour != 0 || new WeatherYear(perHour, leap).steps() != rows) {
            throw new Unreadable(
                    "has " + rows + " rows of values and no times, which is not a whole year",
                    "Give 8760 hourly rows, 8784 in a leap year, or a multiple of either");
        }
        return new WeatherYear(perHour, leap);
    }

    private static WeatherYear stamped(List<Readings.Row> rows) throws Unreadable {
        if (rows.size() < TimeAxis.DAYS) {
            throw new Unreadable(
                    "has only " + rows.size() + " rows with a time that can be read",
                    "Give a whole year, with times as month, day and hour or such as 2023-01-31 13:00");
        }
        double[] minutes = rows.stream()
                .mapToDouble(row -> row.stamp().minuteOfYear(true))
                .sorted()
                .distinct()
                .toArray();
        long step = Math.round(
                median(IntStream.range(1, minutes.length).mapToDouble(index -> minutes[index] - minutes[index - 1])));
        if (step < 1 || 60 % step != 0) {
            throw new Unreadable(
                    "its rows are " + step + " minutes apart", "Give a row every hour, or every whole part of an hour");
        }
        // A lone stamp on 29 February is the end of the 28th, as a spreadsheet writes 24:00.
        boolean leap = rows.stream().filter(row -> row.stamp().onLeapDay()).count() > 1;
        return new WeatherYear((int) (60 / step), leap);
    }

    private double middle(Readings.Row row) {
        double half = year.minutesPerStep() / 2.0;
        return row.stamp().minuteOfYear(year.leap())
                + switch (readings.timing()) {
                    case START -> half;
                    case END -> -half;
                    case INSTANT, UNSTAMPED -> 0;
                };
    }

    private void place() throws Unreadable {
        Arrays.fill(rowAt, -1);
        List<Readings.Row> repeats = new ArrayList<>();
        for (int index = 0; index < readings.rows().size(); index++) {
            Readings.Row row = readings.rows().get(index);
            double steps = (middle(row) - sampleMinute) / year.minutesPerStep();
            if (Math.abs(steps - Math.rint(steps)) * year.minutesPerStep() > MINUTE_SLACK) {
                throw new Unreadable(
                        "the time on line " + row.lineNumber() + " is out of step with the first row's",
                        "Give a row every " + year.minutesPerStep() + " minutes");
            }
            int step = Math.floorMod(Math.round(steps), year.steps());
            if (rowAt[step] < 0) {
                rowAt[step] = index;
            } else {
                repeats.add(row);
            }
        }
        if (!repeats.isEmpty()) {
            String problem = "a time of the year comes again in " + repeats.size() + " of its rows, first on line "
                    + repeats.get(0).lineNumber();
            if (repeats.size() > MOST_MISSING * year.steps()) {
                throw new Unreadable(problem, "Give one year, with a minute column if rows are under an hour apart");
            }
            messages.warn(name, problem + "; the earlier rows were kept");
        }
        long absent = Arrays.stream(rowAt).filter(row -> row < 0).count();
        if (absent > MOST_MISSING * year.steps()) {
            throw new Unreadable(
                    "lacks " + absent + " of the year's " + year.steps() + " steps of " + year.minutesPerStep()
                            + " minutes",
                    "Give a whole year; up to " + Words.percent(MOST_MISSING) + " can be filled in");
        }
    }

    /** A column in our units, with NaN where it has no possible value. */
    Series raw(Column column) {
        int index = readings.columns().indexOf(column);
        Series written = Series.of(
                year.steps(),
                step -> rowAt[step] < 0
                        ? Double.NaN
                        : readings.rows().get(rowAt[step]).values().get(index));
        DoubleUnaryOperator convert = column.conversion(median(written.stream().filter(Double::isFinite)));
        return written.map(value -> column.quantity().checked(convert.applyAsDouble(value)));
    }

    /** A column with its holes filled and reported; empty if it holds no value at all. */
    Optional<Series> repaired(Column column) throws Unreadable {
        Series values = raw(column);
        int[] holes = IntStream.range(0, values.size())
                .filter(step -> Double.isNaN(values.get(step)))
                .toArray();
        if (holes.length == 0 || holes.length == values.size()) {
            return Optional.of(values).filter(whole -> holes.length == 0);
        }
        String problem = column.words() + " is missing or impossible in " + holes.length + " of " + values.size()
                + " steps, first " + where(holes[0]);
        if (holes.length > MOST_MISSING * values.size()) {
            throw new Unreadable(
                    problem,
                    "Check the column and its unit; up to " + Words.percent(MOST_MISSING) + " can be filled in");
        }
        messages.warn(name, problem + ". Each was filled from the steps beside it, or from the nearest day");
        filled += holes.length;
        return Optional.of(Series.of(
                values.size(), step -> Double.isNaN(values.get(step)) ? estimate(values, step) : values.get(step)));
    }

    private String where(int step) {
        if (rowAt[step] >= 0) {
            return "on line " + readings.rows().get(rowAt[step]).lineNumber();
        }
        LocalDate day = LocalDate.ofYearDay(year.leap() ? 2020 : 2019, step / year.stepsPerDay() + 1);
        return "on " + day.getDayOfMonth() + " " + day.getMonth().getDisplayName(TextStyle.FULL, Locale.US);
    }

    /** A straight line would carry daylight through the night, so longer holes take the same time of another day. */
    private double estimate(Series values, int step) {
        IntToDoubleFunction away = steps -> values.get(Math.floorMod(step + steps, values.size()));
        double found = (away.applyAsDouble(-1) + away.applyAsDouble(1)) / 2;
        for (int days = 1; Double.isNaN(found) && days <= TimeAxis.DAYS / 2; days++) {
            double before = away.applyAsDouble(-days * year.stepsPerDay());
            found = Double.isNaN(before) ? away.applyAsDouble(days * year.stepsPerDay()) : before;
        }
        for (int steps = 1; Double.isNaN(found); steps++) {
            found = away.applyAsDouble(-steps);
        }
        return found;
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
