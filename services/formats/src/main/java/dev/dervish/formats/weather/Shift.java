package dev.dervish.formats.weather;

import dev.dervish.study.Series;
import dev.dervish.study.Words;

/**
 * The move from a file's clock to the site's. What leaves one end of the year enters at the other.
 *
 * @param sampleMinute how far into each step its reading then lies
 */
record Shift(int steps, double sampleMinute, String words) {
    static Shift none(YearGrid grid) {
        return new Shift(0, grid.sampleMinute(), "taken to be on the site's standard time");
    }

    static Shift of(YearGrid grid, double fromOffsetHours, double toOffsetHours) {
        double minutes = grid.sampleMinute() + 60 * (toOffsetHours - fromOffsetHours);
        int steps = (int) Math.floor(minutes / grid.year().minutesPerStep());
        return new Shift(
                steps,
                minutes - steps * grid.year().minutesPerStep(),
                fromOffsetHours == toOffsetHours
                        ? "on standard time (" + clock(toOffsetHours) + ")"
                        : "moved from " + clock(fromOffsetHours) + " to standard time (" + clock(toOffsetHours) + ")");
    }

    static String clock(double offsetHours) {
        return offsetHours == 0 ? "UTC" : "UTC" + (offsetHours > 0 ? "+" : "") + Words.exact(offsetHours);
    }

    Series apply(Series series) {
        return Series.of(series.size(), step -> series.get(Math.floorMod(step - steps, series.size())));
    }

    /** The format, and all that was done to its series. */
    String provenance(Readings readings, YearGrid grid) {
        return readings.format() + ", " + grid.year().minutesPerStep() + "-minute " + readings.timing().words + ", "
                + words
                + (grid.year().leap() ? "; output leaves out 29 February" : "")
                + (grid.filled() > 0 ? "; missing values filled in: " + grid.filled() : "");
    }
}
