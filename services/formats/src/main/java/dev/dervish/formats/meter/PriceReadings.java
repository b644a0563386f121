package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Choice.Run;
import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Words;
import java.util.Arrays;

/** A price file as it stands, with its values per kWh. */
record PriceReadings(String format, Clock clock, Label label, Unit unit, Channel current, Channel superseded) {
    /** No year of prices per kWh has a median above this, and hardly any per MWh has one below. */
    private static final double DEAREST_PER_KWH = 2;

    static PriceReadings of(Contents contents, Context context) {
        Choice choice = new Choice(contents, Role.PRICE, context);
        Run run = choice.first(Role.PRICE, Role.UNKNOWN)
                .orElseThrow(() -> new Refusal(
                        "has no column of prices",
                        "Check that this is the right file, or name the column with "
                                + context.spelled(Option.COLUMN)));
        Unit unit = run.unit().basis() == Unit.Basis.PRICE ? run.unit() : assumedUnit(run, context);
        double factor = unit.factor() / run.unit().factor();
        Intervals intervals = new Intervals(contents, run, context);
        Channel current = intervals.of(run.values());
        int length = current.usualLengthMinutes();
        int shift = run.values().minute(0) - current.minute(0);
        Channel.Builder old = new Channel.Builder();
        choice.of(run.label().role(), true)
                .map(Run::values)
                .ifPresent(values -> values.read()
                        .forEach(index -> old.add(values.minute(index) - shift, length, values.value(index) * factor)));
        return new PriceReadings(
                contents.format(),
                contents.clock(),
                run.label(),
                unit,
                current.withValues(index -> current.value(index) * factor),
                old.build());
    }

    private static Unit assumedUnit(Run run, Context context) {
        if (run.label().heading().has(Heading.Sense.MARKET)) {
            context.note("states no unit, so it was read as $/MWh, in which markets publish");
            return Unit.PER_MWH;
        }
        double[] sizes = run.values()
                .read()
                .mapToDouble(index -> Math.abs(run.values().value(index)))
                .sorted()
                .toArray();
        if (sizes[sizes.length / 2] > DEAREST_PER_KWH) {
            throw new Refusal(
                    "states no unit, and a usual price of " + Words.rounded(sizes[sizes.length / 2])
                            + " is too high for $/kWh",
                    "Set " + context.spelled(Option.UNIT) + " to $/MWh or $/kWh");
        }
        context.note("states no unit, so it was read as $/kWh");
        return Unit.PER_KWH;
    }

    /** The current prices, and the superseded ones for which there is no other. */
    Channel latest(Context context) {
        int[] minutes = current.read().map(current::minute).toArray();
        Channel only = superseded.pick(
                superseded.read().filter(index -> Arrays.binarySearch(minutes, superseded.minute(index)) < 0));
        if (only.size() < superseded.size()) {
            context.note("left out " + Context.count(superseded.size() - only.size(), "superseded price"));
        }
        if (only.size() > 0) {
            context.warn("kept " + Context.count(only.size(), "superseded price")
                    + " for which the file has no current one");
        }
        return current.plus(only);
    }
}
