package dev.dervish.formats.meter;

import dev.dervish.study.Series;
import dev.dervish.study.Sha256;
import java.nio.ByteBuffer;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A feed's readings between two minutes, each with its length and none overlapping. */
public record Stretch(int fromMinute, int toMinute, List<Reading> readings) {
    private static final List<Integer> STEPS = List.of(60, 30, 15);

    /**
     * Settles the readings' lengths.
     *
     * @param sorted by their starts, one at each; they may reach beyond the stretch
     * @param usualMinutes the length of those that state none, or 0 to take it from the steps between them
     */
    public static Stretch of(int fromMinute, int toMinute, List<Reading> sorted, int usualMinutes) {
        List<Reading> near = sorted.stream()
                .filter(reading -> reading.startMinute() > fromMinute - Reading.LONGEST_MINUTES
                        && reading.startMinute() < toMinute)
                .toList();
        Channel.Builder stamps = new Channel.Builder();
        near.forEach(reading ->
                stamps.add(reading.startMinute(), reading.minutes() > 0 ? reading.minutes() : usualMinutes, 0));
        Channel timed = stamps.build().withLengths(false);
        return new Stretch(
                fromMinute,
                toMinute,
                IntStream.range(0, near.size())
                        .mapToObj(index -> {
                            int length = timed.lengthMinutes(index);
                            int start = timed.minute(index);
                            // A lone reading has no step to go by, but cannot be longer than the grid that it lies on.
                            int known = length > 0 && length <= Reading.LONGEST_MINUTES
                                    ? length
                                    : STEPS.stream()
                                            .filter(step -> start % step == 0)
                                            .findFirst()
                                            .orElse(1);
                            return near.get(index)
                                    .lasting(
                                            index + 1 < near.size()
                                                    ? Math.min(known, timed.minute(index + 1) - start)
                                                    : known);
                        })
                        .filter(reading -> reading.endMinute() > fromMinute)
                        .toList());
    }

    private int minutesWithin(Reading reading) {
        return Math.min(toMinute, reading.endMinute()) - Math.max(fromMinute, reading.startMinute());
    }

    public double coveredShare() {
        return (double) readings.stream().mapToInt(this::minutesWithin).sum() / (toMinute - fromMinute);
    }

    public double kwh() {
        return readings.stream()
                .mapToDouble(reading -> reading.kw() * minutesWithin(reading) / 60)
                .sum();
    }

    /** Over the time that it covers. */
    public double meanKw() {
        return kwh() * 60 / (coveredShare() * (toMinute - fromMinute));
    }

    public double peakKw() {
        return readings.stream().mapToDouble(Reading::kw).max().orElse(0);
    }

    /** The longest step of a study that keeps the readings apart. */
    public int stepMinutes() {
        return STEPS.stream()
                .filter(step -> readings.stream().allMatch(reading -> reading.minutes() >= step))
                .findFirst()
                .orElse(15);
    }

    /** The mean over each step of the readings that have a value, or NaN. */
    public Series onSteps(int stepMinutes, ToDoubleFunction<Reading> value) {
        Channel.Builder known = new Channel.Builder();
        readings.stream()
                .filter(reading -> !Double.isNaN(value.applyAsDouble(reading)))
                .forEach(reading -> known.add(reading.startMinute(), reading.minutes(), value.applyAsDouble(reading)));
        int steps = (toMinute - fromMinute) / stepMinutes;
        if (known.size() == 0) {
            return Series.constant(steps, Double.NaN);
        }
        Timeline timeline = new Timeline(
                known.build(), stepMinutes, ZoneOffset.ofTotalSeconds(60 * Math.floorMod(-fromMinute, 60)));
        return Series.of(steps, step -> timeline.at(fromMinute + step * stepMinutes));
    }

    /** Of all that a month's run reads, so that the same load in another form has the same. */
    public String sha256() {
        ByteBuffer bytes = ByteBuffer.allocate(readings.size() * 2 * (Integer.BYTES + Long.BYTES));
        readings.forEach(reading -> bytes.putInt(reading.startMinute())
                .putInt(reading.minutes())
                .putLong(Double.doubleToLongBits(reading.kw()))
                .putLong(Double.doubleToLongBits(reading.kvar())));
        return Sha256.of(bytes.array());
    }
}
