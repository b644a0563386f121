package dev.dervish.formats.meter;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.site.LoadInputs;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Function;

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
            String origin = readings.name + ": " + readings.format + ", " + readings.origin + " every "
                    + readings.intervalMinutes() + " minutes" + (readings.exportKwh() > 0 ? ", less exports" : "");
            if (readings.importKw.read().anyMatch(index -> readings.importKw.lengthMinutes(index) != step)) {
                context.note("the readings were averaged onto steps of " + step + " minutes");
                origin += "; averaged onto " + step + " minutes";
            }
            return readings.hasStamps()
                    ? new DatedYear(readings, step, context).repaired(origin)
                    : bare(readings, step, origin, context);
        });
    }

    public int stepsPerHour() {
        return loadFields.at(LoadInputs.LOADS_KW.name()) instanceof Value.Numbers loads
                ? loads.values().size() / TimeAxis.HOURS
                : 1;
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
        Value.Members fields = fields(
                year.apply(readings.importKw).minus(year.apply(readings.exportKw)),
                readings.hasReactive()
                        ? Optional.of(year.apply(readings.laggingKvar).minus(year.apply(readings.leadingKvar)))
                        : Optional.empty());
        return new MeterYear(
                context.options()
                        .year()
                        .map(given -> fields.with(LoadInputs.YEAR.name(), new Value.Quantity(given)))
                        .orElse(fields),
                origin + "; 365 days from 1 January",
                Optional.empty());
    }

    static Value.Members fields(Series loadKw, Optional<Series> reactiveKvar) {
        Value.Members fields = Value.Members.NONE.with(LoadInputs.LOADS_KW.name(), new Value.Numbers(loadKw));
        return reactiveKvar
                .map(kvar -> fields.with("reactive_loads_kvar", new Value.Numbers(kvar)))
                .orElse(fields);
    }
}
