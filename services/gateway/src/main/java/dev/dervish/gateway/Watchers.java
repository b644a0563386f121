package dev.dervish.gateway;

import io.smallrye.mutiny.Multi;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** Streams what the read models gain. */
@Singleton
public class Watchers {
    private static final long PERIOD_MILLIS = 100;

    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(2);

    /** The entries after a sequence number, and each later one as it comes, until there can be no more. */
    public <T> Multi<T> follow(
            long afterSequence, LongFunction<List<T>> after, ToLongFunction<T> sequence, BooleanSupplier over) {
        return Multi.createFrom().emitter(stream -> {
            AtomicLong last = new AtomicLong(afterSequence);
            ScheduledFuture<?> polling = threads.scheduleWithFixedDelay(
                    () -> {
                        try {
                            boolean ended = over.getAsBoolean();
                            for (T entry : after.apply(last.get())) {
                                stream.emit(entry);
                                last.set(sequence.applyAsLong(entry));
                            }
                            if (ended) {
                                stream.complete();
                            }
                        } catch (RuntimeException failure) {
                            stream.fail(Refusal.of(failure));
                        }
                    },
                    0,
                    PERIOD_MILLIS,
                    TimeUnit.MILLISECONDS);
            stream.onTermination(() -> polling.cancel(false));
        });
    }

    @PreDestroy
    void close() {
        threads.shutdownNow();
    }
}
