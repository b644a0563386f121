package dev.dervish.gateway.store;

import dev.dervish.gateway.access.Ids;
import dev.dervish.proto.v1.RunBasis;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;

/**
 * A site in the read model.
 *
 * @param name what its tenant calls it
 * @param requests how often a run has been asked for
 * @param newestMinute where its newest reading begins; 0 if it has none
 */
public record SiteRow(
        String id,
        String tenant,
        String name,
        long createdMillis,
        Optional<ZoneId> zone,
        boolean generates,
        RunBasis firstBasis,
        int requests,
        int newestMinute,
        long setAsideCount,
        long changedOffset) {
    static final String SELECT =
            "SELECT id, tenant_id, name, created_millis, time_zone, generates, first_basis, requests, newest_minute, set_aside_count, changed_offset FROM sites ";

    public static String idOf(String tenantId, String name) {
        return Ids.from("site", tenantId, name);
    }

    static Optional<SiteRow> find(Sql sql, String id) {
        return sql.first(SiteRow::read, SELECT + "WHERE id = ?", id);
    }

    static SiteRow read(ResultSet row) throws SQLException {
        return new SiteRow(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getLong(4),
                Optional.of(row.getString(5)).filter(zone -> !zone.isEmpty()).map(ZoneId::of),
                row.getBoolean(6),
                Sql.parse(RunBasis.parser(), row.getBytes(7)),
                row.getInt(8),
                row.getInt(9),
                row.getLong(10),
                row.getLong(11));
    }

    public ZonedDateTime time(long minute) {
        return Instant.ofEpochSecond(60 * minute).atZone(zone.orElse(ZoneOffset.UTC));
    }

    public YearMonth month(long minute) {
        return YearMonth.from(time(minute));
    }

    public int firstMinute(YearMonth month) {
        return (int) (month.atDay(1).atStartOfDay(zone.orElse(ZoneOffset.UTC)).toEpochSecond() / 60);
    }

    /** As the site's clock shows it. */
    public String stamp(int minute) {
        return zone.isPresent()
                ? time(minute).toOffsetDateTime().toString()
                : time(minute).toLocalDateTime().toString();
    }
}
