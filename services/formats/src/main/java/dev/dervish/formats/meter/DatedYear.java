package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.site.LoadInputs;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays each channel of a meter's stamped readings on one calendar year. */
final class DatedYear {
    private final MeterReadings readings;
    private final Context context;
    private final Optional<ZoneId> local;

    /** Where there is no zone, the file's own clock stands in for UTC. */
    private final ZoneId zone;

    private final TimeAxis axis;
    private final YearLayout layout;
    private final double[] importKw;
    private final StringBuilder repairs = new StringBuilder();

    DatedYear(MeterReadings readings, int stepMinutes, Context context) {
        this.readings = readings;
        this.context = context;
        local = readings.clock.local(context.options());
        readings.clock.requirePlaceable(local, context);
        zone = local.orElse(ZoneOffset.UTC);
        Timeline imports = new Timeline(
                Placement.of(readings.importKw, readings.clock, local, "reading", context), stepMinutes, zone);
        int year = context.options().year().orElse(imports.fullestYear(zone));
        if (year < Limits.FIRST_YEAR || year > Limits.LAST_YEAR) {
            throw new Refusal(
                    "cannot be laid on the year " + year,
                    "Set " + context.spelled(Option.YEAR) + " to one from " + Limits.FIRST_YEAR + " to "
                            + Limits.LAST_YEAR);
        }
        axis = new TimeAxis(year, 60 / stepMinutes, local);
        layout = new YearLayout(imports, axis, zone);
        importKw = layout.values(imports);
    }

    MeterYear repaired(String origin) {
        repairs.append(layout.report(context));
        long coarse = readings.importKw
                .read()
                .filter(index -> readings.importKw.lengthMinutes(index) > 60)
                .count();
        if (coarse > 0) {
            context.warn("spread evenly " + Context.count(coarse, "reading")
                    + " of more than an hour, which hides their peaks");
        }
        if (local.isEmpty()) {
            context.warn("was laid on 365 days of its own clock, with no daylight saving; give "
                    + context.spelled(Option.TIME_ZONE) + " to follow the local clock");
        }
        Series loadKw = filled(importKw.clone(), "load").minus(exportKw());
        Optional<Series> reactiveKvar = readings.hasReactive()
                ? Optional.of(reactiveKvar(readings.laggingKvar, "lagging kvar")
                        .minus(reactiveKvar(readings.leadingKvar, "leading kvar")))
                : Optional.empty();
        Value.Members fields =
                MeterYear.fields(loadKw, reactiveKvar).with(LoadInputs.YEAR.name(), new Value.Quantity(axis.year()));
        return new MeterYear(
                local.isEmpty() ? fields : fields.with(LoadInputs.TIMESTAMPS.name(), timestamps()),
                origin + "; laid on " + axis.year() + (local.isEmpty() ? " by its own clock" : " in " + zone) + repairs,
                local);
    }

    /** An export channel often begins with the panels, or is blank at night. */
    private Series exportKw() {
        if (readings.exportKwh() == 0) {
            return Series.constant(axis.steps(), 0);
        }
        double[] values = laidOut(readings.exportKw, "export");
        int[] unlisted = IntStream.range(0, values.length)
                .filter(step -> Double.isNaN(values[step]) && !Double.isNaN(importKw[step]))
                .toArray();
        Arrays.stream(unlisted).forEach(step -> values[step] = 0);
        if (unlisted.length > 0) {
            context.warn(
                    "took the export as zero in " + Context.count(unlisted.length, "step") + " with only an import");
        }
        return filled(values, "export");
    }

    private Series reactiveKvar(Channel channel, String what) {
        if (channel.read().allMatch(index -> channel.value(index) == 0)) {
            return Series.constant(axis.steps(), 0);
        }
        double[] values = laidOut(channel, what);
        if (Arrays.stream(values).filter(Double::isNaN).count() > (1 - YearLayout.LEAST_SHARE) * values.length) {
            throw new Refusal(
                    "has " + what + " for less than " + Words.percent(YearLayout.LEAST_SHARE) + " of the year",
                    "Download twelve months of it, or remove it from the file");
        }
        return filled(values, what);
    }

    private double[] laidOut(Channel channel, String what) {
        Channel placed =
                Placement.beside(channel, readings.importKw, readings.clock, local, what + " reading", context);
        return layout.values(new Timeline(placed, axis.minutesPerStep(), zone));
    }

    private Series filled(double[] values, String what) {
        repairs.append(Gaps.fill(values, axis, what, context));
        return Series.of(values);
    }

    private Value timestamps() {
        return new Value.Items(IntStream.range(0, axis.steps())
                .<Value>mapToObj(step ->
                        new Value.Text(axis.zonedStart(step).toOffsetDateTime().toString()))
                .toList());
    }
}
