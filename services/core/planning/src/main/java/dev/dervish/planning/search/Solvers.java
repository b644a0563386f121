package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Where a study's programs are solved: on this machine's threads, or on workers elsewhere. */
public interface Solvers {
    /** Solves a program that spans the year. It may stop once the optimum is known to cost more than {@code cutoff}. */
    Solution solve(LinearProgram program, double tolerance, double cutoff);

    /** A program, whose solve may stop once the optimum is known to cost more than the cutoff. */
    record Task(LinearProgram program, double cutoff) {
        /** The answer for a month in which nothing happens, such as one outside a dispatch. */
        public Optional<Solution> idle() {
            return program.atRest()
                    .map(values -> new Solution.Optimal(
                            values,
                            new double[program.rows()],
                            program.objective(values),
                            program.objective(values),
                            0));
        }
    }

    /** Solves small programs, in parallel. */
    List<Solution> solve(List<Task> tasks, double tolerance);

    /** Solves the months, in parallel. A month that has no schedule is empty. */
    List<Optional<double[]>> solve(List<Slice> months);

    /** Makes the programs that are to be solved, on as many threads as this process has to spare. */
    default <T> List<T> prepare(int count, IntFunction<T> making) {
        return Workers.SERIAL.map(count, making);
    }

    /** How many programs have gone to the fallback engine. */
    int fallbacks();
}
