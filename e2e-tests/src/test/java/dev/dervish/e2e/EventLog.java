package dev.dervish.e2e;

import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.Topic;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka as an auditor sees it, past the services. */
final class EventLog {
    private static final Set<BodyCase> ENDINGS =
            Set.of(BodyCase.STUDY_COMPLETED, BodyCase.STUDY_FAILED, BodyCase.STUDY_CANCELLED);
    private static final List<BodyCase> ONCE = List.of(
            BodyCase.STUDY_SUBMITTED,
            BodyCase.DATA_RESOLVED,
            BodyCase.TECHNOLOGIES_MODELED,
            BodyCase.STUDY_OPTIMIZED,
            BodyCase.OUTAGES_SIMULATED);

    private final Properties config = new Properties();

    EventLog(Infrastructure infrastructure) throws IOException {
        config.load(new java.io.StringReader(infrastructure.kafkaConfig()));
        config.putAll(Map.of(
                "bootstrap.servers",
                infrastructure.bootstrap(),
                "isolation.level",
                "read_committed",
                "fetch.max.wait.ms",
                "20"));
    }

    List<ConsumerRecord<String, byte[]>> read(Topic topic) {
        return read(topic.label());
    }

    List<ConsumerRecord<String, byte[]>> read(String topic) {
        return withTombstones(topic).stream()
                .filter(entry -> entry.value() != null)
                .toList();
    }

    /** The keys of events that have tombstones. */
    List<String> erased(Topic topic) {
        return withTombstones(topic.label()).stream()
                .filter(entry -> entry.value() == null && entry.key().contains("/"))
                .map(ConsumerRecord::key)
                .distinct()
                .toList();
    }

    private List<ConsumerRecord<String, byte[]>> withTombstones(String topic) {
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, byte[]>> entries = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(entries::add);
            }
            return entries;
        }
    }

    boolean mentions(Topic topic, String text) {
        return read(topic).stream()
                .anyMatch(
                        entry -> (new String(entry.value(), StandardCharsets.ISO_8859_1) + entry.key()).contains(text));
    }

    void plant(ProducerRecord<String, byte[]> entry) {
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer())) {
            Kafka.await(producer.send(entry));
        }
    }

    /** How the log falls short of the promises: each acknowledged study is there, each stage once, and ends once. */
    List<String> breaches(List<String> acknowledged) {
        Map<String, List<BodyCase>> kinds = new HashMap<>();
        read(Topic.STUDIES)
                .forEach(entry -> StudyRecords.study(entry)
                        .ifPresent(study -> kinds.computeIfAbsent(study.id(), id -> new ArrayList<>())
                                .add(StudyRecords.kind(entry).orElse(BodyCase.BODY_NOT_SET))));
        List<String> breaches = new ArrayList<>();
        for (String id : acknowledged) {
            List<BodyCase> own = kinds.getOrDefault(id, List.of());
            long endings = own.stream().filter(ENDINGS::contains).count();
            if (!own.contains(BodyCase.STUDY_SUBMITTED)) {
                breaches.add(id + " is lost");
            } else if (endings != 1) {
                breaches.add(id + " ends " + endings + " times");
            }
            ONCE.stream()
                    .filter(kind -> Collections.frequency(own, kind) > 1)
                    .forEach(kind -> breaches.add(id + " repeats " + kind));
        }
        return breaches;
    }
}
