package dev.dervish.gateway.store;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.dervish.formats.meter.Reading;
import dev.dervish.gateway.site.FeedInputs;
import dev.dervish.gateway.site.SiteConfig;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.MemberList;
import dev.dervish.proto.v1.RunEnded;
import dev.dervish.proto.v1.RunKind;
import dev.dervish.proto.v1.RunTriggered;
import dev.dervish.proto.v1.SetAside;
import dev.dervish.proto.v1.SiteEvent;
import dev.dervish.study.Words;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** Applies one of a site's events to the tables. */
record SiteRows(Sql sql, String id, SiteEvent event, ConsumerRecord<String, byte[]> entry, Eraser eraser) {
    private static final int ASIDES_KEPT = 100;

    static void apply(Sql sql, ConsumerRecord<String, byte[]> entry, Eraser eraser) {
        if (entry.value() == null) {
            return;
        }
        try {
            SiteEvent event = SiteEvent.parseFrom(entry.value());
            String id = SiteRow.idOf(event.getTenantId(), event.getSiteId());
            if (StudyRecords.isId(event.getTenantId())
                    && Words.isLabel(event.getSiteId())
                    && Words.isLabel(String.valueOf(entry.key()))
                    && ReadingWire.isWhole(event.getReadingsReceived().getReadings())) {
                new SiteRows(sql, id, event, entry, eraser).apply();
                return;
            }
        } catch (InvalidProtocolBufferException damaged) {
            Logger.getLogger(SiteRows.class).debug("a site's event is damaged", damaged);
        }
        Logger.getLogger(SiteRows.class)
                .errorf(
                        "the site event at offset %d of partition %d cannot be read, and is passed over",
                        entry.offset(), entry.partition());
    }

    private void apply() {
        Optional<SiteRow> known = SiteRow.find(sql, id);
        if (event.hasSiteDeleted()) {
            delete();
            return;
        } else if (known.isEmpty() && !event.hasSiteConfigured()) {
            eraser.erase(entry, List.of(entry.key()));
            return;
        }
        sql.update("INSERT INTO site_events VALUES (?, ?, ?)", id, entry.offset(), String.valueOf(entry.key()));
        switch (event.getBodyCase()) {
            case SITE_CONFIGURED -> configure(known.isEmpty());
            case READINGS_RECEIVED -> receive(known.orElseThrow());
            case RUN_REQUESTED -> changedWholly("requests = requests + ?", 1);
            case RUN_TRIGGERED -> trigger(event.getRunTriggered());
            case RUN_ENDED -> end(event.getRunEnded());
            default -> Logger.getLogger(SiteRows.class).warn("a site's event of a later version is passed over");
        }
    }

    private void changed(String assignment, long value) {
        sql.update(
                "UPDATE sites SET " + assignment + ", changed_offset = ?, changed_millis = ? WHERE id = ?",
                value,
                entry.offset(),
                event.getTimeUnixMillis(),
                id);
    }

    /** Every month is then looked at again. */
    private void changedWholly(String assignment, long value) {
        sql.update("UPDATE site_days SET changed_offset = ? WHERE site_id = ?", entry.offset(), id);
        changed(assignment, value);
    }

    private void configure(boolean isNew) {
        MemberList request = event.getSiteConfigured().getRequest();
        SiteConfig config = new SiteConfig(Wire.decode(request));
        if (isNew) {
            sql.update(
                    "INSERT INTO sites VALUES (?, ?, ?, ?, '', FALSE, 0, ?, 0, 0, 0, 0, 0)",
                    id,
                    event.getTenantId(),
                    event.getSiteId(),
                    event.getTimeUnixMillis(),
                    config.basis(0).toByteArray());
            sql.update("INSERT INTO site_checks VALUES (?, -1, -1, 0)", id);
        }
        sql.update("DELETE FROM site_requests WHERE site_id = ?", id);
        sql.update("INSERT INTO site_requests VALUES (?, ?)", id, request.toByteArray());
        sql.update(
                "UPDATE sites SET time_zone = ?, generates = ? WHERE id = ?",
                config.zone().map(ZoneId::getId).orElse(""),
                config.generates(),
                id);
        changedWholly("debounce_millis = ?", Math.round(1000 * config.feed().get(FeedInputs.DEBOUNCE_SECONDS)));
    }

    private void receive(SiteRow site) {
        List<Reading> readings = ReadingWire.decode(event.getReadingsReceived().getReadings());
        if (new SiteDays(sql, id).merge(readings, entry.offset())) {
            changed(
                    "newest_minute = ?",
                    Math.max(
                            site.newestMinute(),
                            readings.stream()
                                    .mapToInt(Reading::startMinute)
                                    .max()
                                    .orElse(0)));
        }
        List<SetAside> asides = event.getReadingsReceived().getSetAsideList();
        if (!asides.isEmpty()) {
            long count = site.setAsideCount() + asides.size();
            IntStream.range(Math.max(0, asides.size() - ASIDES_KEPT), asides.size())
                    .forEach(index -> sql.update(
                            "INSERT INTO site_asides VALUES (?, ?, ?)",
                            id,
                            site.setAsideCount() + index,
                            asides.get(index).toByteArray()));
            sql.update("DELETE FROM site_asides WHERE site_id = ? AND ordinal < ?", id, count - ASIDES_KEPT);
            sql.update("UPDATE sites SET set_aside_count = ? WHERE id = ?", count, id);
        }
    }

    private void trigger(RunTriggered run) {
        if (StudyRecords.isId(run.getStudyId())
                && !sql.any("SELECT 1 FROM site_runs WHERE study_id = ?", run.getStudyId())) {
            sql.update(
                    "INSERT INTO site_runs VALUES (?, ?, ?, ?, ?, ?, -1, ?)",
                    run.getStudyId(),
                    id,
                    run.getKind() == RunKind.RUN_KIND_SCHEDULE,
                    entry.offset(),
                    event.getTimeUnixMillis(),
                    run.toByteArray(),
                    new byte[0]);
        }
    }

    /** What waited for this run is then looked at again. */
    private void end(RunEnded run) {
        sql.update(
                "UPDATE site_runs SET ended_offset = ?, ended = ? WHERE study_id = ? AND ended_offset < 0",
                entry.offset(),
                run.toByteArray(),
                run.getStudyId());
        sql.update("UPDATE sites SET changed_offset = ? WHERE id = ?", entry.offset(), id);
    }

    private void delete() {
        eraser.erase(
                entry, sql.list(row -> row.getString(1), "SELECT record_key FROM site_events WHERE site_id = ?", id));
        for (String table :
                List.of("site_requests", "site_days", "site_asides", "site_runs", "site_events", "site_checks")) {
            sql.update("DELETE FROM " + table + " WHERE site_id = ?", id);
        }
        sql.update("DELETE FROM sites WHERE id = ?", id);
    }
}
