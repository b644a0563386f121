package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reshapes each month of a load to reach a given peak with the same energy, by REopt's two rules. */
final class PeakScaling {
    private static final int BISECTIONS = 60;

    /** Beyond this, all but the peak itself is as good as zero. */
    private static final double STEEPEST_DECAY = 1e4;

    private PeakScaling() {}

    static Series apply(Series loadKw, Inputs load, TimeAxis axis) {
        Series peaksKw = load.get(LoadInputs.MONTHLY_PEAKS_KW);
        List<Series> months = IntStream.range(0, TimeAxis.MONTHS)
                .mapToObj(month -> reshape(
                        axis.inMonth(loadKw, month),
                        peaksKw.get(month),
                        problem -> load.messages()
                                .reject(
                                        LoadInputs.MONTHLY_PEAKS_KW.path() + "[" + month + "]",
                                        new Value.Quantity(peaksKw.get(month)),
                                        problem,
                                        "Check it against the month's energy, or give a load of another shape")))
                .toList();
        return Series.of(
                axis.steps(), step -> months.get(axis.month(step)).get(step - axis.firstStep(axis.month(step))));
    }

    /** A lower peak blends the load with its mean. A higher one scales it up, and then lowers each step by its distance from the peak. */
    private static Series reshape(Series loadKw, double peakKw, Consumer<String> refuse) {
        double ownKw = loadKw.max();
        double meanKw = loadKw.sum() / loadKw.size();
        if (Math.abs(peakKw - ownKw) <= 1e-9 * ownKw) {
            return loadKw;
        } else if (peakKw < meanKw) {
            refuse.accept("is below the month's mean load of " + Words.rounded(meanKw) + " kW");
            return loadKw;
        } else if (peakKw < ownKw) {
            return loadKw.map(kw -> meanKw + (kw - meanKw) * (peakKw - meanKw) / (ownKw - meanKw));
        }
        java.util.function.DoubleFunction<Series> stretched =
                decay -> loadKw.map(kw -> peakKw * kw / ownKw * Math.exp(-decay * (1 - kw / ownKw)));
        if (!(ownKw > 0) || stretched.apply(STEEPEST_DECAY).sum() > loadKw.sum()) {
            refuse.accept("cannot be reached with the month's energy, as the load is too flat");
            return loadKw;
        }
        double low = 0;
        double high = STEEPEST_DECAY;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (stretched.apply(middle).sum() > loadKw.sum()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return stretched.apply(high);
    }
}
