package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.site.LoadInputs;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A meter's readings repaired into one year.
 *
 * @param loadFields fields of a request's {@code ElectricLoad}; a bare column has a year only if the options give one
 * @param zone the zone of the timestamps, if there are any: that of the options, or else the one that the file settles
 */
public record MeterYear(Value.Members loadFields, String provenance, Optional<ZoneId> zone) {

    /** The year, unless the messages say why the readings do not make one. */
    public static Optional<MeterYear> of(MeterReadings readings, MeterOptions options, Messages messages) {
        Context context = new Context(readings.name, options, messages);
        return context.attempt(() -> {
            int step = Timeline.stepMinutes(readings.importKw);
            String origin = readings.name + ": " + readings.format + ", " + readings.origin + " every " + readings.intervalMinutes() + " minutes"
                    + (readings.exportKwh() > 0 ? ", less exports" : "");
            if (readings.importKw.read().anyMatch(index -> readings.importKw.lengthMinutes(index) != step)) {
                context.note("the readings were averaged onto steps of " + step + " minutes");
                origin += "; averaged onto " + step + " minutes";
            }
            return readings.hasStamps() ? dated(readings, step, origin, context) : bare(readings, step, origin, context);
        });
    }

    public int stepsPerHour() {
        return loadFields.at(LoadInputs.LOADS_KW.name()) instanceof Value.Numbers loads ? loads.values().size() / TimeAxis.HOURS : 1;
    }

    private static MeterYear bare(MeterReadings readings, int stepMinutes, String origin, Context context) {
        int steps = TimeAxis.HOURS * 60 / stepMinutes;
        Function<Channel, Series> year = channel -> {
            if (channel.size() == 0) {
                return Series.constant(steps, 0);
            }
            Timeline timeline = new Timeline(channel, stepMinutes, ZoneOffset.UTC);
            return Series.of(steps, step -> timeline.at(step * stepMinutes));
        };
        if (readings.count() % TimeAxis.LEAP_HOURS == 0) {
            context.warn("has 366 days, but a year without stamps has 365, so 31 December was left out");
        }
        Value.Members fields = fields(readings, year);
        return new MeterYear(
                context.options().year().map(given -> fields.with(LoadInputs.YEAR.name(), new Value.Quantity(given))).orElse(fields),
                origin + "; 365 days from 1 January",
                Optional.empty());
    }

    private static MeterYear dated(MeterReadings readings, int stepMinutes, String origin, Context context) {
        Optional<ZoneId> local = readings.clock.local(context.options());
        String option = context.spelled(Option.TIME_ZONE);
        if (local.isEmpty() && readings.clock.kind() == Clock.Kind.UTC) {
            throw new Refusal("is stamped in UTC, and does not say what the site's clock showed", "Give " + option + ", such as America/Denver");
        } else if (local.isEmpty()) {
            context.warn("was laid on 365 days of its own clock, with no daylight saving; give " + option + " to follow the local clock");
        }
        ZoneId zone = local.orElse(ZoneOffset.UTC);
        Timeline imports = new Timeline(Placement.of(readings.importKw, readings.clock, local, "reading", context), stepMinutes, zone);
        int year = context.options().year().orElseGet(() -> imports.fullestYear(zone));
        if (year < Limits.FIRST_YEAR || year > Limits.LAST_YEAR) {
            throw new Refusal("cannot be laid on the year " + year, "Set " + context.spelled(Option.YEAR) + " to one from " + Limits.FIRST_YEAR + " to " + Limits.LAST_YEAR);
        }
        TimeAxis axis = new TimeAxis(year, 60 / stepMinutes, local);
        YearLayout layout = new YearLayout(imports, axis, zone);
        StringBuilder provenance = new StringBuilder(origin + "; laid on " + year + local.map(known -> " in " + known).orElse(" by its own clock") + layout.report(context));
        double[] importKw = layout.values(imports);
        Value.Members fields = fields(readings, channel -> {
            if (channel.read().allMatch(index -> channel.value(index) == 0) && !channel.equals(readings.importKw)) {
                return Series.constant(axis.steps(), 0);
            }
            boolean main = channel.equals(readings.importKw);
            boolean export = channel.equals(readings.exportKw);
            String what = main ? "load" : export ? "export" : channel.equals(readings.laggingKvar) ? "lagging kvar" : "leading kvar";
            Channel placed = main ? channel : Placement.beside(channel, readings.importKw, readings.clock, local, what + " reading", context);
            double[] values = main ? importKw.clone() : placed.size() == 0 ? new double[axis.steps()] : layout.values(new Timeline(placed, stepMinutes, zone));
            int[] unlisted = IntStream.range(0, values.length).filter(step -> export && Double.isNaN(values[step]) && !Double.isNaN(importKw[step])).toArray();
            Arrays.stream(unlisted).forEach(step -> values[step] = 0);
            if (unlisted.length > 0) {
                context.warn("took the export as zero in " + Context.count(unlisted.length, "step") + " with only an import");
            }
            if (Arrays.stream(values).filter(Double::isNaN).count() > (1 - YearLayout.LEAST_SHARE) * values.length) {
                throw new Refusal("has " + what + " for less than " + Words.percent(YearLayout.LEAST_SHARE) + " of the year", "Download twelve months of it, or remove it from the file");
            }
            provenance.append(Gaps.fill(values, axis, what, context));
            return Series.of(values);
        }).with(LoadInputs.YEAR.name(), new Value.Quantity(year));
        return new MeterYear(local.isEmpty() ? fields : fields.with(LoadInputs.TIMESTAMPS.name(), timestamps(axis)), provenance.toString(), local);
    }

    private static Value.Members fields(MeterReadings readings, Function<Channel, Series> year) {
        Value.Members fields = Value.Members.NONE.with(LoadInputs.LOADS_KW.name(), new Value.Numbers(year.apply(readings.importKw).minus(year.apply(readings.exportKw))));
        return readings.laggingKvar.size() + readings.leadingKvar.size() == 0
                ? fields
                : fields.with("reactive_loads_kvar", new Value.Numbers(year.apply(readings.laggingKvar).minus(year.apply(readings.leadingKvar))));
    }

    private static Value timestamps(TimeAxis axis) {
        return new Value.Items(IntStream.range(0, axis.steps())
                .<Value>mapToObj(step -> new Value.Text(axis.zonedStart(step).toOffsetDateTime().toString()))
                .toList());
    }
}
