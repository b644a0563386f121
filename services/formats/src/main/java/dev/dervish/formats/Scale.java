package dev.dervish.formats;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A chart's axis, which ends on round numbers. */
public record Scale(double least, double most, double tick) {
    /** Okabe and Ito's, which the colour-blind can tell apart. */
    public static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

    public static Scale of(DoubleSummaryStatistics values) {
        double span = Math.max(values.getMax() - values.getMin(), Math.max(1e-9, 1e-3 * Math.abs(values.getMax())));
        double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
        double tick = DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * power)
                .filter(step -> span / step <= 8)
                .findFirst()
                .orElseThrow();
        double least = Math.floor(values.getMin() / tick) * tick;
        return new Scale(least, Math.max(least + tick, Math.ceil(values.getMax() / tick - 1e-9) * tick), tick);
    }

    public double place(double value, int from, int to) {
        return from + (to - from) * (value - least) / (most - least);
    }

    public DoubleStream ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((most - least) / tick))
                .mapToDouble(index -> least + index * tick);
    }

    String label(double value) {
        return String.format(
                Locale.ROOT, "%,." + Math.max(0, (int) -Math.floor(Math.log10(tick) + 1e-9)) + "f", value + 0.0);
    }
}
