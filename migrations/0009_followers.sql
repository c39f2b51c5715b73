-- All background work gets a lease and a status, and logs get snapshots.
--
-- 0.1.0 keeps running on this schema. It finds the relay's lease and queue under their old names,
-- as views, so that there is still only one relay.

-- In the order in which the relay takes them.
LOCK TABLE relay_lease, relay_queue;

ALTER TABLE relay_lease RENAME TO workers;
ALTER TABLE workers
    DROP COLUMN only_row,
    ADD COLUMN name text NOT NULL DEFAULT 'relay',
    ADD PRIMARY KEY (name),
    -- The holder's host and port. `holder` is new for each term of a lease.
    ADD COLUMN replica text,
    ADD COLUMN last_run_at timestamptz,
    -- When the round after the last good one should begin.
    ADD COLUMN due_at timestamptz,
    ADD COLUMN last_error text,
    -- Each row is updated once a second.
    SET (fillfactor = 20);
ALTER TABLE workers ALTER COLUMN name DROP DEFAULT;
CREATE VIEW relay_lease AS SELECT holder, expires_at FROM workers WHERE name = 'relay';

ALTER TABLE relay_queue RENAME TO follower_queue;
ALTER TABLE follower_queue ADD COLUMN follower text NOT NULL DEFAULT 'relay';
ALTER TABLE follower_queue DROP CONSTRAINT relay_queue_pkey, ADD PRIMARY KEY (follower, id);
CREATE VIEW relay_queue AS SELECT id, log_ids, positions FROM follower_queue WHERE follower = 'relay';

-- What a log said at one position. Rows can be deleted at any time: they are made again.
CREATE TABLE snapshots (
    log_id          uuid NOT NULL,
    -- The release that made it. No other reads it, since its records may differ.
    release         text NOT NULL,
    position        bigint NOT NULL,
    -- That of the event at the position.
    leaf_hash       bytea NOT NULL,
    -- The position of the snapshot before it, and whether any allocation changed since then.
    previous        bigint NOT NULL,
    has_allocations boolean NOT NULL,
    -- The position of the next snapshot.
    next            bigint NOT NULL,
    records         text NOT NULL,
    PRIMARY KEY (log_id, release, position)
);

-- A role that was given the relay's tables needs the new names at once, while it is serving.
DO $$
DECLARE role text;
BEGIN
    FOR role IN SELECT DISTINCT grantee::regrole::text FROM pg_class, aclexplode(relacl)
                WHERE oid = 'follower_queue'::regclass AND privilege_type = 'INSERT' AND grantee NOT IN (0, relowner)
    LOOP
        EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON relay_lease, relay_queue, snapshots TO %s', role);
    END LOOP;
END $$;
