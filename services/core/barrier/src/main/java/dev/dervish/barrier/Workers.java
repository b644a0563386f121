package dev.dervish.barrier;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on the caller's thread and a fixed number of helpers. */
public final class Workers implements AutoCloseable {
    /** Runs everything on the caller's thread. */
    public static final Workers SERIAL = new Workers(1);

    /** Phases of an iteration are shorter than it takes to wake a thread, so each first waits awake. */
    private static final long AWAKE_NANOS = 1_500_000;

    private final int helpers;
    private final @Nullable ExecutorService pool;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed, not " + threads);
        }
        helpers = threads - 1;
        AtomicInteger lanes = new AtomicInteger();
        pool = helpers == 0
                ? null
                : new ThreadPoolExecutor(
                        helpers,
                        helpers,
                        0,
                        TimeUnit.SECONDS,
                        new WakefulQueue(),
                        work -> new Helper(work, lanes.incrementAndGet()));
    }

    public int threads() {
        return helpers + 1;
    }

    /** Runs tasks 0 to {@code count - 1} and returns when all have ended. Rethrows the first failure. */
    public void forEach(int count, IntConsumer task) {
        run(count, task, false);
    }

    /** As {@link #forEach}, but each thread begins with the task that it ended on there, whose data is still in its cache. */
    void forEachBackwards(int count, IntConsumer task) {
        run(count, task, true);
    }

    private void run(int count, IntConsumer task, boolean backwards) {
        if (pool == null || count < 2) {
            for (int turn = 0; turn < count; turn++) {
                task.accept(backwards ? count - 1 - turn : turn);
            }
            return;
        }
        int lanes = Math.min(threads(), count);
        Batch batch = new Batch(count, lanes, task, backwards);
        for (int helper = 1; helper < lanes; helper++) {
            pool.execute(batch);
        }
        batch.run();
        batch.await();
    }

    /** Runs tasks as {@link #forEach} does, and returns their results in order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, index -> results.set(index, task.apply(index)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }

    /** It gives way to any other thread that has work. */
    @SuppressWarnings("ThreadPriorityCheck")
    private static void waitAwake(BooleanSupplier over) {
        long startNanos = System.nanoTime();
        while (!over.getAsBoolean() && System.nanoTime() - startNanos < AWAKE_NANOS) {
            Thread.yield();
        }
    }

    private static final class Helper extends Thread {
        final int lane;

        Helper(Runnable work, int lane) {
            super(work, "dervish-solver");
            this.lane = lane;
            setDaemon(true);
        }
    }

    private static final class WakefulQueue extends LinkedBlockingQueue<Runnable> {
        private static final long serialVersionUID = 1;

        @Override
        public Runnable take() throws InterruptedException {
            waitAwake(() -> !isEmpty());
            return super.take();
        }
    }

    /** Tasks are dealt into lanes, so that a thread meets the same ones in each batch. It helps the others when its own are done. */
    private static final class Batch implements Runnable {
        private final int count;
        private final IntConsumer task;
        private final boolean backwards;
        private final AtomicIntegerArray takenByLane;
        private final CountDownLatch unfinished;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int count, int lanes, IntConsumer task, boolean backwards) {
            this.count = count;
            this.task = task;
            this.backwards = backwards;
            takenByLane = new AtomicIntegerArray(lanes);
            unfinished = new CountDownLatch(count);
        }

        @Override
        public void run() {
            int own = Thread.currentThread() instanceof Helper helper ? helper.lane : 0;
            for (int lane = 0; lane < takenByLane.length(); lane++) {
                drain((own + lane) % takenByLane.length());
            }
        }

        private void drain(int lane) {
            int lanes = takenByLane.length();
            int size = (count - lane + lanes - 1) / lanes;
            for (int turn = takenByLane.getAndIncrement(lane); turn < size; turn = takenByLane.getAndIncrement(lane)) {
                try {
                    task.accept(lane + lanes * (backwards ? size - 1 - turn : turn));
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        void await() {
            waitAwake(() -> unfinished.getCount() == 0);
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
