package dev.dervish.gateway.store;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.dervish.proto.v1.FileUploaded;
import dev.dervish.proto.v1.TenantEvent;
import dev.dervish.proto.v1.TenantLimits;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** Applies a tenant's event to the tables. */
final class TenantRows {
    private TenantRows() {}

    static void apply(Sql sql, ConsumerRecord<String, byte[]> entry) {
        TenantEvent event;
        try {
            event = TenantEvent.parseFrom(Objects.requireNonNullElse(entry.value(), new byte[0]));
        } catch (InvalidProtocolBufferException damaged) {
            Logger.getLogger(TenantRows.class)
                    .errorf("the tenant event at offset %d cannot be read, and is passed over", entry.offset());
            return;
        }
        String tenant = event.getTenantId();
        if (event.hasTenantCreated() && !sql.any("SELECT 1 FROM tenants WHERE id = ?", tenant)) {
            sql.update(
                    "INSERT INTO tenants VALUES (?, ?, 0, 0, 0)",
                    tenant,
                    event.getTenantCreated().getName());
            limit(sql, tenant, event.getTenantCreated().getLimits());
        } else if (event.hasLimitsChanged()) {
            limit(sql, tenant, event.getLimitsChanged());
        } else if (event.hasKeyIssued()
                && !sql.any(
                        "SELECT 1 FROM api_keys WHERE sha256 = ?",
                        event.getKeyIssued().getSha256())) {
            sql.update(
                    "INSERT INTO api_keys VALUES (?, ?, FALSE)",
                    event.getKeyIssued().getSha256(),
                    tenant);
        } else if (event.hasKeyRevoked()) {
            sql.update(
                    "UPDATE api_keys SET revoked = TRUE WHERE sha256 = ?",
                    event.getKeyRevoked().getSha256());
        } else if (event.hasFileUploaded()) {
            FileUploaded file = event.getFileUploaded();
            sql.update("DELETE FROM files WHERE id = ?", file.getFileId());
            sql.update(
                    "INSERT INTO files VALUES (?, ?, ?, ?, ?, ?)",
                    file.getFileId(),
                    tenant,
                    file.getName(),
                    (long) file.getContent().size(),
                    event.getTimeUnixMillis(),
                    entry.offset());
        } else if (event.hasFileDeleted()) {
            sql.update("DELETE FROM files WHERE id = ?", event.getFileDeleted().getFileId());
        }
    }

    private static void limit(Sql sql, String tenant, TenantLimits limits) {
        sql.update(
                "UPDATE tenants SET max_queued_studies = ?, max_body_bytes = ?, max_requests_per_minute = ? WHERE id = ?",
                limits.getMaxQueuedStudies(),
                limits.getMaxBodyBytes(),
                limits.getMaxRequestsPerMinute(),
                tenant);
    }
}
