package dev.dervish.gateway;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.dervish.gateway.access.Ids;
import dev.dervish.gateway.access.Tenants;
import dev.dervish.gateway.store.FileRow;
import dev.dervish.gateway.store.Projection;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.planning.NamedFiles;
import dev.dervish.platform.Settings;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.Topic;
import dev.dervish.proto.v1.AttachedFile;
import dev.dervish.proto.v1.FileDeleted;
import dev.dervish.proto.v1.FileUploaded;
import dev.dervish.proto.v1.StoredFile;
import dev.dervish.proto.v1.TenantEvent;
import dev.dervish.study.Messages;
import dev.dervish.study.Sha256;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A tenant's uploaded files. Another tenant's file is not found, like one that never was. */
@Singleton
public class FileDesk {
    private static final int MOST_FILES = 10_000;

    private final long mostBytes = Settings.number("files.tenant-megabytes", 1024) * 1_000_000L;
    private final Tenants tenants;
    private final Kafka kafka;
    private final Projection projection;
    private final ReadModels models;

    FileDesk(Tenants tenants, Projection projection, ReadModels models, Kafka kafka) {
        this.kafka = kafka;
        this.tenants = tenants;
        this.projection = projection;
        this.models = models;
    }

    public synchronized StoredFile upload(Tenant tenant, String name, byte[] content) {
        if (content.length == 0 || !Words.isLabel(name)) {
            throw new Refusal(
                    Refusal.Kind.INVALID, "Send the file's bytes, and a name of up to 80 printable characters.");
        }
        String id = Ids.from(tenant.id(), name, Sha256.of(content));
        projection.catchUp(Topic.TENANTS.partition(0));
        if (models.file(tenant, id).isEmpty()) {
            List<StoredFile> held = list(tenant);
            if (held.size() >= MOST_FILES
                    || held.stream().mapToLong(StoredFile::getSizeBytes).sum() + content.length > mostBytes) {
                throw new Refusal(
                        Refusal.Kind.TOO_LARGE,
                        "This tenant may keep " + MOST_FILES + " files, and " + mostBytes
                                + " bytes in all. Delete some; the studies that used them keep their data.");
            }
            tenants.write(
                    tenant,
                    id,
                    TenantEvent.newBuilder()
                            .setFileUploaded(FileUploaded.newBuilder()
                                    .setFileId(id)
                                    .setName(name)
                                    .setContent(com.google.protobuf.ByteString.copyFrom(content))));
        }
        return models.file(tenant, id).orElseThrow(Refusal::unavailable).file();
    }

    public List<StoredFile> list(Tenant tenant) {
        return models.files(tenant).stream().map(FileRow::file).toList();
    }

    public Optional<FileUploaded> read(Tenant tenant, String id) {
        return find(tenant, id)
                .flatMap(row -> kafka.read(Topic.TENANTS.partition(0), row.logOffset()))
                .map(bytes -> {
                    try {
                        return TenantEvent.parseFrom(bytes).getFileUploaded();
                    } catch (InvalidProtocolBufferException damaged) {
                        throw new UncheckedIOException(damaged);
                    }
                });
    }

    public void delete(Tenant tenant, String id) {
        FileRow row = find(tenant, id)
                .orElseThrow(
                        () -> new Refusal(Refusal.Kind.NOT_FOUND, "No file has this id. GET /v3/files lists them."));
        tenants.write(
                tenant,
                row.file().getFileId(),
                TenantEvent.newBuilder()
                        .setFileDeleted(
                                FileDeleted.newBuilder().setFileId(row.file().getFileId())));
    }

    /** Checks a request, and finds each file that it needs. A path is never opened here. */
    public List<AttachedFile> attachments(Tenant tenant, Value.Members request, Messages messages) {
        List<AttachedFile> attached = new ArrayList<>();
        NamedFiles.in(request, messages)
                .forEach(
                        (path, id) -> find(tenant, id)
                                .ifPresentOrElse(
                                        row -> attached.add(AttachedFile.newBuilder()
                                                .setFileId(id)
                                                .setLogOffset(row.logOffset())
                                                .build()),
                                        () -> messages.reject(
                                                path,
                                                new Value.Text(id),
                                                "is not the id of an uploaded file",
                                                "A server reads no paths: POST the file to /v3/files, and give its file_id here")));
        return attached;
    }

    /** Another gateway may have acknowledged the file a moment ago. */
    private Optional<FileRow> find(Tenant tenant, String id) {
        return !StudyRecords.isId(id)
                ? Optional.empty()
                : models.file(tenant, id).or(() -> {
                    projection.catchUp(Topic.TENANTS.partition(0));
                    return models.file(tenant, id);
                });
    }
}
