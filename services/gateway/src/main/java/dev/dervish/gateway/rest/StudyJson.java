package dev.dervish.gateway.rest;

import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.Ending;
import dev.dervish.proto.v1.HistoryEntry;
import dev.dervish.proto.v1.StudySummary;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Studies as REopt's API writes them. */
final class StudyJson {
    private static final String RUNNING = "Optimizing...";

    private StudyJson() {}

    /** REopt's clients know one word for every failure; {@code ending} tells them apart. */
    static Value.Members summary(StudySummary study) {
        Value.Members json = Http.object("run_uuid", study.getStudyId())
                .with("api_version", new Value.Quantity(3))
                .with("user_uuid", new Value.Text(study.getUserUuid()))
                .with(
                        "created",
                        new Value.Text(Instant.ofEpochMilli(study.getCreatedUnixMillis())
                                .toString()));
        if (study.getEnding() == Ending.ENDING_UNSPECIFIED) {
            return json.with("status", new Value.Text(RUNNING));
        }
        Status status = Wire.status(study.getEnding());
        return json.with("status", new Value.Text(failed(status) ? Status.FAILED.word() : status.word()))
                .with("ending", new Value.Text(status.word()));
    }

    static boolean failed(Status status) {
        return !status.hasPlan() && status != Status.CANCELLED;
    }

    static Value listed(List<StudySummary> studies) {
        return new Value.Items(studies.stream()
                .<Value>map(study -> merge(Wire.decode(study.getHeadline()), summary(study)))
                .toList());
    }

    static Value result(StudySummary study, Optional<Result> result) {
        return merge(
                result.orElseGet(() -> Result.without(Status.FAILED, new Messages()))
                        .toValue(),
                summary(study));
    }

    static Value.Members entry(HistoryEntry entry) {
        return Http.object("event", entry.getEvent())
                .with("sequence", new Value.Quantity((double) entry.getSequence()))
                .with(
                        "time",
                        new Value.Text(
                                Instant.ofEpochMilli(entry.getTimeUnixMillis()).toString()))
                .with("detail", new Value.Text(entry.getDetail()));
    }

    private static Value.Members merge(Value.Members rest, Value.Members leading) {
        Map<String, Value> all = new LinkedHashMap<>(leading.values());
        rest.values().forEach(all::putIfAbsent);
        return new Value.Members(all);
    }
}
