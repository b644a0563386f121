package dev.dervish.formats.meter;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Values, each with the minute of its stamp and the length of its interval. NaN is a blank. */
final class Channel {
    static final Channel EMPTY = new Builder().build();

    /** So many equal steps in a row are a change of interval, and not gaps. */
    private static final int STEADY = 12;

    private final int[] minutes;
    private final int[] lengths;
    private final double[] values;

    /** Gathers readings. */
    static final class Builder {
        private int[] minutes = new int[16];
        private int[] lengths = new int[16];
        private double[] values = new double[16];
        private int size;

        void add(int minute, int lengthMinutes, double value) {
            if (size == minutes.length) {
                minutes = Arrays.copyOf(minutes, 2 * size);
                lengths = Arrays.copyOf(lengths, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            minutes[size] = minute;
            lengths[size] = lengthMinutes;
            values[size++] = value;
        }

        int size() {
            return size;
        }

        boolean isBlank() {
            return Arrays.stream(values, 0, size).allMatch(Double::isNaN);
        }

        Channel build() {
            return new Channel(Arrays.copyOf(minutes, size), Arrays.copyOf(lengths, size), Arrays.copyOf(values, size));
        }
    }

    private Channel(int[] minutes, int[] lengths, double[] values) {
        this.minutes = minutes;
        this.lengths = lengths;
        this.values = values;
    }

    int size() {
        return minutes.length;
    }

    int minute(int index) {
        return minutes[index];
    }

    int lastMinute() {
        return minutes[size() - 1];
    }

    int lengthMinutes(int index) {
        return lengths[index];
    }

    double value(int index) {
        return values[index];
    }

    /** The indexes of the readings that are not blank. */
    IntStream read() {
        return IntStream.range(0, size()).filter(index -> !Double.isNaN(values[index]));
    }

    /** For values that are powers. */
    double energy() {
        return read().mapToDouble(index -> values[index] * lengths[index] / 60).sum();
    }

    Channel pick(IntStream indexes) {
        Builder picked = new Builder();
        indexes.forEachOrdered(index -> picked.add(minutes[index], lengths[index], values[index]));
        return picked.build();
    }

    Channel withValues(IntToDoubleFunction valueAt) {
        return new Channel(
                minutes,
                lengths,
                IntStream.range(0, size()).mapToDouble(valueAt).toArray());
    }

    Channel withMinutes(IntUnaryOperator minuteAt) {
        return new Channel(IntStream.range(0, size()).map(minuteAt).toArray(), lengths, values);
    }

    boolean isNewestFirst() {
        return IntStream.range(1, size())
                        .map(index -> Integer.signum(minutes[index] - minutes[index - 1]))
                        .sum()
                < 0;
    }

    Channel reversed() {
        return pick(IntStream.range(0, size()).map(index -> size() - 1 - index));
    }

    /** Equal stamps keep their order. */
    Channel sorted() {
        return pick(IntStream.range(0, size())
                .mapToLong(index -> ((long) minutes[index] << 32) + index)
                .sorted()
                .mapToInt(key -> (int) key));
    }

    /** The commonest step between stamps, the shorter of equals; 0 if they are all alike. */
    int stepMinutes() {
        return commonest(IntStream.range(1, size()).map(index -> minutes[index] - minutes[index - 1]));
    }

    int usualLengthMinutes() {
        return commonest(Arrays.stream(lengths));
    }

    private static int commonest(IntStream numbers) {
        int[] sorted = numbers.filter(number -> number > 0).sorted().toArray();
        int best = 0;
        for (int from = 0, to = 0, most = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            if (to - from > most) {
                most = to - from;
                best = sorted[from];
            }
        }
        return best;
    }

    /** Gives sorted readings the lengths that the file leaves unsaid, following a meter whose interval changes. */
    Channel withLengths(boolean stampsEnd) {
        int usual = stepMinutes();
        int[] found = lengths.clone();
        int[] distinct = Arrays.stream(minutes).distinct().toArray();
        int[] steps = new int[distinct.length];
        int current = usual;
        for (int from = 0, to = 0; from + 1 < distinct.length; from = to) {
            int step = distinct[from + 1] - distinct[from];
            while (to + 1 < distinct.length && distinct[to + 1] - distinct[to] == step) {
                to++;
            }
            if (step == usual || (to - from >= STEADY && 60 % step == 0)) {
                current = step;
            }
            Arrays.fill(steps, from, to + 1, current);
        }
        for (int index = 0, at = 0; index < size(); index++) {
            at += minutes[index] == distinct[at] ? 0 : 1;
            found[index] = found[index] > 0 ? found[index] : steps[stampsEnd ? Math.max(0, at - 1) : at];
        }
        return new Channel(minutes, found, values);
    }

    /** The sum of two sorted channels, in which equal stamps pair off in turn. */
    Channel plus(Channel other) {
        Builder sum = new Builder();
        for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); ) {
            int order = mine == size()
                    ? 1
                    : theirs == other.size() ? -1 : Integer.compare(minutes[mine], other.minutes[theirs]);
            double left = order <= 0 ? values[mine] : Double.NaN;
            double right = order >= 0 ? other.values[theirs] : Double.NaN;
            if (order == 0 && lengths[mine] != other.lengths[theirs]) {
                throw new Refusal(
                        "has registers with different intervals, which cannot be added", "Export them at one interval");
            }
            sum.add(
                    order <= 0 ? minutes[mine] : other.minutes[theirs],
                    order <= 0 ? lengths[mine] : other.lengths[theirs],
                    Double.isNaN(left) ? right : Double.isNaN(right) ? left : left + right);
            mine += order <= 0 ? 1 : 0;
            theirs += order >= 0 ? 1 : 0;
        }
        return sum.build();
    }
}
