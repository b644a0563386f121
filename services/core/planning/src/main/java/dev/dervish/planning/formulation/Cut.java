package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.technology.model.Linear;

/** A row that is added to one month of the year's program: a sum that may not be negative. */
public record Cut(int month, int stage, Linear sum) {
    public Cut {
        sum = sum.merged();
    }

    static Cut atLeast(int month, Linear more, Linear less) {
        return new Cut(month, LinearProgram.NO_STAGE, more.minus(less));
    }

    /** Adds the row, in a program that may number its columns otherwise. */
    public void addTo(LinearProgram.Builder program, int block, java.util.function.IntUnaryOperator column) {
        sum.terms()
                .forEach(term -> program.term(column.applyAsInt(term.variable().index()), term.coefficient()));
        program.endRow(-sum.constant(), Double.POSITIVE_INFINITY, block, stage);
    }
}
