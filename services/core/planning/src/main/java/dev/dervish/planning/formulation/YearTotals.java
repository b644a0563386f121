package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Bounds;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Sums over the whole year, written so that each month's share is a decision of its own and the months can be solved apart. */
record YearTotals(ModelBuilder model) {
    /** Which way a month's share may differ from its sum. */
    enum Side {
        NO_LESS,
        NO_MORE,
        EXACT
    }

    void keepWithin(IntFunction<Linear> byMonth, Bounds bounds) {
        if (!bounds.isSet()) {
            return;
        }
        Linear total = total(
                byMonth, bounds.floor().isEmpty() ? Side.NO_LESS : bounds.cap().isEmpty() ? Side.NO_MORE : Side.EXACT);
        model.keepWithin(total, bounds);
    }

    Linear total(IntFunction<Linear> byMonth, Side side) {
        return Linear.sum(IntStream.range(0, TimeAxis.MONTHS)
                .mapToObj(month -> share(month, byMonth.apply(month).merged(), side)));
    }

    /** No variable may be negative, so a share is the difference of two, each a weighted mean to keep it at the usual scale. */
    private Linear share(int month, Linear sum, Side side) {
        Linear share =
                part(month, sum, false).minus(part(month, sum.times(-1), true)).plus(sum.constant());
        Linear excess = share.minus(sum);
        model.monthRow(month)
                .plusTermsOf(excess)
                .between(
                        side == Side.NO_MORE ? Double.NEGATIVE_INFINITY : 0,
                        side == Side.NO_LESS ? Double.POSITIVE_INFINITY : 0);
        return share;
    }

    /** For the positive terms. An anchor keeps the two parts from growing together without end. */
    private Linear part(int month, Linear sum, boolean anchored) {
        List<Linear.Term> terms =
                sum.terms().stream().filter(term -> term.coefficient() > 0).toList();
        double weight = terms.stream().mapToDouble(Linear.Term::coefficient).sum();
        if (weight == 0) {
            return Linear.ZERO;
        }
        Linear mean = new Linear(0, terms).times(1 / weight);
        Var part = model.derived(mean::at);
        if (anchored) {
            model.anchorRow(month).plusTermsOf(mean).minus(part).atLeast(0);
        }
        return Linear.of(weight, part);
    }
}
