package dev.dervish.gateway.site;

import dev.dervish.formats.JsonWriter;
import dev.dervish.gateway.store.Projection;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.TenantTopic;
import dev.dervish.platform.log.Topic;
import dev.dervish.proto.v1.SiteEvent;
import dev.dervish.study.Value;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;

/** Writes sites' events. */
@Singleton
class SiteLog {
    private final Kafka kafka;
    private final Projection projection;

    SiteLog(Kafka kafka, Projection projection) {
        this.kafka = kafka;
        this.projection = projection;
    }

    private TopicPartition partition(String siteId) {
        return Topic.SITES.partition(
                StudyRecords.partition(siteId, kafka.partitions(Topic.SITES).size()));
    }

    Future<RecordMetadata> send(String tenantId, String name, SiteEvent.Builder event) {
        String id = SiteRow.idOf(tenantId, name);
        event.setSchemaVersion(StudyRecords.SCHEMA_VERSION)
                .setTenantId(tenantId)
                .setSiteId(name)
                .setTimeUnixMillis(System.currentTimeMillis());
        return kafka.send(new ProducerRecord<>(
                Topic.SITES.label(),
                partition(id).partition(),
                id + "/" + UUID.randomUUID(),
                event.build().toByteArray()));
    }

    void write(SiteRow site, SiteEvent.Builder event) {
        await(List.of(send(site.tenant(), site.name(), event)));
    }

    /** Waiting for the read models too holds a sender to their pace. */
    void await(List<Future<RecordMetadata>> sent) {
        sent.forEach(Kafka::await);
        sent.forEach(projection::show);
    }

    /** Returns once the read models show all that these sites' logs hold now. */
    void catchUp(List<String> siteIds) {
        siteIds.stream().map(this::partition).distinct().forEach(projection::catchUp);
    }

    /** Puts a line of JSON on the tenant's topic of results. */
    void publish(String tenantId, String name, Value news) {
        Kafka.await(kafka.send(new ProducerRecord<>(
                kafka.require(TenantTopic.RESULTS, tenantId),
                name,
                JsonWriter.line(news).getBytes(StandardCharsets.UTF_8))));
    }

    void openTopics(String tenantId) {
        Arrays.stream(TenantTopic.values()).forEach(topic -> kafka.require(topic, tenantId));
    }
}
