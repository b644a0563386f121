package dev.dervish.gateway.store;

import dev.dervish.proto.v1.RunEnded;
import dev.dervish.proto.v1.RunTriggered;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

/**
 * One of a site's runs.
 *
 * @param sequence the offset of its latest event
 */
public record RunRow(RunTriggered trigger, long triggeredMillis, Optional<RunEnded> end, long sequence) {
    static final String SELECT =
            "SELECT triggered, triggered_millis, ended, triggered_offset, ended_offset FROM site_runs ";

    static RunRow read(ResultSet row) throws SQLException {
        return new RunRow(
                Sql.parse(RunTriggered.parser(), row.getBytes(1)),
                row.getLong(2),
                row.getLong(5) < 0 ? Optional.empty() : Optional.of(Sql.parse(RunEnded.parser(), row.getBytes(3))),
                Math.max(row.getLong(4), row.getLong(5)));
    }

    public String studyId() {
        return trigger.getStudyId();
    }
}
