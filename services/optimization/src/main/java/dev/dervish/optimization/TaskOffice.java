package dev.dervish.optimization;

import dev.dervish.platform.Daemon;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.log.WorkRecords;
import dev.dervish.proto.v1.PayloadAddress;
import dev.dervish.proto.v1.SolverResult;
import dev.dervish.proto.v1.SolverTask;
import dev.dervish.proto.v1.TaskFinished;
import dev.dervish.proto.v1.TaskOffered;
import dev.dervish.proto.v1.TaskWithdrawn;
import dev.dervish.proto.v1.WorkEvent;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Offers tasks to the workers, and takes the first answer to each. */
@Singleton
class TaskOffice extends Daemon {
    /** The workers will not answer. */
    static final class Abandoned extends RuntimeException {
        Abandoned(String reason) {
            super(reason);
        }
    }

    private record Offer(String id, WorkEvent.Builder event, CompletableFuture<TaskFinished> answer) {}

    private final Kafka kafka;
    private final Map<String, CompletableFuture<TaskFinished>> awaited = new ConcurrentHashMap<>();

    /** Kept across sessions, so that no answer is missed; negative until the first has begun. */
    private volatile long position = -1;

    TaskOffice(Kafka kafka) {
        super("task-office");
        this.kafka = kafka;
    }

    @Override
    protected void session() {
        kafka.partitions(Topic.PAYLOADS);
        TopicPartition work = kafka.partitions(Topic.WORK).get(0);
        KafkaConsumer<String, byte[]> consumer = kafka.consumer(Map.of());
        try {
            position = position < 0 ? kafka.end(work) : position;
            consumer.assign(List.of(work));
            consumer.seek(work, position);
            becomeReady();
            while (running()) {
                for (ConsumerRecord<String, byte[]> entry : consumer.poll(Duration.ofMillis(200))) {
                    WorkRecords.parse(entry)
                            .filter(WorkEvent::hasFinished)
                            .ifPresent(event -> Optional.ofNullable(awaited.get(event.getTaskId()))
                                    .ifPresent(answer -> answer.complete(event.getFinished())));
                    position = entry.offset() + 1;
                }
            }
        } finally {
            Kafka.close(consumer);
        }
    }

    /**
     * Has the tasks solved, and returns their results in order. If the wait ends any other way, they are withdrawn.
     *
     * @param solved told of each task's index and its worker
     */
    List<SolverResult> run(
            StudyRef study, List<SolverTask> tasks, long deadlineNanos, BiConsumer<Integer, String> solved) {
        while (position < 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        List<Offer> offers = new ArrayList<>();
        try {
            tasks.forEach(task -> offers.add(offer(study, task)));
            List<SolverResult> results = new ArrayList<>();
            for (Offer offer : offers) {
                TaskFinished finished = await(offer, offers, deadlineNanos);
                if (!finished.hasPayload()) {
                    throw new Abandoned(finished.getFailure());
                }
                solved.accept(results.size(), finished.getWorker());
                results.add(WorkRecords.read(kafka, finished.getPayload(), SolverResult.parser()));
            }
            return results;
        } finally {
            withdraw(offers);
        }
    }

    private Offer offer(StudyRef study, SolverTask task) {
        String id = UUID.randomUUID().toString();
        PayloadAddress payload = WorkRecords.address(kafka.send(WorkRecords.payload(id, task.toByteArray())));
        Offer offer = new Offer(
                id,
                WorkEvent.newBuilder()
                        .setOffered(TaskOffered.newBuilder()
                                .setStudyId(study.id())
                                .setTenantId(study.tenant())
                                .setTraceparent(study.traceparent())
                                .setPayload(payload)),
                new CompletableFuture<>());
        awaited.put(id, offer.answer());
        kafka.post(WorkRecords.of(id, offer.event()));
        return offer;
    }

    private TaskFinished await(Offer offer, List<Offer> all, long deadlineNanos) {
        while (true) {
            try {
                long leftNanos = Math.max(0, deadlineNanos - System.nanoTime());
                return offer.answer()
                        .get(Math.min(leftNanos, WorkRecords.OFFER_PERIOD.toNanos()), TimeUnit.NANOSECONDS);
            } catch (TimeoutException | ExecutionException unanswered) {
                if (System.nanoTime() - deadlineNanos >= 0) {
                    throw new Abandoned("no worker solved it within Settings.timeout_seconds and the grace after that");
                }
                all.stream()
                        .filter(other -> !other.answer().isDone())
                        .forEach(other -> kafka.post(WorkRecords.of(other.id(), other.event())));
            } catch (InterruptedException interrupted) {
                throw new CancellationException("the study was stopped");
            }
        }
    }

    private void withdraw(List<Offer> offers) {
        // A Kafka client refuses to work on an interrupted thread.
        Thread.interrupted();
        for (Offer offer : offers) {
            awaited.remove(offer.id());
            if (!offer.answer().isDone()) {
                kafka.post(WorkRecords.of(
                        offer.id(), WorkEvent.newBuilder().setWithdrawn(TaskWithdrawn.getDefaultInstance())));
            }
        }
    }
}
