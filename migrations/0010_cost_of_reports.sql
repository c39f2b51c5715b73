-- Makes a report or a search cost what its answer does, whatever else the tenant's history holds.

-- A usage that overlaps a period ends after the period begins, and not long after it ends: no longer
-- than the usage itself lasted. So finished usages are indexed by the digits of their length in
-- seconds, and a report reads one short range for each number of digits.
CREATE FUNCTION digits_of_length(start timestamptz, stop timestamptz) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN length(ceil(greatest(0, extract(epoch FROM stop - start)))::bigint::text);

CREATE INDEX allocations_by_length_of_usage ON allocations (log_id, digits_of_length(active_at, stopped_at), stopped_at)
    WHERE active_at IS NOT NULL AND stopped_at IS NOT NULL;
CREATE INDEX workers_by_length_of_usage ON shared_runtime_workers (log_id, digits_of_length(active_at, stopped_at), stopped_at)
    WHERE active_at IS NOT NULL AND stopped_at IS NOT NULL;
CREATE INDEX submissions_by_length ON submissions (log_id, digits_of_length(created_at, updated_at), updated_at);

-- Two filters of an audit search can each be common and yet seldom meet, which no index on events can
-- tell without reading them. This has each combination that a log has, and the stretches in which
-- it occurs. It is disposable, and a worker fills it.
CREATE TABLE audit_combinations (
    log_id      uuid NOT NULL,
    actor_id    uuid NOT NULL,
    -- The nil UUID for none.
    project_id  uuid NOT NULL,
    action      text NOT NULL,
    target_type text NOT NULL,
    result      text NOT NULL,
    positions   int8multirange NOT NULL,
    PRIMARY KEY (log_id, actor_id, project_id, action, target_type, result)
) WITH (fillfactor = 70);

-- How far `audit_combinations` covers each log. A search reads the rest of the log itself.
CREATE TABLE audit_combination_cursors (
    log_id   uuid PRIMARY KEY,
    position bigint NOT NULL
);
