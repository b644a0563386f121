package dev.dervish.gateway.access;

import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.store.Projection;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.Topic;
import dev.dervish.proto.v1.KeyIssued;
import dev.dervish.proto.v1.KeyRevoked;
import dev.dervish.proto.v1.TenantCreated;
import dev.dervish.proto.v1.TenantEvent;
import dev.dervish.proto.v1.TenantLimits;
import dev.dervish.study.Sha256;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Creates tenants, and issues and revokes their keys. Only a key's hash is ever written down. */
@Singleton
public class Tenants {
    public static final TenantLimits DEFAULT_LIMITS = TenantLimits.newBuilder()
            .setMaxQueuedStudies(1000)
            .setMaxBodyBytes(32 << 20)
            .setMaxRequestsPerMinute(6000)
            .build();

    private static final SecureRandom RANDOM = new SecureRandom();

    private final Kafka kafka;
    private final Projection projection;
    private final ReadModels models;

    Tenants(Kafka kafka, Projection projection, ReadModels models) {
        this.kafka = kafka;
        this.projection = projection;
        this.models = models;
    }

    /** With 256 random bits, a plain hash is as good as a slow one. */
    public static String newKey() {
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        return "dvk_" + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    /** Made from the name, so that two requests to create one name cannot make two tenants. */
    public static String idOf(String name) {
        return Ids.from("tenant", name);
    }

    public synchronized Tenant create(String name, TenantLimits limits) {
        Tenant tenant = new Tenant(idOf(name), name, limits);
        projection.catchUp(Topic.TENANTS.partition(0));
        if (models.tenantWithId(tenant.id()).isPresent()) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "A tenant has this name already. POST /admin/tenants/" + tenant.id()
                            + "/keys gives it another key.");
        }
        write(
                tenant,
                TenantEvent.newBuilder()
                        .setTenantCreated(
                                TenantCreated.newBuilder().setName(name).setLimits(limits)));
        return tenant;
    }

    public void limit(Tenant tenant, TenantLimits limits) {
        write(tenant, TenantEvent.newBuilder().setLimitsChanged(limits));
    }

    /** Issuing a key again does not undo its revocation. */
    public void issue(Tenant tenant, String key) {
        write(
                tenant,
                TenantEvent.newBuilder().setKeyIssued(KeyIssued.newBuilder().setSha256(Sha256.of(key))));
    }

    public void revoke(Tenant tenant, String sha256) {
        write(
                tenant,
                TenantEvent.newBuilder().setKeyRevoked(KeyRevoked.newBuilder().setSha256(sha256)));
    }

    private void write(Tenant tenant, TenantEvent.Builder event) {
        write(tenant, UUID.randomUUID().toString(), event);
    }

    /** Compaction erases the tenant's earlier events with the same key. */
    public void write(Tenant tenant, String key, TenantEvent.Builder event) {
        event.setSchemaVersion(StudyRecords.SCHEMA_VERSION)
                .setTenantId(tenant.id())
                .setTimeUnixMillis(System.currentTimeMillis());
        projection.show(kafka.send(new ProducerRecord<>(
                Topic.TENANTS.label(), 0, tenant.id() + "/" + key, event.build().toByteArray())));
    }
}
