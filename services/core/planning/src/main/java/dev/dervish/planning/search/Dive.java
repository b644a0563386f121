package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Makes exclusive pairs exclusive. A relaxation charges and discharges at once only where wasting energy pays or cannot
 * be avoided; each such step is held to the way that it leans, and the program is solved again.
 */
record Dive(List<YearProgram.Exclusive> exclusives, double noise) {
    /** Held steps can push the waste next door without end, so after this many rounds all steps are held. */
    private static final int PATIENT_ROUNDS = 4;

    Optional<double[]> run(LinearProgram start, Function<LinearProgram, Solution> solve) {
        LinearProgram program = start;
        for (int round = 0; solve.apply(program) instanceof Solution.Optimal optimal; round++) {
            double[] values = optimal.values();
            if (worstConflict(values).isEmpty()) {
                exclusives.forEach(pair -> values[loser(pair, values)] = 0);
                return Optional.of(values);
            }
            LinearProgram.Edit held = program.edit();
            for (YearProgram.Exclusive pair : exclusives) {
                if (round >= PATIENT_ROUNDS || overlap(pair, values) > noise) {
                    held.restrict(loser(pair, values), 0, 0);
                }
            }
            program = held.build();
        }
        return Optional.empty();
    }

    /** Where steps must take turns, as when reactive power needs real power behind it, they all lean alike. Rounding then parts them. */
    Optional<double[]> runOrRound(LinearProgram start, Function<LinearProgram, Solution> solve, double priceScale) {
        return run(start, solve)
                .or(() -> new Rounding(exclusives, priceScale, noise)
                        .hold(start, solve)
                        .flatMap(held -> run(held, solve)));
    }

    Optional<YearProgram.Exclusive> worstConflict(double[] values) {
        return exclusives.stream()
                .filter(pair -> overlap(pair, values) > noise)
                .max(Comparator.comparingDouble(pair -> overlap(pair, values)));
    }

    private static double overlap(YearProgram.Exclusive pair, double[] values) {
        return Math.min(values[pair.first()], values[pair.second()]);
    }

    private static int loser(YearProgram.Exclusive pair, double[] values) {
        double first = values[pair.first()];
        double second = values[pair.second()];
        return second == 0 || first > pair.ratio() * second ? pair.second() : pair.first();
    }
}
