package dev.dervish.gateway.site;

import dev.dervish.gateway.store.Projection;
import dev.dervish.platform.Daemon;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.TenantTopic;
import dev.dervish.proto.v1.FeedReceipt;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;

/** Takes readings from the tenants' own topics. Its place in one moves on only when they are in the log. */
@Singleton
class FeedRelay extends Daemon {
    /** How soon a new tenant's topic is noticed. */
    private static final int DISCOVERY_MILLIS = 2000;

    private final Kafka kafka;
    private final Projection projection;
    private final FeedDesk feeds;
    private final SiteLog log;

    FeedRelay(Kafka kafka, Projection projection, FeedDesk feeds, SiteLog log) {
        super("feed-relay");
        this.kafka = kafka;
        this.projection = projection;
        this.feeds = feeds;
        this.log = log;
    }

    @Override
    protected void session() {
        if (!projection.ready()) {
            return;
        }
        KafkaConsumer<String, byte[]> consumer =
                kafka.member("feeds", Map.of("metadata.max.age.ms", DISCOVERY_MILLIS, "max.poll.records", 500));
        try {
            consumer.subscribe(TenantTopic.FEED.pattern());
            becomeReady();
            while (running()) {
                ConsumerRecords<String, byte[]> entries = consumer.poll(Duration.ofMillis(200));
                List<Future<RecordMetadata>> sent = new ArrayList<>();
                entries.forEach(entry -> relay(entry, sent));
                log.await(sent);
                if (!entries.isEmpty()) {
                    consumer.commitSync();
                }
            }
        } finally {
            Kafka.close(consumer);
        }
    }

    private void relay(ConsumerRecord<String, byte[]> entry, List<Future<RecordMetadata>> sent) {
        String tenantId = TenantTopic.FEED.tenantId(entry.topic());
        String name = Words.printable(Objects.requireNonNullElse(entry.key(), ""));
        FeedReceipt receipt = feeds.relay(
                tenantId,
                name,
                Objects.requireNonNullElse(entry.value(), new byte[0]),
                option -> Optional.ofNullable(entry.headers().lastHeader(option))
                        .map(Header::value)
                        .map(bytes -> new String(bytes, StandardCharsets.UTF_8)),
                sent);
        if (receipt.getSetAsideCount() > 0) {
            log.publish(
                    tenantId,
                    name,
                    SitePage.receipt(receipt)
                            .with("event", new Value.Text("ReadingsSetAside"))
                            .with("partition", new Value.Quantity(entry.partition()))
                            .with("offset", new Value.Quantity((double) entry.offset())));
        }
    }
}
