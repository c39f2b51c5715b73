-- Indexes for the audit log, which is the `events` table itself.
--
-- Every command pays for every index here, so these are few. One log is read through the primary
-- key, by time as well, since time never goes backwards within a log. One resource's events are
-- found through `events_by_target`.

-- All logs at once, newest first.
CREATE INDEX events_by_time ON events (occurred_at, log_id, position);

-- One hash for each value that a filter can ask for; a null gives none. A query passes its filters
-- to the same function, and checks the columns as well, since hashes can collide.
CREATE FUNCTION audit_terms(
    actor_id uuid, project_id uuid, action text, target_type text, result text, correlation_id text
) RETURNS bigint[] LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN array_remove(ARRAY[
    uuid_hash_extended(actor_id, 1),
    uuid_hash_extended(project_id, 2),
    hashtextextended(action COLLATE "C", 3),
    hashtextextended(target_type COLLATE "C", 4),
    -- Nearly every row has this one, so it would narrow nothing.
    hashtextextended(nullif(result, 'success') COLLATE "C", 5),
    hashtextextended(correlation_id COLLATE "C", 6)
], NULL);

-- One inverted index serves any combination of those, for less than a B-tree for each would cost
-- a write. A filter that matches much is instead served in order, by one of the indexes above.
-- New entries wait in a list, which a worker merges before it is full: the command that fills it
-- would have to wait for the merge.
CREATE INDEX events_by_term ON events
    USING gin (audit_terms(actor_id, project_id, action, target_type, result, correlation_id))
    WITH (gin_pending_list_limit = 4096);

-- Only an index's owner may merge its list, and the service need not be the owner. The body is
-- bound when it is created, so no caller's search path can change what runs.
CREATE FUNCTION merge_pending_entries(gin_index regclass) RETURNS bigint LANGUAGE sql STRICT SECURITY DEFINER
RETURN pg_catalog.gin_clean_pending_list(gin_index);
REVOKE EXECUTE ON FUNCTION merge_pending_entries FROM PUBLIC;

-- The position of a log's last event at or before `moment`, or 0, by bisection.
CREATE FUNCTION log_position_at(log uuid, moment timestamptz) RETURNS bigint LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
    low bigint := 0;
    high bigint := (SELECT position FROM log_heads WHERE log_id = log);
    middle bigint;
BEGIN
    WHILE low < high LOOP
        middle := (low + high + 1) / 2;
        IF (SELECT occurred_at FROM events WHERE log_id = log AND position = middle) <= moment THEN
            low := middle;
        ELSE
            high := middle - 1;
        END IF;
    END LOOP;
    RETURN low;
END $$;
