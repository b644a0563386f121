package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.Var;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A row of one step. A year has so many that ojAlgo's objects would cost a third of a study, so these go straight to flat arrays. */
final class StepRow implements Row {
    private final int index;
    private final int month;
    private final int step;
    private final Consumer<YearProgram.LimitedSide> limitedSides;
    private int[] columns = new int[4];
    private double[] coefficients = new double[4];
    private int size;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;

    StepRow(int index, int month, int step, Consumer<YearProgram.LimitedSide> limitedSides) {
        this.index = index;
        this.month = month;
        this.step = step;
        this.limitedSides = limitedSides;
    }

    @Override
    public Row plus(double coefficient, Var variable) {
        int term = 0;
        while (term < size && columns[term] != variable.index()) {
            term++;
        }
        if (term == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        size = Math.max(size, term + 1);
        columns[term] = variable.index();
        coefficients[term] += coefficient;
        return this;
    }

    @Override
    public Row limitedBy(Limit limit, List<Dial> dials, boolean upper) {
        limitedSides.accept(new YearProgram.LimitedSide(index, upper, limit, dials));
        return this;
    }

    @Override
    public void between(double least, double most) {
        this.least = least;
        this.most = most;
    }

    void addTo(LinearProgram.Builder program) {
        for (int term = 0; term < size; term++) {
            if (coefficients[term] != 0) {
                program.term(columns[term], coefficients[term]);
            }
        }
        program.endRow(least, most, month, step);
    }
}
