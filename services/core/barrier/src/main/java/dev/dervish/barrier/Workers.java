package dev.dervish.barrier;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on the caller's thread and a fixed number of helpers. */
public final class Workers implements AutoCloseable {
    /** Runs everything on the caller's thread. */
    public static final Workers SERIAL = new Workers(1);

    /** Phases of an iteration are shorter than it takes to wake a thread, so the caller first waits awake. */
    private static final long SPIN_NANOS = 200_000;

    private final int helpers;
    private final @Nullable ExecutorService pool;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed, not " + threads);
        }
        helpers = threads - 1;
        pool = helpers == 0 ? null : Executors.newFixedThreadPool(helpers, Workers::daemon);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "dervish-solver");
        thread.setDaemon(true);
        return thread;
    }

    public int threads() {
        return helpers + 1;
    }

    /** Runs tasks 0 to {@code count - 1} and returns when all have ended. Rethrows the first failure. */
    public void forEach(int count, IntConsumer task) {
        if (pool == null || count < 2) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        Batch batch = new Batch(count, task);
        for (int helper = Math.min(helpers, count - 1); helper > 0; helper--) {
            pool.execute(batch);
        }
        batch.run();
        batch.await();
    }

    /** Runs tasks as {@link #forEach} does, and returns their results in order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        java.util.concurrent.atomic.AtomicReferenceArray<T> results =
                new java.util.concurrent.atomic.AtomicReferenceArray<>(count);
        forEach(count, index -> results.set(index, task.apply(index)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }

    private static final class Batch implements Runnable {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
            unfinished = new CountDownLatch(count);
        }

        @Override
        public void run() {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    task.accept(index);
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        void await() {
            long startNanos = System.nanoTime();
            while (unfinished.getCount() > 0 && System.nanoTime() - startNanos < SPIN_NANOS) {
                Thread.onSpinWait();
            }
            try {
                unfinished.await();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the solve was interrupted");
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
