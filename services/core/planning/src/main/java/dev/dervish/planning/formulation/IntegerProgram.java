package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A year as a general solver is given it: with a binary for each pair of columns of which one must be zero. Dervish
 * solves this only for a few days; otherwise it is what its answers are measured against.
 *
 * @param firstBinary the columns from here on are 0 or 1
 */
public record IntegerProgram(LinearProgram program, int firstBinary) {
    /** A column with no limit of its own is taken to stay below {@code most}. */
    public static IntegerProgram of(
            LinearProgram relaxed, List<YearProgram.Exclusive> pairs, IntToDoubleFunction most) {
        LinearProgram.Builder whole = relaxed.extend();
        for (YearProgram.Exclusive pair : pairs) {
            int on = whole.column(0, 1, 0);
            double firstMost = Math.min(relaxed.upper(pair.first()), most.applyAsDouble(pair.first()));
            double secondMost = Math.min(relaxed.upper(pair.second()), most.applyAsDouble(pair.second()));
            whole.term(pair.first(), 1)
                    .term(on, -firstMost)
                    .endRow(Double.NEGATIVE_INFINITY, 0, LinearProgram.BORDER, LinearProgram.NO_STAGE);
            whole.term(pair.second(), 1)
                    .term(on, secondMost)
                    .endRow(Double.NEGATIVE_INFINITY, secondMost, LinearProgram.BORDER, LinearProgram.NO_STAGE);
        }
        return new IntegerProgram(whole.build(), relaxed.columns());
    }

    /** With a binary for each unit and step, and each unit held below its largest size or else twice the peak load. */
    public static IntegerProgram ofUnits(YearProgram year, LinearProgram relaxed) {
        LinearProgram bounded = relaxed.tightened();
        Map<Integer, Double> mostKw = new HashMap<>();
        for (OnOff.Switch unit : year.onOff().switches()) {
            double boughtKw = bounded.upper(unit.size().bought().index());
            double kw = unit.size().existing()
                    + (Double.isFinite(boughtKw) ? boughtKw : unit.size().least() + 2 * year.peakLoadKw());
            mostKw.put(unit.runningKw().index(), kw);
            mostKw.put(unit.idleKw().index(), kw);
        }
        return of(relaxed, year.onOff().pairs(), column -> mostKw.getOrDefault(column, 0.0));
    }
}
