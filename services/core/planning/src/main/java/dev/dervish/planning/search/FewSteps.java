package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.formulation.IntegerProgram;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Var;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Settles every exclusive pair at once, by HiGHS's branch and bound, where a horizon of a few days has few enough. */
final class FewSteps {
    private static final int MOST_PAIRS = 200;
    private static final int BOUND_PASSES = 4;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

    /** The side of each pair that is zero at the optimum, and a bound on the cost. */
    record Settled(List<Range> ranges, double bound) {}

    private FewSteps() {}

    static Optional<Settled> solve(YearProgram year, double tolerance) {
        if (year.exclusives().isEmpty()
                || year.exclusives().size() > MOST_PAIRS
                || !year.curves().isEmpty()
                || !year.onOff().switches().isEmpty()) {
            return Optional.empty();
        }
        LinearProgram program = year.program().tightened();
        double[] most = impliedUppers(program);
        if (!year.exclusives().stream().allMatch(pair -> Double.isFinite(most[pair.first()] + most[pair.second()]))) {
            return Optional.empty();
        }
        IntegerProgram whole = IntegerProgram.of(program, year.exclusives(), column -> most[column]);
        if (!(Highs.within(TIME_LIMIT)
                        .timed(whole.program(), whole.firstBinary(), tolerance / 2, Optional.empty())
                        .solution()
                instanceof Solution.Optimal optimal)) {
            return Optional.empty();
        }
        return Optional.of(new Settled(
                IntStream.range(0, year.exclusives().size())
                        .mapToObj(index -> {
                            YearProgram.Exclusive pair = year.exclusives().get(index);
                            return Range.fixed(
                                    new Var(
                                            optimal.values()[whole.firstBinary() + index] > 0.5
                                                    ? pair.second()
                                                    : pair.first()),
                                    0);
                        })
                        .toList(),
                optimal.objective() - tolerance / 2 * Math.max(1, Math.abs(optimal.objective()))));
    }

    /** What each row allows a column when the others give way as far as they can. */
    private static double[] impliedUppers(LinearProgram program) {
        double[] most = IntStream.range(0, program.columns())
                .mapToDouble(program::upper)
                .toArray();
        for (int pass = 0; pass < BOUND_PASSES; pass++) {
            for (int row = 0; row < program.rows(); row++) {
                narrow(program, row, 1, program.rowUpper(row), most);
                narrow(program, row, -1, -program.rowLower(row), most);
            }
        }
        return most;
    }

    private static void narrow(LinearProgram program, int row, int sign, double limit, double[] most) {
        double room = limit;
        for (int entry = program.firstEntry(row); entry < program.firstEntry(row + 1); entry++) {
            double coefficient = sign * program.entryValue(entry);
            room -= coefficient
                    * (coefficient > 0 ? program.lower(program.entryColumn(entry)) : most[program.entryColumn(entry)]);
        }
        for (int entry = program.firstEntry(row);
                entry < program.firstEntry(row + 1) && Double.isFinite(room);
                entry++) {
            double coefficient = sign * program.entryValue(entry);
            int column = program.entryColumn(entry);
            most[column] = coefficient > 0
                    ? Math.min(most[column], program.lower(column) + Math.max(0, room) / coefficient)
                    : most[column];
        }
    }
}
