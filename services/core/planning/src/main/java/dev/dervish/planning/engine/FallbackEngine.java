package dev.dervish.planning.engine;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import java.util.concurrent.atomic.AtomicInteger;

/** Tries one engine, hands what it breaks down on to another, and remembers having done so. */
public final class FallbackEngine implements Engine {
    private final Engine first;
    private final Engine fallback;
    private final AtomicInteger fallbacks = new AtomicInteger();

    public FallbackEngine(Engine first, Engine fallback) {
        this.first = first;
        this.fallback = fallback;
    }

    @Override
    public Solution solve(LinearProgram program, double tolerance, double cutoff, Workers workers) {
        Solution solution = first.solve(program, tolerance, cutoff, workers);
        if (!(solution instanceof Solution.Failed)) {
            return solution;
        }
        fallbacks.incrementAndGet();
        return fallback.solve(program, tolerance, cutoff, workers);
    }

    /** How many programs went to the fallback. */
    public int fallbacks() {
        return fallbacks.get();
    }
}
