package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns each unit wholly on or off at each step. Each switch that is between the two is offered a reward for going on, and
 * then one for going off; those that take it are held there, and the reward rises. So the cheap decisions are made first,
 * the rest of the program adapts to them, and it has a solution all the way.
 *
 * @param priceScale what a kW for one step usually costs
 */
record Rounding(List<YearProgram.Exclusive> switches, double priceScale, double noise) {
    /** For the unit's whole size, as multiples of the price scale. */
    private static final List<Double> REWARDS =
            List.of(0.003, 0.015, 0.04, 0.08, 0.16, 0.3, 0.6, 1.5, 5.0, 30.0, 1e3, 1e3, 1e3);

    /** From this round on, switches that were whole from the start are held too, so that the rounds come to an end. */
    private static final int CLOSING_ROUND = 8;

    /** A way that is nearly gone is not rewarded more than if this much of it were left. */
    private static final double LEAST_SHARE = 0.05;

    /** Steps that are alike must not all move alike, so their rewards differ by up to this share. */
    private static final double DITHER = 0.2;

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** The program with every switch held, unless no way to hold them was found. */
    Optional<LinearProgram> hold(LinearProgram program, Function<LinearProgram, Solution> solve) {
        if (switches.stream().allMatch(pair -> program.upper(pair.first()) == 0 || program.upper(pair.second()) == 0)) {
            return Optional.of(program);
        }
        LinearProgram base = program;
        List<Integer> offered = List.of();
        Solution solution = solve.apply(program);
        for (int turn = 0; solution instanceof Solution.Optimal optimal && turn <= 2 * REWARDS.size(); turn++) {
            double[] values = optimal.values();
            if (isWhole(values)) {
                return Optional.of(held(program, values));
            }
            base = held(base, values, turn / 2 < CLOSING_ROUND ? offered.stream() : indices());
            offered = indices().filter(index -> !isWhole(index, values)).toList();
            solution = solve.apply(rewarded(
                    base, values, offered, turn % 2 == 0, REWARDS.get(Math.min(turn / 2, REWARDS.size() - 1))));
        }
        return Optional.empty();
    }

    private Stream<Integer> indices() {
        return IntStream.range(0, switches.size()).boxed();
    }

    boolean isWhole(double[] values) {
        return indices().allMatch(index -> isWhole(index, values));
    }

    private boolean isWhole(int index, double[] values) {
        return Math.min(
                        values[switches.get(index).first()],
                        values[switches.get(index).second()])
                <= noise;
    }

    /** With each switch as it is in a point at which all are whole. */
    LinearProgram held(LinearProgram program, double[] values) {
        return held(program, values, indices());
    }

    private LinearProgram held(LinearProgram program, double[] values, Stream<Integer> those) {
        LinearProgram.Edit held = program.edit();
        those.filter(index -> isWhole(index, values))
                .map(switches::get)
                .forEach(pair -> held.restrict(
                        values[pair.first()] > values[pair.second()] ? pair.second() : pair.first(), 0, 0));
        return held.build();
    }

    private LinearProgram rewarded(
            LinearProgram program, double[] values, List<Integer> offered, boolean on, double reward) {
        LinearProgram.Edit edit = program.edit();
        for (int index : offered) {
            YearProgram.Exclusive pair = switches.get(index);
            int left = on ? pair.second() : pair.first();
            double share = Math.max(LEAST_SHARE, values[left] / (values[pair.first()] + values[pair.second()]));
            edit.cost(
                    left, program.cost(left) + reward * priceScale * (1 + DITHER * (index * GOLDEN_RATIO % 1)) / share);
        }
        return edit.build();
    }
}
