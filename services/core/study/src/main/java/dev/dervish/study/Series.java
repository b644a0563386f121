package dev.dervish.study;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable run of numbers. */
public final class Series {
    public static final Series EMPTY = new Series(new double[0]);

    private final double[] values;

    private Series(double[] values) {
        this.values = values;
    }

    public static Series of(double... values) {
        return new Series(values.clone());
    }

    public static Series of(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        for (int index = 0; index < size; index++) {
            values[index] = valueAt.applyAsDouble(index);
        }
        return new Series(values);
    }

    public static Series constant(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return new Series(values);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    public double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public double max() {
        double max = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            max = Math.max(max, value);
        }
        return max;
    }

    public Series slice(int from, int to) {
        return new Series(Arrays.copyOfRange(values, from, to));
    }

    /** So many values from an index on, going round to the first again. */
    public Series around(int from, int count) {
        return of(count, offset -> values[(from + offset) % values.length]);
    }

    public Series map(DoubleUnaryOperator change) {
        return of(size(), index -> change.applyAsDouble(values[index]));
    }

    public Series times(double factor) {
        return map(value -> value * factor);
    }

    public Series times(Series other) {
        return combine(other, (mine, theirs) -> mine * theirs);
    }

    public Series plus(Series other) {
        return combine(other, Double::sum);
    }

    public Series minus(Series other) {
        return combine(other, (mine, theirs) -> mine - theirs);
    }

    /** The difference, where rounding must not make it negative. */
    public Series less(Series other) {
        return combine(other, (mine, theirs) -> Math.max(0, mine - theirs));
    }

    public Series combine(Series other, java.util.function.DoubleBinaryOperator join) {
        if (other.size() != size()) {
            throw new IllegalArgumentException(
                    "series of " + size() + " and " + other.size() + " values do not line up");
        }
        return of(size(), index -> join.applyAsDouble(values[index], other.values[index]));
    }

    /** Repeats or averages values to reach a size that is a multiple or a divisor of this one. */
    public Series resampled(int size) {
        if (Math.max(size, size()) % Math.min(size, size()) != 0) {
            throw new IllegalArgumentException("cannot resample " + size() + " values to " + size);
        }
        if (size >= size()) {
            int repeats = size / size();
            return of(size, index -> values[index / repeats]);
        }
        int group = size() / size;
        return of(size, index -> slice(index * group, (index + 1) * group).sum() / group);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return size() <= 24 ? Arrays.toString(values) : size() + " values";
    }
}
