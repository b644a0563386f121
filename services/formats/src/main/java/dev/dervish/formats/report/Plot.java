package dev.dervish.formats.report;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/**
 * A chart that the page's script draws.
 *
 * @param kind "time", "hours" or "heat"
 * @param leapStep the step from which the clock is a day ahead, as 29 February is skipped
 * @param focusStep the step whose week is shown first; all are shown if it is negative
 */
public record Plot(
        String kind,
        String label,
        String unit,
        double startSeconds,
        int stepSeconds,
        String zone,
        int leapStep,
        int focusStep,
        List<Line> lines) {
    /** Its style is "stack", "line", or "share" for a percentage on an axis of its own */
    public record Line(String label, String colour, String style, Series values) {
        public Line {
            values = values.map(value ->
                    Math.rint(value * (Math.abs(value) >= 100 ? 10 : 1000)) / (Math.abs(value) >= 100 ? 10 : 1000));
        }
    }

    public static Plot inTime(
            String label, String unit, TimeAxis axis, int firstStep, int focusStep, List<Line> lines) {
        Optional<ZoneId> zone = axis.zone().filter(own -> !own.getRules().isFixedOffset());
        boolean skips = Year.isLeap(axis.year()) && !axis.hasLeapDay() && firstStep < axis.firstStep(2);
        return new Plot(
                "time",
                label,
                unit,
                (double)
                        (zone.isPresent()
                                ? axis.zonedStart(firstStep).toEpochSecond()
                                : axis.start(firstStep).toEpochSecond(ZoneOffset.UTC)),
                60 * axis.minutesPerStep(),
                zone.map(ZoneId::getId).orElse("Etc/UTC"),
                skips ? axis.firstStep(2) - firstStep : axis.steps(),
                focusStep,
                lines);
    }

    static Plot byHours(String label, String unit, Line line) {
        return new Plot("hours", label, unit, 0, 0, "", 0, -1, List.of(line));
    }

    /** The mean of each hour of the clock, day by day. */
    static Plot heat(String label, TimeAxis axis, Series kw) {
        double[] means = new double[axis.hours()];
        for (int step = 0; step < axis.steps(); step++) {
            int day = (step + axis.stepsPerHour() * (TimeAxis.HOURS_PER_DAY / 2 - axis.hourOfDay(step)))
                    / (axis.stepsPerHour() * TimeAxis.HOURS_PER_DAY);
            int first = step - step % axis.stepsPerHour();
            means[day * TimeAxis.HOURS_PER_DAY + axis.hourOfDay(step)] =
                    kw.slice(first, first + axis.stepsPerHour()).sum() / axis.stepsPerHour();
        }
        // The hour that spring skips takes the one before.
        for (int hour = 1; hour < means.length && axis.zone().isPresent(); hour++) {
            means[hour] = means[hour] == 0 && kw.get(hour * axis.stepsPerHour()) != 0 ? means[hour - 1] : means[hour];
        }
        return new Plot("heat", label, "kW", 0, 0, "", 0, -1, List.of(new Line(label, "", "", Series.of(means))));
    }
}
