package dev.dervish.gateway.store;

import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** Takes a deleted study's or site's events out of the log, by tombstones that compaction then honours. */
final class Eraser {
    private final Kafka kafka;
    private final Duration period = Topic.eraseWithin().dividedBy(4);
    private Optional<Long> nudgedNanos = Optional.empty();

    Eraser(Kafka kafka) {
        this.kafka = kafka;
    }

    /** Returns once the tombstones are in the log, so that the caller may forget the keys. */
    void erase(ConsumerRecord<String, byte[]> beside, List<String> keys) {
        keys.stream()
                .map(key -> kafka.send(tombstone(new TopicPartition(beside.topic(), beside.partition()), key)))
                .toList()
                .forEach(Kafka::await);
    }

    /** Compaction skips the segment being written, and that closes only on a write, so a quiet log needs one. */
    void keepSegmentsRolling() {
        if (nudgedNanos.map(then -> System.nanoTime() - then > period.toNanos()).orElse(true)) {
            nudgedNanos = Optional.of(System.nanoTime());
            Topic.RECORD.stream()
                    .flatMap(topic -> kafka.partitions(topic).stream())
                    .forEach(partition -> kafka.post(tombstone(partition, "nudge")));
        }
    }

    private static ProducerRecord<String, byte[]> tombstone(TopicPartition partition, String key) {
        return new ProducerRecord<>(partition.topic(), partition.partition(), key, null);
    }
}
