package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Supplier;

/** Lays one channel of a file on the year of a study that has its calendar already. */
record StudyYear(TimeAxis study, String what, String origin, Context context) {
    /** Values at the file's own interval, and where they came from. */
    record Laid(Series values, String provenance) {}

    Laid bare(Channel channel) {
        int stepMinutes = Timeline.stepMinutes(channel);
        Timeline timeline = new Timeline(channel, stepMinutes, ZoneOffset.UTC);
        int steps = Math.min(timeline.size(), Math.max(TimeAxis.HOURS, study.hours()) * 60 / stepMinutes);
        if (steps < timeline.size()) {
            context.warn("has 366 days, but the study has 365, so the last was left out");
        }
        return new Laid(Series.of(steps, step -> timeline.at(step * stepMinutes)), origin);
    }

    /** The values are in the order of the study's steps. */
    Laid dated(Supplier<Channel> channel, Clock clock, int stepMinutes) {
        Optional<ZoneId> local = study.zone().or(() -> clock.local(context.options()));
        clock.requirePlaceable(local, context);
        if (local.isEmpty()) {
            context.warn("was laid on the year by its own clock; if that has daylight saving, give "
                    + context.spelled(Option.TIME_ZONE));
        }
        Channel placed = Placement.of(channel.get(), clock, local, what, context);
        // A study without a zone is on standard time all year.
        ZoneId zone = study.zone().orElseGet(() -> Zones.standard(local.orElse(ZoneOffset.UTC), placed.minute(0)));
        TimeAxis axis = axis(stepMinutes);
        Timeline timeline = new Timeline(placed, stepMinutes, zone);
        YearLayout layout = new YearLayout(timeline, axis, zone);
        String laid = layout.report(context);
        double[] values = layout.values(timeline);
        String filled = Gaps.fill(values, axis, what, context);
        return new Laid(
                Series.of(values),
                origin + "; " + timeline.fullestYear(zone) + " laid on " + study.year()
                        + (local.isPresent() ? " in " + zone : " by its own clock") + laid + filled);
    }

    TimeAxis axis(int stepMinutes) {
        return new TimeAxis(study.year(), 60 / stepMinutes, study.zone());
    }
}
