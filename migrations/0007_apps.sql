-- Read models of shared runtimes and all under them, app instances and storage namespaces.
--
-- What has ended keeps its row, with its last status, because usage is added up from workers and
-- submissions long after their runtime or project is gone. Operations and submissions grow without
-- bound and an operator polls them by status, so they have an index for that.

CREATE TABLE shared_runtimes (
    LIKE read_model INCLUDING ALL,
    app_slug              text NOT NULL,
    app_version           text NOT NULL,
    display_name          text NOT NULL,
    environment           text NOT NULL,
    operating_mode        text NOT NULL,
    control_plane_scope   text NOT NULL,
    runtime_backend       text,
    status                text NOT NULL,
    reason                text,
    operator_identity_ref uuid NOT NULL,
    placement_intent      json NOT NULL,
    config                json NOT NULL
);

CREATE TABLE shared_runtime_attachments (
    LIKE read_model INCLUDING ALL,
    shared_runtime_id   uuid NOT NULL,
    status              text NOT NULL,
    reason              text,
    contribution_policy json NOT NULL,
    submission_policy   json NOT NULL,
    billing_policy_ref  text,
    metadata            json NOT NULL
);
CREATE INDEX ON shared_runtime_attachments (log_id, shared_runtime_id, id);

CREATE TABLE shared_runtime_workers (
    LIKE read_model INCLUDING ALL,
    shared_runtime_id  uuid NOT NULL,
    attachment_id      uuid NOT NULL,
    source_project_id  uuid NOT NULL,
    allocation_id      uuid NOT NULL,
    owner_id           uuid NOT NULL,
    sku                text NOT NULL,
    gpus               integer NOT NULL,
    node_id            uuid,
    billing_policy_ref text,
    status             text NOT NULL,
    reason             text,
    active_at          timestamptz,
    stopped_at         timestamptz
);
CREATE INDEX ON shared_runtime_workers (log_id, shared_runtime_id, id);
-- A usage report skips all that ended before its window.
CREATE INDEX ON shared_runtime_workers (log_id, coalesce(stopped_at, 'infinity')) WHERE active_at IS NOT NULL;

CREATE TABLE shared_runtime_worker_operations (
    LIKE read_model INCLUDING ALL,
    shared_runtime_id uuid NOT NULL,
    worker_id         uuid NOT NULL,
    allocation_id     uuid NOT NULL,
    kind              text NOT NULL,
    status            text NOT NULL,
    reason            text
);
CREATE INDEX ON shared_runtime_worker_operations (log_id, shared_runtime_id, status, id);

CREATE TABLE submissions (
    LIKE read_model INCLUDING ALL,
    shared_runtime_id  uuid NOT NULL,
    attachment_id      uuid NOT NULL,
    name               text NOT NULL,
    spec               json NOT NULL,
    submitted_by       uuid NOT NULL,
    billing_policy_ref text,
    status             text NOT NULL,
    reason             text,
    gpu_seconds        bigint NOT NULL,
    charges            json NOT NULL
);
CREATE INDEX ON submissions (log_id, shared_runtime_id, status, id);
CREATE INDEX ON submissions (log_id, project_id, shared_runtime_id, id);
CREATE INDEX ON submissions (log_id, updated_at);

CREATE TABLE app_instances (
    LIKE read_model INCLUDING ALL,
    app_slug     text NOT NULL,
    app_version  text NOT NULL,
    display_name text NOT NULL,
    config       json NOT NULL,
    requested_by uuid NOT NULL,
    status       text NOT NULL,
    reason       text
);
CREATE INDEX ON app_instances (log_id, project_id, id);

CREATE TABLE storage_namespaces (
    LIKE read_model INCLUDING ALL,
    name       text NOT NULL,
    created_by uuid NOT NULL
);
CREATE INDEX ON storage_namespaces (log_id, project_id, id);
