package dev.dervish.gateway.store;

import dev.dervish.proto.v1.Ending;
import dev.dervish.proto.v1.MemberList;
import dev.dervish.proto.v1.StudySummary;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

/** A study in the read model. */
public record StudyRow(StudySummary summary, String tenant, String submissionSha256, boolean deleted) {
    static final String SELECT =
            "SELECT id, user_uuid, created_millis, ending, headline, tenant_id, submission_sha256, deleted FROM studies ";

    static Optional<StudyRow> find(Sql sql, String id) {
        return sql.first(StudyRow::read, SELECT + "WHERE id = ?", id);
    }

    static StudyRow read(ResultSet row) throws SQLException {
        return new StudyRow(
                StudySummary.newBuilder()
                        .setStudyId(row.getString(1))
                        .setUserUuid(row.getString(2))
                        .setCreatedUnixMillis(row.getLong(3))
                        .setEndingValue(row.getInt(4))
                        .setHeadline(Sql.parse(MemberList.parser(), row.getBytes(5)))
                        .build(),
                row.getString(6),
                row.getString(7),
                row.getBoolean(8));
    }

    public String id() {
        return summary.getStudyId();
    }

    public boolean ended() {
        return summary.getEnding() != Ending.ENDING_UNSPECIFIED;
    }
}
