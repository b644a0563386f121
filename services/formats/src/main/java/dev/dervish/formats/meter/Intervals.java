package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns stamps into intervals: finds their length, and which end of them the stamps mark. */
final class Intervals {
    private final boolean dated;
    private final boolean stampsEnd;

    /** @param run the one that decides for all */
    Intervals(Contents contents, Choice.Run run, Context context) {
        Channel main = run.values();
        dated = contents.clock().kind() != Clock.Kind.NONE;
        Optional<String> given = context.choice(Option.STAMPS, context.options().stamps(), List.of("start", "end"));
        String option = context.spelled(Option.STAMPS);
        if (contents.marks() == Marks.SETTLED || run.differenced()) {
            stampsEnd = false;
            given.ifPresent(unused -> context.note(option + " is not used, because the file's form settles it"));
        } else if (given.isPresent()) {
            stampsEnd = given.get().equals("end");
        } else {
            int step = main.stepMinutes();
            boolean wholeDays = step < Stamp.DAY_MINUTES
                    && ofDay(main.minute(0), contents.clock(), context) == step
                    && ofDay(main.lastMinute(), contents.clock(), context) == 0;
            stampsEnd = contents.marks() == Marks.END || (contents.marks() == Marks.UNSTATED && wholeDays);
            if (stampsEnd) {
                context.note("the stamps were read as the ends of their intervals; set " + option
                        + " to start if they are not");
            } else if (contents.marks() == Marks.UNSTATED && ofDay(main.minute(0), contents.clock(), context) != 0) {
                context.warn("nothing shows which end of its interval a stamp marks, so it was read as the start; set "
                        + option + " to end if it is not");
            }
        }
    }

    private static int ofDay(int minute, Clock clock, Context context) {
        int offset = clock.kind() == Clock.Kind.UTC
                ? clock.zone()
                        .or(() -> context.options().zone())
                        .map(zone -> Zones.offset(zone, minute))
                        .orElse(0)
                : 0;
        return Math.floorMod(minute + offset, Stamp.DAY_MINUTES);
    }

    /** Each value with the start and length of its interval. */
    Channel of(Channel stamped) {
        if (!dated) {
            return bare(stamped);
        }
        Channel read = stamped.pick(stamped.read());
        // A column of hourly sums in a table of quarter-hours is blank by design.
        boolean sparse = read.stepMinutes() > stamped.stepMinutes() && read.stepMinutes() <= 60;
        Channel timed = (sparse ? read : stamped).withLengths(stampsEnd);
        if (read.size() == 0 || IntStream.range(0, timed.size()).anyMatch(index -> timed.lengthMinutes(index) == 0)) {
            throw new Refusal("has too few readings to show their interval", "Give at least two, at different times");
        }
        // An hour may be said to end at :59.
        return stampsEnd
                ? timed.withMinutes(index -> timed.minute(index)
                                + (timed.lengthMinutes(index) >= 5 && timed.minute(index) % 5 == 4 ? 1 : 0)
                                - timed.lengthMinutes(index))
                        .sorted()
                : timed;
    }

    private static Channel bare(Channel values) {
        int count = values.size();
        int perHour = count % TimeAxis.LEAP_HOURS == 0
                ? count / TimeAxis.LEAP_HOURS
                : count % TimeAxis.HOURS == 0 ? count / TimeAxis.HOURS : 0;
        if (perHour == 0 || 60 % perHour != 0) {
            throw new Refusal(
                    "has " + Context.count(count, "value") + " and no stamps, so their interval is unknown",
                    "Give a year of them (8,760 hours, 17,520 half-hours or 35,040 quarter-hours), or a date and time for each");
        }
        Channel.Builder year = new Channel.Builder();
        IntStream.range(0, count).forEach(index -> year.add(index * (60 / perHour), 60 / perHour, values.value(index)));
        return year.build();
    }
}
