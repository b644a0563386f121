package dev.dervish.gateway.store;

import dev.dervish.gateway.Refusal;
import dev.dervish.platform.Daemon;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Builds the read models from the log. Each partition's position is stored in the transaction that applies its events,
 * so every event counts once, however many gateways share the database.
 */
@Singleton
public class Projection extends Daemon {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** The exit code, as for bad input on the command line. */
    private static final int UNUSABLE_DATABASE = 2;

    private final Kafka kafka;
    private final Database database;
    private final Eraser eraser;
    private final Map<TopicPartition, Long> applied = new HashMap<>();

    /** The position that this gateway last saw stored; a lower one means that the database went back. */
    private final Map<TopicPartition, Long> lastStored = new HashMap<>();

    Projection(Kafka kafka, Database database) {
        super("projection");
        this.kafka = kafka;
        this.database = database;
        eraser = new Eraser(kafka);
    }

    @Override
    protected void session() {
        database.migrate();
        List<TopicPartition> partitions = Topic.RECORD.stream()
                .flatMap(topic -> kafka.partitions(topic).stream())
                .toList();
        Map<TopicPartition, Long> ends =
                partitions.stream().collect(Collectors.toMap(partition -> partition, kafka::end));
        KafkaConsumer<String, byte[]> consumer = kafka.consumer(Map.of());
        try {
            consumer.assign(partitions);
            partitions.forEach(partition -> consumer.seek(partition, resume(partition)));
            while (running()) {
                ConsumerRecords<String, byte[]> entries = consumer.poll(Duration.ofMillis(200));
                entries.partitions().forEach(partition -> apply(partition, entries.records(partition)));
                partitions.forEach(partition -> reached(partition, consumer.position(partition)));
                if (partitions.stream()
                        .allMatch(partition -> consumer.position(partition) >= ends.getOrDefault(partition, 0L))) {
                    becomeReady();
                }
                eraser.keepSegmentsRolling();
            }
        } finally {
            Kafka.close(consumer);
        }
    }

    private long resume(TopicPartition partition) {
        long stored = database.sharedTransaction(sql -> position(sql, partition).orElseGet(() -> {
            sql.update("INSERT INTO log_positions VALUES (?, ?, 0)", partition.topic(), partition.partition());
            return 0L;
        }));
        if (stored > kafka.end(partition)) {
            // The tables may be the last copy of something, so they are not dropped unasked.
            Logger.getLogger(Projection.class)
                    .errorf(
                            "The database holds events that %s does not, so the log is another one or an older copy. Check the Kafka settings. To go on from this log, empty the database; with `dervish serve`, remove the folder \"database\" from the data folder.",
                            partition);
            io.quarkus.runtime.Quarkus.asyncExit(UNUSABLE_DATABASE);
            throw new IllegalStateException("the database is ahead of the log");
        }
        lastStored.put(partition, stored);
        return stored;
    }

    private static Optional<Long> position(Sql sql, TopicPartition partition) {
        return sql.first(
                row -> row.getLong(1),
                "SELECT next_offset FROM log_positions WHERE topic = ? AND log_partition = ? FOR UPDATE",
                partition.topic(),
                partition.partition());
    }

    private void apply(TopicPartition partition, List<ConsumerRecord<String, byte[]>> entries) {
        long expected = lastStored.getOrDefault(partition, 0L);

        lastStored.put(partition, database.sharedTransaction(sql -> {
            long next = position(sql, partition)
                    .filter(stored -> stored >= expected)
                    .orElseThrow(
                            () -> new IllegalStateException("the database has lost what it held, and is built again"));
            for (ConsumerRecord<String, byte[]> entry : entries) {
                if (entry.offset() >= next && partition.topic().equals(Topic.TENANTS.label())) {
                    TenantRows.apply(sql, entry);
                } else if (entry.offset() >= next && partition.topic().equals(Topic.SITES.label())) {
                    SiteRows.apply(sql, entry, eraser);
                } else if (entry.offset() >= next) {
                    StudyRecords.study(entry).ifPresent(study -> new StudyRows(sql, study, entry, eraser).apply());
                }
            }
            long after = Math.max(next, entries.get(entries.size() - 1).offset() + 1);
            sql.update(
                    "UPDATE log_positions SET next_offset = ? WHERE topic = ? AND log_partition = ?",
                    after,
                    partition.topic(),
                    partition.partition());
            return after;
        }));
    }

    private synchronized void reached(TopicPartition partition, long offset) {
        if (!Objects.equals(applied.put(partition, offset), offset)) {
            notifyAll();
        }
    }

    /** Waits for an event to be in the log, and then a while for it to show in the read models. */
    public void show(Future<RecordMetadata> sent) {
        RecordMetadata stored = Kafka.await(sent);
        reaches(new TopicPartition(stored.topic(), stored.partition()), stored.offset() + 1);
    }

    /** Returns once the read models show all that a partition holds now. */
    public void catchUp(TopicPartition partition) {
        if (!reaches(partition, kafka.end(partition))) {
            throw Refusal.unavailable();
        }
    }

    private synchronized boolean reaches(TopicPartition partition, long offset) {
        long deadlineNanos = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (applied.getOrDefault(partition, 0L) < offset && deadlineNanos - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return applied.getOrDefault(partition, 0L) >= offset;
    }
}
