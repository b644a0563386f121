package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Lets an infeasible year give way, and finds the least by which it must. */
public record Elastic(YearProgram year, Solvers solvers) {
    /** Giving way by a kW costs this many times what the dearest kW does, so that all that can be built is built first. */
    private static final double PENALTY = 1e4;

    /** Early steps weigh this much more than late ones, so that what can be served is served in order. */
    private static final double EARLY = 0.05;

    private static final double NOISE_SHARE = 1e-5;

    /** The order of the steps is weakly priced, so a miss below this share of the largest may be the solver's rounding. */
    private static final double SMALL_MISS = 1e-3;

    /** A limit that is missed at a step. */
    public record Miss(YearProgram.Shortfall where, double kw) {}

    /** The steps at which the demands on the system fall short, when that is least. Empty if something else is at fault. */
    public List<Miss> leastShortfall() {
        List<YearProgram.Shortfall> shortfalls = year.shortfalls();
        if (shortfalls.isEmpty()) {
            return List.of();
        }
        Set<Limit> eased = shortfalls.stream().map(YearProgram.Shortfall::limit).collect(Collectors.toSet());
        LinearProgram.Edit edit = cheapened();
        year.limitedSides().stream()
                .filter(side -> eased.contains(side.limit()))
                .forEach(side -> edit.dropUpperSide(side.row()));
        for (int index = 0; index < shortfalls.size(); index++) {
            edit.cost(shortfalls.get(index).variable().index(), 1 + EARLY * (1 - (double) index / shortfalls.size()));
        }
        List<Miss> misses = solve(edit.build()).stream()
                .flatMap(values -> shortfalls.stream()
                        .map(where -> new Miss(where, values[where.variable().index()])))
                .toList();
        double noiseKw = misses.stream()
                .mapToDouble(miss -> SMALL_MISS * miss.kw)
                .reduce(NOISE_SHARE * year.peakLoadKw(), Math::max);
        return misses.stream().filter(miss -> miss.kw > noiseKw).toList();
    }

    /** The inputs that can be turned. */
    public List<String> dials() {
        return year.limitedSides().stream()
                .flatMap(side -> side.dials().stream())
                .map(Dial::path)
                .distinct()
                .toList();
    }

    /** Those of some inputs that must be turned, each with its value and, as {@code perUnit}, by how much. */
    public List<Dial> leastTurn(List<String> paths) {
        LinearProgram base = cheapened().build();
        LinearProgram.Builder eased = new LinearProgram.Builder();
        for (int column = 0; column < base.columns(); column++) {
            eased.column(base.lower(column), base.upper(column), base.cost(column));
        }
        // Each gets a column at the scale of its first row, which is the way in which it eases that row.
        Map<String, Dial> turns = new LinkedHashMap<>();
        Map<Integer, List<Dial>> byRow = new HashMap<>();
        for (YearProgram.LimitedSide side : year.limitedSides()) {
            for (Dial dial : side.dials()) {
                if (paths.contains(dial.path()) && dial.perUnit() != 0 && Double.isFinite(dial.perUnit())) {
                    turns.putIfAbsent(
                            dial.path(), new Dial(dial.path(), dial.value(), (side.upper() ? 1 : -1) / dial.perUnit()));
                    byRow.computeIfAbsent(side.row(), row -> new ArrayList<>()).add(dial);
                }
            }
        }
        List<String> order = List.copyOf(turns.keySet());
        turns.values()
                .forEach(turn -> eased.column(
                        0, turn.perUnit() < 0 ? turn.value() / -turn.perUnit() : Double.POSITIVE_INFINITY, 1));
        for (int row = 0; row < base.rows(); row++) {
            for (int entry = base.firstEntry(row); entry < base.firstEntry(row + 1); entry++) {
                eased.term(base.entryColumn(entry), base.entryValue(entry));
            }
            for (Dial dial : byRow.getOrDefault(row, List.of())) {
                eased.term(
                        base.columns() + order.indexOf(dial.path()),
                        -dial.perUnit()
                                * Objects.requireNonNull(turns.get(dial.path())).perUnit());
            }
            eased.endRow(base.rowLower(row), base.rowUpper(row), base.block(row), base.stage(row));
        }
        return solve(eased.build()).stream()
                .flatMap(values -> turns.values().stream()
                        .filter(turn ->
                                values[base.columns() + order.indexOf(turn.path())] > NOISE_SHARE * year.peakLoadKw())
                        .map(turn -> turn.times(values[base.columns() + order.indexOf(turn.path())])))
                .toList();
    }

    /** The year with its own costs kept only to hold the sizes finite. */
    private LinearProgram.Edit cheapened() {
        LinearProgram program = year.program();
        double dearest = year.sizes().stream()
                .mapToDouble(size -> Math.abs(program.cost(size.variable().index())))
                .reduce(year.usualCostPerKwh() * TimeAxis.DAYS, Math::max);
        LinearProgram.Edit edit = program.edit();
        for (int column = 0; column < program.columns(); column++) {
            edit.cost(column, Math.min(Math.abs(program.cost(column)), dearest) / (dearest * PENALTY));
        }
        year.sizes().forEach(size -> edit.cost(size.variable().index(), 1 / PENALTY));
        return edit;
    }

    private Optional<double[]> solve(LinearProgram program) {
        LinearProgram bare = program.extend().addOffset(-program.offset()).build();
        return new Settler(year, solvers).best(bare, year.alternatives()) instanceof Solution.Optimal optimal
                ? Optional.of(optimal.values())
                : Optional.empty();
    }
}
