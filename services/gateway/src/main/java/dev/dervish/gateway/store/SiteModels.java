package dev.dervish.gateway.store;

import dev.dervish.formats.meter.Reading;
import dev.dervish.gateway.site.SiteConfig;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.MemberList;
import dev.dervish.proto.v1.SetAside;
import dev.dervish.study.Value;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The questions that the read models answer about sites. */
@Singleton
public class SiteModels {
    private final ReadModels models;

    SiteModels(ReadModels models) {
        this.models = models;
    }

    public Optional<SiteRow> site(String id) {
        return models.ask(sql -> SiteRow.find(sql, id));
    }

    public List<SiteRow> sites(Tenant tenant) {
        return models.ask(
                sql -> sql.list(SiteRow::read, SiteRow.SELECT + "WHERE tenant_id = ? ORDER BY name", tenant.id()));
    }

    public int count(Tenant tenant) {
        return models.ask(sql ->
                        sql.list(row -> row.getInt(1), "SELECT COUNT(*) FROM sites WHERE tenant_id = ?", tenant.id()))
                .get(0);
    }

    /** An empty one if the site has just been deleted. */
    public SiteConfig config(SiteRow site) {
        return new SiteConfig(models.ask(sql -> sql.first(
                        row -> Sql.parse(MemberList.parser(), row.getBytes(1)),
                        "SELECT request FROM site_requests WHERE site_id = ?",
                        site.id()))
                .map(Wire::decode)
                .orElse(Value.Members.NONE));
    }

    public List<Reading> readings(SiteRow site, int fromMinute, int toMinute) {
        return models.ask(sql -> new SiteDays(sql, site.id()).between(fromMinute - Reading.LONGEST_MINUTES, toMinute));
    }

    /** The months of the days that have changed after an offset, and of the newest day that has not. */
    public NavigableSet<YearMonth> monthsSince(SiteRow site, long offset) {
        return models
                .ask(sql -> sql.list(
                        row -> row.getLong(1),
                        "SELECT epoch_day FROM site_days WHERE site_id = ? AND (changed_offset > ? OR epoch_day = (SELECT MAX(epoch_day) FROM site_days WHERE site_id = ? AND changed_offset <= ?))",
                        site.id(),
                        offset,
                        site.id(),
                        offset))
                .stream()
                .flatMap(day -> Stream.of(day * SiteDays.DAY_MINUTES, (day + 1) * SiteDays.DAY_MINUTES - 1))
                .map(site::month)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Newest first. */
    public List<SetAside> asides(SiteRow site) {
        return models.ask(sql -> sql.list(
                row -> Sql.parse(SetAside.parser(), row.getBytes(1)),
                "SELECT aside FROM site_asides WHERE site_id = ? ORDER BY ordinal DESC",
                site.id()));
    }

    /** Its schedules or its other runs, newest first. */
    public List<RunRow> runs(SiteRow site, boolean schedules, int most) {
        return models.ask(sql -> sql.list(
                RunRow::read,
                RunRow.SELECT + "WHERE site_id = ? AND is_schedule = ? ORDER BY triggered_offset DESC LIMIT ?",
                site.id(),
                schedules,
                most));
    }

    public List<RunRow> unended(SiteRow site) {
        return models.ask(
                sql -> sql.list(RunRow::read, RunRow.SELECT + "WHERE site_id = ? AND ended_offset < 0", site.id()));
    }

    /** Those that have started or ended after a sequence number, in that order. */
    public List<RunRow> runsAfter(SiteRow site, long sequence) {
        return models.ask(sql -> sql.list(
                RunRow::read,
                RunRow.SELECT
                        + "WHERE site_id = ? AND GREATEST(triggered_offset, ended_offset) > ? ORDER BY GREATEST(triggered_offset, ended_offset)",
                site.id(),
                sequence));
    }
}
