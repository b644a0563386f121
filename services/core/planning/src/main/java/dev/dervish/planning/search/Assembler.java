package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.SizeLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Turns a solution of the year's relaxation into a plan that can be run: slices it, and joins the months. */
final class Assembler {
    /** Values below this share of the site's scale are what an interior-point method leaves of zero. */
    private static final double NOISE_SHARE = 1e-6;

    /** A site with next to no load takes its scale from this share of its largest size. */
    private static final double SIZE_SHARE = 1e-2;

    private final YearProgram year;
    private final Slicer slicer;
    private final Solvers solvers;

    Assembler(YearProgram year, Slicer slicer, Solvers solvers) {
        this.year = year;
        this.slicer = slicer;
        this.solvers = solvers;
    }

    double noise(double[] values) {
        double largestSize = year.sizes().stream()
                .mapToDouble(size -> values[size.variable().index()])
                .max()
                .orElse(0);
        return NOISE_SHARE * Math.max(Math.max(year.peakLoadKw(), SIZE_SHARE * largestSize), 1e-2);
    }

    Rounding rounding(double noise) {
        return new Rounding(
                year.onOff().pairs(), year.usualCostPerKwh() * year.axis().hoursPerStep(), noise);
    }

    /** The plan at the relaxation's sizes and month ends, unless some month has none. */
    Optional<double[]> assemble(double[] relaxed, List<Cut> cuts, List<Range> alternative) {
        double noise = noise(relaxed);
        Rounding rounding = rounding(noise);
        boolean settled = rounding.isWhole(relaxed);
        LinearProgram whole = settled && !rounding.switches().isEmpty()
                ? rounding.held(year.with(cuts).program(), relaxed)
                : year.with(cuts).program();
        // What a size of zero leaves behind is cleared with it; otherwise the slices should inherit no more error.
        boolean vanishes = year.sizes().stream()
                .map(size -> relaxed[size.variable().index()])
                .anyMatch(size -> size > 0 && size < noise);
        double[] plan = vanishes ? tidy(relaxed.clone(), noise, alternative) : settleSizes(relaxed.clone(), noise);
        IntToDoubleFunction size = column -> plan[column];
        List<Cut> tightening = new ArrayList<>(year.duties().cuts(size, size));
        if (!settled) {
            tightening.addAll(year.onOff().cuts(size, size));
        }
        List<Optional<double[]>> months = solvers.solve(
                solvers.prepare(TimeAxis.MONTHS, month -> slicer.cut(whole, tightening, month, plan, noise)));
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            if (months.get(month).isEmpty()) {
                return Optional.empty();
            }
            double[] values = months.get(month).get();
            List<Integer> columns = slicer.columns(month);
            for (int column = 0; column < values.length; column++) {
                plan[columns.get(column)] = values[column];
            }
        }
        return Optional.of(tidy(plan, noise, alternative));
    }

    /** Rounds noise to zero, and a size that is all but at its limit to the limit. */
    double[] tidy(double[] values, double noise, List<Range> alternative) {
        Arrays.setAll(values, column -> values[column] < noise ? 0 : values[column]);
        // A choice that is settled at 1 must stay so on a site whose noise is larger.
        for (Range range : alternative) {
            values[range.variable().index()] =
                    Math.max(range.least(), values[range.variable().index()]);
        }
        return settleSizes(values, noise);
    }

    private double[] settleSizes(double[] values, double noise) {
        for (YearProgram.Size size : year.sizes()) {
            int column = size.variable().index();
            double least = size.limits().floor().amount();
            double most =
                    size.limits().tightestCap().map(SizeLimits.Bound::amount).orElse(Double.POSITIVE_INFINITY);
            values[column] =
                    values[column] < least + noise ? least : values[column] > most - noise ? most : values[column];
        }
        return values;
    }
}
