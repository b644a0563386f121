-- Everything here is derived from the event log. Empty the schema, and the gateway builds it again.

CREATE TABLE log_positions (
    topic VARCHAR(100) NOT NULL,
    log_partition INTEGER NOT NULL,
    next_offset BIGINT NOT NULL,
    PRIMARY KEY (topic, log_partition)
);

CREATE TABLE tenants (
    id VARCHAR(36) PRIMARY KEY,
    name VARCHAR(400) NOT NULL,
    max_queued_studies INTEGER NOT NULL,
    max_body_bytes INTEGER NOT NULL,
    max_requests_per_minute INTEGER NOT NULL
);

CREATE TABLE api_keys (
    sha256 VARCHAR(64) PRIMARY KEY,
    tenant_id VARCHAR(36) NOT NULL,
    revoked BOOLEAN NOT NULL
);

-- A deleted study keeps its row, emptied, so that events which come late are erased too.
CREATE TABLE studies (
    id VARCHAR(36) PRIMARY KEY,
    tenant_id VARCHAR(36) NOT NULL,
    user_uuid VARCHAR(400) NOT NULL,
    created_millis BIGINT NOT NULL,
    submission_sha256 VARCHAR(64) NOT NULL,
    ending INTEGER NOT NULL,
    deleted BOOLEAN NOT NULL,
    headline BYTEA NOT NULL
);

CREATE INDEX studies_by_age ON studies (tenant_id, created_millis, id);
CREATE INDEX studies_by_ending ON studies (tenant_id, ending);

-- An event that repeats another, or follows the study's end, is not counted; its key is kept for erasure.
CREATE TABLE study_events (
    study_id VARCHAR(36) NOT NULL,
    log_offset BIGINT NOT NULL,
    record_key BYTEA NOT NULL,
    kind INTEGER NOT NULL,
    counted BOOLEAN NOT NULL,
    time_millis BIGINT NOT NULL,
    detail VARCHAR(400) NOT NULL,
    payload_zstd BYTEA NOT NULL,
    PRIMARY KEY (study_id, log_offset)
);
