package dev.dervish.planning.search;

import dev.dervish.barrier.Barrier;
import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Engine;
import dev.dervish.planning.engine.FallbackEngine;
import dev.dervish.planning.engine.Highs;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Solves on this machine: with one engine, and with another what that one breaks down on. */
public final class LocalSolvers implements Solvers {
    private final FallbackEngine engine;
    private final Workers workers;

    public LocalSolvers(Engine first, Engine fallback, Workers workers) {
        this.workers = workers;
        engine = new FallbackEngine(first, fallback);
    }

    /** The barrier, with HiGHS behind it for at most the given time. */
    public static LocalSolvers standard(Duration timeLimit, Workers workers) {
        return new LocalSolvers(Barrier::solve, Highs.within(timeLimit), workers);
    }

    @Override
    public Solution solve(LinearProgram program, double tolerance, double cutoff) {
        return engine.solve(program, tolerance, cutoff, workers);
    }

    @Override
    public List<Optional<double[]>> solve(List<Slice> months) {
        return workers.map(
                months.size(),
                month -> months.get(month)
                        .program()
                        .atRest()
                        .or(() -> months.get(month).solve(engine)));
    }

    @Override
    public List<Solution> solve(List<Task> tasks, double tolerance) {
        return workers.map(
                tasks.size(),
                index -> tasks.get(index)
                        .idle()
                        .orElseGet(() -> engine.solve(
                                tasks.get(index).program(),
                                tolerance,
                                tasks.get(index).cutoff(),
                                Workers.SERIAL)));
    }

    @Override
    public <T> List<T> prepare(int count, IntFunction<T> making) {
        return workers.map(count, making);
    }

    @Override
    public int fallbacks() {
        return engine.fallbacks();
    }
}
