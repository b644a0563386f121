package dev.dervish.planning.search;

import dev.dervish.planning.formulation.Cut;
import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.result.Status;
import dev.dervish.technology.model.Range;
import java.util.List;
import java.util.function.Supplier;

/** How the search of a year ended. */
public sealed interface Outcome {
    /**
     * The best plan found.
     *
     * @param values one for each column of the year's program
     * @param lowerBound no plan costs less
     * @param alternative the settling of the discrete choices in which the plan lies
     * @param cuts the rows that stood in for the curves there
     */
    record Planned(
            Status status, Series values, double cost, double lowerBound, List<Range> alternative, List<Cut> cuts)
            implements Outcome {}

    /** There is no plan. Finding the reasons may take solves, so it waits until they are wanted. */
    record Unplanned(Status status, Supplier<List<Message>> reasons) implements Outcome {
        static Unplanned because(Status status, String path, String reason) {
            return new Unplanned(status, () -> List.of(new Message(Message.Level.ERROR, path, reason)));
        }
    }

    /** The share of a cost by which it may be above the optimum. A cost under a dollar counts as one. */
    static double gap(double cost, double lowerBound) {
        return Math.max(0, cost - lowerBound) / Math.max(1, Math.abs(cost));
    }
}
