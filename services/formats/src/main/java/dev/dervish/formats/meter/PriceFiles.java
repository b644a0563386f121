package dev.dervish.formats.meter;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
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
            StudyYear year = new StudyYear(axis, "price", origin, context);
            if (prices.clock().kind() == Clock.Kind.NONE) {
                return new PriceYear(year.bare(prices.current()).values(), origin + "; standard time from 1 January");
            }
            StudyYear.Laid laid = year.dated(() -> prices.latest(context), prices.clock(), step);
            return new PriceYear(onStandardTime(laid.values(), year.axis(step)), laid.provenance());
        });
    }

    /** Laying out the indexes themselves shows where each step will look for its price. */
    private static Series onStandardTime(Series prices, TimeAxis axis) {
        Series indexes = axis.layOut(Series.of(axis.steps(), step -> step));
        double[] standard = prices.stream().toArray();
        IntStream.range(0, standard.length).forEach(step -> standard[(int) indexes.get(step)] = prices.get(step));
        return Series.of(standard);
    }
}
