-- What the relay knows about the NATS stream. None of it is history: emptying the stream only
-- makes the relay send every event again.

-- Who relays now. A lease and not a lock, because a frozen holder keeps its connection and so
-- its locks, and because connection poolers break session locks.
CREATE TABLE relay_lease (
    only_row   boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    holder     uuid,
    expires_at timestamptz NOT NULL
);

INSERT INTO relay_lease (expires_at) VALUES ('epoch');

-- How far the stream has acknowledged each log. No index covers the position, and pages have room
-- to spare, so that moving a cursor touches one page.
CREATE TABLE relay_cursors (
    log_id   uuid PRIMARY KEY,
    position bigint NOT NULL
) WITH (fillfactor = 50);

-- The last day's cursor moves. NATS acknowledges before it syncs, so a crash can cut the stream
-- short; undoing the batches that it lost sends those again, and not the whole history.
CREATE TABLE relay_batches (
    id               bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    recorded_at      timestamptz NOT NULL DEFAULT now(),
    -- The furthest message acknowledged so far. A stream that has it has all before it.
    stream_sequence  bigint NOT NULL,
    message_id       text NOT NULL,
    log_ids          uuid[] NOT NULL,
    positions_before bigint[] NOT NULL
);

-- Ranges that an operator wants sent again. The relay sends them, so the stream has one writer.
CREATE TABLE relay_replays (
    id            uuid PRIMARY KEY,
    log_id        uuid NOT NULL,
    next_position bigint NOT NULL,
    last_position bigint NOT NULL
);

-- Every row of the queue soon dies, and the relay's poll steps over the dead ones.
ALTER TABLE relay_queue SET (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);
