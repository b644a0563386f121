package dev.dervish.gateway.store;

import dev.dervish.proto.v1.StoredFile;
import java.sql.ResultSet;
import java.sql.SQLException;

/** An uploaded file, and where the log has its bytes. */
public record FileRow(StoredFile file, long logOffset) {
    static final String SELECT = "SELECT id, name, size_bytes, uploaded_millis, log_offset FROM files ";

    static FileRow read(ResultSet row) throws SQLException {
        return new FileRow(
                StoredFile.newBuilder()
                        .setFileId(row.getString(1))
                        .setName(row.getString(2))
                        .setSizeBytes(row.getLong(3))
                        .setUploadedUnixMillis(row.getLong(4))
                        .build(),
                row.getLong(5));
    }
}
