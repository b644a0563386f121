package dev.dervish.gateway.store;

import dev.dervish.gateway.Refusal;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.proto.v1.HistoryEntry;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.TenantLimits;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The questions that the read models answer. Nothing is answered until they have caught up with the log. */
@Singleton
public class ReadModels {
    private static final String TENANTS =
            "SELECT id, name, max_queued_studies, max_body_bytes, max_requests_per_minute FROM tenants ";

    /** An API key, by its hash. */
    public record Key(String sha256, boolean revoked) {}

    private final Database database;
    private final Projection projection;

    ReadModels(Database database, Projection projection) {
        this.database = database;
        this.projection = projection;
    }

    <T> T ask(Function<Sql, T> question) {
        if (!projection.ready()) {
            throw Refusal.unavailable();
        }
        return database.transaction(question);
    }

    private static Tenant tenant(ResultSet row) throws SQLException {
        return new Tenant(
                row.getString(1),
                row.getString(2),
                TenantLimits.newBuilder()
                        .setMaxQueuedStudies(row.getInt(3))
                        .setMaxBodyBytes(row.getInt(4))
                        .setMaxRequestsPerMinute(row.getInt(5))
                        .build());
    }

    public List<Tenant> tenants() {
        return ask(sql -> sql.list(ReadModels::tenant, TENANTS + "ORDER BY name"));
    }

    public Optional<Tenant> tenantWithId(String id) {
        return ask(sql -> sql.first(ReadModels::tenant, TENANTS + "WHERE id = ?", id));
    }

    public Optional<Tenant> tenantWithKey(String sha256) {
        return ask(sql -> sql.first(
                ReadModels::tenant,
                TENANTS + "WHERE id = (SELECT tenant_id FROM api_keys WHERE sha256 = ? AND NOT revoked)",
                sha256));
    }

    public List<Key> keys(Tenant tenant) {
        return ask(sql -> sql.list(
                row -> new Key(row.getString(1), row.getBoolean(2)),
                "SELECT sha256, revoked FROM api_keys WHERE tenant_id = ? ORDER BY sha256",
                tenant.id()));
    }

    public Optional<FileRow> file(Tenant tenant, String id) {
        return ask(sql -> sql.first(FileRow::read, FileRow.SELECT + "WHERE tenant_id = ? AND id = ?", tenant.id(), id));
    }

    public List<FileRow> files(Tenant tenant) {
        return ask(sql -> sql.list(
                FileRow::read, FileRow.SELECT + "WHERE tenant_id = ? ORDER BY uploaded_millis DESC, id", tenant.id()));
    }

    /** The tenant's study, even if it is deleted. */
    public Optional<StudyRow> study(Tenant tenant, String id) {
        return ask(sql -> StudyRow.find(sql, id)).filter(row -> row.tenant().equals(tenant.id()));
    }

    public int unfinished(Tenant tenant) {
        return ask(sql -> sql.list(
                        row -> row.getInt(1),
                        "SELECT COUNT(*) FROM studies WHERE tenant_id = ? AND ending = 0",
                        tenant.id()))
                .get(0);
    }

    /** Newest first, from below a place in that order. An empty user matches all. */
    public List<StudyRow> studies(Tenant tenant, String userUuid, long beforeMillis, String beforeId, int count) {
        return ask(sql -> sql.list(
                StudyRow::read,
                StudyRow.SELECT + "WHERE tenant_id = ? AND NOT deleted AND (user_uuid = ? OR ?)"
                        + " AND (created_millis < ? OR (created_millis = ? AND id < ?)) ORDER BY created_millis DESC, id DESC LIMIT ?",
                tenant.id(),
                userUuid,
                userUuid.isEmpty(),
                beforeMillis,
                beforeMillis,
                beforeId,
                count));
    }

    public List<HistoryEntry> history(StudyRow study, long afterSequence) {
        return ask(sql -> sql.list(
                row -> HistoryEntry.newBuilder()
                        .setSequence(row.getLong(1))
                        .setEvent(StudyRecords.name(
                                Objects.requireNonNullElse(BodyCase.forNumber(row.getInt(2)), BodyCase.BODY_NOT_SET)))
                        .setTimeUnixMillis(row.getLong(3))
                        .setDetail(row.getString(4))
                        .build(),
                "SELECT log_offset, kind, time_millis, detail FROM study_events WHERE study_id = ? AND counted AND log_offset > ? ORDER BY log_offset",
                study.id(),
                afterSequence));
    }

    public List<StudyEvent> events(StudyRow study, BodyCase kind) {
        return ask(sql -> StoredEvents.read(sql, study.id(), kind));
    }
}
