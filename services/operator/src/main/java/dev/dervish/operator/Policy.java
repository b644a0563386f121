package dev.dervish.operator;

import java.time.Duration;

/** How many workers there should be: enough at once, and fewer only by one at a time once the need has passed. */
public final class Policy {
    /** Its settings. Fewer workers must have been enough for the {@code calm} time before one goes. */
    public record Bounds(int least, int most, int tasksAWorker, Duration calm) {
        public Bounds {
            if (least < 0 || most < Math.max(1, least) || tasksAWorker < 1) {
                throw new IllegalArgumentException(
                        "DERVISH_OPERATOR_MIN_REPLICAS must be from 0 to DERVISH_OPERATOR_MAX_REPLICAS, and that and DERVISH_OPERATOR_TASKS_PER_WORKER at least 1");
            }
        }
    }

    private final Bounds bounds;
    private long neededNanos;

    /** It knows nothing of the time before, and so takes all the workers to have been needed until now. */
    public Policy(Bounds bounds, long nowNanos) {
        this.bounds = bounds;
        neededNanos = nowNanos;
    }

    public int replicas(int present, int openTasks, long nowNanos) {
        int needed = Math.min(
                bounds.most, Math.max(bounds.least, (openTasks + bounds.tasksAWorker - 1) / bounds.tasksAWorker));
        if (needed >= present || present > bounds.most) {
            neededNanos = nowNanos;
            return Math.max(needed, Math.min(present, bounds.most));
        } else if (nowNanos - neededNanos < bounds.calm.toNanos()) {
            return present;
        }
        // The next goes after a fifth as long.
        neededNanos = nowNanos - bounds.calm.toNanos() * 4 / 5;
        return present - 1;
    }
}
