package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.input.Section;
import dev.dervish.technology.model.Dial;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What easing each of a plan's limits is worth, from the prices of the rows that it moves. */
public final class Margins {
    private static final double TOLERANCE = 1e-9;

    /** How far each input is let go, as a share of itself. */
    private static final double PLAY = 1e-3;

    /** A limit whose whole value is worth less than this share of the cost does not bind. */
    private static final double NOISE = 1e-6;

    /** An input, which way eases it, and by how much the cost falls for each unit of that. */
    public record Margin(String path, double value, boolean raise, double savingPerUnit) {}

    private record Eased(Dial dial, int sign, int column) {}

    private Margins() {}

    /**
     * Each input gets a column with a little play. That keeps the solver from turning its rows into bounds, which have no
     * prices. Empty if the program is not solved.
     */
    public static Optional<List<Margin>> of(YearProgram year, Outcome.Planned plan, Solvers solvers) {
        LinearProgram base = year.with(plan.cuts()).within(plan.alternative()).build();
        LinearProgram.Builder program = new LinearProgram.Builder();
        IntStream.range(0, base.columns())
                .forEach(column -> program.column(base.lower(column), base.upper(column), base.cost(column)));
        Map<String, Eased> inputs = new LinkedHashMap<>();
        Map<Integer, Map<Integer, Double>> termsByRow = new HashMap<>();
        for (YearProgram.LimitedSide side : year.limitedSides()) {
            // What is capped at nothing has no price in the program, and would seem free.
            side.dials().stream()
                    .filter(dial -> dial.perUnit() != 0
                            && !(side.upper() && dial.value() == 0)
                            && dial.value() < Section.NO_LIMIT)
                    .forEach(dial -> {
                        Eased eased = inputs.computeIfAbsent(
                                dial.path(),
                                path -> new Eased(
                                        dial,
                                        side.upper() == (dial.perUnit() > 0) ? 1 : -1,
                                        program.column(0, PLAY * scale(dial), 0)));
                        termsByRow
                                .computeIfAbsent(side.row(), row -> new TreeMap<>())
                                .put(eased.column, -eased.sign * dial.perUnit());
                    });
        }
        for (int row = 0; row < base.rows(); row++) {
            for (int entry = base.firstEntry(row); entry < base.firstEntry(row + 1); entry++) {
                program.term(base.entryColumn(entry), base.entryValue(entry));
            }
            termsByRow.getOrDefault(row, Map.of()).forEach(program::term);
            program.endRow(base.rowLower(row), base.rowUpper(row), base.block(row), base.stage(row));
        }
        if (!(solvers.solve(program.build(), TOLERANCE, Double.POSITIVE_INFINITY)
                instanceof Solution.Optimal optimal)) {
            return Optional.empty();
        }
        Map<Integer, Double> savings = new HashMap<>();
        termsByRow.forEach((row, terms) -> terms.forEach(
                (column, coefficient) -> savings.merge(column, optimal.prices()[row] * coefficient, Double::sum)));
        return Optional.of(inputs.values().stream()
                .filter(eased -> savings.getOrDefault(eased.column, 0.0) * scale(eased.dial)
                        > NOISE * Math.max(1, Math.abs(plan.cost())))
                .map(eased -> new Margin(
                        eased.dial.path(), eased.dial.value(), eased.sign > 0, savings.getOrDefault(eased.column, 0.0)))
                .toList());
    }

    private static double scale(Dial dial) {
        return dial.value() == 0 ? 1 : Math.abs(dial.value());
    }
}
