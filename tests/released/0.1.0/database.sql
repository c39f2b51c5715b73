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
-- Name: event_body; Type: DOMAIN; Schema: public; Owner: -
--

CREATE DOMAIN public.event_body AS text
	CONSTRAINT events_fit_in_a_message CHECK ((octet_length(VALUE) <= 65536))
	CONSTRAINT events_metadata_is_allowlisted CHECK ((((split_part(split_part((VALUE COLLATE "C"), '"metadata":'::text, 2), '},"payload":'::text, 1))::jsonb - ARRAY['reason'::text, 'policy_key'::text, 'old_value'::text, 'new_value'::text, 'status_from'::text, 'status_to'::text, 'error_code'::text, 'request_scope'::text, 'idempotency_key_hash'::text, 'provider_ref'::text, 'allocation_id'::text, 'node_id'::text]) = '{}'::jsonb));


--
-- Name: event_position; Type: DOMAIN; Schema: public; Owner: -
--

CREATE DOMAIN public.event_position AS bigint
	CONSTRAINT event_position_check CHECK ((VALUE > 0));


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
    "position" public.event_position NOT NULL,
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
    body public.event_body NOT NULL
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
	(1, 'event store', '2026-12-23 07:17:35.521506+00', true, '\xfb8551f9f1fb044fd0648d870ba9e4b4de6bb89568a1da4704a723657a450dc75e398241325dc9a4b6b30c63f2969189', 13279688),
	(2, 'relay', '2026-12-23 07:17:35.535453+00', true, '\xd1503f2bb634a61bfc1c7b414fde17624f98be3bb83d5834a41f0ff5ab9518460f61a895f833c1e64fdade2808faa2e1', 4036969),
	(3, 'read models', '2026-12-23 07:17:35.539799+00', true, '\xe9e00fc1efbb395b20d1f02406080bd509161721d2197633f8d445035c4b709d0c4253f63122f91cd79c66bee36c50c4', 31306567),
	(4, 'audit', '2026-12-23 07:17:35.571497+00', true, '\x727a0076ae9fda7fd55fe71dde644b0437bc27abfcc3016def752de7d86c42592446d30340f0d12b96e23909e419d07a', 3379208),
	(5, 'access', '2026-12-23 07:17:35.575143+00', true, '\x3f8184e47fb2543aa4fb51636f00247efcbf45909396c60ed7f988735a47b5d734c19e2bb8ffa32697e259bb64cb8c41', 6992575),
	(6, 'placement', '2026-12-23 07:17:35.582456+00', true, '\xcf3ddfd6d12b8452b74fd436704eb8cca58319a85d86f06e13e3197fd55178ba13bb1a0ad6407f0692c1f31a5354b05d', 2920790),
	(7, 'apps', '2026-12-23 07:17:35.585615+00', true, '\x3a301b68f69ed58ad22a1bd2b0fda9553bd91e26b880a3083f9bb9f18cf8515a3257d90b73af5012b28b533604113d44', 16003389),
	(8, 'federation', '2026-12-23 07:17:35.601987+00', true, '\x5cfef1b769a93ff283c6953edc29f45599e17058be5d443ee48664ea7cb032677e7299deaf8752b50087d4f78dc912f6', 19786263);


--
-- Data for Name: allocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.allocations VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 8, '2026-12-23 07:17:36.923142+00', '2026-12-23 07:17:37.662009+00', NULL, false, 'h100', 1, 'released', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '{01a2a1c3-3dbf-733b-9817-bef4b411c6d0}', 'user-revoke', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, NULL, NULL, '2026-12-23 07:17:37.195955+00', '2026-12-23 07:17:37.435014+00'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4160-75a5-9524-29639fae3199', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 3, '2026-12-23 07:17:37.760457+00', '2026-12-23 07:17:37.990221+00', NULL, false, 'h100', 1, 'failed', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '{}', 'user-revoke', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, NULL, NULL, NULL, NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4ed8-765e-918a-170cebc39b70', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 3, '2026-12-23 07:17:41.208673+00', '2026-12-23 07:17:41.392083+00', NULL, true, 'h100', 1, 'active', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '{}', 'user-revoke', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, NULL, NULL, '2026-12-23 07:17:41.392083+00', NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5fe4-70a5-8cd7-762548e7a41a', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:45.57255+00', '2026-12-23 07:17:45.722982+00', NULL, false, 'h100', 1, 'requested', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '{}', 'user-revoke', NULL, NULL, NULL, '2026-12-23 08:41:06.57255+00', NULL, NULL);


--
-- Data for Name: app_instances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.app_instances VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-53b0-733a-a7d7-fa532638e178', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 6, '2026-12-23 07:17:42.448758+00', '2026-12-23 07:17:42.784376+00', NULL, false, 'jupyter', '5', 'Notebook', '{}', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', 'deleted', NULL);


--
-- Data for Name: billing_anchors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.billing_anchors VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 'cus_acme');


--
-- Data for Name: deployment; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deployment VALUES
	(true, 'region-1');


