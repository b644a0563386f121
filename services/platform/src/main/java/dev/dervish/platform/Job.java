package dev.dervish.platform;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work on another thread that can be told to stop. The interrupt reaches it only while it computes. */
public final class Job {
    private @Nullable Thread computing;
    private boolean stopped;

    public synchronized void stop() {
        stopped = true;
        if (computing != null) {
            computing.interrupt();
        }
    }

    /** The work's result; empty if it was stopped, whatever it then threw. */
    public <T> Optional<T> compute(Supplier<T> work) {
        try {
            return attach(Thread.currentThread())
                    ? Optional.of(work.get()).filter(result -> attach(null))
                    : Optional.empty();
        } catch (RuntimeException failure) {
            if (attach(null)) {
                throw failure;
            }
            return Optional.empty();
        } finally {
            attach(null);
            Thread.interrupted();
        }
    }

    /** Returns whether the job is still wanted. */
    private synchronized boolean attach(@Nullable Thread thread) {
        computing = thread;
        return !stopped;
    }
}
