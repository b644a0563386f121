package dev.dervish.solver;

import dev.dervish.platform.Daemon;
import dev.dervish.platform.Job;
import dev.dervish.platform.Settings;
import dev.dervish.platform.Turns;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.TaskBoard;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.log.WorkRecords;
import dev.dervish.proto.v1.TaskClaimed;
import dev.dervish.proto.v1.WorkEvent;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Claims a task whenever a thread is free. There is no consumer group, so a long solve causes no rebalance and holds
 * back nothing that an idle worker could take.
 */
@Singleton
class Worker extends Daemon {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);

    /** A claim that this worker has made, and the work under it once the log has confirmed it. */
    private static final class Hold {
        final TaskClaimed claim;
        final Job job = new Job();
        long sentNanos;
        boolean begun;

        Hold(TaskClaimed claim) {
            this.claim = claim;
        }
    }

    private final String name = "worker-" + UUID.randomUUID().toString().substring(0, 8);
    private final int slots =
            Settings.number("solver.tasks", Runtime.getRuntime().availableProcessors());
    private final Duration lease = Settings.seconds("solver.lease", 6);
    private final Duration drain = Settings.seconds("solver.drain", 0);
    private final Kafka kafka;
    private final TaskRunner runner;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Turns turns = new Turns();
    private final Map<String, Hold> holds = new HashMap<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private final AtomicInteger solving = new AtomicInteger();

    Worker(Kafka kafka, TaskRunner runner, MeterRegistry metrics) {
        super("solver");
        this.kafka = kafka;
        this.runner = runner;
        metrics.gauge("dervish.tasks.waiting", waiting);
        metrics.gauge("dervish.tasks.solving", solving);
    }

    @Override
    protected Duration grace() {
        return super.grace().plus(drain);
    }

    @Override
    protected void session() {
        kafka.partitions(Topic.PAYLOADS);
        TopicPartition work = kafka.partitions(Topic.WORK).get(0);
        KafkaConsumer<String, byte[]> consumer = kafka.consumer(Map.of("max.poll.records", 10_000));
        try {
            long end = TaskBoard.rewind(consumer, kafka);
            TaskBoard board = new TaskBoard(lease);
            long lastNanos = System.nanoTime();
            long lastWantedNanos = lastNanos;
            while (running() || (!holds.isEmpty() && lastNanos - lastWantedNanos < drain.toNanos())) {
                ConsumerRecords<String, byte[]> entries = consumer.poll(POLL);
                long nowNanos = System.nanoTime();
                entries.forEach(entry -> WorkRecords.parse(entry).ifPresent(event -> board.apply(event, nowNanos)));
                if (nowNanos - lastNanos > lease.toNanos() / 2) {
                    board.renewAll(nowNanos);
                }
                lastNanos = nowNanos;
                lastWantedNanos = running() ? nowNanos : lastWantedNanos;
                if (consumer.position(work) >= end) {
                    becomeReady();
                    holds.entrySet().removeIf(hold -> !keep(hold.getKey(), hold.getValue(), board, nowNanos));
                    claimMore(board, nowNanos);
                }
            }
        } finally {
            handBack();
            Kafka.close(consumer);
        }
    }

    /** Begins a confirmed claim and repeats a standing one. Stops the work if the task has ended or gone to another. */
    private boolean keep(String id, Hold hold, TaskBoard board, long nowNanos) {
        Optional<TaskBoard.Task> task = board.find(id);
        boolean confirmed = task.isPresent() && task.get().claim.equals(hold.claim);
        if (task.isEmpty() || (!confirmed && task.get().claim.getAttempt() >= hold.claim.getAttempt())) {
            hold.job.stop();
            return false;
        }
        if (confirmed && !hold.begun) {
            hold.begun = true;
            threads.execute(() -> {
                solving.incrementAndGet();
                try {
                    runner.run(id, task.get().offer, hold.claim, hold.job);
                } finally {
                    solving.decrementAndGet();
                }
            });
        }
        if (nowNanos - hold.sentNanos > HEARTBEAT.toNanos()) {
            send(id, hold, nowNanos);
        }
        return true;
    }

    /** A task whose worker was lost runs alone, so that if it kills this one too, no other task shares the blame. */
    private void claimMore(TaskBoard board, long nowNanos) {
        waiting.set((int) board.free(nowNanos).count());
        while (running()
                && holds.size() < slots
                && holds.values().stream().allMatch(hold -> hold.claim.getLosses() == 0)) {
            List<TaskBoard.Task> free = board.free(nowNanos)
                    .filter(task -> !holds.containsKey(task.id))
                    .toList();
            List<TaskBoard.Task> suspects = free.stream()
                    .filter(task -> task.nextClaim(name).getLosses() > 0)
                    .toList();
            List<TaskBoard.Task> eligible = suspects.isEmpty() ? free : holds.isEmpty() ? suspects : List.of();
            Optional<TaskBoard.Task> next = turns.take(eligible.stream(), task -> task.offer.getTenantId());
            if (next.isEmpty()) {
                return;
            }
            Hold hold = new Hold(next.get().nextClaim(name));
            holds.put(next.get().id, hold);
            send(next.get().id, hold, nowNanos);
        }
    }

    private void send(String id, Hold hold, long nowNanos) {
        hold.sentNanos = nowNanos;
        kafka.post(WorkRecords.of(id, WorkEvent.newBuilder().setClaimed(hold.claim)));
    }

    private void handBack() {
        Map<String, Hold> held = Map.copyOf(holds);
        holds.clear();
        held.values().forEach(hold -> hold.job.stop());
        held.forEach((id, hold) ->
                kafka.post(WorkRecords.of(id, WorkEvent.newBuilder().setReleased(hold.claim))));
    }
}
