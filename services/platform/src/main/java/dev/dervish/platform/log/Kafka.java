package dev.dervish.platform.log;

import dev.dervish.platform.Settings;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;

/** Makes Kafka clients from the service's settings, and creates the topics on first use. */
@Singleton
public class Kafka {
    /** The client measures a message before it is compressed. */
    private static final int MAX_RAW_BYTES = 160 << 20;

    private static final Duration CLOSING = Duration.ofSeconds(2);

    private final Map<String, Object> common = new HashMap<>();
    private final Admin admin;
    private final KafkaProducer<String, byte[]> producer;
    private final Deque<KafkaConsumer<String, byte[]>> idleReaders = new ConcurrentLinkedDeque<>();
    private final Map<Topic, Integer> partitionCounts = new ConcurrentHashMap<>();

    private final Set<String> tenantTopics = ConcurrentHashMap.newKeySet();

    Kafka() throws IOException {
        Optional<String> file = Settings.find("kafka.config-file");
        if (file.isPresent()) {
            Properties given = new Properties();
            try (BufferedReader text = Files.newBufferedReader(Path.of(file.get()))) {
                given.load(text);
            }
            given.stringPropertyNames().forEach(name -> common.put(name, given.getProperty(name)));
        }
        common.put("bootstrap.servers", Settings.require("kafka.bootstrap"));
        common.put("enable.metrics.push", false);
        common.put("retry.backoff.ms", 20);
        admin = Admin.create(with(Map.of("default.api.timeout.ms", 15_000, "request.timeout.ms", 10_000)));
        producer = producer(Map.of());
    }

    private Map<String, Object> with(Map<String, ?> more) {
        Map<String, Object> all = new HashMap<>(common);
        all.putAll(more);
        return all;
    }

    public final KafkaProducer<String, byte[]> producer(Map<String, ?> more) {
        Map<String, Object> config = with(more);
        config.putAll(Map.of(
                "acks",
                "all",
                "compression.type",
                "zstd",
                "compression.zstd.level",
                1,
                "linger.ms",
                0,
                "max.request.size",
                MAX_RAW_BYTES,
                "buffer.memory",
                2L * MAX_RAW_BYTES,
                "max.block.ms",
                20_000,
                "request.timeout.ms",
                10_000,
                "delivery.timeout.ms",
                30_000));
        return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    /** A consumer that sees only what is committed. */
    public KafkaConsumer<String, byte[]> consumer(Map<String, ?> more) {
        Map<String, Object> config = with(Map.of(
                "isolation.level",
                "read_committed",
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "max.poll.records",
                64,
                "fetch.max.bytes",
                MAX_RAW_BYTES / 16));
        config.putAll(more);
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** A topic's partitions. The topic is created if it is not there. */
    public List<TopicPartition> partitions(Topic topic) {
        return IntStream.range(0, partitionCounts.computeIfAbsent(topic, this::create))
                .mapToObj(topic::partition)
                .toList();
    }

    private int create(Topic topic) {
        return create(topic.definition());
    }

    /** Creates a tenant's topic if it is not there, with the broker's own retention. Returns its name. */
    public String require(TenantTopic topic, String tenantId) {
        String label = topic.label(tenantId);
        if (!tenantTopics.contains(label)) {
            create(Topic.definition(label, 1, Map.of("max.message.bytes", String.valueOf(Topic.MAX_MESSAGE_BYTES))));
            tenantTopics.add(label);
        }
        return label;
    }

    private int create(NewTopic topic) {
        if (!await(admin.listTopics().names()).contains(topic.name())) {
            try {
                await(admin.createTopics(List.of(topic)).all());
            } catch (TopicExistsException another) {
                Logger.getLogger(Kafka.class).debugf("another service created %s first", topic.name());
            }
        }
        return producer.partitionsFor(topic.name()).size();
    }

    /** A consumer that shares its topics with the others of a group. */
    public KafkaConsumer<String, byte[]> member(String group, Map<String, ?> more) {
        Map<String, Object> config = new HashMap<>(Map.of(
                "group.id",
                "dervish-" + group,
                "session.timeout.ms",
                6000,
                "heartbeat.interval.ms",
                1000,
                "partition.assignment.strategy",
                CooperativeStickyAssignor.class.getName()));
        // The only member of its group need not wait out the session of its own last life.
        Settings.find("kafka.embedded").ifPresent(embedded -> config.put("group.instance.id", "standalone"));
        config.putAll(more);
        return consumer(config);
    }

    /** The offset after the last record written, committed or not. */
    public long end(TopicPartition partition) {
        return await(admin.listOffsets(Map.of(partition, OffsetSpec.latest())).partitionResult(partition))
                .offset();
    }

    public Future<RecordMetadata> send(ProducerRecord<String, byte[]> entry) {
        return producer.send(entry);
    }

    /** Sends what is repeated anyway, or can be missed. */
    public void post(ProducerRecord<String, byte[]> entry) {
        Future<RecordMetadata> unused = producer.send(entry);
    }

    /** The value at an offset, unless it has expired or been erased. */
    public Optional<byte[]> read(TopicPartition partition, long offset) {
        // A reader's fetch ahead must end soon, or it holds up that reader's next one.
        KafkaConsumer<String, byte[]> reader = Optional.ofNullable(idleReaders.poll())
                .orElseGet(() -> consumer(Map.of(
                        "max.partition.fetch.bytes",
                        1,
                        "fetch.max.wait.ms",
                        1,
                        "isolation.level",
                        "read_uncommitted")));
        try {
            reader.assign(List.of(partition));
            reader.seek(partition, offset);
            for (int attempt = 0; attempt < 30; attempt++) {
                for (ConsumerRecord<String, byte[]> entry : reader.poll(Duration.ofSeconds(1))) {
                    if (entry.offset() >= offset) {
                        return entry.offset() == offset ? Optional.ofNullable(entry.value()) : Optional.empty();
                    }
                }
                // Reaching the end proves nothing, as a broker that has just taken over may not yet show all that it
                // holds.
                if (reader.position(partition) > offset) {
                    return Optional.empty();
                }
            }
            throw new KafkaException("no broker served " + partition);
        } finally {
            idleReaders.push(reader);
        }
    }

    /** Waits for a client's answer; a failure comes as the {@link KafkaException} that it is. */
    public static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof KafkaException cause ? cause : new KafkaException(failed);
        } catch (InterruptedException interrupted) {
            throw new InterruptException(interrupted);
        }
    }

    public static void close(KafkaConsumer<String, byte[]> consumer) {
        consumer.close(CloseOptions.timeout(CLOSING));
    }

    @PreDestroy
    void closeAll() {
        producer.close(CLOSING);
        admin.close(Duration.ZERO);
        idleReaders.forEach(Kafka::close);
    }
}
