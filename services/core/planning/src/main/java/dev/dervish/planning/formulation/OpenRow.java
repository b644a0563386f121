package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.function.Consumer;
import org.ojalgo.optimisation.Expression;

/** A row of the ojAlgo model, as a technology writes it. */
record OpenRow(Expression row, int index, Consumer<YearProgram.LimitedSide> limitedSides) implements Row {
    @Override
    public Row plus(double coefficient, Var variable) {
        row.add(variable.index(), Decimals.of(coefficient));
        return this;
    }

    @Override
    public Row limitedBy(Limit limit, List<Dial> dials, boolean upper) {
        limitedSides.accept(new YearProgram.LimitedSide(index, upper, limit, dials));
        return this;
    }

    @Override
    public void between(double least, double most) {
        row.lower(Decimals.bound(least)).upper(Decimals.bound(most));
    }
}
