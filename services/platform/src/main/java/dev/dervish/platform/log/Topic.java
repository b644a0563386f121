package dev.dervish.platform.log;

import dev.dervish.platform.Settings;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.TopicPartition;

/** The topics. The first three are the record; the others hold work in passing. */
public enum Topic {
    STUDIES("dervish.studies"),
    TENANTS("dervish.tenants"),
    SITES("dervish.sites"),
    WORK("dervish.work"),
    PAYLOADS("dervish.payloads");

    public static final List<Topic> RECORD = List.of(TENANTS, STUDIES, SITES);
    public static final int MAX_MESSAGE_BYTES = 8_000_000;

    private static final Duration TRANSIENT = Duration.ofHours(1);

    private final String label;

    Topic(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public TopicPartition partition(int index) {
        return new TopicPartition(label, index);
    }

    /** How soon a deleted study or file is due to be compacted away. */
    public static Duration eraseWithin() {
        return Settings.seconds("kafka.erase-within", 86_400);
    }

    NewTopic definition() {
        Map<String, String> config = new HashMap<>(Map.of("max.message.bytes", String.valueOf(MAX_MESSAGE_BYTES)));
        if (RECORD.contains(this)) {
            // A key is used again only to delete, so compaction removes nothing else.
            config.put("cleanup.policy", "compact");
            config.put("max.compaction.lag.ms", String.valueOf(eraseWithin().toMillis()));

        } else {
            // The embedded broker, having no replica, flushes every write. Work in passing can do without.
            config.put("flush.messages", String.valueOf(Long.MAX_VALUE));
            config.put("retention.ms", String.valueOf(TRANSIENT.toMillis()));
            config.put("segment.ms", String.valueOf(TRANSIENT.toMillis() / 6));
        }
        return definition(label, this == TENANTS || this == WORK ? 1 : Settings.number("kafka.partitions", 12), config);
    }

    static NewTopic definition(String label, int partitions, Map<String, String> config) {
        Optional<Short> replicas = Settings.find("kafka.replication").map(Short::valueOf);
        Map<String, String> all = new HashMap<>(config);
        // By Kafka's own default, one replica that is left alone would acknowledge what it alone holds.
        replicas.filter(count -> count > 2)
                .ifPresent(count -> all.put("min.insync.replicas", String.valueOf(count / 2 + 1)));
        return new NewTopic(label, Optional.of(partitions), replicas).configs(all);
    }
}
