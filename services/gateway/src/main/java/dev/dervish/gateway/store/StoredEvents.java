package dev.dervish.gateway.store;

import com.github.luben.zstd.Zstd;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import java.util.List;

/** Reads back the events that results are served from. */
final class StoredEvents {
    private StoredEvents() {}

    static List<StudyEvent> read(Sql sql, String studyId, BodyCase kind) {
        return sql
                .list(
                        row -> row.getBytes(1),
                        "SELECT payload_zstd FROM study_events WHERE study_id = ? AND kind = ? ORDER BY log_offset",
                        studyId,
                        kind.getNumber())
                .stream()
                .filter(payload -> payload.length > 0)
                .map(payload ->
                        StudyRecords.parse(Zstd.decompress(payload, (int) Zstd.getFrameContentSize(payload)), kind))
                .toList();
    }
}