--
-- Data for Name: domains; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.domains VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-58bd-726b-b74f-1c6724183819', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 2, '2026-12-23 07:17:43.741347+00', '2026-12-23 07:17:45.138474+00', '2026-12-23 07:17:45.138474+00', false, 'acme.example');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES
	('00000000-0000-0000-0000-000000000000', 1, '2026-12-23 07:17:35.938264+00', '01a2a1c3-3a42-70cb-9f55-90b61ba463fc', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-3a0e-724b-8b98-34f3b2a56cba', '\xe6b3f5a0962b6e9c71ffb98cbc049c8eb9d4ee0d151c8c5d58ff966296983b56', '{"specversion":"1.0","id":"01a2a1c3-3a42-70cb-9f55-90b61ba463fc","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","time":"2026-12-23T07:17:35.938264Z","sequence":"00000000000000000001","correlationid":"01a2a1c3-3a0e-724b-8b98-34f3b2a56cba","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","org_id":null,"project_id":null,"platform_position":0,"aggregate":{"type":"user","id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 2, '2026-12-23 07:17:35.950388+00', '01a2a1c3-3a4e-73ab-bc9a-6373072854bf', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3a4e-73ab-bc9a-637267620ba7', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a2a1c3-3a0e-724b-8b98-34f3b2a56cba', '\xfa8f6f04e48d9363995a9e98ef2a18404cd9d734ddd4627c5d0079010ff43efe1896be4428843460d1cc8364043b6942cad6e3fbe152c55941718ecb5008ac72', '{"specversion":"1.0","id":"01a2a1c3-3a4e-73ab-bc9a-6373072854bf","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a1c3-3a4e-73ab-bc9a-637267620ba7","time":"2026-12-23T07:17:35.950388Z","sequence":"00000000000000000002","correlationid":"01a2a1c3-3a0e-724b-8b98-34f3b2a56cba","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a1c3-3a4e-73ab-bc9a-637267620ba7","org_id":null,"project_id":null,"platform_position":1,"aggregate":{"type":"sku","id":"01a2a1c3-3a4e-73ab-bc9a-637267620ba7","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"h100","gpu_model":"H100","gpus_per_node":8}}}'),
	('00000000-0000-0000-0000-000000000000', 3, '2026-12-23 07:17:36.276479+00', '01a2a1c3-3b94-72bd-95de-fad4964d0a0f', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-3b4a-71a6-8990-f7d039167cb5', '\xfddb4f41b4c2181019632cedc203c943d9c196c164590ae8d078bc370e44da1b', '{"specversion":"1.0","id":"01a2a1c3-3b94-72bd-95de-fad4964d0a0f","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-23T07:17:36.276479Z","sequence":"00000000000000000003","correlationid":"01a2a1c3-3b4a-71a6-8990-f7d039167cb5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":2,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000}},"payload":{"scope":"global","policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 4, '2026-12-23 07:17:36.289171+00', '01a2a1c3-3ba1-7692-b6d5-154272808f28', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-3b9d-713a-aafd-7f7974d3b756', '\x374cfcb1cb7a0d39f4361db7945dfd17a516d322a6d419a381bedf8ddda0dd8a50ae69af3bcdfa46c33e862542ada54b7f216f4e45195d90e97470a7c569ec4b30b1a0777123a8b47ebe3385036fceae118c163204e1f108b566d96247dbd66d', '{"specversion":"1.0","id":"01a2a1c3-3ba1-7692-b6d5-154272808f28","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","time":"2026-12-23T07:17:36.289171Z","sequence":"00000000000000000004","correlationid":"01a2a1c3-3b9d-713a-aafd-7f7974d3b756","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","org_id":null,"project_id":null,"platform_position":3,"aggregate":{"type":"user","id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 1, '2026-12-23 07:17:36.294058+00', '01a2a1c3-3ba6-716f-a34b-9ba2bc01d2fe', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a2a1c3-3b9d-713a-aafd-7f7974d3b756', '\xf6ef08bd1882a6f51743c332ab798dd3dd2be9f0bdc6b7261b8b9fd622532398', '{"specversion":"1.0","id":"01a2a1c3-3ba6-716f-a34b-9ba2bc01d2fe","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:36.294058Z","sequence":"00000000000000000001","correlationid":"01a2a1c3-3b9d-713a-aafd-7f7974d3b756","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":4,"aggregate":{"type":"tenant","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"acme","slug":"acme"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 2, '2026-12-23 07:17:36.294058+00', '01a2a1c3-3ba6-716f-a34b-9ba493ef8e85', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba6-716f-a34b-9ba37e76580d', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a2a1c3-3b9d-713a-aafd-7f7974d3b756', '\x30a259b70b194af5b20010efb1f3cdd76dac2ab722f28f32533e5a72a4ecaa5d288e08fc5b3c80f141367f8fe6fc53e8731ee04c6c61ccedca624dc17733b00f', '{"specversion":"1.0","id":"01a2a1c3-3ba6-716f-a34b-9ba493ef8e85","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3ba6-716f-a34b-9ba37e76580d","time":"2026-12-23T07:17:36.294058Z","sequence":"00000000000000000002","correlationid":"01a2a1c3-3b9d-713a-aafd-7f7974d3b756","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3ba6-716f-a34b-9ba37e76580d","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":4,"aggregate":{"type":"membership","id":"01a2a1c3-3ba6-716f-a34b-9ba37e76580d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","role":"owner"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 3, '2026-12-23 07:17:36.294058+00', '01a2a1c3-3ba6-716f-a34b-9ba67bcadc83', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a1c3-3b9d-713a-aafd-7f7974d3b756', '\x3836873d2f26fe0d448cb5c75f86843635f3f0a2c54d72820df2ad5ca826563e', '{"specversion":"1.0","id":"01a2a1c3-3ba6-716f-a34b-9ba67bcadc83","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","time":"2026-12-23T07:17:36.294058Z","sequence":"00000000000000000003","correlationid":"01a2a1c3-3b9d-713a-aafd-7f7974d3b756","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":4,"aggregate":{"type":"project","id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 4, '2026-12-23 07:17:36.294058+00', '01a2a1c3-3ba6-716f-a34b-9ba86f2470e8', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba6-716f-a34b-9ba756139f9c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a1c3-3b9d-713a-aafd-7f7974d3b756', '\xf70b9b7a73cb60fc836a09475d2eb071e61ecfb2e0514afd89a59c6d1276d74cbb20f3558d31677d84b750d51e5ea8a732552fc94e68f27a0a56939146238e4025087dbfd57aa67f60b6458448c7eec902427ece9073bbea4f72a948e85cea61', '{"specversion":"1.0","id":"01a2a1c3-3ba6-716f-a34b-9ba86f2470e8","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-3ba6-716f-a34b-9ba756139f9c","time":"2026-12-23T07:17:36.294058Z","sequence":"00000000000000000004","correlationid":"01a2a1c3-3b9d-713a-aafd-7f7974d3b756","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-3ba6-716f-a34b-9ba756139f9c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":4,"aggregate":{"type":"project_membership","id":"01a2a1c3-3ba6-716f-a34b-9ba756139f9c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","role":"owner"}}}'),
	('00000000-0000-0000-0000-000000000000', 5, '2026-12-23 07:17:36.321605+00', '01a2a1c3-3bc1-701b-9248-503f85ea2ccd', '01a2a1c3-3bc1-701b-9248-503e2739d9d2', '01a2a1c3-3bc1-701b-9248-503e2739d9d2', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-3bbe-77ae-a7f5-b90af6250f7f', '\xd798e863ca872f82e970e430a9d5f86d5bf1092691a4f502b545f2a1244b9427', '{"specversion":"1.0","id":"01a2a1c3-3bc1-701b-9248-503f85ea2ccd","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3bc1-701b-9248-503e2739d9d2","time":"2026-12-23T07:17:36.321605Z","sequence":"00000000000000000005","correlationid":"01a2a1c3-3bbe-77ae-a7f5-b90af6250f7f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3bc1-701b-9248-503e2739d9d2","org_id":null,"project_id":null,"platform_position":4,"aggregate":{"type":"user","id":"01a2a1c3-3bc1-701b-9248-503e2739d9d2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3bc1-701b-9248-503e2739d9d2","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 6, '2026-12-23 07:17:36.419551+00', '01a2a1c3-3c23-731a-854b-b0cef6b39d44', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-3c1d-7744-85d5-3bf46278ece6', '\xec73a0b9c29e9f329565a6cd8e071a989633d1e740473d677337de5dd6ce6ecf4e57f5b07517e7f16a83437ad21d9ba2ac0c594ed7baa2c1571d9feabafa7f69', '{"specversion":"1.0","id":"01a2a1c3-3c23-731a-854b-b0cef6b39d44","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:36.419551Z","sequence":"00000000000000000006","correlationid":"01a2a1c3-3c1d-7744-85d5-3bf46278ece6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":5,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n1","sku":"h100","gpus_total":8}}}'),
	('00000000-0000-0000-0000-000000000000', 7, '2026-12-23 07:17:36.496199+00', '01a2a1c3-3c70-713b-bb1a-a31740aebcd5', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-3c6d-7781-9a9a-0a85f1bcff8a', '\x1faab7eb15a7b1775144dfd28c25f0112a94277c16bc40a05506a74a5900ecd9', '{"specversion":"1.0","id":"01a2a1c3-3c70-713b-bb1a-a31740aebcd5","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:36.496199Z","sequence":"00000000000000000007","correlationid":"01a2a1c3-3c6d-7781-9a9a-0a85f1bcff8a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":6,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 5, '2026-12-23 07:17:36.622337+00', '01a2a1c3-3cee-75ba-b253-4020a40e9686', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3cee-75ba-b253-401fae05bb6f', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a1c3-3cac-7395-8696-327c2b01c0c4', '\x1211eac50abb2202d50a847f898bc0b4364ef0c75eb0e601ebc6141551ad8e97', '{"specversion":"1.0","id":"01a2a1c3-3cee-75ba-b253-4020a40e9686","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-3cee-75ba-b253-401fae05bb6f","time":"2026-12-23T07:17:36.622337Z","sequence":"00000000000000000005","correlationid":"01a2a1c3-3cac-7395-8696-327c2b01c0c4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-3cee-75ba-b253-401fae05bb6f","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":7,"aggregate":{"type":"invitation","id":"01a2a1c3-3cee-75ba-b253-401fae05bb6f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","expires_at":"2026-12-30T07:17:36.622337Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 8, '2026-12-23 07:17:36.686836+00', '01a2a1c3-3d2e-72cc-a889-c6afa4a53684', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-3d2c-742a-92cd-cc48ca4c26a8', '\xb6c44a0504beb488b6a76a5d85e2fa624559d744490f9c12c10d1f15e4c4672d69f27eee225cc01945d68fb48dc056c1dbe960a8fd651adce6d5dd02d872f5fdf47a8a3dab6ee248154d7511090e01bb56c9d8aa3bd44ac7b6fc28fc851ae087c585e98eaf3d640751009cb9db41d41b0f6d7166ab7e5f028e0335fd272e7944', '{"specversion":"1.0","id":"01a2a1c3-3d2e-72cc-a889-c6afa4a53684","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","time":"2026-12-23T07:17:36.686836Z","sequence":"00000000000000000008","correlationid":"01a2a1c3-3d2c-742a-92cd-cc48ca4c26a8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","org_id":null,"project_id":null,"platform_position":7,"aggregate":{"type":"user","id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 6, '2026-12-23 07:17:36.690301+00', '01a2a1c3-3d32-7554-948a-ce7e33682bba', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3cee-75ba-b253-401fae05bb6f', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a2a1c3-3d2c-742a-92cd-cc48ca4c26a8', '\x7b5cf614028abe851a8d33467c030fc6e35c0df53ace2395296e55b2b8cc1cc844df42a4e647c5b3a6515cc317202b7b0f2d2a59b24c117ae0620cd8145e6ba0', '{"specversion":"1.0","id":"01a2a1c3-3d32-7554-948a-ce7e33682bba","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-3cee-75ba-b253-401fae05bb6f","time":"2026-12-23T07:17:36.690301Z","sequence":"00000000000000000006","correlationid":"01a2a1c3-3d2c-742a-92cd-cc48ca4c26a8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-3cee-75ba-b253-401fae05bb6f","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":8,"aggregate":{"type":"invitation","id":"01a2a1c3-3cee-75ba-b253-401fae05bb6f","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 7, '2026-12-23 07:17:36.690301+00', '01a2a1c3-3d32-7554-948a-ce80a682dfb3', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3d32-7554-948a-ce7f3c4c6610', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a2a1c3-3d2c-742a-92cd-cc48ca4c26a8', '\xed82ff41e2ebbd427489ca186fccdb75f227325e65a6295e04c17a0bc87416ba', '{"specversion":"1.0","id":"01a2a1c3-3d32-7554-948a-ce80a682dfb3","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3d32-7554-948a-ce7f3c4c6610","time":"2026-12-23T07:17:36.690301Z","sequence":"00000000000000000007","correlationid":"01a2a1c3-3d2c-742a-92cd-cc48ca4c26a8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3d32-7554-948a-ce7f3c4c6610","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":8,"aggregate":{"type":"membership","id":"01a2a1c3-3d32-7554-948a-ce7f3c4c6610","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","role":"member"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 8, '2026-12-23 07:17:36.768199+00', '01a2a1c3-3d80-70a5-bd99-27c0ef2319ad', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3d80-70a5-bd99-27bf2302dff8', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a1c3-3d7e-7510-a177-a63da8ac1b68', '\x89241e54b0eb6f8d403f8cb0b22329b43dc40ca9500d4b44f3c8aa69a12a2e67444cf76b946d349bc56ed8d15856394aa7e4c188bd485730fd732212d493eb049a10980bd24943c7a2271656c623e2ff773d340db3362aa34357ada654588ec56c5313d5b28214e21ea96a6b5e5dbd00631f6eb4b9fbc8c48800d89bb68ec014', '{"specversion":"1.0","id":"01a2a1c3-3d80-70a5-bd99-27c0ef2319ad","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-3d80-70a5-bd99-27bf2302dff8","time":"2026-12-23T07:17:36.768199Z","sequence":"00000000000000000008","correlationid":"01a2a1c3-3d7e-7510-a177-a63da8ac1b68","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-3d80-70a5-bd99-27bf2302dff8","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":8,"aggregate":{"type":"project_membership","id":"01a2a1c3-3d80-70a5-bd99-27bf2302dff8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","role":"member"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 9, '2026-12-23 07:17:36.831779+00', '01a2a1c3-3dc0-74a6-9f3b-bebdba0b0635', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3dbf-733b-9817-bef4b411c6d0', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a2a1c3-3dbe-7597-aefa-d03bd8c3592c', '\x0f2449e3e7ac4cebbd19a7b2991399f1f5fade60b8451b8a0bba3f5fa487e0fc', '{"specversion":"1.0","id":"01a2a1c3-3dc0-74a6-9f3b-bebdba0b0635","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-3dbf-733b-9817-bef4b411c6d0","time":"2026-12-23T07:17:36.831779Z","sequence":"00000000000000000009","correlationid":"01a2a1c3-3dbe-7597-aefa-d03bd8c3592c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-3dbf-733b-9817-bef4b411c6d0","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":8,"aggregate":{"type":"ssh_key","id":"01a2a1c3-3dbf-733b-9817-bef4b411c6d0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"member","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a2a1c3-3dbd-7631-abf5-f5b55dbeb850","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('00000000-0000-0000-0000-000000000000', 23, '2026-12-23 07:17:44.516787+00', '01a2a1c3-5bc4-7048-89e5-c6ea35f6a87b', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', NULL, 'iam.user.identity_unlinked', 'identity.unlink', 'iam/user', 'success', '01a2a1c3-5bc2-7259-9e17-1572f8954d82', '\xe3ecf9511b7b3d078fa2e8849ef50f9fa80761ec7f8b24b6537e81ffd07715c9', '{"specversion":"1.0","id":"01a2a1c3-5bc4-7048-89e5-c6ea35f6a87b","source":"/platform","type":"iam.user.identity_unlinked","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ad4-7303-9c8e-054d99ef5760","time":"2026-12-23T07:17:44.516787Z","sequence":"00000000000000000023","correlationid":"01a2a1c3-5bc2-7259-9e17-1572f8954d82","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ad4-7303-9c8e-054d99ef5760","org_id":null,"project_id":null,"platform_position":22,"aggregate":{"type":"user","id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a2a1c3-5b15-73a7-952f-38fde47c9beb"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 10, '2026-12-23 07:17:36.923142+00', '01a2a1c3-3e1b-71c4-b552-6a715a1e58b8', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a1c3-3e1a-7316-a9f1-507e4ba42da2', '\x528c846cf64b80ee35feac103d51c92bf5c06d4b88d059344098c00c4d8c6a11c457d2483f08daad6080133c56d48b45b21882e1b9edf14f0234d76131ecf3ea', '{"specversion":"1.0","id":"01a2a1c3-3e1b-71c4-b552-6a715a1e58b8","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:36.923142Z","sequence":"00000000000000000010","correlationid":"01a2a1c3-3e1a-7316-a9f1-507e4ba42da2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":8,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","ssh_key_ids":["01a2a1c3-3dbf-733b-9817-bef4b411c6d0"],"isolation_model":"user-revoke","deadline":"2026-12-23T07:32:36.923142Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 9, '2026-12-23 07:17:37.001204+00', '01a2a1c3-3e69-75d1-b5b9-2e5b5152e60c', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-3e65-72ac-ab52-86a5c3bb811f', '\x9cb497c9de980c3e1d669a623f9fea191dc1ce85b4bcb97e3db4d0460bbfad0c', '{"specversion":"1.0","id":"01a2a1c3-3e69-75d1-b5b9-2e5b5152e60c","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:37.001204Z","sequence":"00000000000000000009","correlationid":"01a2a1c3-3e65-72ac-ab52-86a5c3bb811f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":8,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 11, '2026-12-23 07:17:37.091019+00', '01a2a1c3-3ec3-74ff-9f1d-be171241ac40', '00000000-0000-0000-0000-000000000000', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a1c3-3ebf-7614-b72f-5adfd09935c1', '\xbcb6184b7c804fb0a36d32052427ef31cdbccdfd28387ea66367624011793b9f', '{"specversion":"1.0","id":"01a2a1c3-3ec3-74ff-9f1d-be171241ac40","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:37.091019Z","sequence":"00000000000000000011","correlationid":"01a2a1c3-3ebf-7614-b72f-5adfd09935c1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":9,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":"2026-12-23T08:17:37.091019Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 10, '2026-12-23 07:17:37.11236+00', '01a2a1c3-3ed8-71af-a0ff-19e072d8ef8b', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-3ed6-73cf-9a21-bbaf2449af81', '\xd236502e4d20c0e8e9c6eaa89443698ef61ba7782fb5915d5767055f9d70c1c0004ec0a72323d593268dd7393e278e340ca22b16ab3d980461e5c8947c549b7e', '{"specversion":"1.0","id":"01a2a1c3-3ed8-71af-a0ff-19e072d8ef8b","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:37.112360Z","sequence":"00000000000000000010","correlationid":"01a2a1c3-3ed6-73cf-9a21-bbaf2449af81","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":9,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 11, '2026-12-23 07:17:37.191839+00', '01a2a1c3-3f28-77c1-a85b-77659c21c603', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-3f24-72a2-9089-6b011c26d465', '\x5fc8df0e981db1f4b6f5895739e89cf14fcf58eda188b7f2d305932494bb29c1', '{"specversion":"1.0","id":"01a2a1c3-3f28-77c1-a85b-77659c21c603","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3f27-74d3-8be0-e38e554216b8","time":"2026-12-23T07:17:37.191839Z","sequence":"00000000000000000011","correlationid":"01a2a1c3-3f24-72a2-9089-6b011c26d465","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3f27-74d3-8be0-e38e554216b8","org_id":null,"project_id":null,"platform_position":10,"aggregate":{"type":"user","id":"01a2a1c3-3f27-74d3-8be0-e38e554216b8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3f27-74d3-8be0-e38e554216b8","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 16, '2026-12-23 07:17:38.246173+00', '01a2a1c3-4346-7065-8a27-f0da850cc49f', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-42a3-73c7-82e6-05920c3d30e0', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-4344-7789-91a1-6951b01449d5', '\x76831bc6b03c7cdbc49d4d7e408edcff731dca019c40a7514626081b6db4ca9afdfb76d82e93565a00ffd00a6c6bb555b33b1fa3a01564b16a602139a4ab32ad61eb4b26ea5436f512d1cc0812d584dabe5e3dca14775d6bbcd23306eabb2bed902dd7d34c761f8f24130b08ad7c10cc037ce9cf0a69f90c9aabd365902c58cc35d8d1f93c62fe5777a0f6f14162729e79f7741bee610757611b3006a081a57a', '{"specversion":"1.0","id":"01a2a1c3-4346-7065-8a27-f0da850cc49f","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:01a2a1c3-42a3-73c7-82e6-05920c3d30e0","time":"2026-12-23T07:17:38.246173Z","sequence":"00000000000000000016","correlationid":"01a2a1c3-4344-7789-91a1-6951b01449d5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:01a2a1c3-42a3-73c7-82e6-05920c3d30e0","org_id":null,"project_id":null,"platform_position":15,"aggregate":{"type":"policy_overrides","id":"01a2a1c3-42a3-73c7-82e6-05920c3d30e0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001}},"payload":{"scope":"plan","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001,"reason":"更长"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 12, '2026-12-23 07:17:37.195955+00', '01a2a1c3-3f2c-7236-b1c7-e021d05feeca', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a1c3-3f24-72a2-9089-6b011c26d465', '\xcbcd89ef16d5a7153d78e5a773d4e8f1bf63a353d4d25ef187eae0fb693eb186cb07d28f81b77dcaba194e51fbc3ebb0f1fd1cacae96691ee58c887d6c9a4b52be0bf4f4c8c41de5d26859719a2c799d174fecdbd001526a3b973b142b94fa11', '{"specversion":"1.0","id":"01a2a1c3-3f2c-7236-b1c7-e021d05feeca","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:37.195955Z","sequence":"00000000000000000012","correlationid":"01a2a1c3-3f24-72a2-9089-6b011c26d465","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3f27-74d3-8be0-e38e554216b8","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 13, '2026-12-23 07:17:37.277612+00', '01a2a1c3-3f7d-76eb-9807-4694cf016d2c', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3dbf-733b-9817-bef4b411c6d0', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.ssh_key.updated', 'ssh_key.update', 'iam/ssh-key', 'success', '01a2a1c3-3f7c-713c-8add-0178f7ce4ae1', '\xa952944813be3cbec80e5596a72961fb29075266030cd9d2561046b43cf7b70c', '{"specversion":"1.0","id":"01a2a1c3-3f7d-76eb-9807-4694cf016d2c","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.ssh_key.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-3dbf-733b-9817-bef4b411c6d0","time":"2026-12-23T07:17:37.277612Z","sequence":"00000000000000000013","correlationid":"01a2a1c3-3f7c-713c-8add-0178f7ce4ae1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-3dbf-733b-9817-bef4b411c6d0","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a2a1c3-3dbf-733b-9817-bef4b411c6d0","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"ssh_key.update","result":"success","metadata":{}},"payload":{"name":"laptop"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 14, '2026-12-23 07:17:37.352178+00', '01a2a1c3-3fc8-71f9-8f6c-a71af3875f8b', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3dbf-733b-9817-bef4b411c6d0', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.ssh_key.deleted', 'ssh_key.delete', 'iam/ssh-key', 'success', '01a2a1c3-3fc7-75dd-aa62-70bc9d706802', '\xad2bb44c16caf5a5e88b7c15cfca03a0433ec537df6e29b95ec471cdf09eb16f8165276cceafb4284d50abffe2df0ec6666f5652be5e95e556386476fcd4d1b1', '{"specversion":"1.0","id":"01a2a1c3-3fc8-71f9-8f6c-a71af3875f8b","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.ssh_key.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-3dbf-733b-9817-bef4b411c6d0","time":"2026-12-23T07:17:37.352178Z","sequence":"00000000000000000014","correlationid":"01a2a1c3-3fc7-75dd-aa62-70bc9d706802","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-3dbf-733b-9817-bef4b411c6d0","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a2a1c3-3dbf-733b-9817-bef4b411c6d0","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 15, '2026-12-23 07:17:37.352178+00', '01a2a1c3-3fc8-71f9-8f6c-a71b28d835d1', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.ssh_keys_changed', 'ssh_key.delete', 'gpuaas/allocation', 'success', '01a2a1c3-3fc7-75dd-aa62-70bc9d706802', '\xb991ef10b560c64bcd90dc2c65393646b7151768d70ae173c64a931629f960a9', '{"specversion":"1.0","id":"01a2a1c3-3fc8-71f9-8f6c-a71b28d835d1","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.ssh_keys_changed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:37.352178Z","sequence":"00000000000000000015","correlationid":"01a2a1c3-3fc7-75dd-aa62-70bc9d706802","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{"node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 16, '2026-12-23 07:17:37.435014+00', '01a2a1c3-401b-70f7-a4b4-27243ae2bce6', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a2a1c3-4019-730f-92ae-f4bdd95bb5ee', '\xfd03a950e1a01407395f0ad4895c369eee2c0e3002774d923a101884c4ff655eef7735463b8aaafb15d6bd492469b6d60a3726e283fd4eb4e2e90cbde515191c503e9f34cc0c5ee8949307954350e2a93de3260acb3ef0a4ffc28cfd94cf60514b59e3b765fd0516e6f514043aa86dc55967366587c0ad90e83b42b71a323c90788471ffec0bc682486f77b1ece5b06b523ad73a2c1d6c12aa5175a864ec9154', '{"specversion":"1.0","id":"01a2a1c3-401b-70f7-a4b4-27243ae2bce6","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:37.435014Z","sequence":"00000000000000000016","correlationid":"01a2a1c3-4019-730f-92ae-f4bdd95bb5ee","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"active","status_to":"releasing","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":"2026-12-23T08:17:37.435014Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 17, '2026-12-23 07:17:37.509066+00', '01a2a1c3-4065-76a1-80b0-e659af20fdad', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.release_failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a1c3-4063-7396-bd74-9d6800eb2146', '\xdd052e9c3cd7dc5f24ff595639795a1d0779387b5c5c9132e63af65fd55cb50b', '{"specversion":"1.0","id":"01a2a1c3-4065-76a1-80b0-e659af20fdad","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.release_failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:37.509066Z","sequence":"00000000000000000017","correlationid":"01a2a1c3-4063-7396-bd74-9d6800eb2146","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3f27-74d3-8be0-e38e554216b8","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"release_failed","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 18, '2026-12-23 07:17:37.576033+00', '01a2a1c3-40a8-77e7-b769-fead350d070a', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a2a1c3-40a7-720b-bfce-63e7517e3c4d', '\x836d3ed7c7a70a3675230fc434f96f43d4640301dc20763a4ecb7ffcca5ef624aa586151dae38d37f256d2989f4d53f23d1cd62569ee4fcb0050d32315ff22ea', '{"specversion":"1.0","id":"01a2a1c3-40a8-77e7-b769-fead350d070a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:37.576033Z","sequence":"00000000000000000018","correlationid":"01a2a1c3-40a7-720b-bfce-63e7517e3c4d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":7},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"release_failed","status_to":"releasing","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":"2026-12-23T08:17:37.576033Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 19, '2026-12-23 07:17:37.662009+00', '01a2a1c3-40fe-7331-9138-9a4fae558b18', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', '01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.released', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a1c3-40fb-7676-b710-53fb79397c2b', '\xc18c1d73812c2f45085271715029b39cf1f51a792e0e23267f2363222a960b7f', '{"specversion":"1.0","id":"01a2a1c3-40fe-7331-9138-9a4fae558b18","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.released","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","time":"2026-12-23T07:17:37.662009Z","sequence":"00000000000000000019","correlationid":"01a2a1c3-40fb-7676-b710-53fb79397c2b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a1c3-3e1b-71c4-b552-6a70dfc74b0b","version":8},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3f27-74d3-8be0-e38e554216b8","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"released","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 20, '2026-12-23 07:17:37.760457+00', '01a2a1c3-4160-75a5-9524-29641a01b305', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-4160-75a5-9524-29639fae3199', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a1c3-415f-7186-810c-aaca7802cee9', '\xeb478f3bdb10280a274328acc03bc247ada4b6a53a739a9669d3959f336e153a85106354d0e73005de71a1924b7b518cb63f34b7dd01c09d5a544664611e9b8730e90d9fa12ac486085d5a724931aaae3dd8265a95eff5758c73bbd6bb96c847', '{"specversion":"1.0","id":"01a2a1c3-4160-75a5-9524-29641a01b305","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4160-75a5-9524-29639fae3199","time":"2026-12-23T07:17:37.760457Z","sequence":"00000000000000000020","correlationid":"01a2a1c3-415f-7186-810c-aaca7802cee9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4160-75a5-9524-29639fae3199","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a1c3-4160-75a5-9524-29639fae3199","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T07:32:37.760457Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 12, '2026-12-23 07:17:37.865979+00', '01a2a1c3-41ca-71ad-b21a-04ccff24d1f7', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-41c6-75fa-a4d2-8c05e94adf8a', '\x46c86f4588e43021b716d2aa9828297e327e0302156b55821f253315fe8daab31473facd701fc3684714b7462d2f9997f4e5e0c30d41e1b7ddfc8f5b9214e98390d769d579655eb73ba35fb628e738f595fe3cca1dc02ec966e214fbabf1a842', '{"specversion":"1.0","id":"01a2a1c3-41ca-71ad-b21a-04ccff24d1f7","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:37.865979Z","sequence":"00000000000000000012","correlationid":"01a2a1c3-41c6-75fa-a4d2-8c05e94adf8a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":11,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 21, '2026-12-23 07:17:37.879112+00', '01a2a1c3-41d7-70ca-a464-6504bcee8729', '00000000-0000-0000-0000-000000000000', '01a2a1c3-4160-75a5-9524-29639fae3199', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a1c3-41d5-77ab-a81c-37bb4638ce58', '\x97c0c909bdea27fbf3e12179d6b0c1221acce7784b7180e2fe7c3561c7530970', '{"specversion":"1.0","id":"01a2a1c3-41d7-70ca-a464-6504bcee8729","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4160-75a5-9524-29639fae3199","time":"2026-12-23T07:17:37.879112Z","sequence":"00000000000000000021","correlationid":"01a2a1c3-41d5-77ab-a81c-37bb4638ce58","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4160-75a5-9524-29639fae3199","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":12,"aggregate":{"type":"allocation","id":"01a2a1c3-4160-75a5-9524-29639fae3199","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":"2026-12-23T08:17:37.879112Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 13, '2026-12-23 07:17:37.915815+00', '01a2a1c3-41fb-74c1-ac1d-f6afc55e2377', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-41fa-7361-80b4-2ca6f08379b7', '\xe7e36197dc5e155e94126a2a22427d7c9c7d9b5d04529750db36809ac9feb6b7', '{"specversion":"1.0","id":"01a2a1c3-41fb-74c1-ac1d-f6afc55e2377","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:37.915815Z","sequence":"00000000000000000013","correlationid":"01a2a1c3-41fa-7361-80b4-2ca6f08379b7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":12,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 22, '2026-12-23 07:17:37.990221+00', '01a2a1c3-4246-7322-a3a4-65392b50a0ac', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', '01a2a1c3-4160-75a5-9524-29639fae3199', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a1c3-4243-71de-9f01-8e5f2360c875', '\x3de162da68dc028a9c0efc9351b0a8322c8d67d604720342fc735aa8207b0a42a3de78f407a38aec54e5bf9c3ff284cc5b44e928e288f54b773f311e78aa492c', '{"specversion":"1.0","id":"01a2a1c3-4246-7322-a3a4-65392b50a0ac","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4160-75a5-9524-29639fae3199","time":"2026-12-23T07:17:37.990221Z","sequence":"00000000000000000022","correlationid":"01a2a1c3-4243-71de-9f01-8e5f2360c875","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4160-75a5-9524-29639fae3199","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":13,"aggregate":{"type":"allocation","id":"01a2a1c3-4160-75a5-9524-29639fae3199","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3f27-74d3-8be0-e38e554216b8","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"failed","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":null}}}'),
	('00000000-0000-0000-0000-000000000000', 14, '2026-12-23 07:17:38.083847+00', '01a2a1c3-42a4-716a-9dc6-b4d042a7f933', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-42a3-73c7-82e6-05920c3d30e0', NULL, 'policy.plan.defined', 'plan.write', 'policy/plan', 'success', '01a2a1c3-42a0-7175-ab17-dfc37dcf4b13', '\xd329dbcc54fce95f6e53060853cea781a58737f5b1e4a0f457bdcb566c344ad88027039354626616bb3825309670d952e0f25afc086422b4bc67603e7aedf5f9', '{"specversion":"1.0","id":"01a2a1c3-42a4-716a-9dc6-b4d042a7f933","source":"/platform","type":"policy.plan.defined","subject":"core42:aicloud:region-1:platform:policy/plan:01a2a1c3-42a3-73c7-82e6-05920c3d30e0","time":"2026-12-23T07:17:38.083847Z","sequence":"00000000000000000014","correlationid":"01a2a1c3-42a0-7175-ab17-dfc37dcf4b13","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/plan:01a2a1c3-42a3-73c7-82e6-05920c3d30e0","org_id":null,"project_id":null,"platform_position":13,"aggregate":{"type":"plan","id":"01a2a1c3-42a3-73c7-82e6-05920c3d30e0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"plan.write","result":"success","metadata":{}},"payload":{"name":"gold"}}}'),
	('00000000-0000-0000-0000-000000000000', 15, '2026-12-23 07:17:38.167305+00', '01a2a1c3-42f7-7780-80d8-9f00d381d053', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-42f5-73f6-80cf-e5723a490175', '\x19e08b4c30c2f03cec9f5e850306806a6dd6de99e58ed7bea6812dc11cb3b2a9', '{"specversion":"1.0","id":"01a2a1c3-42f7-7780-80d8-9f00d381d053","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-23T07:17:38.167305Z","sequence":"00000000000000000015","correlationid":"01a2a1c3-42f5-73f6-80cf-e5723a490175","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":14,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000}},"payload":{"scope":"global","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000,"reason":"更长"}}}'),
	('00000000-0000-0000-0000-000000000000', 31, '2026-12-23 07:17:46.49592+00', '01a2a1c3-6380-7541-8cd7-dc5da2662c07', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-637f-7755-b2f5-59011f0cebb6', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a2a1c3-637e-72af-8db0-5435719c54da', '\xf6e95d731d0c30f6199f8948cfea3a517bed2d73bcb843aad15e7f6b7b2af581', '{"specversion":"1.0","id":"01a2a1c3-6380-7541-8cd7-dc5da2662c07","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a1c3-637f-7755-b2f5-59011f0cebb6","time":"2026-12-23T07:17:46.495920Z","sequence":"00000000000000000031","correlationid":"01a2a1c3-637e-72af-8db0-5435719c54da","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a1c3-637f-7755-b2f5-59011f0cebb6","org_id":null,"project_id":null,"platform_position":30,"aggregate":{"type":"sku","id":"01a2a1c3-637f-7755-b2f5-59011f0cebb6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"a100","gpu_model":"A100","gpus_per_node":4}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 23, '2026-12-23 07:17:38.323227+00', '01a2a1c3-4393-7044-940f-5846481e1b93', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-4391-70f5-b17c-4af14360d78d', '\x84c27058e853867316a5d436e38efa4adcb2522da63b49f5da177f2abe818ec4', '{"specversion":"1.0","id":"01a2a1c3-4393-7044-940f-5846481e1b93","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:38.323227Z","sequence":"00000000000000000023","correlationid":"01a2a1c3-4391-70f5-b17c-4af14360d78d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002,"reason":"更长"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 24, '2026-12-23 07:17:38.394096+00', '01a2a1c3-43da-76f3-a646-d76068eef60a', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-43d8-76c4-a448-bc82e56b885e', '\xf2bc531219fb519c76db5e8e48e5ce6b585b603a7c33abce585922bd7a6da6e5cc11fc5eb92a315d97eee33d82ffd3ee13157f8f2fca842ddef3b36ba6ca8c744ed0e2e0c8a4c7f24e37aca42990af5933794b01c93e0bd7841f72ea62dd6af512a019159161c663ca0b0801ccab09358dd11c06a8883fd40394004a41508328', '{"specversion":"1.0","id":"01a2a1c3-43da-76f3-a646-d76068eef60a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:policy/overrides:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","time":"2026-12-23T07:17:38.394096Z","sequence":"00000000000000000024","correlationid":"01a2a1c3-43d8-76c4-a448-bc82e56b885e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:policy/overrides:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003,"reason":"更长"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 25, '2026-12-23 07:17:38.463686+00', '01a2a1c3-441f-73b8-976b-1e6085cd5568', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-441e-7122-8f12-58dd11e0f0e9', '\x74cf8e96cde37492200c89f4c8da657b5c050323aa56f96cc14d1cfd7ac0508c', '{"specversion":"1.0","id":"01a2a1c3-441f-73b8-976b-1e6085cd5568","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","time":"2026-12-23T07:17:38.463686Z","sequence":"00000000000000000025","correlationid":"01a2a1c3-441e-7122-8f12-58dd11e0f0e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004,"reason":"更长"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 26, '2026-12-23 07:17:38.526449+00', '01a2a1c3-445e-75a9-85ad-3181bc9a8351', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'policy.plan.assigned', 'plan.assign', 'iam/tenant', 'success', '01a2a1c3-445c-7106-9aed-068432418ada', '\xfe76cea94a3a7e5d33aa82d45f6a2c9ae1e7c852cc4454568547af3e30240dfcd77d456e0ba066388ccf669bafd8cbf175970a911bc6b9a6d3c474418017469a', '{"specversion":"1.0","id":"01a2a1c3-445e-75a9-85ad-3181bc9a8351","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"policy.plan.assigned","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:38.526449Z","sequence":"00000000000000000026","correlationid":"01a2a1c3-445c-7106-9aed-068432418ada","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"tenant","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"plan.assign","result":"success","metadata":{"old_value":null,"new_value":"gold"}},"payload":{"old_value":null,"new_value":"gold"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 27, '2026-12-23 07:17:38.600775+00', '01a2a1c3-44a9-7363-b3a5-68bbc140adbb', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-44a7-73f9-9d6b-daeefd3623b0', '\xb696196bc48038e57b16efd77af5402145dd6ae3d446cebcd80e78730bb1a643', '{"specversion":"1.0","id":"01a2a1c3-44a9-7363-b3a5-68bbc140adbb","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:policy/overrides:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","time":"2026-12-23T07:17:38.600775Z","sequence":"00000000000000000027","correlationid":"01a2a1c3-44a7-73f9-9d6b-daeefd3623b0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:policy/overrides:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null,"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 28, '2026-12-23 07:17:38.66708+00', '01a2a1c3-44eb-7476-ba4f-8476740a6610', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a2a1c3-44e9-7277-b7ab-b24a9e363bf8', '\xbc69daf2259cadec1a19fdcd5d5166209097f9c9bef49ef2ae538d75cb33843dd6a508abb586407638d71f0fc3c77039c3545bae20a276d1f123d9be847be8449f9e2a45f0142e4f1fee9b683a6ccab6267b68383a3532a633d8650f28314616', '{"specversion":"1.0","id":"01a2a1c3-44eb-7476-ba4f-8476740a6610","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:38.667080Z","sequence":"00000000000000000028","correlationid":"01a2a1c3-44e9-7277-b7ab-b24a9e363bf8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null,"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 29, '2026-12-23 07:17:38.741013+00', '01a2a1c3-4535-7754-a5ab-52aed2cb145a', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a1c3-4533-7696-b724-98ca4cc1581b', '\x223668ef64d70adc398846cfea2efe10ca30a8130bd49efd71f8c58be9f82f90', '{"specversion":"1.0","id":"01a2a1c3-4535-7754-a5ab-52aed2cb145a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project:01a2a1c3-4535-7754-a5ab-52ade4e11da6","time":"2026-12-23T07:17:38.741013Z","sequence":"00000000000000000029","correlationid":"01a2a1c3-4533-7696-b724-98ca4cc1581b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project:01a2a1c3-4535-7754-a5ab-52ade4e11da6","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"project","id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"lab","is_default":false}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 30, '2026-12-23 07:17:38.815235+00', '01a2a1c3-457f-70e7-bdfc-2f2a5fa11aec', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.project.updated', 'project.update', 'iam/project', 'success', '01a2a1c3-457e-7556-89d3-300df698712b', '\xbe38df1c77362d5400b5f700880305bfe9d83fbda645515ab63df3103efe3cf07ed6ce537b9390f127cb892531d4e916e6992a8984c6c5deb070bc24c8823075', '{"specversion":"1.0","id":"01a2a1c3-457f-70e7-bdfc-2f2a5fa11aec","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project:01a2a1c3-4535-7754-a5ab-52ade4e11da6","time":"2026-12-23T07:17:38.815235Z","sequence":"00000000000000000030","correlationid":"01a2a1c3-457e-7556-89d3-300df698712b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project:01a2a1c3-4535-7754-a5ab-52ade4e11da6","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"project","id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"project.update","result":"success","metadata":{}},"payload":{"name":"مختبر"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 31, '2026-12-23 07:17:38.925719+00', '01a2a1c3-45ed-723f-9af3-6be4204b8732', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-45ed-723f-9af3-6be3235c5490', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a1c3-45ec-7157-a23d-48e63e8da22a', '\x16391a4545ddc6b415ca5abed977c0a0b90025a7a8d27d28951f8934fcc21c01', '{"specversion":"1.0","id":"01a2a1c3-45ed-723f-9af3-6be4204b8732","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project-membership:01a2a1c3-45ed-723f-9af3-6be3235c5490","time":"2026-12-23T07:17:38.925719Z","sequence":"00000000000000000031","correlationid":"01a2a1c3-45ec-7157-a23d-48e63e8da22a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project-membership:01a2a1c3-45ed-723f-9af3-6be3235c5490","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a1c3-45ed-723f-9af3-6be3235c5490","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","role":"viewer"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 32, '2026-12-23 07:17:39.025975+00', '01a2a1c3-4652-7432-afca-96c5dd7b0250', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-45ed-723f-9af3-6be3235c5490', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.project_member.role_changed', 'member.write', 'iam/project-membership', 'success', '01a2a1c3-4650-74ec-86d8-4199cd3524d4', '\x2c6ced24025a125df2415b935da77ba9b752bf5e64bc342029705c7bc0fb97b13abcddac034be6fc1eae2e1d72f7cadfc543159fe92fb968a4bacb0ff0ac5f77d51e8eeccb0635b2d170300ec3b08bb8892f6653e47248bd875ccdf8c3b0a0678c251a74163ef74895bacdca5be24074a383456a460edf0835437cb12c661a4fa52d0d271220767fc8247f31974c241ae043ce323d0114ad3a2ad8e66b69394594ccec092cb4a367c1ce503221a007719858df9243ad06d83bff0cf510a2d7c9', '{"specversion":"1.0","id":"01a2a1c3-4652-7432-afca-96c5dd7b0250","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.role_changed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project-membership:01a2a1c3-45ed-723f-9af3-6be3235c5490","time":"2026-12-23T07:17:39.025975Z","sequence":"00000000000000000032","correlationid":"01a2a1c3-4650-74ec-86d8-4199cd3524d4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project-membership:01a2a1c3-45ed-723f-9af3-6be3235c5490","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a1c3-45ed-723f-9af3-6be3235c5490","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"viewer","new_value":"admin"}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","role":"admin","previous_role":"viewer"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 33, '2026-12-23 07:17:39.114246+00', '01a2a1c3-46aa-7516-9802-b5e56ac7d3af', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-45ed-723f-9af3-6be3235c5490', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.project_member.removed', 'member.remove', 'iam/project-membership', 'success', '01a2a1c3-46a9-70b3-bce7-b407b7d9c54b', '\xf2bf3d202b5afc062273ef3f3c334970fabbae510607fec415331edd389f1454', '{"specversion":"1.0","id":"01a2a1c3-46aa-7516-9802-b5e56ac7d3af","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project-membership:01a2a1c3-45ed-723f-9af3-6be3235c5490","time":"2026-12-23T07:17:39.114246Z","sequence":"00000000000000000033","correlationid":"01a2a1c3-46a9-70b3-bce7-b407b7d9c54b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project-membership:01a2a1c3-45ed-723f-9af3-6be3235c5490","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a1c3-45ed-723f-9af3-6be3235c5490","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"member.remove","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 34, '2026-12-23 07:17:39.192368+00', '01a2a1c3-46f8-753d-b364-71d5df7740e2', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.service_account.created', 'service_account.create', 'iam/service-account', 'success', '01a2a1c3-46f7-7611-b8f8-e4a78a2e8f77', '\xbacf117d706b70bb2d459ef8bda1d431523aa5bd7fc9ba42a063e3658267c1de13f3322453dd6b385831f22565f518b1c4907c2b18d4a3f9f681cc2333fcaf23', '{"specversion":"1.0","id":"01a2a1c3-46f8-753d-b364-71d5df7740e2","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.service_account.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","time":"2026-12-23T07:17:39.192368Z","sequence":"00000000000000000034","correlationid":"01a2a1c3-46f7-7611-b8f8-e4a78a2e8f77","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a1c3-46f8-753d-b364-71d479258e9c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"service_account.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"ci","scopes":["allocation.read"]}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 35, '2026-12-23 07:17:39.192368+00', '01a2a1c3-46f8-753d-b364-71d797b65ced', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-46f8-753d-b364-71d6c5d16f9e', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a2a1c3-46f7-7611-b8f8-e4a78a2e8f77', '\x2863902fd50f43070681f57dac09dc908ce5ec036bcf98d78106ba8b1bc4c1f7', '{"specversion":"1.0","id":"01a2a1c3-46f8-753d-b364-71d797b65ced","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-46f8-753d-b364-71d6c5d16f9e","time":"2026-12-23T07:17:39.192368Z","sequence":"00000000000000000035","correlationid":"01a2a1c3-46f7-7611-b8f8-e4a78a2e8f77","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-46f8-753d-b364-71d6c5d16f9e","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a1c3-46f8-753d-b364-71d6c5d16f9e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a1c3-46f8-753d-b364-71d479258e9c","kind":"signing_key","fingerprint":"SHA256:awIHIvu1OQgKjXsaflDKQhD/K9Zf+sTZxeolUN005BI","expires_at":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 36, '2026-12-23 07:17:39.280493+00', '01a2a1c3-4750-7566-9be5-4fd46310ff69', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4750-7566-9be5-4fd34dc232a1', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.grant.created', 'grant.create', 'iam/grant', 'success', '01a2a1c3-474f-7445-af0b-c507c84c8fdb', '\xc14f367390062e4b20817a04b90534fb4582f637b1404c34dd1a99d981792a9c2398acba79ad2bd26a63fd93be5c6c28f4da74291800bebb246043c75a9abcb065f9425ffd3b45bd61ebeb166abbaca60225537d5eb566bb7236cb1c5857117e', '{"specversion":"1.0","id":"01a2a1c3-4750-7566-9be5-4fd46310ff69","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.grant.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/grant:01a2a1c3-4750-7566-9be5-4fd34dc232a1","time":"2026-12-23T07:17:39.280493Z","sequence":"00000000000000000036","correlationid":"01a2a1c3-474f-7445-af0b-c507c84c8fdb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/grant:01a2a1c3-4750-7566-9be5-4fd34dc232a1","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"grant","id":"01a2a1c3-4750-7566-9be5-4fd34dc232a1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"grant.create","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","actions":["allocation.read"],"resource":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:*","expires_at":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 37, '2026-12-23 07:17:39.367851+00', '01a2a1c3-47a8-7168-82d4-d752e1662efa', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4750-7566-9be5-4fd34dc232a1', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.grant.updated', 'grant.update', 'iam/grant', 'success', '01a2a1c3-47a6-76b0-8545-f08f4274a443', '\x8dac93512f161ac4018a417fccd6bbc37d38f661db5aa4f03deb6f9bd89e62fd', '{"specversion":"1.0","id":"01a2a1c3-47a8-7168-82d4-d752e1662efa","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.grant.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/grant:01a2a1c3-4750-7566-9be5-4fd34dc232a1","time":"2026-12-23T07:17:39.367851Z","sequence":"00000000000000000037","correlationid":"01a2a1c3-47a6-76b0-8545-f08f4274a443","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/grant:01a2a1c3-4750-7566-9be5-4fd34dc232a1","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"grant","id":"01a2a1c3-4750-7566-9be5-4fd34dc232a1","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"grant.update","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","actions":["allocation.*"],"resource":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:*","expires_at":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 38, '2026-12-23 07:17:39.465941+00', '01a2a1c3-480a-778a-b458-40dc94889a3f', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.token.issued', 'token.issue', 'iam/service-account', 'success', '01a2a1c3-4804-7745-9dec-a360447179f4', '\x89cf87d829ea422a88ca2611c3215da49b857f147f160783fb625d91ab31ef23fce01ac8b564dd92a0b874f1a97f4c602354debabe4277e73f9e0b3f91a8b34a', '{"specversion":"1.0","id":"01a2a1c3-480a-778a-b458-40dc94889a3f","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","time":"2026-12-23T07:17:39.465941Z","sequence":"00000000000000000038","correlationid":"01a2a1c3-4804-7745-9dec-a360447179f4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"request","id":"01a2a1c3-480a-778a-b458-40dbe61d87ca","version":1},"audit":{"actor_type":"service_account","actor_user_id":"01a2a1c3-46f8-753d-b364-71d479258e9c","actor_role":"service_account","credential_id":"01a2a1c3-46f8-753d-b364-71d6c5d16f9e","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T07:32:39.000000Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 39, '2026-12-23 07:17:39.559141+00', '01a2a1c3-4867-77cd-ad68-d695b0e94b2d', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.service_account.updated', 'service_account.update', 'iam/service-account', 'success', '01a2a1c3-4865-70b4-8c09-1f2fc1437c0f', '\xeae0f8da1e35ed805a85d54be3924a76199443bebcd3554c17ab919554aac4b4', '{"specversion":"1.0","id":"01a2a1c3-4867-77cd-ad68-d695b0e94b2d","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.service_account.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","time":"2026-12-23T07:17:39.559141Z","sequence":"00000000000000000039","correlationid":"01a2a1c3-4865-70b4-8c09-1f2fc1437c0f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a1c3-46f8-753d-b364-71d479258e9c","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{}},"payload":{"name":"ci","scopes":["allocation.*"]}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 40, '2026-12-23 07:17:39.652704+00', '01a2a1c3-48c4-74c1-a120-ffb16709445c', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.service_account.disabled', 'service_account.disable', 'iam/service-account', 'success', '01a2a1c3-48c3-70a5-bc08-03a186a567a9', '\xfc05a848d2c645ddc750152a383c493edf81a6a9c6655b68edfa3be298be51ff6f16c517cc89b66211628661f8aea045e339f121112d08c455561caf2d25c1d17554ed89dcc106c74424c3fc8146e816ce275828ecb57ca9af9c930fe9ce9034753e2d76a3689bbb3795d003b79b9bebdc0d470263a9f50c6e11169d5b9adcc0', '{"specversion":"1.0","id":"01a2a1c3-48c4-74c1-a120-ffb16709445c","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.service_account.disabled","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","time":"2026-12-23T07:17:39.652704Z","sequence":"00000000000000000040","correlationid":"01a2a1c3-48c3-70a5-bc08-03a186a567a9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a1c3-46f8-753d-b364-71d479258e9c","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"service_account.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 41, '2026-12-23 07:17:39.753874+00', '01a2a1c3-492a-705b-87e6-38d59c835f22', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.service_account.enabled', 'service_account.update', 'iam/service-account', 'success', '01a2a1c3-4927-706e-8450-39b44513257c', '\xdfec85ea3fac3b32592a7713f379a67547fa095cba56f19c3c55adaf5ac51c01', '{"specversion":"1.0","id":"01a2a1c3-492a-705b-87e6-38d59c835f22","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.service_account.enabled","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","time":"2026-12-23T07:17:39.753874Z","sequence":"00000000000000000041","correlationid":"01a2a1c3-4927-706e-8450-39b44513257c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a1c3-46f8-753d-b364-71d479258e9c","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 42, '2026-12-23 07:17:39.857675+00', '01a2a1c3-4991-7728-a2ce-c82c44d31a94', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4991-7728-a2ce-c82b63f309f3', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a2a1c3-4990-72bd-ad20-55129673c572', '\xe88624be5422000d9375d2b58aa517d9f3a683ae49fc0243ee592c4d040bd52818aa0d6767a307fd8f608aa987696e0f7b19d3b1a5e3d112ad3cb4607309bed1', '{"specversion":"1.0","id":"01a2a1c3-4991-7728-a2ce-c82c44d31a94","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-4991-7728-a2ce-c82b63f309f3","time":"2026-12-23T07:17:39.857675Z","sequence":"00000000000000000042","correlationid":"01a2a1c3-4990-72bd-ad20-55129673c572","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-4991-7728-a2ce-c82b63f309f3","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a1c3-4991-7728-a2ce-c82b63f309f3","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a1c3-46f8-753d-b364-71d479258e9c","kind":"api_key","fingerprint":"SHA256:wTKvp5IbA4gCWKTSCUeBkRCgrBk+nJ7OfqhZkZBOhyc","expires_at":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 43, '2026-12-23 07:17:39.964873+00', '01a2a1c3-49fd-727b-b02c-15329035d341', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4991-7728-a2ce-c82b63f309f3', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.credential.revoked', 'credential.revoke', 'iam/service-account-credential', 'success', '01a2a1c3-49fb-71c3-a987-78d249f54ba4', '\xa5725705faa8e65777d1cba572dd7cc923755e84355767d49368816bf0ff7e69', '{"specversion":"1.0","id":"01a2a1c3-49fd-727b-b02c-15329035d341","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-4991-7728-a2ce-c82b63f309f3","time":"2026-12-23T07:17:39.964873Z","sequence":"00000000000000000043","correlationid":"01a2a1c3-49fb-71c3-a987-78d249f54ba4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-4991-7728-a2ce-c82b63f309f3","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a1c3-4991-7728-a2ce-c82b63f309f3","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"credential.revoke","result":"success","metadata":{}},"payload":{"machine_id":"01a2a1c3-46f8-753d-b364-71d479258e9c"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 44, '2026-12-23 07:17:40.082362+00', '01a2a1c3-4a72-7432-8c5d-08b548952fb6', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4750-7566-9be5-4fd34dc232a1', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.grant.revoked', 'grant.revoke', 'iam/grant', 'success', '01a2a1c3-4a70-7445-a8b0-63e3b1f51fa2', '\xb4d3df5eff81f6d3fcbfdb564cf2032aafe185e14fde160ff8f1dfd0ec5e86e31d4392c6966928190b267f8979de060362cf8e04d3bac25e7ecd58e2310f6372b3e4de726e080c5f37e1cb5b8e7ccb15f9c5fbb608bd94edc9ddddbb56395bc9', '{"specversion":"1.0","id":"01a2a1c3-4a72-7432-8c5d-08b548952fb6","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.grant.revoked","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/grant:01a2a1c3-4750-7566-9be5-4fd34dc232a1","time":"2026-12-23T07:17:40.082362Z","sequence":"00000000000000000044","correlationid":"01a2a1c3-4a70-7445-a8b0-63e3b1f51fa2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/grant:01a2a1c3-4750-7566-9be5-4fd34dc232a1","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"grant","id":"01a2a1c3-4750-7566-9be5-4fd34dc232a1","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"grant.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 45, '2026-12-23 07:17:40.198582+00', '01a2a1c3-4ae6-7116-91c1-0b29f748a9a1', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.service_account.deleted', 'service_account.delete', 'iam/service-account', 'success', '01a2a1c3-4ae5-73e8-82b5-05a7d7003473', '\x1cd1db122b6cd0fb07ef9a73e6bf7ff6d3bf964370c312c6afc6a6384c7d5858', '{"specversion":"1.0","id":"01a2a1c3-4ae6-7116-91c1-0b29f748a9a1","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.service_account.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","time":"2026-12-23T07:17:40.198582Z","sequence":"00000000000000000045","correlationid":"01a2a1c3-4ae5-73e8-82b5-05a7d7003473","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account:01a2a1c3-46f8-753d-b364-71d479258e9c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a1c3-46f8-753d-b364-71d479258e9c","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 46, '2026-12-23 07:17:40.198582+00', '01a2a1c3-4ae6-7116-91c1-0b2ae2340e03', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-46f8-753d-b364-71d6c5d16f9e', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.credential.revoked', 'service_account.delete', 'iam/service-account-credential', 'success', '01a2a1c3-4ae5-73e8-82b5-05a7d7003473', '\x23cb32ca4c5c8c5d47172ed2cd43d39623b6e56e8ab22389b298b32358482d97086ab0ef25007a45331b161f23a014309d470fbb087b2b0cb1a0f3373807b5ca', '{"specversion":"1.0","id":"01a2a1c3-4ae6-7116-91c1-0b2ae2340e03","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-46f8-753d-b364-71d6c5d16f9e","time":"2026-12-23T07:17:40.198582Z","sequence":"00000000000000000046","correlationid":"01a2a1c3-4ae5-73e8-82b5-05a7d7003473","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/service-account-credential:01a2a1c3-46f8-753d-b364-71d6c5d16f9e","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a1c3-46f8-753d-b364-71d6c5d16f9e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{"machine_id":"01a2a1c3-46f8-753d-b364-71d479258e9c"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 47, '2026-12-23 07:17:40.29482+00', '01a2a1c3-4b47-7165-996e-2d55ac15393f', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 'iam.project.deleted', 'project.delete', 'iam/project', 'success', '01a2a1c3-4b45-7024-b353-b238963f42e7', '\x851dc4fa6a54ae28b8ba8a2038811cef36a0c0559ce408abe04c439c4fa57605', '{"specversion":"1.0","id":"01a2a1c3-4b47-7165-996e-2d55ac15393f","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project:01a2a1c3-4535-7754-a5ab-52ade4e11da6","time":"2026-12-23T07:17:40.294820Z","sequence":"00000000000000000047","correlationid":"01a2a1c3-4b45-7024-b353-b238963f42e7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:iam/project:01a2a1c3-4535-7754-a5ab-52ade4e11da6","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","platform_position":16,"aggregate":{"type":"project","id":"01a2a1c3-4535-7754-a5ab-52ade4e11da6","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"project.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 48, '2026-12-23 07:17:40.378425+00', '01a2a1c3-4b9a-7085-a7f5-44c2926dcee5', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', NULL, 'iam.operator_identity.created', 'operator_identity.create', 'iam/operator-identity', 'success', '01a2a1c3-4b99-72ab-9693-876627e6d61c', '\xafa95c41e26019064f37a62606faef6df6162fa77ad237f4e1c5cccd764ac203966e422228a98e1f3eba5465dc9765df54cbe50b7017e5d5e5f0c0d5680aa9a6a7b26d0a5659eed83388081fe670f79c8ff6831eb635958ce4cd0906bf1488531cbb19e86e71f322bb15c877843600c8df788997a960bc119f7c89bc659bb5f5911e8abf8352e34d371583d4bd552db1bd9a96210c6a3de5dc2b4986ecbf1a56', '{"specversion":"1.0","id":"01a2a1c3-4b9a-7085-a7f5-44c2926dcee5","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.operator_identity.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","time":"2026-12-23T07:17:40.378425Z","sequence":"00000000000000000048","correlationid":"01a2a1c3-4b99-72ab-9693-876627e6d61c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"operator_identity.create","result":"success","metadata":{}},"payload":{"name":"slurm"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 49, '2026-12-23 07:17:40.378425+00', '01a2a1c3-4b9a-7085-a7f5-44c4e3d48881', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4b9a-7085-a7f5-44c3972879de', NULL, 'iam.credential.created', 'credential.create', 'iam/operator-credential', 'success', '01a2a1c3-4b99-72ab-9693-876627e6d61c', '\x7ac9fe640151ef5bf5b781583ef6a8a557f15b8c77b3d2c29d13c7ffbb09540e', '{"specversion":"1.0","id":"01a2a1c3-4b9a-7085-a7f5-44c4e3d48881","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-credential:01a2a1c3-4b9a-7085-a7f5-44c3972879de","time":"2026-12-23T07:17:40.378425Z","sequence":"00000000000000000049","correlationid":"01a2a1c3-4b99-72ab-9693-876627e6d61c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-credential:01a2a1c3-4b9a-7085-a7f5-44c3972879de","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"operator_credential","id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","kind":"signing_key","fingerprint":"SHA256:RjCZC67TbbrBgnN3w8e8M/EvYuci6/mtwKPUa4BS64c","expires_at":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 50, '2026-12-23 07:17:40.453301+00', '01a2a1c3-4be5-73a1-837e-0d78e76e5da4', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', NULL, 'apps.shared_runtime.requested', 'shared_runtime.create', 'apps/shared-runtime', 'success', '01a2a1c3-4be4-7700-82f2-f0e002b78138', '\x0e7bc33c0f7068294623a91d526f004438929852fcd6df4d4f7fc6720695dc31a236b9dbc183c6b47df86d8e39175751b2b32b4c27064092557e5558366fa778', '{"specversion":"1.0","id":"01a2a1c3-4be5-73a1-837e-0d78e76e5da4","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","time":"2026-12-23T07:17:40.453301Z","sequence":"00000000000000000050","correlationid":"01a2a1c3-4be4-7700-82f2-f0e002b78138","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"slurm","app_version":"1","display_name":"Slurm","environment":"default","runtime_backend":null,"operator_identity_ref":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{}}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 51, '2026-12-23 07:17:40.453301+00', '01a2a1c3-4be5-73a1-837e-0d7970ec5d68', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', NULL, 'iam.operator_identity.bound', 'shared_runtime.create', 'iam/operator-identity', 'success', '01a2a1c3-4be4-7700-82f2-f0e002b78138', '\x31b3c1155bfcab7cf0f7d4384d63b4aec8ae8b66d2b63e5b4ad330a86b54641e', '{"specversion":"1.0","id":"01a2a1c3-4be5-73a1-837e-0d7970ec5d68","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.operator_identity.bound","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","time":"2026-12-23T07:17:40.453301Z","sequence":"00000000000000000051","correlationid":"01a2a1c3-4be4-7700-82f2-f0e002b78138","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 52, '2026-12-23 07:17:40.541164+00', '01a2a1c3-4c3d-742f-afdc-abe3291a4d04', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', NULL, 'iam.token.issued', 'token.issue', 'iam/operator-identity', 'success', '01a2a1c3-4c38-73b2-be9f-38087bf3cf03', '\x411dcef77447634ba5a5fd9340a5b9a82338d75ceab4156afd0bddfdcce93c929fe0200bcc3fef8b3d89c4b6152234733a653f47e88bc00f624574074277c68d4b844f33f0591110ae44f034d78a94767895675c043e3bf2c93c6be080cb71c1', '{"specversion":"1.0","id":"01a2a1c3-4c3d-742f-afdc-abe3291a4d04","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","time":"2026-12-23T07:17:40.541164Z","sequence":"00000000000000000052","correlationid":"01a2a1c3-4c38-73b2-be9f-38087bf3cf03","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"request","id":"01a2a1c3-4c3d-742f-afdc-abe2a5634776","version":1},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T07:32:40.000000Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 53, '2026-12-23 07:17:40.623555+00', '01a2a1c3-4c8f-71ea-950e-c67becb3c318', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', NULL, 'apps.shared_runtime.failed', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a1c3-4c8e-776e-9131-878bbf816b01', '\x28335fd180439b437c0196def23ef9cc715261de84eca3066b555d454e2124f3', '{"specversion":"1.0","id":"01a2a1c3-4c8f-71ea-950e-c67becb3c318","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","time":"2026-12-23T07:17:40.623555Z","sequence":"00000000000000000053","correlationid":"01a2a1c3-4c8e-776e-9131-878bbf816b01","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 54, '2026-12-23 07:17:40.710992+00', '01a2a1c3-4ce7-703b-be5a-4bed72f3bff6', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', NULL, 'apps.shared_runtime.running', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a1c3-4ce5-70c8-a345-c9a6ff88ca84', '\x61fbc11b618b322810d25f5471272d636b9c8fe8af06a80db68394faa57dfb4e67cfbd84236941724271fc62d39a926c7eb730658373aa0f2e7afc4c1c64208e', '{"specversion":"1.0","id":"01a2a1c3-4ce7-703b-be5a-4bed72f3bff6","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.running","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","time":"2026-12-23T07:17:40.710992Z","sequence":"00000000000000000054","correlationid":"01a2a1c3-4ce5-70c8-a345-c9a6ff88ca84","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 55, '2026-12-23 07:17:40.791752+00', '01a2a1c3-4d37-74c8-9db2-626672758470', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', NULL, 'apps.shared_runtime.updated', 'shared_runtime.update', 'apps/shared-runtime', 'success', '01a2a1c3-4d36-7262-90b1-e903e693911e', '\x66607199c3e2d9d060047fb3bef22ab87b9a3605b7c9a48b7b25fa5527db3448', '{"specversion":"1.0","id":"01a2a1c3-4d37-74c8-9db2-626672758470","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","time":"2026-12-23T07:17:40.791752Z","sequence":"00000000000000000055","correlationid":"01a2a1c3-4d36-7262-90b1-e903e693911e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"shared_runtime.update","result":"success","metadata":{}},"payload":{"app_version":"1","display_name":"Slurm","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{"partitions":[1.5,null,{"a":true}]}}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 56, '2026-12-23 07:17:40.861727+00', '01a2a1c3-4d7d-70c3-bf39-443988b94366', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4d7d-70c3-bf39-443898500b36', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a2a1c3-4d7c-7160-9dcf-06d7093e42d1', '\x3248f53f493037f8eaa465308184c6af475980f070e0c39306b59047c484a6ec8b7c0eb01628ef565eb7ec751f3b3631749d8fdf39c648a06fb47e5b38f3493d3c0c0ed6a704f35c74527cdd3dad817ba9a70390780af33f1e6b25a8a4ef815ff371631e9043d85aec289602072cfda499e1d15194f669a139fb4b65e49ac302', '{"specversion":"1.0","id":"01a2a1c3-4d7d-70c3-bf39-443988b94366","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4d7d-70c3-bf39-443898500b36","time":"2026-12-23T07:17:40.861727Z","sequence":"00000000000000000056","correlationid":"01a2a1c3-4d7c-7160-9dcf-06d7093e42d1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4d7d-70c3-bf39-443898500b36","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a1c3-4d7d-70c3-bf39-443898500b36","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 57, '2026-12-23 07:17:40.934219+00', '01a2a1c3-4dc6-7646-90fd-47b315c7641f', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4d7d-70c3-bf39-443898500b36', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.attachment.failed', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a1c3-4dc5-74e6-a43e-6aff2b6549b2', '\x1d747abfffc231e5dc64358637f7aaadb80f49d5b38a594d6c4722bfc5ffd233', '{"specversion":"1.0","id":"01a2a1c3-4dc6-7646-90fd-47b315c7641f","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.attachment.failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4d7d-70c3-bf39-443898500b36","time":"2026-12-23T07:17:40.934219Z","sequence":"00000000000000000057","correlationid":"01a2a1c3-4dc5-74e6-a43e-6aff2b6549b2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4d7d-70c3-bf39-443898500b36","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a1c3-4d7d-70c3-bf39-443898500b36","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 58, '2026-12-23 07:17:41.011222+00', '01a2a1c3-4e13-72be-8f2e-5ae0e491d254', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a2a1c3-4e12-75fd-8cb1-3dc52ff630eb', '\xee8ba58dede040373d89678059c829bc1d9aeb95d2552d0fb05a0b2f02283ef3469cdb1f5cc276da2a2cbab1e85527d60518171d9ed2b2517cc34391cf6af1d2', '{"specversion":"1.0","id":"01a2a1c3-4e13-72be-8f2e-5ae0e491d254","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","time":"2026-12-23T07:17:41.011222Z","sequence":"00000000000000000058","correlationid":"01a2a1c3-4e12-75fd-8cb1-3dc52ff630eb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 59, '2026-12-23 07:17:41.083571+00', '01a2a1c3-4e5b-7331-ac2c-e97146c727bb', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.attachment.attached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a1c3-4e5a-765a-b431-747577dff501', '\x390c1efea9bbe28bfd38d48b13269c46d49ac3c68968b219d77cf0cd14e8b1ca', '{"specversion":"1.0","id":"01a2a1c3-4e5b-7331-ac2c-e97146c727bb","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.attachment.attached","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","time":"2026-12-23T07:17:41.083571Z","sequence":"00000000000000000059","correlationid":"01a2a1c3-4e5a-765a-b431-747577dff501","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"attached"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 60, '2026-12-23 07:17:41.146582+00', '01a2a1c3-4e9a-704b-b5e7-7f13e986e5ea', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.attachment.updated', 'attachment.update', 'apps/shared-runtime-attachment', 'success', '01a2a1c3-4e99-72b9-862d-0f483d47d8f2', '\xf4d77ab14f29ec08bc22204e23b4ba298f8da9dc80d3c56211687acd782907cfc815bc2424c5748ef863501b0008eea4eb7ff267dee9fec07eee289f75cc34ec3158e7f2973acde5074a4c92a3d117856c822d133f2422302ee42b15f48d8c83', '{"specversion":"1.0","id":"01a2a1c3-4e9a-704b-b5e7-7f13e986e5ea","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.attachment.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","time":"2026-12-23T07:17:41.146582Z","sequence":"00000000000000000060","correlationid":"01a2a1c3-4e99-72b9-862d-0f483d47d8f2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"attachment.update","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","contribution_policy":{"allowed":true},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 61, '2026-12-23 07:17:41.208673+00', '01a2a1c3-4ed8-765e-918a-170d22afa2ad', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4ed8-765e-918a-170cebc39b70', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a1c3-4ed8-765e-918a-170b9029d288', '\xe21d44add78ae1627d39fd767f1cedd42b061b2a3c9e47faf86ecff2b4fac60f', '{"specversion":"1.0","id":"01a2a1c3-4ed8-765e-918a-170d22afa2ad","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4ed8-765e-918a-170cebc39b70","time":"2026-12-23T07:17:41.208673Z","sequence":"00000000000000000061","correlationid":"01a2a1c3-4ed8-765e-918a-170b9029d288","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4ed8-765e-918a-170cebc39b70","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":16,"aggregate":{"type":"allocation","id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T08:41:02.208673Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 17, '2026-12-23 07:17:41.275964+00', '01a2a1c3-4f1c-710e-85d6-7b3a40b255db', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-4f19-72c7-8cf1-af86b0bcf6dc', '\xf9274ea103817b60b9c22a98da2d7d8a673c36c21b1b7ab490cb862491d21809', '{"specversion":"1.0","id":"01a2a1c3-4f1c-710e-85d6-7b3a40b255db","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:41.275964Z","sequence":"00000000000000000017","correlationid":"01a2a1c3-4f19-72c7-8cf1-af86b0bcf6dc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":16,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":7},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 62, '2026-12-23 07:17:41.287264+00', '01a2a1c3-4f27-7331-b7b7-0f17176d76f7', '00000000-0000-0000-0000-000000000000', '01a2a1c3-4ed8-765e-918a-170cebc39b70', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a1c3-4f24-71cf-ae83-cc1253c27553', '\xb8d3ea7c2c41e7f6295485a17f11bb61ce21647d26445e8966455c38d752d551a6346cd12d38d0a4eae62e4c123b2ebadb95d2dc7ebec10887f9cd4ddc848312', '{"specversion":"1.0","id":"01a2a1c3-4f27-7331-b7b7-0f17176d76f7","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4ed8-765e-918a-170cebc39b70","time":"2026-12-23T07:17:41.287264Z","sequence":"00000000000000000062","correlationid":"01a2a1c3-4f24-71cf-ae83-cc1253c27553","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4ed8-765e-918a-170cebc39b70","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":17,"aggregate":{"type":"allocation","id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":"2026-12-23T08:17:41.287264Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 18, '2026-12-23 07:17:41.322912+00', '01a2a1c3-4f4b-72a9-8007-96dd4bc78c33', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-4f49-7246-bdaf-076743be8b38', '\xd7ba65230e6c1002470ed461b92cfcc851969f0783db4932a9cc9b19f82bd173c5227c33464587c2e387898bd152d929a1c72a84740a282e0585aef97abd5c13', '{"specversion":"1.0","id":"01a2a1c3-4f4b-72a9-8007-96dd4bc78c33","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","time":"2026-12-23T07:17:41.322912Z","sequence":"00000000000000000018","correlationid":"01a2a1c3-4f49-7246-bdaf-076743be8b38","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a1c3-3c23-731a-854b-b0cd2107323e","org_id":null,"project_id":null,"platform_position":17,"aggregate":{"type":"node","id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","version":8},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 63, '2026-12-23 07:17:41.392083+00', '01a2a1c3-4f90-71c4-84de-ae60dc6ccb5e', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', '01a2a1c3-4ed8-765e-918a-170cebc39b70', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a1c3-4f8d-7465-9e5b-b3a4dfc28e59', '\x33d30ff0219e93ac4a72bf1c1900a3882ff4fd99cc8d7eab52531d0a41cf2024', '{"specversion":"1.0","id":"01a2a1c3-4f90-71c4-84de-ae60dc6ccb5e","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4ed8-765e-918a-170cebc39b70","time":"2026-12-23T07:17:41.392083Z","sequence":"00000000000000000063","correlationid":"01a2a1c3-4f8d-7465-9e5b-b3a4dfc28e59","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-4ed8-765e-918a-170cebc39b70","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"allocation","id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3f27-74d3-8be0-e38e554216b8","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 64, '2026-12-23 07:17:41.445978+00', '01a2a1c3-4fc6-7609-89db-acfeaedd4116', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4fc6-7609-89db-acfd13e43c78', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a2a1c3-4fc5-75af-b9cd-9845620aa055', '\x35d0ac352efe6ada2b7c6c711049dbefe7cc03ae7d3ee8d860d6220e07462099ea1af2236b4a8ec7825ea8aae46e7057802714e9629e4db39077bfd1c9d62fd06f51a3c1365b4cb4bdefebde1dbd8e338a27e19d5c16a39d3b4789f2b569f24f895a2919d48e5ef756de3f654e0be55f6fe42332dfb2fb0bd5d64809d6b5b99260097cce01558643e4ee7e5613d38e96e6d71bb7d12b461df6273d18600008bf849c997db9e1333fd964f1fbceb622798c6a1763ae54fddefc972839cabf1046d48118301d5b0ee74f23a56c38721b6ea8e231d9c7d8b5bc24ad4d65bb8749bb', '{"specversion":"1.0","id":"01a2a1c3-4fc6-7609-89db-acfeaedd4116","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-4fc6-7609-89db-acfd13e43c78","time":"2026-12-23T07:17:41.445978Z","sequence":"00000000000000000064","correlationid":"01a2a1c3-4fc5-75af-b9cd-9845620aa055","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-4fc6-7609-89db-acfd13e43c78","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a1c3-4fc6-7609-89db-acfd13e43c78","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","attachment_id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","source_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","owner_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","sku":"h100","gpus":1,"node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","billing_policy_ref":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 65, '2026-12-23 07:17:41.445978+00', '01a2a1c3-4fc6-7609-89db-ad0040b24ac4', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4fc6-7609-89db-acff2830b242', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a2a1c3-4fc5-75af-b9cd-9845620aa055', '\x300aeb55f23b8a78b5bfddb11ac655b37ccb3ecb764aec96873d333111e0ac1b', '{"specversion":"1.0","id":"01a2a1c3-4fc6-7609-89db-ad0040b24ac4","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-4fc6-7609-89db-acff2830b242","time":"2026-12-23T07:17:41.445978Z","sequence":"00000000000000000065","correlationid":"01a2a1c3-4fc5-75af-b9cd-9845620aa055","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-4fc6-7609-89db-acff2830b242","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a1c3-4fc6-7609-89db-acff2830b242","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","worker_id":"01a2a1c3-4fc6-7609-89db-acfd13e43c78","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","kind":"add","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 66, '2026-12-23 07:17:41.512536+00', '01a2a1c3-5008-75c3-8a06-3d449d7a15dc', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4fc6-7609-89db-acfd13e43c78', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker.failed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a1c3-5007-702a-90e5-3e1528088577', '\xb8ec8504bce804e0ae591329961678ae015baeffea683a0c7ce8df29c8524561e5c48835f442a6debed3d9880cde1532d256abd7074d4af24f38dc7de7f870c4', '{"specversion":"1.0","id":"01a2a1c3-5008-75c3-8a06-3d449d7a15dc","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker.failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-4fc6-7609-89db-acfd13e43c78","time":"2026-12-23T07:17:41.512536Z","sequence":"00000000000000000066","correlationid":"01a2a1c3-5007-702a-90e5-3e1528088577","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-4fc6-7609-89db-acfd13e43c78","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a1c3-4fc6-7609-89db-acfd13e43c78","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"failed","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","source_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 67, '2026-12-23 07:17:41.512536+00', '01a2a1c3-5008-75c3-8a06-3d455cef5160', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4fc6-7609-89db-acff2830b242', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker_operation.failed', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a1c3-5007-702a-90e5-3e1528088577', '\xcfc8bdfa2d11188a2732335537ed8697f1fc1ccc091cbadd6daa672edf73d2a3', '{"specversion":"1.0","id":"01a2a1c3-5008-75c3-8a06-3d455cef5160","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker_operation.failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-4fc6-7609-89db-acff2830b242","time":"2026-12-23T07:17:41.512536Z","sequence":"00000000000000000067","correlationid":"01a2a1c3-5007-702a-90e5-3e1528088577","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-4fc6-7609-89db-acff2830b242","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a1c3-4fc6-7609-89db-acff2830b242","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"failed","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","worker_id":"01a2a1c3-4fc6-7609-89db-acfd13e43c78","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","kind":"add","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 68, '2026-12-23 07:17:41.574878+00', '01a2a1c3-5047-7578-a4c1-9fd91ec38852', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5046-74b2-92c5-6062eb1f4795', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a2a1c3-5046-74b2-92c5-6061b0c43ab0', '\x430191fe81441a94a688e3259962b9868c625567c93d4bffe4ecf47989b18d63dc56aceb01d188fd82cf10829655ffb2efea866af7c22685eb1ac9f6ce6c9e5df429c43f4f89bf1d93bf0019d13373d33c227ad2aefe209148dd6ef141316907', '{"specversion":"1.0","id":"01a2a1c3-5047-7578-a4c1-9fd91ec38852","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","time":"2026-12-23T07:17:41.574878Z","sequence":"00000000000000000068","correlationid":"01a2a1c3-5046-74b2-92c5-6061b0c43ab0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","attachment_id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","source_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","owner_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","sku":"h100","gpus":1,"node_id":"01a2a1c3-3c23-731a-854b-b0cd2107323e","billing_policy_ref":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 69, '2026-12-23 07:17:41.574878+00', '01a2a1c3-5047-7578-a4c1-9fdb29e7daa7', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5047-7578-a4c1-9fdaa7d2917c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a2a1c3-5046-74b2-92c5-6061b0c43ab0', '\xdf37a76314d89a719987641d1fea80ef0a876934f533443ce02672c0648e0813', '{"specversion":"1.0","id":"01a2a1c3-5047-7578-a4c1-9fdb29e7daa7","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5047-7578-a4c1-9fdaa7d2917c","time":"2026-12-23T07:17:41.574878Z","sequence":"00000000000000000069","correlationid":"01a2a1c3-5046-74b2-92c5-6061b0c43ab0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5047-7578-a4c1-9fdaa7d2917c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a1c3-5047-7578-a4c1-9fdaa7d2917c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","worker_id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","kind":"add","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 70, '2026-12-23 07:17:41.647926+00', '01a2a1c3-5090-73bd-8689-ddb3fe45dd9a', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-5046-74b2-92c5-6062eb1f4795', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker.active', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a1c3-508e-77e2-994a-1ba11cb767e4', '\xcc4e2d52cde081ed29832519cbc7159f80f7f45b963d63fa7471e31225317612373a713ad5a823ab7ac5719e83aac57222e2baced1b7fec6946f53f098c944d2', '{"specversion":"1.0","id":"01a2a1c3-5090-73bd-8689-ddb3fe45dd9a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker.active","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","time":"2026-12-23T07:17:41.647926Z","sequence":"00000000000000000070","correlationid":"01a2a1c3-508e-77e2-994a-1ba11cb767e4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"active","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","source_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 71, '2026-12-23 07:17:41.647926+00', '01a2a1c3-5090-73bd-8689-ddb413827596', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-5047-7578-a4c1-9fdaa7d2917c', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker_operation.succeeded', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a1c3-508e-77e2-994a-1ba11cb767e4', '\xd06ab62e8e132f950059a51d65694914986814bceddef6672c961fab690612f1', '{"specversion":"1.0","id":"01a2a1c3-5090-73bd-8689-ddb413827596","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker_operation.succeeded","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5047-7578-a4c1-9fdaa7d2917c","time":"2026-12-23T07:17:41.647926Z","sequence":"00000000000000000071","correlationid":"01a2a1c3-508e-77e2-994a-1ba11cb767e4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5047-7578-a4c1-9fdaa7d2917c","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a1c3-5047-7578-a4c1-9fdaa7d2917c","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"succeeded","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","worker_id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","kind":"add","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 72, '2026-12-23 07:17:41.721511+00', '01a2a1c3-50d9-7061-bc79-6cd524fda394', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-50d9-7061-bc79-6cd4facafa04', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a1c3-50d8-7396-a55a-003dc704e084', '\x7d14ac8fa4f619b4c34423de3166dbe4b9ce6cb4e7165c826bdcecc69c2256a08b5832f5ee2acd916caa13356d5c8710c39dbef49a76b0dec8c485187e7799a1335b3369fe08e72e6c7904565072dd7305ba7820096846badb63d83811a395f4d4b7ecf4ce9de931d32773cac0ce6cdf30d4d7cbb54a254c180e366850d45ec7', '{"specversion":"1.0","id":"01a2a1c3-50d9-7061-bc79-6cd524fda394","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-50d9-7061-bc79-6cd4facafa04","time":"2026-12-23T07:17:41.721511Z","sequence":"00000000000000000072","correlationid":"01a2a1c3-50d8-7396-a55a-003dc704e084","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-50d9-7061-bc79-6cd4facafa04","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-50d9-7061-bc79-6cd4facafa04","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","attachment_id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","name":"train","spec":{},"submitted_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","billing_policy_ref":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 73, '2026-12-23 07:17:41.791545+00', '01a2a1c3-511f-7597-9000-a9b002a9c0f9', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-50d9-7061-bc79-6cd4facafa04', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a2a1c3-511e-7784-a010-ab8d990fc927', '\x127d910cb6c27a57916b3d1978a655515e49c598ce1cb79b8d008e809eb42df0', '{"specversion":"1.0","id":"01a2a1c3-511f-7597-9000-a9b002a9c0f9","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-50d9-7061-bc79-6cd4facafa04","time":"2026-12-23T07:17:41.791545Z","sequence":"00000000000000000073","correlationid":"01a2a1c3-511e-7784-a010-ab8d990fc927","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-50d9-7061-bc79-6cd4facafa04","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-50d9-7061-bc79-6cd4facafa04","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 35, '2026-12-23 07:17:46.944056+00', '01a2a1c3-6540-733c-947d-52d3505e4cd8', '00000000-0000-0000-0000-000000000000', '01a2a1c3-6540-733c-947d-52d2811e374f', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a2a1c3-6530-7768-b1fe-3e410e311c7d', '\x24ab90a1b4348ad238ff1cb4db1174894f296131cc8780a00d886d9d47357a1e', '{"specversion":"1.0","id":"01a2a1c3-6540-733c-947d-52d3505e4cd8","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-6540-733c-947d-52d2811e374f","time":"2026-12-23T07:17:46.944056Z","sequence":"00000000000000000035","correlationid":"01a2a1c3-6530-7768-b1fe-3e410e311c7d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-6540-733c-947d-52d2811e374f","org_id":null,"project_id":null,"platform_position":34,"aggregate":{"type":"revocation","id":"01a2a1c3-6540-733c-947d-52d2811e374f","version":1},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"long ago","expires_at":"2026-12-23T07:17:49.866421Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 74, '2026-12-23 07:17:41.861342+00', '01a2a1c3-5165-77da-9ae5-11e4ca8d843b', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-50d9-7061-bc79-6cd4facafa04', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.succeeded', 'shared_runtime.report', 'apps/submission', 'success', '01a2a1c3-5164-772c-b518-fea888bb0c1f', '\xef151b0adec2adc6487e81bd1be862474a44bfbc7e4bae44a9b09947f941342a078a9590cb8b36a7dd8e2c3586c9ab395fbfb18ac5326000446a7506fca91625', '{"specversion":"1.0","id":"01a2a1c3-5165-77da-9ae5-11e4ca8d843b","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.succeeded","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-50d9-7061-bc79-6cd4facafa04","time":"2026-12-23T07:17:41.861342Z","sequence":"00000000000000000074","correlationid":"01a2a1c3-5164-772c-b518-fea888bb0c1f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-50d9-7061-bc79-6cd4facafa04","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-50d9-7061-bc79-6cd4facafa04","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"running","status_to":"succeeded"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 75, '2026-12-23 07:17:41.93885+00', '01a2a1c3-51b3-747a-a7e3-1c30bdf01f65', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-51b2-7122-bd2c-433b7d890c19', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a1c3-51b1-7282-9b36-0ddf375ac0a3', '\x2bc021c87e4870cd845e8c6595cea26f3437833591db716c1e13846443145732', '{"specversion":"1.0","id":"01a2a1c3-51b3-747a-a7e3-1c30bdf01f65","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-51b2-7122-bd2c-433b7d890c19","time":"2026-12-23T07:17:41.938850Z","sequence":"00000000000000000075","correlationid":"01a2a1c3-51b1-7282-9b36-0ddf375ac0a3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-51b2-7122-bd2c-433b7d890c19","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-51b2-7122-bd2c-433b7d890c19","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","attachment_id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","name":"train","spec":{},"submitted_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","billing_policy_ref":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 76, '2026-12-23 07:17:42.013275+00', '01a2a1c3-51fd-73ad-8ed0-07cee583043a', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-51b2-7122-bd2c-433b7d890c19', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.failed', 'shared_runtime.report', 'apps/submission', 'success', '01a2a1c3-51fc-7362-9bdb-c02a43bf398d', '\x1d150da9719d07ff9b6fc177a5b39245b8470080d6613ef3aba45cf106bf319af54a36dbde737a227da30651d0d009bae7fdce1d320c7405aca210eae6f839e0fe50e8e3b9b89fd880a173e91d3b000ff395a8493a3a3129084bd565ee15bb62', '{"specversion":"1.0","id":"01a2a1c3-51fd-73ad-8ed0-07cee583043a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-51b2-7122-bd2c-433b7d890c19","time":"2026-12-23T07:17:42.013275Z","sequence":"00000000000000000076","correlationid":"01a2a1c3-51fc-7362-9bdb-c02a43bf398d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-51b2-7122-bd2c-433b7d890c19","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-51b2-7122-bd2c-433b7d890c19","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"failed"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 77, '2026-12-23 07:17:42.082083+00', '01a2a1c3-5242-7616-98bb-7881ef613d33', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5242-7616-98bb-7880cb94aed6', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a1c3-5241-776d-b806-c385b08c710e', '\xec426d284ec1bc77e8fab7b8df210e52b3bfc67a66dbad49ad7927acbd070c4d', '{"specversion":"1.0","id":"01a2a1c3-5242-7616-98bb-7881ef613d33","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","time":"2026-12-23T07:17:42.082083Z","sequence":"00000000000000000077","correlationid":"01a2a1c3-5241-776d-b806-c385b08c710e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-5242-7616-98bb-7880cb94aed6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","attachment_id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","name":"train","spec":{},"submitted_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","billing_policy_ref":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 92, '2026-12-23 07:17:42.521045+00', '01a2a1c3-53f9-77a0-9255-cc2b7bba03ab', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-53b0-733a-a7d7-fa532638e178', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.app_instance.failed', 'app_instance.report', 'apps/app-instance', 'success', '01a2a1c3-53f8-74ec-b3e3-6e4fe4f199f3', '\x732dd733831ee5b019a2c82d8eb6317a468817438db882392349e2ba7ab3404ecb3947a4c0602bcf6390b571a433bf260adfe9b755e68fa8c4a89b7d4f758a0b8d66eb27f7131a019476576014f8fa24108a0047d6a426041efc43edfe005d6c', '{"specversion":"1.0","id":"01a2a1c3-53f9-77a0-9255-cc2b7bba03ab","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.app_instance.failed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","time":"2026-12-23T07:17:42.521045Z","sequence":"00000000000000000092","correlationid":"01a2a1c3-53f8-74ec-b3e3-6e4fe4f199f3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a1c3-53b0-733a-a7d7-fa532638e178","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 78, '2026-12-23 07:17:42.151895+00', '01a2a1c3-5288-737c-a8a9-97cb5cc6a78c', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-5242-7616-98bb-7880cb94aed6', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a2a1c3-5286-73c6-82d8-c998be7afd8c', '\xf4ca1258a6f43d185440436c9b56fcbe43d3c89205f7333753e35a078a95a220372208aec79151d0328ff5a7ad6a1453b3a591a679231fad1bb3996dfbc1d5b3', '{"specversion":"1.0","id":"01a2a1c3-5288-737c-a8a9-97cb5cc6a78c","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","time":"2026-12-23T07:17:42.151895Z","sequence":"00000000000000000078","correlationid":"01a2a1c3-5286-73c6-82d8-c998be7afd8c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-5242-7616-98bb-7880cb94aed6","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 79, '2026-12-23 07:17:42.222612+00', '01a2a1c3-52ce-70b8-bdf9-8d07ab3c9509', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-5242-7616-98bb-7880cb94aed6', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.usage_reported', 'shared_runtime.report', 'apps/submission', 'success', '01a2a1c3-52cd-7723-b6c2-9681705f49a4', '\x1f503fac00f2e753cdefc1b3d295d47e5a1e32a0b0613148cbe422e618c27f44', '{"specversion":"1.0","id":"01a2a1c3-52ce-70b8-bdf9-8d07ab3c9509","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.usage_reported","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","time":"2026-12-23T07:17:42.222612Z","sequence":"00000000000000000079","correlationid":"01a2a1c3-52cd-7723-b6c2-9681705f49a4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-5242-7616-98bb-7880cb94aed6","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","billing_policy_ref":null,"gpu_seconds":60,"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 80, '2026-12-23 07:17:42.293253+00', '01a2a1c3-5315-7172-8581-a13a50f89aba', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', NULL, 'apps.shared_runtime.deleting', 'shared_runtime.delete', 'apps/shared-runtime', 'success', '01a2a1c3-5314-757e-b8ad-525800a74cc0', '\x3d75866b54796792cf4c72a1709fefcb7677c65d6d6eea83f8a377110732901caeb414183976b505668ac50d93985a324a93c2cffbfee48c87d5eb3e59b961f0617a058f30eaaead34f6faa6a30e7216d80fe2de2879f52f78122b202c45b1c928804f961cd67203e49345be7cdfe65dcb43f45d5340ae3bfd9d0fdf13c5399c39c2f1f151b136b08466725d356dfccc27b93b7044d0048620cbb35ea1c52e0f', '{"specversion":"1.0","id":"01a2a1c3-5315-7172-8581-a13a50f89aba","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.deleting","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","time":"2026-12-23T07:17:42.293253Z","sequence":"00000000000000000080","correlationid":"01a2a1c3-5314-757e-b8ad-525800a74cc0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 81, '2026-12-23 07:17:42.293253+00', '01a2a1c3-5315-7172-8581-a13bfa4548e4', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.attachment.detaching', 'shared_runtime.delete', 'apps/shared-runtime-attachment', 'success', '01a2a1c3-5314-757e-b8ad-525800a74cc0', '\x35a42ddd5f1bd850c8140b7a8488f179385bae229e1036466b66ce07823d0a5c', '{"specversion":"1.0","id":"01a2a1c3-5315-7172-8581-a13bfa4548e4","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.attachment.detaching","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","time":"2026-12-23T07:17:42.293253Z","sequence":"00000000000000000081","correlationid":"01a2a1c3-5314-757e-b8ad-525800a74cc0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the runtime is being deleted","status_from":"attached","status_to":"detaching"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","reason":"the runtime is being deleted"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 82, '2026-12-23 07:17:42.293253+00', '01a2a1c3-5315-7172-8581-a13cc761a4b2', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5046-74b2-92c5-6062eb1f4795', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker.draining', 'shared_runtime.delete', 'apps/shared-runtime-worker', 'success', '01a2a1c3-5314-757e-b8ad-525800a74cc0', '\x0420da1734ecd4fdb2fd1e4b906983550f5ee770d323a494499f22d5e7b72a83b8ff137909ada9789f2f111831b496ec4525ed1ccf7fc3e2d744d9cbe1e3f6b2', '{"specversion":"1.0","id":"01a2a1c3-5315-7172-8581-a13cc761a4b2","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker.draining","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","time":"2026-12-23T07:17:42.293253Z","sequence":"00000000000000000082","correlationid":"01a2a1c3-5314-757e-b8ad-525800a74cc0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the project is being detached","status_from":"active","status_to":"draining","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","source_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","reason":"the project is being detached"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 83, '2026-12-23 07:17:42.293253+00', '01a2a1c3-5315-7172-8581-a13ed6190247', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5315-7172-8581-a13df9838e14', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker_operation.pending', 'shared_runtime.delete', 'apps/shared-runtime-worker-operation', 'success', '01a2a1c3-5314-757e-b8ad-525800a74cc0', '\x95d4b94786fcdc0f29ab6200823945fa67eeddba6d3155ae963af322454ae31c', '{"specversion":"1.0","id":"01a2a1c3-5315-7172-8581-a13ed6190247","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5315-7172-8581-a13df9838e14","time":"2026-12-23T07:17:42.293253Z","sequence":"00000000000000000083","correlationid":"01a2a1c3-5314-757e-b8ad-525800a74cc0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5315-7172-8581-a13df9838e14","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a1c3-5315-7172-8581-a13df9838e14","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","worker_id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","kind":"drain","reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 84, '2026-12-23 07:17:42.374307+00', '01a2a1c3-5366-757c-a509-83775b29e93c', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-5242-7616-98bb-7880cb94aed6', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.submission.cancelled', 'shared_runtime.report', 'apps/submission', 'success', '01a2a1c3-5365-741c-9c36-6a95a789e06c', '\xae94dd41c765e3241a48fade038dd1aa52bca9a005c20d2b3efbe2b77c82313c270b332ff7fa3ba8183e3841d61d5b4781f7d6b620958546d51dbbb94ed6a4299d96adab5db57a62c68839f17fdbbd00faaa31d7f23bbce2969975899f5f742f', '{"specversion":"1.0","id":"01a2a1c3-5366-757c-a509-83775b29e93c","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.submission.cancelled","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","time":"2026-12-23T07:17:42.374307Z","sequence":"00000000000000000084","correlationid":"01a2a1c3-5365-741c-9c36-6a95a789e06c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/submission:01a2a1c3-5242-7616-98bb-7880cb94aed6","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"submission","id":"01a2a1c3-5242-7616-98bb-7880cb94aed6","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"running","status_to":"cancelled"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","billing_policy_ref":null,"gpu_seconds":60,"reason":"the project was detached"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 85, '2026-12-23 07:17:42.374307+00', '01a2a1c3-5366-757c-a509-837811ac898b', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-5315-7172-8581-a13df9838e14', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker_operation.cancelled', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a1c3-5365-741c-9c36-6a95a789e06c', '\x6a4cdd79c689051f71e87743e3a64411f296951fd518cd66f1044425da6acad3', '{"specversion":"1.0","id":"01a2a1c3-5366-757c-a509-837811ac898b","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker_operation.cancelled","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5315-7172-8581-a13df9838e14","time":"2026-12-23T07:17:42.374307Z","sequence":"00000000000000000085","correlationid":"01a2a1c3-5365-741c-9c36-6a95a789e06c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker-operation:01a2a1c3-5315-7172-8581-a13df9838e14","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a1c3-5315-7172-8581-a13df9838e14","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"pending","status_to":"cancelled","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","worker_id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","kind":"drain","reason":"the project was detached"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 86, '2026-12-23 07:17:42.374307+00', '01a2a1c3-5366-757c-a509-83790cc7aec7', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-5046-74b2-92c5-6062eb1f4795', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.worker.removed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a1c3-5365-741c-9c36-6a95a789e06c', '\xa786000e83829ffd054372effafb71fc7fa5710774b3858a3a0bef1bbff8b4cc905d13783b0298b8ed6254491f21974e9bca49d5230300c2677964a6ddfce5d9', '{"specversion":"1.0","id":"01a2a1c3-5366-757c-a509-83790cc7aec7","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.worker.removed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","time":"2026-12-23T07:17:42.374307Z","sequence":"00000000000000000086","correlationid":"01a2a1c3-5365-741c-9c36-6a95a789e06c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-worker:01a2a1c3-5046-74b2-92c5-6062eb1f4795","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a1c3-5046-74b2-92c5-6062eb1f4795","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"draining","status_to":"removed","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","source_project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","allocation_id":"01a2a1c3-4ed8-765e-918a-170cebc39b70","reason":"the project was detached"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 87, '2026-12-23 07:17:42.374307+00', '01a2a1c3-5366-757c-a509-837a05b42ad5', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.shared_runtime.attachment.detached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a1c3-5365-741c-9c36-6a95a789e06c', '\x680b7cad5b7e29e0f71213fed0db680e03121610be8f3185750d55de83f86454', '{"specversion":"1.0","id":"01a2a1c3-5366-757c-a509-837a05b42ad5","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.attachment.detached","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","time":"2026-12-23T07:17:42.374307Z","sequence":"00000000000000000087","correlationid":"01a2a1c3-5365-741c-9c36-6a95a789e06c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime-attachment:01a2a1c3-4e13-72be-8f2e-5adf133bc361","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a1c3-4e13-72be-8f2e-5adf133bc361","version":5},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"reason":"the runtime was deleted","status_from":"detaching","status_to":"detached"}},"payload":{"shared_runtime_id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","reason":"the runtime was deleted"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 88, '2026-12-23 07:17:42.374307+00', '01a2a1c3-5367-7550-b5b3-de9f71e1c55b', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', NULL, 'apps.shared_runtime.deleted', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a1c3-5365-741c-9c36-6a95a789e06c', '\xe3f00df3e94e7fa7fa7963d6b2913207f789db9f005c811f1570d19d77b657c6484485bdf02702a928d69ffd191f97d77adb12b1fdca00fd7d15e21dcaea5edf0c84e4e2f1a47fa81956ca09f13b95442827c55ec982e12ce7b57bc9e2fa2258cfd6c6e626710ce2a5be6845a47f33cf18aac42d4dc911f2da77d2949ec6b79a', '{"specversion":"1.0","id":"01a2a1c3-5367-7550-b5b3-de9f71e1c55b","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.shared_runtime.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","time":"2026-12-23T07:17:42.374307Z","sequence":"00000000000000000088","correlationid":"01a2a1c3-5365-741c-9c36-6a95a789e06c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:apps/shared-runtime:01a2a1c3-4be5-73a1-837e-0d7749c79ff4","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a2a1c3-4be5-73a1-837e-0d7749c79ff4","version":6},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 89, '2026-12-23 07:17:42.374307+00', '01a2a1c3-5367-7550-b5b3-dea072c8dee8', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', NULL, 'iam.operator_identity.deleted', 'shared_runtime.report', 'iam/operator-identity', 'success', '01a2a1c3-5365-741c-9c36-6a95a789e06c', '\xf90019df6b8bd15b1bd83b8c63e84957b4717b352613d363135a993345ca7705', '{"specversion":"1.0","id":"01a2a1c3-5367-7550-b5b3-dea072c8dee8","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.operator_identity.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","time":"2026-12-23T07:17:42.374307Z","sequence":"00000000000000000089","correlationid":"01a2a1c3-5365-741c-9c36-6a95a789e06c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-identity:01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":18,"aggregate":{"type":"operator_identity","id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 90, '2026-12-23 07:17:42.374307+00', '01a2a1c3-5367-7550-b5b3-dea11968c90f', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-4b9a-7085-a7f5-44c3972879de', NULL, 'iam.credential.revoked', 'shared_runtime.report', 'iam/operator-credential', 'success', '01a2a1c3-5365-741c-9c36-6a95a789e06c', '\x883b8c73bb194266331d208fc559879ad4aac2a07fcd43ae0bebd5b079bd219b6116ded983de2c4c23ebad60c4f042caed2c36767baebbad23efb409ca077461', '{"specversion":"1.0","id":"01a2a1c3-5367-7550-b5b3-dea11968c90f","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-credential:01a2a1c3-4b9a-7085-a7f5-44c3972879de","time":"2026-12-23T07:17:42.374307Z","sequence":"00000000000000000090","correlationid":"01a2a1c3-5365-741c-9c36-6a95a789e06c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/operator-credential:01a2a1c3-4b9a-7085-a7f5-44c3972879de","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":18,"aggregate":{"type":"operator_credential","id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3","actor_role":"shared_runtime_operator","credential_id":"01a2a1c3-4b9a-7085-a7f5-44c3972879de","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"machine_id":"01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 91, '2026-12-23 07:17:42.448758+00', '01a2a1c3-53b0-733a-a7d7-fa548e88665d', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-53b0-733a-a7d7-fa532638e178', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.app_instance.requested', 'app_instance.create', 'apps/app-instance', 'success', '01a2a1c3-53af-706a-9adf-ea4fb16700c4', '\xcd021bedca8061dd98858e4c0dc38886f807a83dd228aeacd8208a58a8d75fcf', '{"specversion":"1.0","id":"01a2a1c3-53b0-733a-a7d7-fa548e88665d","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.app_instance.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","time":"2026-12-23T07:17:42.448758Z","sequence":"00000000000000000091","correlationid":"01a2a1c3-53af-706a-9adf-ea4fb16700c4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a1c3-53b0-733a-a7d7-fa532638e178","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"app_instance.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"jupyter","app_version":"4","display_name":"Notebook","config":{},"requested_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 93, '2026-12-23 07:17:42.59123+00', '01a2a1c3-543f-7495-a06a-6784516c2ed4', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-53b0-733a-a7d7-fa532638e178', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.app_instance.running', 'app_instance.report', 'apps/app-instance', 'success', '01a2a1c3-543e-7146-b992-71efd29ccce2', '\xcb02d8605e57da7619d2ea785d1050e24c51dc841548ce42a7aa0ca8e4b8e35f', '{"specversion":"1.0","id":"01a2a1c3-543f-7495-a06a-6784516c2ed4","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.app_instance.running","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","time":"2026-12-23T07:17:42.591230Z","sequence":"00000000000000000093","correlationid":"01a2a1c3-543e-7146-b992-71efd29ccce2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a1c3-53b0-733a-a7d7-fa532638e178","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 94, '2026-12-23 07:17:42.658228+00', '01a2a1c3-5482-71cf-853b-998cee0517a5', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-53b0-733a-a7d7-fa532638e178', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.app_instance.updated', 'app_instance.update', 'apps/app-instance', 'success', '01a2a1c3-5481-76ef-aeed-993e3e0d3531', '\x95d87b41ead3bf35f762501ac9cc9f70bb8284ab4fe17a7c1aecbfc329856d0ad49e268cfaf51df9296945d2728c4bddb631107aec82305c174ed076c0790407', '{"specversion":"1.0","id":"01a2a1c3-5482-71cf-853b-998cee0517a5","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.app_instance.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","time":"2026-12-23T07:17:42.658228Z","sequence":"00000000000000000094","correlationid":"01a2a1c3-5481-76ef-aeed-993e3e0d3531","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a1c3-53b0-733a-a7d7-fa532638e178","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"app_instance.update","result":"success","metadata":{}},"payload":{"app_version":"5","display_name":"Notebook","config":{}}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 95, '2026-12-23 07:17:42.724334+00', '01a2a1c3-54c4-7091-98f1-736f225e8034', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-53b0-733a-a7d7-fa532638e178', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.app_instance.deleting', 'app_instance.delete', 'apps/app-instance', 'success', '01a2a1c3-54c3-7652-a2ad-14113aabf89e', '\x961b26243d4904973121ae2f247bbc555f6f2a48581341769bae6a5b77a1b6bb', '{"specversion":"1.0","id":"01a2a1c3-54c4-7091-98f1-736f225e8034","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.app_instance.deleting","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","time":"2026-12-23T07:17:42.724334Z","sequence":"00000000000000000095","correlationid":"01a2a1c3-54c3-7652-a2ad-14113aabf89e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a1c3-53b0-733a-a7d7-fa532638e178","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"app_instance.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 96, '2026-12-23 07:17:42.784376+00', '01a2a1c3-5500-7438-80f7-1a0c025368d1', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-53b0-733a-a7d7-fa532638e178', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'apps.app_instance.deleted', 'app_instance.report', 'apps/app-instance', 'success', '01a2a1c3-54ff-712c-a790-bcd76366f663', '\x2c8527face8e324563a73defa155a5883c5b6b497aabf9b7386ccf13a87a786508447b53c09066924e2fe872f08a64d17eaddbbb8a9ac2071712d97586e5dc8fd6278386d69effb8bd2c1fadb62a89f0340ad9ab3b00ab3b7b4988ad9e57d8bcc4b7b1caddddb39db27890354484fad09f3240c4e30145beb1ec29d6762b8082e87e6d0b9f9c64099d26aa2de2f59ea0baec93006ca13f61bafec7795b7c5e0e54f60e36bc99074364ada40d75cf92479be0eb9774332af4562b326d2550d9cd', '{"specversion":"1.0","id":"01a2a1c3-5500-7438-80f7-1a0c025368d1","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"apps.app_instance.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","time":"2026-12-23T07:17:42.784376Z","sequence":"00000000000000000096","correlationid":"01a2a1c3-54ff-712c-a790-bcd76366f663","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:apps/app-instance:01a2a1c3-53b0-733a-a7d7-fa532638e178","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a1c3-53b0-733a-a7d7-fa532638e178","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 97, '2026-12-23 07:17:42.848864+00', '01a2a1c3-5541-7048-856c-9773d094d2bc', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5540-737e-8d37-3305f135f1c0', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'storage.namespace.created', 'storage_namespace.create', 'storage/namespace', 'success', '01a2a1c3-553f-77ff-adc8-7132f1317d19', '\x431626babd74e611dd914e1db9eac85535eaf055f9d51ec418c2eb487f10a991', '{"specversion":"1.0","id":"01a2a1c3-5541-7048-856c-9773d094d2bc","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"storage.namespace.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:storage/namespace:01a2a1c3-5540-737e-8d37-3305f135f1c0","time":"2026-12-23T07:17:42.848864Z","sequence":"00000000000000000097","correlationid":"01a2a1c3-553f-77ff-adc8-7132f1317d19","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:storage/namespace:01a2a1c3-5540-737e-8d37-3305f135f1c0","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a1c3-5540-737e-8d37-3305f135f1c0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"storage_namespace.create","result":"success","metadata":{}},"payload":{"name":"data","created_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 98, '2026-12-23 07:17:42.927193+00', '01a2a1c3-558f-77ad-a3fc-203bd3867b4e', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5540-737e-8d37-3305f135f1c0', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'storage.namespace.updated', 'storage_namespace.update', 'storage/namespace', 'success', '01a2a1c3-558e-76ac-8277-7ab6e4ba7c55', '\xbc46ea3fd9bf4f5c3f6f60418c43a970fa6066872a97d067e290da762924e13b5be6c4295f86c244f2c654fdb61557e839a0b9250e69da1a387c1d354c48418c', '{"specversion":"1.0","id":"01a2a1c3-558f-77ad-a3fc-203bd3867b4e","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"storage.namespace.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:storage/namespace:01a2a1c3-5540-737e-8d37-3305f135f1c0","time":"2026-12-23T07:17:42.927193Z","sequence":"00000000000000000098","correlationid":"01a2a1c3-558e-76ac-8277-7ab6e4ba7c55","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:storage/namespace:01a2a1c3-5540-737e-8d37-3305f135f1c0","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a1c3-5540-737e-8d37-3305f135f1c0","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"storage_namespace.update","result":"success","metadata":{}},"payload":{"name":"datasets"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 99, '2026-12-23 07:17:42.999521+00', '01a2a1c3-55d7-7454-9391-6751ba1a7805', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5540-737e-8d37-3305f135f1c0', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'storage.namespace.deleted', 'storage_namespace.delete', 'storage/namespace', 'success', '01a2a1c3-55d6-74b3-9355-ff63aaaf6669', '\x225a94e1d37a283e24916430a40c4965110b189727227a98b2f0b614742186a6', '{"specversion":"1.0","id":"01a2a1c3-55d7-7454-9391-6751ba1a7805","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"storage.namespace.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:storage/namespace:01a2a1c3-5540-737e-8d37-3305f135f1c0","time":"2026-12-23T07:17:42.999521Z","sequence":"00000000000000000099","correlationid":"01a2a1c3-55d6-74b3-9355-ff63aaaf6669","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:storage/namespace:01a2a1c3-5540-737e-8d37-3305f135f1c0","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a1c3-5540-737e-8d37-3305f135f1c0","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"storage_namespace.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 100, '2026-12-23 07:17:43.741347+00', '01a2a1c3-58bd-726b-b74f-1c684feaf48a', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-58bd-726b-b74f-1c6724183819', NULL, 'iam.domain.verified', 'domain.write', 'iam/domain', 'success', '01a2a1c3-58b9-72fa-be1b-177980be9d9d', '\x138ed9d49f24a8ece30469ad5ed280706dc3adef5b26cbabaa6bd100f179a49dc8fccec82a3b9f3b3c01eaed8692d9435ba87dc355a2164ac9e88311752c95d4dfb1b4a7dd4e5878e0c98c3475f183f708add7e5c6c490d34bbe198d89a18b88', '{"specversion":"1.0","id":"01a2a1c3-58bd-726b-b74f-1c684feaf48a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.domain.verified","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/domain:01a2a1c3-58bd-726b-b74f-1c6724183819","time":"2026-12-23T07:17:43.741347Z","sequence":"00000000000000000100","correlationid":"01a2a1c3-58b9-72fa-be1b-177980be9d9d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/domain:01a2a1c3-58bd-726b-b74f-1c6724183819","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":18,"aggregate":{"type":"domain","id":"01a2a1c3-58bd-726b-b74f-1c6724183819","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{"domain":"acme.example"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 101, '2026-12-23 07:17:43.876014+00', '01a2a1c3-5944-751c-b8fc-7990998ab521', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42', NULL, 'iam.identity_provider.created', 'identity_provider.create', 'iam/identity-provider', 'success', '01a2a1c3-5908-7023-b39e-4d197729e8b1', '\x00e274dbcc2529fb3116e43e15ce40090a2d1818dfcbf86adef4654f4108504b', '{"specversion":"1.0","id":"01a2a1c3-5944-751c-b8fc-7990998ab521","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.identity_provider.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/identity-provider:01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","time":"2026-12-23T07:17:43.876014Z","sequence":"00000000000000000101","correlationid":"01a2a1c3-5908-7023-b39e-4d197729e8b1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/identity-provider:01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"identity_provider.create","result":"success","metadata":{}},"payload":{"kind":"oidc","issuer":"http://127.0.0.1:45843","client_id":"tenure","domains":["acme.example"],"default_role":"member","enforce_sso":false}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 102, '2026-12-23 07:17:43.956616+00', '01a2a1c3-5994-71fc-b135-113795e53cba', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42', NULL, 'iam.identity_provider.updated', 'identity_provider.update', 'iam/identity-provider', 'success', '01a2a1c3-5993-76b3-868e-4efca1ff350b', '\xfefbb08e2d7149130eb0680fe3d5cc4a1d4e6e8fc884a45cbc33aab52c7a018edfd3aff518a3810702e16b55c983aa5dd5a6fa768394bad7a0953fd7ad73c18e', '{"specversion":"1.0","id":"01a2a1c3-5994-71fc-b135-113795e53cba","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.identity_provider.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/identity-provider:01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","time":"2026-12-23T07:17:43.956616Z","sequence":"00000000000000000102","correlationid":"01a2a1c3-5993-76b3-868e-4efca1ff350b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/identity-provider:01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"identity_provider.update","result":"success","metadata":{}},"payload":{"client_id":"tenure","domains":["acme.example"],"default_role":"viewer","enforce_sso":false,"new_secret":false}}}'),
	('00000000-0000-0000-0000-000000000000', 19, '2026-12-23 07:17:44.104387+00', '01a2a1c3-5a28-7200-96e8-ef561b1d3e66', '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-5a06-7556-aa4d-d3744e44e165', '\x66828bd29319d25e1cc1b2845d579437c1c191af08e0b3b7e5808bc9f2c9dd4e', '{"specversion":"1.0","id":"01a2a1c3-5a28-7200-96e8-ef561b1d3e66","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5a22-7114-8b9b-6fb148bc2645","time":"2026-12-23T07:17:44.104387Z","sequence":"00000000000000000019","correlationid":"01a2a1c3-5a06-7556-aa4d-d3744e44e165","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5a22-7114-8b9b-6fb148bc2645","org_id":null,"project_id":null,"platform_position":18,"aggregate":{"type":"user","id":"01a2a1c3-5a22-7114-8b9b-6fb148bc2645","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5a22-7114-8b9b-6fb148bc2645","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 103, '2026-12-23 07:17:44.104387+00', '01a2a1c3-5a28-7200-96e8-ef5885e9dabf', '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', '01a2a1c3-5a28-7200-96e8-ef5783ae2fe5', NULL, 'iam.member.added', 'user.register', 'iam/membership', 'success', '01a2a1c3-5a06-7556-aa4d-d3744e44e165', '\xa8b7df88fdee7ba15b95f7cd54e8450382295a79245ec5b17d533f0483bb6885', '{"specversion":"1.0","id":"01a2a1c3-5a28-7200-96e8-ef5885e9dabf","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5a28-7200-96e8-ef5783ae2fe5","time":"2026-12-23T07:17:44.104387Z","sequence":"00000000000000000103","correlationid":"01a2a1c3-5a06-7556-aa4d-d3744e44e165","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5a28-7200-96e8-ef5783ae2fe5","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":19,"aggregate":{"type":"membership","id":"01a2a1c3-5a28-7200-96e8-ef5783ae2fe5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5a22-7114-8b9b-6fb148bc2645","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a1c3-5a22-7114-8b9b-6fb148bc2645","role":"viewer"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 104, '2026-12-23 07:17:44.104387+00', '01a2a1c3-5a28-7200-96e8-ef5ad1bfff6b', '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', '01a2a1c3-5a28-7200-96e8-ef5783ae2fe5', NULL, 'iam.token.issued', 'token.issue', 'iam/membership', 'success', '01a2a1c3-5a06-7556-aa4d-d3744e44e165', '\xf642720c5344f113539853ed22475f82503f2c9654a6296453acd24f5aa988269cb6448f713e030f626bcee7d54bb0873cd24cfed619a86f23e00eebb468a29f08c87384a14c517a4e7b06c93c5f0619921f4b9ce44884dbca46b5c0c1b79ac19daea9fea327c3cf69ad7b38b3a288e3e7d366e30640f63917624dfc89dd9587', '{"specversion":"1.0","id":"01a2a1c3-5a28-7200-96e8-ef5ad1bfff6b","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5a28-7200-96e8-ef5783ae2fe5","time":"2026-12-23T07:17:44.104387Z","sequence":"00000000000000000104","correlationid":"01a2a1c3-5a06-7556-aa4d-d3744e44e165","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5a28-7200-96e8-ef5783ae2fe5","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":19,"aggregate":{"type":"request","id":"01a2a1c3-5a28-7200-96e8-ef59b393594e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5a22-7114-8b9b-6fb148bc2645","actor_role":"viewer","credential_id":null,"action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T07:32:44.000000Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 20, '2026-12-23 07:17:44.185961+00', '01a2a1c3-5a7a-7379-863b-66727b5733a2', '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', '01a2a1c3-5a79-7299-af5d-0391f50046ef', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a2a1c3-5a76-711b-a25f-7b7379ac0892', '\x756b90360d4373810b237daac4d14c4535fb14f843638f769d666e71ba0cd560086171fde1b148adb0b087222938c9adf0d9e0708c7d78132aebdb402fa3c409af8d8cc5b5f6d52b2be1d9c58133bf3f1db0e3061e2c53156edc99ee7c4609b3', '{"specversion":"1.0","id":"01a2a1c3-5a7a-7379-863b-66727b5733a2","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-5a79-7299-af5d-0391f50046ef","time":"2026-12-23T07:17:44.185961Z","sequence":"00000000000000000020","correlationid":"01a2a1c3-5a76-711b-a25f-7b7379ac0892","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-5a79-7299-af5d-0391f50046ef","org_id":null,"project_id":null,"platform_position":19,"aggregate":{"type":"revocation","id":"01a2a1c3-5a79-7299-af5d-0391f50046ef","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5a22-7114-8b9b-6fb148bc2645","actor_role":"user","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"01a2a1c3-5a26-7413-a2d4-faec149eb1a4","expires_at":"2026-12-24T07:17:44.185961Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 21, '2026-12-23 07:17:44.277118+00', '01a2a1c3-5ad5-77b6-a38b-061116ee5221', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-5ad1-75f9-a6af-b9b85b4da01d', '\x779003ab2dad0a225411eddc50cc75c3c8e0ffa5616a3dc3608e671a340b8d41', '{"specversion":"1.0","id":"01a2a1c3-5ad5-77b6-a38b-061116ee5221","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ad4-7303-9c8e-054d99ef5760","time":"2026-12-23T07:17:44.277118Z","sequence":"00000000000000000021","correlationid":"01a2a1c3-5ad1-75f9-a6af-b9b85b4da01d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ad4-7303-9c8e-054d99ef5760","org_id":null,"project_id":null,"platform_position":20,"aggregate":{"type":"user","id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 22, '2026-12-23 07:17:44.434419+00', '01a2a1c3-5b72-74c4-ae13-c19f8a89a8f6', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', NULL, 'iam.user.identity_linked', 'identity.link', 'iam/user', 'success', '01a2a1c3-5b6b-70b0-905b-7c0fbd325c55', '\xdd2951023e19a14a9885b7e11de17819703a1910b599ab8d1b1ecaf9158df7110b729c5bcdf079604e430b4ee0c43dc83c863d04a3cfe668bf8f0c47b36aa072', '{"specversion":"1.0","id":"01a2a1c3-5b72-74c4-ae13-c19f8a89a8f6","source":"/platform","type":"iam.user.identity_linked","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ad4-7303-9c8e-054d99ef5760","time":"2026-12-23T07:17:44.434419Z","sequence":"00000000000000000022","correlationid":"01a2a1c3-5b6b-70b0-905b-7c0fbd325c55","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ad4-7303-9c8e-054d99ef5760","org_id":null,"project_id":null,"platform_position":21,"aggregate":{"type":"user","id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{}},"payload":{"identity_id":"01a2a1c3-5b15-73a7-952f-38fde47c9beb","provider_id":"01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 105, '2026-12-23 07:17:44.434419+00', '01a2a1c3-5b72-74c4-ae13-c1a112cfd8f8', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', '01a2a1c3-5b72-74c4-ae13-c1a0b575a17d', NULL, 'iam.member.added', 'identity.link', 'iam/membership', 'success', '01a2a1c3-5b6b-70b0-905b-7c0fbd325c55', '\x766ff08e23119d90a59a2c063c6316cb1193512fd257690494977685bd683961', '{"specversion":"1.0","id":"01a2a1c3-5b72-74c4-ae13-c1a112cfd8f8","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5b72-74c4-ae13-c1a0b575a17d","time":"2026-12-23T07:17:44.434419Z","sequence":"00000000000000000105","correlationid":"01a2a1c3-5b6b-70b0-905b-7c0fbd325c55","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5b72-74c4-ae13-c1a0b575a17d","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":22,"aggregate":{"type":"membership","id":"01a2a1c3-5b72-74c4-ae13-c1a0b575a17d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","role":"viewer"}}}'),
	('00000000-0000-0000-0000-000000000000', 24, '2026-12-23 07:17:44.516787+00', '01a2a1c3-5bc5-73e9-a154-5872f56b1c48', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', '01a2a1c3-5bc4-7048-89e5-c6ebc6583334', NULL, 'iam.identity.revoked', 'identity.unlink', 'iam/revocation', 'success', '01a2a1c3-5bc2-7259-9e17-1572f8954d82', '\x0208fe42232ddec52d79000e254cda01a60eca33e1fab5469a387ec9921fbfe9d501b4cc9495271751bb808620ceac30100d43077597f9b7ed4919c60f1c156a88007a35032274d941e4f11a8ac802e78e1ed579d21e3c3b7fe48446f5d2b876be207c94ea5be5ed798e80b654483ea770a11393112916bd0db6e790dee2b426', '{"specversion":"1.0","id":"01a2a1c3-5bc5-73e9-a154-5872f56b1c48","source":"/platform","type":"iam.identity.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-5bc4-7048-89e5-c6ebc6583334","time":"2026-12-23T07:17:44.516787Z","sequence":"00000000000000000024","correlationid":"01a2a1c3-5bc2-7259-9e17-1572f8954d82","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-5bc4-7048-89e5-c6ebc6583334","org_id":null,"project_id":null,"platform_position":23,"aggregate":{"type":"revocation","id":"01a2a1c3-5bc4-7048-89e5-c6ebc6583334","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ad4-7303-9c8e-054d99ef5760","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a2a1c3-5b15-73a7-952f-38fde47c9beb","expires_at":"2026-12-24T07:17:44.516787Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 106, '2026-12-23 07:17:45.072236+00', '01a2a1c3-5df0-77e1-9420-502c95ef35fe', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42', NULL, 'iam.identity_provider.deleted', 'identity_provider.delete', 'iam/identity-provider', 'success', '01a2a1c3-5def-73d8-b3a2-7843dc018df7', '\x43d22da8889138be83ca634b62616d4f0e4ffdb80da4e76785d053347c37cfa1b80351125fb75924f23ae05f7e01dc6d07a7bbb765fd025c9e29af1eb055c3c0', '{"specversion":"1.0","id":"01a2a1c3-5df0-77e1-9420-502c95ef35fe","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.identity_provider.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/identity-provider:01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","time":"2026-12-23T07:17:45.072236Z","sequence":"00000000000000000106","correlationid":"01a2a1c3-5def-73d8-b3a2-7843dc018df7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/identity-provider:01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":24,"aggregate":{"type":"identity_provider","id":"01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"identity_provider.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 107, '2026-12-23 07:17:45.138474+00', '01a2a1c3-5e32-713c-93c4-fb22e7baf514', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-58bd-726b-b74f-1c6724183819', NULL, 'iam.domain.withdrawn', 'domain.write', 'iam/domain', 'success', '01a2a1c3-5e31-76b4-9043-1c3b859ad357', '\xade648755e50fa6131920244c4537b32ae378ae258c27f46422ceda76f638510', '{"specversion":"1.0","id":"01a2a1c3-5e32-713c-93c4-fb22e7baf514","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.domain.withdrawn","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/domain:01a2a1c3-58bd-726b-b74f-1c6724183819","time":"2026-12-23T07:17:45.138474Z","sequence":"00000000000000000107","correlationid":"01a2a1c3-5e31-76b4-9043-1c3b859ad357","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/domain:01a2a1c3-58bd-726b-b74f-1c6724183819","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":24,"aggregate":{"type":"domain","id":"01a2a1c3-58bd-726b-b74f-1c6724183819","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 108, '2026-12-23 07:17:45.211242+00', '01a2a1c3-5e7b-75ea-b4e8-bc54958bfe9d', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a1c3-5e7a-70f7-baf7-0ffd69077fc5', '\xb72f3f13883aca2c203a9401001352b8a5b44cb1d84f86e68cde97c74d1d866f141f5db66c4a5c51afe243b17216e032bfd06ec7c60119f10934b448320b4111dbbe2182568875aa1e312d08df4bd72bc342645bac9c3c513e23ae6ffc9de76d', '{"specversion":"1.0","id":"01a2a1c3-5e7b-75ea-b4e8-bc54958bfe9d","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9","time":"2026-12-23T07:17:45.211242Z","sequence":"00000000000000000108","correlationid":"01a2a1c3-5e7a-70f7-baf7-0ffd69077fc5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":24,"aggregate":{"type":"invitation","id":"01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","expires_at":"2026-12-30T07:17:45.211242Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 25, '2026-12-23 07:17:45.275539+00', '01a2a1c3-5ebb-709e-a79a-a0ee40155681', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-5eb8-7654-926e-6a9df3f3d646', '\xdc9d0f335b1694ec7505505b744b48157522aaac5c9ec5e0902c28de45b2d22d', '{"specversion":"1.0","id":"01a2a1c3-5ebb-709e-a79a-a0ee40155681","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","time":"2026-12-23T07:17:45.275539Z","sequence":"00000000000000000025","correlationid":"01a2a1c3-5eb8-7654-926e-6a9df3f3d646","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","org_id":null,"project_id":null,"platform_position":24,"aggregate":{"type":"user","id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 109, '2026-12-23 07:17:45.279087+00', '01a2a1c3-5ebf-703a-bf61-d0260502aa39', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', '01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a2a1c3-5eb8-7654-926e-6a9df3f3d646', '\xdde20530246fb718631f94bbd436943ceff1027d55103d1b07662d85bb153dd0', '{"specversion":"1.0","id":"01a2a1c3-5ebf-703a-bf61-d0260502aa39","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9","time":"2026-12-23T07:17:45.279087Z","sequence":"00000000000000000109","correlationid":"01a2a1c3-5eb8-7654-926e-6a9df3f3d646","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 110, '2026-12-23 07:17:45.279087+00', '01a2a1c3-5ebf-703a-bf61-d028b4530421', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', '01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a2a1c3-5eb8-7654-926e-6a9df3f3d646', '\x8f6428e54f7b0c1081d1274bb58995812b2837a87c2fe948a5f8a8fed2fce1d44bee9506cecf3448d71956a59f9d53a460f37d56b033bf3fee874ccda085da39', '{"specversion":"1.0","id":"01a2a1c3-5ebf-703a-bf61-d028b4530421","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","time":"2026-12-23T07:17:45.279087Z","sequence":"00000000000000000110","correlationid":"01a2a1c3-5eb8-7654-926e-6a9df3f3d646","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","role":"member"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 111, '2026-12-23 07:17:45.348827+00', '01a2a1c3-5f04-746a-b370-cd1d7964ae12', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5f04-746a-b370-cd1c51ab3596', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a1c3-5f03-757f-8783-93a145eb78b1', '\x0f786ad26ba448c1137c640bff5eddfef0be6d638290c3a95edb0d1aacc654a9', '{"specversion":"1.0","id":"01a2a1c3-5f04-746a-b370-cd1d7964ae12","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-5f04-746a-b370-cd1c51ab3596","time":"2026-12-23T07:17:45.348827Z","sequence":"00000000000000000111","correlationid":"01a2a1c3-5f03-757f-8783-93a145eb78b1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-5f04-746a-b370-cd1c51ab3596","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":25,"aggregate":{"type":"project_membership","id":"01a2a1c3-5f04-746a-b370-cd1c51ab3596","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","role":"member"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 112, '2026-12-23 07:17:45.426263+00', '01a2a1c3-5f52-74fe-ab72-174013636d77', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc', NULL, 'iam.member.role_changed', 'member.write', 'iam/membership', 'success', '01a2a1c3-5f51-75d2-b4ac-fb98b5bbc21a', '\x5c124730081cf4d7987d46970db5ebc59ed6afdb5d87e6b1290499c2a436baf9aab0b6776a9fee077e5d2dae1859d9f04b0ad9683349ede6cae303bfe3d3acd325f5d09ac9445a98c09a62e4479022b27cbc28d44c4749507570b00d579b3b225c1f5981489a3a7c09c71e45e40138518b8ce5f5346f7cab9925f0fdd5a47918456029e03f4ea1e4460bd308bf94a7d154549dd758d0c4ce596802bd4da590ae', '{"specversion":"1.0","id":"01a2a1c3-5f52-74fe-ab72-174013636d77","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","time":"2026-12-23T07:17:45.426263Z","sequence":"00000000000000000112","correlationid":"01a2a1c3-5f51-75d2-b4ac-fb98b5bbc21a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","role":"admin","previous_role":"member"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 113, '2026-12-23 07:17:45.500776+00', '01a2a1c3-5f9d-7482-bcc9-816bc84aeb3a', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', '01a2a1c3-5f9c-75a2-a601-8924ec14f813', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a2a1c3-5f9b-70d4-8cf4-9d60723f24d7', '\xd4d386f4bf83caa0862d961da6267da95fd5bba9c48a5bfdce6ae24ffb41968d', '{"specversion":"1.0","id":"01a2a1c3-5f9d-7482-bcc9-816bc84aeb3a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-5f9c-75a2-a601-8924ec14f813","time":"2026-12-23T07:17:45.500776Z","sequence":"00000000000000000113","correlationid":"01a2a1c3-5f9b-70d4-8cf4-9d60723f24d7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-5f9c-75a2-a601-8924ec14f813","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a2a1c3-5f9c-75a2-a601-8924ec14f813","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","actor_role":"owner","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a2a1c3-5f9a-72bc-9e70-4f3b272a0e6e","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 114, '2026-12-23 07:17:45.57255+00', '01a2a1c3-5fe4-70a5-8cd7-76261c5f544d', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', '01a2a1c3-5fe4-70a5-8cd7-762548e7a41a', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a1c3-5fe3-70e1-a6e4-f684283190e7', '\x3c76418c16210498f31437caa68e90d2aeb7c05d8cbbabc6de3cb7aab669d192acf1cd43ebd233f04b4271b67efab2e0d62644203396d111606c001cb096d627', '{"specversion":"1.0","id":"01a2a1c3-5fe4-70a5-8cd7-76261c5f544d","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-5fe4-70a5-8cd7-762548e7a41a","time":"2026-12-23T07:17:45.572550Z","sequence":"00000000000000000114","correlationid":"01a2a1c3-5fe3-70e1-a6e4-f684283190e7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-5fe4-70a5-8cd7-762548e7a41a","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":25,"aggregate":{"type":"allocation","id":"01a2a1c3-5fe4-70a5-8cd7-762548e7a41a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T08:41:06.572550Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 115, '2026-12-23 07:17:45.644536+00', '01a2a1c3-602c-75c0-b68f-61c110200885', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', '01a2a1c3-602c-75c0-b68f-61c00d0901cc', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a1c3-602b-738a-9ff6-dce21b6c2b5a', '\xe21a8317601373a4c2d568bfc3b3f2699073a641c67eabcceffeee687873a4d0', '{"specversion":"1.0","id":"01a2a1c3-602c-75c0-b68f-61c110200885","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-602c-75c0-b68f-61c00d0901cc","time":"2026-12-23T07:17:45.644536Z","sequence":"00000000000000000115","correlationid":"01a2a1c3-602b-738a-9ff6-dce21b6c2b5a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-602c-75c0-b68f-61c00d0901cc","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a1c3-602c-75c0-b68f-61c00d0901cc","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","actor_role":"admin","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","expires_at":"2026-12-30T07:17:45.644536Z"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 116, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-ab9d3c36a367', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3d32-7554-948a-ce7f3c4c6610', NULL, 'iam.member.role_changed', 'user.merge', 'iam/membership', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\xd4efa9611f7d7cd8c603396793eef357754043891c403bf72a4a11c10e89aee45d3cbd3cb22634edd1ffe889a85a2f2348a2bb1fa49abaee061dad5074cedbc9f09d9a8a3ada55cfde872300da3e22576bdfbf7255614e1c4c0e5df7d7683008', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-ab9d3c36a367","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3d32-7554-948a-ce7f3c4c6610","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000116","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3d32-7554-948a-ce7f3c4c6610","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a1c3-3d32-7554-948a-ce7f3c4c6610","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","role":"admin","previous_role":"member"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 117, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-ab9e52a5f445', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-5fe4-70a5-8cd7-762548e7a41a', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'gpuaas.allocation.reassigned', 'user.merge', 'gpuaas/allocation', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\x53daff5699c87163179ae5ec2d85074c29845771947fc2a1a6a446bf0b1c32cd', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-ab9e52a5f445","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"gpuaas.allocation.reassigned","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-5fe4-70a5-8cd7-762548e7a41a","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000117","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:gpuaas/allocation:01a2a1c3-5fe4-70a5-8cd7-762548e7a41a","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":25,"aggregate":{"type":"allocation","id":"01a2a1c3-5fe4-70a5-8cd7-762548e7a41a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"requested_by":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 118, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-ab9f7faef1a6', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-5f9c-75a2-a601-8924ec14f813', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.ssh_key.reassigned', 'user.merge', 'iam/ssh-key', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\xea89c018b50a23b3346ff83111b421454f197d5beb955085e64cf1aa25236210aaa2143c0ec96aa30f5e3da92accb4dd0f2a4adc7ca1683d12be5f734b6218f7', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-ab9f7faef1a6","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.ssh_key.reassigned","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-5f9c-75a2-a601-8924ec14f813","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000118","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-5f9c-75a2-a601-8924ec14f813","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a2a1c3-5f9c-75a2-a601-8924ec14f813","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 119, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-aba027642d93', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-602c-75c0-b68f-61c00d0901cc', NULL, 'iam.invitation.reassigned', 'user.merge', 'iam/invitation', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\x7e774c87234411ba65cb11b3f94486df1d77db5dad46b56e9fba50adf2005f47', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-aba027642d93","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.reassigned","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-602c-75c0-b68f-61c00d0901cc","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000119","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-602c-75c0-b68f-61c00d0901cc","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a1c3-602c-75c0-b68f-61c00d0901cc","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"invited_by":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('00000000-0000-0000-0000-000000000000', 36, '2026-12-23 07:17:49.885817+00', '01a2a1c3-70bd-715b-b528-fb2e71e531b9', '00000000-0000-0000-0000-000000000000', '01a2a1c3-6540-733c-947d-52d2811e374f', NULL, 'iam.revocation.expired', 'deadline.enforce', 'iam/revocation', 'success', '01a2a1c3-70bd-715b-b528-fb2dc87dc6c0', '\x9c70a87c6f0d85d94f7f04bcfcbc53813a09e64660849f4c17af5f9f41fce301199391106764ee5de0197186c049555415f3fe652922fb6b91bed8e179f4cce3deaac0df5366c35e74b67e07fd0ecccea1f8f5282719dda25b05721ac40d05f7', '{"specversion":"1.0","id":"01a2a1c3-70bd-715b-b528-fb2e71e531b9","source":"/platform","type":"iam.revocation.expired","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-6540-733c-947d-52d2811e374f","time":"2026-12-23T07:17:49.885817Z","sequence":"00000000000000000036","correlationid":"01a2a1c3-70bd-715b-b528-fb2dc87dc6c0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-6540-733c-947d-52d2811e374f","org_id":null,"project_id":null,"platform_position":35,"aggregate":{"type":"revocation","id":"01a2a1c3-6540-733c-947d-52d2811e374f","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 120, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-aba175f800f6', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc', NULL, 'iam.member.removed', 'user.merge', 'iam/membership', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\x67658ded5879d73fd7061dfbc2c0166395c7dc8f116c210a21c46a6e568fe4b971413678af17d46ea97421eadd9f38bcd08e9da22cd3c6fb444a583a70281e53dc3043d89e817901cdb91f26d98b09d27c6024b591c5d8f19904e7fcc9e08e568b33f480243c65d40ffda9652fc6b75fd8bab8e567873306f0b97ac4bd29135d', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-aba175f800f6","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000120","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","removed_by":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 121, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-aba21b18ce90', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-5f04-746a-b370-cd1c51ab3596', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.project_member.removed', 'user.merge', 'iam/project-membership', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\x0daeb52cdb3cf46199cd59f5133758e9bdaa0277add7e5c11aa3ec940d14935e', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-aba21b18ce90","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-5f04-746a-b370-cd1c51ab3596","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000121","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-5f04-746a-b370-cd1c51ab3596","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":25,"aggregate":{"type":"project_membership","id":"01a2a1c3-5f04-746a-b370-cd1c51ab3596","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5"}}}'),
	('00000000-0000-0000-0000-000000000000', 26, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-aba3a243d348', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', NULL, 'iam.user.merged', 'user.merge', 'iam/user', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\xb446d542e190eae8d412ce82bda7cc78baaf3ba720b1233aaee804da63bc0ece2087cd5856e55f0eb5124bb8fdb5a03db26963ff3ebb6148c58518ed7ebd0298', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-aba3a243d348","source":"/platform","type":"iam.user.merged","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000026","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","org_id":null,"project_id":null,"platform_position":25,"aggregate":{"type":"user","id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"status_from":"active","status_to":"merged"}},"payload":{"merged_into":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('00000000-0000-0000-0000-000000000000', 27, '2026-12-23 07:17:45.722982+00', '01a2a1c3-607b-76fe-8632-aba46229f160', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, 'iam.user.absorbed', 'user.merge', 'iam/user', 'success', '01a2a1c3-6076-721e-b03f-f204a81d387a', '\x99d2bdedd95d20af68ac686836fef9faca00640a45cd523864b44f21d673bd3d', '{"specversion":"1.0","id":"01a2a1c3-607b-76fe-8632-aba46229f160","source":"/platform","type":"iam.user.absorbed","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","time":"2026-12-23T07:17:45.722982Z","sequence":"00000000000000000027","correlationid":"01a2a1c3-6076-721e-b03f-f204a81d387a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","org_id":null,"project_id":null,"platform_position":26,"aggregate":{"type":"user","id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"merged_user_id":"01a2a1c3-5ebb-709e-a79a-a0edbbec54f5"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 122, '2026-12-23 07:17:45.804191+00', '01a2a1c3-60cc-75d7-ab21-3eb69e3673dc', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-602c-75c0-b68f-61c00d0901cc', NULL, 'iam.invitation.revoked', 'invitation.revoke', 'iam/invitation', 'success', '01a2a1c3-60cb-705e-965e-336b70c724bf', '\x73f6bc0ca941b4fb75a6355be6e6cfc7cf319c8b800f013319323c1dd308399cd4f86db94ebc6a2c20ab330b159da4479ad93eebe63bed39efef6d3016e8a141', '{"specversion":"1.0","id":"01a2a1c3-60cc-75d7-ab21-3eb69e3673dc","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.revoked","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-602c-75c0-b68f-61c00d0901cc","time":"2026-12-23T07:17:45.804191Z","sequence":"00000000000000000122","correlationid":"01a2a1c3-60cb-705e-965e-336b70c724bf","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-602c-75c0-b68f-61c00d0901cc","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":27,"aggregate":{"type":"invitation","id":"01a2a1c3-602c-75c0-b68f-61c00d0901cc","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"invitation.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 123, '2026-12-23 07:17:45.881761+00', '01a2a1c3-6119-7468-96fd-30e8813fe77d', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'iam.tenant.updated', 'tenant.update', 'iam/tenant', 'success', '01a2a1c3-6118-7615-af7a-89272ae0ef36', '\x5764cbe81d61f88ae8f4e50b4bef66595f91d85efbc0c125c24deaf5a47c6daf', '{"specversion":"1.0","id":"01a2a1c3-6119-7468-96fd-30e8813fe77d","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.tenant.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:45.881761Z","sequence":"00000000000000000123","correlationid":"01a2a1c3-6118-7615-af7a-89272ae0ef36","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"tenant.update","result":"success","metadata":{}},"payload":{"name":"Acme 東京","slug":"acme"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 124, '2026-12-23 07:17:45.969622+00', '01a2a1c3-6171-77bd-bb3f-5240edb9a3a9', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'iam.tenant.billing_changed', 'billing.write', 'iam/tenant', 'success', '01a2a1c3-616d-7007-8a73-5038ca54f073', '\x9edab961726ca407f142a1eeaa3f4d9eac8582a924bff377f504298bea4c49bb934b5e1976e24fdba9e556e43d38c9f02ea631e703b5ea381463872139a4c5fd728d2137cfe8783416924783334a3d013d7c9cbf1db58cc6be2ce313661148dc', '{"specversion":"1.0","id":"01a2a1c3-6171-77bd-bb3f-5240edb9a3a9","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.tenant.billing_changed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:45.969622Z","sequence":"00000000000000000124","correlationid":"01a2a1c3-616d-7007-8a73-5038ca54f073","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"billing.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 125, '2026-12-23 07:17:46.057633+00', '01a2a1c3-61c9-73e8-a58f-6b2aadb443ba', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'iam.tenant.suspended', 'tenant.suspend', 'iam/tenant', 'success', '01a2a1c3-61c8-7285-bd77-b51ab9d14f7c', '\xb750e82355620525c097655ffae73c358de13fc65be1fb0f78f5413cde992068', '{"specversion":"1.0","id":"01a2a1c3-61c9-73e8-a58f-6b2aadb443ba","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.tenant.suspended","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:46.057633Z","sequence":"00000000000000000125","correlationid":"01a2a1c3-61c8-7285-bd77-b51ab9d14f7c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"tenant.suspend","result":"success","metadata":{"status_from":"active","status_to":"suspended"}},"payload":{"reason":null}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 126, '2026-12-23 07:17:46.145486+00', '01a2a1c3-6221-7063-9171-dbfc9c59c33a', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'iam.tenant.resumed', 'tenant.resume', 'iam/tenant', 'success', '01a2a1c3-6220-7531-9bdd-fd3507068c88', '\x209990acf4328794ee36c0dabde56db10cf5e2f398eaa4e2c90ad6227afb6455c75cc3bc2087098b673d7c11431ce2a70ed3c42ebb6297ee655335a2f7707379', '{"specversion":"1.0","id":"01a2a1c3-6221-7063-9171-dbfc9c59c33a","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.tenant.resumed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:46.145486Z","sequence":"00000000000000000126","correlationid":"01a2a1c3-6220-7531-9bdd-fd3507068c88","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"tenant.resume","result":"success","metadata":{"status_from":"suspended","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 28, '2026-12-23 07:17:46.230978+00', '01a2a1c3-6277-71f1-9547-03b68bc27234', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, 'iam.user.disabled', 'user.disable', 'iam/user', 'success', '01a2a1c3-6273-71ac-bb81-cb257df0fc5e', '\x328273bcc18bb04a222676f2d72d63ce0316c35eba993a4dfee8b5efab1ee504182e946e77b580258c1554a62474f02d790044bd951c3f7a0f22b3a9d40dd57f5f9cfc86bbaaa2ede048dd2ca3264114173f9a40d69cd552e760468004fc43aa', '{"specversion":"1.0","id":"01a2a1c3-6277-71f1-9547-03b68bc27234","source":"/platform","type":"iam.user.disabled","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","time":"2026-12-23T07:17:46.230978Z","sequence":"00000000000000000028","correlationid":"01a2a1c3-6273-71ac-bb81-cb257df0fc5e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","org_id":null,"project_id":null,"platform_position":27,"aggregate":{"type":"user","id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"user.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 29, '2026-12-23 07:17:46.324601+00', '01a2a1c3-62d4-707c-baa8-74ad6ea35dc8', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, 'iam.user.enabled', 'user.enable', 'iam/user', 'success', '01a2a1c3-62d1-710a-a04a-3269cb257e42', '\xbf75a82a79da0e731808a90ce5df8ebfbae6c47df9b1c3fc9bc04c518c0d27d6', '{"specversion":"1.0","id":"01a2a1c3-62d4-707c-baa8-74ad6ea35dc8","source":"/platform","type":"iam.user.enabled","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","time":"2026-12-23T07:17:46.324601Z","sequence":"00000000000000000029","correlationid":"01a2a1c3-62d1-710a-a04a-3269cb257e42","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","org_id":null,"project_id":null,"platform_position":28,"aggregate":{"type":"user","id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"user.enable","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 30, '2026-12-23 07:17:46.410809+00', '01a2a1c3-632a-74bd-b716-a195de019906', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-632a-74bd-b716-a1942691466b', NULL, 'iam.signing_key.revoked', 'signing_key.revoke', 'iam/revocation', 'success', '01a2a1c3-6329-7004-8aaf-f94acb1d4eb3', '\xc3f6c7fe72c9f8b216a8dc04e0f943208b2f1852ea727beb16a434107c571c15c5a0547df491662c207106ab6b8a5b89a7b4ef395bb9a475bac47a83735974a4', '{"specversion":"1.0","id":"01a2a1c3-632a-74bd-b716-a195de019906","source":"/platform","type":"iam.signing_key.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-632a-74bd-b716-a1942691466b","time":"2026-12-23T07:17:46.410809Z","sequence":"00000000000000000030","correlationid":"01a2a1c3-6329-7004-8aaf-f94acb1d4eb3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a1c3-632a-74bd-b716-a1942691466b","org_id":null,"project_id":null,"platform_position":29,"aggregate":{"type":"revocation","id":"01a2a1c3-632a-74bd-b716-a1942691466b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"signing_key.revoke","result":"success","metadata":{"reason":"leaked"}},"payload":{"kid":"old","reason":"leaked"}}}'),
	('00000000-0000-0000-0000-000000000000', 32, '2026-12-23 07:17:46.574429+00', '01a2a1c3-63ce-70bf-ac31-61f855fe83cc', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-63ce-70bf-ac31-61f787c94d8b', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-63cc-7743-ab6e-4763f5b85289', '\x30f615ed97a0a7d9cc4fdad9b27182267f671a8d829bc9a45344582ec6cb541a55036c89e65698f6d54a8304930b078e886491bcbc1ff32bdb84d60a93f0d5416613d0cd4a74686743b96372bb65f6204c4b845700760f44cdec2867a7224e5e7928b8a595399fc0c6f700a63887dd6d4bf1a9ca1b234135e90dffd1f2329baf82a95e160c98a964d6020147736b3fc21c1e55a982e56486f3077455d63e1a5a93e768433bab29860b56a5d3ad2a129d9e5f227a4d7e08fe7956037589dd04f8', '{"specversion":"1.0","id":"01a2a1c3-63ce-70bf-ac31-61f855fe83cc","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:gpuaas/node:01a2a1c3-63ce-70bf-ac31-61f787c94d8b","time":"2026-12-23T07:17:46.574429Z","sequence":"00000000000000000032","correlationid":"01a2a1c3-63cc-7743-ab6e-4763f5b85289","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:gpuaas/node:01a2a1c3-63ce-70bf-ac31-61f787c94d8b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":31,"aggregate":{"type":"node","id":"01a2a1c3-63ce-70bf-ac31-61f787c94d8b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n2","sku":"a100","gpus_total":4}}}'),
	('00000000-0000-0000-0000-000000000000', 33, '2026-12-23 07:17:46.646795+00', '01a2a1c3-6416-74db-a3be-7de96ccea94a', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-63ce-70bf-ac31-61f787c94d8b', NULL, 'gpuaas.node.updated', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-6415-767a-895f-6c7899f23e32', '\x8b599c00e9c6a7d726e43c85d9a3b78cc90fac1ad48c7a2078215ebcee477cff', '{"specversion":"1.0","id":"01a2a1c3-6416-74db-a3be-7de96ccea94a","source":"/platform","type":"gpuaas.node.updated","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:gpuaas/node:01a2a1c3-63ce-70bf-ac31-61f787c94d8b","time":"2026-12-23T07:17:46.646795Z","sequence":"00000000000000000033","correlationid":"01a2a1c3-6415-767a-895f-6c7899f23e32","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:gpuaas/node:01a2a1c3-63ce-70bf-ac31-61f787c94d8b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":32,"aggregate":{"type":"node","id":"01a2a1c3-63ce-70bf-ac31-61f787c94d8b","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"spare"}}}'),
	('00000000-0000-0000-0000-000000000000', 34, '2026-12-23 07:17:46.723608+00', '01a2a1c3-6463-70d6-aa51-3403b75a515a', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-63ce-70bf-ac31-61f787c94d8b', NULL, 'gpuaas.node.deleted', 'node.write', 'gpuaas/node', 'success', '01a2a1c3-6461-7101-8a2d-6d1adf7e9d78', '\x2ae2dfc3c7793dbe6b34248cb580463ba30d7c5c538dcdf4a73f2799389b5d9a1c0d21670dd250557093449a19cb1801cf68f9c3cf85b142328a855214bd6dca', '{"specversion":"1.0","id":"01a2a1c3-6463-70d6-aa51-3403b75a515a","source":"/platform","type":"gpuaas.node.deleted","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:gpuaas/node:01a2a1c3-63ce-70bf-ac31-61f787c94d8b","time":"2026-12-23T07:17:46.723608Z","sequence":"00000000000000000034","correlationid":"01a2a1c3-6461-7101-8a2d-6d1adf7e9d78","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:gpuaas/node:01a2a1c3-63ce-70bf-ac31-61f787c94d8b","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":33,"aggregate":{"type":"node","id":"01a2a1c3-63ce-70bf-ac31-61f787c94d8b","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 127, '2026-12-23 07:17:46.802028+00', '01a2a1c3-64b2-70aa-8f42-fbc72a63b3b5', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 'audit.request.refused', 'user.list', 'iam/tenant', 'denied', '01a2a1c3-64b1-749e-a215-5d77c06d39ea', '\xe81df4cf2e14b65c6b0b6733181c4f21385a17b9f018dde8763854d37bb0c573', '{"specversion":"1.0","id":"01a2a1c3-64b2-70aa-8f42-fbc72a63b3b5","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"audit.request.refused","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","time":"2026-12-23T07:17:46.802028Z","sequence":"00000000000000000127","correlationid":"01a2a1c3-64b1-749e-a215-5d77c06d39ea","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/tenant:01a2a1c3-3ba5-7289-8bba-462f8a22b712","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":34,"aggregate":{"type":"request","id":"01a2a1c3-64b2-70aa-8f42-fbc69dc00d18","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","actor_role":"admin","credential_id":null,"action":"user.list","result":"denied","metadata":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}"}},"payload":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}","count":1}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 128, '2026-12-23 07:17:46.870211+00', '01a2a1c3-64f6-7418-81ec-e54122a7a23c', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '01a2a1c3-64f6-7418-81ec-e5405be01ee1', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a1c3-64f5-77f3-9c28-242838cbc1ce', '\x3ddfb23fbc8d55059c471143e32214b8cdf920db3f4593126f4fd4953c52333b4a9939248fd07bf15b6ba86782d27102878f1a9b992c7640b8b0dd391b08397cfd9fccf746a2c522000f9fddfd99898580527281a9873ea73de06b6b0ea7f4e90bad1168184b1dd3ac6ca94885aa752ec477d01786f5015903267c0e51e6ef78345a695dd4e620d0a065892ea77a5addd87d92c4ac9cfde5bed3a72c0704f5e03cded3733f8939f6b696e639b522027ab80a717489d77a40fb2cdef7455c651be650057cd5a0b01ab00e7bc8ebbf98e49465212cb11d683126613f51d139a45e2694ff2af40d9cd2c9c140a682304263b877fc056501cbdbf783268f297024a9', '{"specversion":"1.0","id":"01a2a1c3-64f6-7418-81ec-e54122a7a23c","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-64f6-7418-81ec-e5405be01ee1","time":"2026-12-23T07:17:46.870211Z","sequence":"00000000000000000128","correlationid":"01a2a1c3-64f5-77f3-9c28-242838cbc1ce","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-64f6-7418-81ec-e5405be01ee1","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":34,"aggregate":{"type":"invitation","id":"01a2a1c3-64f6-7418-81ec-e5405be01ee1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a2a1c3-3ba0-74d7-93de-38fe2f5606f6","expires_at":"2026-12-23T07:17:49.866421Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 37, '2026-12-23 07:17:50.007944+00', '01a2a1c3-7138-71a4-89fe-fe61b236e603', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a1c3-7135-73b4-9d28-5ef326d9abc2', '\x1e6fda6ed57dbe129a4d2c269e1a23c0d7e4027965c822a1904e881b492dba10', '{"specversion":"1.0","id":"01a2a1c3-7138-71a4-89fe-fe61b236e603","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-7137-7393-8e1a-6dd7df6660a9","time":"2026-12-23T07:17:50.007944Z","sequence":"00000000000000000037","correlationid":"01a2a1c3-7135-73b4-9d28-5ef326d9abc2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-7137-7393-8e1a-6dd7df6660a9","org_id":null,"project_id":null,"platform_position":36,"aggregate":{"type":"user","id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 129, '2026-12-23 07:17:49.908707+00', '01a2a1c3-70d4-7028-a519-4f00745146f3', '00000000-0000-0000-0000-000000000000', '01a2a1c3-64f6-7418-81ec-e5405be01ee1', NULL, 'iam.invitation.expired', 'deadline.enforce', 'iam/invitation', 'success', '01a2a1c3-70d0-7470-80bf-567524ba0496', '\x6d055d8b1cd3b976a4abaf84258a39d689babe4f8f5a35f2c24edd544401532c', '{"specversion":"1.0","id":"01a2a1c3-70d4-7028-a519-4f00745146f3","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.invitation.expired","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-64f6-7418-81ec-e5405be01ee1","time":"2026-12-23T07:17:49.908707Z","sequence":"00000000000000000129","correlationid":"01a2a1c3-70d0-7470-80bf-567524ba0496","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/invitation:01a2a1c3-64f6-7418-81ec-e5405be01ee1","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":36,"aggregate":{"type":"invitation","id":"01a2a1c3-64f6-7418-81ec-e5405be01ee1","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 1, '2026-12-23 07:17:50.010323+00', '01a2a1c3-713a-7692-835e-fbd12084dd8e', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-713a-7692-835e-fbd0998984a2', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a2a1c3-7135-73b4-9d28-5ef326d9abc2', '\xb7692a0985a00b2834bdafe78b0316ade7803a90a4e7d5c69fdd354beb5fc29c', '{"specversion":"1.0","id":"01a2a1c3-713a-7692-835e-fbd12084dd8e","source":"/orgs/01a2a1c3-713a-7692-835e-fbd0998984a2","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/tenant:01a2a1c3-713a-7692-835e-fbd0998984a2","time":"2026-12-23T07:17:50.010323Z","sequence":"00000000000000000001","correlationid":"01a2a1c3-7135-73b4-9d28-5ef326d9abc2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/tenant:01a2a1c3-713a-7692-835e-fbd0998984a2","org_id":"01a2a1c3-713a-7692-835e-fbd0998984a2","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a2a1c3-713a-7692-835e-fbd0998984a2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"globex","slug":"globex"}}}'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 2, '2026-12-23 07:17:50.010323+00', '01a2a1c3-713a-7692-835e-fbd3fa59cb0b', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-713a-7692-835e-fbd2e11c0313', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a2a1c3-7135-73b4-9d28-5ef326d9abc2', '\xeb97f6850b717366a9cc6a2ac36b63eb3453398958485b1a71b544017eb041406e7ba7567c560df2239f0796732a457c9f090c66cd8abce6f469f5d2c48c83c6', '{"specversion":"1.0","id":"01a2a1c3-713a-7692-835e-fbd3fa59cb0b","source":"/orgs/01a2a1c3-713a-7692-835e-fbd0998984a2","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/membership:01a2a1c3-713a-7692-835e-fbd2e11c0313","time":"2026-12-23T07:17:50.010323Z","sequence":"00000000000000000002","correlationid":"01a2a1c3-7135-73b4-9d28-5ef326d9abc2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/membership:01a2a1c3-713a-7692-835e-fbd2e11c0313","org_id":"01a2a1c3-713a-7692-835e-fbd0998984a2","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a1c3-713a-7692-835e-fbd2e11c0313","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","role":"owner"}}}'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 3, '2026-12-23 07:17:50.010323+00', '01a2a1c3-713a-7692-835e-fbd57c54dd5e', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-713a-7692-835e-fbd4cad49f6d', '01a2a1c3-713a-7692-835e-fbd4cad49f6d', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a1c3-7135-73b4-9d28-5ef326d9abc2', '\x65997cb0871be4e4a2ce494bd96c5642a55d986821144e1f0d4df3abc47c8114', '{"specversion":"1.0","id":"01a2a1c3-713a-7692-835e-fbd57c54dd5e","source":"/orgs/01a2a1c3-713a-7692-835e-fbd0998984a2","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:01a2a1c3-713a-7692-835e-fbd4cad49f6d:iam/project:01a2a1c3-713a-7692-835e-fbd4cad49f6d","time":"2026-12-23T07:17:50.010323Z","sequence":"00000000000000000003","correlationid":"01a2a1c3-7135-73b4-9d28-5ef326d9abc2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:01a2a1c3-713a-7692-835e-fbd4cad49f6d:iam/project:01a2a1c3-713a-7692-835e-fbd4cad49f6d","org_id":"01a2a1c3-713a-7692-835e-fbd0998984a2","project_id":"01a2a1c3-713a-7692-835e-fbd4cad49f6d","platform_position":37,"aggregate":{"type":"project","id":"01a2a1c3-713a-7692-835e-fbd4cad49f6d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 4, '2026-12-23 07:17:50.010323+00', '01a2a1c3-713a-7692-835e-fbd7ab178c08', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-713a-7692-835e-fbd618b47a51', '01a2a1c3-713a-7692-835e-fbd4cad49f6d', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a1c3-7135-73b4-9d28-5ef326d9abc2', '\xf5768e55d08330f2f1f50c6f803c5ff03e05313782423657a036d638d4368541f97ca33111c490e677ce952ef335a4f74540c360af7b417a4aaa95596be516c2250ed25b00d472475a4b13f91ad785a0abffebf5ec8e93920b24e71d6c92f188', '{"specversion":"1.0","id":"01a2a1c3-713a-7692-835e-fbd7ab178c08","source":"/orgs/01a2a1c3-713a-7692-835e-fbd0998984a2","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:01a2a1c3-713a-7692-835e-fbd4cad49f6d:iam/project-membership:01a2a1c3-713a-7692-835e-fbd618b47a51","time":"2026-12-23T07:17:50.010323Z","sequence":"00000000000000000004","correlationid":"01a2a1c3-7135-73b4-9d28-5ef326d9abc2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:01a2a1c3-713a-7692-835e-fbd4cad49f6d:iam/project-membership:01a2a1c3-713a-7692-835e-fbd618b47a51","org_id":"01a2a1c3-713a-7692-835e-fbd0998984a2","project_id":"01a2a1c3-713a-7692-835e-fbd4cad49f6d","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a1c3-713a-7692-835e-fbd618b47a51","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","role":"owner"}}}'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 5, '2026-12-23 07:17:50.016691+00', '01a2a1c3-7140-773c-a866-27d3f834d272', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-713a-7692-835e-fbd0998984a2', NULL, 'iam.tenant.deleted', 'tenant.delete', 'iam/tenant', 'success', '01a2a1c3-713f-7520-880c-dd8e9cb538d7', '\x4457abf5df9c48b678176b2630bf1ff4e6b1903a668accca51ef82251e48e053', '{"specversion":"1.0","id":"01a2a1c3-7140-773c-a866-27d3f834d272","source":"/orgs/01a2a1c3-713a-7692-835e-fbd0998984a2","type":"iam.tenant.deleted","subject":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/tenant:01a2a1c3-713a-7692-835e-fbd0998984a2","time":"2026-12-23T07:17:50.016691Z","sequence":"00000000000000000005","correlationid":"01a2a1c3-713f-7520-880c-dd8e9cb538d7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/tenant:01a2a1c3-713a-7692-835e-fbd0998984a2","org_id":"01a2a1c3-713a-7692-835e-fbd0998984a2","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a2a1c3-713a-7692-835e-fbd0998984a2","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{"status_from":"active","status_to":"deleted"}},"payload":{}}}'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 6, '2026-12-23 07:17:50.016691+00', '01a2a1c3-7140-773c-a866-27d4e7e7e58f', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-713a-7692-835e-fbd2e11c0313', NULL, 'iam.member.removed', 'tenant.delete', 'iam/membership', 'success', '01a2a1c3-713f-7520-880c-dd8e9cb538d7', '\x938fafc7b8e2d35bd2c67841028798d38f40d43fa62248e4e42b059b0ecbff9915b19fd77638698f0410854d9d9b0576aac0f3f17e06eb48927dbaa2389c9076', '{"specversion":"1.0","id":"01a2a1c3-7140-773c-a866-27d4e7e7e58f","source":"/orgs/01a2a1c3-713a-7692-835e-fbd0998984a2","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/membership:01a2a1c3-713a-7692-835e-fbd2e11c0313","time":"2026-12-23T07:17:50.016691Z","sequence":"00000000000000000006","correlationid":"01a2a1c3-713f-7520-880c-dd8e9cb538d7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:iam/membership:01a2a1c3-713a-7692-835e-fbd2e11c0313","org_id":"01a2a1c3-713a-7692-835e-fbd0998984a2","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a1c3-713a-7692-835e-fbd2e11c0313","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","removed_by":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9"}}}'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 7, '2026-12-23 07:17:50.016691+00', '01a2a1c3-7140-773c-a866-27d5296782e8', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '01a2a1c3-713a-7692-835e-fbd618b47a51', '01a2a1c3-713a-7692-835e-fbd4cad49f6d', 'iam.project_member.removed', 'tenant.delete', 'iam/project-membership', 'success', '01a2a1c3-713f-7520-880c-dd8e9cb538d7', '\x911a0932f2b1bfb959bc8df576070b97a853bf12ce07559ed613b5b649bc6620', '{"specversion":"1.0","id":"01a2a1c3-7140-773c-a866-27d5296782e8","source":"/orgs/01a2a1c3-713a-7692-835e-fbd0998984a2","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:01a2a1c3-713a-7692-835e-fbd4cad49f6d:iam/project-membership:01a2a1c3-713a-7692-835e-fbd618b47a51","time":"2026-12-23T07:17:50.016691Z","sequence":"00000000000000000007","correlationid":"01a2a1c3-713f-7520-880c-dd8e9cb538d7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-713a-7692-835e-fbd0998984a2:01a2a1c3-713a-7692-835e-fbd4cad49f6d:iam/project-membership:01a2a1c3-713a-7692-835e-fbd618b47a51","org_id":"01a2a1c3-713a-7692-835e-fbd0998984a2","project_id":"01a2a1c3-713a-7692-835e-fbd4cad49f6d","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a1c3-713a-7692-835e-fbd618b47a51","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-7137-7393-8e1a-6dd7df6660a9"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 130, '2026-12-23 07:17:50.030633+00', '01a2a1c3-714e-70fc-b30c-5a733e0b1fdd', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3d32-7554-948a-ce7f3c4c6610', NULL, 'iam.member.removed', 'user.erase', 'iam/membership', 'success', '01a2a1c3-714b-766d-a4b8-193fac9a5edb', '\xc314823ce68b1fc776be4c4004a088cb64abd4019032209b45fb2f631baf59aee295201ddcf6754845f5d59dd9ca6e253ad612d4d21f384136356d2571d63e09', '{"specversion":"1.0","id":"01a2a1c3-714e-70fc-b30c-5a733e0b1fdd","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3d32-7554-948a-ce7f3c4c6610","time":"2026-12-23T07:17:50.030633Z","sequence":"00000000000000000130","correlationid":"01a2a1c3-714b-766d-a4b8-193fac9a5edb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:iam/membership:01a2a1c3-3d32-7554-948a-ce7f3c4c6610","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a1c3-3d32-7554-948a-ce7f3c4c6610","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","removed_by":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 131, '2026-12-23 07:17:50.030633+00', '01a2a1c3-714e-70fc-b30c-5a74c603159e', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3d80-70a5-bd99-27bf2302dff8', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.project_member.removed', 'user.erase', 'iam/project-membership', 'success', '01a2a1c3-714b-766d-a4b8-193fac9a5edb', '\x89cd1937bcfd06b07240cc343bd98049e75f90fa81e7fc35e9c082b545ae73c8', '{"specversion":"1.0","id":"01a2a1c3-714e-70fc-b30c-5a74c603159e","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-3d80-70a5-bd99-27bf2302dff8","time":"2026-12-23T07:17:50.030633Z","sequence":"00000000000000000131","correlationid":"01a2a1c3-714b-766d-a4b8-193fac9a5edb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/project-membership:01a2a1c3-3d80-70a5-bd99-27bf2302dff8","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a1c3-3d80-70a5-bd99-27bf2302dff8","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47"}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 132, '2026-12-23 07:17:50.030633+00', '01a2a1c3-714e-70fc-b30c-5a75c390bd7d', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-5f9c-75a2-a601-8924ec14f813', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 'iam.ssh_key.revoked', 'user.erase', 'iam/ssh-key', 'success', '01a2a1c3-714b-766d-a4b8-193fac9a5edb', '\xd78e2d20591a59e02b78935ea44e20d71ca556390faaf8679dd416a50b211fa52cae333e62b907d7d647583e2d1f1542e2fdf26a059fb6c2c4abb04a088f3084f765a0aa13f4c78e52eead316fb69d750b68cc12bc8c7b0169b656941301127e', '{"specversion":"1.0","id":"01a2a1c3-714e-70fc-b30c-5a75c390bd7d","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"iam.ssh_key.revoked","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-5f9c-75a2-a601-8924ec14f813","time":"2026-12-23T07:17:50.030633Z","sequence":"00000000000000000132","correlationid":"01a2a1c3-714b-766d-a4b8-193fac9a5edb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7:iam/ssh-key:01a2a1c3-5f9c-75a2-a601-8924ec14f813","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":"01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7","platform_position":37,"aggregate":{"type":"ssh_key","id":"01a2a1c3-5f9c-75a2-a601-8924ec14f813","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"revoked"}},"payload":{}}}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 133, '2026-12-23 07:17:50.030633+00', '01a2a1c3-714f-7154-8739-62bb13881458', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, 'policy.override.cleared', 'user.erase', 'policy/overrides', 'success', '01a2a1c3-714b-766d-a4b8-193fac9a5edb', '\x4ba3539ad2bfb3b19c3036ce3c11c058ab37e29267364a7872c24f520f3e4e45', '{"specversion":"1.0","id":"01a2a1c3-714f-7154-8739-62bb13881458","source":"/orgs/01a2a1c3-3ba5-7289-8bba-462f8a22b712","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","time":"2026-12-23T07:17:50.030633Z","sequence":"00000000000000000133","correlationid":"01a2a1c3-714b-766d-a4b8-193fac9a5edb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:policy/overrides:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","org_id":"01a2a1c3-3ba5-7289-8bba-462f8a22b712","project_id":null,"platform_position":37,"aggregate":{"type":"policy_overrides","id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 38, '2026-12-23 07:17:50.030633+00', '01a2a1c3-714f-7154-8739-62bc003b1706', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, 'iam.user.erased', 'user.erase', 'iam/user', 'success', '01a2a1c3-714b-766d-a4b8-193fac9a5edb', '\x91ae9f8856f81a9cedd11c6294bb465b137269432975a6e3adb4e455dab6a732ad8286f9333d758447f111705f0b2ee05bf76b4914d341644d2aaea00b2be0ce', '{"specversion":"1.0","id":"01a2a1c3-714f-7154-8739-62bc003b1706","source":"/platform","type":"iam.user.erased","subject":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","time":"2026-12-23T07:17:50.030633Z","sequence":"00000000000000000038","correlationid":"01a2a1c3-714b-766d-a4b8-193fac9a5edb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","org_id":null,"project_id":null,"platform_position":37,"aggregate":{"type":"user","id":"01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"erased"}},"payload":{}}}');


--
-- Data for Name: grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.grants VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4750-7566-9be5-4fd34dc232a1', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 3, '2026-12-23 07:17:39.280493+00', '2026-12-23 07:17:40.082362+00', '2026-12-23 07:17:40.082362+00', false, '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '{allocation.*}', 'core42:aicloud:region-1:01a2a1c3-3ba5-7289-8bba-462f8a22b712:01a2a1c3-4535-7754-a5ab-52ade4e11da6:*', NULL);


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: identity_providers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.identity_providers VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 3, '2026-12-23 07:17:43.876014+00', '2026-12-23 07:17:45.072236+00', '2026-12-23 07:17:45.072236+00', false, 'oidc', 'http://127.0.0.1:45843', 'tenure', '{acme.example}', 'viewer', false);


--
-- Data for Name: invitation_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_tokens VALUES
	('\x00d52e3b301e4abfe3ffc0b23960cc556e7e0dfbc73f02a631b2ee099e8d2dea', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3cee-75ba-b253-401fae05bb6f', '2026-12-30 07:17:36.622337+00'),
	('\x1e0b06cc19b2ec684198535311c0f28efb9b8f108f4d5047020c7fc703e30556', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9', '2026-12-30 07:17:45.211242+00'),
	('\xc1a92ca50b16fe44efc11393e0d45a728a98e5fb1f1dcc2c8c4fc7e95a4a1103', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-602c-75c0-b68f-61c00d0901cc', '2026-12-30 07:17:45.644536+00'),
	('\x491caf92433193e109de3973adeb1f31303ce17c7e6c4827676feaa2d1a6c73d', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-64f6-7418-81ec-e5405be01ee1', '2026-12-23 07:17:49.866421+00');


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitations VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3cee-75ba-b253-401fae05bb6f', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 2, '2026-12-23 07:17:36.622337+00', '2026-12-23 07:17:36.690301+00', '2026-12-23 07:17:36.690301+00', false, 'member', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '2026-12-30 07:17:36.622337+00'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5e7b-75ea-b4e8-bc534599b7e9', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 2, '2026-12-23 07:17:45.211242+00', '2026-12-23 07:17:45.279087+00', '2026-12-23 07:17:45.279087+00', false, 'member', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '2026-12-30 07:17:45.211242+00'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-602c-75c0-b68f-61c00d0901cc', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 3, '2026-12-23 07:17:45.644536+00', '2026-12-23 07:17:45.804191+00', '2026-12-23 07:17:45.804191+00', false, 'viewer', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '2026-12-30 07:17:45.644536+00'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-64f6-7418-81ec-e5405be01ee1', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 2, '2026-12-23 07:17:46.870211+00', '2026-12-23 07:17:49.908707+00', '2026-12-23 07:17:49.908707+00', false, 'viewer', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '2026-12-23 07:17:49.866421+00');


--
-- Data for Name: link_offers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: log_heads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.log_heads VALUES
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 7, '\x911a0932f2b1bfb959bc8df576070b97a853bf12ce07559ed613b5b649bc6620', '\x250ed25b00d472475a4b13f91ad785a0abffebf5ec8e93920b24e71d6c92f18815b19fd77638698f0410854d9d9b0576aac0f3f17e06eb48927dbaa2389c9076911a0932f2b1bfb959bc8df576070b97a853bf12ce07559ed613b5b649bc6620', '2026-12-23 07:17:50.016691+00', 0),
	('00000000-0000-0000-0000-000000000000', 38, '\x91ae9f8856f81a9cedd11c6294bb465b137269432975a6e3adb4e455dab6a732', '\x93e768433bab29860b56a5d3ad2a129d9e5f227a4d7e08fe7956037589dd04f8deaac0df5366c35e74b67e07fd0ecccea1f8f5282719dda25b05721ac40d05f7ad8286f9333d758447f111705f0b2ee05bf76b4914d341644d2aaea00b2be0ce', '2026-12-23 07:17:50.030633+00', 0),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 133, '\x4ba3539ad2bfb3b19c3036ce3c11c058ab37e29267364a7872c24f520f3e4e45', '\x2694ff2af40d9cd2c9c140a682304263b877fc056501cbdbf783268f297024a9f765a0aa13f4c78e52eead316fb69d750b68cc12bc8c7b0169b656941301127e4ba3539ad2bfb3b19c3036ce3c11c058ab37e29267364a7872c24f520f3e4e45', '2026-12-23 07:17:50.030633+00', 0);


--
-- Data for Name: nodes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.nodes VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, NULL, 8, '2026-12-23 07:17:36.419551+00', '2026-12-23 07:17:41.322912+00', NULL, true, 'n1', 'h100', 8, true),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-63ce-70bf-ac31-61f787c94d8b', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 3, '2026-12-23 07:17:46.574429+00', '2026-12-23 07:17:46.723608+00', '2026-12-23 07:17:46.723608+00', false, 'spare', 'a100', 4, false);


--
-- Data for Name: operator_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_credentials VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4b9a-7085-a7f5-44c3972879de', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 2, '2026-12-23 07:17:40.378425+00', '2026-12-23 07:17:42.374307+00', '2026-12-23 07:17:42.374307+00', false, '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', 'signing_key', 'SHA256:RjCZC67TbbrBgnN3w8e8M/EvYuci6/mtwKPUa4BS64c', NULL);


--
-- Data for Name: operator_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_identities VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 3, '2026-12-23 07:17:40.378425+00', '2026-12-23 07:17:42.374307+00', '2026-12-23 07:17:42.374307+00', false, 'slurm', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4');


--
-- Data for Name: organizations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organizations VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 6, '2026-12-23 07:17:36.294058+00', '2026-12-23 07:17:46.145486+00', NULL, true, 'Acme 東京', 'acme', 'active', 'gold'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', '01a2a1c3-713a-7692-835e-fbd0998984a2', '01a2a1c3-713a-7692-835e-fbd0998984a2', NULL, 2, '2026-12-23 07:17:50.010323+00', '2026-12-23 07:17:50.016691+00', '2026-12-23 07:17:50.016691+00', true, 'globex', 'globex', 'deleted', NULL);


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-42a3-73c7-82e6-05920c3d30e0', NULL, NULL, 1, '2026-12-23 07:17:38.083847+00', '2026-12-23 07:17:38.083847+00', NULL, true, 'gold');


--
-- Data for Name: policy_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.policy_overrides VALUES
	('00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', NULL, NULL, 2, '2026-12-23 07:17:36.276479+00', '2026-12-23 07:17:38.167305+00', NULL, true, 'global', '{"allocation.placement_timeout_seconds":5000,"rate_limit.api_requests_per_minute":1000000}'),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-42a3-73c7-82e6-05920c3d30e0', NULL, NULL, 1, '2026-12-23 07:17:38.246173+00', '2026-12-23 07:17:38.246173+00', NULL, true, 'plan', '{"allocation.placement_timeout_seconds":5001}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:38.394096+00', '2026-12-23 07:17:38.600775+00', NULL, true, 'project', '{}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 2, '2026-12-23 07:17:38.323227+00', '2026-12-23 07:17:38.66708+00', NULL, true, 'tenant', '{}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 2, '2026-12-23 07:17:38.463686+00', '2026-12-23 07:17:50.030633+00', NULL, true, 'user', '{}');


--
-- Data for Name: project_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.project_memberships VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba756139f9c', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 1, '2026-12-23 07:17:36.294058+00', '2026-12-23 07:17:36.294058+00', NULL, true, '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', 'owner'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-45ed-723f-9af3-6be3235c5490', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 3, '2026-12-23 07:17:38.925719+00', '2026-12-23 07:17:39.114246+00', '2026-12-23 07:17:39.114246+00', false, '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', 'admin'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5f04-746a-b370-cd1c51ab3596', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:45.348827+00', '2026-12-23 07:17:45.722982+00', '2026-12-23 07:17:45.722982+00', false, '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', 'member'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', '01a2a1c3-713a-7692-835e-fbd618b47a51', '01a2a1c3-713a-7692-835e-fbd0998984a2', '01a2a1c3-713a-7692-835e-fbd4cad49f6d', 2, '2026-12-23 07:17:50.010323+00', '2026-12-23 07:17:50.016691+00', '2026-12-23 07:17:50.016691+00', false, '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', 'owner'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3d80-70a5-bd99-27bf2302dff8', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:36.768199+00', '2026-12-23 07:17:50.030633+00', '2026-12-23 07:17:50.030633+00', false, '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', 'member');


--
-- Data for Name: projects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.projects VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 1, '2026-12-23 07:17:36.294058+00', '2026-12-23 07:17:36.294058+00', NULL, true, 'default', true),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4535-7754-a5ab-52ade4e11da6', 3, '2026-12-23 07:17:38.741013+00', '2026-12-23 07:17:40.29482+00', '2026-12-23 07:17:40.29482+00', false, 'مختبر', false),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', '01a2a1c3-713a-7692-835e-fbd4cad49f6d', '01a2a1c3-713a-7692-835e-fbd0998984a2', '01a2a1c3-713a-7692-835e-fbd4cad49f6d', 1, '2026-12-23 07:17:50.010323+00', '2026-12-23 07:17:50.010323+00', NULL, true, 'default', true);


--
-- Data for Name: provider_secrets; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: public_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.public_keys VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-46f8-753d-b364-71d6c5d16f9e', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEAuVeHsXXNn+c+D5T4dfcpk3m+U66y4DVIcnY+GonSbqA=
-----END PUBLIC KEY-----
'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4b9a-7085-a7f5-44c3972879de', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEAJ3VHUFdx4EmDgb0bz1rP4XZd6sIIcWiMl15tIx84yzs=
-----END PUBLIC KEY-----
');


--
-- Data for Name: quota_holdings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.quota_holdings VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', 1, 1, 61),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', 1, 1, 121),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', 0, 0, 121);


--
-- Data for Name: read_model; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: relay_batches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_batches OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-23 07:17:35.959551+00', 1, '01a2a1c3-3a42-70cb-9f55-90b61ba463fc', '{00000000-0000-0000-0000-000000000000}', '{0}'),
	(2, '2026-12-23 07:17:36.030301+00', 2, '01a2a1c3-3a4e-73ab-bc9a-6373072854bf', '{00000000-0000-0000-0000-000000000000}', '{1}'),
	(3, '2026-12-23 07:17:36.377275+00', 9, '01a2a1c3-3ba6-716f-a34b-9ba86f2470e8', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{2,0}'),
	(4, '2026-12-23 07:17:36.434679+00', 10, '01a2a1c3-3c23-731a-854b-b0cef6b39d44', '{00000000-0000-0000-0000-000000000000}', '{5}'),
	(5, '2026-12-23 07:17:36.574244+00', 11, '01a2a1c3-3c70-713b-bb1a-a31740aebcd5', '{00000000-0000-0000-0000-000000000000}', '{6}'),
	(6, '2026-12-23 07:17:36.694976+00', 13, '01a2a1c3-3d2e-72cc-a889-c6afa4a53684', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712,00000000-0000-0000-0000-000000000000}', '{4,7}'),
	(7, '2026-12-23 07:17:36.723576+00', 15, '01a2a1c3-3d32-7554-948a-ce80a682dfb3', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{5}'),
	(8, '2026-12-23 07:17:36.864261+00', 17, '01a2a1c3-3dc0-74a6-9f3b-bebdba0b0635', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{7}'),
	(9, '2026-12-23 07:17:36.999979+00', 18, '01a2a1c3-3e1b-71c4-b552-6a715a1e58b8', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{9}'),
	(10, '2026-12-23 07:17:37.022043+00', 19, '01a2a1c3-3e69-75d1-b5b9-2e5b5152e60c', '{00000000-0000-0000-0000-000000000000}', '{8}'),
	(11, '2026-12-23 07:17:37.142428+00', 21, '01a2a1c3-3ed8-71af-a0ff-19e072d8ef8b', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712,00000000-0000-0000-0000-000000000000}', '{10,9}'),
	(12, '2026-12-23 07:17:37.272549+00', 23, '01a2a1c3-3f2c-7236-b1c7-e021d05feeca', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{10,11}'),
	(13, '2026-12-23 07:17:37.299455+00', 24, '01a2a1c3-3f7d-76eb-9807-4694cf016d2c', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{12}'),
	(14, '2026-12-23 07:17:37.427545+00', 26, '01a2a1c3-3fc8-71f9-8f6c-a71b28d835d1', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{13}'),
	(15, '2026-12-23 07:17:37.461263+00', 27, '01a2a1c3-401b-70f7-a4b4-27243ae2bce6', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{15}'),
	(16, '2026-12-23 07:17:37.586685+00', 29, '01a2a1c3-40a8-77e7-b769-fead350d070a', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{16}'),
	(17, '2026-12-23 07:17:37.706125+00', 30, '01a2a1c3-40fe-7331-9138-9a4fae558b18', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{18}'),
	(18, '2026-12-23 07:17:37.837811+00', 31, '01a2a1c3-4160-75a5-9524-29641a01b305', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{19}'),
	(19, '2026-12-23 07:17:37.890277+00', 33, '01a2a1c3-41d7-70ca-a464-6504bcee8729', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{11,20}'),
	(20, '2026-12-23 07:17:38.02358+00', 35, '01a2a1c3-4246-7322-a3a4-65392b50a0ac', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{12,21}'),
	(21, '2026-12-23 07:17:38.153577+00', 36, '01a2a1c3-42a4-716a-9dc6-b4d042a7f933', '{00000000-0000-0000-0000-000000000000}', '{13}'),
	(22, '2026-12-23 07:17:38.177323+00', 37, '01a2a1c3-42f7-7780-80d8-9f00d381d053', '{00000000-0000-0000-0000-000000000000}', '{14}'),
	(23, '2026-12-23 07:17:38.297757+00', 38, '01a2a1c3-4346-7065-8a27-f0da850cc49f', '{00000000-0000-0000-0000-000000000000}', '{15}'),
	(24, '2026-12-23 07:17:38.427866+00', 40, '01a2a1c3-43da-76f3-a646-d76068eef60a', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{22}'),
	(25, '2026-12-23 07:17:38.551936+00', 42, '01a2a1c3-445e-75a9-85ad-3181bc9a8351', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{24}'),
	(26, '2026-12-23 07:17:38.67678+00', 44, '01a2a1c3-44eb-7476-ba4f-8476740a6610', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{26}'),
	(27, '2026-12-23 07:17:38.7998+00', 45, '01a2a1c3-4535-7754-a5ab-52aed2cb145a', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{28}'),
	(28, '2026-12-23 07:17:38.921593+00', 46, '01a2a1c3-457f-70e7-bdfc-2f2a5fa11aec', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{29}'),
	(29, '2026-12-23 07:17:38.949826+00', 47, '01a2a1c3-45ed-723f-9af3-6be4204b8732', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{30}'),
	(30, '2026-12-23 07:17:39.08816+00', 48, '01a2a1c3-4652-7432-afca-96c5dd7b0250', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{31}'),
	(31, '2026-12-23 07:17:39.219031+00', 51, '01a2a1c3-46f8-753d-b364-71d797b65ced', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{32}'),
	(32, '2026-12-23 07:17:39.351708+00', 52, '01a2a1c3-4750-7566-9be5-4fd46310ff69', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{35}'),
	(33, '2026-12-23 07:17:39.374479+00', 53, '01a2a1c3-47a8-7168-82d4-d752e1662efa', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{36}'),
	(34, '2026-12-23 07:17:39.49613+00', 54, '01a2a1c3-480a-778a-b458-40dc94889a3f', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{37}'),
	(35, '2026-12-23 07:17:39.62369+00', 55, '01a2a1c3-4867-77cd-ad68-d695b0e94b2d', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{38}'),
	(36, '2026-12-23 07:17:39.747002+00', 56, '01a2a1c3-48c4-74c1-a120-ffb16709445c', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{39}'),
	(37, '2026-12-23 07:17:39.781189+00', 57, '01a2a1c3-492a-705b-87e6-38d59c835f22', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{40}'),
	(38, '2026-12-23 07:17:39.906954+00', 58, '01a2a1c3-4991-7728-a2ce-c82c44d31a94', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{41}'),
	(39, '2026-12-23 07:17:40.043528+00', 59, '01a2a1c3-49fd-727b-b02c-15329035d341', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{42}'),
	(40, '2026-12-23 07:17:40.101043+00', 60, '01a2a1c3-4a72-7432-8c5d-08b548952fb6', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{43}'),
	(41, '2026-12-23 07:17:40.233753+00', 62, '01a2a1c3-4ae6-7116-91c1-0b2ae2340e03', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{44}'),
	(42, '2026-12-23 07:17:40.368488+00', 63, '01a2a1c3-4b47-7165-996e-2d55ac15393f', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{46}'),
	(43, '2026-12-23 07:17:40.394869+00', 65, '01a2a1c3-4b9a-7085-a7f5-44c4e3d48881', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{47}'),
	(44, '2026-12-23 07:17:40.515879+00', 67, '01a2a1c3-4be5-73a1-837e-0d7970ec5d68', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{49}'),
	(45, '2026-12-23 07:17:40.634127+00', 69, '01a2a1c3-4c8f-71ea-950e-c67becb3c318', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{51}'),
	(46, '2026-12-23 07:17:40.755565+00', 70, '01a2a1c3-4ce7-703b-be5a-4bed72f3bff6', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{53}'),
	(47, '2026-12-23 07:17:40.878834+00', 72, '01a2a1c3-4d7d-70c3-bf39-443988b94366', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{54}'),
	(48, '2026-12-23 07:17:41.003647+00', 73, '01a2a1c3-4dc6-7646-90fd-47b315c7641f', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{56}'),
	(49, '2026-12-23 07:17:41.021509+00', 74, '01a2a1c3-4e13-72be-8f2e-5ae0e491d254', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{57}'),
	(50, '2026-12-23 07:17:41.138571+00', 75, '01a2a1c3-4e5b-7331-ac2c-e97146c727bb', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{58}'),
	(51, '2026-12-23 07:17:41.153644+00', 76, '01a2a1c3-4e9a-704b-b5e7-7f13e986e5ea', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{59}'),
	(52, '2026-12-23 07:17:41.269465+00', 77, '01a2a1c3-4ed8-765e-918a-170d22afa2ad', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{60}'),
	(53, '2026-12-23 07:17:41.287754+00', 78, '01a2a1c3-4f1c-710e-85d6-7b3a40b255db', '{00000000-0000-0000-0000-000000000000}', '{16}'),
	(54, '2026-12-23 07:17:41.312164+00', 79, '01a2a1c3-4f27-7331-b7b7-0f17176d76f7', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{61}'),
	(57, '2026-12-23 07:17:41.597539+00', 87, '01a2a1c3-5047-7578-a4c1-9fdb29e7daa7', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{65}'),
	(61, '2026-12-23 07:17:41.989748+00', 93, '01a2a1c3-51b3-747a-a7e3-1c30bdf01f65', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{74}'),
	(63, '2026-12-23 07:17:42.233812+00', 97, '01a2a1c3-52ce-70b8-bdf9-8d07ab3c9509', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{77}'),
	(68, '2026-12-23 07:17:42.665654+00', 112, '01a2a1c3-5482-71cf-853b-998cee0517a5', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{92}'),
	(70, '2026-12-23 07:17:42.913695+00', 115, '01a2a1c3-5541-7048-856c-9773d094d2bc', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{96}'),
	(74, '2026-12-23 07:17:44.023896+00', 120, '01a2a1c3-5994-71fc-b135-113795e53cba', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{101}'),
	(80, '2026-12-23 07:17:45.157875+00', 131, '01a2a1c3-5e32-713c-93c4-fb22e7baf514', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{105}'),
	(84, '2026-12-23 07:17:45.562484+00', 138, '01a2a1c3-5f9d-7482-bcc9-816bc84aeb3a', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{112}'),
	(85, '2026-12-23 07:17:45.586488+00', 139, '01a2a1c3-5fe4-70a5-8cd7-76261c5f544d', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{113}'),
	(87, '2026-12-23 07:17:45.838077+00', 149, '01a2a1c3-60cc-75d7-ab21-3eb69e3673dc', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{25,115}'),
	(89, '2026-12-23 07:17:46.002374+00', 151, '01a2a1c3-6171-77bd-bb3f-5240edb9a3a9', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{123}'),
	(92, '2026-12-23 07:17:46.286286+00', 154, '01a2a1c3-6277-71f1-9547-03b68bc27234', '{00000000-0000-0000-0000-000000000000}', '{27}'),
	(102, '2026-12-23 07:17:49.914294+00', 165, '01a2a1c3-70d4-7028-a519-4f00745146f3', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{128}'),
	(55, '2026-12-23 07:17:41.333392+00', 80, '01a2a1c3-4f4b-72a9-8007-96dd4bc78c33', '{00000000-0000-0000-0000-000000000000}', '{17}'),
	(64, '2026-12-23 07:17:42.360559+00', 101, '01a2a1c3-5315-7172-8581-a13ed6190247', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{79}'),
	(65, '2026-12-23 07:17:42.38865+00', 108, '01a2a1c3-5367-7550-b5b3-dea11968c90f', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{83}'),
	(71, '2026-12-23 07:17:43.034503+00', 117, '01a2a1c3-55d7-7454-9391-6751ba1a7805', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{97}'),
	(73, '2026-12-23 07:17:43.902381+00', 119, '01a2a1c3-5944-751c-b8fc-7990998ab521', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{100}'),
	(76, '2026-12-23 07:17:44.283774+00', 124, '01a2a1c3-5a7a-7379-863b-66727b5733a2', '{00000000-0000-0000-0000-000000000000}', '{19}'),
	(77, '2026-12-23 07:17:44.322444+00', 125, '01a2a1c3-5ad5-77b6-a38b-061116ee5221', '{00000000-0000-0000-0000-000000000000}', '{20}'),
	(78, '2026-12-23 07:17:44.488494+00', 127, '01a2a1c3-5b72-74c4-ae13-c1a112cfd8f8', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{21,104}'),
	(79, '2026-12-23 07:17:44.526064+00', 129, '01a2a1c3-5bc5-73e9-a154-5872f56b1c48', '{00000000-0000-0000-0000-000000000000}', '{22}'),
	(81, '2026-12-23 07:17:45.29202+00', 135, '01a2a1c3-5ebb-709e-a79a-a0ee40155681', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712,00000000-0000-0000-0000-000000000000}', '{107,24}'),
	(86, '2026-12-23 07:17:45.706368+00', 140, '01a2a1c3-602c-75c0-b68f-61c110200885', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{114}'),
	(93, '2026-12-23 07:17:46.428727+00', 156, '01a2a1c3-632a-74bd-b716-a195de019906', '{00000000-0000-0000-0000-000000000000}', '{28}'),
	(98, '2026-12-23 07:17:46.870747+00', 161, '01a2a1c3-64b2-70aa-8f42-fbc72a63b3b5', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{126}'),
	(100, '2026-12-23 07:17:46.949101+00', 163, '01a2a1c3-6540-733c-947d-52d3505e4cd8', '{00000000-0000-0000-0000-000000000000}', '{34}'),
	(56, '2026-12-23 07:17:41.470227+00', 83, '01a2a1c3-4fc6-7609-89db-ad0040b24ac4', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{62}'),
	(58, '2026-12-23 07:17:41.719171+00', 89, '01a2a1c3-5090-73bd-8689-ddb413827596', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{69}'),
	(59, '2026-12-23 07:17:41.742803+00', 90, '01a2a1c3-50d9-7061-bc79-6cd524fda394', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{71}'),
	(62, '2026-12-23 07:17:42.107203+00', 95, '01a2a1c3-5242-7616-98bb-7881ef613d33', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{75}'),
	(66, '2026-12-23 07:17:42.515748+00', 109, '01a2a1c3-53b0-733a-a7d7-fa548e88665d', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{90}'),
	(67, '2026-12-23 07:17:42.541331+00', 110, '01a2a1c3-53f9-77a0-9255-cc2b7bba03ab', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{91}'),
	(69, '2026-12-23 07:17:42.79447+00', 114, '01a2a1c3-5500-7438-80f7-1a0c025368d1', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{94}'),
	(75, '2026-12-23 07:17:44.146696+00', 123, '01a2a1c3-5a28-7200-96e8-ef5ad1bfff6b', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{18,102}'),
	(82, '2026-12-23 07:17:45.416383+00', 136, '01a2a1c3-5f04-746a-b370-cd1d7964ae12', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{110}'),
	(83, '2026-12-23 07:17:45.438995+00', 137, '01a2a1c3-5f52-74fe-ab72-174013636d77', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{111}'),
	(88, '2026-12-23 07:17:45.968865+00', 150, '01a2a1c3-6119-7468-96fd-30e8813fe77d', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{122}'),
	(96, '2026-12-23 07:17:46.721277+00', 159, '01a2a1c3-6416-74db-a3be-7de96ccea94a', '{00000000-0000-0000-0000-000000000000}', '{32}'),
	(97, '2026-12-23 07:17:46.747074+00', 160, '01a2a1c3-6463-70d6-aa51-3403b75a515a', '{00000000-0000-0000-0000-000000000000}', '{33}'),
	(60, '2026-12-23 07:17:41.86991+00', 92, '01a2a1c3-5165-77da-9ae5-11e4ca8d843b', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{72}'),
	(72, '2026-12-23 07:17:43.773803+00', 118, '01a2a1c3-58bd-726b-b74f-1c684feaf48a', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{99}'),
	(90, '2026-12-23 07:17:46.130706+00', 152, '01a2a1c3-61c9-73e8-a58f-6b2aadb443ba', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{124}'),
	(91, '2026-12-23 07:17:46.159326+00', 153, '01a2a1c3-6221-7063-9171-dbfc9c59c33a', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{125}'),
	(94, '2026-12-23 07:17:46.560723+00', 157, '01a2a1c3-6380-7541-8cd7-dc5da2662c07', '{00000000-0000-0000-0000-000000000000}', '{30}'),
	(95, '2026-12-23 07:17:46.591926+00', 158, '01a2a1c3-63ce-70bf-ac31-61f855fe83cc', '{00000000-0000-0000-0000-000000000000}', '{31}'),
	(99, '2026-12-23 07:17:46.886977+00', 162, '01a2a1c3-64f6-7418-81ec-e54122a7a23c', '{01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{127}'),
	(101, '2026-12-23 07:17:49.891356+00', 164, '01a2a1c3-70bd-715b-b528-fb2e71e531b9', '{00000000-0000-0000-0000-000000000000}', '{35}'),
	(103, '2026-12-23 07:17:50.041039+00', 173, '01a2a1c3-7140-773c-a866-27d5296782e8', '{00000000-0000-0000-0000-000000000000,01a2a1c3-713a-7692-835e-fbd0998984a2}', '{36,0}'),
	(104, '2026-12-23 07:17:50.085136+00', 178, '01a2a1c3-714f-7154-8739-62bb13881458', '{00000000-0000-0000-0000-000000000000,01a2a1c3-3ba5-7289-8bba-462f8a22b712}', '{37,129}');


--
-- Data for Name: relay_cursors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_cursors VALUES
	('01a2a1c3-713a-7692-835e-fbd0998984a2', 7),
	('00000000-0000-0000-0000-000000000000', 38),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', 133);


--
-- Data for Name: relay_lease; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_lease VALUES
	(true, '01a2a1c3-3a0c-71cf-bd9a-5d8895915912', '2026-12-23 07:17:54.946413+00');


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
	('\x312857449cd31e939f98d487ddd931d331d70d7d9c232d7b060ac7b636a895c2', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', '2026-12-23 07:17:44.516787+00', NULL),
	('\xca80c0835e9df6949b2fb4c7523c3397aa03d49df36d9a5e1f4fa88703aefcc6', NULL, '2026-12-23 07:17:50.030633+00', '2026-12-30 07:17:50.030633+00'),
	('\xd04401ed146a589d4639ecd06eb063230c91bbc36e338c6d82dbce95a9aa0c71', NULL, '2026-12-23 07:17:50.030633+00', '2026-12-30 07:17:50.030633+00');


--
-- Data for Name: revocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revocations VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-5a79-7299-af5d-0391f50046ef', NULL, NULL, 1, '2026-12-23 07:17:44.185961+00', '2026-12-23 07:17:44.185961+00', NULL, true, 'session', '01a2a1c3-5a26-7413-a2d4-faec149eb1a4', NULL, '2026-12-24 07:17:44.185961+00'),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-5bc4-7048-89e5-c6ebc6583334', NULL, NULL, 1, '2026-12-23 07:17:44.516787+00', '2026-12-23 07:17:44.516787+00', NULL, true, 'identity', '01a2a1c3-5b15-73a7-952f-38fde47c9beb', NULL, '2026-12-24 07:17:44.516787+00'),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-632a-74bd-b716-a1942691466b', NULL, NULL, 1, '2026-12-23 07:17:46.410809+00', '2026-12-23 07:17:46.410809+00', NULL, true, 'signing_key', 'old', 'leaked', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-6540-733c-947d-52d2811e374f', NULL, NULL, 2, '2026-12-23 07:17:46.944056+00', '2026-12-23 07:17:49.885817+00', '2026-12-23 07:17:49.885817+00', false, 'session', 'long ago', NULL, '2026-12-23 07:17:49.866421+00');


--
-- Data for Name: service_account_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_account_credentials VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4991-7728-a2ce-c82b63f309f3', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:39.857675+00', '2026-12-23 07:17:39.964873+00', '2026-12-23 07:17:39.964873+00', false, '01a2a1c3-46f8-753d-b364-71d479258e9c', 'api_key', 'SHA256:wTKvp5IbA4gCWKTSCUeBkRCgrBk+nJ7OfqhZkZBOhyc', NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-46f8-753d-b364-71d6c5d16f9e', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:39.192368+00', '2026-12-23 07:17:40.198582+00', '2026-12-23 07:17:40.198582+00', false, '01a2a1c3-46f8-753d-b364-71d479258e9c', 'signing_key', 'SHA256:awIHIvu1OQgKjXsaflDKQhD/K9Zf+sTZxeolUN005BI', NULL);


--
-- Data for Name: service_accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_accounts VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-46f8-753d-b364-71d479258e9c', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 5, '2026-12-23 07:17:39.192368+00', '2026-12-23 07:17:40.198582+00', '2026-12-23 07:17:40.198582+00', false, 'ci', '{allocation.*}', 'active');


--
-- Data for Name: shared_runtime_attachments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_attachments VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4d7d-70c3-bf39-443898500b36', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:40.861727+00', '2026-12-23 07:17:40.934219+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', 'failed', NULL, '{"allowed":false}', '{"allowed":true}', NULL, '{}'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 5, '2026-12-23 07:17:41.011222+00', '2026-12-23 07:17:42.374307+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', 'detached', 'the runtime was deleted', '{"allowed":true}', '{"allowed":true}', NULL, '{}');


--
-- Data for Name: shared_runtime_worker_operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_worker_operations VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4fc6-7609-89db-acff2830b242', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:41.445978+00', '2026-12-23 07:17:41.512536+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-4fc6-7609-89db-acfd13e43c78', '01a2a1c3-4ed8-765e-918a-170cebc39b70', 'add', 'failed', NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5047-7578-a4c1-9fdaa7d2917c', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:41.574878+00', '2026-12-23 07:17:41.647926+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-5046-74b2-92c5-6062eb1f4795', '01a2a1c3-4ed8-765e-918a-170cebc39b70', 'add', 'succeeded', NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5315-7172-8581-a13df9838e14', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:42.293253+00', '2026-12-23 07:17:42.374307+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-5046-74b2-92c5-6062eb1f4795', '01a2a1c3-4ed8-765e-918a-170cebc39b70', 'drain', 'cancelled', 'the project was detached');


--
-- Data for Name: shared_runtime_workers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_workers VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4fc6-7609-89db-acfd13e43c78', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:41.445978+00', '2026-12-23 07:17:41.512536+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-4ed8-765e-918a-170cebc39b70', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', 'h100', 1, '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'failed', NULL, NULL, NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5046-74b2-92c5-6062eb1f4795', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 4, '2026-12-23 07:17:41.574878+00', '2026-12-23 07:17:42.374307+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', '01a2a1c3-4ed8-765e-918a-170cebc39b70', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', 'h100', 1, '01a2a1c3-3c23-731a-854b-b0cd2107323e', NULL, 'removed', 'the project was detached', '2026-12-23 07:17:41.647926+00', '2026-12-23 07:17:42.293253+00');


--
-- Data for Name: shared_runtimes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtimes VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 6, '2026-12-23 07:17:40.453301+00', '2026-12-23 07:17:42.374307+00', NULL, false, 'slurm', '1', 'Slurm', 'default', 'tenant_dedicated', 'tenant', NULL, 'deleted', NULL, '01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '{"controller":{},"workers":{"allow_project_contributions":true}}', '{"partitions":[1.5,null,{"a":true}]}');


--
-- Data for Name: shown_codes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shown_codes VALUES
	('\x3a0b0c2bc560e5131eaee673fa410ed22973b8a5ccfd7630bcf97666ebc8e65f', '01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42', '2026-12-23 08:17:44.079823+00'),
	('\x9e92605dd8a2f2a85970a08ab6081a9fe96d18e7855eefdd7629b128c1f4e587', '01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42', '2026-12-23 08:17:44.330026+00');


--
-- Data for Name: sign_in_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: skus; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.skus VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-3a4e-73ab-bc9a-637267620ba7', NULL, NULL, 1, '2026-12-23 07:17:35.950388+00', '2026-12-23 07:17:35.950388+00', NULL, true, 'h100', 'H100', 8),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-637f-7755-b2f5-59011f0cebb6', NULL, NULL, 1, '2026-12-23 07:17:46.49592+00', '2026-12-23 07:17:46.49592+00', NULL, true, 'a100', 'A100', 4);


--
-- Data for Name: ssh_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.ssh_keys VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3dbf-733b-9817-bef4b411c6d0', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 3, '2026-12-23 07:17:36.831779+00', '2026-12-23 07:17:37.352178+00', '2026-12-23 07:17:37.352178+00', false, 'laptop', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', 'active'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5f9c-75a2-a601-8924ec14f813', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 3, '2026-12-23 07:17:45.500776+00', '2026-12-23 07:17:50.030633+00', NULL, true, '01a2a1c3-5f9a-72bc-9e70-4f3b272a0e6e', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', 'revoked');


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
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5540-737e-8d37-3305f135f1c0', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 3, '2026-12-23 07:17:42.848864+00', '2026-12-23 07:17:42.999521+00', '2026-12-23 07:17:42.999521+00', false, 'datasets', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6');


--
-- Data for Name: submissions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.submissions VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-50d9-7061-bc79-6cd4facafa04', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 3, '2026-12-23 07:17:41.721511+00', '2026-12-23 07:17:41.861342+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', 'train', '{}', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', NULL, 'succeeded', NULL, 0, '[]'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-51b2-7122-bd2c-433b7d890c19', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 2, '2026-12-23 07:17:41.93885+00', '2026-12-23 07:17:42.013275+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', 'train', '{}', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', NULL, 'failed', NULL, 0, '[]'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5242-7616-98bb-7880cb94aed6', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba5e70aa8e7', 4, '2026-12-23 07:17:42.082083+00', '2026-12-23 07:17:42.374307+00', NULL, false, '01a2a1c3-4be5-73a1-837e-0d7749c79ff4', '01a2a1c3-4e13-72be-8f2e-5adf133bc361', 'train', '{}', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', NULL, 'cancelled', 'the project was detached', 60, '[{"at":"2026-12-23T07:17:42.222612Z","gpu_seconds":60}]');


--
-- Data for Name: tenant_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_memberships VALUES
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3ba6-716f-a34b-9ba37e76580d', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 1, '2026-12-23 07:17:36.294058+00', '2026-12-23 07:17:36.294058+00', NULL, true, '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', 'owner', NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5a28-7200-96e8-ef5783ae2fe5', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 1, '2026-12-23 07:17:44.104387+00', '2026-12-23 07:17:44.104387+00', NULL, true, '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', 'viewer', NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5b72-74c4-ae13-c1a0b575a17d', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 1, '2026-12-23 07:17:44.434419+00', '2026-12-23 07:17:44.434419+00', NULL, true, '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', 'viewer', NULL),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-5ebf-703a-bf61-d0275d2ed4dc', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 3, '2026-12-23 07:17:45.279087+00', '2026-12-23 07:17:45.722982+00', '2026-12-23 07:17:45.722982+00', false, '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', 'admin', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5'),
	('01a2a1c3-713a-7692-835e-fbd0998984a2', '01a2a1c3-713a-7692-835e-fbd2e11c0313', '01a2a1c3-713a-7692-835e-fbd0998984a2', NULL, 2, '2026-12-23 07:17:50.010323+00', '2026-12-23 07:17:50.016691+00', '2026-12-23 07:17:50.016691+00', false, '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', 'owner', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9'),
	('01a2a1c3-3ba5-7289-8bba-462f8a22b712', '01a2a1c3-3d32-7554-948a-ce7f3c4c6610', '01a2a1c3-3ba5-7289-8bba-462f8a22b712', NULL, 3, '2026-12-23 07:17:36.690301+00', '2026-12-23 07:17:50.030633+00', '2026-12-23 07:17:50.030633+00', false, '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', 'admin', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73');


--
-- Data for Name: used_assertions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.used_assertions VALUES
	('01a2a1c3-46f8-753d-b364-71d479258e9c', '\x4e1d9a60933893b3e62ed528e82d817ef1e81c73acd3d8252af162d01e389bfa', '2026-12-23 07:22:39+00'),
	('01a2a1c3-4b9a-7085-a7f5-44c1f4b331c3', '\xa2e295c58f5888ed41dc6d2a734ffa7383d9eba88635a9182d4ba9c174699c92', '2026-12-23 07:22:40+00');


--
-- Data for Name: user_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_identities VALUES
	('01a2a1c3-3a37-77e0-b10b-1a5b1a1e7bd4', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', '00000000-0000-0000-0000-000000000000', 'staff-admin', NULL, false, NULL, '2026-12-23 07:17:35.938884+00'),
	('01a2a1c3-3ba0-74d7-93de-38fd26573789', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', '00000000-0000-0000-0000-000000000000', 'acme-owner', 'acme-owner@example.com', true, NULL, '2026-12-23 07:17:36.28971+00'),
	('01a2a1c3-3bc1-701b-9248-503d38480558', '01a2a1c3-3bc1-701b-9248-503e2739d9d2', '00000000-0000-0000-0000-000000000000', 'staff-auditor', NULL, false, NULL, '2026-12-23 07:17:36.322187+00'),
	('01a2a1c3-3f27-74d3-8be0-e38d43eba172', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', '00000000-0000-0000-0000-000000000000', 'staff-provisioner', NULL, false, NULL, '2026-12-23 07:17:37.192551+00'),
	('01a2a1c3-5a22-7114-8b9b-6fb0dbda2afd', '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', '01a2a1c3-5943-764f-9f9d-0eb0c4f6ef42', 'erin', 'erin@acme.example', true, NULL, '2026-12-23 07:17:44.102697+00'),
	('01a2a1c3-5ad4-7303-9c8e-054c40a9fad8', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', '00000000-0000-0000-0000-000000000000', 'lin', 'lin@acme.example', true, NULL, '2026-12-23 07:17:44.277666+00'),
	('01a2a1c3-7137-7393-8e1a-6dd6860c2dca', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', '00000000-0000-0000-0000-000000000000', 'globex-owner', 'globex-owner@example.com', true, NULL, '2026-12-23 07:17:50.008381+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-3a37-77e0-b10b-1a5cd61b6b73', NULL, NULL, 1, '2026-12-23 07:17:35.938264+00', '2026-12-23 07:17:35.938264+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-3ba0-74d7-93de-38fe2f5606f6', NULL, NULL, 1, '2026-12-23 07:17:36.289171+00', '2026-12-23 07:17:36.289171+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-3bc1-701b-9248-503e2739d9d2', NULL, NULL, 1, '2026-12-23 07:17:36.321605+00', '2026-12-23 07:17:36.321605+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-3f27-74d3-8be0-e38e554216b8', NULL, NULL, 1, '2026-12-23 07:17:37.191839+00', '2026-12-23 07:17:37.191839+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-5a22-7114-8b9b-6fb148bc2645', NULL, NULL, 1, '2026-12-23 07:17:44.104387+00', '2026-12-23 07:17:44.104387+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-5ad4-7303-9c8e-054d99ef5760', NULL, NULL, 3, '2026-12-23 07:17:44.277118+00', '2026-12-23 07:17:44.516787+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-5ebb-709e-a79a-a0edbbec54f5', NULL, NULL, 2, '2026-12-23 07:17:45.275539+00', '2026-12-23 07:17:45.722982+00', NULL, true, 'merged', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47'),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-7137-7393-8e1a-6dd7df6660a9', NULL, NULL, 1, '2026-12-23 07:17:50.007944+00', '2026-12-23 07:17:50.007944+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a1c3-3d2e-72cc-a889-c6ae6b03fa47', NULL, NULL, 5, '2026-12-23 07:17:36.686836+00', '2026-12-23 07:17:50.030633+00', NULL, true, 'erased', NULL);


--
-- Name: relay_batches_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.relay_batches_id_seq', 104, true);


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


