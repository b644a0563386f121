package dev.dervish.gateway.store;

import com.github.luben.zstd.Zstd;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.Ending;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.StudyOptimized;
import dev.dervish.proto.v1.StudySubmitted;
import dev.dervish.study.Words;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Applies one of a study's events to the tables. One that cannot be read is recorded as such, and stops nothing. */
record StudyRows(Sql sql, StudyRef study, ConsumerRecord<String, byte[]> entry, Eraser eraser) {
    private static final byte[] NOTHING = {};

    private static final Set<BodyCase> REPEATABLE = Set.of(
            BodyCase.OPTIMIZATION_STARTED,
            BodyCase.TASK_SOLVED,
            BodyCase.PROGRESS_MADE,
            BodyCase.MONTH_DISPATCHED,
            BodyCase.BODY_NOT_SET);

    /** The events from which results are served. */
    private static final Set<BodyCase> STORED = Set.of(
            BodyCase.TECHNOLOGIES_MODELED,
            BodyCase.MONTH_DISPATCHED,
            BodyCase.STUDY_OPTIMIZED,
            BodyCase.OUTAGES_SIMULATED,
            BodyCase.STUDY_FAILED);

    void apply() {
        BodyCase kind = StudyRecords.kind(entry).orElse(BodyCase.BODY_NOT_SET);
        Optional<StudyEvent> event = parse(kind);
        Optional<StudyRow> known = StudyRow.find(sql, study.id());
        if (known.isEmpty()
                && (kind == BodyCase.STUDY_SUBMITTED || kind == BodyCase.STUDY_DELETED)
                && StudyRecords.isId(study.tenant())) {
            create(event.map(StudyEvent::getStudySubmitted).orElse(StudySubmitted.getDefaultInstance()));
            known = StudyRow.find(sql, study.id());
        }
        if (known.isEmpty()) {
            return;
        }
        if (kind == BodyCase.STUDY_DELETED) {
            delete();
        } else if (known.get().deleted()) {
            eraser.erase(entry, List.of(entry.key()));
        } else {
            boolean counted = !known.get().ended()
                    && (REPEATABLE.contains(kind)
                            || !sql.any(
                                    "SELECT 1 FROM study_events WHERE study_id = ? AND kind = ?",
                                    study.id(),
                                    kind.getNumber()));
            byte[] payload =
                    counted && STORED.contains(kind) && event.isPresent() ? Zstd.compress(entry.value(), 1) : NOTHING;
            sql.update(
                    "INSERT INTO study_events VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    study.id(),
                    entry.offset(),
                    entry.key().getBytes(StandardCharsets.UTF_8),
                    kind.getNumber(),
                    counted,
                    entry.timestamp(),
                    event.map(StudyRows::detail).orElse("unreadable"),
                    payload);
            if (counted) {
                advance(kind, event, known.get());
            }
        }
    }

    private Optional<StudyEvent> parse(BodyCase kind) {
        try {
            return kind == BodyCase.BODY_NOT_SET
                    ? Optional.empty()
                    : Optional.of(StudyRecords.parse(entry.value(), kind));
        } catch (StudyRecords.Unreadable unreadable) {
            return Optional.empty();
        }
    }

    private void create(StudySubmitted submitted) {
        sql.update(
                "INSERT INTO studies VALUES (?, ?, ?, ?, ?, 0, FALSE, ?)",
                study.id(),
                study.tenant(),
                Words.isLabel(submitted.getUserUuid()) ? submitted.getUserUuid() : "",
                entry.timestamp(),
                submitted.getSubmissionSha256().matches("[0-9a-f]{64}") ? submitted.getSubmissionSha256() : "",
                Wire.encode(Headline.ofRequest(Wire.decode(submitted.getRequest())))
                        .toByteArray());
    }

    private void advance(BodyCase kind, Optional<StudyEvent> event, StudyRow row) {
        if (kind == BodyCase.STUDY_COMPLETED) {
            Optional<StudyOptimized> optimized = StoredEvents.read(sql, study.id(), BodyCase.STUDY_OPTIMIZED).stream()
                    .map(StudyEvent::getStudyOptimized)
                    .findFirst();
            end(optimized.map(StudyOptimized::getEnding).orElse(Ending.ENDING_FAILED));
            optimized.ifPresent(found -> sql.update(
                    "UPDATE studies SET headline = ? WHERE id = ?",
                    Wire.encode(Headline.withOutputs(
                                    Wire.decode(row.summary().getHeadline()), Wire.decode(found.getOutputs())))
                            .toByteArray(),
                    study.id()));
        } else if (kind == BodyCase.STUDY_FAILED) {
            end(event.map(failed ->
                            Wire.ending(Wire.status(failed.getStudyFailed().getEnding())))
                    .orElse(Ending.ENDING_FAILED));
        } else if (kind == BodyCase.STUDY_CANCELLED) {
            end(Ending.ENDING_CANCELLED);
        }
    }

    private void end(Ending ending) {
        sql.update(
                "UPDATE studies SET ending = ? WHERE id = ?",
                Wire.ending(Wire.status(ending)).getNumber(),
                study.id());
    }

    private void delete() {
        eraser.erase(
                entry,
                sql.list(
                        row -> new String(row.getBytes(1), StandardCharsets.UTF_8),
                        "SELECT record_key FROM study_events WHERE study_id = ?",
                        study.id()));
        sql.update("DELETE FROM study_events WHERE study_id = ?", study.id());
        sql.update(
                "UPDATE studies SET deleted = TRUE, user_uuid = '', created_millis = 0, submission_sha256 = '', headline = ?, ending = ? WHERE id = ?",
                NOTHING,
                Ending.ENDING_CANCELLED_VALUE,
                study.id());
    }

    private static String detail(StudyEvent event) {
        int month = event.hasTaskSolved()
                ? event.getTaskSolved().getMonth()
                : event.getMonthDispatched().getMonth();
        return Words.printable(
                switch (event.getBodyCase()) {
                    case TASK_SOLVED ->
                        (month == 0 ? "sizing" : "month " + month) + " on "
                                + event.getTaskSolved().getWorker();
                    case MONTH_DISPATCHED -> "month " + month;
                    case PROGRESS_MADE -> event.getProgressMade().getText();
                    case STAGE_FAILED -> event.getStageFailed().getStage();
                    default -> "";
                });
    }
}
