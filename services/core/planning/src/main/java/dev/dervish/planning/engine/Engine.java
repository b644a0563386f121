package dev.dervish.planning.engine;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;

/** Solves linear programs. */
public interface Engine {
    /** The solve may stop once the optimum is known to cost more than {@code cutoff}. */
    Solution solve(LinearProgram program, double tolerance, double cutoff, Workers workers);
}
