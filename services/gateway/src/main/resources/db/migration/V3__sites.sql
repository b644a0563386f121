-- A site's id here is a UUID made from its tenant and its name.
CREATE TABLE sites (
    id VARCHAR(36) PRIMARY KEY,
    tenant_id VARCHAR(36) NOT NULL,
    name VARCHAR(400) NOT NULL,
    created_millis BIGINT NOT NULL,
    time_zone VARCHAR(100) NOT NULL,
    generates BOOLEAN NOT NULL,
    debounce_millis BIGINT NOT NULL,
    first_basis BYTEA NOT NULL,
    requests INTEGER NOT NULL,
    newest_minute INTEGER NOT NULL,
    set_aside_count BIGINT NOT NULL,
    -- Of the last event that could start a run, and the time of the last such from outside.
    changed_offset BIGINT NOT NULL,
    changed_millis BIGINT NOT NULL
);

CREATE INDEX sites_by_name ON sites (tenant_id, name);

CREATE TABLE site_requests (
    site_id VARCHAR(36) PRIMARY KEY,
    request BYTEA NOT NULL
);

-- The readings that begin in one day of UTC.
CREATE TABLE site_days (
    site_id VARCHAR(36) NOT NULL,
    epoch_day INTEGER NOT NULL,
    changed_offset BIGINT NOT NULL,
    readings BYTEA NOT NULL,
    PRIMARY KEY (site_id, epoch_day)
);

-- The latest few; the log has all.
CREATE TABLE site_asides (
    site_id VARCHAR(36) NOT NULL,
    ordinal BIGINT NOT NULL,
    aside BYTEA NOT NULL,
    PRIMARY KEY (site_id, ordinal)
);

CREATE TABLE site_runs (
    study_id VARCHAR(36) PRIMARY KEY,
    site_id VARCHAR(36) NOT NULL,
    is_schedule BOOLEAN NOT NULL,
    triggered_offset BIGINT NOT NULL,
    triggered_millis BIGINT NOT NULL,
    triggered BYTEA NOT NULL,
    -- -1 until it has ended.
    ended_offset BIGINT NOT NULL,
    ended BYTEA NOT NULL
);

CREATE INDEX site_runs_by_age ON site_runs (site_id, is_schedule, triggered_offset);
CREATE INDEX site_runs_by_end ON site_runs (ended_offset);

-- Kept for erasure.
CREATE TABLE site_events (
    site_id VARCHAR(36) NOT NULL,
    log_offset BIGINT NOT NULL,
    record_key VARCHAR(100) NOT NULL,
    PRIMARY KEY (site_id, log_offset)
);

-- How far the triggers have looked, and until when one gateway has the site. Losing it only makes them look again.
CREATE TABLE site_checks (
    site_id VARCHAR(36) PRIMARY KEY,
    checked_offset BIGINT NOT NULL,
    settled_offset BIGINT NOT NULL,
    held_until_millis BIGINT NOT NULL
);
