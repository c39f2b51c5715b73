-- For postgres-es, with the columns that it expects.
CREATE TABLE events (
    aggregate_type text, aggregate_id text, sequence bigint,
    event_type text NOT NULL, event_version text NOT NULL, payload json NOT NULL, metadata json NOT NULL,
    PRIMARY KEY (aggregate_type, aggregate_id, sequence)
);
CREATE TABLE snapshots (
    aggregate_type text, aggregate_id text, last_sequence bigint,
    current_snapshot bigint NOT NULL, payload json NOT NULL,
    PRIMARY KEY (aggregate_type, aggregate_id, last_sequence)
);
CREATE TABLE allocation_view (view_id text PRIMARY KEY, version bigint NOT NULL, payload json NOT NULL);

-- For a transaction per request, and the bare INSERT.
CREATE TABLE quotas (tenant integer PRIMARY KEY, quota bigint NOT NULL, used bigint NOT NULL) WITH (fillfactor = 50);
INSERT INTO quotas SELECT n, 1000000000, 0 FROM generate_series(0, 999) n;
CREATE TABLE allocations (
    id uuid PRIMARY KEY, tenant integer NOT NULL, sku text NOT NULL, gpus integer NOT NULL,
    status text NOT NULL, created_at timestamptz NOT NULL DEFAULT now()
);
CREATE TABLE audit_logs (
    id uuid PRIMARY KEY, tenant integer NOT NULL, action text NOT NULL, target_id uuid NOT NULL,
    result text NOT NULL, occurred_at timestamptz NOT NULL DEFAULT now()
);
CREATE TABLE outbox (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, subject text NOT NULL, payload jsonb NOT NULL);

-- For the access check that asks the database each time.
CREATE TABLE tenant_members (user_id integer PRIMARY KEY, tenant integer NOT NULL, role text NOT NULL);
CREATE TABLE project_members (user_id integer, project integer, role text NOT NULL, PRIMARY KEY (user_id, project));
CREATE TABLE policies (scope text, scope_id integer, key text, value bigint NOT NULL, PRIMARY KEY (scope, scope_id, key));
INSERT INTO tenant_members SELECT n, n, 'owner' FROM generate_series(0, 999) n;
INSERT INTO project_members SELECT n, n, 'owner' FROM generate_series(0, 999) n;
INSERT INTO policies SELECT 'tenant', n, 'rate_limit', 6000 FROM generate_series(0, 999) n;
ANALYZE;
