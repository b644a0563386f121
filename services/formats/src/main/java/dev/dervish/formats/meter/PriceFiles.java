package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads energy prices as a market publishes them, or as a bare column. */
public final class PriceFiles {
    private PriceFiles() {}

    /** The prices for a study's year, unless the messages say why there are none. */
    public static Optional<PriceYear> read(
            byte[] content, String name, MeterOptions options, TimeAxis axis, Messages messages) {
        Context context = new Context(name, options, messages);
        return context.attempt(() -> {
            PriceReadings prices = PriceReadings.of(Contents.of(content, context), context);
            int step = Timeline.stepMinutes(prices.current());
            String origin = name + ": " + prices.format() + ", column "
                    + Context.quoted(prices.label().columnName()) + " in "
                    + prices.unit().symbol() + " every " + prices.current().usualLengthMinutes() + " minutes";
            return prices.clock().kind() == Clock.Kind.NONE
                    ? bare(prices.current(), step, axis, origin, context)
                    : dated(prices, step, axis, origin, context);
        });
    }

    private static PriceYear bare(Channel prices, int stepMinutes, TimeAxis axis, String origin, Context context) {
        Timeline timeline = new Timeline(prices, stepMinutes, ZoneOffset.UTC);
        int steps = Math.min(timeline.size(), Math.max(TimeAxis.HOURS, axis.hours()) * 60 / stepMinutes);
        if (steps < timeline.size()) {
            context.warn("has 366 days, but the study has 365, so the last was left out");
        }
        return new PriceYear(
                Series.of(steps, step -> timeline.at(step * stepMinutes)), origin + "; standard time from 1 January");
    }

    private static PriceYear dated(
            PriceReadings prices, int stepMinutes, TimeAxis study, String origin, Context context) {
        Optional<ZoneId> local = study.zone().or(() -> prices.clock().local(context.options()));
        String option = context.spelled(Option.TIME_ZONE);
        prices.clock().requirePlaceable(local, context);
        if (local.isEmpty()) {
            context.warn("was laid on the year by its own clock; if that has daylight saving, give " + option);
        }
        Channel placed = Placement.of(prices.latest(context), prices.clock(), local, "price", context);
        // A study without a zone is on standard time all year.
        ZoneId zone = study.zone().orElseGet(() -> Zones.standard(local.orElse(ZoneOffset.UTC), placed.minute(0)));
        TimeAxis axis = new TimeAxis(study.year(), 60 / stepMinutes, study.zone());
        Timeline timeline = new Timeline(placed, stepMinutes, zone);
        YearLayout layout = new YearLayout(timeline, axis, zone);
        String laid = layout.report(context);
        double[] values = layout.values(timeline);
        String filled = Gaps.fill(values, axis, "price", context);
        // Laying out the indexes themselves shows where each step will look for its price.
        Series indexes = axis.layOut(Series.of(axis.steps(), step -> step));
        double[] standard = values.clone();
        IntStream.range(0, values.length).forEach(step -> standard[(int) indexes.get(step)] = values[step]);
        return new PriceYear(
                Series.of(standard),
                origin + "; " + timeline.fullestYear(zone) + " laid on " + study.year()
                        + (local.isPresent() ? " in " + zone : " by its own clock") + laid + filled);
    }
}
