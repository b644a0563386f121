package dev.dervish.operator;

import dev.dervish.platform.Daemon;
import dev.dervish.platform.Settings;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.TaskBoard;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.log.WorkRecords;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** Counts the open tasks from the work log itself, so that it needs no worker to be running. */
@Singleton
class Operator extends Daemon {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PERIOD = Duration.ofSeconds(2);

    private final String deployment = Settings.require("operator.deployment");
    private final Policy.Bounds bounds = new Policy.Bounds(
            Settings.number("operator.min-replicas", 1),
            Settings.number("operator.max-replicas", 10),
            Settings.number("operator.tasks-per-worker", 4),
            Settings.seconds("operator.scale-down", 300));
    private final AtomicInteger open = new AtomicInteger();
    private final AtomicInteger replicas = new AtomicInteger();
    private final Kafka kafka;

    Operator(Kafka kafka, MeterRegistry metrics) {
        super("operator");
        this.kafka = kafka;
        metrics.gauge("dervish.operator.tasks", open);
        metrics.gauge("dervish.operator.replicas", replicas);
    }

    @Override
    protected void session() {
        KafkaConsumer<String, byte[]> consumer = kafka.consumer(Map.of("max.poll.records", 10_000));
        try (KubernetesClient client = new KubernetesClientBuilder().build();
                Leadership leadership = new Leadership(
                        client,
                        deployment,
                        Settings.find("operator.identity")
                                .orElseGet(() -> UUID.randomUUID().toString()),
                        Settings.seconds("operator.lease", 15))) {
            Scaler scaler = new Scaler(client, deployment, bounds, leadership);
            TaskBoard board = new TaskBoard(Duration.ZERO);
            long end = TaskBoard.rewind(consumer, kafka);
            long dueNanos = System.nanoTime();
            while (running()) {
                ConsumerRecords<String, byte[]> entries = consumer.poll(POLL);
                long nowNanos = System.nanoTime();
                entries.forEach(entry -> WorkRecords.parse(entry).ifPresent(event -> board.apply(event, nowNanos)));
                if (consumer.position(Topic.WORK.partition(0)) >= end && nowNanos - dueNanos >= 0) {
                    dueNanos = nowNanos + PERIOD.toNanos();
                    open.set((int) board.open(nowNanos).count());
                    replicas.set(scaler.step(open.get(), nowNanos).orElse(0));
                    becomeReady();
                }
            }
        } finally {
            Kafka.close(consumer);
        }
    }
}
