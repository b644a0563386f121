package dev.dervish.planning.formulation;

import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** An ojAlgo expression that knows its month and step, so that the barrier can factor months apart. */
final class StagedRow extends Expression {
    final int index;
    final int block;
    final int stage;

    StagedRow(String name, ExpressionsBasedModel model, int index, int block, int stage) {
        super(name, model);
        this.index = index;
        this.block = block;
        this.stage = stage;
    }
}
