-- The event store: one log for each tenant, and one for the platform.
--
-- A tenant's log has the tenant's id; the platform's has the nil UUID. The log id comes first in
-- every key, so that the tables can be sharded by tenant.

-- What must never change once there are events. The region is part of every resource name.
CREATE TABLE deployment (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    region   text NOT NULL
);

-- Appending locks the log's head, so positions have no gaps and log order is commit order.
CREATE TABLE log_heads (
    log_id      uuid PRIMARY KEY,
    position    bigint NOT NULL,
    -- The last event's leaf hash. A restored database reuses positions, so caches compare this too.
    leaf_hash   bytea NOT NULL,
    -- The roots of the Merkle tree's complete subtrees, largest first: all that an append needs.
    frontier    bytea NOT NULL,
    -- Event time never goes backwards within a log, whatever a replica's clock says.
    occurred_at timestamptz NOT NULL,
    -- Raised when read models are rebuilt, which makes every replica drop its cached facts.
    generation  bigint NOT NULL DEFAULT 0
) WITH (fillfactor = 50);

INSERT INTO log_heads (log_id, position, leaf_hash, frontier, occurred_at)
VALUES ('00000000-0000-0000-0000-000000000000', 0, '', '', 'epoch');

-- These checks belong to types, whose checks PostgreSQL keeps ready. A table's own are parsed and
-- planned again for every statement.
CREATE DOMAIN event_position AS bigint CHECK (VALUE > 0);

-- It is text, never jsonb, which would reorder keys and rewrite numbers.
CREATE DOMAIN event_body AS text
    CONSTRAINT events_fit_in_a_message CHECK (octet_length(VALUE) <= 65536)
    -- Cutting the metadata out costs a tenth of parsing the body. No text can stand in its way: the
    -- fields before it are ids and strings, whose quotes are escaped, and the payload comes after it.
    CONSTRAINT events_metadata_is_allowlisted CHECK (
        split_part(split_part(VALUE COLLATE "C", '"metadata":', 2), '},"payload":', 1)::jsonb - ARRAY[
            'reason', 'policy_key', 'old_value', 'new_value', 'status_from', 'status_to',
            'error_code', 'request_scope', 'idempotency_key_hash', 'provider_ref',
            'allocation_id', 'node_id'
        ] = '{}'
    );

-- `body` is the event: the stored history, the audit record, the NATS message and the Merkle leaf.
-- The columns before it repeat the parts that queries filter on.
CREATE TABLE events (
    log_id         uuid NOT NULL,
    position       event_position NOT NULL,
    occurred_at    timestamptz NOT NULL,
    id             uuid NOT NULL,
    actor_id       uuid NOT NULL,
    -- The last segment of the subject's resource name.
    target_id      uuid NOT NULL,
    project_id     uuid,
    type           text COLLATE "C" NOT NULL,
    action         text COLLATE "C" NOT NULL,
    target_type    text COLLATE "C" NOT NULL,
    result         text COLLATE "C" NOT NULL,
    correlation_id text COLLATE "C" NOT NULL,
    -- The leaf's hash, then the root of each subtree that this event completes, 32 bytes each.
    hashes         bytea NOT NULL,
    body           event_body NOT NULL,
    PRIMARY KEY (log_id, position)
);

-- One resource's history: for the audit log, and for a rebuild, which folds resources one by one.
CREATE INDEX events_by_target ON events (log_id, target_id, position);

CREATE FUNCTION refuse_to_change_events() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'events are immutable: % is not allowed', TG_OP
        USING ERRCODE = 'insufficient_privilege';
END $$;

CREATE TRIGGER events_are_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON events
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_to_change_events();
-- Also for sessions that set session_replication_role.
ALTER TABLE events ENABLE ALWAYS TRIGGER events_are_immutable;

-- One row for each commit, naming the logs that grew and how far. Background work reads this
-- instead of every head, so its idle cost does not grow with the number of tenants. Ids commit out
-- of order: a reader deletes the rows that it has handled and never follows `id > cursor`.
CREATE TABLE relay_queue (
    id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    log_ids   uuid[] NOT NULL,
    positions bigint[] NOT NULL
);

-- The first answer to each command that carried an Idempotency-Key. It is written in the command's
-- own transaction, so a command and its answer exist together or not at all.
CREATE TABLE idempotency_keys (
    caller_id    uuid NOT NULL,
    key_hash     bytea NOT NULL,
    request_hash bytea NOT NULL,
    answer       text NOT NULL,
    expires_at   timestamptz NOT NULL DEFAULT now() + interval '24 hours',
    PRIMARY KEY (caller_id, key_hash)
);
CREATE INDEX idempotency_keys_by_expiry ON idempotency_keys (expires_at);
