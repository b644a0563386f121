-- A file's bytes stay in the log, at log_offset.
CREATE TABLE files (
    id VARCHAR(36) PRIMARY KEY,
    tenant_id VARCHAR(36) NOT NULL,
    name VARCHAR(400) NOT NULL,
    size_bytes BIGINT NOT NULL,
    uploaded_millis BIGINT NOT NULL,
    log_offset BIGINT NOT NULL
);

CREATE INDEX files_by_age ON files (tenant_id, uploaded_millis);
