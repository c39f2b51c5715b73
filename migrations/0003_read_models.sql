-- Read models: one table for each aggregate, one row for each resource.
--
-- They are disposable, since `tenure projections rebuild` makes them again from the events. So no
-- foreign key points at them. A table's own columns are the fields of its aggregate's state.

-- The columns that every read model has. This table stays empty.
CREATE TABLE read_model (
    log_id     uuid NOT NULL,
    id         uuid NOT NULL,
    org_id     uuid,
    project_id uuid,
    version    bigint NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    deleted_at timestamptz,
    -- Whether replicas keep it in memory. A cold tenant loads these rows and no others.
    resident   boolean NOT NULL,
    PRIMARY KEY (log_id, id)
);
CREATE INDEX ON read_model (log_id) WHERE resident;

-- The platform's log ---------------------------------------------------------------------------

CREATE TABLE users (
    LIKE read_model INCLUDING ALL,
    status      text NOT NULL,
    merged_into uuid
);

CREATE TABLE revocations (
    LIKE read_model INCLUDING ALL,
    revokes    text NOT NULL,
    value      text NOT NULL,
    reason     text,
    expires_at timestamptz
);

CREATE TABLE skus (
    LIKE read_model INCLUDING ALL,
    sku           text NOT NULL,
    gpu_model     text NOT NULL,
    gpus_per_node integer NOT NULL
);

CREATE TABLE nodes (
    LIKE read_model INCLUDING ALL,
    name       text NOT NULL,
    sku        text NOT NULL,
    gpus_total integer NOT NULL,
    cordoned   boolean NOT NULL
);

CREATE TABLE plans (
    LIKE read_model INCLUDING ALL,
    name text NOT NULL
);

-- Free-form values are json, not jsonb, which would reorder keys and rewrite numbers.
CREATE TABLE policy_overrides (
    LIKE read_model INCLUDING ALL,
    level    text NOT NULL,
    policies json NOT NULL
);

-- Tenants' logs --------------------------------------------------------------------------------
--
-- Rules within a tenant are decided under its log's lock. The two that span tenants are unique
-- indexes. An index on `id` alone is for the platform's staff, who name a resource without its tenant.

CREATE TABLE organizations (
    LIKE read_model INCLUDING ALL,
    name   text NOT NULL,
    slug   text NOT NULL,
    status text NOT NULL,
    plan   text
);
CREATE INDEX ON organizations (id);
CREATE UNIQUE INDEX uq_organizations_live_slug ON organizations (slug) WHERE deleted_at IS NULL;

CREATE TABLE tenant_memberships (
    LIKE read_model INCLUDING ALL,
    user_id    uuid NOT NULL,
    role       text NOT NULL,
    removed_by uuid
);
CREATE UNIQUE INDEX uq_tenant_memberships_active_user ON tenant_memberships (user_id) WHERE deleted_at IS NULL;

CREATE TABLE invitations (
    LIKE read_model INCLUDING ALL,
    role       text NOT NULL,
    invited_by uuid NOT NULL,
    expires_at timestamptz NOT NULL
);

CREATE TABLE projects (
    LIKE read_model INCLUDING ALL,
    name       text NOT NULL,
    is_default boolean NOT NULL
);
CREATE INDEX ON projects (id);

CREATE TABLE project_memberships (
    LIKE read_model INCLUDING ALL,
    user_id uuid NOT NULL,
    role    text NOT NULL
);

CREATE TABLE ssh_keys (
    LIKE read_model INCLUDING ALL,
    name        text NOT NULL,
    fingerprint text NOT NULL,
    user_id     uuid NOT NULL,
    status      text NOT NULL
);

CREATE TABLE grants (
    LIKE read_model INCLUDING ALL,
    grantee_project_id uuid NOT NULL,
    actions            text[] NOT NULL,
    resource           text NOT NULL,
    expires_at         timestamptz
);

CREATE TABLE service_accounts (
    LIKE read_model INCLUDING ALL,
    name   text NOT NULL,
    scopes text[] NOT NULL,
    status text NOT NULL
);
CREATE INDEX ON service_accounts (id);

CREATE TABLE service_account_credentials (
    LIKE read_model INCLUDING ALL,
    machine_id  uuid NOT NULL,
    kind        text NOT NULL,
    fingerprint text NOT NULL,
    expires_at  timestamptz
);

CREATE TABLE operator_identities (
    LIKE read_model INCLUDING ALL,
    name              text NOT NULL,
    shared_runtime_id uuid
);
CREATE INDEX ON operator_identities (id);

CREATE TABLE operator_credentials (LIKE service_account_credentials INCLUDING ALL);

CREATE TABLE allocations (
    LIKE read_model INCLUDING ALL,
    sku             text NOT NULL,
    gpus            integer NOT NULL,
    status          text NOT NULL,
    requested_by    uuid NOT NULL,
    ssh_key_ids     uuid[] NOT NULL,
    isolation_model text NOT NULL,
    node_id         uuid,
    provider_ref    text,
    reason          text,
    deadline        timestamptz,
    active_at       timestamptz,
    stopped_at      timestamptz
);
CREATE INDEX ON allocations (id);

-- Running totals of unfinished allocations, so that no decision adds them up.
CREATE TABLE quota_holdings (
    log_id      uuid NOT NULL,
    project_id  uuid NOT NULL,
    holder_id   uuid NOT NULL,
    gpus        bigint NOT NULL,
    allocations bigint NOT NULL,
    -- The log's position when the row was written, so that a replica can fetch only what changed.
    position    bigint NOT NULL,
    PRIMARY KEY (log_id, project_id, holder_id)
) WITH (fillfactor = 50);

-- Side tables ----------------------------------------------------------------------------------
--
-- Events are permanent and broadcast, so what must stay private or erasable is kept here instead.
-- Side tables are not disposable: no rebuild brings them back.

-- The ways in which a user signs in. The platform's own provider has the nil UUID.
CREATE TABLE user_identities (
    id             uuid PRIMARY KEY,
    user_id        uuid NOT NULL,
    provider_id    uuid NOT NULL,
    subject        text NOT NULL,
    email          text,
    email_verified boolean NOT NULL,
    name           text,
    created_at     timestamptz NOT NULL DEFAULT now(),
    CONSTRAINT uq_user_identities_subject UNIQUE (provider_id, subject)
);
CREATE INDEX ON user_identities (user_id);

-- Only a tenant's owners may see this, and its viewers can read its events.
CREATE TABLE billing_anchors (
    org_id             uuid PRIMARY KEY,
    stripe_customer_id text
);
