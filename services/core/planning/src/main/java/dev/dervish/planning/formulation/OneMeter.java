package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A site that may not sell while it buys can sell only what its output exceeds its load by. That is not linear, but a chord
 * over the outputs that the sizes allow is, and it tightens as the search narrows the sizes.
 *
 * @param steps those at which selling pays more than buying costs
 */
public record OneMeter(List<Step> steps) {
    /** A step's sales and load, and its output with the least and the most that the sizes make of that. */
    record Step(int month, int step, double loadKw, Linear soldKw, Linear outputKw, Linear leastKw, Linear mostKw) {}

    /** The chords for a program's own bounds on the sizes. */
    public List<Cut> cuts(LinearProgram program) {
        return steps.stream()
                .map(step -> {
                    double leastKw = at(step.leastKw, program::lower);
                    double mostKw = at(step.mostKw, program::upper);
                    double surplusKw = Math.max(0, leastKw - step.loadKw);
                    double slope = mostKw <= step.loadKw
                            ? 0
                            : leastKw >= step.loadKw || Double.isInfinite(mostKw)
                                    ? 1
                                    : (mostKw - step.loadKw) / (mostKw - leastKw);
                    return new Cut(
                            step.month,
                            step.step,
                            step.outputKw
                                    .plus(-leastKw)
                                    .times(slope)
                                    .plus(surplusKw)
                                    .minus(step.soldKw));
                })
                .toList();
    }

    /** For each size on which the chords depend, how much they do. */
    public Map<Var, Double> weights() {
        Map<Var, Double> weights = new LinkedHashMap<>();
        Linear.sum(steps.stream().map(Step::mostKw))
                .merged()
                .terms()
                .forEach(term -> weights.put(term.variable(), term.coefficient()));
        return weights;
    }

    private static double at(Linear sum, IntToDoubleFunction size) {
        return sum.constant()
                + sum.terms().stream()
                        .mapToDouble(term -> term.coefficient()
                                * size.applyAsDouble(term.variable().index()))
                        .sum();
    }
}
