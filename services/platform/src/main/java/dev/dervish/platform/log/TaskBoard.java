package dev.dervish.platform.log;

import dev.dervish.proto.v1.TaskClaimed;
import dev.dervish.proto.v1.TaskOffered;
import dev.dervish.proto.v1.WorkEvent;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;

/**
 * The open tasks and who holds each, as every worker reads them from the same log. Should two workers ever disagree, a
 * task is solved twice, which is harmless.
 */
public final class TaskBoard {
    /** A task, and the claim on it that counts. */
    public static final class Task {
        public final String id;
        public final TaskOffered offer;
        public TaskClaimed claim = TaskClaimed.getDefaultInstance();
        private boolean held;
        private long offeredNanos;
        private long renewedNanos;

        private Task(String id, TaskOffered offer) {
            this.id = id;
            this.offer = offer;
        }

        /** The claim that would take it over; a holder that fell silent counts as lost. */
        public TaskClaimed nextClaim(String worker) {
            return TaskClaimed.newBuilder()
                    .setWorker(worker)
                    .setAttempt(claim.getAttempt() + 1)
                    .setLosses(claim.getLosses() + (held ? 1 : 0))
                    .build();
        }
    }

    /** A task that is no longer offered again has lost the service that wanted it. */
    static final Duration MEMORY = WorkRecords.OFFER_PERIOD.multipliedBy(4);

    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Duration lease;

    public TaskBoard(Duration lease) {
        this.lease = lease;
    }

    /** Puts a consumer where it will read every open task. Returns the offset that it must reach to know them all. */
    public static long rewind(KafkaConsumer<String, byte[]> consumer, Kafka kafka) {
        TopicPartition work = kafka.partitions(Topic.WORK).get(0);
        long end = kafka.end(work);
        consumer.assign(List.of(work));
        OffsetAndTimestamp recent = consumer.offsetsForTimes(
                        Map.of(work, System.currentTimeMillis() - MEMORY.toMillis()))
                .get(work);
        consumer.seek(work, recent == null ? end : recent.offset());
        return end;
    }

    public void apply(WorkEvent event, long nowNanos) {
        if (event.hasOffered()) {
            tasks.computeIfAbsent(event.getTaskId(), id -> new Task(id, event.getOffered())).offeredNanos = nowNanos;
        }
        Task task = tasks.get(event.getTaskId());
        if (task == null) {
            return;
        }
        if (event.hasClaimed()
                && (event.getClaimed().getAttempt() > task.claim.getAttempt()
                        || (task.held && event.getClaimed().equals(task.claim)))) {
            task.claim = event.getClaimed();
            task.held = true;
            task.renewedNanos = nowNanos;
        } else if (event.hasReleased() && event.getReleased().equals(task.claim)) {
            task.held = false;
        } else if (event.hasFinished() || event.hasWithdrawn()) {
            tasks.remove(task.id);
        }
    }

    public Optional<Task> find(String id) {
        return Optional.ofNullable(tasks.get(id));
    }

    /** The tasks that wait or are being solved, oldest first. */
    public Stream<Task> open(long nowNanos) {
        tasks.values().removeIf(task -> nowNanos - task.offeredNanos > MEMORY.toNanos());
        return tasks.values().stream();
    }

    /** Those that nobody holds. */
    public Stream<Task> free(long nowNanos) {
        return open(nowNanos).filter(task -> !task.held || nowNanos - task.renewedNanos > lease.toNanos());
    }

    /** After this worker was itself held up, others' silence proves nothing. */
    public void renewAll(long nowNanos) {
        tasks.values().forEach(task -> task.renewedNanos = nowNanos);
    }
}
