--
-- PostgreSQL database dump
--



SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: audit_terms(uuid, uuid, text, text, text, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.audit_terms(actor_id uuid, project_id uuid, action text, target_type text, result text, correlation_id text) RETURNS bigint[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN array_remove(ARRAY[uuid_hash_extended(actor_id, (1)::bigint), uuid_hash_extended(project_id, (2)::bigint), hashtextextended((action COLLATE "C"), (3)::bigint), hashtextextended((target_type COLLATE "C"), (4)::bigint), hashtextextended((NULLIF(result, 'success'::text) COLLATE "C"), (5)::bigint), hashtextextended((correlation_id COLLATE "C"), (6)::bigint)], NULL::bigint);


--
-- Name: ids_of_user(uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.ids_of_user(uuid) RETURNS uuid[]
    LANGUAGE sql STABLE STRICT
    AS $_$
    WITH RECURSIVE ids (id) AS (SELECT $1 UNION SELECT users.id FROM users JOIN ids ON users.merged_into = ids.id)
    SELECT array_agg(id) FROM ids
$_$;


--
-- Name: log_position_at(uuid, timestamp with time zone); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.log_position_at(log uuid, moment timestamp with time zone) RETURNS bigint
    LANGUAGE plpgsql STABLE STRICT
    AS $$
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


--
-- Name: refuse_to_change_events(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_to_change_events() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'events are immutable: % is not allowed', TG_OP
        USING ERRCODE = 'insufficient_privilege';
END $$;


--
-- Name: subject_digest(uuid, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.subject_digest(provider uuid, subject text) RETURNS bytea
    LANGUAGE sql STABLE
    AS $$
    SELECT sha256(uuid_send(provider) || convert_to(subject, 'UTF8'))
$$;


--
-- Name: was_removed(uuid, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.was_removed(org uuid, person uuid) RETURNS boolean
    LANGUAGE sql STABLE
    AS $$
    SELECT coalesce((
        SELECT removed_by <> user_id FROM tenant_memberships
        WHERE log_id = org AND user_id = ANY(ids_of_user(person))
        ORDER BY deleted_at DESC NULLS FIRST LIMIT 1
    ), false)
$$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: _sqlx_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);


--
-- Name: allocations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.allocations (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    sku text NOT NULL,
    gpus integer NOT NULL,
    status text NOT NULL,
    requested_by uuid NOT NULL,
    ssh_key_ids uuid[] NOT NULL,
    isolation_model text NOT NULL,
    node_id uuid,
    provider_ref text,
    reason text,
    deadline timestamp with time zone,
    active_at timestamp with time zone,
    stopped_at timestamp with time zone
);


--
-- Name: app_instances; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.app_instances (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    app_slug text NOT NULL,
    app_version text NOT NULL,
    display_name text NOT NULL,
    config json NOT NULL,
    requested_by uuid NOT NULL,
    status text NOT NULL,
    reason text
);


--
-- Name: billing_anchors; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.billing_anchors (
    org_id uuid NOT NULL,
    stripe_customer_id text
);


--
-- Name: deployment; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.deployment (
    only_row boolean DEFAULT true NOT NULL,
    region text NOT NULL,
    CONSTRAINT deployment_only_row_check CHECK (only_row)
);


--
-- Name: domains; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.domains (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    domain text NOT NULL
);


--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
    log_id uuid NOT NULL,
    "position" bigint NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    id uuid NOT NULL,
    actor_id uuid NOT NULL,
    target_id uuid NOT NULL,
    project_id uuid,
    type text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL COLLATE pg_catalog."C",
    target_type text NOT NULL COLLATE pg_catalog."C",
    result text NOT NULL COLLATE pg_catalog."C",
    correlation_id text NOT NULL COLLATE pg_catalog."C",
    hashes bytea NOT NULL,
    body text NOT NULL,
    CONSTRAINT events_fit_in_a_message CHECK ((octet_length(body) <= 65536)),
    CONSTRAINT events_metadata_is_allowlisted CHECK ((((split_part(split_part((body COLLATE "C"), '"metadata":'::text, 2), '},"payload":'::text, 1))::jsonb - ARRAY['reason'::text, 'policy_key'::text, 'old_value'::text, 'new_value'::text, 'status_from'::text, 'status_to'::text, 'error_code'::text, 'request_scope'::text, 'idempotency_key_hash'::text, 'provider_ref'::text, 'allocation_id'::text, 'node_id'::text]) = '{}'::jsonb)),
    CONSTRAINT events_position_check CHECK (("position" > 0))
);


--
-- Name: grants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.grants (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    grantee_project_id uuid NOT NULL,
    actions text[] NOT NULL,
    resource text NOT NULL,
    expires_at timestamp with time zone
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    caller_id uuid NOT NULL,
    key_hash bytea NOT NULL,
    request_hash bytea NOT NULL,
    answer text NOT NULL,
    expires_at timestamp with time zone DEFAULT (now() + '24:00:00'::interval) NOT NULL
);


--
-- Name: identity_providers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.identity_providers (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    kind text NOT NULL,
    issuer text NOT NULL,
    client_id text NOT NULL,
    domains text[] NOT NULL,
    default_role text NOT NULL,
    enforce_sso boolean NOT NULL
);


--
-- Name: invitation_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitation_tokens (
    token_hash bytea NOT NULL,
    org_id uuid NOT NULL,
    invitation_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: invitations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitations (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    role text NOT NULL,
    invited_by uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: link_offers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.link_offers (
    token_hash bytea NOT NULL,
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    org_id uuid NOT NULL,
    provider_id uuid NOT NULL,
    subject text NOT NULL,
    email text,
    name text,
    expires_at timestamp with time zone DEFAULT (now() + '00:10:00'::interval) NOT NULL
);


--
-- Name: log_heads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.log_heads (
    log_id uuid NOT NULL,
    "position" bigint NOT NULL,
    leaf_hash bytea NOT NULL,
    frontier bytea NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    generation bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='50');


--
-- Name: nodes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.nodes (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL,
    sku text NOT NULL,
    gpus_total integer NOT NULL,
    cordoned boolean NOT NULL
);


--
-- Name: operator_credentials; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.operator_credentials (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    machine_id uuid NOT NULL,
    kind text NOT NULL,
    fingerprint text NOT NULL,
    expires_at timestamp with time zone
);


--
-- Name: operator_identities; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.operator_identities (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL,
    shared_runtime_id uuid
);


--
-- Name: organizations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organizations (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL,
    slug text NOT NULL,
    status text NOT NULL,
    plan text
);


--
-- Name: plans; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.plans (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL
);


--
-- Name: policy_overrides; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.policy_overrides (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    level text NOT NULL,
    policies json NOT NULL
);


--
-- Name: project_memberships; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.project_memberships (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    user_id uuid NOT NULL,
    role text NOT NULL
);


--
-- Name: projects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.projects (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL,
    is_default boolean NOT NULL
);


--
-- Name: provider_secrets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.provider_secrets (
    provider_id uuid NOT NULL,
    sealed bytea NOT NULL
);


--
-- Name: public_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.public_keys (
    org_id uuid NOT NULL,
    id uuid NOT NULL,
    public_key text NOT NULL
);


--
-- Name: quota_holdings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.quota_holdings (
    log_id uuid NOT NULL,
    project_id uuid NOT NULL,
    holder_id uuid NOT NULL,
    gpus bigint NOT NULL,
    allocations bigint NOT NULL,
    "position" bigint NOT NULL
)
WITH (fillfactor='50');


--
-- Name: read_model; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.read_model (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL
);


--
-- Name: relay_batches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.relay_batches (
    id bigint NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL,
    stream_sequence bigint NOT NULL,
    message_id text NOT NULL,
    log_ids uuid[] NOT NULL,
    positions_before bigint[] NOT NULL
);


--
-- Name: relay_batches_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.relay_batches ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.relay_batches_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: relay_cursors; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.relay_cursors (
    log_id uuid NOT NULL,
    "position" bigint NOT NULL
)
WITH (fillfactor='50');


--
-- Name: relay_lease; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.relay_lease (
    only_row boolean DEFAULT true NOT NULL,
    holder uuid,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT relay_lease_only_row_check CHECK (only_row)
);


--
-- Name: relay_queue; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.relay_queue (
    id bigint NOT NULL,
    log_ids uuid[] NOT NULL,
    positions bigint[] NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='1000');


--
-- Name: relay_queue_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.relay_queue ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.relay_queue_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: relay_replays; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.relay_replays (
    id uuid NOT NULL,
    log_id uuid NOT NULL,
    next_position bigint NOT NULL,
    last_position bigint NOT NULL
);


--
-- Name: retired_subjects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.retired_subjects (
    digest bytea NOT NULL,
    user_id uuid,
    retired_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);


--
-- Name: revocations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.revocations (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    revokes text NOT NULL,
    value text NOT NULL,
    reason text,
    expires_at timestamp with time zone
);


--
-- Name: service_account_credentials; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.service_account_credentials (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    machine_id uuid NOT NULL,
    kind text NOT NULL,
    fingerprint text NOT NULL,
    expires_at timestamp with time zone
);


--
-- Name: service_accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.service_accounts (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL,
    scopes text[] NOT NULL,
    status text NOT NULL
);


--
-- Name: shared_runtime_attachments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.shared_runtime_attachments (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    shared_runtime_id uuid NOT NULL,
    status text NOT NULL,
    reason text,
    contribution_policy json NOT NULL,
    submission_policy json NOT NULL,
    billing_policy_ref text,
    metadata json NOT NULL
);


--
-- Name: shared_runtime_worker_operations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.shared_runtime_worker_operations (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    shared_runtime_id uuid NOT NULL,
    worker_id uuid NOT NULL,
    allocation_id uuid NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    reason text
);


--
-- Name: shared_runtime_workers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.shared_runtime_workers (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    shared_runtime_id uuid NOT NULL,
    attachment_id uuid NOT NULL,
    source_project_id uuid NOT NULL,
    allocation_id uuid NOT NULL,
    owner_id uuid NOT NULL,
    sku text NOT NULL,
    gpus integer NOT NULL,
    node_id uuid,
    billing_policy_ref text,
    status text NOT NULL,
    reason text,
    active_at timestamp with time zone,
    stopped_at timestamp with time zone
);


--
-- Name: shared_runtimes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.shared_runtimes (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    app_slug text NOT NULL,
    app_version text NOT NULL,
    display_name text NOT NULL,
    environment text NOT NULL,
    operating_mode text NOT NULL,
    control_plane_scope text NOT NULL,
    runtime_backend text,
    status text NOT NULL,
    reason text,
    operator_identity_ref uuid NOT NULL,
    placement_intent json NOT NULL,
    config json NOT NULL
);


--
-- Name: shown_codes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.shown_codes (
    code_hash bytea NOT NULL,
    provider_id uuid,
    expires_at timestamp with time zone DEFAULT (now() + '01:00:00'::interval) NOT NULL
);


--
-- Name: sign_in_attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_in_attempts (
    key bytea NOT NULL,
    nonce text NOT NULL,
    org_id uuid,
    provider_id uuid,
    expires_at timestamp with time zone DEFAULT (now() + '00:10:00'::interval) NOT NULL
);


--
-- Name: skus; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.skus (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    sku text NOT NULL,
    gpu_model text NOT NULL,
    gpus_per_node integer NOT NULL
);


--
-- Name: ssh_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.ssh_keys (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL,
    fingerprint text NOT NULL,
    user_id uuid NOT NULL,
    status text NOT NULL
);


--
-- Name: sso_refresh_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sso_refresh_tokens (
    token_hash bytea NOT NULL,
    session_id uuid NOT NULL,
    used boolean DEFAULT false NOT NULL
);


--
-- Name: sso_sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sso_sessions (
    id uuid NOT NULL,
    identity_id uuid NOT NULL,
    org_id uuid NOT NULL,
    provider_id uuid NOT NULL,
    expires_at timestamp with time zone DEFAULT (now() + '12:00:00'::interval) NOT NULL
);


--
-- Name: storage_namespaces; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.storage_namespaces (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    name text NOT NULL,
    created_by uuid NOT NULL
);


--
-- Name: submissions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.submissions (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    shared_runtime_id uuid NOT NULL,
    attachment_id uuid NOT NULL,
    name text NOT NULL,
    spec json NOT NULL,
    submitted_by uuid NOT NULL,
    billing_policy_ref text,
    status text NOT NULL,
    reason text,
    gpu_seconds bigint NOT NULL,
    charges json NOT NULL
);


--
-- Name: tenant_memberships; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tenant_memberships (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    user_id uuid NOT NULL,
    role text NOT NULL,
    removed_by uuid
);


--
-- Name: used_assertions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_assertions (
    machine_id uuid NOT NULL,
    jti_hash bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: user_identities; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.user_identities (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    provider_id uuid NOT NULL,
    subject text NOT NULL,
    email text,
    email_verified boolean NOT NULL,
    name text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    log_id uuid NOT NULL,
    id uuid NOT NULL,
    org_id uuid,
    project_id uuid,
    version bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    resident boolean NOT NULL,
    status text NOT NULL,
    merged_into uuid
);


--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES
	(1, 'event store', '2026-12-21 16:51:48.860018+00', true, '\x553827f0c7d89f6eb28ce27e121ba1c15a7f0570b4e5b6e2a3e9ab92193707ffee626745af82eab82dd93170358dafcc', 10932498),
	(2, 'relay', '2026-12-21 16:51:48.871663+00', true, '\xd1503f2bb634a61bfc1c7b414fde17624f98be3bb83d5834a41f0ff5ab9518460f61a895f833c1e64fdade2808faa2e1', 4418372),
	(3, 'read models', '2026-12-21 16:51:48.876319+00', true, '\xe9e00fc1efbb395b20d1f02406080bd509161721d2197633f8d445035c4b709d0c4253f63122f91cd79c66bee36c50c4', 31402382),
	(4, 'audit', '2026-12-21 16:51:48.908219+00', true, '\x727a0076ae9fda7fd55fe71dde644b0437bc27abfcc3016def752de7d86c42592446d30340f0d12b96e23909e419d07a', 2902891),
	(5, 'access', '2026-12-21 16:51:48.911438+00', true, '\x3f8184e47fb2543aa4fb51636f00247efcbf45909396c60ed7f988735a47b5d734c19e2bb8ffa32697e259bb64cb8c41', 6058950),
	(6, 'placement', '2026-12-21 16:51:48.91788+00', true, '\xcf3ddfd6d12b8452b74fd436704eb8cca58319a85d86f06e13e3197fd55178ba13bb1a0ad6407f0692c1f31a5354b05d', 2740701),
	(7, 'apps', '2026-12-21 16:51:48.92094+00', true, '\x3a301b68f69ed58ad22a1bd2b0fda9553bd91e26b880a3083f9bb9f18cf8515a3257d90b73af5012b28b533604113d44', 13453813),
	(8, 'federation', '2026-12-21 16:51:48.934739+00', true, '\x5cfef1b769a93ff283c6953edc29f45599e17058be5d443ee48664ea7cb032677e7299deaf8752b50087d4f78dc912f6', 17019925);


--
-- Data for Name: allocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.allocations VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 8, '2026-12-21 16:51:50.140764+00', '2026-12-21 16:51:50.834913+00', NULL, false, 'h100', 1, 'released', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '{01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63}', 'user-revoke', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, NULL, NULL, '2026-12-21 16:51:50.411966+00', '2026-12-21 16:51:50.63202+00'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ff7-7083-898c-1ad25cd2dfec', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 3, '2026-12-21 16:51:50.903592+00', '2026-12-21 16:51:51.10055+00', NULL, false, 'h100', 1, 'failed', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '{}', 'user-revoke', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, NULL, NULL, NULL, NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4c53-71fd-a437-9ee286118dc8', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 3, '2026-12-21 16:51:54.067165+00', '2026-12-21 16:51:54.346911+00', NULL, true, 'h100', 1, 'active', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '{}', 'user-revoke', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, NULL, NULL, '2026-12-21 16:51:54.346911+00', NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-6275-72bd-813b-2c40706f4bfa', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:59.733449+00', '2026-12-21 16:51:59.92016+00', NULL, false, 'h100', 1, 'requested', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '{}', 'user-revoke', NULL, NULL, NULL, '2026-12-21 18:15:20.733449+00', NULL, NULL);


--
-- Data for Name: app_instances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.app_instances VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-535a-72f6-87cf-f74c49c2603a', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 6, '2026-12-21 16:51:55.86661+00', '2026-12-21 16:51:56.289498+00', NULL, false, 'jupyter', '5', 'Notebook', '{}', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', 'deleted', NULL);


--
-- Data for Name: billing_anchors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.billing_anchors VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 'cus_acme');


--
-- Data for Name: deployment; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deployment VALUES
	(true, 'region-1');


--
-- Data for Name: domains; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.domains VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-59ad-736c-b70d-75692659632a', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 2, '2026-12-21 16:51:57.485818+00', '2026-12-21 16:51:59.191988+00', '2026-12-21 16:51:59.191988+00', false, 'acme.example');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES
	('00000000-0000-0000-0000-000000000000', 1, '2026-12-21 16:51:49.246262+00', '01a29984-397e-7472-a4f1-fd6bbcdde0e0', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3970-74c5-a529-4553a28d7762', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-3954-7662-893d-c1bf8d302bd9', '\x55a1f39dad8c370e9c80953069f74477a6b835dc991f4f20643d3092f2b7fa0b', '{"specversion":"1.0","id":"01a29984-397e-7472-a4f1-fd6bbcdde0e0","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3970-74c5-a529-4553a28d7762","time":"2026-12-21T16:51:49.246262Z","sequence":"00000000000000000001","correlationid":"01a29984-3954-7662-893d-c1bf8d302bd9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3970-74c5-a529-4553a28d7762","org_id":null,"project_id":null,"platform_position":0,"aggregate":{"type":"user","id":"01a29984-3970-74c5-a529-4553a28d7762","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 2, '2026-12-21 16:51:49.271286+00', '01a29984-3997-71b6-96c4-8aa37f34fd30', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3997-71b6-96c4-8aa20c0290bc', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a29984-3954-7662-893d-c1bf8d302bd9', '\x02f0d7e35d709a4a959e20e317a482a4670ced2fa41131ea155c0da11075a98ae95aec23e938080428330357cdf93430487498d49af41f91628d40012ec96d2a', '{"specversion":"1.0","id":"01a29984-3997-71b6-96c4-8aa37f34fd30","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a29984-3997-71b6-96c4-8aa20c0290bc","time":"2026-12-21T16:51:49.271286Z","sequence":"00000000000000000002","correlationid":"01a29984-3954-7662-893d-c1bf8d302bd9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a29984-3997-71b6-96c4-8aa20c0290bc","org_id":null,"project_id":null,"platform_position":1,"aggregate":{"type":"sku","id":"01a29984-3997-71b6-96c4-8aa20c0290bc","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"h100","gpu_model":"H100","gpus_per_node":8}}}'),
	('00000000-0000-0000-0000-000000000000', 3, '2026-12-21 16:51:49.543007+00', '01a29984-3aa7-771d-8f0a-fd5a2fa8a6ca', '01a29984-3970-74c5-a529-4553a28d7762', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a29984-3a73-765b-a3a0-c4f3f0bb06bf', '\xab10d6b9890a1514e46c942a382ce5ba9be47cff21cb277fc1cef721394c5931', '{"specversion":"1.0","id":"01a29984-3aa7-771d-8f0a-fd5a2fa8a6ca","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-21T16:51:49.543007Z","sequence":"00000000000000000003","correlationid":"01a29984-3a73-765b-a3a0-c4f3f0bb06bf","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":2,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000}},"payload":{"scope":"global","policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 4, '2026-12-21 16:51:49.564214+00', '01a29984-3abc-7381-9ec9-67a0920b612f', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-3aaf-740f-8b12-1f73e2f58d27', '\xbb49aa73679a5a3fb314d92fee665fad32e725bb8e44f08e06e79bbf4384e042a41e0c645694af211449971e626d2fccc0964fc28cba1105ca7752d253e84ede328cef94c1d9f010512bd73b0b1fd1999b89bf279333e567dee81ee05ab5de59', '{"specversion":"1.0","id":"01a29984-3abc-7381-9ec9-67a0920b612f","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3abb-72d0-ba54-8db93ea7c4b2","time":"2026-12-21T16:51:49.564214Z","sequence":"00000000000000000004","correlationid":"01a29984-3aaf-740f-8b12-1f73e2f58d27","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3abb-72d0-ba54-8db93ea7c4b2","org_id":null,"project_id":null,"platform_position":3,"aggregate":{"type":"user","id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 1, '2026-12-21 16:51:49.56858+00', '01a29984-3ac0-77db-82b3-58f1f7b1526a', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a29984-3aaf-740f-8b12-1f73e2f58d27', '\x19bd63f0b1d09706001c0bb60e97ded884af3dc4923e5027e8b4b71b0ea4dbe2', '{"specversion":"1.0","id":"01a29984-3ac0-77db-82b3-58f1f7b1526a","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:51:49.568580Z","sequence":"00000000000000000001","correlationid":"01a29984-3aaf-740f-8b12-1f73e2f58d27","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":4,"aggregate":{"type":"tenant","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"acme","slug":"acme"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 2, '2026-12-21 16:51:49.56858+00', '01a29984-3ac0-77db-82b3-58f3a7a30409', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3ac0-77db-82b3-58f2f4fa4495', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a29984-3aaf-740f-8b12-1f73e2f58d27', '\xf055384c7709b9056fc391a7cc1daba832eace6b8cdf6c6ba8ce050c2c53232af383ba3a864c8eac1c2e058f483294ff91c697fb95613c6a4b561f57a0f06543', '{"specversion":"1.0","id":"01a29984-3ac0-77db-82b3-58f3a7a30409","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3ac0-77db-82b3-58f2f4fa4495","time":"2026-12-21T16:51:49.568580Z","sequence":"00000000000000000002","correlationid":"01a29984-3aaf-740f-8b12-1f73e2f58d27","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3ac0-77db-82b3-58f2f4fa4495","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":4,"aggregate":{"type":"membership","id":"01a29984-3ac0-77db-82b3-58f2f4fa4495","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","role":"owner"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 3, '2026-12-21 16:51:49.56858+00', '01a29984-3ac0-77db-82b3-58f51cc270fe', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a29984-3aaf-740f-8b12-1f73e2f58d27', '\x7d9c02eabac8978fded41a30d45759cb85bc595e86d1cb19daa8d451f8db2526', '{"specversion":"1.0","id":"01a29984-3ac0-77db-82b3-58f51cc270fe","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project:01a29984-3ac0-77db-82b3-58f4105c6af9","time":"2026-12-21T16:51:49.568580Z","sequence":"00000000000000000003","correlationid":"01a29984-3aaf-740f-8b12-1f73e2f58d27","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project:01a29984-3ac0-77db-82b3-58f4105c6af9","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":4,"aggregate":{"type":"project","id":"01a29984-3ac0-77db-82b3-58f4105c6af9","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 4, '2026-12-21 16:51:49.56858+00', '01a29984-3ac0-77db-82b3-58f7514f818e', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3ac0-77db-82b3-58f62e666806', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a29984-3aaf-740f-8b12-1f73e2f58d27', '\x953cbaa14109d716a0887bfe7ed815ccc8da0a4919aead69c6d1674e77ccc3a941369fee73fe7f60ca2d5baea259029962a8ceaf8c04d81e6831f43b952d151ba1825802322c5384da204d4757a5460bb2a3ca7a774f150b9ab02640fb836e76', '{"specversion":"1.0","id":"01a29984-3ac0-77db-82b3-58f7514f818e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-3ac0-77db-82b3-58f62e666806","time":"2026-12-21T16:51:49.568580Z","sequence":"00000000000000000004","correlationid":"01a29984-3aaf-740f-8b12-1f73e2f58d27","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-3ac0-77db-82b3-58f62e666806","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":4,"aggregate":{"type":"project_membership","id":"01a29984-3ac0-77db-82b3-58f62e666806","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","role":"owner"}}}'),
	('00000000-0000-0000-0000-000000000000', 5, '2026-12-21 16:51:49.590775+00', '01a29984-3ad6-702f-b279-55f64afc034c', '01a29984-3ad6-702f-b279-55f586240876', '01a29984-3ad6-702f-b279-55f586240876', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-3ad4-7457-833f-e2f101e07eb4', '\xa084517ddad9021c1a2fdb6d97c588be200d4644c17f0e66c69051827e321e1b', '{"specversion":"1.0","id":"01a29984-3ad6-702f-b279-55f64afc034c","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3ad6-702f-b279-55f586240876","time":"2026-12-21T16:51:49.590775Z","sequence":"00000000000000000005","correlationid":"01a29984-3ad4-7457-833f-e2f101e07eb4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3ad6-702f-b279-55f586240876","org_id":null,"project_id":null,"platform_position":4,"aggregate":{"type":"user","id":"01a29984-3ad6-702f-b279-55f586240876","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3ad6-702f-b279-55f586240876","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 6, '2026-12-21 16:51:49.655461+00', '01a29984-3b17-777e-9417-3573383d50de', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a29984-3b15-738e-aeab-b50c3b6005f2', '\xcd5a8e0aba1344bac2609d9ca311c46f382085807c1dd277c9df2db05edc331699584bdd30f3d135a1f0ed5e4b4c2f596969b9ad287959a6d6ea73199b03e925', '{"specversion":"1.0","id":"01a29984-3b17-777e-9417-3573383d50de","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:49.655461Z","sequence":"00000000000000000006","correlationid":"01a29984-3b15-738e-aeab-b50c3b6005f2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":5,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n1","sku":"h100","gpus_total":8}}}'),
	('00000000-0000-0000-0000-000000000000', 7, '2026-12-21 16:51:49.731666+00', '01a29984-3b63-747a-a4ae-a420f1a0a161', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a29984-3b60-75bf-9b6d-61cc8f0c6693', '\x89746a526d8d0ff7295b7cac0e77895f4c0d4a33b4246df0dd8cc666ab65342e', '{"specversion":"1.0","id":"01a29984-3b63-747a-a4ae-a420f1a0a161","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:49.731666Z","sequence":"00000000000000000007","correlationid":"01a29984-3b60-75bf-9b6d-61cc8f0c6693","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":6,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 5, '2026-12-21 16:51:49.836747+00', '01a29984-3bcc-779c-bddc-62aec6858f34', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3bcc-779c-bddc-62ad32219bf4', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a29984-3ba1-7069-84b7-caff7e43c59e', '\x230f9d74271468aff76cd907a91bb19e73a399629bda130edc66eaf3f9221262', '{"specversion":"1.0","id":"01a29984-3bcc-779c-bddc-62aec6858f34","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-3bcc-779c-bddc-62ad32219bf4","time":"2026-12-21T16:51:49.836747Z","sequence":"00000000000000000005","correlationid":"01a29984-3ba1-7069-84b7-caff7e43c59e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-3bcc-779c-bddc-62ad32219bf4","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":7,"aggregate":{"type":"invitation","id":"01a29984-3bcc-779c-bddc-62ad32219bf4","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","expires_at":"2026-12-28T16:51:49.836747Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 8, '2026-12-21 16:51:49.91175+00', '01a29984-3c17-75f2-b11e-1bc16e8eddc2', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-3c15-7749-841b-bd42eaa0eaef', '\x50fed5d6aff75f20bede1212d3b01ccf313de2dffa3a54da85e39acf982d26b66a31e7384bc73938f9ed0b560ddce0a2ca70f9b7f97db155210f61864398253f929675c17bfdf90db213cc5ec3d85a123b453c1d87acbbdab27fe6bb537aa342d711cbdf9cddc6d9fa96fb2af122ad5649e0e42eaaff2dd0e7342feba63e1504', '{"specversion":"1.0","id":"01a29984-3c17-75f2-b11e-1bc16e8eddc2","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","time":"2026-12-21T16:51:49.911750Z","sequence":"00000000000000000008","correlationid":"01a29984-3c15-7749-841b-bd42eaa0eaef","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","org_id":null,"project_id":null,"platform_position":7,"aggregate":{"type":"user","id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 6, '2026-12-21 16:51:49.915895+00', '01a29984-3c1c-7057-948e-57f7ac25b0a1', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3bcc-779c-bddc-62ad32219bf4', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a29984-3c15-7749-841b-bd42eaa0eaef', '\x6daf134ca5e245050d136f09c2be1f8da139f4b4930da2383ed298ada46c2a08ae45b24de2905d96715bd8d02040553217a415f9eeee51e912db5dbec6806529', '{"specversion":"1.0","id":"01a29984-3c1c-7057-948e-57f7ac25b0a1","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-3bcc-779c-bddc-62ad32219bf4","time":"2026-12-21T16:51:49.915895Z","sequence":"00000000000000000006","correlationid":"01a29984-3c15-7749-841b-bd42eaa0eaef","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-3bcc-779c-bddc-62ad32219bf4","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":8,"aggregate":{"type":"invitation","id":"01a29984-3bcc-779c-bddc-62ad32219bf4","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 7, '2026-12-21 16:51:49.915895+00', '01a29984-3c1c-7057-948e-57f9a452fe6f', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3c1c-7057-948e-57f8ff467310', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a29984-3c15-7749-841b-bd42eaa0eaef', '\xa0cc1392bf47a48ea8a97757313ad07d820bf5232b8f7700296ac12c4df5e715', '{"specversion":"1.0","id":"01a29984-3c1c-7057-948e-57f9a452fe6f","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3c1c-7057-948e-57f8ff467310","time":"2026-12-21T16:51:49.915895Z","sequence":"00000000000000000007","correlationid":"01a29984-3c15-7749-841b-bd42eaa0eaef","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3c1c-7057-948e-57f8ff467310","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":8,"aggregate":{"type":"membership","id":"01a29984-3c1c-7057-948e-57f8ff467310","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","role":"member"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 8, '2026-12-21 16:51:49.987131+00', '01a29984-3c63-7081-8c4b-dde143d8f26b', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3c63-7081-8c4b-dde09ff64e9c', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a29984-3c61-764b-9a32-8d90e4a1e04a', '\xdc960b2613f55ad2c13d1392334fcf6f40b3327172accee851a78add1b8c05bdf7f57af4b72a14d7e9f935b3520bba6bcacdb13c8cc655082a1d5c7f0955e86f74c5b7a101a738f6d35a5745c881986270863b0631e494845a5693a9c5af9fec100e89c3157d2086b3462d88a0b200a89e66bd7ce58f19b4889eac2f9d06cb49', '{"specversion":"1.0","id":"01a29984-3c63-7081-8c4b-dde143d8f26b","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-3c63-7081-8c4b-dde09ff64e9c","time":"2026-12-21T16:51:49.987131Z","sequence":"00000000000000000008","correlationid":"01a29984-3c61-764b-9a32-8d90e4a1e04a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-3c63-7081-8c4b-dde09ff64e9c","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":8,"aggregate":{"type":"project_membership","id":"01a29984-3c63-7081-8c4b-dde09ff64e9c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","role":"member"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 9, '2026-12-21 16:51:50.065516+00', '01a29984-3cb1-73b7-9fa9-fd7b4f635c96', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a29984-3caf-7588-a0fe-aa32080f8c29', '\xb337b1954618dd04541f4026c5680787850f59e8083f7776697d67f6f525472f', '{"specversion":"1.0","id":"01a29984-3cb1-73b7-9fa9-fd7b4f635c96","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","time":"2026-12-21T16:51:50.065516Z","sequence":"00000000000000000009","correlationid":"01a29984-3caf-7588-a0fe-aa32080f8c29","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":8,"aggregate":{"type":"ssh_key","id":"01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"member","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a29984-3cab-7056-ba24-8120def994fe","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('00000000-0000-0000-0000-000000000000', 23, '2026-12-21 16:51:58.353965+00', '01a29984-5d12-77fc-83e6-b32b23bb9cad', '01a29984-5c14-76cd-a52c-a9ad9a573d09', '01a29984-5c14-76cd-a52c-a9ad9a573d09', NULL, 'iam.user.identity_unlinked', 'identity.unlink', 'iam/user', 'success', '01a29984-5d0c-73ab-8248-24269e5e9406', '\xefbcf1283b2f25d8658aa6b20326db8ca92bdbca277af7539dc1429c98caff71', '{"specversion":"1.0","id":"01a29984-5d12-77fc-83e6-b32b23bb9cad","source":"/platform","type":"iam.user.identity_unlinked","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-5c14-76cd-a52c-a9ad9a573d09","time":"2026-12-21T16:51:58.353965Z","sequence":"00000000000000000023","correlationid":"01a29984-5d0c-73ab-8248-24269e5e9406","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-5c14-76cd-a52c-a9ad9a573d09","org_id":null,"project_id":null,"platform_position":22,"aggregate":{"type":"user","id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a29984-5c43-73c7-a51c-5e2bb959041c"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 10, '2026-12-21 16:51:50.140764+00', '01a29984-3cfd-74ee-9418-5ce8f8aae205', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a29984-3cfb-724c-9138-20f51020bfd7', '\x4af59d4e1f06b76e27da80502d64a3cc5a730852776982e2e5f40e55655278c993b3dfeef499a9aa9daf10ffc953c839bec004c11b596bd8add0699ff1863a0d', '{"specversion":"1.0","id":"01a29984-3cfd-74ee-9418-5ce8f8aae205","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.140764Z","sequence":"00000000000000000010","correlationid":"01a29984-3cfb-724c-9138-20f51020bfd7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":8,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a29984-3c17-75f2-b11e-1bc0d7f33448","ssh_key_ids":["01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63"],"isolation_model":"user-revoke","deadline":"2026-12-21T17:06:50.140764Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 9, '2026-12-21 16:51:50.213802+00', '01a29984-3d45-76a5-a178-10398e4304e2', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a29984-3d43-707b-b8f9-4f90c6de4436', '\x821a2b9512ee515a46a6e243161d6509f012bb5350ada5c30798016df46e52b8', '{"specversion":"1.0","id":"01a29984-3d45-76a5-a178-10398e4304e2","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:50.213802Z","sequence":"00000000000000000009","correlationid":"01a29984-3d43-707b-b8f9-4f90c6de4436","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":8,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 11, '2026-12-21 16:51:50.328805+00', '01a29984-3db9-7261-90d0-46b308ed1178', '00000000-0000-0000-0000-000000000000', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a29984-3db5-72b1-8f3d-832017b3fbed', '\xfac2295d8e5a1723d3fcadda550c784afc1973c780482813f95711313c107554', '{"specversion":"1.0","id":"01a29984-3db9-7261-90d0-46b308ed1178","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.328805Z","sequence":"00000000000000000011","correlationid":"01a29984-3db5-72b1-8f3d-832017b3fbed","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":9,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":"2026-12-21T17:51:50.328805Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 10, '2026-12-21 16:51:50.353501+00', '01a29984-3dd1-72f0-9fcc-482b634f131e', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a29984-3dd0-7396-8a28-14efe7894c1d', '\x23222782692a72842ddf76e30897ecadad506599ed8a8a99fa4ff0424937f70783d9e689e9981a14de2aaa33d6ac1e63d889137f2aa7426acc4e3ec9874b2412', '{"specversion":"1.0","id":"01a29984-3dd1-72f0-9fcc-482b634f131e","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:50.353501Z","sequence":"00000000000000000010","correlationid":"01a29984-3dd0-7396-8a28-14efe7894c1d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":9,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 11, '2026-12-21 16:51:50.408499+00', '01a29984-3e08-77d4-87b1-25400d4b4599', '01a29984-3e08-77d4-87b1-253fe07e1d99', '01a29984-3e08-77d4-87b1-253fe07e1d99', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-3e06-71ab-855c-71ac72e9fa53', '\x7fd9ed710d7420d9bc875b1ea24ddefd701b64fbac38f07ed516de368a4e9ac6', '{"specversion":"1.0","id":"01a29984-3e08-77d4-87b1-25400d4b4599","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3e08-77d4-87b1-253fe07e1d99","time":"2026-12-21T16:51:50.408499Z","sequence":"00000000000000000011","correlationid":"01a29984-3e06-71ab-855c-71ac72e9fa53","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3e08-77d4-87b1-253fe07e1d99","org_id":null,"project_id":null,"platform_position":10,"aggregate":{"type":"user","id":"01a29984-3e08-77d4-87b1-253fe07e1d99","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3e08-77d4-87b1-253fe07e1d99","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 16, '2026-12-21 16:51:51.321855+00', '01a29984-4199-7103-b6c2-8c25ca703857', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-410e-75cc-ac4f-d719ec87ece8', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a29984-4198-710b-ad4c-3a7c754f3cef', '\xb15543fa103342fa11a19b4c49b0a0b1b80512219ffed3fcd028dc233172656a269a53e7538b29df470c3db342dfa10882b2ec02e2733497bcb213374778a2ef2f3fe55524a63b8afba22163a622b0167f91d1fe909f7d3985355af7dfcda62cc8751889e71c8aa3bb56bfe9080c20fcc0f9c4fc8971a91aa320140384c68621b5c847d8e3c228b95843d2401063dac240e4512e5c07eef50dd93434460d8626', '{"specversion":"1.0","id":"01a29984-4199-7103-b6c2-8c25ca703857","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:01a29984-410e-75cc-ac4f-d719ec87ece8","time":"2026-12-21T16:51:51.321855Z","sequence":"00000000000000000016","correlationid":"01a29984-4198-710b-ad4c-3a7c754f3cef","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:01a29984-410e-75cc-ac4f-d719ec87ece8","org_id":null,"project_id":null,"platform_position":15,"aggregate":{"type":"policy_overrides","id":"01a29984-410e-75cc-ac4f-d719ec87ece8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001}},"payload":{"scope":"plan","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001,"reason":"更长"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 12, '2026-12-21 16:51:50.411966+00', '01a29984-3e0c-739c-a72c-1948e8fdab6e', '01a29984-3e08-77d4-87b1-253fe07e1d99', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a29984-3e06-71ab-855c-71ac72e9fa53', '\xcb39894bd954dd07bb6b018433608d9e654703c1d41db8730dd4ca97679e6189469ab85c22e0a91314ffad8871d2e5110f6e0f50097fdae8c8f86ec6e842e220e965a9dc28f0d3d4fa153bc9f29445ff6c81cd3d2bf89a5dd263612d9d22984e', '{"specversion":"1.0","id":"01a29984-3e0c-739c-a72c-1948e8fdab6e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.411966Z","sequence":"00000000000000000012","correlationid":"01a29984-3e06-71ab-855c-71ac72e9fa53","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3e08-77d4-87b1-253fe07e1d99","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 13, '2026-12-21 16:51:50.479828+00', '01a29984-3e4f-73c4-97a9-41e3319332d9', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.ssh_key.updated', 'ssh_key.update', 'iam/ssh-key', 'success', '01a29984-3e4e-7091-b700-eb5f7b68668e', '\x90ea75aaa72b61b8d233b17365d08e823c5684c656835e1f4be1194d49bf71f1', '{"specversion":"1.0","id":"01a29984-3e4f-73c4-97a9-41e3319332d9","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.ssh_key.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","time":"2026-12-21T16:51:50.479828Z","sequence":"00000000000000000013","correlationid":"01a29984-3e4e-7091-b700-eb5f7b68668e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"ssh_key.update","result":"success","metadata":{}},"payload":{"name":"laptop"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 14, '2026-12-21 16:51:50.556802+00', '01a29984-3e9c-77b7-98c0-50cb5d07d18e', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.ssh_key.deleted', 'ssh_key.delete', 'iam/ssh-key', 'success', '01a29984-3e9b-7624-8caf-8f295042c5d5', '\xb472558b86a53b523a2fd14cf1a34b0017efa6965964ec56dd7e6148526ba5ad921ab928c1025c7a8c83ecb418ba72577ea007f77251b606132a3821b7e0cbac', '{"specversion":"1.0","id":"01a29984-3e9c-77b7-98c0-50cb5d07d18e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.ssh_key.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","time":"2026-12-21T16:51:50.556802Z","sequence":"00000000000000000014","correlationid":"01a29984-3e9b-7624-8caf-8f295042c5d5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 15, '2026-12-21 16:51:50.556802+00', '01a29984-3e9d-75e4-980d-dfe86e5fde4c', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.ssh_keys_changed', 'ssh_key.delete', 'gpuaas/allocation', 'success', '01a29984-3e9b-7624-8caf-8f295042c5d5', '\x677c3307e52bb0933630add1a015bd3b09464c3fa447ab1b7f20418f13702869', '{"specversion":"1.0","id":"01a29984-3e9d-75e4-980d-dfe86e5fde4c","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.ssh_keys_changed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.556802Z","sequence":"00000000000000000015","correlationid":"01a29984-3e9b-7624-8caf-8f295042c5d5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{"node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 16, '2026-12-21 16:51:50.63202+00', '01a29984-3ee8-75e4-a6d3-72a3c9df3af0', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a29984-3ee6-7762-9d95-22a40c98eb06', '\xfba41e8a0039911b641c21934910ca0c35a1258fe469bd4e77e4391fae8b7abe1132b99c07c6fecbf00404a4d31eff07ac4dc6df4f82576f6b575bef867706f1617a58e6720f694ea69671b90566262854dffd49707ed3f51aab0131f9ef799a3094c0c3d293161a36fb3d258ce8be24d8cdb6f7d4ee2674548e041923ea5038ebd5da9f3b9741487c0c0bea993342aa38841f50aa72f4a95581f0c81e7e8b09', '{"specversion":"1.0","id":"01a29984-3ee8-75e4-a6d3-72a3c9df3af0","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.632020Z","sequence":"00000000000000000016","correlationid":"01a29984-3ee6-7762-9d95-22a40c98eb06","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":5},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"active","status_to":"releasing","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":"2026-12-21T17:51:50.632020Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 17, '2026-12-21 16:51:50.707035+00', '01a29984-3f33-7529-b0d1-1fe49a8aa085', '01a29984-3e08-77d4-87b1-253fe07e1d99', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.release_failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a29984-3f31-7429-87c6-d2429670a373', '\xc8c19dfe9bf0f2e680f358ce79559db0263edf07a9dd0b468d5ac4e64b4b0c40', '{"specversion":"1.0","id":"01a29984-3f33-7529-b0d1-1fe49a8aa085","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.release_failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.707035Z","sequence":"00000000000000000017","correlationid":"01a29984-3f31-7429-87c6-d2429670a373","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":6},"audit":{"actor_type":"user","actor_user_id":"01a29984-3e08-77d4-87b1-253fe07e1d99","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"release_failed","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 18, '2026-12-21 16:51:50.770236+00', '01a29984-3f72-7377-b395-9cdbc076ca32', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a29984-3f71-7277-9279-7a01ba68c36d', '\x7ec6f8bad123d810112536b301e6ddbf1cb4df6006f3a87354936b55eac6c338693455f520fb864da81be7264f9a9bde3686c8df389786f789f188f7d872b998', '{"specversion":"1.0","id":"01a29984-3f72-7377-b395-9cdbc076ca32","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.770236Z","sequence":"00000000000000000018","correlationid":"01a29984-3f71-7277-9279-7a01ba68c36d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":7},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"release_failed","status_to":"releasing","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":"2026-12-21T17:51:50.770236Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 19, '2026-12-21 16:51:50.834913+00', '01a29984-3fb3-7427-931a-4e441f2add82', '01a29984-3e08-77d4-87b1-253fe07e1d99', '01a29984-3cfc-7387-9725-a406d8a73ff3', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.released', 'allocation.report', 'gpuaas/allocation', 'success', '01a29984-3fb1-7166-82ab-ffade45e06fb', '\xec37b59e513c0a73fe99a698577d01e377308e2916356ebe0b8b7170ab67f771', '{"specversion":"1.0","id":"01a29984-3fb3-7427-931a-4e441f2add82","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.released","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","time":"2026-12-21T16:51:50.834913Z","sequence":"00000000000000000019","correlationid":"01a29984-3fb1-7166-82ab-ffade45e06fb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3cfc-7387-9725-a406d8a73ff3","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"allocation","id":"01a29984-3cfc-7387-9725-a406d8a73ff3","version":8},"audit":{"actor_type":"user","actor_user_id":"01a29984-3e08-77d4-87b1-253fe07e1d99","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"released","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 20, '2026-12-21 16:51:50.903592+00', '01a29984-3ff7-7083-898c-1ad3f156bd83', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3ff7-7083-898c-1ad25cd2dfec', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a29984-3ff6-77ff-b64a-af95ffde5d98', '\xbdc09c55d6c99b44e02bbb8c08255923d89562d9dd1ccb76faadd113beb78e0d6fd4bf473f46e3a6f3b6b94df2abd31f7cb4bde7154794a1290e63410c927e2ee4e4ab11a1682836943c4eda5adea7ec0b474e6d16af541a719b802d738fa024', '{"specversion":"1.0","id":"01a29984-3ff7-7083-898c-1ad3f156bd83","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3ff7-7083-898c-1ad25cd2dfec","time":"2026-12-21T16:51:50.903592Z","sequence":"00000000000000000020","correlationid":"01a29984-3ff6-77ff-b64a-af95ffde5d98","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3ff7-7083-898c-1ad25cd2dfec","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":11,"aggregate":{"type":"allocation","id":"01a29984-3ff7-7083-898c-1ad25cd2dfec","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a29984-3c17-75f2-b11e-1bc0d7f33448","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-21T17:06:50.903592Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 12, '2026-12-21 16:51:50.97164+00', '01a29984-403b-7026-a477-35ff6b31d1e5', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a29984-4039-773c-81eb-bbe0c24be32b', '\xc542d94958c8956078182a2f221f93e97ca38b6e446de1839349d7f7391551f557f321385b4cf89d59f447828554ca0df0864a7710b9765fa2e5c20fd1e578bf2794fa5a9b672b43bf26d45dc80b94495dd73b594cf01be47ced2ddde93ec2b4', '{"specversion":"1.0","id":"01a29984-403b-7026-a477-35ff6b31d1e5","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:50.971640Z","sequence":"00000000000000000012","correlationid":"01a29984-4039-773c-81eb-bbe0c24be32b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":11,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":5},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 21, '2026-12-21 16:51:50.982556+00', '01a29984-4046-75c4-987c-7eabe2c78c4e', '00000000-0000-0000-0000-000000000000', '01a29984-3ff7-7083-898c-1ad25cd2dfec', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a29984-4043-732b-803a-b78370fd4d5e', '\x0639f0c5c632bd256ea85514431b41041e694d8cf4f49234e34f17fca8d16b42', '{"specversion":"1.0","id":"01a29984-4046-75c4-987c-7eabe2c78c4e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3ff7-7083-898c-1ad25cd2dfec","time":"2026-12-21T16:51:50.982556Z","sequence":"00000000000000000021","correlationid":"01a29984-4043-732b-803a-b78370fd4d5e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3ff7-7083-898c-1ad25cd2dfec","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":12,"aggregate":{"type":"allocation","id":"01a29984-3ff7-7083-898c-1ad25cd2dfec","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":"2026-12-21T17:51:50.982556Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 13, '2026-12-21 16:51:51.020024+00', '01a29984-406c-75e3-92c6-efcc595abd7b', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a29984-4069-776f-b8d8-43beda98f0cb', '\x42a9a4eed4279ffbdb22606beafb4e869db95b8ddead59c1c83788a5c4035cb4', '{"specversion":"1.0","id":"01a29984-406c-75e3-92c6-efcc595abd7b","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:51.020024Z","sequence":"00000000000000000013","correlationid":"01a29984-4069-776f-b8d8-43beda98f0cb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":12,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":6},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 22, '2026-12-21 16:51:51.10055+00', '01a29984-40bc-7128-bc8e-5c8a37f08096', '01a29984-3e08-77d4-87b1-253fe07e1d99', '01a29984-3ff7-7083-898c-1ad25cd2dfec', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a29984-40ba-76b8-adee-f6d67c487892', '\x9d0bb2491662377e83ada42de36dda61597933ecd367a4baee0e5aa442762bd5a03cf21135df8c7bf31aa498e6f3c60788f522134c15df1a83d074fa2af5333d', '{"specversion":"1.0","id":"01a29984-40bc-7128-bc8e-5c8a37f08096","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3ff7-7083-898c-1ad25cd2dfec","time":"2026-12-21T16:51:51.100550Z","sequence":"00000000000000000022","correlationid":"01a29984-40ba-76b8-adee-f6d67c487892","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-3ff7-7083-898c-1ad25cd2dfec","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":13,"aggregate":{"type":"allocation","id":"01a29984-3ff7-7083-898c-1ad25cd2dfec","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3e08-77d4-87b1-253fe07e1d99","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"failed","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":null}}}'),
	('00000000-0000-0000-0000-000000000000', 14, '2026-12-21 16:51:51.182384+00', '01a29984-410e-75cc-ac4f-d71ab259c767', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-410e-75cc-ac4f-d719ec87ece8', NULL, 'policy.plan.defined', 'plan.write', 'policy/plan', 'success', '01a29984-410b-73fe-9286-66e0aa5a7f9f', '\xe844d038b0478fca4d645a7b6f1e91a26b2eb9dafd0e368d7fa5e39b18d65254f43bce85cee76af4a5b6afc02c5097fac7f3b4ec91b86102ed5f7476c9584ad3', '{"specversion":"1.0","id":"01a29984-410e-75cc-ac4f-d71ab259c767","source":"/platform","type":"policy.plan.defined","subject":"core42:aicloud:region-1:platform:policy/plan:01a29984-410e-75cc-ac4f-d719ec87ece8","time":"2026-12-21T16:51:51.182384Z","sequence":"00000000000000000014","correlationid":"01a29984-410b-73fe-9286-66e0aa5a7f9f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/plan:01a29984-410e-75cc-ac4f-d719ec87ece8","org_id":null,"project_id":null,"platform_position":13,"aggregate":{"type":"plan","id":"01a29984-410e-75cc-ac4f-d719ec87ece8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"plan.write","result":"success","metadata":{}},"payload":{"name":"gold"}}}'),
	('00000000-0000-0000-0000-000000000000', 15, '2026-12-21 16:51:51.253352+00', '01a29984-4155-70bc-ade1-1435c2ea4979', '01a29984-3970-74c5-a529-4553a28d7762', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a29984-4153-7271-a86b-8363ab3d9bb7', '\x6d665196fcdfec855fb25e8db0ae83929449288cd0b308994794258a006ea37e', '{"specversion":"1.0","id":"01a29984-4155-70bc-ade1-1435c2ea4979","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-21T16:51:51.253352Z","sequence":"00000000000000000015","correlationid":"01a29984-4153-7271-a86b-8363ab3d9bb7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":14,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000}},"payload":{"scope":"global","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000,"reason":"更长"}}}'),
	('00000000-0000-0000-0000-000000000000', 31, '2026-12-21 16:52:00.704122+00', '01a29984-6640-737c-9df8-34bf7e6c4684', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-6640-737c-9df8-34be3b940a9e', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a29984-663d-76a0-a4c5-f6d0aae90e10', '\x52264e27c3a92266663425eab30c84dc0ddbadf0f30d6c93100c21a643377b59', '{"specversion":"1.0","id":"01a29984-6640-737c-9df8-34bf7e6c4684","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a29984-6640-737c-9df8-34be3b940a9e","time":"2026-12-21T16:52:00.704122Z","sequence":"00000000000000000031","correlationid":"01a29984-663d-76a0-a4c5-f6d0aae90e10","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a29984-6640-737c-9df8-34be3b940a9e","org_id":null,"project_id":null,"platform_position":30,"aggregate":{"type":"sku","id":"01a29984-6640-737c-9df8-34be3b940a9e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"a100","gpu_model":"A100","gpus_per_node":4}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 23, '2026-12-21 16:51:51.382599+00', '01a29984-41d6-77e4-9a5b-cd4238026e45', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a29984-41d5-739a-b7a7-6f4ee0673192', '\x45139e5f17af81c221d073e27e9bc0e75887f7a555b4b1bfee58f579afd73576', '{"specversion":"1.0","id":"01a29984-41d6-77e4-9a5b-cd4238026e45","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"policy.override.set","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:51:51.382599Z","sequence":"00000000000000000023","correlationid":"01a29984-41d5-739a-b7a7-6f4ee0673192","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002,"reason":"更长"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 24, '2026-12-21 16:51:51.441209+00', '01a29984-4211-7404-a201-9814f8fe6e0e', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a29984-420f-7562-9956-0002f3560f9c', '\x43a972197cf78da093e37c47b35a1faa33597289373bbc82e983b668e5ffc7456f5aee77ac7afa48b01f18b142bbb73132112d2553b63013878fa106457052b03072a4ba1608ff44b464a0a463adc66aaad605aca5dfe3da47df47aadc9a44072850a4100dd0360166cd4d172bce57eca5b51cb6fe92ced9f2cb3cd408d60386', '{"specversion":"1.0","id":"01a29984-4211-7404-a201-9814f8fe6e0e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"policy.override.set","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:policy/overrides:01a29984-3ac0-77db-82b3-58f4105c6af9","time":"2026-12-21T16:51:51.441209Z","sequence":"00000000000000000024","correlationid":"01a29984-420f-7562-9956-0002f3560f9c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:policy/overrides:01a29984-3ac0-77db-82b3-58f4105c6af9","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a29984-3ac0-77db-82b3-58f4105c6af9","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003,"reason":"更长"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 25, '2026-12-21 16:51:51.494438+00', '01a29984-4246-71ca-9d31-1b82ad9fe605', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a29984-4245-70c2-ba24-be525f4d6145', '\xd6c95403c9adc4dfdd1d43a3dddef2dde8d3121d0462ff2c256ba4f344152186', '{"specversion":"1.0","id":"01a29984-4246-71ca-9d31-1b82ad9fe605","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"policy.override.set","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3c17-75f2-b11e-1bc0d7f33448","time":"2026-12-21T16:51:51.494438Z","sequence":"00000000000000000025","correlationid":"01a29984-4245-70c2-ba24-be525f4d6145","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3c17-75f2-b11e-1bc0d7f33448","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004,"reason":"更长"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 26, '2026-12-21 16:51:51.549592+00', '01a29984-427d-7553-891d-ec98a53928ad', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'policy.plan.assigned', 'plan.assign', 'iam/tenant', 'success', '01a29984-427c-727a-be19-aa3f4ac38481', '\x4bbd5dcf82aef403b5e47ecb4a30a681775292dc75c6bf097a80c82516f2d423714d2e5c2ded021be129106fa9b459d19dc00ac949a5576452726347adfd48e2', '{"specversion":"1.0","id":"01a29984-427d-7553-891d-ec98a53928ad","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"policy.plan.assigned","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:51:51.549592Z","sequence":"00000000000000000026","correlationid":"01a29984-427c-727a-be19-aa3f4ac38481","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"tenant","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"plan.assign","result":"success","metadata":{"old_value":null,"new_value":"gold"}},"payload":{"old_value":null,"new_value":"gold"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 27, '2026-12-21 16:51:51.610218+00', '01a29984-42ba-7471-a28f-ee92110fee26', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a29984-42b9-72cc-a0a9-8d8bd1f7de70', '\x1229d4fa8c2dcb41a3c746dcc19b1e902b7b30e0637fcca7b2fb062b74119478', '{"specversion":"1.0","id":"01a29984-42ba-7471-a28f-ee92110fee26","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:policy/overrides:01a29984-3ac0-77db-82b3-58f4105c6af9","time":"2026-12-21T16:51:51.610218Z","sequence":"00000000000000000027","correlationid":"01a29984-42b9-72cc-a0a9-8d8bd1f7de70","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:policy/overrides:01a29984-3ac0-77db-82b3-58f4105c6af9","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a29984-3ac0-77db-82b3-58f4105c6af9","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null,"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 28, '2026-12-21 16:51:51.670153+00', '01a29984-42f6-7004-abdc-56574d27a549', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a29984-42f4-723a-b0de-06a73f70e98f', '\x7882b4fdad98eaeb4d5d37b5b47566999f5f2bf35727448ce1623b59d38e1e77eb39ba5f2e572a702b87f8bdce2ba8509176ac9d42e5ab6b792a043c9ba7681acaf9906f857426895fd00f7d3cf665e99e36346eba32085ae9725796a9125992', '{"specversion":"1.0","id":"01a29984-42f6-7004-abdc-56574d27a549","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:51:51.670153Z","sequence":"00000000000000000028","correlationid":"01a29984-42f4-723a-b0de-06a73f70e98f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null,"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 29, '2026-12-21 16:51:51.729459+00', '01a29984-4331-7768-83dc-6ef0c80a9b87', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4331-7768-83dc-6eefbabae541', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a29984-4330-76c7-89bd-a5bafd5aae30', '\x09ccfc62401350221d1d0376c8571e49d43fa4404877d94f9372680269709ef3', '{"specversion":"1.0","id":"01a29984-4331-7768-83dc-6ef0c80a9b87","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project:01a29984-4331-7768-83dc-6eefbabae541","time":"2026-12-21T16:51:51.729459Z","sequence":"00000000000000000029","correlationid":"01a29984-4330-76c7-89bd-a5bafd5aae30","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project:01a29984-4331-7768-83dc-6eefbabae541","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"project","id":"01a29984-4331-7768-83dc-6eefbabae541","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"lab","is_default":false}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 30, '2026-12-21 16:51:51.794654+00', '01a29984-4372-74c2-a76c-b4f9206d78d3', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4331-7768-83dc-6eefbabae541', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.project.updated', 'project.update', 'iam/project', 'success', '01a29984-4371-7710-8972-f86e4eb13c2f', '\x66e7aca19f20e1bad7f850132db1715e4c238674ab9cf31453bfd73181bc1548e4994a03611620926b345a4f09b6c06abbca99a6dd07cd432aba0f30e7602e12', '{"specversion":"1.0","id":"01a29984-4372-74c2-a76c-b4f9206d78d3","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project:01a29984-4331-7768-83dc-6eefbabae541","time":"2026-12-21T16:51:51.794654Z","sequence":"00000000000000000030","correlationid":"01a29984-4371-7710-8972-f86e4eb13c2f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project:01a29984-4331-7768-83dc-6eefbabae541","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"project","id":"01a29984-4331-7768-83dc-6eefbabae541","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"project.update","result":"success","metadata":{}},"payload":{"name":"مختبر"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 31, '2026-12-21 16:51:51.858334+00', '01a29984-43b2-7324-a440-f85791411f76', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-43b2-7324-a440-f856e4a80029', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a29984-43b1-7320-8576-fecfc056fdc6', '\xc758dc4454733e8c7291fb7dd73cf3e320e5ac3f90a88f275eddec1e9857f8e3', '{"specversion":"1.0","id":"01a29984-43b2-7324-a440-f85791411f76","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project-membership:01a29984-43b2-7324-a440-f856e4a80029","time":"2026-12-21T16:51:51.858334Z","sequence":"00000000000000000031","correlationid":"01a29984-43b1-7320-8576-fecfc056fdc6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project-membership:01a29984-43b2-7324-a440-f856e4a80029","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"project_membership","id":"01a29984-43b2-7324-a440-f856e4a80029","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","role":"viewer"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 32, '2026-12-21 16:51:51.944799+00', '01a29984-4408-76df-af30-53b82433b62c', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-43b2-7324-a440-f856e4a80029', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.project_member.role_changed', 'member.write', 'iam/project-membership', 'success', '01a29984-4406-71e4-95a1-ba619875d11b', '\x0dd7b484e13d19e3153a31558c16733e483153c9047ffd5ec68160a6205c0ed9d27556d6a74fe64cd3074f47dac1fb0c05a776bac43d64d69b28b938d36304bfee9604cb9806a986bb76ea7d4216c330d3dfbbf315fe245d084bc0635d0a3fac40b9eb8445e4043e01552eab33fd216a49d90b4fa091ef6169b9669d5e11324f9dea3ceb85c93af1672a4ac9804416592873291e68635836aedcca80d138a141808ba6f0afe8452210d7501eb74412fa132f5cb375c2673f4fc2144f7d4bf66d', '{"specversion":"1.0","id":"01a29984-4408-76df-af30-53b82433b62c","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.role_changed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project-membership:01a29984-43b2-7324-a440-f856e4a80029","time":"2026-12-21T16:51:51.944799Z","sequence":"00000000000000000032","correlationid":"01a29984-4406-71e4-95a1-ba619875d11b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project-membership:01a29984-43b2-7324-a440-f856e4a80029","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"project_membership","id":"01a29984-43b2-7324-a440-f856e4a80029","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"viewer","new_value":"admin"}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","role":"admin","previous_role":"viewer"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 33, '2026-12-21 16:51:52.06286+00', '01a29984-447f-73a2-bffc-aea1977b6acc', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-43b2-7324-a440-f856e4a80029', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.project_member.removed', 'member.remove', 'iam/project-membership', 'success', '01a29984-447d-7399-9c41-032caa0f30b8', '\xb0d9de738848e3858bd2d9fd9531f6ccc5f8d7288c0e27373dc31d1daf24d33a', '{"specversion":"1.0","id":"01a29984-447f-73a2-bffc-aea1977b6acc","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project-membership:01a29984-43b2-7324-a440-f856e4a80029","time":"2026-12-21T16:51:52.062860Z","sequence":"00000000000000000033","correlationid":"01a29984-447d-7399-9c41-032caa0f30b8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project-membership:01a29984-43b2-7324-a440-f856e4a80029","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"project_membership","id":"01a29984-43b2-7324-a440-f856e4a80029","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"member.remove","result":"success","metadata":{}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 34, '2026-12-21 16:51:52.176478+00', '01a29984-44f0-75ea-864b-3d2d12bfb720', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.service_account.created', 'service_account.create', 'iam/service-account', 'success', '01a29984-44ee-74f2-8cad-61459cc472eb', '\x5c26906c07cc9af4aaafcfebbb16e744391bab4adede632078d62d22e8c9a5b3a65856e1f026332d88c074f8fca7b337442d9a6b7b979f4655cb97d00a78dc8e', '{"specversion":"1.0","id":"01a29984-44f0-75ea-864b-3d2d12bfb720","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.service_account.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","time":"2026-12-21T16:51:52.176478Z","sequence":"00000000000000000034","correlationid":"01a29984-44ee-74f2-8cad-61459cc472eb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account","id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"service_account.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"ci","scopes":["allocation.read"]}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 35, '2026-12-21 16:51:52.176478+00', '01a29984-44f0-75ea-864b-3d2ffbf001d2', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-44f0-75ea-864b-3d2eb6cf324e', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a29984-44ee-74f2-8cad-61459cc472eb', '\x913437fc2f54833d6cf44d009429f2cec4889bd1409b2e4a43bef076aa0f1e4c', '{"specversion":"1.0","id":"01a29984-44f0-75ea-864b-3d2ffbf001d2","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-44f0-75ea-864b-3d2eb6cf324e","time":"2026-12-21T16:51:52.176478Z","sequence":"00000000000000000035","correlationid":"01a29984-44ee-74f2-8cad-61459cc472eb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-44f0-75ea-864b-3d2eb6cf324e","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a29984-44f0-75ea-864b-3d2eb6cf324e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","kind":"signing_key","fingerprint":"SHA256:h6hhKJMfOOo5SlPjiEIfgNlDchchGxoGhEGjlFedq00","expires_at":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 36, '2026-12-21 16:51:52.266948+00', '01a29984-454b-774d-89fb-be743e7db201', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-454a-77bc-a138-1f4cb51cde0a', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.grant.created', 'grant.create', 'iam/grant', 'success', '01a29984-4549-72fc-84eb-c4e6b7e3fc39', '\xe32fdc366e2913cb254ada11462fa640d2d445f0ccbb386feb76e19bc35e9d3d155831a480bc8666165acea7dca74390465c845a1f3716c115feb189ac44d4bcbe1aab417f30c02a54d4944f65f5af110eba1eb49122fe9a4745abef876cf3c7', '{"specversion":"1.0","id":"01a29984-454b-774d-89fb-be743e7db201","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.grant.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/grant:01a29984-454a-77bc-a138-1f4cb51cde0a","time":"2026-12-21T16:51:52.266948Z","sequence":"00000000000000000036","correlationid":"01a29984-4549-72fc-84eb-c4e6b7e3fc39","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/grant:01a29984-454a-77bc-a138-1f4cb51cde0a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"grant","id":"01a29984-454a-77bc-a138-1f4cb51cde0a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"grant.create","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","actions":["allocation.read"],"resource":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:*","expires_at":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 37, '2026-12-21 16:51:52.336775+00', '01a29984-4590-720c-9e44-b5caa6ca4931', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-454a-77bc-a138-1f4cb51cde0a', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.grant.updated', 'grant.update', 'iam/grant', 'success', '01a29984-458f-71e7-a9e3-8f07813865e0', '\xffdae77887b0da521290b41ae92cbca3e992ecb4fedf024942e5c86f7327dd3b', '{"specversion":"1.0","id":"01a29984-4590-720c-9e44-b5caa6ca4931","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.grant.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/grant:01a29984-454a-77bc-a138-1f4cb51cde0a","time":"2026-12-21T16:51:52.336775Z","sequence":"00000000000000000037","correlationid":"01a29984-458f-71e7-a9e3-8f07813865e0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/grant:01a29984-454a-77bc-a138-1f4cb51cde0a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"grant","id":"01a29984-454a-77bc-a138-1f4cb51cde0a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"grant.update","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","actions":["allocation.*"],"resource":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:*","expires_at":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 38, '2026-12-21 16:51:52.409105+00', '01a29984-45d9-7529-9fea-ba40c9f3108d', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.token.issued', 'token.issue', 'iam/service-account', 'success', '01a29984-45d5-775c-b952-6d5b038e321b', '\x9020660b224962cf04de82de1087068550220ee8cf99912efb8d5dcad19929b987ee7fa50e8fb5acca083c672c9dbeeb4d661cc4c8b167a077133a81fd5207a0', '{"specversion":"1.0","id":"01a29984-45d9-7529-9fea-ba40c9f3108d","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","time":"2026-12-21T16:51:52.409105Z","sequence":"00000000000000000038","correlationid":"01a29984-45d5-775c-b952-6d5b038e321b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"request","id":"01a29984-45d9-7529-9fea-ba3f7a5176e0","version":1},"audit":{"actor_type":"service_account","actor_user_id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","actor_role":"service_account","credential_id":"01a29984-44f0-75ea-864b-3d2eb6cf324e","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-21T17:06:52.000000Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 39, '2026-12-21 16:51:52.471217+00', '01a29984-4617-762e-83a5-0ddbedcad88e', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.service_account.updated', 'service_account.update', 'iam/service-account', 'success', '01a29984-4616-75f4-bca2-f7a35760acd8', '\x61e262a8c35a16b3c3af8b0522a7575aa25857f82aacf8f30835c04eb1d1cbef', '{"specversion":"1.0","id":"01a29984-4617-762e-83a5-0ddbedcad88e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.service_account.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","time":"2026-12-21T16:51:52.471217Z","sequence":"00000000000000000039","correlationid":"01a29984-4616-75f4-bca2-f7a35760acd8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account","id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{}},"payload":{"name":"ci","scopes":["allocation.*"]}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 40, '2026-12-21 16:51:52.540121+00', '01a29984-465c-7644-a153-810bccfa6929', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.service_account.disabled', 'service_account.disable', 'iam/service-account', 'success', '01a29984-465b-74eb-a8fc-5a4ac2178623', '\x9189d26ee06d1bd4efbc59c1ce2cf787a6dc078cad47786ee28c2e7908f4772fc8cc7b9b9658ef80e84e82c134ec348c501cf918b049124d35ce8640e349f62c24913d7b1b7420d9386a43164a22262115b5d26589c94f14ae24a44bee59802196eed3b3a22a95d83eeb3de4f61097e150be3cf2173af234b9cf7683947cd494', '{"specversion":"1.0","id":"01a29984-465c-7644-a153-810bccfa6929","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.service_account.disabled","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","time":"2026-12-21T16:51:52.540121Z","sequence":"00000000000000000040","correlationid":"01a29984-465b-74eb-a8fc-5a4ac2178623","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account","id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"service_account.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 41, '2026-12-21 16:51:52.621334+00', '01a29984-46ad-71a7-9104-cf640a8f5247', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.service_account.enabled', 'service_account.update', 'iam/service-account', 'success', '01a29984-46ab-72c8-9977-32926df36096', '\xff3c6abe1b0a20adcf1d4d69d69503dba77c03897bf9b5846618fbc872b2d5f8', '{"specversion":"1.0","id":"01a29984-46ad-71a7-9104-cf640a8f5247","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.service_account.enabled","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","time":"2026-12-21T16:51:52.621334Z","sequence":"00000000000000000041","correlationid":"01a29984-46ab-72c8-9977-32926df36096","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account","id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 42, '2026-12-21 16:51:52.706191+00', '01a29984-4702-707d-b234-5e1e586bc2a2', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4702-707d-b234-5e1dc0d9f47e', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a29984-4700-709d-9205-5c7ed2cb8a93', '\x21bd19822d4120dea28c7b93d651dbad577a36adb8ecbdbd50bb03c39e8d8a8a642490fb64fc61de64d2d3d14f66572178ae223f9a04389a0d02126b8bfe6994', '{"specversion":"1.0","id":"01a29984-4702-707d-b234-5e1e586bc2a2","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-4702-707d-b234-5e1dc0d9f47e","time":"2026-12-21T16:51:52.706191Z","sequence":"00000000000000000042","correlationid":"01a29984-4700-709d-9205-5c7ed2cb8a93","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-4702-707d-b234-5e1dc0d9f47e","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a29984-4702-707d-b234-5e1dc0d9f47e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","kind":"api_key","fingerprint":"SHA256:DZo40SZ1f+NcxcvPG3YrvD5e7JKlimwSgEie9bMUx3Y","expires_at":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 43, '2026-12-21 16:51:52.785697+00', '01a29984-4751-73e1-bda0-fcccbdddd106', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4702-707d-b234-5e1dc0d9f47e', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.credential.revoked', 'credential.revoke', 'iam/service-account-credential', 'success', '01a29984-4750-73f9-97b3-2711788bb7a5', '\xde22c44e822e636605749222c723c63c0d218dd5268281dd8373d187c5e25cc6', '{"specversion":"1.0","id":"01a29984-4751-73e1-bda0-fcccbdddd106","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-4702-707d-b234-5e1dc0d9f47e","time":"2026-12-21T16:51:52.785697Z","sequence":"00000000000000000043","correlationid":"01a29984-4750-73f9-97b3-2711788bb7a5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-4702-707d-b234-5e1dc0d9f47e","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a29984-4702-707d-b234-5e1dc0d9f47e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"credential.revoke","result":"success","metadata":{}},"payload":{"machine_id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 44, '2026-12-21 16:51:52.856668+00', '01a29984-4798-7094-aef8-286013791367', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-454a-77bc-a138-1f4cb51cde0a', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.grant.revoked', 'grant.revoke', 'iam/grant', 'success', '01a29984-4797-7145-b979-99dda1dc25ee', '\x430784d55d3576e0ddde30e46dfc0eb348e9aa6ca0f8cec03029d0d044aeaad366638e5fc0c104b5321697a47387a5c096ae907017e95870bd1033648889a1bb0d7804c33684ec621d1937d06a5d6db476209d582b666fff38fac61ecb15b134', '{"specversion":"1.0","id":"01a29984-4798-7094-aef8-286013791367","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.grant.revoked","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/grant:01a29984-454a-77bc-a138-1f4cb51cde0a","time":"2026-12-21T16:51:52.856668Z","sequence":"00000000000000000044","correlationid":"01a29984-4797-7145-b979-99dda1dc25ee","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/grant:01a29984-454a-77bc-a138-1f4cb51cde0a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"grant","id":"01a29984-454a-77bc-a138-1f4cb51cde0a","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"grant.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 45, '2026-12-21 16:51:52.950029+00', '01a29984-47f6-737a-a976-93c0c3f1bca4', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.service_account.deleted', 'service_account.delete', 'iam/service-account', 'success', '01a29984-47f4-71b8-8e64-a5361aa763c0', '\x94211183f456b4e1ec7dc59760673d2bf1336a7da1a3816dcd4f7cee9e21ba03', '{"specversion":"1.0","id":"01a29984-47f6-737a-a976-93c0c3f1bca4","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.service_account.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","time":"2026-12-21T16:51:52.950029Z","sequence":"00000000000000000045","correlationid":"01a29984-47f4-71b8-8e64-a5361aa763c0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account:01a29984-44f0-75ea-864b-3d2cc12b9fb6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account","id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6","version":5},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 46, '2026-12-21 16:51:52.950029+00', '01a29984-47f6-737a-a976-93c1ae8dfe9b', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-44f0-75ea-864b-3d2eb6cf324e', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.credential.revoked', 'service_account.delete', 'iam/service-account-credential', 'success', '01a29984-47f4-71b8-8e64-a5361aa763c0', '\x671537ce840aac52de304cd76b910dbc376b63e1e72e5724cfb12cf4a199d8c99b8eb40258645771a0269e7364e3a68e4d750af9d906ed3d4c6105b11fc6dbf8', '{"specversion":"1.0","id":"01a29984-47f6-737a-a976-93c1ae8dfe9b","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-44f0-75ea-864b-3d2eb6cf324e","time":"2026-12-21T16:51:52.950029Z","sequence":"00000000000000000046","correlationid":"01a29984-47f4-71b8-8e64-a5361aa763c0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/service-account-credential:01a29984-44f0-75ea-864b-3d2eb6cf324e","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a29984-44f0-75ea-864b-3d2eb6cf324e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{"machine_id":"01a29984-44f0-75ea-864b-3d2cc12b9fb6"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 47, '2026-12-21 16:51:53.051377+00', '01a29984-485b-7115-b367-ab7b345a583e', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4331-7768-83dc-6eefbabae541', '01a29984-4331-7768-83dc-6eefbabae541', 'iam.project.deleted', 'project.delete', 'iam/project', 'success', '01a29984-4859-70fb-a85b-8cb87944a71f', '\xe0375e56256ab85b81afb13ce056bb0dd78d12521223ee61b1d9b2bb07b00614', '{"specversion":"1.0","id":"01a29984-485b-7115-b367-ab7b345a583e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project:01a29984-4331-7768-83dc-6eefbabae541","time":"2026-12-21T16:51:53.051377Z","sequence":"00000000000000000047","correlationid":"01a29984-4859-70fb-a85b-8cb87944a71f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:iam/project:01a29984-4331-7768-83dc-6eefbabae541","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-4331-7768-83dc-6eefbabae541","platform_position":16,"aggregate":{"type":"project","id":"01a29984-4331-7768-83dc-6eefbabae541","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"project.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 48, '2026-12-21 16:51:53.138923+00', '01a29984-48b3-75ea-9d31-5a59fedc07bc', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-48b2-7762-8866-21b7a899c0a1', NULL, 'iam.operator_identity.created', 'operator_identity.create', 'iam/operator-identity', 'success', '01a29984-48b1-7086-80e8-afd7775e4a48', '\xf86c788ff96f910d66b0877b9200322f5d403f4b54fabb9444550091460b3f602cc86da50a9c7f328cccfbfbbf914c742f1f983a7e565207428990612c8b28ba604b7e6ae6b9df5e8bb79ece5918c65e7ea496e49ce57325218b293a4145f7c99acf35893965d52397a8125a01ad9e0b89570eccd1de53109063e02477fd0e42fa8b5dbf8b137a1ad44c00201e282ec8a1e952a65e8e52abad5e1c9a8fceebc1', '{"specversion":"1.0","id":"01a29984-48b3-75ea-9d31-5a59fedc07bc","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.operator_identity.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","time":"2026-12-21T16:51:53.138923Z","sequence":"00000000000000000048","correlationid":"01a29984-48b1-7086-80e8-afd7775e4a48","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a29984-48b2-7762-8866-21b7a899c0a1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"operator_identity.create","result":"success","metadata":{}},"payload":{"name":"slurm"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 49, '2026-12-21 16:51:53.138923+00', '01a29984-48b3-75ea-9d31-5a5bffca473d', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-48b3-75ea-9d31-5a5a31794fe6', NULL, 'iam.credential.created', 'credential.create', 'iam/operator-credential', 'success', '01a29984-48b1-7086-80e8-afd7775e4a48', '\x4c974e404fef5a8e4a6d44370ae18670bbef4a40c23a34db8267a8c3a5842630', '{"specversion":"1.0","id":"01a29984-48b3-75ea-9d31-5a5bffca473d","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-credential:01a29984-48b3-75ea-9d31-5a5a31794fe6","time":"2026-12-21T16:51:53.138923Z","sequence":"00000000000000000049","correlationid":"01a29984-48b1-7086-80e8-afd7775e4a48","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-credential:01a29984-48b3-75ea-9d31-5a5a31794fe6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"operator_credential","id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a29984-48b2-7762-8866-21b7a899c0a1","kind":"signing_key","fingerprint":"SHA256:ZW9I7OmSj4kEoaPX+MH1WdOLmOnCdI08cMA/5UXLEhY","expires_at":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 50, '2026-12-21 16:51:53.209988+00', '01a29984-48fa-7361-88ea-3dc4a6b9ad39', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-48fa-7361-88ea-3dc34ed0369a', NULL, 'apps.shared_runtime.requested', 'shared_runtime.create', 'apps/shared-runtime', 'success', '01a29984-48f8-70af-b24f-ee551661aa65', '\x813bccc425d31848e84dcaae12d014eb8c1eeab7a845c89a75a982dbea31f974b82021fabad789ba4e66da3b8a07139eaac1cd7f4864b77adee82a96c77a9389', '{"specversion":"1.0","id":"01a29984-48fa-7361-88ea-3dc4a6b9ad39","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","time":"2026-12-21T16:51:53.209988Z","sequence":"00000000000000000050","correlationid":"01a29984-48f8-70af-b24f-ee551661aa65","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a29984-48fa-7361-88ea-3dc34ed0369a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"slurm","app_version":"1","display_name":"Slurm","environment":"default","runtime_backend":null,"operator_identity_ref":"01a29984-48b2-7762-8866-21b7a899c0a1","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{}}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 51, '2026-12-21 16:51:53.209988+00', '01a29984-48fa-7361-88ea-3dc5f53f0b44', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-48b2-7762-8866-21b7a899c0a1', NULL, 'iam.operator_identity.bound', 'shared_runtime.create', 'iam/operator-identity', 'success', '01a29984-48f8-70af-b24f-ee551661aa65', '\x4cbe1bffe3d3361419caa366a11f49281e6ca8e034350d17015153dcbe98273a', '{"specversion":"1.0","id":"01a29984-48fa-7361-88ea-3dc5f53f0b44","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.operator_identity.bound","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","time":"2026-12-21T16:51:53.209988Z","sequence":"00000000000000000051","correlationid":"01a29984-48f8-70af-b24f-ee551661aa65","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a29984-48b2-7762-8866-21b7a899c0a1","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 52, '2026-12-21 16:51:53.286469+00', '01a29984-4946-752c-9c57-c2894232c08b', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-48b2-7762-8866-21b7a899c0a1', NULL, 'iam.token.issued', 'token.issue', 'iam/operator-identity', 'success', '01a29984-4942-712c-9a6f-7d10b08c809b', '\xe7da6eb5ee73f337bb4f21b0a389745a375c5a2780b8e71bafb6c0ac0a8b9cff1e31212471aee62605974754eaf44f8ba9f5febc6f0d3812d82f6bd464f5046b96d510775e30204041f4118ded2e1762eeedfff8f9e7954c109ab83eb46f5b63', '{"specversion":"1.0","id":"01a29984-4946-752c-9c57-c2894232c08b","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","time":"2026-12-21T16:51:53.286469Z","sequence":"00000000000000000052","correlationid":"01a29984-4942-712c-9a6f-7d10b08c809b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"request","id":"01a29984-4946-752c-9c57-c288d4c59804","version":1},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-21T17:06:53.000000Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 53, '2026-12-21 16:51:53.355556+00', '01a29984-498b-7269-bf33-f9b3871077d7', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-48fa-7361-88ea-3dc34ed0369a', NULL, 'apps.shared_runtime.failed', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a29984-498a-7605-85d2-040beecc4ad5', '\x13158bd5a16563c155af979137e2c1d63742b86a47ee5a2cbce0036cb5d36a4b', '{"specversion":"1.0","id":"01a29984-498b-7269-bf33-f9b3871077d7","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","time":"2026-12-21T16:51:53.355556Z","sequence":"00000000000000000053","correlationid":"01a29984-498a-7605-85d2-040beecc4ad5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a29984-48fa-7361-88ea-3dc34ed0369a","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 54, '2026-12-21 16:51:53.438866+00', '01a29984-49df-736b-a69a-31682aec2c22', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-48fa-7361-88ea-3dc34ed0369a', NULL, 'apps.shared_runtime.running', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a29984-49dd-7358-b6b1-f05768167680', '\x2e4a23ed5e9f8af22bc0949a7bd084b55d68c1171d6a21207fb57f8da54c1bd77183ec1fb10bedfaff12f31c611543bae472999e041788892739cb48f730c45d', '{"specversion":"1.0","id":"01a29984-49df-736b-a69a-31682aec2c22","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.running","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","time":"2026-12-21T16:51:53.438866Z","sequence":"00000000000000000054","correlationid":"01a29984-49dd-7358-b6b1-f05768167680","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a29984-48fa-7361-88ea-3dc34ed0369a","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 55, '2026-12-21 16:51:53.519346+00', '01a29984-4a2f-74f0-97e2-867e872d235b', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-48fa-7361-88ea-3dc34ed0369a', NULL, 'apps.shared_runtime.updated', 'shared_runtime.update', 'apps/shared-runtime', 'success', '01a29984-4a2d-739c-861a-6925e83a4e9f', '\xb3e11eeba9ce6b3a22266ad465dd972c3af23c8c0d3c6b1ed4cfa39223b5ae84', '{"specversion":"1.0","id":"01a29984-4a2f-74f0-97e2-867e872d235b","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","time":"2026-12-21T16:51:53.519346Z","sequence":"00000000000000000055","correlationid":"01a29984-4a2d-739c-861a-6925e83a4e9f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a29984-48fa-7361-88ea-3dc34ed0369a","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"shared_runtime.update","result":"success","metadata":{}},"payload":{"app_version":"1","display_name":"Slurm","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{"partitions":[1.5,null,{"a":true}]}}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 56, '2026-12-21 16:51:53.600619+00', '01a29984-4a80-7757-8235-4143a8981837', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4a80-7757-8235-414229601823', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a29984-4a7f-7003-ae58-b84705a9ab6f', '\x7fe22bf6d9564832883173125347fa9073cd08ec6fd09643366ab309ffeb6d4a397c26658691d85c0df89ce6e47dfc79ccb331ff060e3b7483aaf198c72b9a081161737a90628b457bc434b2f45872663d02566721f87af2055e8849e3bde2f8aa8f5b186a0733e857c5da8607774dce5923e96002e6875abe12bb00a628f519', '{"specversion":"1.0","id":"01a29984-4a80-7757-8235-4143a8981837","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4a80-7757-8235-414229601823","time":"2026-12-21T16:51:53.600619Z","sequence":"00000000000000000056","correlationid":"01a29984-4a7f-7003-ae58-b84705a9ab6f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4a80-7757-8235-414229601823","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a29984-4a80-7757-8235-414229601823","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 57, '2026-12-21 16:51:53.66431+00', '01a29984-4ac0-76d1-8eb5-1838d5de20a9', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4a80-7757-8235-414229601823', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.attachment.failed', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a29984-4abf-7249-b33b-d7b2cdf3074a', '\xd49bb43b863a931269421912d278a0e52af87c591294a60aef4e6929038b0d20', '{"specversion":"1.0","id":"01a29984-4ac0-76d1-8eb5-1838d5de20a9","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.attachment.failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4a80-7757-8235-414229601823","time":"2026-12-21T16:51:53.664310Z","sequence":"00000000000000000057","correlationid":"01a29984-4abf-7249-b33b-d7b2cdf3074a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4a80-7757-8235-414229601823","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a29984-4a80-7757-8235-414229601823","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 58, '2026-12-21 16:51:53.743189+00', '01a29984-4b0f-7646-8ad7-5dc8a2d4c0bb', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a29984-4b0d-710f-9069-5522324d736f', '\xa4df716db7209cbbe7faaf82d0381718772349570a023160bd6fd3bbadcf8b07692f614347529c5ba0841cdaa593122b72de4b51b0a829fcd242407031be1299', '{"specversion":"1.0","id":"01a29984-4b0f-7646-8ad7-5dc8a2d4c0bb","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","time":"2026-12-21T16:51:53.743189Z","sequence":"00000000000000000058","correlationid":"01a29984-4b0d-710f-9069-5522324d736f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 59, '2026-12-21 16:51:53.845297+00', '01a29984-4b75-72b0-9e93-93e8533526ef', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.attachment.attached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a29984-4b73-72fc-833a-6fd665fec9ac', '\xb4660a1418d9c441664cdbabd604138003c8f1916a6ffd6e2d70e89ec25aed51', '{"specversion":"1.0","id":"01a29984-4b75-72b0-9e93-93e8533526ef","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.attachment.attached","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","time":"2026-12-21T16:51:53.845297Z","sequence":"00000000000000000059","correlationid":"01a29984-4b73-72fc-833a-6fd665fec9ac","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"attached"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 60, '2026-12-21 16:51:53.958673+00', '01a29984-4be6-7603-9b9a-1b3cfa3e2379', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.attachment.updated', 'attachment.update', 'apps/shared-runtime-attachment', 'success', '01a29984-4be4-716a-af1c-439518c3f8c9', '\xbc690254fb4b813aba1b9d13315a316ccd41a19a63049bf246d3404e2295a0a79c38d3391f146ee0f7ff93b7f0f0475ca6df8d0a8d0350bc312bb499fe3aa4a9935b82b71e6b19e0752743bbf03badc9a30999f58ecb02592cbf645fe94dc440', '{"specversion":"1.0","id":"01a29984-4be6-7603-9b9a-1b3cfa3e2379","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.attachment.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","time":"2026-12-21T16:51:53.958673Z","sequence":"00000000000000000060","correlationid":"01a29984-4be4-716a-af1c-439518c3f8c9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"attachment.update","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","contribution_policy":{"allowed":true},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 61, '2026-12-21 16:51:54.067165+00', '01a29984-4c53-71fd-a437-9ee348bdd295', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4c53-71fd-a437-9ee286118dc8', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a29984-4c51-76c9-be26-a0a87b0f8870', '\xec4bc8e9ca3946003c669ad7b947587423b85ec57c269d878d8b5a319bab8fe7', '{"specversion":"1.0","id":"01a29984-4c53-71fd-a437-9ee348bdd295","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-4c53-71fd-a437-9ee286118dc8","time":"2026-12-21T16:51:54.067165Z","sequence":"00000000000000000061","correlationid":"01a29984-4c51-76c9-be26-a0a87b0f8870","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-4c53-71fd-a437-9ee286118dc8","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":16,"aggregate":{"type":"allocation","id":"01a29984-4c53-71fd-a437-9ee286118dc8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-21T18:15:15.067165Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 17, '2026-12-21 16:51:54.176386+00', '01a29984-4cc0-70b2-b765-cc1cbbf6f1ed', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a29984-4cbd-7439-98f4-ceea40cbfdad', '\x8b4c961991c423d3197e2634c3193da4addf75ea93fc5c71a8a76ad7933721c9', '{"specversion":"1.0","id":"01a29984-4cc0-70b2-b765-cc1cbbf6f1ed","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:54.176386Z","sequence":"00000000000000000017","correlationid":"01a29984-4cbd-7439-98f4-ceea40cbfdad","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":16,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":7},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 62, '2026-12-21 16:51:54.18758+00', '01a29984-4ccb-75fc-b3dc-b7d5d164b7d9', '00000000-0000-0000-0000-000000000000', '01a29984-4c53-71fd-a437-9ee286118dc8', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a29984-4cc9-7333-8070-4bd8f5a529ce', '\x31d7f25ccaed243aeb98233c9f66e74a3d6926a91753686452099e49572c3b5df34ae6f6d605757147c6955efe63d77eb2ab7c7e9b1eda8138c92893afa07478', '{"specversion":"1.0","id":"01a29984-4ccb-75fc-b3dc-b7d5d164b7d9","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-4c53-71fd-a437-9ee286118dc8","time":"2026-12-21T16:51:54.187580Z","sequence":"00000000000000000062","correlationid":"01a29984-4cc9-7333-8070-4bd8f5a529ce","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-4c53-71fd-a437-9ee286118dc8","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":17,"aggregate":{"type":"allocation","id":"01a29984-4c53-71fd-a437-9ee286118dc8","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":"2026-12-21T17:51:54.187580Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 18, '2026-12-21 16:51:54.228321+00', '01a29984-4cf4-7232-8925-55e4afb69ded', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a29984-4cf2-72e1-b5f5-db974b1d1836', '\x7efd2f5a45d68d2f6d9d672898d4499ee00e037d14a0b4d066951206b8f5a82b12661e7d51e04fd607b822f4e8d8c53dda598f2e3800eb39bc5f170e817d0e82', '{"specversion":"1.0","id":"01a29984-4cf4-7232-8925-55e4afb69ded","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","time":"2026-12-21T16:51:54.228321Z","sequence":"00000000000000000018","correlationid":"01a29984-4cf2-72e1-b5f5-db974b1d1836","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a29984-3b17-777e-9417-3572febbcaeb","org_id":null,"project_id":null,"platform_position":17,"aggregate":{"type":"node","id":"01a29984-3b17-777e-9417-3572febbcaeb","version":8},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 63, '2026-12-21 16:51:54.346911+00', '01a29984-4d6b-7364-9d03-4dc0f1de4c5a', '01a29984-3e08-77d4-87b1-253fe07e1d99', '01a29984-4c53-71fd-a437-9ee286118dc8', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a29984-4d65-7358-9afd-ae4932afb938', '\xa124d28f6833a6d5470f9ef2cdef48b8d5024a774e49382c1ec5d8523ee590ac', '{"specversion":"1.0","id":"01a29984-4d6b-7364-9d03-4dc0f1de4c5a","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-4c53-71fd-a437-9ee286118dc8","time":"2026-12-21T16:51:54.346911Z","sequence":"00000000000000000063","correlationid":"01a29984-4d65-7358-9afd-ae4932afb938","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-4c53-71fd-a437-9ee286118dc8","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"allocation","id":"01a29984-4c53-71fd-a437-9ee286118dc8","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3e08-77d4-87b1-253fe07e1d99","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a29984-3b17-777e-9417-3572febbcaeb","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 64, '2026-12-21 16:51:54.470276+00', '01a29984-4de6-7255-b42e-36909f62220f', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4de6-7255-b42e-368fa528ec01', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a29984-4de4-7139-8d51-bb6bacfe2512', '\xe78e1123a3a5308d005094129f0f3445f80172915cc52aa45081319b189406b06b44f33507c5ffb7b35dccad471131032d768e736e66193975181678bd27445dbe5c520d62468aa7e9471b0ed69788984c445e0b5fdfab964782cbbe1d13519b308eca9a8383e93ec5193c64eaacf879ee840c64730baeaf14825e91c5ce4441065e4d0586f867e70f9beaf88662da26cd5cba5ba4052e7f6b82994a5a50c0024d9cb2bc244992bed92595ed2436e569e68229b6a634ad9cf71ecb0aa2c9216c9578c16917f5843a4254521ad36501941000a5d6c491fbf940a37dc2ada4e6c9', '{"specversion":"1.0","id":"01a29984-4de6-7255-b42e-36909f62220f","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4de6-7255-b42e-368fa528ec01","time":"2026-12-21T16:51:54.470276Z","sequence":"00000000000000000064","correlationid":"01a29984-4de4-7139-8d51-bb6bacfe2512","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4de6-7255-b42e-368fa528ec01","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a29984-4de6-7255-b42e-368fa528ec01","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","attachment_id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","source_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","owner_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","sku":"h100","gpus":1,"node_id":"01a29984-3b17-777e-9417-3572febbcaeb","billing_policy_ref":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 65, '2026-12-21 16:51:54.470276+00', '01a29984-4de6-7255-b42e-36920bc4f872', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4de6-7255-b42e-369161ad16d2', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a29984-4de4-7139-8d51-bb6bacfe2512', '\xb63be60648a152ec566f5248349999231e9d777bba991d121e637b3aaf310611', '{"specversion":"1.0","id":"01a29984-4de6-7255-b42e-36920bc4f872","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4de6-7255-b42e-369161ad16d2","time":"2026-12-21T16:51:54.470276Z","sequence":"00000000000000000065","correlationid":"01a29984-4de4-7139-8d51-bb6bacfe2512","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4de6-7255-b42e-369161ad16d2","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a29984-4de6-7255-b42e-369161ad16d2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","worker_id":"01a29984-4de6-7255-b42e-368fa528ec01","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","kind":"add","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 66, '2026-12-21 16:51:54.592292+00', '01a29984-4e60-7076-afce-27e300a0d776', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4de6-7255-b42e-368fa528ec01', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker.failed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a29984-4e5e-71d2-865e-9f4fdcce7b05', '\x1a1112ea381e1a1133ff64b6c2adc1e44b23e14aba73cb5c52bd33ec08ec010966cdbb15407dbd287e217c971ab42a85720078810dbb147b21180f8b85174204', '{"specversion":"1.0","id":"01a29984-4e60-7076-afce-27e300a0d776","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker.failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4de6-7255-b42e-368fa528ec01","time":"2026-12-21T16:51:54.592292Z","sequence":"00000000000000000066","correlationid":"01a29984-4e5e-71d2-865e-9f4fdcce7b05","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4de6-7255-b42e-368fa528ec01","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a29984-4de6-7255-b42e-368fa528ec01","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"failed","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","source_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 67, '2026-12-21 16:51:54.592292+00', '01a29984-4e60-7076-afce-27e443dd8e04', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4de6-7255-b42e-369161ad16d2', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker_operation.failed', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a29984-4e5e-71d2-865e-9f4fdcce7b05', '\xe17cb2f7064ad7d7a401fbb9c5508690527307b87e8bca9c78cd72d8096c9b3f', '{"specversion":"1.0","id":"01a29984-4e60-7076-afce-27e443dd8e04","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker_operation.failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4de6-7255-b42e-369161ad16d2","time":"2026-12-21T16:51:54.592292Z","sequence":"00000000000000000067","correlationid":"01a29984-4e5e-71d2-865e-9f4fdcce7b05","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4de6-7255-b42e-369161ad16d2","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a29984-4de6-7255-b42e-369161ad16d2","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"failed","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","worker_id":"01a29984-4de6-7255-b42e-368fa528ec01","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","kind":"add","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 68, '2026-12-21 16:51:54.701856+00', '01a29984-4ece-713e-a2b3-d6567cc80498', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4ecd-7268-998a-d5050b0f8a65', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a29984-4ecc-7705-ba94-161dc184bbdf', '\xec94ee897aecdde8de501c8aa6b6ca56adabaf5e6330f208fa7f66d38a1412f17e42b8855de9b122d21ab143e2896a827ce4ad8742fe4792ca5c601fa16a39d8ccb9bd021d001e7595a4437be7f3809b73f4de37a499428a1709681ab7b8731c', '{"specversion":"1.0","id":"01a29984-4ece-713e-a2b3-d6567cc80498","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","time":"2026-12-21T16:51:54.701856Z","sequence":"00000000000000000068","correlationid":"01a29984-4ecc-7705-ba94-161dc184bbdf","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a29984-4ecd-7268-998a-d5050b0f8a65","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","node_id":"01a29984-3b17-777e-9417-3572febbcaeb"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","attachment_id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","source_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","owner_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","sku":"h100","gpus":1,"node_id":"01a29984-3b17-777e-9417-3572febbcaeb","billing_policy_ref":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 69, '2026-12-21 16:51:54.701856+00', '01a29984-4ece-713e-a2b3-d6584d3d451f', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4ece-713e-a2b3-d6573e4f045f', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a29984-4ecc-7705-ba94-161dc184bbdf', '\xd75627a1c326f65a023919efa85cd361c4bb632fa660b4108ccfabb809133ea9', '{"specversion":"1.0","id":"01a29984-4ece-713e-a2b3-d6584d3d451f","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4ece-713e-a2b3-d6573e4f045f","time":"2026-12-21T16:51:54.701856Z","sequence":"00000000000000000069","correlationid":"01a29984-4ecc-7705-ba94-161dc184bbdf","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4ece-713e-a2b3-d6573e4f045f","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a29984-4ece-713e-a2b3-d6573e4f045f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","worker_id":"01a29984-4ecd-7268-998a-d5050b0f8a65","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","kind":"add","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 70, '2026-12-21 16:51:54.810569+00', '01a29984-4f3a-75fb-b471-94f9a1c0b0c1', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4ecd-7268-998a-d5050b0f8a65', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker.active', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a29984-4f38-737f-ae28-ea532d0dc788', '\x0f456f49102c9293988c714ee6ba992d8089254d8d1d3434de13b0aa52503e68837117779da7d8ff5a53e84b13482a655f099955b3f5cea8aeb264659b656e16', '{"specversion":"1.0","id":"01a29984-4f3a-75fb-b471-94f9a1c0b0c1","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker.active","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","time":"2026-12-21T16:51:54.810569Z","sequence":"00000000000000000070","correlationid":"01a29984-4f38-737f-ae28-ea532d0dc788","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a29984-4ecd-7268-998a-d5050b0f8a65","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"active","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","source_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 71, '2026-12-21 16:51:54.810569+00', '01a29984-4f3a-75fb-b471-94fab303493f', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4ece-713e-a2b3-d6573e4f045f', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker_operation.succeeded', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a29984-4f38-737f-ae28-ea532d0dc788', '\x8b4cd88ec7dc645cfef3c733779c038b7e7cc8a284f8f2cb94a246a29c538907', '{"specversion":"1.0","id":"01a29984-4f3a-75fb-b471-94fab303493f","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker_operation.succeeded","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4ece-713e-a2b3-d6573e4f045f","time":"2026-12-21T16:51:54.810569Z","sequence":"00000000000000000071","correlationid":"01a29984-4f38-737f-ae28-ea532d0dc788","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-4ece-713e-a2b3-d6573e4f045f","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a29984-4ece-713e-a2b3-d6573e4f045f","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"succeeded","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","worker_id":"01a29984-4ecd-7268-998a-d5050b0f8a65","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","kind":"add","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 72, '2026-12-21 16:51:54.904891+00', '01a29984-4f99-714b-b3ea-3f5ddc5b5a3b', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4f98-7509-8d6a-752a4333a7e4', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a29984-4f97-74f0-9353-2520054cabc1', '\xf1152c697ee68dbdc2cc1923e08c6c629c12c5505cf4b89689e55d7236492555dfc3a9187fd4d989260ccfc3d8a078339af85aa94eb6e6547bbd020207774536ffec4104d9de847ada2df026f7b63222f09d15591bfca42c62463f6c85c6e29b98099d176889593fa7c906c4d1861ac914583fecf5b8ff5f6b6f88fedcb3c659', '{"specversion":"1.0","id":"01a29984-4f99-714b-b3ea-3f5ddc5b5a3b","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-4f98-7509-8d6a-752a4333a7e4","time":"2026-12-21T16:51:54.904891Z","sequence":"00000000000000000072","correlationid":"01a29984-4f97-74f0-9353-2520054cabc1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-4f98-7509-8d6a-752a4333a7e4","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-4f98-7509-8d6a-752a4333a7e4","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","attachment_id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","name":"train","spec":{},"submitted_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","billing_policy_ref":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 73, '2026-12-21 16:51:55.003902+00', '01a29984-4ffc-74c2-94c1-75a1cbd4b95e', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4f98-7509-8d6a-752a4333a7e4', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a29984-4ff9-7090-8389-365977de0a3d', '\x8693f3d12473c4b9a6542ef9529f6f2c7e7ca48b55df433c7ac284018a6d7d5e', '{"specversion":"1.0","id":"01a29984-4ffc-74c2-94c1-75a1cbd4b95e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-4f98-7509-8d6a-752a4333a7e4","time":"2026-12-21T16:51:55.003902Z","sequence":"00000000000000000073","correlationid":"01a29984-4ff9-7090-8389-365977de0a3d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-4f98-7509-8d6a-752a4333a7e4","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-4f98-7509-8d6a-752a4333a7e4","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 35, '2026-12-21 16:52:01.299526+00', '01a29984-6893-75de-9a7a-41af24d798a2', '00000000-0000-0000-0000-000000000000', '01a29984-6893-75de-9a7a-41ae53e454f2', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a29984-6880-72e8-956a-9a0352b113ae', '\x3f85517930a9e24f8816f3f11d26e22a2818f41ca8ccdba92423fa9c2575803f', '{"specversion":"1.0","id":"01a29984-6893-75de-9a7a-41af24d798a2","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a29984-6893-75de-9a7a-41ae53e454f2","time":"2026-12-21T16:52:01.299526Z","sequence":"00000000000000000035","correlationid":"01a29984-6880-72e8-956a-9a0352b113ae","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a29984-6893-75de-9a7a-41ae53e454f2","org_id":null,"project_id":null,"platform_position":34,"aggregate":{"type":"revocation","id":"01a29984-6893-75de-9a7a-41ae53e454f2","version":1},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"long ago","expires_at":"2026-12-21T16:52:04.163022Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 74, '2026-12-21 16:51:55.108954+00', '01a29984-5065-75ee-a4d3-475dcbcde1d1', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4f98-7509-8d6a-752a4333a7e4', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.succeeded', 'shared_runtime.report', 'apps/submission', 'success', '01a29984-5063-70ff-854d-494afb8be947', '\x78262af8afadf3c37a635ea97f2baf4af8370d9b8fe55d5ee3f1e0745c2e13ffc485938abe020b6c2d2e5b21466c6b78403cc566b3e6698e2fa2b2f2a3939109', '{"specversion":"1.0","id":"01a29984-5065-75ee-a4d3-475dcbcde1d1","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.succeeded","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-4f98-7509-8d6a-752a4333a7e4","time":"2026-12-21T16:51:55.108954Z","sequence":"00000000000000000074","correlationid":"01a29984-5063-70ff-854d-494afb8be947","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-4f98-7509-8d6a-752a4333a7e4","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-4f98-7509-8d6a-752a4333a7e4","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"running","status_to":"succeeded"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 75, '2026-12-21 16:51:55.227799+00', '01a29984-50db-70e3-a5c7-2284a984233e', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-50db-70e3-a5c7-2283b834bcc8', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a29984-50da-72d6-bacf-b1c992bf8bfc', '\xb53d8720c3e418898f336f890329c805b280e5fe70bd285a68df66325b3e2d31', '{"specversion":"1.0","id":"01a29984-50db-70e3-a5c7-2284a984233e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-50db-70e3-a5c7-2283b834bcc8","time":"2026-12-21T16:51:55.227799Z","sequence":"00000000000000000075","correlationid":"01a29984-50da-72d6-bacf-b1c992bf8bfc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-50db-70e3-a5c7-2283b834bcc8","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-50db-70e3-a5c7-2283b834bcc8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","attachment_id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","name":"train","spec":{},"submitted_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","billing_policy_ref":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 76, '2026-12-21 16:51:55.337037+00', '01a29984-5149-7101-8e97-3d319b27bb29', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-50db-70e3-a5c7-2283b834bcc8', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.failed', 'shared_runtime.report', 'apps/submission', 'success', '01a29984-5147-75da-8623-09318e324d6a', '\xfea6776f4cf2bc9b8cb0bf97cb932fc09186d46933738a49f426bc83f169c464e73ce741214afb01c14acf32b0830a3b6a6779c9d83a6d284f40bc9ab65b3f8fb11d16e6579ec05c2fbe755f889bde7a4968f39489a7b2745a34dc60b534c8d1', '{"specversion":"1.0","id":"01a29984-5149-7101-8e97-3d319b27bb29","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-50db-70e3-a5c7-2283b834bcc8","time":"2026-12-21T16:51:55.337037Z","sequence":"00000000000000000076","correlationid":"01a29984-5147-75da-8623-09318e324d6a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-50db-70e3-a5c7-2283b834bcc8","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-50db-70e3-a5c7-2283b834bcc8","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"failed"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 77, '2026-12-21 16:51:55.433639+00', '01a29984-51a9-74d9-bba5-f6ccb8af96d1', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-51a9-74d9-bba5-f6cb5d2b217b', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a29984-51a8-709a-a65a-8de8d803bd15', '\xb26e879901f1c450615da4ad0a3f940ca81e74e8c934dcfa4241c12e6df0ae33', '{"specversion":"1.0","id":"01a29984-51a9-74d9-bba5-f6ccb8af96d1","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","time":"2026-12-21T16:51:55.433639Z","sequence":"00000000000000000077","correlationid":"01a29984-51a8-709a-a65a-8de8d803bd15","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-51a9-74d9-bba5-f6cb5d2b217b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","attachment_id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","name":"train","spec":{},"submitted_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","billing_policy_ref":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 92, '2026-12-21 16:51:55.959066+00', '01a29984-53b7-775f-85e8-5d75b31e0073', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-535a-72f6-87cf-f74c49c2603a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.app_instance.failed', 'app_instance.report', 'apps/app-instance', 'success', '01a29984-53b4-703e-a1dd-e89a75bb077d', '\xdf0e735b910b1faf1bc009c77d7fe97464d89a9f97680dc050d999d11cd41213b887b368377a82d220a6b962cdf7091c74865876aeebe9a7ae0c24d1a57d49e328e86cec072ad9c667b5a10d41bf43b7d3e5eb1318810ef042af24a9aecb52e0', '{"specversion":"1.0","id":"01a29984-53b7-775f-85e8-5d75b31e0073","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.app_instance.failed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","time":"2026-12-21T16:51:55.959066Z","sequence":"00000000000000000092","correlationid":"01a29984-53b4-703e-a1dd-e89a75bb077d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"app_instance","id":"01a29984-535a-72f6-87cf-f74c49c2603a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 78, '2026-12-21 16:51:55.5146+00', '01a29984-51fa-7075-959b-9774bbd69797', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-51a9-74d9-bba5-f6cb5d2b217b', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a29984-51f8-7385-b830-d78e6c641735', '\x530a713008eff6c69ad4fda57f44803f72d60c698442fbfb821e432df288307a952c2a6585fd26c242da252af634449cb951293407a6b020b3a41d53b0f0cde5', '{"specversion":"1.0","id":"01a29984-51fa-7075-959b-9774bbd69797","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","time":"2026-12-21T16:51:55.514600Z","sequence":"00000000000000000078","correlationid":"01a29984-51f8-7385-b830-d78e6c641735","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-51a9-74d9-bba5-f6cb5d2b217b","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 79, '2026-12-21 16:51:55.594703+00', '01a29984-524a-7632-88f1-6a38e293adcd', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-51a9-74d9-bba5-f6cb5d2b217b', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.usage_reported', 'shared_runtime.report', 'apps/submission', 'success', '01a29984-5249-774f-a145-e00f1025c64d', '\x8adafdc417df57a6c50be92edffcfe2b15131774f05eaf5c2acbdf90200601c0', '{"specversion":"1.0","id":"01a29984-524a-7632-88f1-6a38e293adcd","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.usage_reported","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","time":"2026-12-21T16:51:55.594703Z","sequence":"00000000000000000079","correlationid":"01a29984-5249-774f-a145-e00f1025c64d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-51a9-74d9-bba5-f6cb5d2b217b","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","billing_policy_ref":null,"gpu_seconds":60,"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 80, '2026-12-21 16:51:55.680848+00', '01a29984-52a1-77cf-bfb2-e2cd078482c8', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-48fa-7361-88ea-3dc34ed0369a', NULL, 'apps.shared_runtime.deleting', 'shared_runtime.delete', 'apps/shared-runtime', 'success', '01a29984-529f-7519-ab5c-2022f5dbe2f0', '\x02e666eeb92f941ce58a0a5b6e168c01851aab94d0bd7ff37f72988e49bd072caee18940162a7c04956fbbe92d6f5891962b8939e469d0321e570bb2576f43bbd27081f76b8a97ffc6875cd0b9957c936c2658cc8ce55e479067bcf97fc024e91d28f7e48a163ae933d6e61ceef0ad3185c0a1228f39901b82fe7486129ef6cf27dc143f85f41e04c096c92b1f3090b838bc556cb7d904513a990974d4e00910', '{"specversion":"1.0","id":"01a29984-52a1-77cf-bfb2-e2cd078482c8","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.deleting","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","time":"2026-12-21T16:51:55.680848Z","sequence":"00000000000000000080","correlationid":"01a29984-529f-7519-ab5c-2022f5dbe2f0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a29984-48fa-7361-88ea-3dc34ed0369a","version":5},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 81, '2026-12-21 16:51:55.680848+00', '01a29984-52a1-77cf-bfb2-e2ce3172d884', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.attachment.detaching', 'shared_runtime.delete', 'apps/shared-runtime-attachment', 'success', '01a29984-529f-7519-ab5c-2022f5dbe2f0', '\xcb5394b08df1d2867b8b7fef9f4a9c19597c24d37a2709d965de60411405fb1f', '{"specversion":"1.0","id":"01a29984-52a1-77cf-bfb2-e2ce3172d884","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.attachment.detaching","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","time":"2026-12-21T16:51:55.680848Z","sequence":"00000000000000000081","correlationid":"01a29984-529f-7519-ab5c-2022f5dbe2f0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the runtime is being deleted","status_from":"attached","status_to":"detaching"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","reason":"the runtime is being deleted"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 82, '2026-12-21 16:51:55.680848+00', '01a29984-52a1-77cf-bfb2-e2cfcfea18f1', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-4ecd-7268-998a-d5050b0f8a65', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker.draining', 'shared_runtime.delete', 'apps/shared-runtime-worker', 'success', '01a29984-529f-7519-ab5c-2022f5dbe2f0', '\xd4627ee1b7f7bdebba5f5d34d628747eab4536e4df3925d944532e8a625828c8131fb26aadee4f382a863dbc40a858a1c55b081cd1b6c43a84b842a6c5a843b1', '{"specversion":"1.0","id":"01a29984-52a1-77cf-bfb2-e2cfcfea18f1","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker.draining","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","time":"2026-12-21T16:51:55.680848Z","sequence":"00000000000000000082","correlationid":"01a29984-529f-7519-ab5c-2022f5dbe2f0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a29984-4ecd-7268-998a-d5050b0f8a65","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the project is being detached","status_from":"active","status_to":"draining","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","source_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","reason":"the project is being detached"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 83, '2026-12-21 16:51:55.680848+00', '01a29984-52a1-77cf-bfb2-e2d1eb160f4f', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-52a1-77cf-bfb2-e2d06db3345b', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker_operation.pending', 'shared_runtime.delete', 'apps/shared-runtime-worker-operation', 'success', '01a29984-529f-7519-ab5c-2022f5dbe2f0', '\xfebda9e4084521067760192f1596c9060f3e713419e96f7b324c91d746f14197', '{"specversion":"1.0","id":"01a29984-52a1-77cf-bfb2-e2d1eb160f4f","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-52a1-77cf-bfb2-e2d06db3345b","time":"2026-12-21T16:51:55.680848Z","sequence":"00000000000000000083","correlationid":"01a29984-529f-7519-ab5c-2022f5dbe2f0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-52a1-77cf-bfb2-e2d06db3345b","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a29984-52a1-77cf-bfb2-e2d06db3345b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_to":"pending","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","worker_id":"01a29984-4ecd-7268-998a-d5050b0f8a65","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","kind":"drain","reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 84, '2026-12-21 16:51:55.781015+00', '01a29984-5305-7486-966a-530b412141fd', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-51a9-74d9-bba5-f6cb5d2b217b', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.submission.cancelled', 'shared_runtime.report', 'apps/submission', 'success', '01a29984-5303-71d8-af9a-2a87ceef038b', '\xfe1acd8d523c39a67b6a83da22dabdfb0c1b597d2c9a776029b5ba0dc5f2d141424fe154e5356595ae166b79fcb7f76942b4ed5320d9a93f39181b08d6edcc809d006428c311c695fe493d5519582354b9d12146b6a6b47b4a9b0dd0bc9dd977', '{"specversion":"1.0","id":"01a29984-5305-7486-966a-530b412141fd","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.submission.cancelled","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","time":"2026-12-21T16:51:55.781015Z","sequence":"00000000000000000084","correlationid":"01a29984-5303-71d8-af9a-2a87ceef038b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/submission:01a29984-51a9-74d9-bba5-f6cb5d2b217b","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"submission","id":"01a29984-51a9-74d9-bba5-f6cb5d2b217b","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"running","status_to":"cancelled"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","billing_policy_ref":null,"gpu_seconds":60,"reason":"the project was detached"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 85, '2026-12-21 16:51:55.781015+00', '01a29984-5305-7486-966a-530c4ea6b6b5', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-52a1-77cf-bfb2-e2d06db3345b', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker_operation.cancelled', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a29984-5303-71d8-af9a-2a87ceef038b', '\xa367f7bd3f4f5d1830fda2ea9e4ad44dbaba612920892187da6f54b556d25e28', '{"specversion":"1.0","id":"01a29984-5305-7486-966a-530c4ea6b6b5","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker_operation.cancelled","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-52a1-77cf-bfb2-e2d06db3345b","time":"2026-12-21T16:51:55.781015Z","sequence":"00000000000000000085","correlationid":"01a29984-5303-71d8-af9a-2a87ceef038b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker-operation:01a29984-52a1-77cf-bfb2-e2d06db3345b","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a29984-52a1-77cf-bfb2-e2d06db3345b","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"pending","status_to":"cancelled","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","worker_id":"01a29984-4ecd-7268-998a-d5050b0f8a65","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","kind":"drain","reason":"the project was detached"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 86, '2026-12-21 16:51:55.781015+00', '01a29984-5305-7486-966a-530d2e7b467e', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4ecd-7268-998a-d5050b0f8a65', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.worker.removed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a29984-5303-71d8-af9a-2a87ceef038b', '\xb56222b948623dd613336157358d07e6d6d3d17a4e4a4f7ada68daae8ce4c80c80ddade3ade08b7e3e8712794c5bf323fd1a8e125523e004265c36120b55b780', '{"specversion":"1.0","id":"01a29984-5305-7486-966a-530d2e7b467e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.worker.removed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","time":"2026-12-21T16:51:55.781015Z","sequence":"00000000000000000086","correlationid":"01a29984-5303-71d8-af9a-2a87ceef038b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-worker:01a29984-4ecd-7268-998a-d5050b0f8a65","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a29984-4ecd-7268-998a-d5050b0f8a65","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"draining","status_to":"removed","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","source_project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","allocation_id":"01a29984-4c53-71fd-a437-9ee286118dc8","reason":"the project was detached"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 87, '2026-12-21 16:51:55.781015+00', '01a29984-5305-7486-966a-530ef5d298de', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.shared_runtime.attachment.detached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a29984-5303-71d8-af9a-2a87ceef038b', '\x19817246ad1707f2d268b609449c3b0c2ea18742164225e8c94694c57e1b7521', '{"specversion":"1.0","id":"01a29984-5305-7486-966a-530ef5d298de","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.attachment.detached","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","time":"2026-12-21T16:51:55.781015Z","sequence":"00000000000000000087","correlationid":"01a29984-5303-71d8-af9a-2a87ceef038b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime-attachment:01a29984-4b0f-7646-8ad7-5dc7877dea6d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a29984-4b0f-7646-8ad7-5dc7877dea6d","version":5},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"reason":"the runtime was deleted","status_from":"detaching","status_to":"detached"}},"payload":{"shared_runtime_id":"01a29984-48fa-7361-88ea-3dc34ed0369a","reason":"the runtime was deleted"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 88, '2026-12-21 16:51:55.781015+00', '01a29984-5305-7486-966a-530ff3f5813d', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-48fa-7361-88ea-3dc34ed0369a', NULL, 'apps.shared_runtime.deleted', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a29984-5303-71d8-af9a-2a87ceef038b', '\xc50ca164fcd6398b4f021512ab08950301988c66f8e2634832e6e0e4f9b28bbc1fe2d3b48cb49c2d04fafe1f2d0e880b4efa5226a517d35bc079434318f321fbf45a17adb4315bc554c7555a50c3bd3b864550a22636e6382480887202906194bab912733eb5037aee6b7b8e81a3d86c0f2b8514086fbf485bbfbfdea6073444', '{"specversion":"1.0","id":"01a29984-5305-7486-966a-530ff3f5813d","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.shared_runtime.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","time":"2026-12-21T16:51:55.781015Z","sequence":"00000000000000000088","correlationid":"01a29984-5303-71d8-af9a-2a87ceef038b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:apps/shared-runtime:01a29984-48fa-7361-88ea-3dc34ed0369a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a29984-48fa-7361-88ea-3dc34ed0369a","version":6},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 89, '2026-12-21 16:51:55.781015+00', '01a29984-5305-7486-966a-5310294babbc', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-48b2-7762-8866-21b7a899c0a1', NULL, 'iam.operator_identity.deleted', 'shared_runtime.report', 'iam/operator-identity', 'success', '01a29984-5303-71d8-af9a-2a87ceef038b', '\xae561235aaea2e72b9d3e2a0bfee8d4aafce77d2a7610cf3988b790a6c04b0b7', '{"specversion":"1.0","id":"01a29984-5305-7486-966a-5310294babbc","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.operator_identity.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","time":"2026-12-21T16:51:55.781015Z","sequence":"00000000000000000089","correlationid":"01a29984-5303-71d8-af9a-2a87ceef038b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-identity:01a29984-48b2-7762-8866-21b7a899c0a1","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":18,"aggregate":{"type":"operator_identity","id":"01a29984-48b2-7762-8866-21b7a899c0a1","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 90, '2026-12-21 16:51:55.781015+00', '01a29984-5305-7486-966a-5311ae6576c9', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-48b3-75ea-9d31-5a5a31794fe6', NULL, 'iam.credential.revoked', 'shared_runtime.report', 'iam/operator-credential', 'success', '01a29984-5303-71d8-af9a-2a87ceef038b', '\x0f219f281e6a31d41840e2bdcce93325446cd224ad74185473e110bff35605c2a6b7ca89e941fef88c9c087c6edf49e6ed5c13461ee6290c6f042f3db3e4800c', '{"specversion":"1.0","id":"01a29984-5305-7486-966a-5311ae6576c9","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-credential:01a29984-48b3-75ea-9d31-5a5a31794fe6","time":"2026-12-21T16:51:55.781015Z","sequence":"00000000000000000090","correlationid":"01a29984-5303-71d8-af9a-2a87ceef038b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/operator-credential:01a29984-48b3-75ea-9d31-5a5a31794fe6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":18,"aggregate":{"type":"operator_credential","id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a29984-48b2-7762-8866-21b7a899c0a1","actor_role":"shared_runtime_operator","credential_id":"01a29984-48b3-75ea-9d31-5a5a31794fe6","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"machine_id":"01a29984-48b2-7762-8866-21b7a899c0a1"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 91, '2026-12-21 16:51:55.86661+00', '01a29984-535a-72f6-87cf-f74d67fcbf08', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-535a-72f6-87cf-f74c49c2603a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.app_instance.requested', 'app_instance.create', 'apps/app-instance', 'success', '01a29984-5359-75e0-beaf-c963dd754598', '\x4d5cc49065fed1b1201417cc931a5b6e876aa7a1d7b7b77329350a29ccdee257', '{"specversion":"1.0","id":"01a29984-535a-72f6-87cf-f74d67fcbf08","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.app_instance.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","time":"2026-12-21T16:51:55.866610Z","sequence":"00000000000000000091","correlationid":"01a29984-5359-75e0-beaf-c963dd754598","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"app_instance","id":"01a29984-535a-72f6-87cf-f74c49c2603a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"app_instance.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"jupyter","app_version":"4","display_name":"Notebook","config":{},"requested_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 93, '2026-12-21 16:51:56.052995+00', '01a29984-5415-757f-8b9a-a0210dcda640', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-535a-72f6-87cf-f74c49c2603a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.app_instance.running', 'app_instance.report', 'apps/app-instance', 'success', '01a29984-5413-7089-a195-a1bcf65c8ac7', '\xc1c87013f29a83f8be7f2da447846f7726ce2cc842bcf30c63f7538a06ed8343', '{"specversion":"1.0","id":"01a29984-5415-757f-8b9a-a0210dcda640","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.app_instance.running","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","time":"2026-12-21T16:51:56.052995Z","sequence":"00000000000000000093","correlationid":"01a29984-5413-7089-a195-a1bcf65c8ac7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"app_instance","id":"01a29984-535a-72f6-87cf-f74c49c2603a","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 94, '2026-12-21 16:51:56.128979+00', '01a29984-5461-739b-a983-61eeee0dd2db', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-535a-72f6-87cf-f74c49c2603a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.app_instance.updated', 'app_instance.update', 'apps/app-instance', 'success', '01a29984-545f-71db-ab57-dba03c9e005c', '\xb2a9c2b27376254d18d56c1a9d6b766737f756a083ceb4c37f679bab374dc60f9947d0e2a5a3e69df018097da57f6bc2aa0ce3110ba357886f42f5f63c49932c', '{"specversion":"1.0","id":"01a29984-5461-739b-a983-61eeee0dd2db","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.app_instance.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","time":"2026-12-21T16:51:56.128979Z","sequence":"00000000000000000094","correlationid":"01a29984-545f-71db-ab57-dba03c9e005c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"app_instance","id":"01a29984-535a-72f6-87cf-f74c49c2603a","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"app_instance.update","result":"success","metadata":{}},"payload":{"app_version":"5","display_name":"Notebook","config":{}}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 95, '2026-12-21 16:51:56.203124+00', '01a29984-54ab-72e1-a0d1-da59d1d12a71', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-535a-72f6-87cf-f74c49c2603a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.app_instance.deleting', 'app_instance.delete', 'apps/app-instance', 'success', '01a29984-54a9-750f-9a98-289580bb1afa', '\x56ebb8c123374a6431bc626bceb8f938250fccfcd531435cecfddd06b09b273b', '{"specversion":"1.0","id":"01a29984-54ab-72e1-a0d1-da59d1d12a71","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.app_instance.deleting","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","time":"2026-12-21T16:51:56.203124Z","sequence":"00000000000000000095","correlationid":"01a29984-54a9-750f-9a98-289580bb1afa","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"app_instance","id":"01a29984-535a-72f6-87cf-f74c49c2603a","version":5},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"app_instance.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 96, '2026-12-21 16:51:56.289498+00', '01a29984-5501-7020-adce-24e833a94c8b', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-535a-72f6-87cf-f74c49c2603a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'apps.app_instance.deleted', 'app_instance.report', 'apps/app-instance', 'success', '01a29984-5500-70ee-b1c2-79ba5bd143c4', '\xc6a08a6a5a1e0e2aea60df50283beaee27b5ec8d8c399c9e5b061d313a8bf7f936d45f26347bbb640444b85f7bb15acc309e98a7df2fe34b9eda0f656a660364a2da0d8548310b708c7a1935bf257b01609bdd14c1124467c28a24446d93b77e2fa538b262f7e2ac61da6a13b07720467e40cb8b03c9ae206eb73e7e5c820357ef9e835285f54fb49168d6ee858fc4e4295a2962e7a5fa88a87bf3494364c0cd81d22c6c3db14f892e79a05dbe6348b9d64718c64214ce9fc1c4be1baf1a2226', '{"specversion":"1.0","id":"01a29984-5501-7020-adce-24e833a94c8b","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"apps.app_instance.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","time":"2026-12-21T16:51:56.289498Z","sequence":"00000000000000000096","correlationid":"01a29984-5500-70ee-b1c2-79ba5bd143c4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:apps/app-instance:01a29984-535a-72f6-87cf-f74c49c2603a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"app_instance","id":"01a29984-535a-72f6-87cf-f74c49c2603a","version":6},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 97, '2026-12-21 16:51:56.381754+00', '01a29984-555d-7068-8643-f2657a1bce58', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-555d-7068-8643-f264d8994391', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'storage.namespace.created', 'storage_namespace.create', 'storage/namespace', 'success', '01a29984-555b-7049-af59-1a2321510124', '\x93e1e78481c03cfe379aea576c1514caf7e93cbaddbccdcdea6c356a0bf5fccd', '{"specversion":"1.0","id":"01a29984-555d-7068-8643-f2657a1bce58","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"storage.namespace.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:storage/namespace:01a29984-555d-7068-8643-f264d8994391","time":"2026-12-21T16:51:56.381754Z","sequence":"00000000000000000097","correlationid":"01a29984-555b-7049-af59-1a2321510124","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:storage/namespace:01a29984-555d-7068-8643-f264d8994391","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a29984-555d-7068-8643-f264d8994391","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"storage_namespace.create","result":"success","metadata":{}},"payload":{"name":"data","created_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 98, '2026-12-21 16:51:56.47712+00', '01a29984-55bd-762d-a4fb-f115e2e5687f', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-555d-7068-8643-f264d8994391', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'storage.namespace.updated', 'storage_namespace.update', 'storage/namespace', 'success', '01a29984-55bb-719f-99b2-739f1cb9b3c8', '\x6214a70991df5551da5f4405b086b6a48b81ec2ba59cbeade17c0f0dc61a5dc382acc98f9262bd3d0de1f1a4b1d5e85b163d6f28bd4bee578479b082e14f474b', '{"specversion":"1.0","id":"01a29984-55bd-762d-a4fb-f115e2e5687f","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"storage.namespace.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:storage/namespace:01a29984-555d-7068-8643-f264d8994391","time":"2026-12-21T16:51:56.477120Z","sequence":"00000000000000000098","correlationid":"01a29984-55bb-719f-99b2-739f1cb9b3c8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:storage/namespace:01a29984-555d-7068-8643-f264d8994391","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a29984-555d-7068-8643-f264d8994391","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"storage_namespace.update","result":"success","metadata":{}},"payload":{"name":"datasets"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 99, '2026-12-21 16:51:56.553605+00', '01a29984-5609-730e-8e93-80c817aeb580', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-555d-7068-8643-f264d8994391', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'storage.namespace.deleted', 'storage_namespace.delete', 'storage/namespace', 'success', '01a29984-5608-70fb-972f-6f5a07455675', '\xd7fc747a22d99c45f8ad32ae9a73c5d45e400a70c3910797c7b62747853d7240', '{"specversion":"1.0","id":"01a29984-5609-730e-8e93-80c817aeb580","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"storage.namespace.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:storage/namespace:01a29984-555d-7068-8643-f264d8994391","time":"2026-12-21T16:51:56.553605Z","sequence":"00000000000000000099","correlationid":"01a29984-5608-70fb-972f-6f5a07455675","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:storage/namespace:01a29984-555d-7068-8643-f264d8994391","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a29984-555d-7068-8643-f264d8994391","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"storage_namespace.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 100, '2026-12-21 16:51:57.485818+00', '01a29984-59ae-7105-a62f-111a113e5d54', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-59ad-736c-b70d-75692659632a', NULL, 'iam.domain.verified', 'domain.write', 'iam/domain', 'success', '01a29984-59a9-71e1-86cd-63f046fcad42', '\xbdc3a08ac225a0eebc665deb4f4cc8275412ed1cbee81dcc9dcbff082f94e88dbebff1993e403ceb4d6de9850e6b985d7903e2a58db90f6fadfe1cb49f7013931803b5f8292019ec368744d71a3822636d70b5cc48fbba915f82a2e7fdf694de', '{"specversion":"1.0","id":"01a29984-59ae-7105-a62f-111a113e5d54","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.domain.verified","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/domain:01a29984-59ad-736c-b70d-75692659632a","time":"2026-12-21T16:51:57.485818Z","sequence":"00000000000000000100","correlationid":"01a29984-59a9-71e1-86cd-63f046fcad42","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/domain:01a29984-59ad-736c-b70d-75692659632a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":18,"aggregate":{"type":"domain","id":"01a29984-59ad-736c-b70d-75692659632a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{"domain":"acme.example"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 101, '2026-12-21 16:51:57.63422+00', '01a29984-5a42-70d3-a045-2b157f9561ee', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-5a41-746e-bdc4-e0d0a0aff9b5', NULL, 'iam.identity_provider.created', 'identity_provider.create', 'iam/identity-provider', 'success', '01a29984-5a0a-777c-9138-f090a22b165b', '\xc898d61f0f0ff686d06e9838f16c70811e1cba4fb8c411aba5550019437fd852', '{"specversion":"1.0","id":"01a29984-5a42-70d3-a045-2b157f9561ee","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.identity_provider.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/identity-provider:01a29984-5a41-746e-bdc4-e0d0a0aff9b5","time":"2026-12-21T16:51:57.634220Z","sequence":"00000000000000000101","correlationid":"01a29984-5a0a-777c-9138-f090a22b165b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/identity-provider:01a29984-5a41-746e-bdc4-e0d0a0aff9b5","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a29984-5a41-746e-bdc4-e0d0a0aff9b5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"identity_provider.create","result":"success","metadata":{}},"payload":{"kind":"oidc","issuer":"http://127.0.0.1:38223","client_id":"tenure","domains":["acme.example"],"default_role":"member","enforce_sso":false}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 102, '2026-12-21 16:51:57.745085+00', '01a29984-5ab1-75af-af71-26108f4850c5', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-5a41-746e-bdc4-e0d0a0aff9b5', NULL, 'iam.identity_provider.updated', 'identity_provider.update', 'iam/identity-provider', 'success', '01a29984-5aae-707e-96c5-be5027092bd7', '\x292640f4a336002407631169ff9d64b729ff3fc7d696535dab8bbafb48110fb4417a0c94e88f93bcb533741d06fd63916c448c23cf32cc17b82ce7cf51a0da7e', '{"specversion":"1.0","id":"01a29984-5ab1-75af-af71-26108f4850c5","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.identity_provider.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/identity-provider:01a29984-5a41-746e-bdc4-e0d0a0aff9b5","time":"2026-12-21T16:51:57.745085Z","sequence":"00000000000000000102","correlationid":"01a29984-5aae-707e-96c5-be5027092bd7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/identity-provider:01a29984-5a41-746e-bdc4-e0d0a0aff9b5","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a29984-5a41-746e-bdc4-e0d0a0aff9b5","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"identity_provider.update","result":"success","metadata":{}},"payload":{"client_id":"tenure","domains":["acme.example"],"default_role":"viewer","enforce_sso":false,"new_secret":false}}}'),
	('00000000-0000-0000-0000-000000000000', 19, '2026-12-21 16:51:57.892609+00', '01a29984-5b44-72bc-8aa1-68f55d54d86f', '01a29984-5b3e-7670-bc17-d8dc7d45d715', '01a29984-5b3e-7670-bc17-d8dc7d45d715', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-5b27-70cc-9b12-1d25b77e8371', '\x5c53574df55f81bf5c75a98b184d41eeb76074c1092a14a3c747f14c05d53620', '{"specversion":"1.0","id":"01a29984-5b44-72bc-8aa1-68f55d54d86f","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-5b3e-7670-bc17-d8dc7d45d715","time":"2026-12-21T16:51:57.892609Z","sequence":"00000000000000000019","correlationid":"01a29984-5b27-70cc-9b12-1d25b77e8371","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-5b3e-7670-bc17-d8dc7d45d715","org_id":null,"project_id":null,"platform_position":18,"aggregate":{"type":"user","id":"01a29984-5b3e-7670-bc17-d8dc7d45d715","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-5b3e-7670-bc17-d8dc7d45d715","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 103, '2026-12-21 16:51:57.892609+00', '01a29984-5b44-72bc-8aa1-68f717bfbf16', '01a29984-5b3e-7670-bc17-d8dc7d45d715', '01a29984-5b44-72bc-8aa1-68f6b106a5ba', NULL, 'iam.member.added', 'user.register', 'iam/membership', 'success', '01a29984-5b27-70cc-9b12-1d25b77e8371', '\x5eefa2051947523543472fe8602cb56dbd0b6b068f785685a72623ee250177d9', '{"specversion":"1.0","id":"01a29984-5b44-72bc-8aa1-68f717bfbf16","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-5b44-72bc-8aa1-68f6b106a5ba","time":"2026-12-21T16:51:57.892609Z","sequence":"00000000000000000103","correlationid":"01a29984-5b27-70cc-9b12-1d25b77e8371","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-5b44-72bc-8aa1-68f6b106a5ba","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":19,"aggregate":{"type":"membership","id":"01a29984-5b44-72bc-8aa1-68f6b106a5ba","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-5b3e-7670-bc17-d8dc7d45d715","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a29984-5b3e-7670-bc17-d8dc7d45d715","role":"viewer"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 104, '2026-12-21 16:51:57.892609+00', '01a29984-5b44-72bc-8aa1-68f96a0a7870', '01a29984-5b3e-7670-bc17-d8dc7d45d715', '01a29984-5b44-72bc-8aa1-68f6b106a5ba', NULL, 'iam.token.issued', 'token.issue', 'iam/membership', 'success', '01a29984-5b27-70cc-9b12-1d25b77e8371', '\x64e1616a6c4945609ceaf8164c71e95741e294b6f3f9e9ff679ea5ae69145e53d6a28c5f1fb277d1ddc5ba6b95458ec2810548b45c53a91282688c1e4182ae43daa8ebcea556efa642104b2fc93a35c722d11c4cfe926605205faaff26889b2663abbddef77114344a7ebdda24fbfc148757fdb9d89b58c57fb2898b2b8b19fd', '{"specversion":"1.0","id":"01a29984-5b44-72bc-8aa1-68f96a0a7870","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-5b44-72bc-8aa1-68f6b106a5ba","time":"2026-12-21T16:51:57.892609Z","sequence":"00000000000000000104","correlationid":"01a29984-5b27-70cc-9b12-1d25b77e8371","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-5b44-72bc-8aa1-68f6b106a5ba","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":19,"aggregate":{"type":"request","id":"01a29984-5b44-72bc-8aa1-68f81d56f64b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-5b3e-7670-bc17-d8dc7d45d715","actor_role":"viewer","credential_id":null,"action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-21T17:06:57.000000Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 20, '2026-12-21 16:51:57.991066+00', '01a29984-5ba7-73ed-a0c4-71d3d5a605cd', '01a29984-5b3e-7670-bc17-d8dc7d45d715', '01a29984-5ba7-73ed-a0c4-71d25c9ec88b', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a29984-5ba3-7256-b829-53e4e17b0f6b', '\xb5b13750ccb3ba127b2123b295d6711e7291358c885d352e7f0e14659577168fd7415316f3bfac49a062c186fa9573fc1f87923c54fd26a6357b63b1c97dad474a1e8d680cb271d1938abc909f838cb24462be73c4f8053babf80c6e0e4681d9', '{"specversion":"1.0","id":"01a29984-5ba7-73ed-a0c4-71d3d5a605cd","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a29984-5ba7-73ed-a0c4-71d25c9ec88b","time":"2026-12-21T16:51:57.991066Z","sequence":"00000000000000000020","correlationid":"01a29984-5ba3-7256-b829-53e4e17b0f6b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a29984-5ba7-73ed-a0c4-71d25c9ec88b","org_id":null,"project_id":null,"platform_position":19,"aggregate":{"type":"revocation","id":"01a29984-5ba7-73ed-a0c4-71d25c9ec88b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-5b3e-7670-bc17-d8dc7d45d715","actor_role":"user","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"01a29984-5b41-712b-826c-90455745b699","expires_at":"2026-12-22T16:51:57.991066Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 21, '2026-12-21 16:51:58.101531+00', '01a29984-5c15-72c0-b26c-87c75dd96afa', '01a29984-5c14-76cd-a52c-a9ad9a573d09', '01a29984-5c14-76cd-a52c-a9ad9a573d09', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-5c11-75b1-b067-5dd9454f0fa0', '\xbd5e975f6b34e79958c732c758aed4b3baba5039013ca6f8d6941d21d197202f', '{"specversion":"1.0","id":"01a29984-5c15-72c0-b26c-87c75dd96afa","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-5c14-76cd-a52c-a9ad9a573d09","time":"2026-12-21T16:51:58.101531Z","sequence":"00000000000000000021","correlationid":"01a29984-5c11-75b1-b067-5dd9454f0fa0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-5c14-76cd-a52c-a9ad9a573d09","org_id":null,"project_id":null,"platform_position":20,"aggregate":{"type":"user","id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 22, '2026-12-21 16:51:58.257459+00', '01a29984-5cb1-7599-ba65-826d9dab118a', '01a29984-5c14-76cd-a52c-a9ad9a573d09', '01a29984-5c14-76cd-a52c-a9ad9a573d09', NULL, 'iam.user.identity_linked', 'identity.link', 'iam/user', 'success', '01a29984-5ca8-772b-a21c-a0c647ac895b', '\xb9d205b3f314e9b30e8308d1a58813868e896b37fc279addc05b9d24a0b5282c65bfb2a6339b17535f19599f0489d4744b9f3372da0064114d2bfb44e3accf6f', '{"specversion":"1.0","id":"01a29984-5cb1-7599-ba65-826d9dab118a","source":"/platform","type":"iam.user.identity_linked","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-5c14-76cd-a52c-a9ad9a573d09","time":"2026-12-21T16:51:58.257459Z","sequence":"00000000000000000022","correlationid":"01a29984-5ca8-772b-a21c-a0c647ac895b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-5c14-76cd-a52c-a9ad9a573d09","org_id":null,"project_id":null,"platform_position":21,"aggregate":{"type":"user","id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{}},"payload":{"identity_id":"01a29984-5c43-73c7-a51c-5e2bb959041c","provider_id":"01a29984-5a41-746e-bdc4-e0d0a0aff9b5"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 105, '2026-12-21 16:51:58.257459+00', '01a29984-5cb1-7599-ba65-826f1d2b3076', '01a29984-5c14-76cd-a52c-a9ad9a573d09', '01a29984-5cb1-7599-ba65-826e22d7ef79', NULL, 'iam.member.added', 'identity.link', 'iam/membership', 'success', '01a29984-5ca8-772b-a21c-a0c647ac895b', '\x4a55516f8f48efc381d9f8a59f58401619ac71d09a0f1ee144e17acc7f085365', '{"specversion":"1.0","id":"01a29984-5cb1-7599-ba65-826f1d2b3076","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-5cb1-7599-ba65-826e22d7ef79","time":"2026-12-21T16:51:58.257459Z","sequence":"00000000000000000105","correlationid":"01a29984-5ca8-772b-a21c-a0c647ac895b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-5cb1-7599-ba65-826e22d7ef79","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":22,"aggregate":{"type":"membership","id":"01a29984-5cb1-7599-ba65-826e22d7ef79","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","role":"viewer"}}}'),
	('00000000-0000-0000-0000-000000000000', 24, '2026-12-21 16:51:58.353965+00', '01a29984-5d12-77fc-83e6-b32d21111c0a', '01a29984-5c14-76cd-a52c-a9ad9a573d09', '01a29984-5d12-77fc-83e6-b32c6680b160', NULL, 'iam.identity.revoked', 'identity.unlink', 'iam/revocation', 'success', '01a29984-5d0c-73ab-8248-24269e5e9406', '\x168d2790bb16f25898a8de3c346bc62d4944a9f175a80136f69fa1c0df90cbb0f8b3ad0b3aab60187ebc40448af099902c02c46f51add297930440091b080c3e722280734ad05eeed9f856fc935014105853c1915f01d353bd10315c6f36179265ad2b09e76f7ec8d147ba33aba8391713886da783253c5c71a5d812dd5c39ea', '{"specversion":"1.0","id":"01a29984-5d12-77fc-83e6-b32d21111c0a","source":"/platform","type":"iam.identity.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a29984-5d12-77fc-83e6-b32c6680b160","time":"2026-12-21T16:51:58.353965Z","sequence":"00000000000000000024","correlationid":"01a29984-5d0c-73ab-8248-24269e5e9406","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a29984-5d12-77fc-83e6-b32c6680b160","org_id":null,"project_id":null,"platform_position":23,"aggregate":{"type":"revocation","id":"01a29984-5d12-77fc-83e6-b32c6680b160","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-5c14-76cd-a52c-a9ad9a573d09","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a29984-5c43-73c7-a51c-5e2bb959041c","expires_at":"2026-12-22T16:51:58.353965Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 106, '2026-12-21 16:51:59.105363+00', '01a29984-6001-7645-b293-31eb610c17f9', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-5a41-746e-bdc4-e0d0a0aff9b5', NULL, 'iam.identity_provider.deleted', 'identity_provider.delete', 'iam/identity-provider', 'success', '01a29984-5fff-773b-ae38-676e3cc3674a', '\xce3e4c0d2a4393e907fa353a69b8ae329bd6aa0bd16cd857804c9d7eae9dcee7ccd380aef526e08981e8428885b98ee7ce9145d358b6f553e0c4d984ec3ed709', '{"specversion":"1.0","id":"01a29984-6001-7645-b293-31eb610c17f9","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.identity_provider.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/identity-provider:01a29984-5a41-746e-bdc4-e0d0a0aff9b5","time":"2026-12-21T16:51:59.105363Z","sequence":"00000000000000000106","correlationid":"01a29984-5fff-773b-ae38-676e3cc3674a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/identity-provider:01a29984-5a41-746e-bdc4-e0d0a0aff9b5","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":24,"aggregate":{"type":"identity_provider","id":"01a29984-5a41-746e-bdc4-e0d0a0aff9b5","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"identity_provider.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 107, '2026-12-21 16:51:59.191988+00', '01a29984-6058-7247-95dd-e3a360fe3a93', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-59ad-736c-b70d-75692659632a', NULL, 'iam.domain.withdrawn', 'domain.write', 'iam/domain', 'success', '01a29984-6056-77e7-83d6-4b9c31c8dff2', '\x848e8056bc591fd65774de7727de769760377af09fd585729973f13c117f416f', '{"specversion":"1.0","id":"01a29984-6058-7247-95dd-e3a360fe3a93","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.domain.withdrawn","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/domain:01a29984-59ad-736c-b70d-75692659632a","time":"2026-12-21T16:51:59.191988Z","sequence":"00000000000000000107","correlationid":"01a29984-6056-77e7-83d6-4b9c31c8dff2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/domain:01a29984-59ad-736c-b70d-75692659632a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":24,"aggregate":{"type":"domain","id":"01a29984-59ad-736c-b70d-75692659632a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 108, '2026-12-21 16:51:59.267017+00', '01a29984-60a3-715b-967a-d44a1c60e0d5', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-60a3-715b-967a-d4494b12f759', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a29984-60a1-7219-b66b-a5c20fff6a87', '\xa23eb1e9733f1204688fb8e8e9016e0b1a97269f136ef80d8805c221fdd0d4dafcd85145db50f836c85ffe2186ed15783c013aef078929cb7dfcb5a93bffb1c80784355883f4cc561aa5e5c997710e4bb08715366d5725fad6e5d672fd47af2b', '{"specversion":"1.0","id":"01a29984-60a3-715b-967a-d44a1c60e0d5","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-60a3-715b-967a-d4494b12f759","time":"2026-12-21T16:51:59.267017Z","sequence":"00000000000000000108","correlationid":"01a29984-60a1-7219-b66b-a5c20fff6a87","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-60a3-715b-967a-d4494b12f759","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":24,"aggregate":{"type":"invitation","id":"01a29984-60a3-715b-967a-d4494b12f759","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","expires_at":"2026-12-28T16:51:59.267017Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 25, '2026-12-21 16:51:59.348676+00', '01a29984-60f4-77c3-9917-13cdc4fbf779', '01a29984-60f4-77c3-9917-13ccf21e533d', '01a29984-60f4-77c3-9917-13ccf21e533d', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-60f2-77ce-b653-73ce8ee78220', '\x92977b9630c3158c60cbabb17ffd1f215e6d790c64d384bd0ef7c519f33d2810', '{"specversion":"1.0","id":"01a29984-60f4-77c3-9917-13cdc4fbf779","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-60f4-77c3-9917-13ccf21e533d","time":"2026-12-21T16:51:59.348676Z","sequence":"00000000000000000025","correlationid":"01a29984-60f2-77ce-b653-73ce8ee78220","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-60f4-77c3-9917-13ccf21e533d","org_id":null,"project_id":null,"platform_position":24,"aggregate":{"type":"user","id":"01a29984-60f4-77c3-9917-13ccf21e533d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 109, '2026-12-21 16:51:59.353279+00', '01a29984-60f9-73e2-ac9e-1c5def3ef817', '01a29984-60f4-77c3-9917-13ccf21e533d', '01a29984-60a3-715b-967a-d4494b12f759', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a29984-60f2-77ce-b653-73ce8ee78220', '\x2ebfcf0d0cb7cea06d24803a311142a95930ba88a2bfce21f33cb86395dc3e4d', '{"specversion":"1.0","id":"01a29984-60f9-73e2-ac9e-1c5def3ef817","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-60a3-715b-967a-d4494b12f759","time":"2026-12-21T16:51:59.353279Z","sequence":"00000000000000000109","correlationid":"01a29984-60f2-77ce-b653-73ce8ee78220","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-60a3-715b-967a-d4494b12f759","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a29984-60a3-715b-967a-d4494b12f759","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a29984-60f4-77c3-9917-13ccf21e533d"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 110, '2026-12-21 16:51:59.353279+00', '01a29984-60f9-73e2-ac9e-1c5f96018316', '01a29984-60f4-77c3-9917-13ccf21e533d', '01a29984-60f9-73e2-ac9e-1c5ef65bbba6', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a29984-60f2-77ce-b653-73ce8ee78220', '\x9923128de3e56586c034be69784f9b64cfddf326c9ac696f03d2b8fc3e2dc09e24dd9170ab3392c82465cdaad81f0ad1b67205946040db71999de40dc66a26b6', '{"specversion":"1.0","id":"01a29984-60f9-73e2-ac9e-1c5f96018316","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-60f9-73e2-ac9e-1c5ef65bbba6","time":"2026-12-21T16:51:59.353279Z","sequence":"00000000000000000110","correlationid":"01a29984-60f2-77ce-b653-73ce8ee78220","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-60f9-73e2-ac9e-1c5ef65bbba6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a29984-60f9-73e2-ac9e-1c5ef65bbba6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","role":"member"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 111, '2026-12-21 16:51:59.441241+00', '01a29984-6151-77f8-b7f0-1be697d720ad', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-6151-77f8-b7f0-1be5bc34647f', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a29984-614f-71c9-90eb-d46dad14fa06', '\x8b51e1515310aec825a6c99554172e42c1e3ad099a1b1f1b7f1ad0ebab23181e', '{"specversion":"1.0","id":"01a29984-6151-77f8-b7f0-1be697d720ad","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-6151-77f8-b7f0-1be5bc34647f","time":"2026-12-21T16:51:59.441241Z","sequence":"00000000000000000111","correlationid":"01a29984-614f-71c9-90eb-d46dad14fa06","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-6151-77f8-b7f0-1be5bc34647f","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":25,"aggregate":{"type":"project_membership","id":"01a29984-6151-77f8-b7f0-1be5bc34647f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","role":"member"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 112, '2026-12-21 16:51:59.535068+00', '01a29984-61af-77ef-8d01-1c53da40bd61', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-60f9-73e2-ac9e-1c5ef65bbba6', NULL, 'iam.member.role_changed', 'member.write', 'iam/membership', 'success', '01a29984-61ad-70a5-a6c4-06dafff4c952', '\x82c1fcd0bfda17880bf6222c52a4899d2de2f246fa70cfde5e49b61896560e3bc628ba8b17e46358c6f0a4bf4a1340581228a5faea7ec3c481a803e86e5d249f90063e78fef22d71df5f471506153d05fbfc327f5806807afc757c25924aa8a5e91befb554ce3d5a4f1d0cf1bb0f50ea28f01e3f0f5ac5e59f81bb6705ea9121ef4b0411417529aeaa67d2410df881076d83ac500383d3a3dde3fd03c7cb50b6', '{"specversion":"1.0","id":"01a29984-61af-77ef-8d01-1c53da40bd61","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-60f9-73e2-ac9e-1c5ef65bbba6","time":"2026-12-21T16:51:59.535068Z","sequence":"00000000000000000112","correlationid":"01a29984-61ad-70a5-a6c4-06dafff4c952","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-60f9-73e2-ac9e-1c5ef65bbba6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a29984-60f9-73e2-ac9e-1c5ef65bbba6","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","role":"admin","previous_role":"member"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 113, '2026-12-21 16:51:59.640511+00', '01a29984-6218-726c-aa42-ba2c8c253bc2', '01a29984-60f4-77c3-9917-13ccf21e533d', '01a29984-6218-726c-aa42-ba2b89b17a79', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a29984-6215-745e-9cf5-b930ae36c388', '\xc4f0876f76a5a01c4da042915b5172a2c1cd18093f8294342c3f01b20b695deb', '{"specversion":"1.0","id":"01a29984-6218-726c-aa42-ba2c8c253bc2","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-6218-726c-aa42-ba2b89b17a79","time":"2026-12-21T16:51:59.640511Z","sequence":"00000000000000000113","correlationid":"01a29984-6215-745e-9cf5-b930ae36c388","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-6218-726c-aa42-ba2b89b17a79","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a29984-6218-726c-aa42-ba2b89b17a79","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","actor_role":"owner","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a29984-6213-7795-bc78-8cf9fff41021","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a29984-60f4-77c3-9917-13ccf21e533d"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 114, '2026-12-21 16:51:59.733449+00', '01a29984-6275-72bd-813b-2c4119fd58e9', '01a29984-60f4-77c3-9917-13ccf21e533d', '01a29984-6275-72bd-813b-2c40706f4bfa', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a29984-6273-73d3-b356-5838a843d919', '\x2ab717a8adc9a665b89937c81b883a3d85c7a15c41eee1d39f13cd6a22db0a9bfa3d169e6f49bf4d76a750d99c073a283e906fd8e847efe31446f12658d8241c', '{"specversion":"1.0","id":"01a29984-6275-72bd-813b-2c4119fd58e9","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-6275-72bd-813b-2c40706f4bfa","time":"2026-12-21T16:51:59.733449Z","sequence":"00000000000000000114","correlationid":"01a29984-6273-73d3-b356-5838a843d919","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-6275-72bd-813b-2c40706f4bfa","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":25,"aggregate":{"type":"allocation","id":"01a29984-6275-72bd-813b-2c40706f4bfa","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a29984-60f4-77c3-9917-13ccf21e533d","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-21T18:15:20.733449Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 115, '2026-12-21 16:51:59.838636+00', '01a29984-62de-7139-89e1-7a2c6b4fef2a', '01a29984-60f4-77c3-9917-13ccf21e533d', '01a29984-62de-7139-89e1-7a2b987d442d', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a29984-62dd-7030-8e89-0ad60683d68e', '\x3e31dbe38de0f498cf93c652e209566c45a9bba192aa5ab038285d09bef2a051', '{"specversion":"1.0","id":"01a29984-62de-7139-89e1-7a2c6b4fef2a","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-62de-7139-89e1-7a2b987d442d","time":"2026-12-21T16:51:59.838636Z","sequence":"00000000000000000115","correlationid":"01a29984-62dd-7030-8e89-0ad60683d68e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-62de-7139-89e1-7a2b987d442d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a29984-62de-7139-89e1-7a2b987d442d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","actor_role":"admin","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a29984-60f4-77c3-9917-13ccf21e533d","expires_at":"2026-12-28T16:51:59.838636Z"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 116, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b2b1df8de42', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3c1c-7057-948e-57f8ff467310', NULL, 'iam.member.role_changed', 'user.merge', 'iam/membership', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\x3ba72a537a1197525d12e1007ccdd8d714a5c2348aecd80cb92247ca030c2ab53c34962cfa5d5cc2c3ae26c084b6d3d09fda77307038607fbe505986445fb12575d20f5edf703f57f41b86912de8b406a63970b02e523d381b7d8b18728b2916', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b2b1df8de42","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3c1c-7057-948e-57f8ff467310","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000116","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3c1c-7057-948e-57f8ff467310","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a29984-3c1c-7057-948e-57f8ff467310","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","role":"admin","previous_role":"member"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 117, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b2c7b0f6f66', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-6275-72bd-813b-2c40706f4bfa', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'gpuaas.allocation.reassigned', 'user.merge', 'gpuaas/allocation', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\x1244fd4a3438c9b57ddd0d4619fe6c6976a3d4170cd99fa550d3be40bba869fa', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b2c7b0f6f66","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"gpuaas.allocation.reassigned","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-6275-72bd-813b-2c40706f4bfa","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000117","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:gpuaas/allocation:01a29984-6275-72bd-813b-2c40706f4bfa","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":25,"aggregate":{"type":"allocation","id":"01a29984-6275-72bd-813b-2c40706f4bfa","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"requested_by":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 118, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b2d3d5b02d6', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-6218-726c-aa42-ba2b89b17a79', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.ssh_key.reassigned', 'user.merge', 'iam/ssh-key', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\x84844a36a213c5ec5b98fa0ce5d12bceb9e3a93972f532a055979a01c3edaa68596f485dbde7914e5b3024fdd66c8a713cb236291bb6696df2418f48ceb4c01c', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b2d3d5b02d6","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.ssh_key.reassigned","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-6218-726c-aa42-ba2b89b17a79","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000118","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-6218-726c-aa42-ba2b89b17a79","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a29984-6218-726c-aa42-ba2b89b17a79","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 119, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b2e858b43c8', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-62de-7139-89e1-7a2b987d442d', NULL, 'iam.invitation.reassigned', 'user.merge', 'iam/invitation', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\x725c3d0d5ac44199e94a5dd7546211510443243ed947c0d5788ab92e6ed68599', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b2e858b43c8","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.reassigned","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-62de-7139-89e1-7a2b987d442d","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000119","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-62de-7139-89e1-7a2b987d442d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a29984-62de-7139-89e1-7a2b987d442d","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"invited_by":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('00000000-0000-0000-0000-000000000000', 36, '2026-12-21 16:52:04.174394+00', '01a29984-73ce-71c5-8c64-f3511de95473', '00000000-0000-0000-0000-000000000000', '01a29984-6893-75de-9a7a-41ae53e454f2', NULL, 'iam.revocation.expired', 'deadline.enforce', 'iam/revocation', 'success', '01a29984-73ce-71c5-8c64-f350c8fcfbf4', '\x2732a5cc650bc0bff1837826deeb19d90afed10c110687115d66cd117f792f6ce1d610c571e449660dcfcd16075f4c8b13c0ceeb8aca4ce59dcbd5b6dfc87d6b4eabeb21ea9fd2aa1d0bac96b0b262f8b2d9d6bd2d05351fd2e77ece08e37e5c', '{"specversion":"1.0","id":"01a29984-73ce-71c5-8c64-f3511de95473","source":"/platform","type":"iam.revocation.expired","subject":"core42:aicloud:region-1:platform:iam/revocation:01a29984-6893-75de-9a7a-41ae53e454f2","time":"2026-12-21T16:52:04.174394Z","sequence":"00000000000000000036","correlationid":"01a29984-73ce-71c5-8c64-f350c8fcfbf4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a29984-6893-75de-9a7a-41ae53e454f2","org_id":null,"project_id":null,"platform_position":35,"aggregate":{"type":"revocation","id":"01a29984-6893-75de-9a7a-41ae53e454f2","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 120, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b2f619a188e', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-60f9-73e2-ac9e-1c5ef65bbba6', NULL, 'iam.member.removed', 'user.merge', 'iam/membership', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\xfc3214ba1fe9f2b6f547f9f68ad671a348d09754147116833e5ec4dfadc07b7c659ec14404718832090dac3283dcc449b7593df7aaec1379e24c61ff7cf73a73713f4ff0027d6e1b0102073a16c44a347c214d61d3d1ba69987c6ba68cb3c3a756935a58314265b23e0055415a36a3d78172a83960ca2849e08208960e6d725f', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b2f619a188e","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-60f9-73e2-ac9e-1c5ef65bbba6","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000120","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-60f9-73e2-ac9e-1c5ef65bbba6","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a29984-60f9-73e2-ac9e-1c5ef65bbba6","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a29984-60f4-77c3-9917-13ccf21e533d","removed_by":"01a29984-60f4-77c3-9917-13ccf21e533d"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 121, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b3061815e52', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-6151-77f8-b7f0-1be5bc34647f', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.project_member.removed', 'user.merge', 'iam/project-membership', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\x35ea1cdda5f6e6cb7ea926cdfff9585e02cd42360c72ec6cf379d97c9e7b4351', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b3061815e52","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-6151-77f8-b7f0-1be5bc34647f","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000121","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-6151-77f8-b7f0-1be5bc34647f","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":25,"aggregate":{"type":"project_membership","id":"01a29984-6151-77f8-b7f0-1be5bc34647f","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a29984-60f4-77c3-9917-13ccf21e533d"}}}'),
	('00000000-0000-0000-0000-000000000000', 26, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b311aca27f3', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-60f4-77c3-9917-13ccf21e533d', NULL, 'iam.user.merged', 'user.merge', 'iam/user', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\x90d456a9064da03ee9ab8b522213cdfc786306871bce10113422b77cba617b367c363dff86152908412931faaff2bc010385cf81e4129699742b22623b823aee', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b311aca27f3","source":"/platform","type":"iam.user.merged","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-60f4-77c3-9917-13ccf21e533d","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000026","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-60f4-77c3-9917-13ccf21e533d","org_id":null,"project_id":null,"platform_position":25,"aggregate":{"type":"user","id":"01a29984-60f4-77c3-9917-13ccf21e533d","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"status_from":"active","status_to":"merged"}},"payload":{"merged_into":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('00000000-0000-0000-0000-000000000000', 27, '2026-12-21 16:51:59.92016+00', '01a29984-6330-749c-9bcd-6b320a7d3e6a', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, 'iam.user.absorbed', 'user.merge', 'iam/user', 'success', '01a29984-632b-7000-a726-94d9831ea191', '\xbdfe038df43a767c2fb6e8aa026b34d6291e0c4c513267098e725f992007fd7b', '{"specversion":"1.0","id":"01a29984-6330-749c-9bcd-6b320a7d3e6a","source":"/platform","type":"iam.user.absorbed","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","time":"2026-12-21T16:51:59.920160Z","sequence":"00000000000000000027","correlationid":"01a29984-632b-7000-a726-94d9831ea191","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","org_id":null,"project_id":null,"platform_position":26,"aggregate":{"type":"user","id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"merged_user_id":"01a29984-60f4-77c3-9917-13ccf21e533d"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 122, '2026-12-21 16:51:59.992684+00', '01a29984-6378-71ff-a33a-8d5685d5a791', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-62de-7139-89e1-7a2b987d442d', NULL, 'iam.invitation.revoked', 'invitation.revoke', 'iam/invitation', 'success', '01a29984-6377-7669-b579-3864d2994121', '\x6a595de436d4502475825a5fcc123190212b90ded2bfd5cae1b57a516ebeed2aac5c22126647e76134f115db752ee49a1d37597e9deebeffb53f3d76c33fa003', '{"specversion":"1.0","id":"01a29984-6378-71ff-a33a-8d5685d5a791","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.revoked","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-62de-7139-89e1-7a2b987d442d","time":"2026-12-21T16:51:59.992684Z","sequence":"00000000000000000122","correlationid":"01a29984-6377-7669-b579-3864d2994121","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-62de-7139-89e1-7a2b987d442d","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":27,"aggregate":{"type":"invitation","id":"01a29984-62de-7139-89e1-7a2b987d442d","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"invitation.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 123, '2026-12-21 16:52:00.086445+00', '01a29984-63d6-73bb-a615-fa00df212770', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'iam.tenant.updated', 'tenant.update', 'iam/tenant', 'success', '01a29984-63d4-70d9-badc-d093e478cb31', '\x1a4627faab95a558f5a4ecf7053774fb2b124a4ddb2cbeeedbd93214afa68d35', '{"specversion":"1.0","id":"01a29984-63d6-73bb-a615-fa00df212770","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.tenant.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:52:00.086445Z","sequence":"00000000000000000123","correlationid":"01a29984-63d4-70d9-badc-d093e478cb31","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"tenant.update","result":"success","metadata":{}},"payload":{"name":"Acme 東京","slug":"acme"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 124, '2026-12-21 16:52:00.176565+00', '01a29984-6430-7197-b195-60f912e73bc3', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'iam.tenant.billing_changed', 'billing.write', 'iam/tenant', 'success', '01a29984-642d-72fd-87d4-b13089a7b729', '\xebe363e60027933b97d4bc6d651b68a5b66a28ad4db485c2a1accda0a028f82a20bc319a1e88058850f18bdb8016023c6662f62371371eefd0ac3c60983d3d71a96f79aa3499bdaf2b1f2e7dc3f33536d2db11dda7a77af1878efc3e80fec167', '{"specversion":"1.0","id":"01a29984-6430-7197-b195-60f912e73bc3","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.tenant.billing_changed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:52:00.176565Z","sequence":"00000000000000000124","correlationid":"01a29984-642d-72fd-87d4-b13089a7b729","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"billing.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 125, '2026-12-21 16:52:00.25774+00', '01a29984-6481-7753-a4ea-34f47d86a305', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'iam.tenant.suspended', 'tenant.suspend', 'iam/tenant', 'success', '01a29984-647e-722c-9929-6d64f345886b', '\x1378ed06f563ff8bfe3819ccfaa66f249b22ab213c433953b37b6501ef91a562', '{"specversion":"1.0","id":"01a29984-6481-7753-a4ea-34f47d86a305","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.tenant.suspended","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:52:00.257740Z","sequence":"00000000000000000125","correlationid":"01a29984-647e-722c-9929-6d64f345886b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":5},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"tenant.suspend","result":"success","metadata":{"status_from":"active","status_to":"suspended"}},"payload":{"reason":null}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 126, '2026-12-21 16:52:00.349698+00', '01a29984-64dd-70e6-a561-08e7ab4730d2', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'iam.tenant.resumed', 'tenant.resume', 'iam/tenant', 'success', '01a29984-64dc-76e5-9a5e-cc7e77c261a5', '\x607ef740edc62510a946156809670cbcda1865a3259e18038ee37a4b0c8a41d44f7937766102b5dbd3b184ff0df1654d76c2e8ebba49188da53f058709b9eaee', '{"specversion":"1.0","id":"01a29984-64dd-70e6-a561-08e7ab4730d2","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.tenant.resumed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:52:00.349698Z","sequence":"00000000000000000126","correlationid":"01a29984-64dc-76e5-9a5e-cc7e77c261a5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a29984-3ac0-77db-82b3-58f054d9f10a","version":6},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"tenant.resume","result":"success","metadata":{"status_from":"suspended","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 28, '2026-12-21 16:52:00.431043+00', '01a29984-652f-7039-9f0b-8d01120cdb38', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, 'iam.user.disabled', 'user.disable', 'iam/user', 'success', '01a29984-652b-75d2-8386-28186403af3e', '\x63dc26313bd25d91713bca9bdc51b684649f4a9487d46de90adcc308e37474291a91d25694d641497fa79e5fe2fcbfeb21efacdd071857af8ef9d60273d527839668027029dda4563b6c49881116c3217727d825ad192256f0b4a12c55ddae6a', '{"specversion":"1.0","id":"01a29984-652f-7039-9f0b-8d01120cdb38","source":"/platform","type":"iam.user.disabled","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","time":"2026-12-21T16:52:00.431043Z","sequence":"00000000000000000028","correlationid":"01a29984-652b-75d2-8386-28186403af3e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","org_id":null,"project_id":null,"platform_position":27,"aggregate":{"type":"user","id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"user.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 29, '2026-12-21 16:52:00.528107+00', '01a29984-6590-71ba-abfe-0903495f5725', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, 'iam.user.enabled', 'user.enable', 'iam/user', 'success', '01a29984-658c-7080-8c20-ecc4c014f72c', '\x94cb6a00fdf666a903fdeb8faad0744681c6fc6df46a0662175a71e739a02c36', '{"specversion":"1.0","id":"01a29984-6590-71ba-abfe-0903495f5725","source":"/platform","type":"iam.user.enabled","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","time":"2026-12-21T16:52:00.528107Z","sequence":"00000000000000000029","correlationid":"01a29984-658c-7080-8c20-ecc4c014f72c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","org_id":null,"project_id":null,"platform_position":28,"aggregate":{"type":"user","id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","version":4},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"user.enable","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 30, '2026-12-21 16:52:00.62011+00', '01a29984-65ec-70ab-9e7a-9c6f2a67741a', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-65ec-70ab-9e7a-9c6e6bd8d9e8', NULL, 'iam.signing_key.revoked', 'signing_key.revoke', 'iam/revocation', 'success', '01a29984-65ea-7734-81b3-c9be801fa745', '\x584a2b657d4374643c57ab88522b2f28c3d37e7af89957a5c7dc574f202f718f63555a6398b84379d40e39c99378638e54c03592dee3718bfd3b01008fe07dcb', '{"specversion":"1.0","id":"01a29984-65ec-70ab-9e7a-9c6f2a67741a","source":"/platform","type":"iam.signing_key.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a29984-65ec-70ab-9e7a-9c6e6bd8d9e8","time":"2026-12-21T16:52:00.620110Z","sequence":"00000000000000000030","correlationid":"01a29984-65ea-7734-81b3-c9be801fa745","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a29984-65ec-70ab-9e7a-9c6e6bd8d9e8","org_id":null,"project_id":null,"platform_position":29,"aggregate":{"type":"revocation","id":"01a29984-65ec-70ab-9e7a-9c6e6bd8d9e8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"signing_key.revoke","result":"success","metadata":{"reason":"leaked"}},"payload":{"kid":"old","reason":"leaked"}}}'),
	('00000000-0000-0000-0000-000000000000', 32, '2026-12-21 16:52:00.811209+00', '01a29984-66ab-73d5-8b2e-75728cd74a32', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-66ab-73d5-8b2e-757193a46359', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a29984-66a8-7561-aa87-25e85ab475f9', '\x2dec8d97eb5b77d6c37e825b83f7858c584a720a7c6d498a58437d6a658681294f10817641f5b5393b7999bc43e76159a8b1a71392e697c21253cd4321239c11e22750d0b30c55ab98b40b7a0dd9fc7570f9a10a33ed078bc4bbf8b2aaa647fd53210dca2ade1c892271ab93a10c3a02b5dd5ebf0ece07436340a7dff8412a2bce2cf270ff6526d76b26750637680fa5be5d742943dd1f6d303169ab26c43a23d6ef793d65af93ef72140975918906fbcb17a7d945b0f46db0bf2956f2500b97', '{"specversion":"1.0","id":"01a29984-66ab-73d5-8b2e-75728cd74a32","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:gpuaas/node:01a29984-66ab-73d5-8b2e-757193a46359","time":"2026-12-21T16:52:00.811209Z","sequence":"00000000000000000032","correlationid":"01a29984-66a8-7561-aa87-25e85ab475f9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:gpuaas/node:01a29984-66ab-73d5-8b2e-757193a46359","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":31,"aggregate":{"type":"node","id":"01a29984-66ab-73d5-8b2e-757193a46359","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n2","sku":"a100","gpus_total":4}}}'),
	('00000000-0000-0000-0000-000000000000', 33, '2026-12-21 16:52:00.91219+00', '01a29984-6710-7334-9072-c2681055ac90', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-66ab-73d5-8b2e-757193a46359', NULL, 'gpuaas.node.updated', 'node.write', 'gpuaas/node', 'success', '01a29984-670d-722d-ac23-f3c36958b498', '\x9b1bcfbc2b93222366579d70623d1de37f292a9ef88c2c7d74e69eb82120bdfe', '{"specversion":"1.0","id":"01a29984-6710-7334-9072-c2681055ac90","source":"/platform","type":"gpuaas.node.updated","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:gpuaas/node:01a29984-66ab-73d5-8b2e-757193a46359","time":"2026-12-21T16:52:00.912190Z","sequence":"00000000000000000033","correlationid":"01a29984-670d-722d-ac23-f3c36958b498","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:gpuaas/node:01a29984-66ab-73d5-8b2e-757193a46359","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":32,"aggregate":{"type":"node","id":"01a29984-66ab-73d5-8b2e-757193a46359","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"spare"}}}'),
	('00000000-0000-0000-0000-000000000000', 34, '2026-12-21 16:52:01.003479+00', '01a29984-676b-704b-b7bd-90c408d08122', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-66ab-73d5-8b2e-757193a46359', NULL, 'gpuaas.node.deleted', 'node.write', 'gpuaas/node', 'success', '01a29984-6769-76c7-8614-507d5cf4827c', '\xc7b2c029686a1e2f3d477457ac9f5dc9b3fb610463675cfd9706ba4f7c67b7dfa2acf329d67491a40a63c08acff0fb9a17dac0423bd07eacf39e4f711ddbaa07', '{"specversion":"1.0","id":"01a29984-676b-704b-b7bd-90c408d08122","source":"/platform","type":"gpuaas.node.deleted","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:gpuaas/node:01a29984-66ab-73d5-8b2e-757193a46359","time":"2026-12-21T16:52:01.003479Z","sequence":"00000000000000000034","correlationid":"01a29984-6769-76c7-8614-507d5cf4827c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:gpuaas/node:01a29984-66ab-73d5-8b2e-757193a46359","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":33,"aggregate":{"type":"node","id":"01a29984-66ab-73d5-8b2e-757193a46359","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 127, '2026-12-21 16:52:01.078298+00', '01a29984-67b6-77c0-a29c-11a6864c3c31', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 'audit.request.refused', 'user.list', 'iam/tenant', 'denied', '01a29984-67b4-7313-bf88-0b10e8726593', '\xd4276b31db36d57fc8deb17bb543b0499d5e31e0d9efeb31117f41044111ed86', '{"specversion":"1.0","id":"01a29984-67b6-77c0-a29c-11a6864c3c31","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"audit.request.refused","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","time":"2026-12-21T16:52:01.078298Z","sequence":"00000000000000000127","correlationid":"01a29984-67b4-7313-bf88-0b10e8726593","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/tenant:01a29984-3ac0-77db-82b3-58f054d9f10a","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":34,"aggregate":{"type":"request","id":"01a29984-67b6-77c0-a29c-11a50f5b357d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","actor_role":"admin","credential_id":null,"action":"user.list","result":"denied","metadata":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}"}},"payload":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}","count":1}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 128, '2026-12-21 16:52:01.166779+00', '01a29984-680f-73a4-9e5f-decc0deda293', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '01a29984-680e-7611-b2a3-ca0fd8058894', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a29984-680c-7438-8039-e69e53aacc89', '\xb47cecb98b2939beb3202aa8618565ba7f3dde5390564b072b59865519a3378cb7b309c4a42cb4a0e23045b60d72cf4168f3fb51de796c66a28c9a4802158f93ba9425a64c293036ab4cc225c68466b7162a989039457d8917aa955fa05aedfa258f0345ec83184ac79fb0dd991385836bfbbc9715b2d4a01e73d1bf5115c7ed161452bc8e58f139741df85cce023ba1f2c35fa2aef315d15e1e363eedefdf5e8fb9adffcfb04baad41b8b05d64e6206f0e859f6e0b6d26e2b700496948dcab875d71907f69e1c56460cc61a209f32a9742c3652a7d66c4c8f5f1df62b2ac4f8636049b64991ade58314be13f10808c33c7d7adc25efce57597b727855ff609f', '{"specversion":"1.0","id":"01a29984-680f-73a4-9e5f-decc0deda293","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-680e-7611-b2a3-ca0fd8058894","time":"2026-12-21T16:52:01.166779Z","sequence":"00000000000000000128","correlationid":"01a29984-680c-7438-8039-e69e53aacc89","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-680e-7611-b2a3-ca0fd8058894","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":34,"aggregate":{"type":"invitation","id":"01a29984-680e-7611-b2a3-ca0fd8058894","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a29984-3abb-72d0-ba54-8db93ea7c4b2","expires_at":"2026-12-21T16:52:04.163022Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 37, '2026-12-21 16:52:04.29306+00', '01a29984-7445-7051-8f33-a6aa050caa2a', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7444-771f-8524-160118f020c4', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a29984-7442-755b-9d8a-c890f3612b3d', '\x007ad81d893e12b60fac76a216ba543f205b388a04826d7e2dfb5b38947ba71d', '{"specversion":"1.0","id":"01a29984-7445-7051-8f33-a6aa050caa2a","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-7444-771f-8524-160118f020c4","time":"2026-12-21T16:52:04.293060Z","sequence":"00000000000000000037","correlationid":"01a29984-7442-755b-9d8a-c890f3612b3d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-7444-771f-8524-160118f020c4","org_id":null,"project_id":null,"platform_position":36,"aggregate":{"type":"user","id":"01a29984-7444-771f-8524-160118f020c4","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 129, '2026-12-21 16:52:04.184993+00', '01a29984-73d9-71e5-8aa0-12bf9b4fae93', '00000000-0000-0000-0000-000000000000', '01a29984-680e-7611-b2a3-ca0fd8058894', NULL, 'iam.invitation.expired', 'deadline.enforce', 'iam/invitation', 'success', '01a29984-73d4-718c-88b0-9977e68af99b', '\x116be49eba5d6e615f27d8b7bdbb1f006a5b9dc8473f315193131723caf35565', '{"specversion":"1.0","id":"01a29984-73d9-71e5-8aa0-12bf9b4fae93","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.invitation.expired","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-680e-7611-b2a3-ca0fd8058894","time":"2026-12-21T16:52:04.184993Z","sequence":"00000000000000000129","correlationid":"01a29984-73d4-718c-88b0-9977e68af99b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/invitation:01a29984-680e-7611-b2a3-ca0fd8058894","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":36,"aggregate":{"type":"invitation","id":"01a29984-680e-7611-b2a3-ca0fd8058894","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a29984-7447-775b-ae29-1917e70f0784', 1, '2026-12-21 16:52:04.295845+00', '01a29984-7447-775b-ae29-1918be55b1f9', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7447-775b-ae29-1917e70f0784', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a29984-7442-755b-9d8a-c890f3612b3d', '\x03667966acd15d385216d6e87fae7700ac195bda228a8611aaef56cbdf1fb23a', '{"specversion":"1.0","id":"01a29984-7447-775b-ae29-1918be55b1f9","source":"/orgs/01a29984-7447-775b-ae29-1917e70f0784","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/tenant:01a29984-7447-775b-ae29-1917e70f0784","time":"2026-12-21T16:52:04.295845Z","sequence":"00000000000000000001","correlationid":"01a29984-7442-755b-9d8a-c890f3612b3d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/tenant:01a29984-7447-775b-ae29-1917e70f0784","org_id":"01a29984-7447-775b-ae29-1917e70f0784","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a29984-7447-775b-ae29-1917e70f0784","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"globex","slug":"globex"}}}'),
	('01a29984-7447-775b-ae29-1917e70f0784', 2, '2026-12-21 16:52:04.295845+00', '01a29984-7448-7682-89e4-a535e29d6f39', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7447-775b-ae29-19195883c5f6', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a29984-7442-755b-9d8a-c890f3612b3d', '\x125598e3fb0daf42e0704c503a4af8a68311ee88b5d0413c8454c48924d2b7e6c9ec6623c8a900daf8e2439c5ab683826983313ef6dae133625a9742db95c32f', '{"specversion":"1.0","id":"01a29984-7448-7682-89e4-a535e29d6f39","source":"/orgs/01a29984-7447-775b-ae29-1917e70f0784","type":"iam.member.added","subject":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/membership:01a29984-7447-775b-ae29-19195883c5f6","time":"2026-12-21T16:52:04.295845Z","sequence":"00000000000000000002","correlationid":"01a29984-7442-755b-9d8a-c890f3612b3d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/membership:01a29984-7447-775b-ae29-19195883c5f6","org_id":"01a29984-7447-775b-ae29-1917e70f0784","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a29984-7447-775b-ae29-19195883c5f6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a29984-7444-771f-8524-160118f020c4","role":"owner"}}}'),
	('01a29984-7447-775b-ae29-1917e70f0784', 3, '2026-12-21 16:52:04.295845+00', '01a29984-7448-7682-89e4-a537053f78f6', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7448-7682-89e4-a536a89bfd6e', '01a29984-7448-7682-89e4-a536a89bfd6e', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a29984-7442-755b-9d8a-c890f3612b3d', '\xec42f613f293ba228a78de616fc268c186afd2e55e0b29b65db0a96512762492', '{"specversion":"1.0","id":"01a29984-7448-7682-89e4-a537053f78f6","source":"/orgs/01a29984-7447-775b-ae29-1917e70f0784","type":"iam.project.created","subject":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:01a29984-7448-7682-89e4-a536a89bfd6e:iam/project:01a29984-7448-7682-89e4-a536a89bfd6e","time":"2026-12-21T16:52:04.295845Z","sequence":"00000000000000000003","correlationid":"01a29984-7442-755b-9d8a-c890f3612b3d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:01a29984-7448-7682-89e4-a536a89bfd6e:iam/project:01a29984-7448-7682-89e4-a536a89bfd6e","org_id":"01a29984-7447-775b-ae29-1917e70f0784","project_id":"01a29984-7448-7682-89e4-a536a89bfd6e","platform_position":37,"aggregate":{"type":"project","id":"01a29984-7448-7682-89e4-a536a89bfd6e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a29984-7447-775b-ae29-1917e70f0784', 4, '2026-12-21 16:52:04.295845+00', '01a29984-7448-7682-89e4-a539bd18503b', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7448-7682-89e4-a53872c29346', '01a29984-7448-7682-89e4-a536a89bfd6e', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a29984-7442-755b-9d8a-c890f3612b3d', '\x48ff96894c973db0765eb82ec8e278f4ef63db05b007b335808f991683bf02ada23471e607a95cf3e79be440b794730b7aeb6cfa50d5e854eae13b6234c4b1caf0f0bd26ee12e3d36a407ea011151bb03fa18e4fc73b3256cf482e197675de9c', '{"specversion":"1.0","id":"01a29984-7448-7682-89e4-a539bd18503b","source":"/orgs/01a29984-7447-775b-ae29-1917e70f0784","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:01a29984-7448-7682-89e4-a536a89bfd6e:iam/project-membership:01a29984-7448-7682-89e4-a53872c29346","time":"2026-12-21T16:52:04.295845Z","sequence":"00000000000000000004","correlationid":"01a29984-7442-755b-9d8a-c890f3612b3d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:01a29984-7448-7682-89e4-a536a89bfd6e:iam/project-membership:01a29984-7448-7682-89e4-a53872c29346","org_id":"01a29984-7447-775b-ae29-1917e70f0784","project_id":"01a29984-7448-7682-89e4-a536a89bfd6e","platform_position":37,"aggregate":{"type":"project_membership","id":"01a29984-7448-7682-89e4-a53872c29346","version":1},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a29984-7444-771f-8524-160118f020c4","role":"owner"}}}'),
	('01a29984-7447-775b-ae29-1917e70f0784', 5, '2026-12-21 16:52:04.303586+00', '01a29984-744f-7134-969d-a9ade22154eb', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7447-775b-ae29-1917e70f0784', NULL, 'iam.tenant.deleted', 'tenant.delete', 'iam/tenant', 'success', '01a29984-744e-75ed-a704-c78acc0dad1e', '\xd98ca47de416a809a2ffb9dca1acd85dedcb1cf8ad32df81be63a7980d802727', '{"specversion":"1.0","id":"01a29984-744f-7134-969d-a9ade22154eb","source":"/orgs/01a29984-7447-775b-ae29-1917e70f0784","type":"iam.tenant.deleted","subject":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/tenant:01a29984-7447-775b-ae29-1917e70f0784","time":"2026-12-21T16:52:04.303586Z","sequence":"00000000000000000005","correlationid":"01a29984-744e-75ed-a704-c78acc0dad1e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/tenant:01a29984-7447-775b-ae29-1917e70f0784","org_id":"01a29984-7447-775b-ae29-1917e70f0784","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a29984-7447-775b-ae29-1917e70f0784","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{"status_from":"active","status_to":"deleted"}},"payload":{}}}'),
	('01a29984-7447-775b-ae29-1917e70f0784', 6, '2026-12-21 16:52:04.303586+00', '01a29984-744f-7134-969d-a9ae0e3d18f0', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7447-775b-ae29-19195883c5f6', NULL, 'iam.member.removed', 'tenant.delete', 'iam/membership', 'success', '01a29984-744e-75ed-a704-c78acc0dad1e', '\x5a9c863b73d7769e24120aa70334a25bd2ff6da93062c2cce687a70190b6eac164f97091fa0dcde117ef51d7f93a16b119da60bb502edc834ec33bc959feec19', '{"specversion":"1.0","id":"01a29984-744f-7134-969d-a9ae0e3d18f0","source":"/orgs/01a29984-7447-775b-ae29-1917e70f0784","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/membership:01a29984-7447-775b-ae29-19195883c5f6","time":"2026-12-21T16:52:04.303586Z","sequence":"00000000000000000006","correlationid":"01a29984-744e-75ed-a704-c78acc0dad1e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:iam/membership:01a29984-7447-775b-ae29-19195883c5f6","org_id":"01a29984-7447-775b-ae29-1917e70f0784","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a29984-7447-775b-ae29-19195883c5f6","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a29984-7444-771f-8524-160118f020c4","removed_by":"01a29984-7444-771f-8524-160118f020c4"}}}'),
	('01a29984-7447-775b-ae29-1917e70f0784', 7, '2026-12-21 16:52:04.303586+00', '01a29984-744f-7134-969d-a9af2b9f59e4', '01a29984-7444-771f-8524-160118f020c4', '01a29984-7448-7682-89e4-a53872c29346', '01a29984-7448-7682-89e4-a536a89bfd6e', 'iam.project_member.removed', 'tenant.delete', 'iam/project-membership', 'success', '01a29984-744e-75ed-a704-c78acc0dad1e', '\xdbee18a710b5db26abffc66de77e33b45a6417ac8b81ca41171d71d2b7fc25c3', '{"specversion":"1.0","id":"01a29984-744f-7134-969d-a9af2b9f59e4","source":"/orgs/01a29984-7447-775b-ae29-1917e70f0784","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:01a29984-7448-7682-89e4-a536a89bfd6e:iam/project-membership:01a29984-7448-7682-89e4-a53872c29346","time":"2026-12-21T16:52:04.303586Z","sequence":"00000000000000000007","correlationid":"01a29984-744e-75ed-a704-c78acc0dad1e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-7447-775b-ae29-1917e70f0784:01a29984-7448-7682-89e4-a536a89bfd6e:iam/project-membership:01a29984-7448-7682-89e4-a53872c29346","org_id":"01a29984-7447-775b-ae29-1917e70f0784","project_id":"01a29984-7448-7682-89e4-a536a89bfd6e","platform_position":37,"aggregate":{"type":"project_membership","id":"01a29984-7448-7682-89e4-a53872c29346","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-7444-771f-8524-160118f020c4","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a29984-7444-771f-8524-160118f020c4"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 130, '2026-12-21 16:52:04.318565+00', '01a29984-745e-76ad-8141-cd5d3346ac61', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3c1c-7057-948e-57f8ff467310', NULL, 'iam.member.removed', 'user.erase', 'iam/membership', 'success', '01a29984-745b-746d-a188-b45e0a249cc1', '\x36db5194ce7a0bd173c7c88517e06e5e0833212d47c942a961dbbe8080b1d958636ada216f73739dd35dfbc7707ecb36e39a137217da18c125d721c871ab2df0', '{"specversion":"1.0","id":"01a29984-745e-76ad-8141-cd5d3346ac61","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3c1c-7057-948e-57f8ff467310","time":"2026-12-21T16:52:04.318565Z","sequence":"00000000000000000130","correlationid":"01a29984-745b-746d-a188-b45e0a249cc1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:iam/membership:01a29984-3c1c-7057-948e-57f8ff467310","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a29984-3c1c-7057-948e-57f8ff467310","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","removed_by":"01a29984-3970-74c5-a529-4553a28d7762"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 131, '2026-12-21 16:52:04.318565+00', '01a29984-745e-76ad-8141-cd5e7be53dd4', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3c63-7081-8c4b-dde09ff64e9c', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.project_member.removed', 'user.erase', 'iam/project-membership', 'success', '01a29984-745b-746d-a188-b45e0a249cc1', '\x844017649b247501ad11903cfcaab8a196a2e36c1f6aed7482c49494e5086623', '{"specversion":"1.0","id":"01a29984-745e-76ad-8141-cd5e7be53dd4","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-3c63-7081-8c4b-dde09ff64e9c","time":"2026-12-21T16:52:04.318565Z","sequence":"00000000000000000131","correlationid":"01a29984-745b-746d-a188-b45e0a249cc1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/project-membership:01a29984-3c63-7081-8c4b-dde09ff64e9c","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":37,"aggregate":{"type":"project_membership","id":"01a29984-3c63-7081-8c4b-dde09ff64e9c","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a29984-3c17-75f2-b11e-1bc0d7f33448"}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 132, '2026-12-21 16:52:04.318565+00', '01a29984-745e-76ad-8141-cd5fd7d77157', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-6218-726c-aa42-ba2b89b17a79', '01a29984-3ac0-77db-82b3-58f4105c6af9', 'iam.ssh_key.revoked', 'user.erase', 'iam/ssh-key', 'success', '01a29984-745b-746d-a188-b45e0a249cc1', '\x029d06a5e7cf1fdc333a7eca5eacd3b700c49f646e4e94d1c49635ac9edb3b927e74e83517ca9756c092f4fff855c2f03269992b3ff2014a8a81023c4efd60ef6b6113f0c5c38ac52031c54ffff2166c26bfb5b0de7842e159ffc6deba8d79f5', '{"specversion":"1.0","id":"01a29984-745e-76ad-8141-cd5fd7d77157","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"iam.ssh_key.revoked","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-6218-726c-aa42-ba2b89b17a79","time":"2026-12-21T16:52:04.318565Z","sequence":"00000000000000000132","correlationid":"01a29984-745b-746d-a188-b45e0a249cc1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-3ac0-77db-82b3-58f4105c6af9:iam/ssh-key:01a29984-6218-726c-aa42-ba2b89b17a79","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":"01a29984-3ac0-77db-82b3-58f4105c6af9","platform_position":37,"aggregate":{"type":"ssh_key","id":"01a29984-6218-726c-aa42-ba2b89b17a79","version":3},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"revoked"}},"payload":{}}}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 133, '2026-12-21 16:52:04.318565+00', '01a29984-745f-7674-adc0-41d97fdf4c5d', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, 'policy.override.cleared', 'user.erase', 'policy/overrides', 'success', '01a29984-745b-746d-a188-b45e0a249cc1', '\xd5dd27e8fe5a397d97828e22a776b9f2c365c7609d8ed82a6eb3a0d743fd2a27', '{"specversion":"1.0","id":"01a29984-745f-7674-adc0-41d97fdf4c5d","source":"/orgs/01a29984-3ac0-77db-82b3-58f054d9f10a","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3c17-75f2-b11e-1bc0d7f33448","time":"2026-12-21T16:52:04.318565Z","sequence":"00000000000000000133","correlationid":"01a29984-745b-746d-a188-b45e0a249cc1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:policy/overrides:01a29984-3c17-75f2-b11e-1bc0d7f33448","org_id":"01a29984-3ac0-77db-82b3-58f054d9f10a","project_id":null,"platform_position":37,"aggregate":{"type":"policy_overrides","id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","version":2},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 38, '2026-12-21 16:52:04.318565+00', '01a29984-745f-7674-adc0-41da275aa0bd', '01a29984-3970-74c5-a529-4553a28d7762', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, 'iam.user.erased', 'user.erase', 'iam/user', 'success', '01a29984-745b-746d-a188-b45e0a249cc1', '\x9004e97a5e783c61218913571b71e4ae6096e803b81f33c8362f27ccfef1e7432ffd91db02ec33453333c236d71040914a89baa91d6a7014c804187e133038a1', '{"specversion":"1.0","id":"01a29984-745f-7674-adc0-41da275aa0bd","source":"/platform","type":"iam.user.erased","subject":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","time":"2026-12-21T16:52:04.318565Z","sequence":"00000000000000000038","correlationid":"01a29984-745b-746d-a188-b45e0a249cc1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a29984-3c17-75f2-b11e-1bc0d7f33448","org_id":null,"project_id":null,"platform_position":37,"aggregate":{"type":"user","id":"01a29984-3c17-75f2-b11e-1bc0d7f33448","version":5},"audit":{"actor_type":"user","actor_user_id":"01a29984-3970-74c5-a529-4553a28d7762","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"erased"}},"payload":{}}}');


--
-- Data for Name: grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.grants VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-454a-77bc-a138-1f4cb51cde0a', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4331-7768-83dc-6eefbabae541', 3, '2026-12-21 16:51:52.266948+00', '2026-12-21 16:51:52.856668+00', '2026-12-21 16:51:52.856668+00', false, '01a29984-3ac0-77db-82b3-58f4105c6af9', '{allocation.*}', 'core42:aicloud:region-1:01a29984-3ac0-77db-82b3-58f054d9f10a:01a29984-4331-7768-83dc-6eefbabae541:*', NULL);


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: identity_providers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.identity_providers VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-5a41-746e-bdc4-e0d0a0aff9b5', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 3, '2026-12-21 16:51:57.63422+00', '2026-12-21 16:51:59.105363+00', '2026-12-21 16:51:59.105363+00', false, 'oidc', 'http://127.0.0.1:38223', 'tenure', '{acme.example}', 'viewer', false);


--
-- Data for Name: invitation_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_tokens VALUES
	('\x8e397012bff4d1520fcb44606154831330c6609e038beee6dbc0d7486418747b', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3bcc-779c-bddc-62ad32219bf4', '2026-12-28 16:51:49.836747+00'),
	('\x4d997852a5fbd0071c29f1f4108b4f9a90cfe99994347eb00ac3acc351bcc167', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-60a3-715b-967a-d4494b12f759', '2026-12-28 16:51:59.267017+00'),
	('\xbdea96412d2afbc68c6c57be87efe652c6d99a64661badbd756c62d36c5f0718', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-62de-7139-89e1-7a2b987d442d', '2026-12-28 16:51:59.838636+00'),
	('\x39cb60bdec3204d013e4edcf7a54aeb391d9d77feda79eec0b9f1ca88b29f0ee', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-680e-7611-b2a3-ca0fd8058894', '2026-12-21 16:52:04.163022+00');


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitations VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3bcc-779c-bddc-62ad32219bf4', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 2, '2026-12-21 16:51:49.836747+00', '2026-12-21 16:51:49.915895+00', '2026-12-21 16:51:49.915895+00', false, 'member', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '2026-12-28 16:51:49.836747+00'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-60a3-715b-967a-d4494b12f759', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 2, '2026-12-21 16:51:59.267017+00', '2026-12-21 16:51:59.353279+00', '2026-12-21 16:51:59.353279+00', false, 'member', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '2026-12-28 16:51:59.267017+00'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-62de-7139-89e1-7a2b987d442d', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 3, '2026-12-21 16:51:59.838636+00', '2026-12-21 16:51:59.992684+00', '2026-12-21 16:51:59.992684+00', false, 'viewer', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '2026-12-28 16:51:59.838636+00'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-680e-7611-b2a3-ca0fd8058894', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 2, '2026-12-21 16:52:01.166779+00', '2026-12-21 16:52:04.184993+00', '2026-12-21 16:52:04.184993+00', false, 'viewer', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '2026-12-21 16:52:04.163022+00');


--
-- Data for Name: link_offers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: log_heads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.log_heads VALUES
	('01a29984-7447-775b-ae29-1917e70f0784', 7, '\xdbee18a710b5db26abffc66de77e33b45a6417ac8b81ca41171d71d2b7fc25c3', '\xf0f0bd26ee12e3d36a407ea011151bb03fa18e4fc73b3256cf482e197675de9c64f97091fa0dcde117ef51d7f93a16b119da60bb502edc834ec33bc959feec19dbee18a710b5db26abffc66de77e33b45a6417ac8b81ca41171d71d2b7fc25c3', '2026-12-21 16:52:04.303586+00', 0),
	('00000000-0000-0000-0000-000000000000', 38, '\x9004e97a5e783c61218913571b71e4ae6096e803b81f33c8362f27ccfef1e743', '\xd6ef793d65af93ef72140975918906fbcb17a7d945b0f46db0bf2956f2500b974eabeb21ea9fd2aa1d0bac96b0b262f8b2d9d6bd2d05351fd2e77ece08e37e5c2ffd91db02ec33453333c236d71040914a89baa91d6a7014c804187e133038a1', '2026-12-21 16:52:04.318565+00', 0),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 133, '\xd5dd27e8fe5a397d97828e22a776b9f2c365c7609d8ed82a6eb3a0d743fd2a27', '\x636049b64991ade58314be13f10808c33c7d7adc25efce57597b727855ff609f6b6113f0c5c38ac52031c54ffff2166c26bfb5b0de7842e159ffc6deba8d79f5d5dd27e8fe5a397d97828e22a776b9f2c365c7609d8ed82a6eb3a0d743fd2a27', '2026-12-21 16:52:04.318565+00', 0);


--
-- Data for Name: nodes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.nodes VALUES
	('00000000-0000-0000-0000-000000000000', '01a29984-3b17-777e-9417-3572febbcaeb', NULL, NULL, 8, '2026-12-21 16:51:49.655461+00', '2026-12-21 16:51:54.228321+00', NULL, true, 'n1', 'h100', 8, true),
	('00000000-0000-0000-0000-000000000000', '01a29984-66ab-73d5-8b2e-757193a46359', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 3, '2026-12-21 16:52:00.811209+00', '2026-12-21 16:52:01.003479+00', '2026-12-21 16:52:01.003479+00', false, 'spare', 'a100', 4, false);


--
-- Data for Name: operator_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_credentials VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-48b3-75ea-9d31-5a5a31794fe6', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 2, '2026-12-21 16:51:53.138923+00', '2026-12-21 16:51:55.781015+00', '2026-12-21 16:51:55.781015+00', false, '01a29984-48b2-7762-8866-21b7a899c0a1', 'signing_key', 'SHA256:ZW9I7OmSj4kEoaPX+MH1WdOLmOnCdI08cMA/5UXLEhY', NULL);


--
-- Data for Name: operator_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_identities VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-48b2-7762-8866-21b7a899c0a1', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 3, '2026-12-21 16:51:53.138923+00', '2026-12-21 16:51:55.781015+00', '2026-12-21 16:51:55.781015+00', false, 'slurm', '01a29984-48fa-7361-88ea-3dc34ed0369a');


--
-- Data for Name: organizations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organizations VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 6, '2026-12-21 16:51:49.56858+00', '2026-12-21 16:52:00.349698+00', NULL, true, 'Acme 東京', 'acme', 'active', 'gold'),
	('01a29984-7447-775b-ae29-1917e70f0784', '01a29984-7447-775b-ae29-1917e70f0784', '01a29984-7447-775b-ae29-1917e70f0784', NULL, 2, '2026-12-21 16:52:04.295845+00', '2026-12-21 16:52:04.303586+00', '2026-12-21 16:52:04.303586+00', true, 'globex', 'globex', 'deleted', NULL);


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES
	('00000000-0000-0000-0000-000000000000', '01a29984-410e-75cc-ac4f-d719ec87ece8', NULL, NULL, 1, '2026-12-21 16:51:51.182384+00', '2026-12-21 16:51:51.182384+00', NULL, true, 'gold');


--
-- Data for Name: policy_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.policy_overrides VALUES
	('00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', NULL, NULL, 2, '2026-12-21 16:51:49.543007+00', '2026-12-21 16:51:51.253352+00', NULL, true, 'global', '{"allocation.placement_timeout_seconds":5000,"rate_limit.api_requests_per_minute":1000000}'),
	('00000000-0000-0000-0000-000000000000', '01a29984-410e-75cc-ac4f-d719ec87ece8', NULL, NULL, 1, '2026-12-21 16:51:51.321855+00', '2026-12-21 16:51:51.321855+00', NULL, true, 'plan', '{"allocation.placement_timeout_seconds":5001}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:51.441209+00', '2026-12-21 16:51:51.610218+00', NULL, true, 'project', '{}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 2, '2026-12-21 16:51:51.382599+00', '2026-12-21 16:51:51.670153+00', NULL, true, 'tenant', '{}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3c17-75f2-b11e-1bc0d7f33448', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 2, '2026-12-21 16:51:51.494438+00', '2026-12-21 16:52:04.318565+00', NULL, true, 'user', '{}');


--
-- Data for Name: project_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.project_memberships VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f62e666806', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 1, '2026-12-21 16:51:49.56858+00', '2026-12-21 16:51:49.56858+00', NULL, true, '01a29984-3abb-72d0-ba54-8db93ea7c4b2', 'owner'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-43b2-7324-a440-f856e4a80029', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4331-7768-83dc-6eefbabae541', 3, '2026-12-21 16:51:51.858334+00', '2026-12-21 16:51:52.06286+00', '2026-12-21 16:51:52.06286+00', false, '01a29984-3c17-75f2-b11e-1bc0d7f33448', 'admin'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-6151-77f8-b7f0-1be5bc34647f', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:59.441241+00', '2026-12-21 16:51:59.92016+00', '2026-12-21 16:51:59.92016+00', false, '01a29984-60f4-77c3-9917-13ccf21e533d', 'member'),
	('01a29984-7447-775b-ae29-1917e70f0784', '01a29984-7448-7682-89e4-a53872c29346', '01a29984-7447-775b-ae29-1917e70f0784', '01a29984-7448-7682-89e4-a536a89bfd6e', 2, '2026-12-21 16:52:04.295845+00', '2026-12-21 16:52:04.303586+00', '2026-12-21 16:52:04.303586+00', false, '01a29984-7444-771f-8524-160118f020c4', 'owner'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3c63-7081-8c4b-dde09ff64e9c', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:49.987131+00', '2026-12-21 16:52:04.318565+00', '2026-12-21 16:52:04.318565+00', false, '01a29984-3c17-75f2-b11e-1bc0d7f33448', 'member');


--
-- Data for Name: projects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.projects VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 1, '2026-12-21 16:51:49.56858+00', '2026-12-21 16:51:49.56858+00', NULL, true, 'default', true),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4331-7768-83dc-6eefbabae541', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4331-7768-83dc-6eefbabae541', 3, '2026-12-21 16:51:51.729459+00', '2026-12-21 16:51:53.051377+00', '2026-12-21 16:51:53.051377+00', false, 'مختبر', false),
	('01a29984-7447-775b-ae29-1917e70f0784', '01a29984-7448-7682-89e4-a536a89bfd6e', '01a29984-7447-775b-ae29-1917e70f0784', '01a29984-7448-7682-89e4-a536a89bfd6e', 1, '2026-12-21 16:52:04.295845+00', '2026-12-21 16:52:04.295845+00', NULL, true, 'default', true);


--
-- Data for Name: provider_secrets; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: public_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.public_keys VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-44f0-75ea-864b-3d2eb6cf324e', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEAxlsZY92fow0Liqcdkpqpe1YygrK6HWgDvesAEH4zFRM=
-----END PUBLIC KEY-----
'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-48b3-75ea-9d31-5a5a31794fe6', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEA5tKWNEtzKhZQBhzg2BmrBfLUxBT2i1X4QysGn75mGLI=
-----END PUBLIC KEY-----
');


--
-- Data for Name: quota_holdings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.quota_holdings VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', 1, 1, 61),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-3c17-75f2-b11e-1bc0d7f33448', 1, 1, 121),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-60f4-77c3-9917-13ccf21e533d', 0, 0, 121);


--
-- Data for Name: read_model; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: relay_batches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_batches OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-21 16:51:49.268356+00', 1, '01a29984-397e-7472-a4f1-fd6bbcdde0e0', '{00000000-0000-0000-0000-000000000000}', '{0}'),
	(2, '2026-12-21 16:51:49.32764+00', 2, '01a29984-3997-71b6-96c4-8aa37f34fd30', '{00000000-0000-0000-0000-000000000000}', '{1}'),
	(3, '2026-12-21 16:51:49.580541+00', 8, '01a29984-3ac0-77db-82b3-58f7514f818e', '{00000000-0000-0000-0000-000000000000,01a29984-3ac0-77db-82b3-58f054d9f10a}', '{2,0}'),
	(4, '2026-12-21 16:51:49.617617+00', 9, '01a29984-3ad6-702f-b279-55f64afc034c', '{00000000-0000-0000-0000-000000000000}', '{4}'),
	(5, '2026-12-21 16:51:49.748596+00', 11, '01a29984-3b63-747a-a4ae-a420f1a0a161', '{00000000-0000-0000-0000-000000000000}', '{5}'),
	(6, '2026-12-21 16:51:49.880083+00', 12, '01a29984-3bcc-779c-bddc-62aec6858f34', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{4}'),
	(7, '2026-12-21 16:51:50.014292+00', 16, '01a29984-3c63-7081-8c4b-dde143d8f26b', '{00000000-0000-0000-0000-000000000000,01a29984-3ac0-77db-82b3-58f054d9f10a}', '{7,5}'),
	(8, '2026-12-21 16:51:50.156727+00', 18, '01a29984-3cfd-74ee-9418-5ce8f8aae205', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{8}'),
	(9, '2026-12-21 16:51:50.288627+00', 19, '01a29984-3d45-76a5-a178-10398e4304e2', '{00000000-0000-0000-0000-000000000000}', '{8}'),
	(10, '2026-12-21 16:51:50.421559+00', 23, '01a29984-3e08-77d4-87b1-25400d4b4599', '{01a29984-3ac0-77db-82b3-58f054d9f10a,00000000-0000-0000-0000-000000000000}', '{10,9}'),
	(11, '2026-12-21 16:51:50.550361+00', 24, '01a29984-3e4f-73c4-97a9-41e3319332d9', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{12}'),
	(12, '2026-12-21 16:51:50.589493+00', 26, '01a29984-3e9d-75e4-980d-dfe86e5fde4c', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{13}'),
	(13, '2026-12-21 16:51:50.732447+00', 28, '01a29984-3f33-7529-b0d1-1fe49a8aa085', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{15}'),
	(14, '2026-12-21 16:51:50.860081+00', 30, '01a29984-3fb3-7427-931a-4e441f2add82', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{17}'),
	(15, '2026-12-21 16:51:50.985931+00', 32, '01a29984-403b-7026-a477-35ff6b31d1e5', '{01a29984-3ac0-77db-82b3-58f054d9f10a,00000000-0000-0000-0000-000000000000}', '{19,11}'),
	(16, '2026-12-21 16:51:51.028191+00', 34, '01a29984-406c-75e3-92c6-efcc595abd7b', '{01a29984-3ac0-77db-82b3-58f054d9f10a,00000000-0000-0000-0000-000000000000}', '{20,12}'),
	(17, '2026-12-21 16:51:51.165307+00', 35, '01a29984-40bc-7128-bc8e-5c8a37f08096', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{21}'),
	(18, '2026-12-21 16:51:51.193764+00', 36, '01a29984-410e-75cc-ac4f-d71ab259c767', '{00000000-0000-0000-0000-000000000000}', '{13}'),
	(19, '2026-12-21 16:51:51.318678+00', 37, '01a29984-4155-70bc-ade1-1435c2ea4979', '{00000000-0000-0000-0000-000000000000}', '{14}'),
	(20, '2026-12-21 16:51:51.334371+00', 38, '01a29984-4199-7103-b6c2-8c25ca703857', '{00000000-0000-0000-0000-000000000000}', '{15}'),
	(21, '2026-12-21 16:51:51.454756+00', 40, '01a29984-4211-7404-a201-9814f8fe6e0e', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{22}'),
	(22, '2026-12-21 16:51:51.574652+00', 42, '01a29984-427d-7553-891d-ec98a53928ad', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{24}'),
	(23, '2026-12-21 16:51:51.69183+00', 44, '01a29984-42f6-7004-abdc-56574d27a549', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{26}'),
	(24, '2026-12-21 16:51:51.811058+00', 46, '01a29984-4372-74c2-a76c-b4f9206d78d3', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{28}'),
	(25, '2026-12-21 16:51:51.935331+00', 47, '01a29984-43b2-7324-a440-f85791411f76', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{30}'),
	(26, '2026-12-21 16:51:51.966775+00', 48, '01a29984-4408-76df-af30-53b82433b62c', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{31}'),
	(27, '2026-12-21 16:51:52.093474+00', 49, '01a29984-447f-73a2-bffc-aea1977b6acc', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{32}'),
	(28, '2026-12-21 16:51:52.227703+00', 51, '01a29984-44f0-75ea-864b-3d2ffbf001d2', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{33}'),
	(29, '2026-12-21 16:51:52.373139+00', 53, '01a29984-4590-720c-9e44-b5caa6ca4931', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{35}'),
	(30, '2026-12-21 16:51:52.49198+00', 55, '01a29984-4617-762e-83a5-0ddbedcad88e', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{37}'),
	(31, '2026-12-21 16:51:52.614393+00', 56, '01a29984-465c-7644-a153-810bccfa6929', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{39}'),
	(32, '2026-12-21 16:51:52.637017+00', 57, '01a29984-46ad-71a7-9104-cf640a8f5247', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{40}'),
	(33, '2026-12-21 16:51:52.762691+00', 58, '01a29984-4702-707d-b234-5e1e586bc2a2', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{41}'),
	(34, '2026-12-21 16:51:52.887498+00', 60, '01a29984-4798-7094-aef8-286013791367', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{42}'),
	(35, '2026-12-21 16:51:53.023816+00', 62, '01a29984-47f6-737a-a976-93c1ae8dfe9b', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{44}'),
	(36, '2026-12-21 16:51:53.056401+00', 63, '01a29984-485b-7115-b367-ab7b345a583e', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{46}'),
	(37, '2026-12-21 16:51:53.179752+00', 65, '01a29984-48b3-75ea-9d31-5a5bffca473d', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{47}'),
	(38, '2026-12-21 16:51:53.302959+00', 68, '01a29984-4946-752c-9c57-c2894232c08b', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{49}'),
	(39, '2026-12-21 16:51:53.43039+00', 69, '01a29984-498b-7269-bf33-f9b3871077d7', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{52}'),
	(40, '2026-12-21 16:51:53.450055+00', 70, '01a29984-49df-736b-a69a-31682aec2c22', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{53}'),
	(41, '2026-12-21 16:51:53.565571+00', 71, '01a29984-4a2f-74f0-97e2-867e872d235b', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{54}'),
	(42, '2026-12-21 16:51:53.691148+00', 73, '01a29984-4ac0-76d1-8eb5-1838d5de20a9', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{55}'),
	(43, '2026-12-21 16:51:53.81616+00', 74, '01a29984-4b0f-7646-8ad7-5dc8a2d4c0bb', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{57}'),
	(44, '2026-12-21 16:51:53.941863+00', 75, '01a29984-4b75-72b0-9e93-93e8533526ef', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{58}'),
	(45, '2026-12-21 16:51:53.967021+00', 76, '01a29984-4be6-7603-9b9a-1b3cfa3e2379', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{59}'),
	(46, '2026-12-21 16:51:54.093795+00', 77, '01a29984-4c53-71fd-a437-9ee348bdd295', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{60}'),
	(47, '2026-12-21 16:51:54.23986+00', 80, '01a29984-4ccb-75fc-b3dc-b7d5d164b7d9', '{00000000-0000-0000-0000-000000000000,01a29984-3ac0-77db-82b3-58f054d9f10a}', '{16,61}'),
	(48, '2026-12-21 16:51:54.38846+00', 81, '01a29984-4d6b-7364-9d03-4dc0f1de4c5a', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{62}'),
	(49, '2026-12-21 16:51:54.544412+00', 83, '01a29984-4de6-7255-b42e-36920bc4f872', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{63}'),
	(50, '2026-12-21 16:51:54.684173+00', 85, '01a29984-4e60-7076-afce-27e443dd8e04', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{65}'),
	(51, '2026-12-21 16:51:54.71215+00', 87, '01a29984-4ece-713e-a2b3-d6584d3d451f', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{67}'),
	(52, '2026-12-21 16:51:54.848268+00', 89, '01a29984-4f3a-75fb-b471-94fab303493f', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{69}'),
	(60, '2026-12-21 16:51:55.647635+00', 97, '01a29984-524a-7632-88f1-6a38e293adcd', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{78}'),
	(65, '2026-12-21 16:51:56.270632+00', 113, '01a29984-54ab-72e1-a0d1-da59d1d12a71', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{94}'),
	(69, '2026-12-21 16:51:57.516513+00', 118, '01a29984-59ae-7105-a62f-111a113e5d54', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{99}'),
	(70, '2026-12-21 16:51:57.744067+00', 119, '01a29984-5a42-70d3-a045-2b157f9561ee', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{100}'),
	(77, '2026-12-21 16:51:59.335011+00', 132, '01a29984-60a3-715b-967a-d44a1c60e0d5', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{107}'),
	(81, '2026-12-21 16:51:59.61805+00', 137, '01a29984-61af-77ef-8d01-1c53da40bd61', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{111}'),
	(53, '2026-12-21 16:51:54.979917+00', 90, '01a29984-4f99-714b-b3ea-3f5ddc5b5a3b', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{71}'),
	(54, '2026-12-21 16:51:55.104411+00', 91, '01a29984-4ffc-74c2-94c1-75a1cbd4b95e', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{72}'),
	(57, '2026-12-21 16:51:55.389294+00', 94, '01a29984-5149-7101-8e97-3d319b27bb29', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{75}'),
	(59, '2026-12-21 16:51:55.527159+00', 96, '01a29984-51fa-7075-959b-9774bbd69797', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{77}'),
	(62, '2026-12-21 16:51:55.894039+00', 109, '01a29984-535a-72f6-87cf-f74d67fcbf08', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{83}'),
	(63, '2026-12-21 16:51:56.020986+00', 110, '01a29984-53b7-775f-85e8-5d75b31e0073', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{91}'),
	(67, '2026-12-21 16:51:56.436962+00', 115, '01a29984-555d-7068-8643-f2657a1bce58', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{96}'),
	(73, '2026-12-21 16:51:58.015248+00', 124, '01a29984-5ba7-73ed-a0c4-71d3d5a605cd', '{00000000-0000-0000-0000-000000000000}', '{19}'),
	(74, '2026-12-21 16:51:58.142891+00', 125, '01a29984-5c15-72c0-b26c-87c75dd96afa', '{00000000-0000-0000-0000-000000000000}', '{20}'),
	(75, '2026-12-21 16:51:58.367408+00', 129, '01a29984-5cb1-7599-ba65-826f1d2b3076', '{00000000-0000-0000-0000-000000000000,01a29984-3ac0-77db-82b3-58f054d9f10a}', '{21,104}'),
	(76, '2026-12-21 16:51:59.210364+00', 131, '01a29984-6058-7247-95dd-e3a360fe3a93', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{105}'),
	(82, '2026-12-21 16:51:59.752648+00', 139, '01a29984-6275-72bd-813b-2c4119fd58e9', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{112}'),
	(85, '2026-12-21 16:52:00.127916+00', 150, '01a29984-63d6-73bb-a615-fa00df212770', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{122}'),
	(96, '2026-12-21 16:52:01.139608+00', 161, '01a29984-67b6-77c0-a29c-11a6864c3c31', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{126}'),
	(101, '2026-12-21 16:52:04.375453+00', 178, '01a29984-745f-7674-adc0-41d97fdf4c5d', '{00000000-0000-0000-0000-000000000000,01a29984-7447-775b-ae29-1917e70f0784,01a29984-3ac0-77db-82b3-58f054d9f10a}', '{36,0,129}'),
	(55, '2026-12-21 16:51:55.12967+00', 92, '01a29984-5065-75ee-a4d3-475dcbcde1d1', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{73}'),
	(66, '2026-12-21 16:51:56.298956+00', 114, '01a29984-5501-7020-adce-24e833a94c8b', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{95}'),
	(71, '2026-12-21 16:51:57.759557+00', 120, '01a29984-5ab1-75af-af71-26108f4850c5', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{101}'),
	(78, '2026-12-21 16:51:59.354504+00', 133, '01a29984-60f4-77c3-9917-13cdc4fbf779', '{00000000-0000-0000-0000-000000000000}', '{24}'),
	(88, '2026-12-21 16:52:00.413154+00', 153, '01a29984-64dd-70e6-a561-08e7ab4730d2', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{125}'),
	(92, '2026-12-21 16:52:00.737765+00', 157, '01a29984-6640-737c-9df8-34bf7e6c4684', '{00000000-0000-0000-0000-000000000000}', '{30}'),
	(97, '2026-12-21 16:52:01.261238+00', 162, '01a29984-680f-73a4-9e5f-decc0deda293', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{127}'),
	(56, '2026-12-21 16:51:55.258584+00', 93, '01a29984-50db-70e3-a5c7-2284a984233e', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{74}'),
	(58, '2026-12-21 16:51:55.514093+00', 95, '01a29984-51a9-74d9-bba5-f6ccb8af96d1', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{76}'),
	(68, '2026-12-21 16:51:56.575265+00', 117, '01a29984-5609-730e-8e93-80c817aeb580', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{97}'),
	(79, '2026-12-21 16:51:59.372592+00', 135, '01a29984-60f9-73e2-ac9e-1c5f96018316', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{108}'),
	(80, '2026-12-21 16:51:59.491735+00', 136, '01a29984-6151-77f8-b7f0-1be697d720ad', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{110}'),
	(86, '2026-12-21 16:52:00.260126+00', 151, '01a29984-6430-7197-b195-60f912e73bc3', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{123}'),
	(87, '2026-12-21 16:52:00.286669+00', 152, '01a29984-6481-7753-a4ea-34f47d86a305', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{124}'),
	(91, '2026-12-21 16:52:00.70745+00', 156, '01a29984-65ec-70ab-9e7a-9c6f2a67741a', '{00000000-0000-0000-0000-000000000000}', '{29}'),
	(93, '2026-12-21 16:52:00.859006+00', 158, '01a29984-66ab-73d5-8b2e-75728cd74a32', '{00000000-0000-0000-0000-000000000000}', '{31}'),
	(94, '2026-12-21 16:52:00.985554+00', 159, '01a29984-6710-7334-9072-c2681055ac90', '{00000000-0000-0000-0000-000000000000}', '{32}'),
	(61, '2026-12-21 16:51:55.770665+00', 101, '01a29984-52a1-77cf-bfb2-e2d1eb160f4f', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{79}'),
	(64, '2026-12-21 16:51:56.14544+00', 112, '01a29984-5461-739b-a983-61eeee0dd2db', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{92}'),
	(72, '2026-12-21 16:51:57.983676+00', 123, '01a29984-5b44-72bc-8aa1-68f96a0a7870', '{00000000-0000-0000-0000-000000000000,01a29984-3ac0-77db-82b3-58f054d9f10a}', '{18,102}'),
	(83, '2026-12-21 16:51:59.875299+00', 140, '01a29984-62de-7139-89e1-7a2c6b4fef2a', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{114}'),
	(84, '2026-12-21 16:52:00.000237+00', 149, '01a29984-6378-71ff-a33a-8d5685d5a791', '{00000000-0000-0000-0000-000000000000,01a29984-3ac0-77db-82b3-58f054d9f10a}', '{25,115}'),
	(89, '2026-12-21 16:52:00.439872+00', 154, '01a29984-652f-7039-9f0b-8d01120cdb38', '{00000000-0000-0000-0000-000000000000}', '{27}'),
	(90, '2026-12-21 16:52:00.569392+00', 155, '01a29984-6590-71ba-abfe-0903495f5725', '{00000000-0000-0000-0000-000000000000}', '{28}'),
	(95, '2026-12-21 16:52:01.016541+00', 160, '01a29984-676b-704b-b7bd-90c408d08122', '{00000000-0000-0000-0000-000000000000}', '{33}'),
	(98, '2026-12-21 16:52:01.30491+00', 163, '01a29984-6893-75de-9a7a-41af24d798a2', '{00000000-0000-0000-0000-000000000000}', '{34}'),
	(99, '2026-12-21 16:52:04.19331+00', 164, '01a29984-73ce-71c5-8c64-f3511de95473', '{00000000-0000-0000-0000-000000000000}', '{35}'),
	(100, '2026-12-21 16:52:04.253409+00', 165, '01a29984-73d9-71e5-8aa0-12bf9b4fae93', '{01a29984-3ac0-77db-82b3-58f054d9f10a}', '{128}');


--
-- Data for Name: relay_cursors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_cursors VALUES
	('00000000-0000-0000-0000-000000000000', 38),
	('01a29984-7447-775b-ae29-1917e70f0784', 7),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', 133);


--
-- Data for Name: relay_lease; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_lease VALUES
	(true, '01a29984-3953-775f-b5b6-9b7b07909a94', '2026-12-21 16:52:09.267483+00');


--
-- Data for Name: relay_queue; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: relay_replays; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: retired_subjects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.retired_subjects VALUES
	('\xdd555012266150015f344ab702c0a1ff4177921ecbb6bf13173dc85ddc6e66c2', '01a29984-5c14-76cd-a52c-a9ad9a573d09', '2026-12-21 16:51:58.353965+00', NULL),
	('\xca80c0835e9df6949b2fb4c7523c3397aa03d49df36d9a5e1f4fa88703aefcc6', NULL, '2026-12-21 16:52:04.318565+00', '2026-12-28 16:52:04.318565+00'),
	('\xd04401ed146a589d4639ecd06eb063230c91bbc36e338c6d82dbce95a9aa0c71', NULL, '2026-12-21 16:52:04.318565+00', '2026-12-28 16:52:04.318565+00');


--
-- Data for Name: revocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revocations VALUES
	('00000000-0000-0000-0000-000000000000', '01a29984-5ba7-73ed-a0c4-71d25c9ec88b', NULL, NULL, 1, '2026-12-21 16:51:57.991066+00', '2026-12-21 16:51:57.991066+00', NULL, true, 'session', '01a29984-5b41-712b-826c-90455745b699', NULL, '2026-12-22 16:51:57.991066+00'),
	('00000000-0000-0000-0000-000000000000', '01a29984-5d12-77fc-83e6-b32c6680b160', NULL, NULL, 1, '2026-12-21 16:51:58.353965+00', '2026-12-21 16:51:58.353965+00', NULL, true, 'identity', '01a29984-5c43-73c7-a51c-5e2bb959041c', NULL, '2026-12-22 16:51:58.353965+00'),
	('00000000-0000-0000-0000-000000000000', '01a29984-65ec-70ab-9e7a-9c6e6bd8d9e8', NULL, NULL, 1, '2026-12-21 16:52:00.62011+00', '2026-12-21 16:52:00.62011+00', NULL, true, 'signing_key', 'old', 'leaked', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-6893-75de-9a7a-41ae53e454f2', NULL, NULL, 2, '2026-12-21 16:52:01.299526+00', '2026-12-21 16:52:04.174394+00', '2026-12-21 16:52:04.174394+00', false, 'session', 'long ago', NULL, '2026-12-21 16:52:04.163022+00');


--
-- Data for Name: service_account_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_account_credentials VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4702-707d-b234-5e1dc0d9f47e', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:52.706191+00', '2026-12-21 16:51:52.785697+00', '2026-12-21 16:51:52.785697+00', false, '01a29984-44f0-75ea-864b-3d2cc12b9fb6', 'api_key', 'SHA256:DZo40SZ1f+NcxcvPG3YrvD5e7JKlimwSgEie9bMUx3Y', NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-44f0-75ea-864b-3d2eb6cf324e', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:52.176478+00', '2026-12-21 16:51:52.950029+00', '2026-12-21 16:51:52.950029+00', false, '01a29984-44f0-75ea-864b-3d2cc12b9fb6', 'signing_key', 'SHA256:h6hhKJMfOOo5SlPjiEIfgNlDchchGxoGhEGjlFedq00', NULL);


--
-- Data for Name: service_accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_accounts VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-44f0-75ea-864b-3d2cc12b9fb6', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 5, '2026-12-21 16:51:52.176478+00', '2026-12-21 16:51:52.950029+00', '2026-12-21 16:51:52.950029+00', false, 'ci', '{allocation.*}', 'active');


--
-- Data for Name: shared_runtime_attachments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_attachments VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4a80-7757-8235-414229601823', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:53.600619+00', '2026-12-21 16:51:53.66431+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', 'failed', NULL, '{"allowed":false}', '{"allowed":true}', NULL, '{}'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 5, '2026-12-21 16:51:53.743189+00', '2026-12-21 16:51:55.781015+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', 'detached', 'the runtime was deleted', '{"allowed":true}', '{"allowed":true}', NULL, '{}');


--
-- Data for Name: shared_runtime_worker_operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_worker_operations VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4de6-7255-b42e-369161ad16d2', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:54.470276+00', '2026-12-21 16:51:54.592292+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4de6-7255-b42e-368fa528ec01', '01a29984-4c53-71fd-a437-9ee286118dc8', 'add', 'failed', NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4ece-713e-a2b3-d6573e4f045f', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:54.701856+00', '2026-12-21 16:51:54.810569+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4ecd-7268-998a-d5050b0f8a65', '01a29984-4c53-71fd-a437-9ee286118dc8', 'add', 'succeeded', NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-52a1-77cf-bfb2-e2d06db3345b', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:55.680848+00', '2026-12-21 16:51:55.781015+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4ecd-7268-998a-d5050b0f8a65', '01a29984-4c53-71fd-a437-9ee286118dc8', 'drain', 'cancelled', 'the project was detached');


--
-- Data for Name: shared_runtime_workers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_workers VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4de6-7255-b42e-368fa528ec01', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:54.470276+00', '2026-12-21 16:51:54.592292+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-4c53-71fd-a437-9ee286118dc8', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', 'h100', 1, '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'failed', NULL, NULL, NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4ecd-7268-998a-d5050b0f8a65', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 4, '2026-12-21 16:51:54.701856+00', '2026-12-21 16:51:55.781015+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', '01a29984-3ac0-77db-82b3-58f4105c6af9', '01a29984-4c53-71fd-a437-9ee286118dc8', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', 'h100', 1, '01a29984-3b17-777e-9417-3572febbcaeb', NULL, 'removed', 'the project was detached', '2026-12-21 16:51:54.810569+00', '2026-12-21 16:51:55.680848+00');


--
-- Data for Name: shared_runtimes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtimes VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 6, '2026-12-21 16:51:53.209988+00', '2026-12-21 16:51:55.781015+00', NULL, false, 'slurm', '1', 'Slurm', 'default', 'tenant_dedicated', 'tenant', NULL, 'deleted', NULL, '01a29984-48b2-7762-8866-21b7a899c0a1', '{"controller":{},"workers":{"allow_project_contributions":true}}', '{"partitions":[1.5,null,{"a":true}]}');


--
-- Data for Name: shown_codes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shown_codes VALUES
	('\x0cf686c683d32c847b731b9da66d83663a9fe0b5b19e4da5709d648d3e32b982', '01a29984-5a41-746e-bdc4-e0d0a0aff9b5', '2026-12-21 17:51:57.867788+00'),
	('\x99f7bfd1ac8e0d1c9e0aed3d52a07904f1011111acbf22b001a318da22f6ecbe', '01a29984-5a41-746e-bdc4-e0d0a0aff9b5', '2026-12-21 17:51:58.137936+00');


--
-- Data for Name: sign_in_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: skus; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.skus VALUES
	('00000000-0000-0000-0000-000000000000', '01a29984-3997-71b6-96c4-8aa20c0290bc', NULL, NULL, 1, '2026-12-21 16:51:49.271286+00', '2026-12-21 16:51:49.271286+00', NULL, true, 'h100', 'H100', 8),
	('00000000-0000-0000-0000-000000000000', '01a29984-6640-737c-9df8-34be3b940a9e', NULL, NULL, 1, '2026-12-21 16:52:00.704122+00', '2026-12-21 16:52:00.704122+00', NULL, true, 'a100', 'A100', 4);


--
-- Data for Name: ssh_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.ssh_keys VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3cb1-73b7-9fa9-fd7a2e6f0d63', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 3, '2026-12-21 16:51:50.065516+00', '2026-12-21 16:51:50.556802+00', '2026-12-21 16:51:50.556802+00', false, 'laptop', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a29984-3c17-75f2-b11e-1bc0d7f33448', 'active'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-6218-726c-aa42-ba2b89b17a79', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 3, '2026-12-21 16:51:59.640511+00', '2026-12-21 16:52:04.318565+00', NULL, true, '01a29984-6213-7795-bc78-8cf9fff41021', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a29984-3c17-75f2-b11e-1bc0d7f33448', 'revoked');


--
-- Data for Name: sso_refresh_tokens; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: sso_sessions; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: storage_namespaces; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.storage_namespaces VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-555d-7068-8643-f264d8994391', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 3, '2026-12-21 16:51:56.381754+00', '2026-12-21 16:51:56.553605+00', '2026-12-21 16:51:56.553605+00', false, 'datasets', '01a29984-3abb-72d0-ba54-8db93ea7c4b2');


--
-- Data for Name: submissions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.submissions VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-4f98-7509-8d6a-752a4333a7e4', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 3, '2026-12-21 16:51:54.904891+00', '2026-12-21 16:51:55.108954+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', 'train', '{}', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', NULL, 'succeeded', NULL, 0, '[]'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-50db-70e3-a5c7-2283b834bcc8', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 2, '2026-12-21 16:51:55.227799+00', '2026-12-21 16:51:55.337037+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', 'train', '{}', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', NULL, 'failed', NULL, 0, '[]'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-51a9-74d9-bba5-f6cb5d2b217b', '01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f4105c6af9', 4, '2026-12-21 16:51:55.433639+00', '2026-12-21 16:51:55.781015+00', NULL, false, '01a29984-48fa-7361-88ea-3dc34ed0369a', '01a29984-4b0f-7646-8ad7-5dc7877dea6d', 'train', '{}', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', NULL, 'cancelled', 'the project was detached', 60, '[{"at":"2026-12-21T16:51:55.594703Z","gpu_seconds":60}]');


--
-- Data for Name: tenant_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_memberships VALUES
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3ac0-77db-82b3-58f2f4fa4495', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 1, '2026-12-21 16:51:49.56858+00', '2026-12-21 16:51:49.56858+00', NULL, true, '01a29984-3abb-72d0-ba54-8db93ea7c4b2', 'owner', NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-5b44-72bc-8aa1-68f6b106a5ba', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 1, '2026-12-21 16:51:57.892609+00', '2026-12-21 16:51:57.892609+00', NULL, true, '01a29984-5b3e-7670-bc17-d8dc7d45d715', 'viewer', NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-5cb1-7599-ba65-826e22d7ef79', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 1, '2026-12-21 16:51:58.257459+00', '2026-12-21 16:51:58.257459+00', NULL, true, '01a29984-5c14-76cd-a52c-a9ad9a573d09', 'viewer', NULL),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-60f9-73e2-ac9e-1c5ef65bbba6', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 3, '2026-12-21 16:51:59.353279+00', '2026-12-21 16:51:59.92016+00', '2026-12-21 16:51:59.92016+00', false, '01a29984-60f4-77c3-9917-13ccf21e533d', 'admin', '01a29984-60f4-77c3-9917-13ccf21e533d'),
	('01a29984-7447-775b-ae29-1917e70f0784', '01a29984-7447-775b-ae29-19195883c5f6', '01a29984-7447-775b-ae29-1917e70f0784', NULL, 2, '2026-12-21 16:52:04.295845+00', '2026-12-21 16:52:04.303586+00', '2026-12-21 16:52:04.303586+00', false, '01a29984-7444-771f-8524-160118f020c4', 'owner', '01a29984-7444-771f-8524-160118f020c4'),
	('01a29984-3ac0-77db-82b3-58f054d9f10a', '01a29984-3c1c-7057-948e-57f8ff467310', '01a29984-3ac0-77db-82b3-58f054d9f10a', NULL, 3, '2026-12-21 16:51:49.915895+00', '2026-12-21 16:52:04.318565+00', '2026-12-21 16:52:04.318565+00', false, '01a29984-3c17-75f2-b11e-1bc0d7f33448', 'admin', '01a29984-3970-74c5-a529-4553a28d7762');


--
-- Data for Name: used_assertions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.used_assertions VALUES
	('01a29984-44f0-75ea-864b-3d2cc12b9fb6', '\x4e14fecdc1b83212e51e505571d7dcfb3c9ccd1ef3cd17c6a3f5db3e9e63ada0', '2026-12-21 16:56:52+00'),
	('01a29984-48b2-7762-8866-21b7a899c0a1', '\xf922c4ab7ac5e17173d673c47f64db7138e75438079667bd58be109e43444881', '2026-12-21 16:56:53+00');


--
-- Data for Name: user_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_identities VALUES
	('01a29984-3970-74c5-a529-455217bbb8d0', '01a29984-3970-74c5-a529-4553a28d7762', '00000000-0000-0000-0000-000000000000', 'staff-admin', NULL, false, NULL, '2026-12-21 16:51:49.246895+00'),
	('01a29984-3abb-72d0-ba54-8db8589891e2', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', '00000000-0000-0000-0000-000000000000', 'acme-owner', 'acme-owner@example.com', true, NULL, '2026-12-21 16:51:49.564697+00'),
	('01a29984-3ad6-702f-b279-55f424caf9d2', '01a29984-3ad6-702f-b279-55f586240876', '00000000-0000-0000-0000-000000000000', 'staff-auditor', NULL, false, NULL, '2026-12-21 16:51:49.591272+00'),
	('01a29984-3e08-77d4-87b1-253e00105395', '01a29984-3e08-77d4-87b1-253fe07e1d99', '00000000-0000-0000-0000-000000000000', 'staff-provisioner', NULL, false, NULL, '2026-12-21 16:51:50.408946+00'),
	('01a29984-5b3e-7670-bc17-d8db96ee5807', '01a29984-5b3e-7670-bc17-d8dc7d45d715', '01a29984-5a41-746e-bdc4-e0d0a0aff9b5', 'erin', 'erin@acme.example', true, NULL, '2026-12-21 16:51:57.890382+00'),
	('01a29984-5c14-76cd-a52c-a9ac4d0ea7d7', '01a29984-5c14-76cd-a52c-a9ad9a573d09', '00000000-0000-0000-0000-000000000000', 'lin', 'lin@acme.example', true, NULL, '2026-12-21 16:51:58.102093+00'),
	('01a29984-7444-771f-8524-1600bdeacc6f', '01a29984-7444-771f-8524-160118f020c4', '00000000-0000-0000-0000-000000000000', 'globex-owner', 'globex-owner@example.com', true, NULL, '2026-12-21 16:52:04.293503+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES
	('00000000-0000-0000-0000-000000000000', '01a29984-3970-74c5-a529-4553a28d7762', NULL, NULL, 1, '2026-12-21 16:51:49.246262+00', '2026-12-21 16:51:49.246262+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-3abb-72d0-ba54-8db93ea7c4b2', NULL, NULL, 1, '2026-12-21 16:51:49.564214+00', '2026-12-21 16:51:49.564214+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-3ad6-702f-b279-55f586240876', NULL, NULL, 1, '2026-12-21 16:51:49.590775+00', '2026-12-21 16:51:49.590775+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-3e08-77d4-87b1-253fe07e1d99', NULL, NULL, 1, '2026-12-21 16:51:50.408499+00', '2026-12-21 16:51:50.408499+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-5b3e-7670-bc17-d8dc7d45d715', NULL, NULL, 1, '2026-12-21 16:51:57.892609+00', '2026-12-21 16:51:57.892609+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-5c14-76cd-a52c-a9ad9a573d09', NULL, NULL, 3, '2026-12-21 16:51:58.101531+00', '2026-12-21 16:51:58.353965+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-60f4-77c3-9917-13ccf21e533d', NULL, NULL, 2, '2026-12-21 16:51:59.348676+00', '2026-12-21 16:51:59.92016+00', NULL, true, 'merged', '01a29984-3c17-75f2-b11e-1bc0d7f33448'),
	('00000000-0000-0000-0000-000000000000', '01a29984-7444-771f-8524-160118f020c4', NULL, NULL, 1, '2026-12-21 16:52:04.29306+00', '2026-12-21 16:52:04.29306+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a29984-3c17-75f2-b11e-1bc0d7f33448', NULL, NULL, 5, '2026-12-21 16:51:49.91175+00', '2026-12-21 16:52:04.318565+00', NULL, true, 'erased', NULL);


--
-- Name: relay_batches_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.relay_batches_id_seq', 101, true);


--
-- Name: relay_queue_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.relay_queue_id_seq', 135, true);


--
-- Name: _sqlx_migrations _sqlx_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);


--
-- Name: allocations allocations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.allocations
    ADD CONSTRAINT allocations_pkey PRIMARY KEY (log_id, id);


--
-- Name: app_instances app_instances_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.app_instances
    ADD CONSTRAINT app_instances_pkey PRIMARY KEY (log_id, id);


--
-- Name: billing_anchors billing_anchors_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.billing_anchors
    ADD CONSTRAINT billing_anchors_pkey PRIMARY KEY (org_id);


--
-- Name: deployment deployment_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deployment
    ADD CONSTRAINT deployment_pkey PRIMARY KEY (only_row);


--
-- Name: domains domains_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_pkey PRIMARY KEY (log_id, id);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (log_id, "position");


--
-- Name: grants grants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_pkey PRIMARY KEY (log_id, id);


--
-- Name: idempotency_keys idempotency_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (caller_id, key_hash);


--
-- Name: identity_providers identity_providers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.identity_providers
    ADD CONSTRAINT identity_providers_pkey PRIMARY KEY (log_id, id);


--
-- Name: invitation_tokens invitation_tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitation_tokens
    ADD CONSTRAINT invitation_tokens_pkey PRIMARY KEY (token_hash);


--
-- Name: invitations invitations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (log_id, id);


--
-- Name: link_offers link_offers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.link_offers
    ADD CONSTRAINT link_offers_pkey PRIMARY KEY (token_hash);


--
-- Name: log_heads log_heads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.log_heads
    ADD CONSTRAINT log_heads_pkey PRIMARY KEY (log_id);


--
-- Name: nodes nodes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.nodes
    ADD CONSTRAINT nodes_pkey PRIMARY KEY (log_id, id);


--
-- Name: operator_credentials operator_credentials_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.operator_credentials
    ADD CONSTRAINT operator_credentials_pkey PRIMARY KEY (log_id, id);


--
-- Name: operator_identities operator_identities_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.operator_identities
    ADD CONSTRAINT operator_identities_pkey PRIMARY KEY (log_id, id);


--
-- Name: organizations organizations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organizations
    ADD CONSTRAINT organizations_pkey PRIMARY KEY (log_id, id);


--
-- Name: plans plans_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (log_id, id);


--
-- Name: policy_overrides policy_overrides_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_overrides
    ADD CONSTRAINT policy_overrides_pkey PRIMARY KEY (log_id, id);


--
-- Name: project_memberships project_memberships_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.project_memberships
    ADD CONSTRAINT project_memberships_pkey PRIMARY KEY (log_id, id);


--
-- Name: projects projects_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_pkey PRIMARY KEY (log_id, id);


--
-- Name: provider_secrets provider_secrets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.provider_secrets
    ADD CONSTRAINT provider_secrets_pkey PRIMARY KEY (provider_id);


--
-- Name: public_keys public_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.public_keys
    ADD CONSTRAINT public_keys_pkey PRIMARY KEY (org_id, id);


--
-- Name: quota_holdings quota_holdings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.quota_holdings
    ADD CONSTRAINT quota_holdings_pkey PRIMARY KEY (log_id, project_id, holder_id);


--
-- Name: read_model read_model_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.read_model
    ADD CONSTRAINT read_model_pkey PRIMARY KEY (log_id, id);


--
-- Name: relay_batches relay_batches_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.relay_batches
    ADD CONSTRAINT relay_batches_pkey PRIMARY KEY (id);


--
-- Name: relay_cursors relay_cursors_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.relay_cursors
    ADD CONSTRAINT relay_cursors_pkey PRIMARY KEY (log_id);


--
-- Name: relay_lease relay_lease_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.relay_lease
    ADD CONSTRAINT relay_lease_pkey PRIMARY KEY (only_row);


--
-- Name: relay_queue relay_queue_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.relay_queue
    ADD CONSTRAINT relay_queue_pkey PRIMARY KEY (id);


--
-- Name: relay_replays relay_replays_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.relay_replays
    ADD CONSTRAINT relay_replays_pkey PRIMARY KEY (id);


--
-- Name: retired_subjects retired_subjects_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retired_subjects
    ADD CONSTRAINT retired_subjects_pkey PRIMARY KEY (digest);


--
-- Name: revocations revocations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revocations
    ADD CONSTRAINT revocations_pkey PRIMARY KEY (log_id, id);


--
-- Name: service_account_credentials service_account_credentials_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.service_account_credentials
    ADD CONSTRAINT service_account_credentials_pkey PRIMARY KEY (log_id, id);


--
-- Name: service_accounts service_accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.service_accounts
    ADD CONSTRAINT service_accounts_pkey PRIMARY KEY (log_id, id);


--
-- Name: shared_runtime_attachments shared_runtime_attachments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.shared_runtime_attachments
    ADD CONSTRAINT shared_runtime_attachments_pkey PRIMARY KEY (log_id, id);


--
-- Name: shared_runtime_worker_operations shared_runtime_worker_operations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.shared_runtime_worker_operations
    ADD CONSTRAINT shared_runtime_worker_operations_pkey PRIMARY KEY (log_id, id);


--
-- Name: shared_runtime_workers shared_runtime_workers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.shared_runtime_workers
    ADD CONSTRAINT shared_runtime_workers_pkey PRIMARY KEY (log_id, id);


--
-- Name: shared_runtimes shared_runtimes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.shared_runtimes
    ADD CONSTRAINT shared_runtimes_pkey PRIMARY KEY (log_id, id);


--
-- Name: shown_codes shown_codes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.shown_codes
    ADD CONSTRAINT shown_codes_pkey PRIMARY KEY (code_hash);


--
-- Name: sign_in_attempts sign_in_attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_in_attempts
    ADD CONSTRAINT sign_in_attempts_pkey PRIMARY KEY (key);


--
-- Name: skus skus_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.skus
    ADD CONSTRAINT skus_pkey PRIMARY KEY (log_id, id);


--
-- Name: ssh_keys ssh_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.ssh_keys
    ADD CONSTRAINT ssh_keys_pkey PRIMARY KEY (log_id, id);


--
-- Name: sso_refresh_tokens sso_refresh_tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sso_refresh_tokens
    ADD CONSTRAINT sso_refresh_tokens_pkey PRIMARY KEY (token_hash);


--
-- Name: sso_sessions sso_sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sso_sessions
    ADD CONSTRAINT sso_sessions_pkey PRIMARY KEY (id);


--
-- Name: storage_namespaces storage_namespaces_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.storage_namespaces
    ADD CONSTRAINT storage_namespaces_pkey PRIMARY KEY (log_id, id);


--
-- Name: submissions submissions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_pkey PRIMARY KEY (log_id, id);


--
-- Name: tenant_memberships tenant_memberships_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenant_memberships
    ADD CONSTRAINT tenant_memberships_pkey PRIMARY KEY (log_id, id);


--
-- Name: user_identities uq_user_identities_subject; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.user_identities
    ADD CONSTRAINT uq_user_identities_subject UNIQUE (provider_id, subject);


--
-- Name: used_assertions used_assertions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.used_assertions
    ADD CONSTRAINT used_assertions_pkey PRIMARY KEY (machine_id, jti_hash);


--
-- Name: user_identities user_identities_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.user_identities
    ADD CONSTRAINT user_identities_pkey PRIMARY KEY (id);


--
-- Name: users users_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (log_id, id);


--
-- Name: allocations_by_deadline; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_by_deadline ON public.allocations USING btree (deadline) WHERE (deadline IS NOT NULL);


--
-- Name: allocations_by_end_of_usage; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_by_end_of_usage ON public.allocations USING btree (log_id, COALESCE(stopped_at, 'infinity'::timestamp with time zone)) WHERE (active_at IS NOT NULL);


--
-- Name: allocations_by_project; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_by_project ON public.allocations USING btree (log_id, project_id, id);


--
-- Name: allocations_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_by_status ON public.allocations USING btree (log_id, status, id);


--
-- Name: allocations_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_id_idx ON public.allocations USING btree (id);


--
-- Name: allocations_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_log_id_idx ON public.allocations USING btree (log_id) WHERE resident;


--
-- Name: allocations_on_nodes; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_on_nodes ON public.allocations USING btree (node_id) INCLUDE (gpus) WHERE ((node_id IS NOT NULL) AND (status <> ALL (ARRAY['released'::text, 'failed'::text])));


--
-- Name: allocations_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_waiting ON public.allocations USING btree (sku, id) WHERE (status = 'requested'::text);


--
-- Name: app_instances_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX app_instances_log_id_idx ON public.app_instances USING btree (log_id) WHERE resident;


--
-- Name: app_instances_log_id_project_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX app_instances_log_id_project_id_id_idx ON public.app_instances USING btree (log_id, project_id, id);


--
-- Name: domains_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX domains_log_id_idx ON public.domains USING btree (log_id) WHERE resident;


--
-- Name: events_by_target; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_target ON public.events USING btree (log_id, target_id, "position");


--
-- Name: events_by_term; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_term ON public.events USING gin (public.audit_terms(actor_id, project_id, action, target_type, result, correlation_id)) WITH (gin_pending_list_limit='256');


--
-- Name: events_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_time ON public.events USING btree (occurred_at, log_id, "position");


--
-- Name: grants_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX grants_expires_at_idx ON public.grants USING btree (expires_at) WHERE (deleted_at IS NULL);


--
-- Name: grants_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX grants_log_id_idx ON public.grants USING btree (log_id) WHERE resident;


--
-- Name: idempotency_keys_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idempotency_keys_by_expiry ON public.idempotency_keys USING btree (expires_at);


--
-- Name: identity_providers_deleted_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX identity_providers_deleted_at_idx ON public.identity_providers USING btree (deleted_at) WHERE (deleted_at IS NOT NULL);


--
-- Name: identity_providers_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX identity_providers_id_idx ON public.identity_providers USING btree (id);


--
-- Name: identity_providers_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX identity_providers_log_id_idx ON public.identity_providers USING btree (log_id) WHERE resident;


--
-- Name: invitation_tokens_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitation_tokens_expires_at_idx ON public.invitation_tokens USING btree (expires_at);


--
-- Name: invitations_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitations_expires_at_idx ON public.invitations USING btree (expires_at) WHERE (deleted_at IS NULL);


--
-- Name: invitations_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitations_log_id_idx ON public.invitations USING btree (log_id) WHERE resident;


--
-- Name: link_offers_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX link_offers_expires_at_idx ON public.link_offers USING btree (expires_at);


--
-- Name: link_offers_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX link_offers_user_id_idx ON public.link_offers USING btree (user_id);


--
-- Name: nodes_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX nodes_log_id_idx ON public.nodes USING btree (log_id) WHERE resident;


--
-- Name: operator_credentials_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX operator_credentials_expires_at_idx ON public.operator_credentials USING btree (expires_at) WHERE (deleted_at IS NULL);


--
-- Name: operator_credentials_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX operator_credentials_log_id_idx ON public.operator_credentials USING btree (log_id) WHERE resident;


--
-- Name: operator_identities_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX operator_identities_id_idx ON public.operator_identities USING btree (id);


--
-- Name: operator_identities_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX operator_identities_log_id_idx ON public.operator_identities USING btree (log_id) WHERE resident;


--
-- Name: organizations_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organizations_id_idx ON public.organizations USING btree (id);


--
-- Name: organizations_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organizations_log_id_idx ON public.organizations USING btree (log_id) WHERE resident;


--
-- Name: plans_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX plans_log_id_idx ON public.plans USING btree (log_id) WHERE resident;


--
-- Name: policy_overrides_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX policy_overrides_log_id_idx ON public.policy_overrides USING btree (log_id) WHERE resident;


--
-- Name: project_memberships_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX project_memberships_log_id_idx ON public.project_memberships USING btree (log_id) WHERE resident;


--
-- Name: projects_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX projects_id_idx ON public.projects USING btree (id);


--
-- Name: projects_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX projects_log_id_idx ON public.projects USING btree (log_id) WHERE resident;


--
-- Name: read_model_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX read_model_log_id_idx ON public.read_model USING btree (log_id) WHERE resident;


--
-- Name: retired_subjects_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX retired_subjects_expires_at_idx ON public.retired_subjects USING btree (expires_at);


--
-- Name: retired_subjects_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX retired_subjects_user_id_idx ON public.retired_subjects USING btree (user_id);


--
-- Name: revocations_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX revocations_expires_at_idx ON public.revocations USING btree (expires_at) WHERE (deleted_at IS NULL);


--
-- Name: revocations_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX revocations_log_id_idx ON public.revocations USING btree (log_id) WHERE resident;


--
-- Name: service_account_credentials_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX service_account_credentials_expires_at_idx ON public.service_account_credentials USING btree (expires_at) WHERE (deleted_at IS NULL);


--
-- Name: service_account_credentials_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX service_account_credentials_log_id_idx ON public.service_account_credentials USING btree (log_id) WHERE resident;


--
-- Name: service_accounts_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX service_accounts_id_idx ON public.service_accounts USING btree (id);


--
-- Name: service_accounts_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX service_accounts_log_id_idx ON public.service_accounts USING btree (log_id) WHERE resident;


--
-- Name: shared_runtime_attachments_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtime_attachments_log_id_idx ON public.shared_runtime_attachments USING btree (log_id) WHERE resident;


--
-- Name: shared_runtime_attachments_log_id_shared_runtime_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtime_attachments_log_id_shared_runtime_id_id_idx ON public.shared_runtime_attachments USING btree (log_id, shared_runtime_id, id);


--
-- Name: shared_runtime_worker_operati_log_id_shared_runtime_id_stat_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtime_worker_operati_log_id_shared_runtime_id_stat_idx ON public.shared_runtime_worker_operations USING btree (log_id, shared_runtime_id, status, id);


--
-- Name: shared_runtime_worker_operations_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtime_worker_operations_log_id_idx ON public.shared_runtime_worker_operations USING btree (log_id) WHERE resident;


--
-- Name: shared_runtime_workers_log_id_coalesce_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtime_workers_log_id_coalesce_idx ON public.shared_runtime_workers USING btree (log_id, COALESCE(stopped_at, 'infinity'::timestamp with time zone)) WHERE (active_at IS NOT NULL);


--
-- Name: shared_runtime_workers_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtime_workers_log_id_idx ON public.shared_runtime_workers USING btree (log_id) WHERE resident;


--
-- Name: shared_runtime_workers_log_id_shared_runtime_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtime_workers_log_id_shared_runtime_id_id_idx ON public.shared_runtime_workers USING btree (log_id, shared_runtime_id, id);


--
-- Name: shared_runtimes_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shared_runtimes_log_id_idx ON public.shared_runtimes USING btree (log_id) WHERE resident;


--
-- Name: shown_codes_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shown_codes_expires_at_idx ON public.shown_codes USING btree (expires_at);


--
-- Name: sign_in_attempts_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_in_attempts_expires_at_idx ON public.sign_in_attempts USING btree (expires_at);


--
-- Name: skus_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX skus_log_id_idx ON public.skus USING btree (log_id) WHERE resident;


--
-- Name: ssh_keys_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ssh_keys_log_id_idx ON public.ssh_keys USING btree (log_id) WHERE resident;


--
-- Name: ssh_keys_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ssh_keys_user_id_idx ON public.ssh_keys USING btree (user_id);


--
-- Name: sso_refresh_tokens_session_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sso_refresh_tokens_session_id_idx ON public.sso_refresh_tokens USING btree (session_id);


--
-- Name: sso_sessions_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sso_sessions_expires_at_idx ON public.sso_sessions USING btree (expires_at);


--
-- Name: sso_sessions_identity_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sso_sessions_identity_id_idx ON public.sso_sessions USING btree (identity_id);


--
-- Name: storage_namespaces_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX storage_namespaces_log_id_idx ON public.storage_namespaces USING btree (log_id) WHERE resident;


--
-- Name: storage_namespaces_log_id_project_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX storage_namespaces_log_id_project_id_id_idx ON public.storage_namespaces USING btree (log_id, project_id, id);


--
-- Name: submissions_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX submissions_log_id_idx ON public.submissions USING btree (log_id) WHERE resident;


--
-- Name: submissions_log_id_project_id_shared_runtime_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX submissions_log_id_project_id_shared_runtime_id_id_idx ON public.submissions USING btree (log_id, project_id, shared_runtime_id, id);


--
-- Name: submissions_log_id_shared_runtime_id_status_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX submissions_log_id_shared_runtime_id_status_id_idx ON public.submissions USING btree (log_id, shared_runtime_id, status, id);


--
-- Name: submissions_log_id_updated_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX submissions_log_id_updated_at_idx ON public.submissions USING btree (log_id, updated_at);


--
-- Name: tenant_memberships_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_memberships_log_id_idx ON public.tenant_memberships USING btree (log_id) WHERE resident;


--
-- Name: tenant_memberships_log_id_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_memberships_log_id_user_id_idx ON public.tenant_memberships USING btree (log_id, user_id);


--
-- Name: uq_domains_live_domain; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX uq_domains_live_domain ON public.domains USING btree (domain) WHERE (deleted_at IS NULL);


--
-- Name: uq_organizations_live_slug; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX uq_organizations_live_slug ON public.organizations USING btree (slug) WHERE (deleted_at IS NULL);


--
-- Name: uq_tenant_memberships_active_user; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX uq_tenant_memberships_active_user ON public.tenant_memberships USING btree (user_id) WHERE (deleted_at IS NULL);


--
-- Name: used_assertions_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_assertions_expires_at_idx ON public.used_assertions USING btree (expires_at);


--
-- Name: user_identities_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_identities_lower_idx ON public.user_identities USING btree (lower((email COLLATE "C"))) WHERE email_verified;


--
-- Name: user_identities_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_identities_user_id_idx ON public.user_identities USING btree (user_id);


--
-- Name: users_log_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_log_id_idx ON public.users USING btree (log_id) WHERE resident;


--
-- Name: users_merged_into_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_merged_into_idx ON public.users USING btree (merged_into) WHERE (merged_into IS NOT NULL);


--
-- Name: events events_are_immutable; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER events_are_immutable BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_to_change_events();

ALTER TABLE public.events ENABLE ALWAYS TRIGGER events_are_immutable;


--
-- Name: sso_refresh_tokens sso_refresh_tokens_session_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sso_refresh_tokens
    ADD CONSTRAINT sso_refresh_tokens_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sso_sessions(id) ON DELETE CASCADE;


--
-- Name: sso_sessions sso_sessions_identity_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sso_sessions
    ADD CONSTRAINT sso_sessions_identity_id_fkey FOREIGN KEY (identity_id) REFERENCES public.user_identities(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


