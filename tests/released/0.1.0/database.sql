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
	(1, 'event store', '2026-12-23 06:33:16.555178+00', true, '\xfb8551f9f1fb044fd0648d870ba9e4b4de6bb89568a1da4704a723657a450dc75e398241325dc9a4b6b30c63f2969189', 14320307),
	(2, 'relay', '2026-12-23 06:33:16.570027+00', true, '\xd1503f2bb634a61bfc1c7b414fde17624f98be3bb83d5834a41f0ff5ab9518460f61a895f833c1e64fdade2808faa2e1', 3555097),
	(3, 'read models', '2026-12-23 06:33:16.57382+00', true, '\xe9e00fc1efbb395b20d1f02406080bd509161721d2197633f8d445035c4b709d0c4253f63122f91cd79c66bee36c50c4', 27283893),
	(4, 'audit', '2026-12-23 06:33:16.601537+00', true, '\x727a0076ae9fda7fd55fe71dde644b0437bc27abfcc3016def752de7d86c42592446d30340f0d12b96e23909e419d07a', 3046976),
	(5, 'access', '2026-12-23 06:33:16.604815+00', true, '\x3f8184e47fb2543aa4fb51636f00247efcbf45909396c60ed7f988735a47b5d734c19e2bb8ffa32697e259bb64cb8c41', 6783794),
	(6, 'placement', '2026-12-23 06:33:16.6119+00', true, '\xcf3ddfd6d12b8452b74fd436704eb8cca58319a85d86f06e13e3197fd55178ba13bb1a0ad6407f0692c1f31a5354b05d', 3093222),
	(7, 'apps', '2026-12-23 06:33:16.61532+00', true, '\x3a301b68f69ed58ad22a1bd2b0fda9553bd91e26b880a3083f9bb9f18cf8515a3257d90b73af5012b28b533604113d44', 18494915),
	(8, 'federation', '2026-12-23 06:33:16.634162+00', true, '\x5cfef1b769a93ff283c6953edc29f45599e17058be5d443ee48664ea7cb032677e7299deaf8752b50087d4f78dc912f6', 20752222);


--
-- Data for Name: allocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.allocations VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 8, '2026-12-23 06:33:18.05578+00', '2026-12-23 06:33:18.768652+00', NULL, false, 'h100', 1, 'released', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '{01a2a19a-ab90-746f-9f19-a416629aac4d}', 'user-revoke', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, NULL, NULL, '2026-12-23 06:33:18.285182+00', '2026-12-23 06:33:18.53054+00'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-aef6-7001-af95-6056867af9ef', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 3, '2026-12-23 06:33:18.838323+00', '2026-12-23 06:33:19.050535+00', NULL, false, 'h100', 1, 'failed', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '{}', 'user-revoke', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, NULL, NULL, NULL, NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-bc54-744c-aaf1-020267a99038', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 3, '2026-12-23 06:33:22.260059+00', '2026-12-23 06:33:22.482143+00', NULL, true, 'h100', 1, 'active', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '{}', 'user-revoke', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, NULL, NULL, '2026-12-23 06:33:22.482143+00', NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:26.719436+00', '2026-12-23 06:33:26.931082+00', NULL, false, 'h100', 1, 'requested', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '{}', 'user-revoke', NULL, NULL, NULL, '2026-12-23 07:56:47.719436+00', NULL, NULL);


--
-- Data for Name: app_instances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.app_instances VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-c1ec-712f-bb49-37514428e56f', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 6, '2026-12-23 06:33:23.692627+00', '2026-12-23 06:33:24.081511+00', NULL, false, 'jupyter', '5', 'Notebook', '{}', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', 'deleted', NULL);


--
-- Data for Name: billing_anchors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.billing_anchors VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 'cus_acme');


--
-- Data for Name: deployment; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deployment VALUES
	(true, 'region-1');


--
-- Data for Name: domains; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.domains VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-c7b9-74f3-9626-5398c0ae6e0d', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 2, '2026-12-23 06:33:25.177305+00', '2026-12-23 06:33:26.170277+00', '2026-12-23 06:33:26.170277+00', false, 'acme.example');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES
	('00000000-0000-0000-0000-000000000000', 1, '2026-12-23 06:33:16.9369+00', '01a2a19a-a789-74bb-b6fd-341b0eb7b47f', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a77b-71de-a564-3d14dec57ca1', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-a75b-75ff-9394-9807c58932f6', '\x700bd8977bcf4e3250e683d9b334d45987edcf7fea67687b2855434f6a9ed9b3', '{"specversion":"1.0","id":"01a2a19a-a789-74bb-b6fd-341b0eb7b47f","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-a77b-71de-a564-3d14dec57ca1","time":"2026-12-23T06:33:16.936900Z","sequence":"00000000000000000001","correlationid":"01a2a19a-a75b-75ff-9394-9807c58932f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-a77b-71de-a564-3d14dec57ca1","org_id":null,"project_id":null,"platform_position":0,"aggregate":{"type":"user","id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 2, '2026-12-23 06:33:16.947026+00', '01a2a19a-a793-746f-a566-806cb65b1e91', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a793-746f-a566-806be43383cf', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a2a19a-a75b-75ff-9394-9807c58932f6', '\x8f15b330dc3b5c952f0c7666d74ac94442381ec19aade18899dfc8ac2bb9cce919683f9334b2ef0d68af3d45893c3246e1e6c8c648ab4d4ead16ecfe878b5d0f', '{"specversion":"1.0","id":"01a2a19a-a793-746f-a566-806cb65b1e91","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a19a-a793-746f-a566-806be43383cf","time":"2026-12-23T06:33:16.947026Z","sequence":"00000000000000000002","correlationid":"01a2a19a-a75b-75ff-9394-9807c58932f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a19a-a793-746f-a566-806be43383cf","org_id":null,"project_id":null,"platform_position":1,"aggregate":{"type":"sku","id":"01a2a19a-a793-746f-a566-806be43383cf","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"h100","gpu_model":"H100","gpus_per_node":8}}}'),
	('00000000-0000-0000-0000-000000000000', 3, '2026-12-23 06:33:17.239517+00', '01a2a19a-a8b8-73c4-8875-e2196dc9379f', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a19a-a870-7718-9648-c8babf94c405', '\x10031439c2868e66a9d4065682d901113ded8168d08cf958a573e0ddda710607', '{"specversion":"1.0","id":"01a2a19a-a8b8-73c4-8875-e2196dc9379f","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-23T06:33:17.239517Z","sequence":"00000000000000000003","correlationid":"01a2a19a-a870-7718-9648-c8babf94c405","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":2,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000}},"payload":{"scope":"global","policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 4, '2026-12-23 06:33:17.254856+00', '01a2a19a-a8c7-74ee-ac98-80518792f3c4', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-a8c3-77ec-ad16-b016d63f9844', '\xe25fbae14387307a88e6b61ffe0916aa43340884148117db6af1a1d1022915fa1458c0952944e5c4f0c7d0ec5572280f5bdb1c41a99238211173997931fb6cc76cc0751999e0528e825b15ee3cba4ba8ddeca37f426c76e7bd4541d419177d2f', '{"specversion":"1.0","id":"01a2a19a-a8c7-74ee-ac98-80518792f3c4","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-a8c6-765c-a285-e8d83cc42a42","time":"2026-12-23T06:33:17.254856Z","sequence":"00000000000000000004","correlationid":"01a2a19a-a8c3-77ec-ad16-b016d63f9844","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-a8c6-765c-a285-e8d83cc42a42","org_id":null,"project_id":null,"platform_position":3,"aggregate":{"type":"user","id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 1, '2026-12-23 06:33:17.260547+00', '01a2a19a-a8cc-74a6-b02e-9e82cde7fbb7', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a2a19a-a8c3-77ec-ad16-b016d63f9844', '\xd7e72eed8dfd6d5a47fea2a2193b99ea52a5a810b44723f176b718fcdf5aa340', '{"specversion":"1.0","id":"01a2a19a-a8cc-74a6-b02e-9e82cde7fbb7","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:17.260547Z","sequence":"00000000000000000001","correlationid":"01a2a19a-a8c3-77ec-ad16-b016d63f9844","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":4,"aggregate":{"type":"tenant","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"acme","slug":"acme"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 2, '2026-12-23 06:33:17.260547+00', '01a2a19a-a8cc-74a6-b02e-9e84821346f0', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8cc-74a6-b02e-9e83fb004eb5', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a2a19a-a8c3-77ec-ad16-b016d63f9844', '\x8f59aa93a4bb3f8ffd7620401102324aa96be388f9fa5330e5d0c042eb0e8f82e4763d38756d7ae6d445cd955637a0773baa12a4ce0f66c8fc5daca50c3e956c', '{"specversion":"1.0","id":"01a2a19a-a8cc-74a6-b02e-9e84821346f0","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-a8cc-74a6-b02e-9e83fb004eb5","time":"2026-12-23T06:33:17.260547Z","sequence":"00000000000000000002","correlationid":"01a2a19a-a8c3-77ec-ad16-b016d63f9844","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-a8cc-74a6-b02e-9e83fb004eb5","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":4,"aggregate":{"type":"membership","id":"01a2a19a-a8cc-74a6-b02e-9e83fb004eb5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","role":"owner"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 3, '2026-12-23 06:33:17.260547+00', '01a2a19a-a8cc-74a6-b02e-9e86443ce104', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a19a-a8c3-77ec-ad16-b016d63f9844', '\x78d709aa86c5e04a27ed0d72cc8ab185faa93b1a62264a04627af110d8c96fa7', '{"specversion":"1.0","id":"01a2a19a-a8cc-74a6-b02e-9e86443ce104","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project:01a2a19a-a8cc-74a6-b02e-9e85af5be88b","time":"2026-12-23T06:33:17.260547Z","sequence":"00000000000000000003","correlationid":"01a2a19a-a8c3-77ec-ad16-b016d63f9844","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project:01a2a19a-a8cc-74a6-b02e-9e85af5be88b","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":4,"aggregate":{"type":"project","id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 4, '2026-12-23 06:33:17.260547+00', '01a2a19a-a8cc-74a6-b02e-9e884a864636', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8cc-74a6-b02e-9e87e2a8f3d0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a19a-a8c3-77ec-ad16-b016d63f9844', '\x1dd4b796d8fdd321d2e49d310591ef5de192dddc0659c90ab448fc4dd97a25e5cd1c307788dcc8b443a9e2875b4a1694c7386c801e561909daa69073e68d6c3c9943d98455edee69599f57dba584107633b55500e8851b45e0fbed1c916b14f5', '{"specversion":"1.0","id":"01a2a19a-a8cc-74a6-b02e-9e884a864636","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-a8cc-74a6-b02e-9e87e2a8f3d0","time":"2026-12-23T06:33:17.260547Z","sequence":"00000000000000000004","correlationid":"01a2a19a-a8c3-77ec-ad16-b016d63f9844","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-a8cc-74a6-b02e-9e87e2a8f3d0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":4,"aggregate":{"type":"project_membership","id":"01a2a19a-a8cc-74a6-b02e-9e87e2a8f3d0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","role":"owner"}}}'),
	('00000000-0000-0000-0000-000000000000', 5, '2026-12-23 06:33:17.297086+00', '01a2a19a-a8f1-7751-9894-0f414a601f3e', '01a2a19a-a8f0-7660-9958-eabfdba8c759', '01a2a19a-a8f0-7660-9958-eabfdba8c759', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-a8ee-745d-bb56-fc6ddd2bc26f', '\x3f796a7e6d27128b6ce11bfb208f0f29cb4582218cdadb523df3b07edc970e44', '{"specversion":"1.0","id":"01a2a19a-a8f1-7751-9894-0f414a601f3e","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-a8f0-7660-9958-eabfdba8c759","time":"2026-12-23T06:33:17.297086Z","sequence":"00000000000000000005","correlationid":"01a2a19a-a8ee-745d-bb56-fc6ddd2bc26f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-a8f0-7660-9958-eabfdba8c759","org_id":null,"project_id":null,"platform_position":4,"aggregate":{"type":"user","id":"01a2a19a-a8f0-7660-9958-eabfdba8c759","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8f0-7660-9958-eabfdba8c759","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 6, '2026-12-23 06:33:17.406393+00', '01a2a19a-a95e-703c-9d38-98df02d02751', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a2a19a-a95b-756f-a1d3-72bdbf3999f6', '\x203c88c5604e1d6571bc7ad4e3001b4f3c3dbcdfd7edbd08379b35fa9ea6a1299a14937d9be4bb5932a99f7767e35ff8e8e5d61c53f9b7a16bd49009e6b53470', '{"specversion":"1.0","id":"01a2a19a-a95e-703c-9d38-98df02d02751","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:17.406393Z","sequence":"00000000000000000006","correlationid":"01a2a19a-a95b-756f-a1d3-72bdbf3999f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":5,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n1","sku":"h100","gpus_total":8}}}'),
	('00000000-0000-0000-0000-000000000000', 7, '2026-12-23 06:33:17.504985+00', '01a2a19a-a9c1-771b-832d-cfeb082c0012', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a19a-a9bc-7179-a2a1-5a91380b8f4b', '\x2090316409bbf49ffd802043ba54e30cfa590d04520ec4dfb3a3cc935d2ecded', '{"specversion":"1.0","id":"01a2a19a-a9c1-771b-832d-cfeb082c0012","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:17.504985Z","sequence":"00000000000000000007","correlationid":"01a2a19a-a9bc-7179-a2a1-5a91380b8f4b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":6,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 5, '2026-12-23 06:33:17.715255+00', '01a2a19a-aa93-733a-908d-b54247409a92', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-aa93-733a-908d-b541ef2f1c82', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a19a-aa50-70f4-9238-4a73f547c701', '\x6d2bb64bd073e67e72eac2d6132f21801068b196b8f6c924c573385d96f4eada', '{"specversion":"1.0","id":"01a2a19a-aa93-733a-908d-b54247409a92","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-aa93-733a-908d-b541ef2f1c82","time":"2026-12-23T06:33:17.715255Z","sequence":"00000000000000000005","correlationid":"01a2a19a-aa50-70f4-9238-4a73f547c701","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-aa93-733a-908d-b541ef2f1c82","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":7,"aggregate":{"type":"invitation","id":"01a2a19a-aa93-733a-908d-b541ef2f1c82","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","expires_at":"2026-12-30T06:33:17.715255Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 8, '2026-12-23 06:33:17.793832+00', '01a2a19a-aae2-7223-aa45-823c49379ab4', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-aade-7626-81cc-b88043fe9d1a', '\x2b0cd85dfdd93cc7e10fccb7845791d7a1f4781a78094040c4f3fecbf44780fa9824367d039a87e8de214d489878b7cf14f8535aa50cdf8f6fb69fe57fee7e0edcad721268edb58370be54b2278ea73df8826ae1417f6a64356827e9cef1184f314060752c5a0ce89fde9f81b44902985c389fc16f789ba329c2c699aa7c20f8', '{"specversion":"1.0","id":"01a2a19a-aae2-7223-aa45-823c49379ab4","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","time":"2026-12-23T06:33:17.793832Z","sequence":"00000000000000000008","correlationid":"01a2a19a-aade-7626-81cc-b88043fe9d1a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","org_id":null,"project_id":null,"platform_position":7,"aggregate":{"type":"user","id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 6, '2026-12-23 06:33:17.797993+00', '01a2a19a-aae6-7485-af60-7ffadb8b4a6b', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-aa93-733a-908d-b541ef2f1c82', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a2a19a-aade-7626-81cc-b88043fe9d1a', '\xa1a5aaf9ae328cee3fd6493b252d1ad99d0fd9dae2027d8720d99af4d698a3920f82831fe8e07288494a098242e10edb6a8f291ba00acc751683065b802a6944', '{"specversion":"1.0","id":"01a2a19a-aae6-7485-af60-7ffadb8b4a6b","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-aa93-733a-908d-b541ef2f1c82","time":"2026-12-23T06:33:17.797993Z","sequence":"00000000000000000006","correlationid":"01a2a19a-aade-7626-81cc-b88043fe9d1a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-aa93-733a-908d-b541ef2f1c82","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":8,"aggregate":{"type":"invitation","id":"01a2a19a-aa93-733a-908d-b541ef2f1c82","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 7, '2026-12-23 06:33:17.797993+00', '01a2a19a-aae6-7485-af60-7ffc70142d5e', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-aae6-7485-af60-7ffbe4d0ecb1', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a2a19a-aade-7626-81cc-b88043fe9d1a', '\x025db415a77f5b85def72035b18dc2eaa03a9186b5d45d7c7cb8b523b4c400e1', '{"specversion":"1.0","id":"01a2a19a-aae6-7485-af60-7ffc70142d5e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","time":"2026-12-23T06:33:17.797993Z","sequence":"00000000000000000007","correlationid":"01a2a19a-aade-7626-81cc-b88043fe9d1a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":8,"aggregate":{"type":"membership","id":"01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","role":"member"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 8, '2026-12-23 06:33:17.872589+00', '01a2a19a-ab30-72cd-87ad-e2699aa316d0', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-ab30-72cd-87ad-e2683ce60048', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a19a-ab2f-7784-92e6-95750eb402a0', '\xf5eff7cf75d7b3a53b6171f6cffabccc2fcc804fc57aa075c52592ad62836888da5fa4cfdcf01eb9e691f9fa7f318f87cba54046ed3b480b0795d5905bd3d7e6ed2850e9a1beb5eeb9a32b0da03391626780c5c1090e95ace378bd6cdb24f48d7df5091253a64b28679cb6191afeef19595fa158771c0a87661434fca2591426', '{"specversion":"1.0","id":"01a2a19a-ab30-72cd-87ad-e2699aa316d0","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-ab30-72cd-87ad-e2683ce60048","time":"2026-12-23T06:33:17.872589Z","sequence":"00000000000000000008","correlationid":"01a2a19a-ab2f-7784-92e6-95750eb402a0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-ab30-72cd-87ad-e2683ce60048","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":8,"aggregate":{"type":"project_membership","id":"01a2a19a-ab30-72cd-87ad-e2683ce60048","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","role":"member"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 9, '2026-12-23 06:33:17.968666+00', '01a2a19a-ab90-746f-9f19-a417d7473006', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-ab90-746f-9f19-a416629aac4d', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a2a19a-ab8d-762a-8da9-bd99bb46759c', '\x2853e2663bb2cc33f21a2d15b157a44dd5cb5daf9e35cc45fb6d7a986d5b91de', '{"specversion":"1.0","id":"01a2a19a-ab90-746f-9f19-a417d7473006","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-ab90-746f-9f19-a416629aac4d","time":"2026-12-23T06:33:17.968666Z","sequence":"00000000000000000009","correlationid":"01a2a19a-ab8d-762a-8da9-bd99bb46759c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-ab90-746f-9f19-a416629aac4d","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":8,"aggregate":{"type":"ssh_key","id":"01a2a19a-ab90-746f-9f19-a416629aac4d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"member","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a2a19a-ab8c-7737-8333-563f95c3effa","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('00000000-0000-0000-0000-000000000000', 23, '2026-12-23 06:33:25.986801+00', '01a2a19a-cae2-7467-8949-1e374e7bf201', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', NULL, 'iam.user.identity_unlinked', 'identity.unlink', 'iam/user', 'success', '01a2a19a-cadf-7320-9b45-8d07706aa82f', '\xdbb75e7328077858e7a1176582d3bd53417ceb196e755be26ea96c27b42fac43', '{"specversion":"1.0","id":"01a2a19a-cae2-7467-8949-1e374e7bf201","source":"/platform","type":"iam.user.identity_unlinked","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-ca01-725c-b8be-ab4e2ed8b997","time":"2026-12-23T06:33:25.986801Z","sequence":"00000000000000000023","correlationid":"01a2a19a-cadf-7320-9b45-8d07706aa82f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-ca01-725c-b8be-ab4e2ed8b997","org_id":null,"project_id":null,"platform_position":22,"aggregate":{"type":"user","id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a2a19a-ca29-712e-8cd1-d1e413476768"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 10, '2026-12-23 06:33:18.05578+00', '01a2a19a-abe8-72b9-9063-f024dbeaa250', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a19a-abe6-776b-a93e-1416d3c30e06', '\xf7970efa2434696bb8c9139e285a850f69ceaf25f2227501ebf97106abd497095e426698ce7bbcd8a914eb36b93e6b057d25714e9ef606027a2bef8b6eec3c4d', '{"specversion":"1.0","id":"01a2a19a-abe8-72b9-9063-f024dbeaa250","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.055780Z","sequence":"00000000000000000010","correlationid":"01a2a19a-abe6-776b-a93e-1416d3c30e06","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":8,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","ssh_key_ids":["01a2a19a-ab90-746f-9f19-a416629aac4d"],"isolation_model":"user-revoke","deadline":"2026-12-23T06:48:18.055780Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 9, '2026-12-23 06:33:18.132521+00', '01a2a19a-ac34-7046-a6d7-1ecf3a830acb', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a19a-ac31-74e7-ae8a-81c656edb410', '\x3e3aad5db9f006b90e67faac9a5eeb7a46e068f2fda47478326bb91e4fba8955', '{"specversion":"1.0","id":"01a2a19a-ac34-7046-a6d7-1ecf3a830acb","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:18.132521Z","sequence":"00000000000000000009","correlationid":"01a2a19a-ac31-74e7-ae8a-81c656edb410","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":8,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 11, '2026-12-23 06:33:18.14593+00', '01a2a19a-ac42-712c-8f50-da5f81e9129a', '00000000-0000-0000-0000-000000000000', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a19a-ac3c-715d-98a9-a865825f75a1', '\x048db520f52694846fa7174bd79fabf7b0cebcbb2fbdace03c3d40c8bab6eeac', '{"specversion":"1.0","id":"01a2a19a-ac42-712c-8f50-da5f81e9129a","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.145930Z","sequence":"00000000000000000011","correlationid":"01a2a19a-ac3c-715d-98a9-a865825f75a1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":9,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":"2026-12-23T07:33:18.145930Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 10, '2026-12-23 06:33:18.18315+00', '01a2a19a-ac67-7358-b99f-940f2e4ac0a9', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a19a-ac63-7582-99d3-4c974fbdb926', '\x090677c634db660fab5faafa778ba0e2bcd23feab469908b6ea50223c38b044e4f2206bd37947d06cbdba2bde62139adb667efee37fd04f25812071fc083376b', '{"specversion":"1.0","id":"01a2a19a-ac67-7358-b99f-940f2e4ac0a9","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:18.183150Z","sequence":"00000000000000000010","correlationid":"01a2a19a-ac63-7582-99d3-4c974fbdb926","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":9,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 11, '2026-12-23 06:33:18.280609+00', '01a2a19a-acc8-70d2-bbe8-80af669004a2', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-acc5-767f-8f97-a86d9e521edd', '\x9b23013b368504df2f50f48a0c2a664a39896cee465fbedab4514f0d3c0f10db', '{"specversion":"1.0","id":"01a2a19a-acc8-70d2-bbe8-80af669004a2","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-acc8-70d2-bbe8-80ae1de824d2","time":"2026-12-23T06:33:18.280609Z","sequence":"00000000000000000011","correlationid":"01a2a19a-acc5-767f-8f97-a86d9e521edd","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-acc8-70d2-bbe8-80ae1de824d2","org_id":null,"project_id":null,"platform_position":10,"aggregate":{"type":"user","id":"01a2a19a-acc8-70d2-bbe8-80ae1de824d2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-acc8-70d2-bbe8-80ae1de824d2","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 16, '2026-12-23 06:33:19.27963+00', '01a2a19a-b0af-7457-a5c3-db2a89afb5a7', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-b01d-77be-b257-74058b3c9f91', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a19a-b0ad-7643-8278-030cabb10acd', '\x7b598be50ffe7b2cd0708394fa15e16903a3067616450603d134754acb0e0e13c788aadaafa399036684cfbd1310478cbfc662e0819623aa423aa116d0833c847f3f3d0735f34d46b2249b59772a3ff486da185a3bb429d426601998679aa577bc89a5eafd610b990a9c6393940a88d992ba15cea4347d14464bea6a9d622467b7e44f81c437e349bb2476b00e77574faa1b398dc1c581f03dc1c488602bf583', '{"specversion":"1.0","id":"01a2a19a-b0af-7457-a5c3-db2a89afb5a7","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:01a2a19a-b01d-77be-b257-74058b3c9f91","time":"2026-12-23T06:33:19.279630Z","sequence":"00000000000000000016","correlationid":"01a2a19a-b0ad-7643-8278-030cabb10acd","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:01a2a19a-b01d-77be-b257-74058b3c9f91","org_id":null,"project_id":null,"platform_position":15,"aggregate":{"type":"policy_overrides","id":"01a2a19a-b01d-77be-b257-74058b3c9f91","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001}},"payload":{"scope":"plan","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001,"reason":"更长"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 12, '2026-12-23 06:33:18.285182+00', '01a2a19a-accd-7777-8349-5f91601c86ff', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a19a-acc5-767f-8f97-a86d9e521edd', '\x320aecb8d9d9f02fb5fff301a2a14187a0993743d438618a228367f7301b52dbdf525745f7dceb0a5259dcf465980dc56ebebc4a5495cebc1cdf6515c45dd120633aa06607e46ed5affdf0afcc24bc369b8b2bc36afa3c335b44099a821343e9', '{"specversion":"1.0","id":"01a2a19a-accd-7777-8349-5f91601c86ff","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.285182Z","sequence":"00000000000000000012","correlationid":"01a2a19a-acc5-767f-8f97-a86d9e521edd","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-acc8-70d2-bbe8-80ae1de824d2","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 13, '2026-12-23 06:33:18.371361+00', '01a2a19a-ad23-70b6-bf63-ee9a6b34db96', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-ab90-746f-9f19-a416629aac4d', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.ssh_key.updated', 'ssh_key.update', 'iam/ssh-key', 'success', '01a2a19a-ad22-70f5-935e-80592f22c3df', '\xa32b2d748edef28ea27dc108282bacc4f425c5b1ff9eb2974d95ef9d0b0cc9e8', '{"specversion":"1.0","id":"01a2a19a-ad23-70b6-bf63-ee9a6b34db96","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.ssh_key.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-ab90-746f-9f19-a416629aac4d","time":"2026-12-23T06:33:18.371361Z","sequence":"00000000000000000013","correlationid":"01a2a19a-ad22-70f5-935e-80592f22c3df","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-ab90-746f-9f19-a416629aac4d","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a2a19a-ab90-746f-9f19-a416629aac4d","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"ssh_key.update","result":"success","metadata":{}},"payload":{"name":"laptop"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 14, '2026-12-23 06:33:18.454871+00', '01a2a19a-ad77-77df-8a09-61e12ee6f5ae', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-ab90-746f-9f19-a416629aac4d', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.ssh_key.deleted', 'ssh_key.delete', 'iam/ssh-key', 'success', '01a2a19a-ad75-7519-abe4-8edc8a55090f', '\x354698929c094eb4c81642819c596d3cc04aa8efd34d426851722c1d1a5cc0ba89eeb3bcc6ee9c78f3e631fe66c628aca8693b636e056098c585221192a7f087', '{"specversion":"1.0","id":"01a2a19a-ad77-77df-8a09-61e12ee6f5ae","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.ssh_key.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-ab90-746f-9f19-a416629aac4d","time":"2026-12-23T06:33:18.454871Z","sequence":"00000000000000000014","correlationid":"01a2a19a-ad75-7519-abe4-8edc8a55090f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-ab90-746f-9f19-a416629aac4d","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a2a19a-ab90-746f-9f19-a416629aac4d","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 15, '2026-12-23 06:33:18.454871+00', '01a2a19a-ad77-77df-8a09-61e22396f046', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.ssh_keys_changed', 'ssh_key.delete', 'gpuaas/allocation', 'success', '01a2a19a-ad75-7519-abe4-8edc8a55090f', '\xfc695c687d706c889542e3a0746fdfc99fa2271a6d6e73f329a6f58215d1746f', '{"specversion":"1.0","id":"01a2a19a-ad77-77df-8a09-61e22396f046","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.ssh_keys_changed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.454871Z","sequence":"00000000000000000015","correlationid":"01a2a19a-ad75-7519-abe4-8edc8a55090f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{"node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 16, '2026-12-23 06:33:18.53054+00', '01a2a19a-adc2-75f0-b17c-a6f7e77f734a', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a2a19a-adc1-719c-93cc-b45100f81cd6', '\xc918a0205848b09ed98df715457e206b5a4c34a5086584273349db6f2f87e78d0690bebcbbd2523aeacf6f972e1bd02d6c9c77ae325adf3fcb4e52a12e4cc113339b19003894e20f216b2405c47f424f1503126808b9433617bcf0395250ddca2037afa40b5e6d30309e87379189f3ddf1b38bf5f419a66cacb4795431ae3d5a091a2b28496cc1384f811a890a58d291ffd030841cdd730bc43d848f978437ee', '{"specversion":"1.0","id":"01a2a19a-adc2-75f0-b17c-a6f7e77f734a","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.530540Z","sequence":"00000000000000000016","correlationid":"01a2a19a-adc1-719c-93cc-b45100f81cd6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"active","status_to":"releasing","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":"2026-12-23T07:33:18.530540Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 17, '2026-12-23 06:33:18.600786+00', '01a2a19a-ae08-7247-a4d3-720dd9e96583', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.release_failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a19a-ae06-7421-9113-df0161e2dbe6', '\x6ab6d0d997439c378e4d446494e92d49e37214ab2baa357a0f935f0bec58ef74', '{"specversion":"1.0","id":"01a2a19a-ae08-7247-a4d3-720dd9e96583","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.release_failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.600786Z","sequence":"00000000000000000017","correlationid":"01a2a19a-ae06-7421-9113-df0161e2dbe6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-acc8-70d2-bbe8-80ae1de824d2","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"release_failed","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 18, '2026-12-23 06:33:18.683811+00', '01a2a19a-ae5c-775b-8100-c8be5a738964', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a2a19a-ae5b-700f-a822-1b1d82c41664', '\x41df439af1ca77f72353234f1cabf807f56a3533afac8946232536cee70fa46f9a44b5102c64cef28f7c084d4f8e0a14a97f3d36d4bfa80647eae60860b4a039', '{"specversion":"1.0","id":"01a2a19a-ae5c-775b-8100-c8be5a738964","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.683811Z","sequence":"00000000000000000018","correlationid":"01a2a19a-ae5b-700f-a822-1b1d82c41664","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":7},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"release_failed","status_to":"releasing","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":"2026-12-23T07:33:18.683811Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 19, '2026-12-23 06:33:18.768652+00', '01a2a19a-aeb0-72d4-8fce-712f6840f7e5', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', '01a2a19a-abe7-7474-bccd-9528f0c5f125', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.released', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a19a-aeae-772c-b072-70ea0313e3fe', '\x7871175e9c3c777030ca72f2a8fc3d1b318fb2a6ae85fe03bb9744e48bd52a55', '{"specversion":"1.0","id":"01a2a19a-aeb0-72d4-8fce-712f6840f7e5","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.released","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","time":"2026-12-23T06:33:18.768652Z","sequence":"00000000000000000019","correlationid":"01a2a19a-aeae-772c-b072-70ea0313e3fe","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-abe7-7474-bccd-9528f0c5f125","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a19a-abe7-7474-bccd-9528f0c5f125","version":8},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-acc8-70d2-bbe8-80ae1de824d2","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"released","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 20, '2026-12-23 06:33:18.838323+00', '01a2a19a-aef6-7001-af95-6057ddeb7e2c', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-aef6-7001-af95-6056867af9ef', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a19a-aef5-7253-afeb-66e36d7b6bf3', '\xa071d7886ccd986c49495ab07c72a301cfac1012d5bbdc3adfb51100033b9c5a52109e09b5d35528f9dae54ec99e3386bca7f52a0eb9f5de63b5f6a26f1d412c6b9177df4d271ad5bea7f4ca6da66013102a04d02b2ec9bdc772c5ad23fdd69a', '{"specversion":"1.0","id":"01a2a19a-aef6-7001-af95-6057ddeb7e2c","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-aef6-7001-af95-6056867af9ef","time":"2026-12-23T06:33:18.838323Z","sequence":"00000000000000000020","correlationid":"01a2a19a-aef5-7253-afeb-66e36d7b6bf3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-aef6-7001-af95-6056867af9ef","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a19a-aef6-7001-af95-6056867af9ef","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T06:48:18.838323Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 12, '2026-12-23 06:33:18.921412+00', '01a2a19a-af49-7387-92db-df998ebd72f3', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a19a-af46-739c-8477-c8d43c738290', '\x411e2349e949950d2bae898a1edb487889e0b574f5b4bc87cf4caa8ee029c2b891c087c55fbe72a050658e839602569dcd88d957174867155954a006201804c503ce9eb1f8624055426c5859d5da41b81b16c90e88832a15e025cbe78c69a21d', '{"specversion":"1.0","id":"01a2a19a-af49-7387-92db-df998ebd72f3","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:18.921412Z","sequence":"00000000000000000012","correlationid":"01a2a19a-af46-739c-8477-c8d43c738290","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":11,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 21, '2026-12-23 06:33:18.934159+00', '01a2a19a-af56-73cb-ab5c-17c018a2613b', '00000000-0000-0000-0000-000000000000', '01a2a19a-aef6-7001-af95-6056867af9ef', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a19a-af54-74f0-ac2b-3994cd8798a2', '\x8b182e70e91e7803a4b6f65d480d817c411054919bac2867026c48e90acee88d', '{"specversion":"1.0","id":"01a2a19a-af56-73cb-ab5c-17c018a2613b","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-aef6-7001-af95-6056867af9ef","time":"2026-12-23T06:33:18.934159Z","sequence":"00000000000000000021","correlationid":"01a2a19a-af54-74f0-ac2b-3994cd8798a2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-aef6-7001-af95-6056867af9ef","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":12,"aggregate":{"type":"allocation","id":"01a2a19a-aef6-7001-af95-6056867af9ef","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":"2026-12-23T07:33:18.934159Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 13, '2026-12-23 06:33:18.969986+00', '01a2a19a-af7a-7542-b8c0-7b420c1c96ce', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a19a-af78-756e-96f6-56d38d093d59', '\x0fe2b32fb1b34d0b4de6a16d2bb6d485455e44b877c31a0f84b6472c97d29d55', '{"specversion":"1.0","id":"01a2a19a-af7a-7542-b8c0-7b420c1c96ce","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:18.969986Z","sequence":"00000000000000000013","correlationid":"01a2a19a-af78-756e-96f6-56d38d093d59","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":12,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 22, '2026-12-23 06:33:19.050535+00', '01a2a19a-afca-7543-84a2-217ee87e2b88', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', '01a2a19a-aef6-7001-af95-6056867af9ef', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a19a-afc8-73d7-b97b-2b1ca5cb49d2', '\xc69cbe5dd03c2c83daf79eb7757c744cfb29ee187225d8d63f9e8a15b2575a8f09ab26288572526469098715251f3826058c93c66dd2794162fa0921d07f3e1d', '{"specversion":"1.0","id":"01a2a19a-afca-7543-84a2-217ee87e2b88","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-aef6-7001-af95-6056867af9ef","time":"2026-12-23T06:33:19.050535Z","sequence":"00000000000000000022","correlationid":"01a2a19a-afc8-73d7-b97b-2b1ca5cb49d2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-aef6-7001-af95-6056867af9ef","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":13,"aggregate":{"type":"allocation","id":"01a2a19a-aef6-7001-af95-6056867af9ef","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-acc8-70d2-bbe8-80ae1de824d2","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"failed","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":null}}}'),
	('00000000-0000-0000-0000-000000000000', 14, '2026-12-23 06:33:19.132982+00', '01a2a19a-b01d-77be-b257-7406fe9b95d3', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-b01d-77be-b257-74058b3c9f91', NULL, 'policy.plan.defined', 'plan.write', 'policy/plan', 'success', '01a2a19a-b019-711d-9a17-b9f0d6c467f0', '\x2a7ebd428348676c2addf8027828a21831e6346a192e1d8f38cdda9449b01039af07a7c6a2d02a6a91ea14fda2dd579e81d431fec7e1d718c524733c849c94f1', '{"specversion":"1.0","id":"01a2a19a-b01d-77be-b257-7406fe9b95d3","source":"/platform","type":"policy.plan.defined","subject":"core42:aicloud:region-1:platform:policy/plan:01a2a19a-b01d-77be-b257-74058b3c9f91","time":"2026-12-23T06:33:19.132982Z","sequence":"00000000000000000014","correlationid":"01a2a19a-b019-711d-9a17-b9f0d6c467f0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/plan:01a2a19a-b01d-77be-b257-74058b3c9f91","org_id":null,"project_id":null,"platform_position":13,"aggregate":{"type":"plan","id":"01a2a19a-b01d-77be-b257-74058b3c9f91","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"plan.write","result":"success","metadata":{}},"payload":{"name":"gold"}}}'),
	('00000000-0000-0000-0000-000000000000', 15, '2026-12-23 06:33:19.208067+00', '01a2a19a-b068-70e7-aa89-3bc06a885022', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a19a-b064-70d9-b873-aba5f79f6af9', '\x8987835f3a4c05859ba6384ecd5ca96308c0647455f901e0b9c724f89bc023fb', '{"specversion":"1.0","id":"01a2a19a-b068-70e7-aa89-3bc06a885022","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-23T06:33:19.208067Z","sequence":"00000000000000000015","correlationid":"01a2a19a-b064-70d9-b873-aba5f79f6af9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":14,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000}},"payload":{"scope":"global","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000,"reason":"更长"}}}'),
	('00000000-0000-0000-0000-000000000000', 31, '2026-12-23 06:33:27.681605+00', '01a2a19a-d181-7763-b25f-370be9216f6f', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-d181-7763-b25f-370a5132f70e', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a2a19a-d180-72d2-8cf4-2059717f5591', '\x93257d0aa6933e11ea6be7164435b3b64e022893458a6651376b31761d158215', '{"specversion":"1.0","id":"01a2a19a-d181-7763-b25f-370be9216f6f","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a19a-d181-7763-b25f-370a5132f70e","time":"2026-12-23T06:33:27.681605Z","sequence":"00000000000000000031","correlationid":"01a2a19a-d180-72d2-8cf4-2059717f5591","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a19a-d181-7763-b25f-370a5132f70e","org_id":null,"project_id":null,"platform_position":30,"aggregate":{"type":"sku","id":"01a2a19a-d181-7763-b25f-370a5132f70e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"a100","gpu_model":"A100","gpus_per_node":4}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 23, '2026-12-23 06:33:19.357973+00', '01a2a19a-b0fe-7381-a997-185bd60eb2b2', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a19a-b0fc-722e-b1be-44c4927bc256', '\xa0ca86821ba615afdce1ad50766dac0951f7230f5721c36bcf22a029df89bf4a', '{"specversion":"1.0","id":"01a2a19a-b0fe-7381-a997-185bd60eb2b2","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:19.357973Z","sequence":"00000000000000000023","correlationid":"01a2a19a-b0fc-722e-b1be-44c4927bc256","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002,"reason":"更长"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 24, '2026-12-23 06:33:19.440354+00', '01a2a19a-b150-77fb-bf85-db6ab4cd5a3c', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a19a-b14e-7236-afe9-80412a467d7d', '\xafae43ef681c00656ee235a55db1538a2368b698c6c711e60f782953cb7b16e1af22738ef2e30eff7470398fff086c1ba95cde046505f2d70798b52ab99881fff2db533eb400837d1a11376f511cd686550d6d47cb4e152371a0b9e2c3b84383d166016778b14497f730bf975812de1828068af258c10ba318188a963ea943ea', '{"specversion":"1.0","id":"01a2a19a-b150-77fb-bf85-db6ab4cd5a3c","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e85af5be88b","time":"2026-12-23T06:33:19.440354Z","sequence":"00000000000000000024","correlationid":"01a2a19a-b14e-7236-afe9-80412a467d7d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e85af5be88b","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003,"reason":"更长"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 25, '2026-12-23 06:33:19.517793+00', '01a2a19a-b19d-7349-97f5-d13b72ef7c28', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a19a-b19c-7628-93c8-59c22c99008d', '\x7715b1e5302ad3a59af560d0165cb1b8e164a21b990df1bfaadc39eba0d6fb5d', '{"specversion":"1.0","id":"01a2a19a-b19d-7349-97f5-d13b72ef7c28","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","time":"2026-12-23T06:33:19.517793Z","sequence":"00000000000000000025","correlationid":"01a2a19a-b19c-7628-93c8-59c22c99008d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004,"reason":"更长"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 26, '2026-12-23 06:33:19.587969+00', '01a2a19a-b1e4-70b4-8eb9-002272f8b3f7', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'policy.plan.assigned', 'plan.assign', 'iam/tenant', 'success', '01a2a19a-b1e1-7096-89a3-a28f35cfbb80', '\x65f406c991e724dcc5127f923c76824ac081cab134f69a184234f0171a23242a79d83015f6b453e3ab6a2b56a997cc144b0b347ae6d52b3291835c25c9b44198', '{"specversion":"1.0","id":"01a2a19a-b1e4-70b4-8eb9-002272f8b3f7","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"policy.plan.assigned","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:19.587969Z","sequence":"00000000000000000026","correlationid":"01a2a19a-b1e1-7096-89a3-a28f35cfbb80","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"tenant","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"plan.assign","result":"success","metadata":{"old_value":null,"new_value":"gold"}},"payload":{"old_value":null,"new_value":"gold"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 27, '2026-12-23 06:33:19.660728+00', '01a2a19a-b22c-769c-9a08-050f039a5ea8', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a2a19a-b22b-726e-982f-4c15c54e80b9', '\xd39c361cfba3803b2f938f78e657987365cb9dc1b16863785cba02f6500c3378', '{"specversion":"1.0","id":"01a2a19a-b22c-769c-9a08-050f039a5ea8","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e85af5be88b","time":"2026-12-23T06:33:19.660728Z","sequence":"00000000000000000027","correlationid":"01a2a19a-b22b-726e-982f-4c15c54e80b9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e85af5be88b","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null,"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 28, '2026-12-23 06:33:19.735041+00', '01a2a19a-b277-7245-8b11-a01027efc613', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a2a19a-b275-715a-89d7-7ecca6b64f4a', '\x44c5347bba4dc2edf4aa05bd1ece086ffca1d6a616f14f98a1ccb5827b7bba413f97c4abe9c612a7b16dae17f252c6ecbd366de539e67303547fa50f08051bb40567ac96d9f3c4b45a6c8143aa42854346b48d66b1d66f907e61fb55bb1a94b6', '{"specversion":"1.0","id":"01a2a19a-b277-7245-8b11-a01027efc613","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:19.735041Z","sequence":"00000000000000000028","correlationid":"01a2a19a-b275-715a-89d7-7ecca6b64f4a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null,"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 29, '2026-12-23 06:33:19.806211+00', '01a2a19a-b2be-75cf-ba93-48d58536f40b', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a19a-b2bc-7340-9738-cd59b405d30b', '\xd75eff0e9f98127d802178b7c8b871953226714cff2d04e1f1d4f7e3a25da365', '{"specversion":"1.0","id":"01a2a19a-b2be-75cf-ba93-48d58536f40b","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project:01a2a19a-b2be-75cf-ba93-48d49bdafb7c","time":"2026-12-23T06:33:19.806211Z","sequence":"00000000000000000029","correlationid":"01a2a19a-b2bc-7340-9738-cd59b405d30b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project:01a2a19a-b2be-75cf-ba93-48d49bdafb7c","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"project","id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"lab","is_default":false}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 30, '2026-12-23 06:33:19.892744+00', '01a2a19a-b314-72bf-aa16-2fbe415609a3', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.project.updated', 'project.update', 'iam/project', 'success', '01a2a19a-b313-70f8-b504-10240d2e8468', '\x567bc2e219fae66e670916125ff4f672e9269bf3d520b8c920022575cbb414d21ac020e6d51158f573038f31708c93629d96faa1591f2d4fb12624b92652526b', '{"specversion":"1.0","id":"01a2a19a-b314-72bf-aa16-2fbe415609a3","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project:01a2a19a-b2be-75cf-ba93-48d49bdafb7c","time":"2026-12-23T06:33:19.892744Z","sequence":"00000000000000000030","correlationid":"01a2a19a-b313-70f8-b504-10240d2e8468","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project:01a2a19a-b2be-75cf-ba93-48d49bdafb7c","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"project","id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"project.update","result":"success","metadata":{}},"payload":{"name":"مختبر"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 31, '2026-12-23 06:33:19.976559+00', '01a2a19a-b368-7366-bb2e-eba9eabd8440', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b368-7366-bb2e-eba84b9189e1', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a19a-b367-74a9-b0e9-f84c93996619', '\xf84f999b5f8578bce15977ae06db1dce59d14cd0c89d9e9ba5922ee3d811cffd', '{"specversion":"1.0","id":"01a2a19a-b368-7366-bb2e-eba9eabd8440","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project-membership:01a2a19a-b368-7366-bb2e-eba84b9189e1","time":"2026-12-23T06:33:19.976559Z","sequence":"00000000000000000031","correlationid":"01a2a19a-b367-74a9-b0e9-f84c93996619","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project-membership:01a2a19a-b368-7366-bb2e-eba84b9189e1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a19a-b368-7366-bb2e-eba84b9189e1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","role":"viewer"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 32, '2026-12-23 06:33:20.067272+00', '01a2a19a-b3c3-7568-9e9f-c796e1f683de', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b368-7366-bb2e-eba84b9189e1', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.project_member.role_changed', 'member.write', 'iam/project-membership', 'success', '01a2a19a-b3c2-76e6-af17-cbc714b46119', '\x59c64c35c46dd96187f3eac597ca0af29a3893ffc7251af60b3e1189838485e5b1fa7a91cf012ddf0cffa3c2b93eae76cc905cdc4a6f0117396ab2a97eb482d21243c609321b13e09629cb0887d8a12cb39f9005d2c57e6f854a7c13671cebaf62940f8b1dae09eab890aa92a28aa9a6084c30a6a12db5e7449dac5dfab5967c90cd258938756e47ac8ac76f3eccec9a1e16583325198f07cee2d64e1c8cd7ebbcc9e57774a94bf11c9d14883d64ec237cd0bf1d4c2211f78a758808706a2070', '{"specversion":"1.0","id":"01a2a19a-b3c3-7568-9e9f-c796e1f683de","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.role_changed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project-membership:01a2a19a-b368-7366-bb2e-eba84b9189e1","time":"2026-12-23T06:33:20.067272Z","sequence":"00000000000000000032","correlationid":"01a2a19a-b3c2-76e6-af17-cbc714b46119","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project-membership:01a2a19a-b368-7366-bb2e-eba84b9189e1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a19a-b368-7366-bb2e-eba84b9189e1","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"viewer","new_value":"admin"}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","role":"admin","previous_role":"viewer"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 33, '2026-12-23 06:33:20.145748+00', '01a2a19a-b411-7625-a01d-3f36030959c7', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b368-7366-bb2e-eba84b9189e1', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.project_member.removed', 'member.remove', 'iam/project-membership', 'success', '01a2a19a-b410-70b8-a77c-3f323dba2610', '\x0587ee541b54277f1e75280185c78851d4e4f764b4d949b9271797eb30609a55', '{"specversion":"1.0","id":"01a2a19a-b411-7625-a01d-3f36030959c7","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project-membership:01a2a19a-b368-7366-bb2e-eba84b9189e1","time":"2026-12-23T06:33:20.145748Z","sequence":"00000000000000000033","correlationid":"01a2a19a-b410-70b8-a77c-3f323dba2610","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project-membership:01a2a19a-b368-7366-bb2e-eba84b9189e1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a19a-b368-7366-bb2e-eba84b9189e1","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"member.remove","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 34, '2026-12-23 06:33:20.229117+00', '01a2a19a-b465-706c-b8be-314033b859d1', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.service_account.created', 'service_account.create', 'iam/service-account', 'success', '01a2a19a-b463-76bf-97a1-fd74fdedcd91', '\x34dd80f3ddf88ef0b49c4571fa46974c9038ce8b8ea3fe16f17d8694b5f3e9d4c21decb9d69276422ee9c90e14479b895d84f0d9526fc7d1f86db4451bbba1c3', '{"specversion":"1.0","id":"01a2a19a-b465-706c-b8be-314033b859d1","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.service_account.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","time":"2026-12-23T06:33:20.229117Z","sequence":"00000000000000000034","correlationid":"01a2a19a-b463-76bf-97a1-fd74fdedcd91","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"service_account.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"ci","scopes":["allocation.read"]}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 35, '2026-12-23 06:33:20.229117+00', '01a2a19a-b465-706c-b8be-3142dabf2214', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b465-706c-b8be-314156a97909', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a2a19a-b463-76bf-97a1-fd74fdedcd91', '\x3e9c8f9c54d62a0aa3a7e23f95f5a889b69a20b73a02cab578905c26231515a4', '{"specversion":"1.0","id":"01a2a19a-b465-706c-b8be-3142dabf2214","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b465-706c-b8be-314156a97909","time":"2026-12-23T06:33:20.229117Z","sequence":"00000000000000000035","correlationid":"01a2a19a-b463-76bf-97a1-fd74fdedcd91","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b465-706c-b8be-314156a97909","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a19a-b465-706c-b8be-314156a97909","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","kind":"signing_key","fingerprint":"SHA256:5LiBiAkcWgLdVCaHskoOkeT5jMn3yt3Bwjz/YD3LXbw","expires_at":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 36, '2026-12-23 06:33:20.327033+00', '01a2a19a-b4c7-7116-91c4-8a25bac6fc27', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b4c7-7116-91c4-8a243b92cda7', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.grant.created', 'grant.create', 'iam/grant', 'success', '01a2a19a-b4c5-7067-99cf-022e30ba96f2', '\x601534a13aee6090dad60da1fd3493064c0ab2070b26addfc701a214eb15f647a886946c00eb5a39f432c45997637a1764eb593cb2b8b03ed36387fd2c791f4a6a65b4731c91d2a66a922c5b391a92271d4e4c3a52e52a2a7f4f5dda01e234c7', '{"specversion":"1.0","id":"01a2a19a-b4c7-7116-91c4-8a25bac6fc27","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.grant.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/grant:01a2a19a-b4c7-7116-91c4-8a243b92cda7","time":"2026-12-23T06:33:20.327033Z","sequence":"00000000000000000036","correlationid":"01a2a19a-b4c5-7067-99cf-022e30ba96f2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/grant:01a2a19a-b4c7-7116-91c4-8a243b92cda7","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"grant","id":"01a2a19a-b4c7-7116-91c4-8a243b92cda7","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"grant.create","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","actions":["allocation.read"],"resource":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:*","expires_at":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 37, '2026-12-23 06:33:20.432192+00', '01a2a19a-b530-7077-96bb-ff6a7ca90e46', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b4c7-7116-91c4-8a243b92cda7', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.grant.updated', 'grant.update', 'iam/grant', 'success', '01a2a19a-b52e-770d-9a59-a77dd70fa339', '\x52b67451cc5212b074914edee67b13c1a1ccbb2df51ec8dc74ef2d6125609dc3', '{"specversion":"1.0","id":"01a2a19a-b530-7077-96bb-ff6a7ca90e46","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.grant.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/grant:01a2a19a-b4c7-7116-91c4-8a243b92cda7","time":"2026-12-23T06:33:20.432192Z","sequence":"00000000000000000037","correlationid":"01a2a19a-b52e-770d-9a59-a77dd70fa339","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/grant:01a2a19a-b4c7-7116-91c4-8a243b92cda7","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"grant","id":"01a2a19a-b4c7-7116-91c4-8a243b92cda7","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"grant.update","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","actions":["allocation.*"],"resource":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:*","expires_at":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 38, '2026-12-23 06:33:20.528277+00', '01a2a19a-b590-75a0-bbd6-35f36930d259', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.token.issued', 'token.issue', 'iam/service-account', 'success', '01a2a19a-b58b-735c-b9a7-e396415e188b', '\xacd1bead274a58fa2700cf128be3f1a13082d2bf047c9900eb45e4201c4249e58eb323cccb34d807edd1c8092822377f67e1339f2d54709bc4ea75e9380d65fd', '{"specversion":"1.0","id":"01a2a19a-b590-75a0-bbd6-35f36930d259","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","time":"2026-12-23T06:33:20.528277Z","sequence":"00000000000000000038","correlationid":"01a2a19a-b58b-735c-b9a7-e396415e188b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"request","id":"01a2a19a-b590-75a0-bbd6-35f2b83a6197","version":1},"audit":{"actor_type":"service_account","actor_user_id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","actor_role":"service_account","credential_id":"01a2a19a-b465-706c-b8be-314156a97909","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T06:48:20.000000Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 39, '2026-12-23 06:33:20.618774+00', '01a2a19a-b5ea-7631-8603-99478e750c50', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.service_account.updated', 'service_account.update', 'iam/service-account', 'success', '01a2a19a-b5e9-7683-b504-fed66e05349c', '\x3656357cb807a3a4fc40eb0c3a4d88f0ffee5b1441b9cf13c15440782701e5f3', '{"specversion":"1.0","id":"01a2a19a-b5ea-7631-8603-99478e750c50","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.service_account.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","time":"2026-12-23T06:33:20.618774Z","sequence":"00000000000000000039","correlationid":"01a2a19a-b5e9-7683-b504-fed66e05349c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{}},"payload":{"name":"ci","scopes":["allocation.*"]}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 40, '2026-12-23 06:33:20.715737+00', '01a2a19a-b64b-7693-a3be-fbdc1eb91424', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.service_account.disabled', 'service_account.disable', 'iam/service-account', 'success', '01a2a19a-b64a-77a5-9d0c-f78a2973a097', '\xbf79d97db3e8fe5f2692846f5200e2fef988f3aa287c3c398d8ead1d21f30e8683e5d65f32117923e4ef92aefd9b9f2962226222083c878a94aa407cf3be834112f6a3f028019076f3737581a3e1f5496c76a7e946b374d6cccdd18651dfa1efa9db817708ab62f4650dd8ca03ae0e842be14c038963ff5d5cf2ae337efd5109', '{"specversion":"1.0","id":"01a2a19a-b64b-7693-a3be-fbdc1eb91424","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.service_account.disabled","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","time":"2026-12-23T06:33:20.715737Z","sequence":"00000000000000000040","correlationid":"01a2a19a-b64a-77a5-9d0c-f78a2973a097","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"service_account.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 41, '2026-12-23 06:33:20.80339+00', '01a2a19a-b6a3-74e7-b1ef-2ff6406ff932', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.service_account.enabled', 'service_account.update', 'iam/service-account', 'success', '01a2a19a-b6a2-75d4-a1f7-b6919c2b88e4', '\x36e4db3b80bed6acd7732381a8e4e3b34944130e4d9073860afdb22b497033f1', '{"specversion":"1.0","id":"01a2a19a-b6a3-74e7-b1ef-2ff6406ff932","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.service_account.enabled","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","time":"2026-12-23T06:33:20.803390Z","sequence":"00000000000000000041","correlationid":"01a2a19a-b6a2-75d4-a1f7-b6919c2b88e4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 42, '2026-12-23 06:33:20.895574+00', '01a2a19a-b6ff-7153-9850-b3953db84139', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b6ff-7153-9850-b394130871b2', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a2a19a-b6fd-7397-b5ec-286abd5c4654', '\x9f97a67aa2561ae0e6a5febd12b7bc76f681813ba67f10b31fa46e3470f09ddacdb6fb42bb8f6b0eada767a688336368e8ebd32fd71dea0229aed1b699e6fefc', '{"specversion":"1.0","id":"01a2a19a-b6ff-7153-9850-b3953db84139","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b6ff-7153-9850-b394130871b2","time":"2026-12-23T06:33:20.895574Z","sequence":"00000000000000000042","correlationid":"01a2a19a-b6fd-7397-b5ec-286abd5c4654","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b6ff-7153-9850-b394130871b2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a19a-b6ff-7153-9850-b394130871b2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","kind":"api_key","fingerprint":"SHA256:OHpYF/UA6rS+TDjWO8yhD2jN0w5tgWlysfQ7vL9/1iE","expires_at":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 43, '2026-12-23 06:33:20.979815+00', '01a2a19a-b753-7514-96f4-83b4870f3b4a', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b6ff-7153-9850-b394130871b2', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.credential.revoked', 'credential.revoke', 'iam/service-account-credential', 'success', '01a2a19a-b752-73e9-80ab-500f0e85fb90', '\x67f60e86cbff84fb5a4b95e5dc50b8ca4f5285124f26fcdc2ea482dc5ad1fc23', '{"specversion":"1.0","id":"01a2a19a-b753-7514-96f4-83b4870f3b4a","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b6ff-7153-9850-b394130871b2","time":"2026-12-23T06:33:20.979815Z","sequence":"00000000000000000043","correlationid":"01a2a19a-b752-73e9-80ab-500f0e85fb90","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b6ff-7153-9850-b394130871b2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a19a-b6ff-7153-9850-b394130871b2","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"credential.revoke","result":"success","metadata":{}},"payload":{"machine_id":"01a2a19a-b465-706c-b8be-313fd8ded7f8"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 44, '2026-12-23 06:33:21.069872+00', '01a2a19a-b7ae-70e5-9672-6f15c15850a3', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b4c7-7116-91c4-8a243b92cda7', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.grant.revoked', 'grant.revoke', 'iam/grant', 'success', '01a2a19a-b7ac-772b-b0bd-5b4e3ac668d0', '\x4fdb734e30b270b15dfa761c3e866970714172d38140331542f806385c5cd1503ab5ecb7e38d7482e8a649b3f2e5838e2531700928f3d895acbe2d48580b0e1ae58f5bee5c72fd3af2428043ebd54cd0c87f1bd6813fdc87cdc32b539ed9f8f5', '{"specversion":"1.0","id":"01a2a19a-b7ae-70e5-9672-6f15c15850a3","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.grant.revoked","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/grant:01a2a19a-b4c7-7116-91c4-8a243b92cda7","time":"2026-12-23T06:33:21.069872Z","sequence":"00000000000000000044","correlationid":"01a2a19a-b7ac-772b-b0bd-5b4e3ac668d0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/grant:01a2a19a-b4c7-7116-91c4-8a243b92cda7","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"grant","id":"01a2a19a-b4c7-7116-91c4-8a243b92cda7","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"grant.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 45, '2026-12-23 06:33:21.154037+00', '01a2a19a-b802-75fb-baed-d2096c688a59', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.service_account.deleted', 'service_account.delete', 'iam/service-account', 'success', '01a2a19a-b801-7089-b3a2-12134cffa3b9', '\x6ab381d304d76c684014f4f081243f9513e235715a6095fcc110af98b4622215', '{"specversion":"1.0","id":"01a2a19a-b802-75fb-baed-d2096c688a59","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.service_account.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","time":"2026-12-23T06:33:21.154037Z","sequence":"00000000000000000045","correlationid":"01a2a19a-b801-7089-b3a2-12134cffa3b9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account:01a2a19a-b465-706c-b8be-313fd8ded7f8","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a19a-b465-706c-b8be-313fd8ded7f8","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 46, '2026-12-23 06:33:21.154037+00', '01a2a19a-b802-75fb-baed-d20aa65350df', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b465-706c-b8be-314156a97909', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.credential.revoked', 'service_account.delete', 'iam/service-account-credential', 'success', '01a2a19a-b801-7089-b3a2-12134cffa3b9', '\xf8bfc9a63b2ff7be61ebed2facfc108eb1e18b39504f640e5b92c9e9650597adaf79667901859f3fc7fc0ce23d1e670d74305b2772a2a4238891dfd2e3f7170a', '{"specversion":"1.0","id":"01a2a19a-b802-75fb-baed-d20aa65350df","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b465-706c-b8be-314156a97909","time":"2026-12-23T06:33:21.154037Z","sequence":"00000000000000000046","correlationid":"01a2a19a-b801-7089-b3a2-12134cffa3b9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/service-account-credential:01a2a19a-b465-706c-b8be-314156a97909","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a19a-b465-706c-b8be-314156a97909","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{"machine_id":"01a2a19a-b465-706c-b8be-313fd8ded7f8"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 47, '2026-12-23 06:33:21.241303+00', '01a2a19a-b859-7009-80b0-e89cbf9f48e9', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 'iam.project.deleted', 'project.delete', 'iam/project', 'success', '01a2a19a-b857-7394-8307-d2dfe77671fa', '\xf80f576ee47a283ba2907b6b3b47722e86c371d3c9073ac93af30b473ea92a73', '{"specversion":"1.0","id":"01a2a19a-b859-7009-80b0-e89cbf9f48e9","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project:01a2a19a-b2be-75cf-ba93-48d49bdafb7c","time":"2026-12-23T06:33:21.241303Z","sequence":"00000000000000000047","correlationid":"01a2a19a-b857-7394-8307-d2dfe77671fa","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:iam/project:01a2a19a-b2be-75cf-ba93-48d49bdafb7c","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","platform_position":16,"aggregate":{"type":"project","id":"01a2a19a-b2be-75cf-ba93-48d49bdafb7c","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"project.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 48, '2026-12-23 06:33:21.318708+00', '01a2a19a-b8a6-7596-8955-4d173b342477', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b8a6-7596-8955-4d16055227d0', NULL, 'iam.operator_identity.created', 'operator_identity.create', 'iam/operator-identity', 'success', '01a2a19a-b8a5-76f1-9c75-6c9cd60f81e9', '\x215a2a1670d22326f6562dd87c3157838371b55482e8036bcb3e624acb9b0a3b3043323a453dfbf10726d1830bd25f2388642ef30f6d60ee46678fbacf817357424fe3b3f3c1da26a3bf9cd15da01d59bfd68ba7145fb371c61c812109450066e4719f5a68bc0986fc9a7e7f5cdc67f8bae0072aaa81393bc17a12ea117c33f1ccfb05ce8911e48bc87828b8220885057c5e2b676cfad139474dbf12db62c5d3', '{"specversion":"1.0","id":"01a2a19a-b8a6-7596-8955-4d173b342477","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.operator_identity.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","time":"2026-12-23T06:33:21.318708Z","sequence":"00000000000000000048","correlationid":"01a2a19a-b8a5-76f1-9c75-6c9cd60f81e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a2a19a-b8a6-7596-8955-4d16055227d0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"operator_identity.create","result":"success","metadata":{}},"payload":{"name":"slurm"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 49, '2026-12-23 06:33:21.318708+00', '01a2a19a-b8a6-7596-8955-4d197dcebb85', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b8a6-7596-8955-4d184fc26bd1', NULL, 'iam.credential.created', 'credential.create', 'iam/operator-credential', 'success', '01a2a19a-b8a5-76f1-9c75-6c9cd60f81e9', '\x5b88be647a21aafba08e08bb3eff68dfad9a667da6ee033c08d015f43ea59587', '{"specversion":"1.0","id":"01a2a19a-b8a6-7596-8955-4d197dcebb85","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-credential:01a2a19a-b8a6-7596-8955-4d184fc26bd1","time":"2026-12-23T06:33:21.318708Z","sequence":"00000000000000000049","correlationid":"01a2a19a-b8a5-76f1-9c75-6c9cd60f81e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-credential:01a2a19a-b8a6-7596-8955-4d184fc26bd1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"operator_credential","id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","kind":"signing_key","fingerprint":"SHA256:GuQ0P+FcF0cb19JJFzV8lDB4Tmn6lpb6Zz/w7lm4r8w","expires_at":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 50, '2026-12-23 06:33:21.399347+00', '01a2a19a-b8f7-7138-b99c-1a4ba2fca9fe', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', NULL, 'apps.shared_runtime.requested', 'shared_runtime.create', 'apps/shared-runtime', 'success', '01a2a19a-b8f6-7133-bdde-96a6519c4a9c', '\x8a2c9df42b0691810db43722b7de2e96a7940211c62940b218ff01834af9c0b2906b0136740a416c32e8f27431dbabc9147b0ed64162a02e13a305becbfdd1ab', '{"specversion":"1.0","id":"01a2a19a-b8f7-7138-b99c-1a4ba2fca9fe","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","time":"2026-12-23T06:33:21.399347Z","sequence":"00000000000000000050","correlationid":"01a2a19a-b8f6-7133-bdde-96a6519c4a9c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"slurm","app_version":"1","display_name":"Slurm","environment":"default","runtime_backend":null,"operator_identity_ref":"01a2a19a-b8a6-7596-8955-4d16055227d0","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{}}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 51, '2026-12-23 06:33:21.399347+00', '01a2a19a-b8f7-7138-b99c-1a4c9932c0c2', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b8a6-7596-8955-4d16055227d0', NULL, 'iam.operator_identity.bound', 'shared_runtime.create', 'iam/operator-identity', 'success', '01a2a19a-b8f6-7133-bdde-96a6519c4a9c', '\xfefdd08a57f19d7be36218e5de81ef556f3ee96dc440d7f7ecc6c741527317af', '{"specversion":"1.0","id":"01a2a19a-b8f7-7138-b99c-1a4c9932c0c2","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.operator_identity.bound","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","time":"2026-12-23T06:33:21.399347Z","sequence":"00000000000000000051","correlationid":"01a2a19a-b8f6-7133-bdde-96a6519c4a9c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a2a19a-b8a6-7596-8955-4d16055227d0","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 52, '2026-12-23 06:33:21.487811+00', '01a2a19a-b94f-7271-bd38-5420774cbc0e', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-b8a6-7596-8955-4d16055227d0', NULL, 'iam.token.issued', 'token.issue', 'iam/operator-identity', 'success', '01a2a19a-b94b-75fd-8b7c-21244a9c8a83', '\xdd70d65fb7e7f6ce3c78e21f9e572ce5c4e91e7ca3a2286fcef28ad1c751e74d9cb8b7831fbfde51ed36a9bafeb4ff44d555b0b4ded9273a35046f9554e8f8703425ecf2ee9d6ba0d665e31719970a082d85d7b8ab60f59c647789889d0e14d5', '{"specversion":"1.0","id":"01a2a19a-b94f-7271-bd38-5420774cbc0e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","time":"2026-12-23T06:33:21.487811Z","sequence":"00000000000000000052","correlationid":"01a2a19a-b94b-75fd-8b7c-21244a9c8a83","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"request","id":"01a2a19a-b94f-7271-bd38-541f0388eac8","version":1},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T06:48:21.000000Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 53, '2026-12-23 06:33:21.572263+00', '01a2a19a-b9a4-7522-8d74-be8e811aff6a', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', NULL, 'apps.shared_runtime.failed', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a19a-b9a2-7265-9932-4e1c630f2ed8', '\xbafa3d806949772cd7b8b29d8b5fe221341b6d5306cbc2664a22ba9b4b98731a', '{"specversion":"1.0","id":"01a2a19a-b9a4-7522-8d74-be8e811aff6a","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","time":"2026-12-23T06:33:21.572263Z","sequence":"00000000000000000053","correlationid":"01a2a19a-b9a2-7265-9932-4e1c630f2ed8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 54, '2026-12-23 06:33:21.657699+00', '01a2a19a-b9f9-7266-bc58-a4b42dde2ed3', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', NULL, 'apps.shared_runtime.running', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a19a-b9f8-779b-ac1d-48eab33be53f', '\x6d1e84ca289824c348104e9a7d2690b1f74266818ee94b34e65fda987a9ec4270e7b36239ccfbf701d95b6e3432fd343a994a93afd7bc6b32b04fe49ed3c4b38', '{"specversion":"1.0","id":"01a2a19a-b9f9-7266-bc58-a4b42dde2ed3","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.running","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","time":"2026-12-23T06:33:21.657699Z","sequence":"00000000000000000054","correlationid":"01a2a19a-b9f8-779b-ac1d-48eab33be53f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 55, '2026-12-23 06:33:21.739629+00', '01a2a19a-ba4b-7571-ad57-5c068eb96f11', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', NULL, 'apps.shared_runtime.updated', 'shared_runtime.update', 'apps/shared-runtime', 'success', '01a2a19a-ba4a-751b-aa74-c76e733d98a6', '\x01c09c93f0f89b996cc688f4181880899ad079f486c001a2a78db2d68504d3e0', '{"specversion":"1.0","id":"01a2a19a-ba4b-7571-ad57-5c068eb96f11","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","time":"2026-12-23T06:33:21.739629Z","sequence":"00000000000000000055","correlationid":"01a2a19a-ba4a-751b-aa74-c76e733d98a6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"shared_runtime.update","result":"success","metadata":{}},"payload":{"app_version":"1","display_name":"Slurm","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{"partitions":[1.5,null,{"a":true}]}}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 56, '2026-12-23 06:33:21.82691+00', '01a2a19a-baa3-71a1-aabf-107878d3b35e', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-baa2-7784-b8c1-d9553c186bb2', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a2a19a-baa1-7687-a60c-a3f4558e3afc', '\xa8de7239f65977b75878b9f0dbb9bb98edff2707f29a46900e8c29302b1954850af926ac95ae0d04716fde5b23e056e00a232dcdaba551e45e83356be7c6312fd9a8ac3b26131b612a3b110c302b39d0c4a6a853c3b8bb39868135d61494dfc38102125a8e497cb7801b424a98a47f7b2abdb84736eb1ca2dda7d13cb869b2fe', '{"specversion":"1.0","id":"01a2a19a-baa3-71a1-aabf-107878d3b35e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-baa2-7784-b8c1-d9553c186bb2","time":"2026-12-23T06:33:21.826910Z","sequence":"00000000000000000056","correlationid":"01a2a19a-baa1-7687-a60c-a3f4558e3afc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-baa2-7784-b8c1-d9553c186bb2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a19a-baa2-7784-b8c1-d9553c186bb2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 57, '2026-12-23 06:33:21.911905+00', '01a2a19a-baf8-764b-92ea-4fe6a78613df', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-baa2-7784-b8c1-d9553c186bb2', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.attachment.failed', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a19a-baf6-70e6-a3f1-1195da0aab4f', '\xf17767993a06a746abea99ac215d553f62e24bd0bab09973827d470cd9c63b1d', '{"specversion":"1.0","id":"01a2a19a-baf8-764b-92ea-4fe6a78613df","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.attachment.failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-baa2-7784-b8c1-d9553c186bb2","time":"2026-12-23T06:33:21.911905Z","sequence":"00000000000000000057","correlationid":"01a2a19a-baf6-70e6-a3f1-1195da0aab4f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-baa2-7784-b8c1-d9553c186bb2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a19a-baa2-7784-b8c1-d9553c186bb2","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 58, '2026-12-23 06:33:21.994055+00', '01a2a19a-bb4a-75e9-87a8-27885b3a3f31', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a2a19a-bb48-75b0-ba20-71a47a788eb4', '\xa7ce52ffb624f97998774688a2b294e2ff4dd7bdfdc4ff63ae46da47305e11aa7c5a1e19ff433aa38729ebb0ad547b4dcefb6231ea5c258f7844704273bd327d', '{"specversion":"1.0","id":"01a2a19a-bb4a-75e9-87a8-27885b3a3f31","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","time":"2026-12-23T06:33:21.994055Z","sequence":"00000000000000000058","correlationid":"01a2a19a-bb48-75b0-ba20-71a47a788eb4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 59, '2026-12-23 06:33:22.080924+00', '01a2a19a-bba1-7416-af88-d0ac2c64fb92', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.attachment.attached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a19a-bb9f-71fc-b8fd-8396f7d41510', '\x1dd395bea7301a8009dd69d3dfad98c59cabc71371766d370a0fd68c8e37cd04', '{"specversion":"1.0","id":"01a2a19a-bba1-7416-af88-d0ac2c64fb92","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.attachment.attached","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","time":"2026-12-23T06:33:22.080924Z","sequence":"00000000000000000059","correlationid":"01a2a19a-bb9f-71fc-b8fd-8396f7d41510","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"attached"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 60, '2026-12-23 06:33:22.170886+00', '01a2a19a-bbfb-74b4-ab1b-c32cec3ace76', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.attachment.updated', 'attachment.update', 'apps/shared-runtime-attachment', 'success', '01a2a19a-bbf9-748c-845a-ff5aaae49de1', '\x7a967065c91192645411fb8d2ea959693d3c9bf51008e023a30982dd674a41f8fac0a37b1475420ee6f3e9a16bcfaaa4b2458168bc5aef0d5ba083b071130a66cae86782d4064f96d1bcdd132008cc402d4399691d91f8c9e9ee788bf973b6f2', '{"specversion":"1.0","id":"01a2a19a-bbfb-74b4-ab1b-c32cec3ace76","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.attachment.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","time":"2026-12-23T06:33:22.170886Z","sequence":"00000000000000000060","correlationid":"01a2a19a-bbf9-748c-845a-ff5aaae49de1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"attachment.update","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","contribution_policy":{"allowed":true},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 61, '2026-12-23 06:33:22.260059+00', '01a2a19a-bc54-744c-aaf1-020391d288ba', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bc54-744c-aaf1-020267a99038', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a19a-bc52-75ce-ad36-a8d7ef28a715', '\x7c86dfed3e930706196ef91f713aa816021177bce2c46840f2c5b8a2e19629e7', '{"specversion":"1.0","id":"01a2a19a-bc54-744c-aaf1-020391d288ba","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-bc54-744c-aaf1-020267a99038","time":"2026-12-23T06:33:22.260059Z","sequence":"00000000000000000061","correlationid":"01a2a19a-bc52-75ce-ad36-a8d7ef28a715","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-bc54-744c-aaf1-020267a99038","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":16,"aggregate":{"type":"allocation","id":"01a2a19a-bc54-744c-aaf1-020267a99038","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T07:56:43.260059Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 17, '2026-12-23 06:33:22.353757+00', '01a2a19a-bcb1-7471-9a91-e6bc2998b892', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a19a-bcae-7104-ad50-9dd56661559a', '\x1bd123ce5c88fd7813aa1ebae09fe6930b0ea4953c22ab2b86b13dfe4eba166c', '{"specversion":"1.0","id":"01a2a19a-bcb1-7471-9a91-e6bc2998b892","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:22.353757Z","sequence":"00000000000000000017","correlationid":"01a2a19a-bcae-7104-ad50-9dd56661559a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":16,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":7},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 62, '2026-12-23 06:33:22.362582+00', '01a2a19a-bcba-7177-bfa6-fb4492b681dd', '00000000-0000-0000-0000-000000000000', '01a2a19a-bc54-744c-aaf1-020267a99038', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a19a-bcb8-7727-8aa5-d39b43317b68', '\xd849759ce43caba50d64373dd7ca091d9ea1d88a90ed7b4717298e83174507128e7a3c66f9816b3851efb9568c08d80380ef959f9c0864c5f02cd6d25a70644a', '{"specversion":"1.0","id":"01a2a19a-bcba-7177-bfa6-fb4492b681dd","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-bc54-744c-aaf1-020267a99038","time":"2026-12-23T06:33:22.362582Z","sequence":"00000000000000000062","correlationid":"01a2a19a-bcb8-7727-8aa5-d39b43317b68","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-bc54-744c-aaf1-020267a99038","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":17,"aggregate":{"type":"allocation","id":"01a2a19a-bc54-744c-aaf1-020267a99038","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":"2026-12-23T07:33:22.362582Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 18, '2026-12-23 06:33:22.399858+00', '01a2a19a-bce0-73ad-86e9-811e0d353756', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a19a-bcde-725e-9fe2-084e4ff2a280', '\xe42656bc5f1c33e4052de062d93072ffedb748c784007b3dd667df49b5b9c92a63418fa6fbbe2f8be6e50caba3e05925bdeab4e8b1815275b72cc82947a517e2', '{"specversion":"1.0","id":"01a2a19a-bce0-73ad-86e9-811e0d353756","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","time":"2026-12-23T06:33:22.399858Z","sequence":"00000000000000000018","correlationid":"01a2a19a-bcde-725e-9fe2-084e4ff2a280","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a19a-a95e-703c-9d38-98de5aba4134","org_id":null,"project_id":null,"platform_position":17,"aggregate":{"type":"node","id":"01a2a19a-a95e-703c-9d38-98de5aba4134","version":8},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 63, '2026-12-23 06:33:22.482143+00', '01a2a19a-bd32-7029-bb01-2f482034c874', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', '01a2a19a-bc54-744c-aaf1-020267a99038', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a19a-bd2f-7198-a532-ba4c97d8b40b', '\x7ecc3dec5daf8f76fabbc775f54bcb59b2b1c4601229b39ecdd1d33d74b596e4', '{"specversion":"1.0","id":"01a2a19a-bd32-7029-bb01-2f482034c874","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-bc54-744c-aaf1-020267a99038","time":"2026-12-23T06:33:22.482143Z","sequence":"00000000000000000063","correlationid":"01a2a19a-bd2f-7198-a532-ba4c97d8b40b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-bc54-744c-aaf1-020267a99038","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"allocation","id":"01a2a19a-bc54-744c-aaf1-020267a99038","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-acc8-70d2-bbe8-80ae1de824d2","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 64, '2026-12-23 06:33:22.557111+00', '01a2a19a-bd7d-73c8-969c-ccd27113c569', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bd7d-73c8-969c-ccd1ae835999', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a2a19a-bd7c-73b8-81a4-159d8904d57a', '\xa8a20ba888364ad5b004d9e634cb36c36805d4e7be5b65b95042a70a941f536d490b287b39a3a19a158771832c1a0dd5e624680f22120d0a97d860d47d91e2d4e95f307eec286603fed6531e9f920ea46a552785302aee8c217ddc7c41216cefaf09d83855c85b1222a1753b3ff7d5874724854a0596f5c4feb8ba4478f72a1999e4f8da3b74ef0d32f0193259cbc0a1630392e8419155b2c89409c0cbcfccc48cc30ed15d1979a250667d95367d15a35aaf79a61682d09bfd1278d0bf3b4d6b24e97134b629f5f559187bc092293c90c8d9e21257e726d7b94fa8fa0831942b', '{"specversion":"1.0","id":"01a2a19a-bd7d-73c8-969c-ccd27113c569","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-bd7d-73c8-969c-ccd1ae835999","time":"2026-12-23T06:33:22.557111Z","sequence":"00000000000000000064","correlationid":"01a2a19a-bd7c-73b8-81a4-159d8904d57a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-bd7d-73c8-969c-ccd1ae835999","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a19a-bd7d-73c8-969c-ccd1ae835999","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","attachment_id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","source_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","owner_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","sku":"h100","gpus":1,"node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","billing_policy_ref":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 65, '2026-12-23 06:33:22.557111+00', '01a2a19a-bd7d-73c8-969c-ccd439a27384', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bd7d-73c8-969c-ccd3fbd4438b', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a2a19a-bd7c-73b8-81a4-159d8904d57a', '\xbe41912d8116bb68c23610bfa24d834980db0b94a10808426c881cdb005107f5', '{"specversion":"1.0","id":"01a2a19a-bd7d-73c8-969c-ccd439a27384","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-bd7d-73c8-969c-ccd3fbd4438b","time":"2026-12-23T06:33:22.557111Z","sequence":"00000000000000000065","correlationid":"01a2a19a-bd7c-73b8-81a4-159d8904d57a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-bd7d-73c8-969c-ccd3fbd4438b","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a19a-bd7d-73c8-969c-ccd3fbd4438b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","worker_id":"01a2a19a-bd7d-73c8-969c-ccd1ae835999","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","kind":"add","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 66, '2026-12-23 06:33:22.63599+00', '01a2a19a-bdcc-7148-a2f7-242aeaa85828', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-bd7d-73c8-969c-ccd1ae835999', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker.failed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a19a-bdca-738c-901d-c6559375e772', '\xec82dcc9a2f09758b1cacd2736e3990c8bd00bbf89a2793267aff1e3d02951ad18f7bccf649cd1cf04c90fbc7dd4f5baeea5ba6357b85b34c8edee8f55cf363c', '{"specversion":"1.0","id":"01a2a19a-bdcc-7148-a2f7-242aeaa85828","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker.failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-bd7d-73c8-969c-ccd1ae835999","time":"2026-12-23T06:33:22.635990Z","sequence":"00000000000000000066","correlationid":"01a2a19a-bdca-738c-901d-c6559375e772","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-bd7d-73c8-969c-ccd1ae835999","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a19a-bd7d-73c8-969c-ccd1ae835999","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"failed","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","source_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 67, '2026-12-23 06:33:22.63599+00', '01a2a19a-bdcc-7148-a2f7-242bc498d42e', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-bd7d-73c8-969c-ccd3fbd4438b', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker_operation.failed', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a19a-bdca-738c-901d-c6559375e772', '\x610e02cd6c3bbf90bb842c1b29073fbe3120b9e455f1722453c32be9723ef853', '{"specversion":"1.0","id":"01a2a19a-bdcc-7148-a2f7-242bc498d42e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker_operation.failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-bd7d-73c8-969c-ccd3fbd4438b","time":"2026-12-23T06:33:22.635990Z","sequence":"00000000000000000067","correlationid":"01a2a19a-bdca-738c-901d-c6559375e772","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-bd7d-73c8-969c-ccd3fbd4438b","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a19a-bd7d-73c8-969c-ccd3fbd4438b","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"failed","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","worker_id":"01a2a19a-bd7d-73c8-969c-ccd1ae835999","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","kind":"add","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 68, '2026-12-23 06:33:22.721738+00', '01a2a19a-be21-7237-85e4-784e20557747', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-be21-7237-85e4-784ddd5ec8e1', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a2a19a-be20-73ba-9f48-6e220aca7859', '\x274342693f66ca2971a55251bf8671222cef56130493cc344fef58366184a8dd5453ba5e7cc6ae2ff5b2c422a8605fd77602bf6618d4ac015c34c807f0938f6286cfca3c618069076b98502b2d4ab9e58a53e926eff10d73edb2c7060113cb9b', '{"specversion":"1.0","id":"01a2a19a-be21-7237-85e4-784e20557747","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","time":"2026-12-23T06:33:22.721738Z","sequence":"00000000000000000068","correlationid":"01a2a19a-be20-73ba-9f48-6e220aca7859","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","attachment_id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","source_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","owner_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","sku":"h100","gpus":1,"node_id":"01a2a19a-a95e-703c-9d38-98de5aba4134","billing_policy_ref":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 69, '2026-12-23 06:33:22.721738+00', '01a2a19a-be22-7000-bbdc-f5dbf521d8e0', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-be21-7237-85e4-784f482d51fa', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a2a19a-be20-73ba-9f48-6e220aca7859', '\x767a2de8c0e005f3af79a1fe9407be449f0f74b6bbed95e26fa211da13c9407a', '{"specversion":"1.0","id":"01a2a19a-be22-7000-bbdc-f5dbf521d8e0","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-be21-7237-85e4-784f482d51fa","time":"2026-12-23T06:33:22.721738Z","sequence":"00000000000000000069","correlationid":"01a2a19a-be20-73ba-9f48-6e220aca7859","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-be21-7237-85e4-784f482d51fa","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a19a-be21-7237-85e4-784f482d51fa","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","worker_id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","kind":"add","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 70, '2026-12-23 06:33:22.798367+00', '01a2a19a-be6e-72a8-b857-230cbbe70d7c', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-be21-7237-85e4-784ddd5ec8e1', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker.active', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a19a-be6d-74ae-a5c0-8f4445a39070', '\xa1e320b2257d6ef6f290fb34f3156eb23bff85a52d375becafd97d820d8b7e043c028a082a316886d675b9a3f59aa138cb78ff60879ad0d6f9564ad35d7d2177', '{"specversion":"1.0","id":"01a2a19a-be6e-72a8-b857-230cbbe70d7c","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker.active","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","time":"2026-12-23T06:33:22.798367Z","sequence":"00000000000000000070","correlationid":"01a2a19a-be6d-74ae-a5c0-8f4445a39070","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"active","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","source_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 71, '2026-12-23 06:33:22.798367+00', '01a2a19a-be6e-72a8-b857-230dcd305ab2', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-be21-7237-85e4-784f482d51fa', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker_operation.succeeded', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a19a-be6d-74ae-a5c0-8f4445a39070', '\x93dc117920c9e00c32a770c98bd47137eff57f05ac177c6e026d35d9aec4ee61', '{"specversion":"1.0","id":"01a2a19a-be6e-72a8-b857-230dcd305ab2","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker_operation.succeeded","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-be21-7237-85e4-784f482d51fa","time":"2026-12-23T06:33:22.798367Z","sequence":"00000000000000000071","correlationid":"01a2a19a-be6d-74ae-a5c0-8f4445a39070","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-be21-7237-85e4-784f482d51fa","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a19a-be21-7237-85e4-784f482d51fa","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"succeeded","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","worker_id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","kind":"add","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 72, '2026-12-23 06:33:22.879635+00', '01a2a19a-bebf-705e-af86-39701410382c', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bebf-705e-af86-396f55313541', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a19a-bebe-767b-9e28-79eec1c1c1f2', '\x9b7d77a6feef029e4884795b68ac6c7b534c7ae6e614fac9a4a0c27b24c61164945c168c2f0f370bf84cf90e4455848f05df5a5fb622bf501b758635863724a01921a87c1b64848c045523bfa60535a6778ed69a3c0644c16f999380be76fd4a59371b54c3710183ab7218b0972bfda2704f49c78d0e0d6fde7b1cff58fe77e9', '{"specversion":"1.0","id":"01a2a19a-bebf-705e-af86-39701410382c","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bebf-705e-af86-396f55313541","time":"2026-12-23T06:33:22.879635Z","sequence":"00000000000000000072","correlationid":"01a2a19a-bebe-767b-9e28-79eec1c1c1f2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bebf-705e-af86-396f55313541","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-bebf-705e-af86-396f55313541","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","attachment_id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","name":"train","spec":{},"submitted_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","billing_policy_ref":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 73, '2026-12-23 06:33:22.965652+00', '01a2a19a-bf15-7645-bd8c-8fe30795e772', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-bebf-705e-af86-396f55313541', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a2a19a-bf14-70b2-ab58-c02e623b678d', '\x465a9fd754d3619d0ee47e724c366c86a23920ccc55cadade2ce1761a2ece805', '{"specversion":"1.0","id":"01a2a19a-bf15-7645-bd8c-8fe30795e772","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bebf-705e-af86-396f55313541","time":"2026-12-23T06:33:22.965652Z","sequence":"00000000000000000073","correlationid":"01a2a19a-bf14-70b2-ab58-c02e623b678d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bebf-705e-af86-396f55313541","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-bebf-705e-af86-396f55313541","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 35, '2026-12-23 06:33:28.157189+00', '01a2a19a-d35d-71c8-9883-24c037a59ded', '00000000-0000-0000-0000-000000000000', '01a2a19a-d35d-71c8-9883-24bf5e204146', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a2a19a-d346-7289-b032-f2fec65f87ab', '\x4d5d4f6f9ecb8d3178a993868d11fd6078d67c8f20e92dbffb440cfe5c8ed0a2', '{"specversion":"1.0","id":"01a2a19a-d35d-71c8-9883-24c037a59ded","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-d35d-71c8-9883-24bf5e204146","time":"2026-12-23T06:33:28.157189Z","sequence":"00000000000000000035","correlationid":"01a2a19a-d346-7289-b032-f2fec65f87ab","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-d35d-71c8-9883-24bf5e204146","org_id":null,"project_id":null,"platform_position":34,"aggregate":{"type":"revocation","id":"01a2a19a-d35d-71c8-9883-24bf5e204146","version":1},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"long ago","expires_at":"2026-12-23T06:33:31.062163Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 74, '2026-12-23 06:33:23.04509+00', '01a2a19a-bf65-727d-8089-7f4ebf6c9710', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-bebf-705e-af86-396f55313541', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.succeeded', 'shared_runtime.report', 'apps/submission', 'success', '01a2a19a-bf63-7331-812e-a9986900626d', '\x856b9a14e83a6cedfe3fee60fb08707359436dfebde78488972f9441a77a275f517167b92aff00857fb1b42d909d6d4fe5814c701ff170b31141d56a80f37dd3', '{"specversion":"1.0","id":"01a2a19a-bf65-727d-8089-7f4ebf6c9710","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.succeeded","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bebf-705e-af86-396f55313541","time":"2026-12-23T06:33:23.045090Z","sequence":"00000000000000000074","correlationid":"01a2a19a-bf63-7331-812e-a9986900626d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bebf-705e-af86-396f55313541","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-bebf-705e-af86-396f55313541","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"running","status_to":"succeeded"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 75, '2026-12-23 06:33:23.12014+00', '01a2a19a-bfb0-7548-a678-2e95e8a34169', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bfb0-7548-a678-2e94461f9a26', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a19a-bfae-7410-8c04-0fb2e319bed8', '\x5e9124b3556b4d8a48c4219d95762daa707330b80195da388bfa482aa5c2ea2b', '{"specversion":"1.0","id":"01a2a19a-bfb0-7548-a678-2e95e8a34169","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bfb0-7548-a678-2e94461f9a26","time":"2026-12-23T06:33:23.120140Z","sequence":"00000000000000000075","correlationid":"01a2a19a-bfae-7410-8c04-0fb2e319bed8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bfb0-7548-a678-2e94461f9a26","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-bfb0-7548-a678-2e94461f9a26","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","attachment_id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","name":"train","spec":{},"submitted_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","billing_policy_ref":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 76, '2026-12-23 06:33:23.199703+00', '01a2a19a-bfff-7405-a88d-14a10e5e6204', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-bfb0-7548-a678-2e94461f9a26', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.failed', 'shared_runtime.report', 'apps/submission', 'success', '01a2a19a-bffe-7215-b70e-2184ce40bf87', '\xe3cf8e496d64296f26fbff8d053945d91212a2d429967fd2bdd4b311a71eab74e7bba96cc5ad8c6ef717a3a12fc4cd3ac840dff84eec7b77529a7a87961d3b567012d14f80389b4e2497e4cb6c8fc22fc63c108865ed890322f79cf98b140f7b', '{"specversion":"1.0","id":"01a2a19a-bfff-7405-a88d-14a10e5e6204","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bfb0-7548-a678-2e94461f9a26","time":"2026-12-23T06:33:23.199703Z","sequence":"00000000000000000076","correlationid":"01a2a19a-bffe-7215-b70e-2184ce40bf87","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-bfb0-7548-a678-2e94461f9a26","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-bfb0-7548-a678-2e94461f9a26","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"failed"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 77, '2026-12-23 06:33:23.274889+00', '01a2a19a-c04b-757c-be23-bde693b88228', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c04a-741f-9eae-4570cd91d642', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a19a-c049-725f-9c33-2babbbbfc1ed', '\xd29626493e6850e980e3aefa58aa3040e8778c9be79884a5957d44d25c2f62e8', '{"specversion":"1.0","id":"01a2a19a-c04b-757c-be23-bde693b88228","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","time":"2026-12-23T06:33:23.274889Z","sequence":"00000000000000000077","correlationid":"01a2a19a-c049-725f-9c33-2babbbbfc1ed","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-c04a-741f-9eae-4570cd91d642","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","attachment_id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","name":"train","spec":{},"submitted_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","billing_policy_ref":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 92, '2026-12-23 06:33:23.764323+00', '01a2a19a-c234-73fb-8695-11c13fb08a68', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c1ec-712f-bb49-37514428e56f', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.app_instance.failed', 'app_instance.report', 'apps/app-instance', 'success', '01a2a19a-c233-7558-9620-5c8519e97f2b', '\x598b775819f86ddca430a1d7268ccf8e5cbe9698c961057df530be8251e7b5db9a896cada695ff9defca0034a5c45cdc3d73080663959b65ae2dcc34f0ba9c971b17c6ce81b9825fded5def92f58167c5d8344d68b73586672f27b90d0856632', '{"specversion":"1.0","id":"01a2a19a-c234-73fb-8695-11c13fb08a68","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.app_instance.failed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","time":"2026-12-23T06:33:23.764323Z","sequence":"00000000000000000092","correlationid":"01a2a19a-c233-7558-9620-5c8519e97f2b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a19a-c1ec-712f-bb49-37514428e56f","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 78, '2026-12-23 06:33:23.35407+00', '01a2a19a-c09a-726e-b250-86848ff14f4e', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-c04a-741f-9eae-4570cd91d642', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a2a19a-c098-766a-93ae-2b3c5326e519', '\xb33ce445cd277bdba2c8e87aaee82c044c13cb6d00c512358e7fc998b1a8d50c0b2af8bf5da28c73d8992d4afc9c8d3e3963baabc2140708ee4431623b96c8ea', '{"specversion":"1.0","id":"01a2a19a-c09a-726e-b250-86848ff14f4e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","time":"2026-12-23T06:33:23.354070Z","sequence":"00000000000000000078","correlationid":"01a2a19a-c098-766a-93ae-2b3c5326e519","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-c04a-741f-9eae-4570cd91d642","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 79, '2026-12-23 06:33:23.437292+00', '01a2a19a-c0ed-7132-9067-a6f3095949fa', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-c04a-741f-9eae-4570cd91d642', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.usage_reported', 'shared_runtime.report', 'apps/submission', 'success', '01a2a19a-c0eb-7140-843b-e6bf23adf29a', '\x8482135240aaeec743341c655992b3c140f822a864c997c8f9fe0bfd9daf1659', '{"specversion":"1.0","id":"01a2a19a-c0ed-7132-9067-a6f3095949fa","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.usage_reported","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","time":"2026-12-23T06:33:23.437292Z","sequence":"00000000000000000079","correlationid":"01a2a19a-c0eb-7140-843b-e6bf23adf29a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-c04a-741f-9eae-4570cd91d642","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","billing_policy_ref":null,"gpu_seconds":60,"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 80, '2026-12-23 06:33:23.518418+00', '01a2a19a-c13e-771b-8f6e-f9f7ecdef2d2', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', NULL, 'apps.shared_runtime.deleting', 'shared_runtime.delete', 'apps/shared-runtime', 'success', '01a2a19a-c13d-7165-bd67-1ef15a133bea', '\x48d1e6ff4de02f5eeed0d5c9d0f7726e5d9af357a2b55f790e3eb91c0a99704c7264817bf00a83b374cdc946fcbae56c4e3280b6172d865a32856fd1943da030963f02b36bed24fb52fecfc4b3758c57d2919ec4aecb978d20df6a67e86f7dfa040f98f8fd9c7d2f0300dca0ba03495f63cba45e1cd0ebb6865087a5bafa2f7fae578308e350d0f011f165f854c2966f79a3d610056b4b49d41f3ffcc252c089', '{"specversion":"1.0","id":"01a2a19a-c13e-771b-8f6e-f9f7ecdef2d2","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.deleting","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","time":"2026-12-23T06:33:23.518418Z","sequence":"00000000000000000080","correlationid":"01a2a19a-c13d-7165-bd67-1ef15a133bea","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 81, '2026-12-23 06:33:23.518418+00', '01a2a19a-c13e-771b-8f6e-f9f8a337084f', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.attachment.detaching', 'shared_runtime.delete', 'apps/shared-runtime-attachment', 'success', '01a2a19a-c13d-7165-bd67-1ef15a133bea', '\x38fa3e318e8378354f971cf8ca69349772344737643ac954570d4b2935bbbe74', '{"specversion":"1.0","id":"01a2a19a-c13e-771b-8f6e-f9f8a337084f","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.attachment.detaching","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","time":"2026-12-23T06:33:23.518418Z","sequence":"00000000000000000081","correlationid":"01a2a19a-c13d-7165-bd67-1ef15a133bea","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the runtime is being deleted","status_from":"attached","status_to":"detaching"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","reason":"the runtime is being deleted"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 82, '2026-12-23 06:33:23.518418+00', '01a2a19a-c13e-771b-8f6e-f9f91d5e451f', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-be21-7237-85e4-784ddd5ec8e1', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker.draining', 'shared_runtime.delete', 'apps/shared-runtime-worker', 'success', '01a2a19a-c13d-7165-bd67-1ef15a133bea', '\xc154ba3ed4c340b8d9cf16cae24d7ff27cfc252cb47279600f01adfd557baf484a43f6bb72e426d1940e86ff8c050b28817ebf5a6ff50dd631e646c665e2deb9', '{"specversion":"1.0","id":"01a2a19a-c13e-771b-8f6e-f9f91d5e451f","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker.draining","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","time":"2026-12-23T06:33:23.518418Z","sequence":"00000000000000000082","correlationid":"01a2a19a-c13d-7165-bd67-1ef15a133bea","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the project is being detached","status_from":"active","status_to":"draining","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","source_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","reason":"the project is being detached"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 83, '2026-12-23 06:33:23.518418+00', '01a2a19a-c13e-771b-8f6e-f9fb7660ee0e', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c13e-771b-8f6e-f9fa7195e2b3', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker_operation.pending', 'shared_runtime.delete', 'apps/shared-runtime-worker-operation', 'success', '01a2a19a-c13d-7165-bd67-1ef15a133bea', '\x1c7774e5937d6d4465c59546f8ac1e48ffcb188ef134f42368f2fe6c37968b3c', '{"specversion":"1.0","id":"01a2a19a-c13e-771b-8f6e-f9fb7660ee0e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-c13e-771b-8f6e-f9fa7195e2b3","time":"2026-12-23T06:33:23.518418Z","sequence":"00000000000000000083","correlationid":"01a2a19a-c13d-7165-bd67-1ef15a133bea","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-c13e-771b-8f6e-f9fa7195e2b3","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a19a-c13e-771b-8f6e-f9fa7195e2b3","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","worker_id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","kind":"drain","reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 84, '2026-12-23 06:33:23.609754+00', '01a2a19a-c19a-7082-aba8-6b4428e234da', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-c04a-741f-9eae-4570cd91d642', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.submission.cancelled', 'shared_runtime.report', 'apps/submission', 'success', '01a2a19a-c198-723a-a47a-ef7650d78372', '\x1ef2ab9f588178fac4b92388d647e684b149e4f2fa97c35ce423b4c20d77062151c9fc27a426026c77ac68171e42ee8956d9d6448a1abdb8e3c6239020427f9ca3fbbe0c3b99f4042a293b451c5165c9a5fee95eabd033c955e2d711eea89e3d', '{"specversion":"1.0","id":"01a2a19a-c19a-7082-aba8-6b4428e234da","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.submission.cancelled","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","time":"2026-12-23T06:33:23.609754Z","sequence":"00000000000000000084","correlationid":"01a2a19a-c198-723a-a47a-ef7650d78372","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/submission:01a2a19a-c04a-741f-9eae-4570cd91d642","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"submission","id":"01a2a19a-c04a-741f-9eae-4570cd91d642","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"running","status_to":"cancelled"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","billing_policy_ref":null,"gpu_seconds":60,"reason":"the project was detached"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 85, '2026-12-23 06:33:23.609754+00', '01a2a19a-c19a-7082-aba8-6b452568ba36', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-c13e-771b-8f6e-f9fa7195e2b3', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker_operation.cancelled', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a19a-c198-723a-a47a-ef7650d78372', '\x4907604f26d005dd4ebfeda85a3e16fa2a3996aaee32cc249c1cc16082329d37', '{"specversion":"1.0","id":"01a2a19a-c19a-7082-aba8-6b452568ba36","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker_operation.cancelled","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-c13e-771b-8f6e-f9fa7195e2b3","time":"2026-12-23T06:33:23.609754Z","sequence":"00000000000000000085","correlationid":"01a2a19a-c198-723a-a47a-ef7650d78372","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker-operation:01a2a19a-c13e-771b-8f6e-f9fa7195e2b3","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a19a-c13e-771b-8f6e-f9fa7195e2b3","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"pending","status_to":"cancelled","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","worker_id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","kind":"drain","reason":"the project was detached"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 86, '2026-12-23 06:33:23.609754+00', '01a2a19a-c19a-7082-aba8-6b4647af8426', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-be21-7237-85e4-784ddd5ec8e1', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.worker.removed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a19a-c198-723a-a47a-ef7650d78372', '\x58916e55a6bab6ac519b883596d605b31798157a8a09f8e91699ff3c12f48ddd298a02a56715f1c3360916a9b3330728c9c33235c07c8f57440d1e0044376ad0', '{"specversion":"1.0","id":"01a2a19a-c19a-7082-aba8-6b4647af8426","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.worker.removed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","time":"2026-12-23T06:33:23.609754Z","sequence":"00000000000000000086","correlationid":"01a2a19a-c198-723a-a47a-ef7650d78372","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-worker:01a2a19a-be21-7237-85e4-784ddd5ec8e1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a19a-be21-7237-85e4-784ddd5ec8e1","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"draining","status_to":"removed","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","source_project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","allocation_id":"01a2a19a-bc54-744c-aaf1-020267a99038","reason":"the project was detached"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 87, '2026-12-23 06:33:23.609754+00', '01a2a19a-c19a-7082-aba8-6b4746a4dd59', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.shared_runtime.attachment.detached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a19a-c198-723a-a47a-ef7650d78372', '\x28a77763ff3d29830b4240df09caf9538271dfe1bfe28b86ebb75a0c1a52b34d', '{"specversion":"1.0","id":"01a2a19a-c19a-7082-aba8-6b4746a4dd59","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.attachment.detached","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","time":"2026-12-23T06:33:23.609754Z","sequence":"00000000000000000087","correlationid":"01a2a19a-c198-723a-a47a-ef7650d78372","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime-attachment:01a2a19a-bb4a-75e9-87a8-2787796efd41","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a19a-bb4a-75e9-87a8-2787796efd41","version":5},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"reason":"the runtime was deleted","status_from":"detaching","status_to":"detached"}},"payload":{"shared_runtime_id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","reason":"the runtime was deleted"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 88, '2026-12-23 06:33:23.609754+00', '01a2a19a-c19a-7082-aba8-6b48fa449bae', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', NULL, 'apps.shared_runtime.deleted', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a19a-c198-723a-a47a-ef7650d78372', '\xdba7600c552145e26bee22b8b8beb1184d7462cc95d6415fb9c84e0d5e876d3667c35ff4491462c5516432d9d950ef215d52fcf965d46d31befa9f6b8339e85c99d4352fcb3a76305d8afe4b18f0c55bbfe83154c8791b1604cd7071af58457db0baf01e05ac9f1a237db58d291f66d9edf8a6472bde3bcce96239439c678358', '{"specversion":"1.0","id":"01a2a19a-c19a-7082-aba8-6b48fa449bae","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.shared_runtime.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","time":"2026-12-23T06:33:23.609754Z","sequence":"00000000000000000088","correlationid":"01a2a19a-c198-723a-a47a-ef7650d78372","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:apps/shared-runtime:01a2a19a-b8f7-7138-b99c-1a4a23389dc2","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a2a19a-b8f7-7138-b99c-1a4a23389dc2","version":6},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 89, '2026-12-23 06:33:23.609754+00', '01a2a19a-c19a-7082-aba8-6b494c5dd4da', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-b8a6-7596-8955-4d16055227d0', NULL, 'iam.operator_identity.deleted', 'shared_runtime.report', 'iam/operator-identity', 'success', '01a2a19a-c198-723a-a47a-ef7650d78372', '\x45691c348ed4c4c1e6eddc48479d2d9c9f2eb4a69c345dbb24c42e4b299a1bfb', '{"specversion":"1.0","id":"01a2a19a-c19a-7082-aba8-6b494c5dd4da","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.operator_identity.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","time":"2026-12-23T06:33:23.609754Z","sequence":"00000000000000000089","correlationid":"01a2a19a-c198-723a-a47a-ef7650d78372","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-identity:01a2a19a-b8a6-7596-8955-4d16055227d0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":18,"aggregate":{"type":"operator_identity","id":"01a2a19a-b8a6-7596-8955-4d16055227d0","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 90, '2026-12-23 06:33:23.609754+00', '01a2a19a-c19a-7082-aba8-6b4a1934507e', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-b8a6-7596-8955-4d184fc26bd1', NULL, 'iam.credential.revoked', 'shared_runtime.report', 'iam/operator-credential', 'success', '01a2a19a-c198-723a-a47a-ef7650d78372', '\x09f4a57a31b83d79b17edef23420b0dfcb358fbc6ecce4c37fa865bf4ec40c3e04b31ba0c2dcd457fc27718d15c77558682060333f02ac00f0780d5b58d3af45', '{"specversion":"1.0","id":"01a2a19a-c19a-7082-aba8-6b4a1934507e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-credential:01a2a19a-b8a6-7596-8955-4d184fc26bd1","time":"2026-12-23T06:33:23.609754Z","sequence":"00000000000000000090","correlationid":"01a2a19a-c198-723a-a47a-ef7650d78372","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/operator-credential:01a2a19a-b8a6-7596-8955-4d184fc26bd1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":18,"aggregate":{"type":"operator_credential","id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a19a-b8a6-7596-8955-4d16055227d0","actor_role":"shared_runtime_operator","credential_id":"01a2a19a-b8a6-7596-8955-4d184fc26bd1","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"machine_id":"01a2a19a-b8a6-7596-8955-4d16055227d0"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 91, '2026-12-23 06:33:23.692627+00', '01a2a19a-c1ec-712f-bb49-37526f4d4fee', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c1ec-712f-bb49-37514428e56f', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.app_instance.requested', 'app_instance.create', 'apps/app-instance', 'success', '01a2a19a-c1eb-77ad-9ab3-75bbb3ea154e', '\xe2d2400f827b455b00da98d9544410eed20ff6d88bcb0fe548faf03bf8811704', '{"specversion":"1.0","id":"01a2a19a-c1ec-712f-bb49-37526f4d4fee","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.app_instance.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","time":"2026-12-23T06:33:23.692627Z","sequence":"00000000000000000091","correlationid":"01a2a19a-c1eb-77ad-9ab3-75bbb3ea154e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a19a-c1ec-712f-bb49-37514428e56f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"app_instance.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"jupyter","app_version":"4","display_name":"Notebook","config":{},"requested_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 93, '2026-12-23 06:33:23.83876+00', '01a2a19a-c27e-775e-b9af-e4461eed96ca', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c1ec-712f-bb49-37514428e56f', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.app_instance.running', 'app_instance.report', 'apps/app-instance', 'success', '01a2a19a-c27d-77b7-a906-e9591c9070e6', '\x2abb2256a9b60036c765aba98fedf055980d8dd9beba401914b79f5ca8279f0b', '{"specversion":"1.0","id":"01a2a19a-c27e-775e-b9af-e4461eed96ca","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.app_instance.running","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","time":"2026-12-23T06:33:23.838760Z","sequence":"00000000000000000093","correlationid":"01a2a19a-c27d-77b7-a906-e9591c9070e6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a19a-c1ec-712f-bb49-37514428e56f","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 94, '2026-12-23 06:33:23.914971+00', '01a2a19a-c2cb-77f9-a1c3-4e61133b2286', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c1ec-712f-bb49-37514428e56f', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.app_instance.updated', 'app_instance.update', 'apps/app-instance', 'success', '01a2a19a-c2c9-7142-8d91-d95dd5e9d5d5', '\x821b8f9a09c83a519a91704a3b8cdcf77f02b43de5d5d27f2c1a57da1bb69d83a4c0139c0480c0e8cfcb3cc425af1cf17794a049e3c3406ce207d4e726518447', '{"specversion":"1.0","id":"01a2a19a-c2cb-77f9-a1c3-4e61133b2286","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.app_instance.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","time":"2026-12-23T06:33:23.914971Z","sequence":"00000000000000000094","correlationid":"01a2a19a-c2c9-7142-8d91-d95dd5e9d5d5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a19a-c1ec-712f-bb49-37514428e56f","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"app_instance.update","result":"success","metadata":{}},"payload":{"app_version":"5","display_name":"Notebook","config":{}}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 95, '2026-12-23 06:33:23.995648+00', '01a2a19a-c31b-751c-8102-e337659f8258', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c1ec-712f-bb49-37514428e56f', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.app_instance.deleting', 'app_instance.delete', 'apps/app-instance', 'success', '01a2a19a-c31a-701d-89bb-4c612a2e3a16', '\x2f450af6a72f499741a40d8e9cfd8ceef0bd76d7d42280a3a433ffb7f21451d1', '{"specversion":"1.0","id":"01a2a19a-c31b-751c-8102-e337659f8258","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.app_instance.deleting","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","time":"2026-12-23T06:33:23.995648Z","sequence":"00000000000000000095","correlationid":"01a2a19a-c31a-701d-89bb-4c612a2e3a16","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a19a-c1ec-712f-bb49-37514428e56f","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"app_instance.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 96, '2026-12-23 06:33:24.081511+00', '01a2a19a-c371-743e-ae0b-0c8c471437a2', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c1ec-712f-bb49-37514428e56f', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'apps.app_instance.deleted', 'app_instance.report', 'apps/app-instance', 'success', '01a2a19a-c370-73b8-b849-7317769136de', '\xfbab28b037a8e5f8fd1bc64e1e89ffde79e079c14dbc942131d0cc69d17c7024b2ea20f205f6024ff6f9e2518e2907b2eb40b1e98eea85c8d4e08f32a12c9331cb33130ae9550812aac75ea30f508131e61f9cfc748397fedf30faf9cb737410a3233058fe0470558c1fcc19e5d67097234de4d991f170eee569dbacadf07dcaafd22c08a2e31d68846743ce01374cfca1b345e8731a782aef65d3fed95f676da1367f1233afc0e2550679f5158382f586fda2b37a8b4bcb9b0a01383b5739d2', '{"specversion":"1.0","id":"01a2a19a-c371-743e-ae0b-0c8c471437a2","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"apps.app_instance.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","time":"2026-12-23T06:33:24.081511Z","sequence":"00000000000000000096","correlationid":"01a2a19a-c370-73b8-b849-7317769136de","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:apps/app-instance:01a2a19a-c1ec-712f-bb49-37514428e56f","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a19a-c1ec-712f-bb49-37514428e56f","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 97, '2026-12-23 06:33:24.154149+00', '01a2a19a-c3ba-77c0-b35c-7e608dc69c1b', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c3ba-77c0-b35c-7e5ff7716f50', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'storage.namespace.created', 'storage_namespace.create', 'storage/namespace', 'success', '01a2a19a-c3b8-77af-b6ad-8ba41bd27ea6', '\xf094401f9444b7f835bfe5c68283a241bd0b426df1c63a79fef480f3cbd7e74e', '{"specversion":"1.0","id":"01a2a19a-c3ba-77c0-b35c-7e608dc69c1b","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"storage.namespace.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:storage/namespace:01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","time":"2026-12-23T06:33:24.154149Z","sequence":"00000000000000000097","correlationid":"01a2a19a-c3b8-77af-b6ad-8ba41bd27ea6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:storage/namespace:01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"storage_namespace.create","result":"success","metadata":{}},"payload":{"name":"data","created_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 98, '2026-12-23 06:33:24.241562+00', '01a2a19a-c411-7380-b0f7-09e42d06efc8', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c3ba-77c0-b35c-7e5ff7716f50', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'storage.namespace.updated', 'storage_namespace.update', 'storage/namespace', 'success', '01a2a19a-c40f-70ad-a6c7-e2b03ea62488', '\xa34cffc87af6473b85a183cf54d7ff466945b17b1f67d767102fe4a91f224646fdf0783770ef00259ec5be606edc79cdc2cf11aaf49932b04cb17ac55faa2951', '{"specversion":"1.0","id":"01a2a19a-c411-7380-b0f7-09e42d06efc8","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"storage.namespace.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:storage/namespace:01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","time":"2026-12-23T06:33:24.241562Z","sequence":"00000000000000000098","correlationid":"01a2a19a-c40f-70ad-a6c7-e2b03ea62488","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:storage/namespace:01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"storage_namespace.update","result":"success","metadata":{}},"payload":{"name":"datasets"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 99, '2026-12-23 06:33:24.325899+00', '01a2a19a-c466-76a2-b788-cb4f5ffa3f6f', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c3ba-77c0-b35c-7e5ff7716f50', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'storage.namespace.deleted', 'storage_namespace.delete', 'storage/namespace', 'success', '01a2a19a-c464-74f6-bfbc-fcbefca88a99', '\x1409418854aacb935d61075f27d7b272711da081231e6b53536920700a3d7741', '{"specversion":"1.0","id":"01a2a19a-c466-76a2-b788-cb4f5ffa3f6f","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"storage.namespace.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:storage/namespace:01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","time":"2026-12-23T06:33:24.325899Z","sequence":"00000000000000000099","correlationid":"01a2a19a-c464-74f6-bfbc-fcbefca88a99","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:storage/namespace:01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a19a-c3ba-77c0-b35c-7e5ff7716f50","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"storage_namespace.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 100, '2026-12-23 06:33:25.177305+00', '01a2a19a-c7b9-74f3-9626-5399dccd5821', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-c7b9-74f3-9626-5398c0ae6e0d', NULL, 'iam.domain.verified', 'domain.write', 'iam/domain', 'success', '01a2a19a-c7b6-753a-89ba-d226f8fac50a', '\x44908ca78fdc875e329e004906586194cb9b4ef4495fba45f5361a33c6236b9593eeddf8c94f5c79a14950ef14c75403f8e310b2c4bedfeeaa35bd832bc896bb7811e0252f88bccaa17b079d145229617614acbeba80afdebfd0d2a61e5f0687', '{"specversion":"1.0","id":"01a2a19a-c7b9-74f3-9626-5399dccd5821","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.domain.verified","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/domain:01a2a19a-c7b9-74f3-9626-5398c0ae6e0d","time":"2026-12-23T06:33:25.177305Z","sequence":"00000000000000000100","correlationid":"01a2a19a-c7b6-753a-89ba-d226f8fac50a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/domain:01a2a19a-c7b9-74f3-9626-5398c0ae6e0d","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":18,"aggregate":{"type":"domain","id":"01a2a19a-c7b9-74f3-9626-5398c0ae6e0d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{"domain":"acme.example"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 101, '2026-12-23 06:33:25.331162+00', '01a2a19a-c853-7472-81e3-42c713b85042', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c852-7540-bdf1-d252c62060d5', NULL, 'iam.identity_provider.created', 'identity_provider.create', 'iam/identity-provider', 'success', '01a2a19a-c803-7631-96f6-b29b7f16c72e', '\x08ff22d260be1c866cf16c3c6989aec175ecef2ca38f96c0ccddd74f3d381502', '{"specversion":"1.0","id":"01a2a19a-c853-7472-81e3-42c713b85042","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.identity_provider.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/identity-provider:01a2a19a-c852-7540-bdf1-d252c62060d5","time":"2026-12-23T06:33:25.331162Z","sequence":"00000000000000000101","correlationid":"01a2a19a-c803-7631-96f6-b29b7f16c72e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/identity-provider:01a2a19a-c852-7540-bdf1-d252c62060d5","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a2a19a-c852-7540-bdf1-d252c62060d5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"identity_provider.create","result":"success","metadata":{}},"payload":{"kind":"oidc","issuer":"http://127.0.0.1:39465","client_id":"tenure","domains":["acme.example"],"default_role":"member","enforce_sso":false}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 102, '2026-12-23 06:33:25.416709+00', '01a2a19a-c8a8-7549-ae77-a671790f7ce7', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c852-7540-bdf1-d252c62060d5', NULL, 'iam.identity_provider.updated', 'identity_provider.update', 'iam/identity-provider', 'success', '01a2a19a-c8a7-778b-a5f6-00316d082f99', '\x90cf78114f87baf26222107d670e3d9805d26b760dc5bfa51b9b8fb6e9fb5d63e8162c453cb439438aefb2b1a10dd820f73006d870f9868603ddea489752ceed', '{"specversion":"1.0","id":"01a2a19a-c8a8-7549-ae77-a671790f7ce7","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.identity_provider.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/identity-provider:01a2a19a-c852-7540-bdf1-d252c62060d5","time":"2026-12-23T06:33:25.416709Z","sequence":"00000000000000000102","correlationid":"01a2a19a-c8a7-778b-a5f6-00316d082f99","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/identity-provider:01a2a19a-c852-7540-bdf1-d252c62060d5","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a2a19a-c852-7540-bdf1-d252c62060d5","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"identity_provider.update","result":"success","metadata":{}},"payload":{"client_id":"tenure","domains":["acme.example"],"default_role":"viewer","enforce_sso":false,"new_secret":false}}}'),
	('00000000-0000-0000-0000-000000000000', 19, '2026-12-23 06:33:25.576401+00', '01a2a19a-c948-7391-95b5-8fd58f955b8c', '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-c929-7219-b40f-2a72eb788751', '\x7c1fcca9d8aaa9f8fa875ee50224acac203a84a108b73c4ad17f722d570a6153', '{"specversion":"1.0","id":"01a2a19a-c948-7391-95b5-8fd58f955b8c","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-c943-705b-9ca6-d4689b1ffcd8","time":"2026-12-23T06:33:25.576401Z","sequence":"00000000000000000019","correlationid":"01a2a19a-c929-7219-b40f-2a72eb788751","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-c943-705b-9ca6-d4689b1ffcd8","org_id":null,"project_id":null,"platform_position":18,"aggregate":{"type":"user","id":"01a2a19a-c943-705b-9ca6-d4689b1ffcd8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-c943-705b-9ca6-d4689b1ffcd8","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 103, '2026-12-23 06:33:25.576401+00', '01a2a19a-c948-7391-95b5-8fd7f3f6bd63', '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', '01a2a19a-c948-7391-95b5-8fd692fb78bd', NULL, 'iam.member.added', 'user.register', 'iam/membership', 'success', '01a2a19a-c929-7219-b40f-2a72eb788751', '\x0ec04fc90ce3e76731a220ad0d809052dc9cbe54e67e5a0ecc9cddd7e8f42803', '{"specversion":"1.0","id":"01a2a19a-c948-7391-95b5-8fd7f3f6bd63","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-c948-7391-95b5-8fd692fb78bd","time":"2026-12-23T06:33:25.576401Z","sequence":"00000000000000000103","correlationid":"01a2a19a-c929-7219-b40f-2a72eb788751","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-c948-7391-95b5-8fd692fb78bd","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":19,"aggregate":{"type":"membership","id":"01a2a19a-c948-7391-95b5-8fd692fb78bd","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-c943-705b-9ca6-d4689b1ffcd8","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a19a-c943-705b-9ca6-d4689b1ffcd8","role":"viewer"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 104, '2026-12-23 06:33:25.576401+00', '01a2a19a-c948-7391-95b5-8fd956096bcf', '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', '01a2a19a-c948-7391-95b5-8fd692fb78bd', NULL, 'iam.token.issued', 'token.issue', 'iam/membership', 'success', '01a2a19a-c929-7219-b40f-2a72eb788751', '\x5d6c16df5bc6d8a17cda030bfd089de0bac00a40ec63ea5f379203b48edad03a05616caab137b5337f45bee475dcff750f90accfcffcb501ef9f4bbdb9fd4e682dceb2c0e7c5227b2eaffaf7c6b61fed3cf677cd8db7148a16e7084b14ce6bbd321bfd55474707001842f78a3eca5070c28545d059553f717c5e89b35ab1c8b2', '{"specversion":"1.0","id":"01a2a19a-c948-7391-95b5-8fd956096bcf","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-c948-7391-95b5-8fd692fb78bd","time":"2026-12-23T06:33:25.576401Z","sequence":"00000000000000000104","correlationid":"01a2a19a-c929-7219-b40f-2a72eb788751","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-c948-7391-95b5-8fd692fb78bd","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":19,"aggregate":{"type":"request","id":"01a2a19a-c948-7391-95b5-8fd82ffabf21","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-c943-705b-9ca6-d4689b1ffcd8","actor_role":"viewer","credential_id":null,"action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T06:48:25.000000Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 20, '2026-12-23 06:33:25.666399+00', '01a2a19a-c9a2-76a3-97b8-69b1bf00a111', '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', '01a2a19a-c9a2-76a3-97b8-69b0e1cc7982', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a2a19a-c99f-748e-bb65-bc35e5287580', '\xe2990497507bf8e655686596904f01e65c0fe89a8dd72d4cb16ecfb17f689aff5f28392f3d606aeb84f5366a60fdd5d08d64e0f304f5e4dc7cfcdac6b9c1eb24ea997784a84a20c6f982bde50fdfc84ab581d4d0b456f80ba04b3dace7dfb235', '{"specversion":"1.0","id":"01a2a19a-c9a2-76a3-97b8-69b1bf00a111","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-c9a2-76a3-97b8-69b0e1cc7982","time":"2026-12-23T06:33:25.666399Z","sequence":"00000000000000000020","correlationid":"01a2a19a-c99f-748e-bb65-bc35e5287580","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-c9a2-76a3-97b8-69b0e1cc7982","org_id":null,"project_id":null,"platform_position":19,"aggregate":{"type":"revocation","id":"01a2a19a-c9a2-76a3-97b8-69b0e1cc7982","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-c943-705b-9ca6-d4689b1ffcd8","actor_role":"user","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"01a2a19a-c945-748e-bcff-2ea21c6bd1f3","expires_at":"2026-12-24T06:33:25.666399Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 21, '2026-12-23 06:33:25.761913+00', '01a2a19a-ca02-7632-ab58-b514a6e4f6d8', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-c9ff-7634-ab3c-65ba8ecba4a2', '\x27ba6b882384cea54fe6ce08fd6912f84603da7f6b82bdf0227eb915bacdc107', '{"specversion":"1.0","id":"01a2a19a-ca02-7632-ab58-b514a6e4f6d8","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-ca01-725c-b8be-ab4e2ed8b997","time":"2026-12-23T06:33:25.761913Z","sequence":"00000000000000000021","correlationid":"01a2a19a-c9ff-7634-ab3c-65ba8ecba4a2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-ca01-725c-b8be-ab4e2ed8b997","org_id":null,"project_id":null,"platform_position":20,"aggregate":{"type":"user","id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 22, '2026-12-23 06:33:25.895786+00', '01a2a19a-ca87-7372-8758-75be9a8fde6d', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', NULL, 'iam.user.identity_linked', 'identity.link', 'iam/user', 'success', '01a2a19a-ca7f-76db-b56d-1762abea455f', '\x5307432079660c6fe43027c414657ea842a4f5d83ae0617a5b7ab1e20d590043d49281e06b7e64281c493d67c43a318967035d03ea3a2d38687de2296976dc61', '{"specversion":"1.0","id":"01a2a19a-ca87-7372-8758-75be9a8fde6d","source":"/platform","type":"iam.user.identity_linked","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-ca01-725c-b8be-ab4e2ed8b997","time":"2026-12-23T06:33:25.895786Z","sequence":"00000000000000000022","correlationid":"01a2a19a-ca7f-76db-b56d-1762abea455f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-ca01-725c-b8be-ab4e2ed8b997","org_id":null,"project_id":null,"platform_position":21,"aggregate":{"type":"user","id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{}},"payload":{"identity_id":"01a2a19a-ca29-712e-8cd1-d1e413476768","provider_id":"01a2a19a-c852-7540-bdf1-d252c62060d5"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 105, '2026-12-23 06:33:25.895786+00', '01a2a19a-ca88-75a1-99cb-f8410c654234', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', '01a2a19a-ca88-75a1-99cb-f840caf34f18', NULL, 'iam.member.added', 'identity.link', 'iam/membership', 'success', '01a2a19a-ca7f-76db-b56d-1762abea455f', '\x90a59c80e79b73387708a23217c25409142d80cc451ae7d3077ebec97339f657', '{"specversion":"1.0","id":"01a2a19a-ca88-75a1-99cb-f8410c654234","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-ca88-75a1-99cb-f840caf34f18","time":"2026-12-23T06:33:25.895786Z","sequence":"00000000000000000105","correlationid":"01a2a19a-ca7f-76db-b56d-1762abea455f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-ca88-75a1-99cb-f840caf34f18","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":22,"aggregate":{"type":"membership","id":"01a2a19a-ca88-75a1-99cb-f840caf34f18","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","role":"viewer"}}}'),
	('00000000-0000-0000-0000-000000000000', 24, '2026-12-23 06:33:25.986801+00', '01a2a19a-cae3-71a2-a2a6-de34fd7ee74a', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', '01a2a19a-cae2-7467-8949-1e38b0f2a123', NULL, 'iam.identity.revoked', 'identity.unlink', 'iam/revocation', 'success', '01a2a19a-cadf-7320-9b45-8d07706aa82f', '\x1f9c2135be5aca2a5f484d5b3b4e9214fd62a9848a00e538ed6b4928872d5d367dd8b7221c3ef188869e889f7264f705641b73c3e76a31295b4803c6e21bfa68ce25532f785a679bf953db3e483c063b2397af485b5eb3b60443386b7c9584556334a34e82142f55ef94dff9c4155db320c896d09a2fb5e23b4ecf02fbb0240a', '{"specversion":"1.0","id":"01a2a19a-cae3-71a2-a2a6-de34fd7ee74a","source":"/platform","type":"iam.identity.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-cae2-7467-8949-1e38b0f2a123","time":"2026-12-23T06:33:25.986801Z","sequence":"00000000000000000024","correlationid":"01a2a19a-cadf-7320-9b45-8d07706aa82f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-cae2-7467-8949-1e38b0f2a123","org_id":null,"project_id":null,"platform_position":23,"aggregate":{"type":"revocation","id":"01a2a19a-cae2-7467-8949-1e38b0f2a123","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-ca01-725c-b8be-ab4e2ed8b997","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a2a19a-ca29-712e-8cd1-d1e413476768","expires_at":"2026-12-24T06:33:25.986801Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 106, '2026-12-23 06:33:26.081525+00', '01a2a19a-cb41-75ac-96fb-8bda67a3fffd', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-c852-7540-bdf1-d252c62060d5', NULL, 'iam.identity_provider.deleted', 'identity_provider.delete', 'iam/identity-provider', 'success', '01a2a19a-cb40-708a-961b-5014c92ff1b5', '\xa1129717a28e9f6e3331b29670c327610b5809a7ded49f6eb1ffd99c8dc8748944c133f56a7025d45f35c070f0b332e80b9ceee96acf26e679526d8688f624a7', '{"specversion":"1.0","id":"01a2a19a-cb41-75ac-96fb-8bda67a3fffd","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.identity_provider.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/identity-provider:01a2a19a-c852-7540-bdf1-d252c62060d5","time":"2026-12-23T06:33:26.081525Z","sequence":"00000000000000000106","correlationid":"01a2a19a-cb40-708a-961b-5014c92ff1b5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/identity-provider:01a2a19a-c852-7540-bdf1-d252c62060d5","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":24,"aggregate":{"type":"identity_provider","id":"01a2a19a-c852-7540-bdf1-d252c62060d5","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"identity_provider.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 107, '2026-12-23 06:33:26.170277+00', '01a2a19a-cb9a-71e5-82a8-321a389dfb0a', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-c7b9-74f3-9626-5398c0ae6e0d', NULL, 'iam.domain.withdrawn', 'domain.write', 'iam/domain', 'success', '01a2a19a-cb98-7293-8f61-9a41cf5fc150', '\xea717eaecef1fdfe3d7d56468097ff24891e1471ef5df0cdda1c57eb478838d0', '{"specversion":"1.0","id":"01a2a19a-cb9a-71e5-82a8-321a389dfb0a","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.domain.withdrawn","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/domain:01a2a19a-c7b9-74f3-9626-5398c0ae6e0d","time":"2026-12-23T06:33:26.170277Z","sequence":"00000000000000000107","correlationid":"01a2a19a-cb98-7293-8f61-9a41cf5fc150","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/domain:01a2a19a-c7b9-74f3-9626-5398c0ae6e0d","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":24,"aggregate":{"type":"domain","id":"01a2a19a-c7b9-74f3-9626-5398c0ae6e0d","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 108, '2026-12-23 06:33:26.253726+00', '01a2a19a-cbed-7482-ba0f-495e62d8f143', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-cbed-7482-ba0f-495d84ea28cf', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a19a-cbec-7534-ae0a-adc0a2a67e5c', '\x671e51ad70aa3614618a44cda307a452b583606a4417b6afe99a8914503ce80fc2fe6117c9cded00e9ee7915413e4b2163f2603ea964e167450657051d58205da694dedeb828fb2ec5d6373e57d331c3f7c3ae2c16b9017b870b76ee71eb62c7', '{"specversion":"1.0","id":"01a2a19a-cbed-7482-ba0f-495e62d8f143","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-cbed-7482-ba0f-495d84ea28cf","time":"2026-12-23T06:33:26.253726Z","sequence":"00000000000000000108","correlationid":"01a2a19a-cbec-7534-ae0a-adc0a2a67e5c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-cbed-7482-ba0f-495d84ea28cf","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":24,"aggregate":{"type":"invitation","id":"01a2a19a-cbed-7482-ba0f-495d84ea28cf","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","expires_at":"2026-12-30T06:33:26.253726Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 25, '2026-12-23 06:33:26.340323+00', '01a2a19a-cc44-71a7-8bac-53fb6a539c7e', '01a2a19a-cc43-7713-b079-36a0f04feef8', '01a2a19a-cc43-7713-b079-36a0f04feef8', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-cc41-75a3-b913-4ebb4d21dc0a', '\x4371ddc15514e1f36a0f4b4e8c76e9d7ca9cccee945fb7605dd81fdb2fc3faaa', '{"specversion":"1.0","id":"01a2a19a-cc44-71a7-8bac-53fb6a539c7e","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-cc43-7713-b079-36a0f04feef8","time":"2026-12-23T06:33:26.340323Z","sequence":"00000000000000000025","correlationid":"01a2a19a-cc41-75a3-b913-4ebb4d21dc0a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-cc43-7713-b079-36a0f04feef8","org_id":null,"project_id":null,"platform_position":24,"aggregate":{"type":"user","id":"01a2a19a-cc43-7713-b079-36a0f04feef8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 109, '2026-12-23 06:33:26.346296+00', '01a2a19a-cc4a-708e-b8f6-833837cf7a6e', '01a2a19a-cc43-7713-b079-36a0f04feef8', '01a2a19a-cbed-7482-ba0f-495d84ea28cf', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a2a19a-cc41-75a3-b913-4ebb4d21dc0a', '\x946d19b7a42d33ea038a0b871005824cd43d622d98039c7c5f8565c12cbcb85d', '{"specversion":"1.0","id":"01a2a19a-cc4a-708e-b8f6-833837cf7a6e","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-cbed-7482-ba0f-495d84ea28cf","time":"2026-12-23T06:33:26.346296Z","sequence":"00000000000000000109","correlationid":"01a2a19a-cc41-75a3-b913-4ebb4d21dc0a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-cbed-7482-ba0f-495d84ea28cf","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a19a-cbed-7482-ba0f-495d84ea28cf","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 110, '2026-12-23 06:33:26.346296+00', '01a2a19a-cc4a-708e-b8f6-833a90fda298', '01a2a19a-cc43-7713-b079-36a0f04feef8', '01a2a19a-cc4a-708e-b8f6-833989876a29', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a2a19a-cc41-75a3-b913-4ebb4d21dc0a', '\xd2019b441a1c3c94e7d789f849c4a83f893b8c8104edd45bb4ed24a2696d15ddc9ee6960db6677d9219a1af48b81a2fec5bae940888bbf69f09074ac81577c93', '{"specversion":"1.0","id":"01a2a19a-cc4a-708e-b8f6-833a90fda298","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-cc4a-708e-b8f6-833989876a29","time":"2026-12-23T06:33:26.346296Z","sequence":"00000000000000000110","correlationid":"01a2a19a-cc41-75a3-b913-4ebb4d21dc0a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-cc4a-708e-b8f6-833989876a29","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a19a-cc4a-708e-b8f6-833989876a29","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","role":"member"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 111, '2026-12-23 06:33:26.435066+00', '01a2a19a-cca3-747b-b566-ea945c1f1e3f', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-cca3-747b-b566-ea93b639ec21', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a19a-cca1-736c-8b3d-0246c43b0b78', '\xbaa357c19f5b6adb5d1985c63d20485d1b5f269ee0b5ea0173ac1a823cbcee81', '{"specversion":"1.0","id":"01a2a19a-cca3-747b-b566-ea945c1f1e3f","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-cca3-747b-b566-ea93b639ec21","time":"2026-12-23T06:33:26.435066Z","sequence":"00000000000000000111","correlationid":"01a2a19a-cca1-736c-8b3d-0246c43b0b78","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-cca3-747b-b566-ea93b639ec21","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":25,"aggregate":{"type":"project_membership","id":"01a2a19a-cca3-747b-b566-ea93b639ec21","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","role":"member"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 112, '2026-12-23 06:33:26.525839+00', '01a2a19a-ccfe-72b1-8cf3-e37a74bff49d', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-cc4a-708e-b8f6-833989876a29', NULL, 'iam.member.role_changed', 'member.write', 'iam/membership', 'success', '01a2a19a-ccfc-76c1-89d0-35c4f9a27496', '\x849858edd87e815fc3f0c51fcd7ef61ddf75919ad3c7c0bc3158dc0773729687b0553ab737a10a502af1d8562db153f1e0ec6625cd602c7ce5a35d58f0287581a654648c32d8ef2441578ea8c556f0d68c0aee2f06618908f894fd2bdd311802475ade8e23be88ecd525a62db953db36a27e4ee15d058b6f67d31ec275af9d259dac1695cd911dc0718922411a9bd181aca921873759b33bdddb83438e557a12', '{"specversion":"1.0","id":"01a2a19a-ccfe-72b1-8cf3-e37a74bff49d","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-cc4a-708e-b8f6-833989876a29","time":"2026-12-23T06:33:26.525839Z","sequence":"00000000000000000112","correlationid":"01a2a19a-ccfc-76c1-89d0-35c4f9a27496","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-cc4a-708e-b8f6-833989876a29","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a19a-cc4a-708e-b8f6-833989876a29","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","role":"admin","previous_role":"member"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 113, '2026-12-23 06:33:26.617037+00', '01a2a19a-cd59-7253-9106-2f03c07d68a2', '01a2a19a-cc43-7713-b079-36a0f04feef8', '01a2a19a-cd59-7253-9106-2f0246109cb4', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a2a19a-cd56-71d8-9bcb-8df319101789', '\xa5c27e573619f04051edd0c38c0152c8ea6d7c3f27bb585e7725a7ff3b133f9c', '{"specversion":"1.0","id":"01a2a19a-cd59-7253-9106-2f03c07d68a2","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-cd59-7253-9106-2f0246109cb4","time":"2026-12-23T06:33:26.617037Z","sequence":"00000000000000000113","correlationid":"01a2a19a-cd56-71d8-9bcb-8df319101789","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-cd59-7253-9106-2f0246109cb4","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a2a19a-cd59-7253-9106-2f0246109cb4","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","actor_role":"owner","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a2a19a-cd55-7380-ade4-55bfd39be48b","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 114, '2026-12-23 06:33:26.719436+00', '01a2a19a-cdbf-73ef-a194-eb8ada5af112', '01a2a19a-cc43-7713-b079-36a0f04feef8', '01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a19a-cdbe-73a5-8a76-26b233df03b9', '\xb4395a08fc6c8a8de1f1dca221619384d4ca727b5763facce34e9753349dc389e3e220b79eb7ef57c7a8aee5b1e368ca8e90fd599feb4c556ed503d814e3201d', '{"specversion":"1.0","id":"01a2a19a-cdbf-73ef-a194-eb8ada5af112","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c","time":"2026-12-23T06:33:26.719436Z","sequence":"00000000000000000114","correlationid":"01a2a19a-cdbe-73a5-8a76-26b233df03b9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":25,"aggregate":{"type":"allocation","id":"01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a19a-cc43-7713-b079-36a0f04feef8","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T07:56:47.719436Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 115, '2026-12-23 06:33:26.816077+00', '01a2a19a-ce20-77d5-b48f-ff05f7a9fa2f', '01a2a19a-cc43-7713-b079-36a0f04feef8', '01a2a19a-ce20-77d5-b48f-ff04f4cd7f02', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a19a-ce1e-755d-90f5-c2f34f900b54', '\x894e8e1a218973d410ab891bb90221d745dbd643c40a667f7fa73da85cd5071b', '{"specversion":"1.0","id":"01a2a19a-ce20-77d5-b48f-ff05f7a9fa2f","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","time":"2026-12-23T06:33:26.816077Z","sequence":"00000000000000000115","correlationid":"01a2a19a-ce1e-755d-90f5-c2f34f900b54","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","actor_role":"admin","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a2a19a-cc43-7713-b079-36a0f04feef8","expires_at":"2026-12-30T06:33:26.816077Z"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 116, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-3945ca10e8d6', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-aae6-7485-af60-7ffbe4d0ecb1', NULL, 'iam.member.role_changed', 'user.merge', 'iam/membership', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\x02949a9bea8b33029e11f76d6ac5c6bcf7baea16999fc533bc6de1745401a53c9ecce181d1170bf1ea43a564f122ab7ed03427b70d4ed044a5876d2049b1cee0135b7aa2a9eef9df2b17ca009ecf21709be1f038ee70d4accb59649a1addb5bd', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-3945ca10e8d6","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000116","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","role":"admin","previous_role":"member"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 117, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-394695aeeb2c', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'gpuaas.allocation.reassigned', 'user.merge', 'gpuaas/allocation', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\xfa336149b8f6441ae3240c4ea64d2d5416e8848d4236a33dada9f2cded5db9d2', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-394695aeeb2c","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"gpuaas.allocation.reassigned","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000117","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:gpuaas/allocation:01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":25,"aggregate":{"type":"allocation","id":"01a2a19a-cdbf-73ef-a194-eb89d1a5cb7c","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"requested_by":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 118, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-3947ddea7c0b', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-cd59-7253-9106-2f0246109cb4', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.ssh_key.reassigned', 'user.merge', 'iam/ssh-key', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\xa9e507a1ba4d1384108ae88f70970b808dba10ef4d70cfa9ff60e8d993542220bcf6991d111f283cf020549ecc61d19eb2b07a8b2f0b51a6175a469b5d2dfd08', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-3947ddea7c0b","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.ssh_key.reassigned","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-cd59-7253-9106-2f0246109cb4","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000118","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-cd59-7253-9106-2f0246109cb4","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a2a19a-cd59-7253-9106-2f0246109cb4","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 119, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-39489dff0b3f', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-ce20-77d5-b48f-ff04f4cd7f02', NULL, 'iam.invitation.reassigned', 'user.merge', 'iam/invitation', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\x0782ac574a5e784de9ea116b4c2e40c7e96cc66ceebee476f8f8bdbdaef24e67', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-39489dff0b3f","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.reassigned","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000119","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"invited_by":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('00000000-0000-0000-0000-000000000000', 36, '2026-12-23 06:33:31.076092+00', '01a2a19a-dec4-7180-aedc-3317b50a67b6', '00000000-0000-0000-0000-000000000000', '01a2a19a-d35d-71c8-9883-24bf5e204146', NULL, 'iam.revocation.expired', 'deadline.enforce', 'iam/revocation', 'success', '01a2a19a-dec3-74d6-90d0-13c77dfe0534', '\xcac7f507437a1404856449c7468692030b5a77653bfe80e58e57243ef6c0e825276fb4093f0ee7e4e62119a22fd3bb02f2ac536654085a9616adecf8969f00f5f052ba6e64c02ea1dd1fb342b42455e7f7eda8727a15bf5ea047d74de34e8329', '{"specversion":"1.0","id":"01a2a19a-dec4-7180-aedc-3317b50a67b6","source":"/platform","type":"iam.revocation.expired","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-d35d-71c8-9883-24bf5e204146","time":"2026-12-23T06:33:31.076092Z","sequence":"00000000000000000036","correlationid":"01a2a19a-dec3-74d6-90d0-13c77dfe0534","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-d35d-71c8-9883-24bf5e204146","org_id":null,"project_id":null,"platform_position":35,"aggregate":{"type":"revocation","id":"01a2a19a-d35d-71c8-9883-24bf5e204146","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 120, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-394914e4fe17', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-cc4a-708e-b8f6-833989876a29', NULL, 'iam.member.removed', 'user.merge', 'iam/membership', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\x9f1cf6b07d544bc099b4374c7fb547517032058ec92fd0336ef5bbf9a14dadc13ba84a913807d12b998f20ff99091c6240bec03afc88084a4d72b8ff662533708e31291382e41cf736c5aa5b1066b4534361c83ffab16490217fc8809603e10a15afb161797730a6531a1e7fe08f84aed026cc2da8e67e177c920ecdf4e2a2b9', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-394914e4fe17","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-cc4a-708e-b8f6-833989876a29","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000120","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-cc4a-708e-b8f6-833989876a29","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a19a-cc4a-708e-b8f6-833989876a29","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8","removed_by":"01a2a19a-cc43-7713-b079-36a0f04feef8"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 121, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-394a6a6e40e3', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-cca3-747b-b566-ea93b639ec21', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.project_member.removed', 'user.merge', 'iam/project-membership', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\xaeeb4b157127b162b4484c5aa3601c952df2403508f2c69c86524f2ba45ea053', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-394a6a6e40e3","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-cca3-747b-b566-ea93b639ec21","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000121","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-cca3-747b-b566-ea93b639ec21","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":25,"aggregate":{"type":"project_membership","id":"01a2a19a-cca3-747b-b566-ea93b639ec21","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8"}}}'),
	('00000000-0000-0000-0000-000000000000', 26, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-394b7d06e7e7', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-cc43-7713-b079-36a0f04feef8', NULL, 'iam.user.merged', 'user.merge', 'iam/user', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\xc451bb3bff1ff4f525dc9fdf26b1c03397708345e78a5732d19c68b52098edb1b3ec1b8bf46b2ba9d18276d7f1c5483d59e0dde22c2e883018898aba3130949f', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-394b7d06e7e7","source":"/platform","type":"iam.user.merged","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-cc43-7713-b079-36a0f04feef8","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000026","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-cc43-7713-b079-36a0f04feef8","org_id":null,"project_id":null,"platform_position":25,"aggregate":{"type":"user","id":"01a2a19a-cc43-7713-b079-36a0f04feef8","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"status_from":"active","status_to":"merged"}},"payload":{"merged_into":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('00000000-0000-0000-0000-000000000000', 27, '2026-12-23 06:33:26.931082+00', '01a2a19a-ce93-757d-855d-394c6abf2dcb', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, 'iam.user.absorbed', 'user.merge', 'iam/user', 'success', '01a2a19a-ce8c-701e-af84-bb273779e8f6', '\x55e4ee8f1b30707227984a92ba9843369e0c7d02fe37a0f075d1a171d468328d', '{"specversion":"1.0","id":"01a2a19a-ce93-757d-855d-394c6abf2dcb","source":"/platform","type":"iam.user.absorbed","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","time":"2026-12-23T06:33:26.931082Z","sequence":"00000000000000000027","correlationid":"01a2a19a-ce8c-701e-af84-bb273779e8f6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","org_id":null,"project_id":null,"platform_position":26,"aggregate":{"type":"user","id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"merged_user_id":"01a2a19a-cc43-7713-b079-36a0f04feef8"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 122, '2026-12-23 06:33:27.03099+00', '01a2a19a-cef7-76d5-aa70-8a8ce86dd914', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-ce20-77d5-b48f-ff04f4cd7f02', NULL, 'iam.invitation.revoked', 'invitation.revoke', 'iam/invitation', 'success', '01a2a19a-cef5-751e-a7b2-ba408b1630a0', '\xfb25ed507354d9c4eaaccc95cdaf74690f1ff4873a3718a4d8709c9e2411a2623c6146f86f9ca563b37eb7bc98be3e7a645127fc1661879c95a9e3bf48c1c9be', '{"specversion":"1.0","id":"01a2a19a-cef7-76d5-aa70-8a8ce86dd914","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.revoked","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","time":"2026-12-23T06:33:27.030990Z","sequence":"00000000000000000122","correlationid":"01a2a19a-cef5-751e-a7b2-ba408b1630a0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":27,"aggregate":{"type":"invitation","id":"01a2a19a-ce20-77d5-b48f-ff04f4cd7f02","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"invitation.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 123, '2026-12-23 06:33:27.129625+00', '01a2a19a-cf59-7610-ba38-9d8cb84fa077', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'iam.tenant.updated', 'tenant.update', 'iam/tenant', 'success', '01a2a19a-cf54-7299-bdcc-bbc77c5fc912', '\x9b4913a359700c5e56a3c69ec911d72d7c01d0ff3e8b6856bff59d1fbbc17338', '{"specversion":"1.0","id":"01a2a19a-cf59-7610-ba38-9d8cb84fa077","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.tenant.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:27.129625Z","sequence":"00000000000000000123","correlationid":"01a2a19a-cf54-7299-bdcc-bbc77c5fc912","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"tenant.update","result":"success","metadata":{}},"payload":{"name":"Acme 東京","slug":"acme"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 124, '2026-12-23 06:33:27.218+00', '01a2a19a-cfb2-7536-8bbf-afcf199cb189', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'iam.tenant.billing_changed', 'billing.write', 'iam/tenant', 'success', '01a2a19a-cfae-7357-aacb-e0a271128f48', '\x9059f7b58bb63350540452ee4ee0a5fe57e9e5319cab7b3c3ca4574113b4ddb36814325b971735560af57d1f9f201f763bc492362d6d503dd0876d81c5c60591bd1a9129473e00385cb6800db7ffa1b3418ff5605ed7214d421150b933539254', '{"specversion":"1.0","id":"01a2a19a-cfb2-7536-8bbf-afcf199cb189","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.tenant.billing_changed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:27.218000Z","sequence":"00000000000000000124","correlationid":"01a2a19a-cfae-7357-aacb-e0a271128f48","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"billing.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 125, '2026-12-23 06:33:27.302699+00', '01a2a19a-d006-767c-9a86-42652c8ba9aa', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'iam.tenant.suspended', 'tenant.suspend', 'iam/tenant', 'success', '01a2a19a-d005-744d-aecc-bf528f5d3e4c', '\xc1775d75eed43861ac122fad5550c2a23eb87ed0f5d97e12161f5b77abf0865e', '{"specversion":"1.0","id":"01a2a19a-d006-767c-9a86-42652c8ba9aa","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.tenant.suspended","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:27.302699Z","sequence":"00000000000000000125","correlationid":"01a2a19a-d005-744d-aecc-bf528f5d3e4c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"tenant.suspend","result":"success","metadata":{"status_from":"active","status_to":"suspended"}},"payload":{"reason":null}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 126, '2026-12-23 06:33:27.372251+00', '01a2a19a-d04c-73e0-8202-712748d6d019', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'iam.tenant.resumed', 'tenant.resume', 'iam/tenant', 'success', '01a2a19a-d04a-77b5-a3eb-cc628a474c39', '\x6fdf453f56d7bce5c49223905d246a504d80857f619a28c378ba3c0aa5725a8301c18f4291f698a099522a9ec4f7e30580d77621b6cc8021b5d452b269f0abdc', '{"specversion":"1.0","id":"01a2a19a-d04c-73e0-8202-712748d6d019","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.tenant.resumed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:27.372251Z","sequence":"00000000000000000126","correlationid":"01a2a19a-d04a-77b5-a3eb-cc628a474c39","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"tenant.resume","result":"success","metadata":{"status_from":"suspended","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 28, '2026-12-23 06:33:27.461453+00', '01a2a19a-d0a5-7111-97e2-8836ae9ad475', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, 'iam.user.disabled', 'user.disable', 'iam/user', 'success', '01a2a19a-d0a2-7238-af37-8da3880227b8', '\x6c112622254139c1637ff6dce325a6cedd20f742abb5f5f8a53336dfc663755d488912f4ce9a04e613f5ed92e982cb09895d63dfb6e47694015c8c14e185df1fd7d8e68b0910d8a3927b159a1f7c13349cedf11a609c18d80cd0ec53d347b29a', '{"specversion":"1.0","id":"01a2a19a-d0a5-7111-97e2-8836ae9ad475","source":"/platform","type":"iam.user.disabled","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","time":"2026-12-23T06:33:27.461453Z","sequence":"00000000000000000028","correlationid":"01a2a19a-d0a2-7238-af37-8da3880227b8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","org_id":null,"project_id":null,"platform_position":27,"aggregate":{"type":"user","id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"user.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 29, '2026-12-23 06:33:27.538794+00', '01a2a19a-d0f2-7212-b48d-4049173c25af', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, 'iam.user.enabled', 'user.enable', 'iam/user', 'success', '01a2a19a-d0f0-7335-b607-aba7ef376713', '\xccb422b6187df7ac88735783297c0d84f8c85685f33a8329cb73f0c09718344b', '{"specversion":"1.0","id":"01a2a19a-d0f2-7212-b48d-4049173c25af","source":"/platform","type":"iam.user.enabled","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","time":"2026-12-23T06:33:27.538794Z","sequence":"00000000000000000029","correlationid":"01a2a19a-d0f0-7335-b607-aba7ef376713","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","org_id":null,"project_id":null,"platform_position":28,"aggregate":{"type":"user","id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"user.enable","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 30, '2026-12-23 06:33:27.609262+00', '01a2a19a-d139-7570-b2f5-112dcae4e156', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-d139-7570-b2f5-112c9fa9566f', NULL, 'iam.signing_key.revoked', 'signing_key.revoke', 'iam/revocation', 'success', '01a2a19a-d138-77ec-a8af-7ab9a719554a', '\x5e168ea7acd584fb1ef00370552a342a67d5a0eeb29ae40465cd54b95166e073735e7259bcde4d327e9fd5742d9953d7ea0582a95d0565e32e167dcd73266cca', '{"specversion":"1.0","id":"01a2a19a-d139-7570-b2f5-112dcae4e156","source":"/platform","type":"iam.signing_key.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-d139-7570-b2f5-112c9fa9566f","time":"2026-12-23T06:33:27.609262Z","sequence":"00000000000000000030","correlationid":"01a2a19a-d138-77ec-a8af-7ab9a719554a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a19a-d139-7570-b2f5-112c9fa9566f","org_id":null,"project_id":null,"platform_position":29,"aggregate":{"type":"revocation","id":"01a2a19a-d139-7570-b2f5-112c9fa9566f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"signing_key.revoke","result":"success","metadata":{"reason":"leaked"}},"payload":{"kid":"old","reason":"leaked"}}}'),
	('00000000-0000-0000-0000-000000000000', 32, '2026-12-23 06:33:27.749127+00', '01a2a19a-d1c5-7395-bebe-bc433ea84778', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-d1c5-7395-bebe-bc427d0e8253', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a2a19a-d1c3-7239-b773-1a8c9a9445f2', '\x1cf169e8c2112ed1722c204b7d08d046ae332b4b5b52c127824ac896710d5a4f3363f8c24b93a0e9302e3dc4c57843f1e148a48f9aa54f917b91c3b555bd09f6f99aa489b2faf54afdd9145818f6e7d86e27f63a51e01cab7d147b35ed16b8161961e03fa813fb5cf8b6981d6634e65aa9be32a7b744b4e30034df4b963208ff923bedb8f5d3d5e7724a3fcba018c656551580e2a727effc93e284b9996ee81375ebbeb0789a4831e0db6cf53f3f3c08cd0b6f42569375134d9b7b49faef5424', '{"specversion":"1.0","id":"01a2a19a-d1c5-7395-bebe-bc433ea84778","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:gpuaas/node:01a2a19a-d1c5-7395-bebe-bc427d0e8253","time":"2026-12-23T06:33:27.749127Z","sequence":"00000000000000000032","correlationid":"01a2a19a-d1c3-7239-b773-1a8c9a9445f2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:gpuaas/node:01a2a19a-d1c5-7395-bebe-bc427d0e8253","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":31,"aggregate":{"type":"node","id":"01a2a19a-d1c5-7395-bebe-bc427d0e8253","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n2","sku":"a100","gpus_total":4}}}'),
	('00000000-0000-0000-0000-000000000000', 33, '2026-12-23 06:33:27.824267+00', '01a2a19a-d210-749a-82d0-b702e675a429', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-d1c5-7395-bebe-bc427d0e8253', NULL, 'gpuaas.node.updated', 'node.write', 'gpuaas/node', 'success', '01a2a19a-d20e-7071-aa63-39d2df0e386c', '\x3cc4fe2321f53c42d02a768f363e5f2567860c6ec4520633e98c77ddbb017345', '{"specversion":"1.0","id":"01a2a19a-d210-749a-82d0-b702e675a429","source":"/platform","type":"gpuaas.node.updated","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:gpuaas/node:01a2a19a-d1c5-7395-bebe-bc427d0e8253","time":"2026-12-23T06:33:27.824267Z","sequence":"00000000000000000033","correlationid":"01a2a19a-d20e-7071-aa63-39d2df0e386c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:gpuaas/node:01a2a19a-d1c5-7395-bebe-bc427d0e8253","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":32,"aggregate":{"type":"node","id":"01a2a19a-d1c5-7395-bebe-bc427d0e8253","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"spare"}}}'),
	('00000000-0000-0000-0000-000000000000', 34, '2026-12-23 06:33:27.909623+00', '01a2a19a-d265-778f-b298-0bbd403e2366', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-d1c5-7395-bebe-bc427d0e8253', NULL, 'gpuaas.node.deleted', 'node.write', 'gpuaas/node', 'success', '01a2a19a-d263-7569-aff9-eae7a3300a73', '\x1469ee9cceb1ed55417eb82bc75566ed33fa3c3c3cdd75feaeea8fe4a8a1fc5cd304e953aa1ca2746d7e32cd886fffc5e060075f6bfe50d416c57831d2413438', '{"specversion":"1.0","id":"01a2a19a-d265-778f-b298-0bbd403e2366","source":"/platform","type":"gpuaas.node.deleted","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:gpuaas/node:01a2a19a-d1c5-7395-bebe-bc427d0e8253","time":"2026-12-23T06:33:27.909623Z","sequence":"00000000000000000034","correlationid":"01a2a19a-d263-7569-aff9-eae7a3300a73","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:gpuaas/node:01a2a19a-d1c5-7395-bebe-bc427d0e8253","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":33,"aggregate":{"type":"node","id":"01a2a19a-d1c5-7395-bebe-bc427d0e8253","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 127, '2026-12-23 06:33:27.989943+00', '01a2a19a-d2b6-76fe-8084-b03cc18727b5', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 'audit.request.refused', 'user.list', 'iam/tenant', 'denied', '01a2a19a-d2b5-75e1-a526-d7306e87e281', '\x4ca7e8a93bc1cf55db36ee0ee569fc751b3da56b72f3192d850786748fffb73a', '{"specversion":"1.0","id":"01a2a19a-d2b6-76fe-8084-b03cc18727b5","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"audit.request.refused","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","time":"2026-12-23T06:33:27.989943Z","sequence":"00000000000000000127","correlationid":"01a2a19a-d2b5-75e1-a526-d7306e87e281","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/tenant:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":34,"aggregate":{"type":"request","id":"01a2a19a-d2b6-76fe-8084-b03b9f238e0b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","actor_role":"admin","credential_id":null,"action":"user.list","result":"denied","metadata":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}"}},"payload":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}","count":1}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 128, '2026-12-23 06:33:28.064273+00', '01a2a19a-d300-702e-96ee-96e21cc6ec2a', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '01a2a19a-d300-702e-96ee-96e1948cfdcc', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a19a-d2ff-7092-a7e4-3172838fa69e', '\x9be0b2c73416baba34ffe60b8d922b5839926c6f9d1075c74c006f2249a310bf501bdbe16f5fc010ffa00b8860594e7911612481a090ad94d4fad1497d5c7281c5442640602a8e6988449b2bb5de3723bbaa9d6fb7fe9a97814ce7e40f26906a20adfdf274c163a3ada0d3c4c09e688e2154a3c423b7a6d2abe356f30a9124bb2f49372134f9e9451b61867e78a60b62d38fb6b50d21ce3a0f0ac2fd35fb7ffdf42a941908a4531e332c197e1f6a90bd409852c2cea9f50c5d13752aa99278055a5221b04738e12b26d80e069205ac88b14146240e5a6e5d5d241674bbeed7fae4e8cff28b8e54efe1634263268dcbbe813454f7210ec45ea3318775da13715b', '{"specversion":"1.0","id":"01a2a19a-d300-702e-96ee-96e21cc6ec2a","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-d300-702e-96ee-96e1948cfdcc","time":"2026-12-23T06:33:28.064273Z","sequence":"00000000000000000128","correlationid":"01a2a19a-d2ff-7092-a7e4-3172838fa69e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-d300-702e-96ee-96e1948cfdcc","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":34,"aggregate":{"type":"invitation","id":"01a2a19a-d300-702e-96ee-96e1948cfdcc","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a2a19a-a8c6-765c-a285-e8d83cc42a42","expires_at":"2026-12-23T06:33:31.062163Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 37, '2026-12-23 06:33:31.226736+00', '01a2a19a-df5a-73d5-8edc-567de0f086a6', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a19a-df58-7647-b9af-ac4b85399b52', '\x0fe2f08b65517e85728ccbfad8bee9bdd42bdcf244a70ed9f4defb5064283b0c', '{"specversion":"1.0","id":"01a2a19a-df5a-73d5-8edc-567de0f086a6","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-df5a-73d5-8edc-567c6e1b1541","time":"2026-12-23T06:33:31.226736Z","sequence":"00000000000000000037","correlationid":"01a2a19a-df58-7647-b9af-ac4b85399b52","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-df5a-73d5-8edc-567c6e1b1541","org_id":null,"project_id":null,"platform_position":36,"aggregate":{"type":"user","id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 129, '2026-12-23 06:33:31.105257+00', '01a2a19a-dee1-7002-89cb-f3f42d3d7a17', '00000000-0000-0000-0000-000000000000', '01a2a19a-d300-702e-96ee-96e1948cfdcc', NULL, 'iam.invitation.expired', 'deadline.enforce', 'iam/invitation', 'success', '01a2a19a-dedb-718f-946f-653ab7e122e5', '\xbe3478702903c1a4959e91d8c460ada6cf773659a7a06057621cd0135f8fcfe9', '{"specversion":"1.0","id":"01a2a19a-dee1-7002-89cb-f3f42d3d7a17","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.invitation.expired","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-d300-702e-96ee-96e1948cfdcc","time":"2026-12-23T06:33:31.105257Z","sequence":"00000000000000000129","correlationid":"01a2a19a-dedb-718f-946f-653ab7e122e5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/invitation:01a2a19a-d300-702e-96ee-96e1948cfdcc","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":36,"aggregate":{"type":"invitation","id":"01a2a19a-d300-702e-96ee-96e1948cfdcc","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 1, '2026-12-23 06:33:31.230768+00', '01a2a19a-df5e-7780-8281-6f4b38f2bd62', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5e-7780-8281-6f4a39fa3627', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a2a19a-df58-7647-b9af-ac4b85399b52', '\x0a36bcf400babaf04d2079bb181f215b0537f88e25ceffa089dec98189568fb8', '{"specversion":"1.0","id":"01a2a19a-df5e-7780-8281-6f4b38f2bd62","source":"/orgs/01a2a19a-df5e-7780-8281-6f4a39fa3627","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/tenant:01a2a19a-df5e-7780-8281-6f4a39fa3627","time":"2026-12-23T06:33:31.230768Z","sequence":"00000000000000000001","correlationid":"01a2a19a-df58-7647-b9af-ac4b85399b52","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/tenant:01a2a19a-df5e-7780-8281-6f4a39fa3627","org_id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"globex","slug":"globex"}}}'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 2, '2026-12-23 06:33:31.230768+00', '01a2a19a-df5e-7780-8281-6f4daa03922d', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5e-7780-8281-6f4c0ad5e569', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a2a19a-df58-7647-b9af-ac4b85399b52', '\xf9c53fdf9165c0249323e5c6d0009f784401df89ae721f48794b518e16452fecae53bc3ce286df55bc255f51eeb76638561c0e150aa8c860fc3d923a4c75651a', '{"specversion":"1.0","id":"01a2a19a-df5e-7780-8281-6f4daa03922d","source":"/orgs/01a2a19a-df5e-7780-8281-6f4a39fa3627","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/membership:01a2a19a-df5e-7780-8281-6f4c0ad5e569","time":"2026-12-23T06:33:31.230768Z","sequence":"00000000000000000002","correlationid":"01a2a19a-df58-7647-b9af-ac4b85399b52","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/membership:01a2a19a-df5e-7780-8281-6f4c0ad5e569","org_id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a19a-df5e-7780-8281-6f4c0ad5e569","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","role":"owner"}}}'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 3, '2026-12-23 06:33:31.230768+00', '01a2a19a-df5f-72c8-b755-6d69f0901675', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5e-7780-8281-6f4e80db07ab', '01a2a19a-df5e-7780-8281-6f4e80db07ab', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a19a-df58-7647-b9af-ac4b85399b52', '\xefbb773c7c4a2b9d6078943b51c02cc9d4e20ca0e4bf49c638ee2890262aaab2', '{"specversion":"1.0","id":"01a2a19a-df5f-72c8-b755-6d69f0901675","source":"/orgs/01a2a19a-df5e-7780-8281-6f4a39fa3627","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:01a2a19a-df5e-7780-8281-6f4e80db07ab:iam/project:01a2a19a-df5e-7780-8281-6f4e80db07ab","time":"2026-12-23T06:33:31.230768Z","sequence":"00000000000000000003","correlationid":"01a2a19a-df58-7647-b9af-ac4b85399b52","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:01a2a19a-df5e-7780-8281-6f4e80db07ab:iam/project:01a2a19a-df5e-7780-8281-6f4e80db07ab","org_id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","project_id":"01a2a19a-df5e-7780-8281-6f4e80db07ab","platform_position":37,"aggregate":{"type":"project","id":"01a2a19a-df5e-7780-8281-6f4e80db07ab","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 4, '2026-12-23 06:33:31.230768+00', '01a2a19a-df5f-72c8-b755-6d6b56045c2e', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e', '01a2a19a-df5e-7780-8281-6f4e80db07ab', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a19a-df58-7647-b9af-ac4b85399b52', '\xdaac7510b7aeabc9bd33c03b5efc1d26b20b0b1ee12907d866f3936ba720ad78af97ccbb53618ab9a71a35336d550ea158a91c9e8ac8ae8bf3a6ea71ce2450e445931585c8e2171988308ccf232a8d606a714a42c93e76f194b0ed57c152f072', '{"specversion":"1.0","id":"01a2a19a-df5f-72c8-b755-6d6b56045c2e","source":"/orgs/01a2a19a-df5e-7780-8281-6f4a39fa3627","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:01a2a19a-df5e-7780-8281-6f4e80db07ab:iam/project-membership:01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e","time":"2026-12-23T06:33:31.230768Z","sequence":"00000000000000000004","correlationid":"01a2a19a-df58-7647-b9af-ac4b85399b52","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:01a2a19a-df5e-7780-8281-6f4e80db07ab:iam/project-membership:01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e","org_id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","project_id":"01a2a19a-df5e-7780-8281-6f4e80db07ab","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","role":"owner"}}}'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 5, '2026-12-23 06:33:31.239389+00', '01a2a19a-df67-71ad-b38b-3ca7d3280348', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5e-7780-8281-6f4a39fa3627', NULL, 'iam.tenant.deleted', 'tenant.delete', 'iam/tenant', 'success', '01a2a19a-df66-7497-9d33-f90bca2b4052', '\x06762dfe188573b1f6e95dfac32a6f8185163c180bf9810c2d22f9b92857b5d9', '{"specversion":"1.0","id":"01a2a19a-df67-71ad-b38b-3ca7d3280348","source":"/orgs/01a2a19a-df5e-7780-8281-6f4a39fa3627","type":"iam.tenant.deleted","subject":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/tenant:01a2a19a-df5e-7780-8281-6f4a39fa3627","time":"2026-12-23T06:33:31.239389Z","sequence":"00000000000000000005","correlationid":"01a2a19a-df66-7497-9d33-f90bca2b4052","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/tenant:01a2a19a-df5e-7780-8281-6f4a39fa3627","org_id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{"status_from":"active","status_to":"deleted"}},"payload":{}}}'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 6, '2026-12-23 06:33:31.239389+00', '01a2a19a-df67-71ad-b38b-3ca8cd5880b8', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5e-7780-8281-6f4c0ad5e569', NULL, 'iam.member.removed', 'tenant.delete', 'iam/membership', 'success', '01a2a19a-df66-7497-9d33-f90bca2b4052', '\x68f5b66ce0c35ce0a93e64f2f95c550550b39d2b9b0f8aca54e5d461f5299785dd96eacbc54054c57ad06b7579582e5da6ae23b8c854fb730e87e30436ebf977', '{"specversion":"1.0","id":"01a2a19a-df67-71ad-b38b-3ca8cd5880b8","source":"/orgs/01a2a19a-df5e-7780-8281-6f4a39fa3627","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/membership:01a2a19a-df5e-7780-8281-6f4c0ad5e569","time":"2026-12-23T06:33:31.239389Z","sequence":"00000000000000000006","correlationid":"01a2a19a-df66-7497-9d33-f90bca2b4052","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:iam/membership:01a2a19a-df5e-7780-8281-6f4c0ad5e569","org_id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a19a-df5e-7780-8281-6f4c0ad5e569","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","removed_by":"01a2a19a-df5a-73d5-8edc-567c6e1b1541"}}}'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 7, '2026-12-23 06:33:31.239389+00', '01a2a19a-df67-71ad-b38b-3ca912878ce1', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e', '01a2a19a-df5e-7780-8281-6f4e80db07ab', 'iam.project_member.removed', 'tenant.delete', 'iam/project-membership', 'success', '01a2a19a-df66-7497-9d33-f90bca2b4052', '\xaf7f21dfea98a363fe678a1172ea7cc77ef4cdf6a6169c17db0d51f1fcb5e0c6', '{"specversion":"1.0","id":"01a2a19a-df67-71ad-b38b-3ca912878ce1","source":"/orgs/01a2a19a-df5e-7780-8281-6f4a39fa3627","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:01a2a19a-df5e-7780-8281-6f4e80db07ab:iam/project-membership:01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e","time":"2026-12-23T06:33:31.239389Z","sequence":"00000000000000000007","correlationid":"01a2a19a-df66-7497-9d33-f90bca2b4052","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-df5e-7780-8281-6f4a39fa3627:01a2a19a-df5e-7780-8281-6f4e80db07ab:iam/project-membership:01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e","org_id":"01a2a19a-df5e-7780-8281-6f4a39fa3627","project_id":"01a2a19a-df5e-7780-8281-6f4e80db07ab","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-df5a-73d5-8edc-567c6e1b1541"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 130, '2026-12-23 06:33:31.258648+00', '01a2a19a-df7a-733e-be98-36bcc054206c', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-aae6-7485-af60-7ffbe4d0ecb1', NULL, 'iam.member.removed', 'user.erase', 'iam/membership', 'success', '01a2a19a-df75-771c-9e7f-296cc9023416', '\x32fbf8aca9d33958e8f0fa4210aa4c82552355ce7b409e766a534cef2d478d171e353a7c29569ae0aa31afa704acceb991680f5fe5a1ad634f3babf446c387e1', '{"specversion":"1.0","id":"01a2a19a-df7a-733e-be98-36bcc054206c","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","time":"2026-12-23T06:33:31.258648Z","sequence":"00000000000000000130","correlationid":"01a2a19a-df75-771c-9e7f-296cc9023416","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:iam/membership:01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a19a-aae6-7485-af60-7ffbe4d0ecb1","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","removed_by":"01a2a19a-a77b-71de-a564-3d14dec57ca1"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 131, '2026-12-23 06:33:31.258648+00', '01a2a19a-df7a-733e-be98-36bddaba9714', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-ab30-72cd-87ad-e2683ce60048', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.project_member.removed', 'user.erase', 'iam/project-membership', 'success', '01a2a19a-df75-771c-9e7f-296cc9023416', '\x2336f5e7674fb00307ef19ee8387a6771e2a2353764d60253d964d36ba57d342', '{"specversion":"1.0","id":"01a2a19a-df7a-733e-be98-36bddaba9714","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-ab30-72cd-87ad-e2683ce60048","time":"2026-12-23T06:33:31.258648Z","sequence":"00000000000000000131","correlationid":"01a2a19a-df75-771c-9e7f-296cc9023416","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/project-membership:01a2a19a-ab30-72cd-87ad-e2683ce60048","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a19a-ab30-72cd-87ad-e2683ce60048","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e"}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 132, '2026-12-23 06:33:31.258648+00', '01a2a19a-df7b-703f-ba73-9ee7d0bbb74d', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-cd59-7253-9106-2f0246109cb4', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 'iam.ssh_key.revoked', 'user.erase', 'iam/ssh-key', 'success', '01a2a19a-df75-771c-9e7f-296cc9023416', '\xaac796fd1b2017ad7f039ae8581ad1e98e90d3e2c6508c048de0585d99665a90648d463b5464b4fdfb39eccb9ff1e1bf9c85db2fa03c623bc74decedfe451cf63b5e7dc3bc15f37af4cbbf888584b9de3f47afbffac4bd607894327e894d73c6', '{"specversion":"1.0","id":"01a2a19a-df7b-703f-ba73-9ee7d0bbb74d","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"iam.ssh_key.revoked","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-cd59-7253-9106-2f0246109cb4","time":"2026-12-23T06:33:31.258648Z","sequence":"00000000000000000132","correlationid":"01a2a19a-df75-771c-9e7f-296cc9023416","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-a8cc-74a6-b02e-9e85af5be88b:iam/ssh-key:01a2a19a-cd59-7253-9106-2f0246109cb4","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":"01a2a19a-a8cc-74a6-b02e-9e85af5be88b","platform_position":37,"aggregate":{"type":"ssh_key","id":"01a2a19a-cd59-7253-9106-2f0246109cb4","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"revoked"}},"payload":{}}}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 133, '2026-12-23 06:33:31.258648+00', '01a2a19a-df7b-703f-ba73-9ee8eb8f0f0f', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, 'policy.override.cleared', 'user.erase', 'policy/overrides', 'success', '01a2a19a-df75-771c-9e7f-296cc9023416', '\x1b409771c778703baa7e60acd3c0ea704aac13202c25240151ba31f28cf6dd64', '{"specversion":"1.0","id":"01a2a19a-df7b-703f-ba73-9ee8eb8f0f0f","source":"/orgs/01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","time":"2026-12-23T06:33:31.258648Z","sequence":"00000000000000000133","correlationid":"01a2a19a-df75-771c-9e7f-296cc9023416","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:policy/overrides:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","org_id":"01a2a19a-a8cc-74a6-b02e-9e81e924bbd0","project_id":null,"platform_position":37,"aggregate":{"type":"policy_overrides","id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 38, '2026-12-23 06:33:31.258648+00', '01a2a19a-df7b-703f-ba73-9ee9dac0a6dc', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, 'iam.user.erased', 'user.erase', 'iam/user', 'success', '01a2a19a-df75-771c-9e7f-296cc9023416', '\xbb7a83d47fec91d08ca5fe839046c0a41a23af28142e4855326e54649093a7f2b9673c06049526a4a3aa6eecdbc94ae28d0467d4e290aa694b1d6f188840fb27', '{"specversion":"1.0","id":"01a2a19a-df7b-703f-ba73-9ee9dac0a6dc","source":"/platform","type":"iam.user.erased","subject":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","time":"2026-12-23T06:33:31.258648Z","sequence":"00000000000000000038","correlationid":"01a2a19a-df75-771c-9e7f-296cc9023416","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a19a-aae1-77e9-a7f7-1dff46d7531e","org_id":null,"project_id":null,"platform_position":37,"aggregate":{"type":"user","id":"01a2a19a-aae1-77e9-a7f7-1dff46d7531e","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a19a-a77b-71de-a564-3d14dec57ca1","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"erased"}},"payload":{}}}');


--
-- Data for Name: grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.grants VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b4c7-7116-91c4-8a243b92cda7', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 3, '2026-12-23 06:33:20.327033+00', '2026-12-23 06:33:21.069872+00', '2026-12-23 06:33:21.069872+00', false, '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '{allocation.*}', 'core42:aicloud:region-1:01a2a19a-a8cc-74a6-b02e-9e81e924bbd0:01a2a19a-b2be-75cf-ba93-48d49bdafb7c:*', NULL);


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: identity_providers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.identity_providers VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-c852-7540-bdf1-d252c62060d5', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 3, '2026-12-23 06:33:25.331162+00', '2026-12-23 06:33:26.081525+00', '2026-12-23 06:33:26.081525+00', false, 'oidc', 'http://127.0.0.1:39465', 'tenure', '{acme.example}', 'viewer', false);


--
-- Data for Name: invitation_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_tokens VALUES
	('\xfd0fe4153585ce44cd766585ff33e6005af2c1fd6fa2c1215fd5f43d6a449833', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-aa93-733a-908d-b541ef2f1c82', '2026-12-30 06:33:17.715255+00'),
	('\xe5e23fcaf24333a47d1b63d0f10d5707c0c1378cf05362c8266fe1df026f0673', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-cbed-7482-ba0f-495d84ea28cf', '2026-12-30 06:33:26.253726+00'),
	('\x115255a45becd72f6aa14aad6c7383829cf5fddaae3954b361de87dbf1e498b5', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-ce20-77d5-b48f-ff04f4cd7f02', '2026-12-30 06:33:26.816077+00'),
	('\xf31be541bb714adc930299f264a4fe9ed8e94b20e61e036ab780e6764a3dd6ff', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-d300-702e-96ee-96e1948cfdcc', '2026-12-23 06:33:31.062163+00');


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitations VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-aa93-733a-908d-b541ef2f1c82', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 2, '2026-12-23 06:33:17.715255+00', '2026-12-23 06:33:17.797993+00', '2026-12-23 06:33:17.797993+00', false, 'member', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '2026-12-30 06:33:17.715255+00'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-cbed-7482-ba0f-495d84ea28cf', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 2, '2026-12-23 06:33:26.253726+00', '2026-12-23 06:33:26.346296+00', '2026-12-23 06:33:26.346296+00', false, 'member', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '2026-12-30 06:33:26.253726+00'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-ce20-77d5-b48f-ff04f4cd7f02', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 3, '2026-12-23 06:33:26.816077+00', '2026-12-23 06:33:27.03099+00', '2026-12-23 06:33:27.03099+00', false, 'viewer', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '2026-12-30 06:33:26.816077+00'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-d300-702e-96ee-96e1948cfdcc', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 2, '2026-12-23 06:33:28.064273+00', '2026-12-23 06:33:31.105257+00', '2026-12-23 06:33:31.105257+00', false, 'viewer', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '2026-12-23 06:33:31.062163+00');


--
-- Data for Name: link_offers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: log_heads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.log_heads VALUES
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 7, '\xaf7f21dfea98a363fe678a1172ea7cc77ef4cdf6a6169c17db0d51f1fcb5e0c6', '\x45931585c8e2171988308ccf232a8d606a714a42c93e76f194b0ed57c152f072dd96eacbc54054c57ad06b7579582e5da6ae23b8c854fb730e87e30436ebf977af7f21dfea98a363fe678a1172ea7cc77ef4cdf6a6169c17db0d51f1fcb5e0c6', '2026-12-23 06:33:31.239389+00', 0),
	('00000000-0000-0000-0000-000000000000', 38, '\xbb7a83d47fec91d08ca5fe839046c0a41a23af28142e4855326e54649093a7f2', '\x75ebbeb0789a4831e0db6cf53f3f3c08cd0b6f42569375134d9b7b49faef5424f052ba6e64c02ea1dd1fb342b42455e7f7eda8727a15bf5ea047d74de34e8329b9673c06049526a4a3aa6eecdbc94ae28d0467d4e290aa694b1d6f188840fb27', '2026-12-23 06:33:31.258648+00', 0),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 133, '\x1b409771c778703baa7e60acd3c0ea704aac13202c25240151ba31f28cf6dd64', '\xe4e8cff28b8e54efe1634263268dcbbe813454f7210ec45ea3318775da13715b3b5e7dc3bc15f37af4cbbf888584b9de3f47afbffac4bd607894327e894d73c61b409771c778703baa7e60acd3c0ea704aac13202c25240151ba31f28cf6dd64', '2026-12-23 06:33:31.258648+00', 0);


--
-- Data for Name: nodes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.nodes VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, NULL, 8, '2026-12-23 06:33:17.406393+00', '2026-12-23 06:33:22.399858+00', NULL, true, 'n1', 'h100', 8, true),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-d1c5-7395-bebe-bc427d0e8253', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 3, '2026-12-23 06:33:27.749127+00', '2026-12-23 06:33:27.909623+00', '2026-12-23 06:33:27.909623+00', false, 'spare', 'a100', 4, false);


--
-- Data for Name: operator_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_credentials VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b8a6-7596-8955-4d184fc26bd1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 2, '2026-12-23 06:33:21.318708+00', '2026-12-23 06:33:23.609754+00', '2026-12-23 06:33:23.609754+00', false, '01a2a19a-b8a6-7596-8955-4d16055227d0', 'signing_key', 'SHA256:GuQ0P+FcF0cb19JJFzV8lDB4Tmn6lpb6Zz/w7lm4r8w', NULL);


--
-- Data for Name: operator_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_identities VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b8a6-7596-8955-4d16055227d0', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 3, '2026-12-23 06:33:21.318708+00', '2026-12-23 06:33:23.609754+00', '2026-12-23 06:33:23.609754+00', false, 'slurm', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2');


--
-- Data for Name: organizations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organizations VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 6, '2026-12-23 06:33:17.260547+00', '2026-12-23 06:33:27.372251+00', NULL, true, 'Acme 東京', 'acme', 'active', 'gold'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', '01a2a19a-df5e-7780-8281-6f4a39fa3627', '01a2a19a-df5e-7780-8281-6f4a39fa3627', NULL, 2, '2026-12-23 06:33:31.230768+00', '2026-12-23 06:33:31.239389+00', '2026-12-23 06:33:31.239389+00', true, 'globex', 'globex', 'deleted', NULL);


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a19a-b01d-77be-b257-74058b3c9f91', NULL, NULL, 1, '2026-12-23 06:33:19.132982+00', '2026-12-23 06:33:19.132982+00', NULL, true, 'gold');


--
-- Data for Name: policy_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.policy_overrides VALUES
	('00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', NULL, NULL, 2, '2026-12-23 06:33:17.239517+00', '2026-12-23 06:33:19.208067+00', NULL, true, 'global', '{"allocation.placement_timeout_seconds":5000,"rate_limit.api_requests_per_minute":1000000}'),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-b01d-77be-b257-74058b3c9f91', NULL, NULL, 1, '2026-12-23 06:33:19.27963+00', '2026-12-23 06:33:19.27963+00', NULL, true, 'plan', '{"allocation.placement_timeout_seconds":5001}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:19.440354+00', '2026-12-23 06:33:19.660728+00', NULL, true, 'project', '{}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 2, '2026-12-23 06:33:19.357973+00', '2026-12-23 06:33:19.735041+00', NULL, true, 'tenant', '{}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 2, '2026-12-23 06:33:19.517793+00', '2026-12-23 06:33:31.258648+00', NULL, true, 'user', '{}');


--
-- Data for Name: project_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.project_memberships VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e87e2a8f3d0', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 1, '2026-12-23 06:33:17.260547+00', '2026-12-23 06:33:17.260547+00', NULL, true, '01a2a19a-a8c6-765c-a285-e8d83cc42a42', 'owner'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b368-7366-bb2e-eba84b9189e1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 3, '2026-12-23 06:33:19.976559+00', '2026-12-23 06:33:20.145748+00', '2026-12-23 06:33:20.145748+00', false, '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', 'admin'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-cca3-747b-b566-ea93b639ec21', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:26.435066+00', '2026-12-23 06:33:26.931082+00', '2026-12-23 06:33:26.931082+00', false, '01a2a19a-cc43-7713-b079-36a0f04feef8', 'member'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', '01a2a19a-df5f-72c8-b755-6d6ad7ac7f2e', '01a2a19a-df5e-7780-8281-6f4a39fa3627', '01a2a19a-df5e-7780-8281-6f4e80db07ab', 2, '2026-12-23 06:33:31.230768+00', '2026-12-23 06:33:31.239389+00', '2026-12-23 06:33:31.239389+00', false, '01a2a19a-df5a-73d5-8edc-567c6e1b1541', 'owner'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-ab30-72cd-87ad-e2683ce60048', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:17.872589+00', '2026-12-23 06:33:31.258648+00', '2026-12-23 06:33:31.258648+00', false, '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', 'member');


--
-- Data for Name: projects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.projects VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 1, '2026-12-23 06:33:17.260547+00', '2026-12-23 06:33:17.260547+00', NULL, true, 'default', true),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b2be-75cf-ba93-48d49bdafb7c', 3, '2026-12-23 06:33:19.806211+00', '2026-12-23 06:33:21.241303+00', '2026-12-23 06:33:21.241303+00', false, 'مختبر', false),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', '01a2a19a-df5e-7780-8281-6f4e80db07ab', '01a2a19a-df5e-7780-8281-6f4a39fa3627', '01a2a19a-df5e-7780-8281-6f4e80db07ab', 1, '2026-12-23 06:33:31.230768+00', '2026-12-23 06:33:31.230768+00', NULL, true, 'default', true);


--
-- Data for Name: provider_secrets; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: public_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.public_keys VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b465-706c-b8be-314156a97909', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEAUJyqpu09sLbEfpKKvx4zykSxSuIzwNQMBFwhEDn/UUI=
-----END PUBLIC KEY-----
'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b8a6-7596-8955-4d184fc26bd1', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEAaDen6MQwKgA6tGPlKIMAL1iD7O/zohK+1MILVgikM1I=
-----END PUBLIC KEY-----
');


--
-- Data for Name: quota_holdings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.quota_holdings VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', 1, 1, 61),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', 1, 1, 121),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-cc43-7713-b079-36a0f04feef8', 0, 0, 121);


--
-- Data for Name: read_model; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: relay_batches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_batches OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-23 06:33:16.956472+00', 1, '01a2a19a-a789-74bb-b6fd-341b0eb7b47f', '{00000000-0000-0000-0000-000000000000}', '{0}'),
	(2, '2026-12-23 06:33:17.006507+00', 2, '01a2a19a-a793-746f-a566-806cb65b1e91', '{00000000-0000-0000-0000-000000000000}', '{1}'),
	(3, '2026-12-23 06:33:17.353268+00', 9, '01a2a19a-a8cc-74a6-b02e-9e884a864636', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{2,0}'),
	(4, '2026-12-23 06:33:17.504574+00', 10, '01a2a19a-a95e-703c-9d38-98df02d02751', '{00000000-0000-0000-0000-000000000000}', '{5}'),
	(5, '2026-12-23 06:33:17.546468+00', 11, '01a2a19a-a9c1-771b-832d-cfeb082c0012', '{00000000-0000-0000-0000-000000000000}', '{6}'),
	(6, '2026-12-23 06:33:17.81096+00', 15, '01a2a19a-aae2-7223-aa45-823c49379ab4', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0,00000000-0000-0000-0000-000000000000}', '{4,7}'),
	(7, '2026-12-23 06:33:17.960453+00', 16, '01a2a19a-ab30-72cd-87ad-e2699aa316d0', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{7}'),
	(8, '2026-12-23 06:33:18.018889+00', 17, '01a2a19a-ab90-746f-9f19-a417d7473006', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{8}'),
	(9, '2026-12-23 06:33:18.073496+00', 18, '01a2a19a-abe8-72b9-9063-f024dbeaa250', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{9}'),
	(10, '2026-12-23 06:33:18.221769+00', 21, '01a2a19a-ac42-712c-8f50-da5f81e9129a', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{8,10}'),
	(11, '2026-12-23 06:33:18.354462+00', 23, '01a2a19a-accd-7777-8349-5f91601c86ff', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{10,11}'),
	(12, '2026-12-23 06:33:18.389257+00', 24, '01a2a19a-ad23-70b6-bf63-ee9a6b34db96', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{12}'),
	(13, '2026-12-23 06:33:18.522986+00', 26, '01a2a19a-ad77-77df-8a09-61e22396f046', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{13}'),
	(14, '2026-12-23 06:33:18.548016+00', 27, '01a2a19a-adc2-75f0-b17c-a6f7e77f734a', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{15}'),
	(15, '2026-12-23 06:33:18.676085+00', 28, '01a2a19a-ae08-7247-a4d3-720dd9e96583', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{16}'),
	(16, '2026-12-23 06:33:18.716703+00', 29, '01a2a19a-ae5c-775b-8100-c8be5a738964', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{17}'),
	(17, '2026-12-23 06:33:18.844088+00', 30, '01a2a19a-aeb0-72d4-8fce-712f6840f7e5', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{18}'),
	(18, '2026-12-23 06:33:18.867358+00', 31, '01a2a19a-aef6-7001-af95-6057ddeb7e2c', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{19}'),
	(19, '2026-12-23 06:33:18.992914+00', 34, '01a2a19a-af56-73cb-ab5c-17c018a2613b', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{11,20}'),
	(20, '2026-12-23 06:33:19.115734+00', 35, '01a2a19a-afca-7543-84a2-217ee87e2b88', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{21}'),
	(21, '2026-12-23 06:33:19.143899+00', 36, '01a2a19a-b01d-77be-b257-7406fe9b95d3', '{00000000-0000-0000-0000-000000000000}', '{13}'),
	(22, '2026-12-23 06:33:19.277808+00', 37, '01a2a19a-b068-70e7-aa89-3bc06a885022', '{00000000-0000-0000-0000-000000000000}', '{14}'),
	(23, '2026-12-23 06:33:19.304366+00', 38, '01a2a19a-b0af-7457-a5c3-db2a89afb5a7', '{00000000-0000-0000-0000-000000000000}', '{15}'),
	(24, '2026-12-23 06:33:19.434394+00', 39, '01a2a19a-b0fe-7381-a997-185bd60eb2b2', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{22}'),
	(25, '2026-12-23 06:33:19.467278+00', 40, '01a2a19a-b150-77fb-bf85-db6ab4cd5a3c', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{23}'),
	(26, '2026-12-23 06:33:19.596574+00', 41, '01a2a19a-b19d-7349-97f5-d13b72ef7c28', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{24}'),
	(27, '2026-12-23 06:33:19.628761+00', 42, '01a2a19a-b1e4-70b4-8eb9-002272f8b3f7', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{25}'),
	(28, '2026-12-23 06:33:19.756554+00', 44, '01a2a19a-b277-7245-8b11-a01027efc613', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{26}'),
	(29, '2026-12-23 06:33:19.882257+00', 45, '01a2a19a-b2be-75cf-ba93-48d58536f40b', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{28}'),
	(30, '2026-12-23 06:33:19.906396+00', 46, '01a2a19a-b314-72bf-aa16-2fbe415609a3', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{29}'),
	(31, '2026-12-23 06:33:20.033231+00', 47, '01a2a19a-b368-7366-bb2e-eba9eabd8440', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{30}'),
	(32, '2026-12-23 06:33:20.159866+00', 49, '01a2a19a-b411-7625-a01d-3f36030959c7', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{31}'),
	(33, '2026-12-23 06:33:20.290266+00', 51, '01a2a19a-b465-706c-b8be-3142dabf2214', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{33}'),
	(34, '2026-12-23 06:33:20.416258+00', 52, '01a2a19a-b4c7-7116-91c4-8a25bac6fc27', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{35}'),
	(35, '2026-12-23 06:33:20.446583+00', 53, '01a2a19a-b530-7077-96bb-ff6a7ca90e46', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{36}'),
	(36, '2026-12-23 06:33:20.581153+00', 54, '01a2a19a-b590-75a0-bbd6-35f36930d259', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{37}'),
	(37, '2026-12-23 06:33:20.707655+00', 55, '01a2a19a-b5ea-7631-8603-99478e750c50', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{38}'),
	(38, '2026-12-23 06:33:20.724557+00', 56, '01a2a19a-b64b-7693-a3be-fbdc1eb91424', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{39}'),
	(39, '2026-12-23 06:33:20.848579+00', 57, '01a2a19a-b6a3-74e7-b1ef-2ff6406ff932', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{40}'),
	(40, '2026-12-23 06:33:20.977602+00', 58, '01a2a19a-b6ff-7153-9850-b3953db84139', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{41}'),
	(41, '2026-12-23 06:33:21.003109+00', 59, '01a2a19a-b753-7514-96f4-83b4870f3b4a', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{42}'),
	(42, '2026-12-23 06:33:21.128835+00', 60, '01a2a19a-b7ae-70e5-9672-6f15c15850a3', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{43}'),
	(43, '2026-12-23 06:33:21.24955+00', 63, '01a2a19a-b859-7009-80b0-e89cbf9f48e9', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{44}'),
	(44, '2026-12-23 06:33:21.371099+00', 65, '01a2a19a-b8a6-7596-8955-4d197dcebb85', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{47}'),
	(45, '2026-12-23 06:33:21.501161+00', 68, '01a2a19a-b94f-7271-bd38-5420774cbc0e', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{49}'),
	(46, '2026-12-23 06:33:21.633183+00', 69, '01a2a19a-b9a4-7522-8d74-be8e811aff6a', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{52}'),
	(47, '2026-12-23 06:33:21.763717+00', 71, '01a2a19a-ba4b-7571-ad57-5c068eb96f11', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{53}'),
	(48, '2026-12-23 06:33:21.894139+00', 72, '01a2a19a-baa3-71a1-aabf-107878d3b35e', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{55}'),
	(49, '2026-12-23 06:33:22.018696+00', 74, '01a2a19a-bb4a-75e9-87a8-27885b3a3f31', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{56}'),
	(50, '2026-12-23 06:33:22.154554+00', 75, '01a2a19a-bba1-7416-af88-d0ac2c64fb92', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{58}'),
	(51, '2026-12-23 06:33:22.179552+00', 76, '01a2a19a-bbfb-74b4-ab1b-c32cec3ace76', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{59}'),
	(52, '2026-12-23 06:33:22.299863+00', 77, '01a2a19a-bc54-744c-aaf1-020391d288ba', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{60}'),
	(56, '2026-12-23 06:33:22.695096+00', 85, '01a2a19a-bdcc-7148-a2f7-242bc498d42e', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{65}'),
	(70, '2026-12-23 06:33:24.046855+00', 113, '01a2a19a-c31b-751c-8102-e337659f8258', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{94}'),
	(74, '2026-12-23 06:33:25.282479+00', 118, '01a2a19a-c7b9-74f3-9626-5399dccd5821', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{99}'),
	(77, '2026-12-23 06:33:25.667236+00', 123, '01a2a19a-c948-7391-95b5-8fd956096bcf', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{18,102}'),
	(78, '2026-12-23 06:33:25.699307+00', 124, '01a2a19a-c9a2-76a3-97b8-69b1bf00a111', '{00000000-0000-0000-0000-000000000000}', '{19}'),
	(81, '2026-12-23 06:33:26.075821+00', 129, '01a2a19a-cae3-71a2-a2a6-de34fd7ee74a', '{00000000-0000-0000-0000-000000000000}', '{22}'),
	(82, '2026-12-23 06:33:26.097502+00', 130, '01a2a19a-cb41-75ac-96fb-8bda67a3fffd', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{105}'),
	(85, '2026-12-23 06:33:26.474904+00', 136, '01a2a19a-cca3-747b-b566-ea945c1f1e3f', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{110}'),
	(87, '2026-12-23 06:33:26.730358+00', 139, '01a2a19a-cdbf-73ef-a194-eb8ada5af112', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{112}'),
	(90, '2026-12-23 06:33:27.125728+00', 149, '01a2a19a-cef7-76d5-aa70-8a8ce86dd914', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{121}'),
	(91, '2026-12-23 06:33:27.143622+00', 150, '01a2a19a-cf59-7610-ba38-9d8cb84fa077', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{122}'),
	(101, '2026-12-23 06:33:31.086303+00', 164, '01a2a19a-dec4-7180-aedc-3317b50a67b6', '{00000000-0000-0000-0000-000000000000}', '{35}'),
	(103, '2026-12-23 06:33:31.258353+00', 173, '01a2a19a-df67-71ad-b38b-3ca912878ce1', '{00000000-0000-0000-0000-000000000000,01a2a19a-df5e-7780-8281-6f4a39fa3627}', '{36,0}'),
	(53, '2026-12-23 06:33:22.426247+00', 80, '01a2a19a-bcba-7177-bfa6-fb4492b681dd', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{16,61}'),
	(60, '2026-12-23 06:33:23.110016+00', 92, '01a2a19a-bf65-727d-8089-7f4ebf6c9710', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{73}'),
	(61, '2026-12-23 06:33:23.133519+00', 93, '01a2a19a-bfb0-7548-a678-2e95e8a34169', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{74}'),
	(66, '2026-12-23 06:33:23.658536+00', 108, '01a2a19a-c19a-7082-aba8-6b4a1934507e', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{83}'),
	(68, '2026-12-23 06:33:23.906931+00', 111, '01a2a19a-c27e-775e-b9af-e4461eed96ca', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{92}'),
	(69, '2026-12-23 06:33:23.926173+00', 112, '01a2a19a-c2cb-77f9-a1c3-4e61133b2286', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{93}'),
	(71, '2026-12-23 06:33:24.183323+00', 115, '01a2a19a-c3ba-77c0-b35c-7e608dc69c1b', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{95}'),
	(83, '2026-12-23 06:33:26.219358+00', 131, '01a2a19a-cb9a-71e5-82a8-321a389dfb0a', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{106}'),
	(89, '2026-12-23 06:33:26.99866+00', 148, '01a2a19a-ce93-757d-855d-394a6a6e40e3', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{25,115}'),
	(92, '2026-12-23 06:33:27.266324+00', 151, '01a2a19a-cfb2-7536-8bbf-afcf199cb189', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{123}'),
	(95, '2026-12-23 06:33:27.639691+00', 156, '01a2a19a-d139-7570-b2f5-112dcae4e156', '{00000000-0000-0000-0000-000000000000}', '{28}'),
	(97, '2026-12-23 06:33:27.888242+00', 159, '01a2a19a-d210-749a-82d0-b702e675a429', '{00000000-0000-0000-0000-000000000000}', '{32}'),
	(100, '2026-12-23 06:33:28.178724+00', 163, '01a2a19a-d35d-71c8-9883-24c037a59ded', '{00000000-0000-0000-0000-000000000000}', '{34}'),
	(54, '2026-12-23 06:33:22.548126+00', 81, '01a2a19a-bd32-7029-bb01-2f482034c874', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{62}'),
	(55, '2026-12-23 06:33:22.571495+00', 83, '01a2a19a-bd7d-73c8-969c-ccd439a27384', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{63}'),
	(59, '2026-12-23 06:33:22.981097+00', 91, '01a2a19a-bf15-7645-bd8c-8fe30795e772', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{72}'),
	(64, '2026-12-23 06:33:23.407491+00', 96, '01a2a19a-c09a-726e-b250-86848ff14f4e', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{77}'),
	(65, '2026-12-23 06:33:23.533492+00', 101, '01a2a19a-c13e-771b-8f6e-f9fb7660ee0e', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{78}'),
	(67, '2026-12-23 06:33:23.781522+00', 110, '01a2a19a-c234-73fb-8695-11c13fb08a68', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{90}'),
	(75, '2026-12-23 06:33:25.401143+00', 119, '01a2a19a-c853-7472-81e3-42c713b85042', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{100}'),
	(79, '2026-12-23 06:33:25.82468+00', 125, '01a2a19a-ca02-7632-ab58-b514a6e4f6d8', '{00000000-0000-0000-0000-000000000000}', '{20}'),
	(84, '2026-12-23 06:33:26.351899+00', 135, '01a2a19a-cc44-71a7-8bac-53fb6a539c7e', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0,00000000-0000-0000-0000-000000000000}', '{107,24}'),
	(86, '2026-12-23 06:33:26.595984+00', 137, '01a2a19a-ccfe-72b1-8cf3-e37a74bff49d', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{111}'),
	(94, '2026-12-23 06:33:27.520347+00', 154, '01a2a19a-d0a5-7111-97e2-8836ae9ad475', '{00000000-0000-0000-0000-000000000000}', '{27}'),
	(96, '2026-12-23 06:33:27.764311+00', 158, '01a2a19a-d1c5-7395-bebe-bc433ea84778', '{00000000-0000-0000-0000-000000000000}', '{30}'),
	(98, '2026-12-23 06:33:28.016494+00', 161, '01a2a19a-d2b6-76fe-8084-b03cc18727b5', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{33,126}'),
	(102, '2026-12-23 06:33:31.120122+00', 165, '01a2a19a-dee1-7002-89cb-f3f42d3d7a17', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{128}'),
	(104, '2026-12-23 06:33:31.288004+00', 178, '01a2a19a-df7b-703f-ba73-9ee8eb8f0f0f', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{37,129}'),
	(57, '2026-12-23 06:33:22.825987+00', 89, '01a2a19a-be6e-72a8-b857-230dcd305ab2', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{67}'),
	(58, '2026-12-23 06:33:22.952769+00', 90, '01a2a19a-bebf-705e-af86-39701410382c', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{71}'),
	(62, '2026-12-23 06:33:23.268357+00', 94, '01a2a19a-bfff-7405-a88d-14a10e5e6204', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{75}'),
	(63, '2026-12-23 06:33:23.286377+00', 95, '01a2a19a-c04b-757c-be23-bde693b88228', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{76}'),
	(72, '2026-12-23 06:33:24.307771+00', 116, '01a2a19a-c411-7380-b0f7-09e42d06efc8', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{97}'),
	(73, '2026-12-23 06:33:24.334861+00', 117, '01a2a19a-c466-76a2-b788-cb4f5ffa3f6f', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{98}'),
	(76, '2026-12-23 06:33:25.528719+00', 120, '01a2a19a-c8a8-7549-ae77-a671790f7ce7', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{101}'),
	(80, '2026-12-23 06:33:25.952532+00', 127, '01a2a19a-ca88-75a1-99cb-f8410c654234', '{00000000-0000-0000-0000-000000000000,01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{21,104}'),
	(88, '2026-12-23 06:33:26.870239+00', 140, '01a2a19a-ce20-77d5-b48f-ff05f7a9fa2f', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{114}'),
	(93, '2026-12-23 06:33:27.396236+00', 153, '01a2a19a-d04c-73e0-8202-712748d6d019', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{124}'),
	(99, '2026-12-23 06:33:28.142399+00', 162, '01a2a19a-d300-702e-96ee-96e21cc6ec2a', '{01a2a19a-a8cc-74a6-b02e-9e81e924bbd0}', '{127}');


--
-- Data for Name: relay_cursors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_cursors VALUES
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', 7),
	('00000000-0000-0000-0000-000000000000', 38),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', 133);


--
-- Data for Name: relay_lease; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_lease VALUES
	(true, '01a2a19a-a75a-751f-a8c9-d580bcd290c8', '2026-12-23 06:33:35.962046+00');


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
	('\x4c53b39009992da01ed633b88c14d6b8ff98cf47f95d1d721a9c2e1e660dd1f6', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', '2026-12-23 06:33:25.986801+00', NULL),
	('\xca80c0835e9df6949b2fb4c7523c3397aa03d49df36d9a5e1f4fa88703aefcc6', NULL, '2026-12-23 06:33:31.258648+00', '2026-12-30 06:33:31.258648+00'),
	('\xd04401ed146a589d4639ecd06eb063230c91bbc36e338c6d82dbce95a9aa0c71', NULL, '2026-12-23 06:33:31.258648+00', '2026-12-30 06:33:31.258648+00');


--
-- Data for Name: revocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revocations VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a19a-c9a2-76a3-97b8-69b0e1cc7982', NULL, NULL, 1, '2026-12-23 06:33:25.666399+00', '2026-12-23 06:33:25.666399+00', NULL, true, 'session', '01a2a19a-c945-748e-bcff-2ea21c6bd1f3', NULL, '2026-12-24 06:33:25.666399+00'),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-cae2-7467-8949-1e38b0f2a123', NULL, NULL, 1, '2026-12-23 06:33:25.986801+00', '2026-12-23 06:33:25.986801+00', NULL, true, 'identity', '01a2a19a-ca29-712e-8cd1-d1e413476768', NULL, '2026-12-24 06:33:25.986801+00'),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-d139-7570-b2f5-112c9fa9566f', NULL, NULL, 1, '2026-12-23 06:33:27.609262+00', '2026-12-23 06:33:27.609262+00', NULL, true, 'signing_key', 'old', 'leaked', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-d35d-71c8-9883-24bf5e204146', NULL, NULL, 2, '2026-12-23 06:33:28.157189+00', '2026-12-23 06:33:31.076092+00', '2026-12-23 06:33:31.076092+00', false, 'session', 'long ago', NULL, '2026-12-23 06:33:31.062163+00');


--
-- Data for Name: service_account_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_account_credentials VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b6ff-7153-9850-b394130871b2', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:20.895574+00', '2026-12-23 06:33:20.979815+00', '2026-12-23 06:33:20.979815+00', false, '01a2a19a-b465-706c-b8be-313fd8ded7f8', 'api_key', 'SHA256:OHpYF/UA6rS+TDjWO8yhD2jN0w5tgWlysfQ7vL9/1iE', NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b465-706c-b8be-314156a97909', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:20.229117+00', '2026-12-23 06:33:21.154037+00', '2026-12-23 06:33:21.154037+00', false, '01a2a19a-b465-706c-b8be-313fd8ded7f8', 'signing_key', 'SHA256:5LiBiAkcWgLdVCaHskoOkeT5jMn3yt3Bwjz/YD3LXbw', NULL);


--
-- Data for Name: service_accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_accounts VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b465-706c-b8be-313fd8ded7f8', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 5, '2026-12-23 06:33:20.229117+00', '2026-12-23 06:33:21.154037+00', '2026-12-23 06:33:21.154037+00', false, 'ci', '{allocation.*}', 'active');


--
-- Data for Name: shared_runtime_attachments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_attachments VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-baa2-7784-b8c1-d9553c186bb2', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:21.82691+00', '2026-12-23 06:33:21.911905+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', 'failed', NULL, '{"allowed":false}', '{"allowed":true}', NULL, '{}'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 5, '2026-12-23 06:33:21.994055+00', '2026-12-23 06:33:23.609754+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', 'detached', 'the runtime was deleted', '{"allowed":true}', '{"allowed":true}', NULL, '{}');


--
-- Data for Name: shared_runtime_worker_operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_worker_operations VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-bd7d-73c8-969c-ccd3fbd4438b', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:22.557111+00', '2026-12-23 06:33:22.63599+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-bd7d-73c8-969c-ccd1ae835999', '01a2a19a-bc54-744c-aaf1-020267a99038', 'add', 'failed', NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-be21-7237-85e4-784f482d51fa', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:22.721738+00', '2026-12-23 06:33:22.798367+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-be21-7237-85e4-784ddd5ec8e1', '01a2a19a-bc54-744c-aaf1-020267a99038', 'add', 'succeeded', NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-c13e-771b-8f6e-f9fa7195e2b3', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:23.518418+00', '2026-12-23 06:33:23.609754+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-be21-7237-85e4-784ddd5ec8e1', '01a2a19a-bc54-744c-aaf1-020267a99038', 'drain', 'cancelled', 'the project was detached');


--
-- Data for Name: shared_runtime_workers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_workers VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-bd7d-73c8-969c-ccd1ae835999', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:22.557111+00', '2026-12-23 06:33:22.63599+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-bc54-744c-aaf1-020267a99038', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', 'h100', 1, '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'failed', NULL, NULL, NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-be21-7237-85e4-784ddd5ec8e1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 4, '2026-12-23 06:33:22.721738+00', '2026-12-23 06:33:23.609754+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-bb4a-75e9-87a8-2787796efd41', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', '01a2a19a-bc54-744c-aaf1-020267a99038', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', 'h100', 1, '01a2a19a-a95e-703c-9d38-98de5aba4134', NULL, 'removed', 'the project was detached', '2026-12-23 06:33:22.798367+00', '2026-12-23 06:33:23.518418+00');


--
-- Data for Name: shared_runtimes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtimes VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 6, '2026-12-23 06:33:21.399347+00', '2026-12-23 06:33:23.609754+00', NULL, false, 'slurm', '1', 'Slurm', 'default', 'tenant_dedicated', 'tenant', NULL, 'deleted', NULL, '01a2a19a-b8a6-7596-8955-4d16055227d0', '{"controller":{},"workers":{"allow_project_contributions":true}}', '{"partitions":[1.5,null,{"a":true}]}');


--
-- Data for Name: shown_codes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shown_codes VALUES
	('\xfa35adaef247d2cfe2f66aa173c12165bd3e13767177200f4f66433da8ac66ff', '01a2a19a-c852-7540-bdf1-d252c62060d5', '2026-12-23 07:33:25.550473+00'),
	('\xd9a545a4b0cb87ddce7161f17e1462662f080bb78bbd40e203a0c82deb7c44ee', '01a2a19a-c852-7540-bdf1-d252c62060d5', '2026-12-23 07:33:25.793497+00');


--
-- Data for Name: sign_in_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: skus; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.skus VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a19a-a793-746f-a566-806be43383cf', NULL, NULL, 1, '2026-12-23 06:33:16.947026+00', '2026-12-23 06:33:16.947026+00', NULL, true, 'h100', 'H100', 8),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-d181-7763-b25f-370a5132f70e', NULL, NULL, 1, '2026-12-23 06:33:27.681605+00', '2026-12-23 06:33:27.681605+00', NULL, true, 'a100', 'A100', 4);


--
-- Data for Name: ssh_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.ssh_keys VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-ab90-746f-9f19-a416629aac4d', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 3, '2026-12-23 06:33:17.968666+00', '2026-12-23 06:33:18.454871+00', '2026-12-23 06:33:18.454871+00', false, 'laptop', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', 'active'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-cd59-7253-9106-2f0246109cb4', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 3, '2026-12-23 06:33:26.617037+00', '2026-12-23 06:33:31.258648+00', NULL, true, '01a2a19a-cd55-7380-ade4-55bfd39be48b', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', 'revoked');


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
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-c3ba-77c0-b35c-7e5ff7716f50', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 3, '2026-12-23 06:33:24.154149+00', '2026-12-23 06:33:24.325899+00', '2026-12-23 06:33:24.325899+00', false, 'datasets', '01a2a19a-a8c6-765c-a285-e8d83cc42a42');


--
-- Data for Name: submissions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.submissions VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-bebf-705e-af86-396f55313541', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 3, '2026-12-23 06:33:22.879635+00', '2026-12-23 06:33:23.04509+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-bb4a-75e9-87a8-2787796efd41', 'train', '{}', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', NULL, 'succeeded', NULL, 0, '[]'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-bfb0-7548-a678-2e94461f9a26', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 2, '2026-12-23 06:33:23.12014+00', '2026-12-23 06:33:23.199703+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-bb4a-75e9-87a8-2787796efd41', 'train', '{}', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', NULL, 'failed', NULL, 0, '[]'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-c04a-741f-9eae-4570cd91d642', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e85af5be88b', 4, '2026-12-23 06:33:23.274889+00', '2026-12-23 06:33:23.609754+00', NULL, false, '01a2a19a-b8f7-7138-b99c-1a4a23389dc2', '01a2a19a-bb4a-75e9-87a8-2787796efd41', 'train', '{}', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', NULL, 'cancelled', 'the project was detached', 60, '[{"at":"2026-12-23T06:33:23.437292Z","gpu_seconds":60}]');


--
-- Data for Name: tenant_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_memberships VALUES
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-a8cc-74a6-b02e-9e83fb004eb5', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 1, '2026-12-23 06:33:17.260547+00', '2026-12-23 06:33:17.260547+00', NULL, true, '01a2a19a-a8c6-765c-a285-e8d83cc42a42', 'owner', NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-c948-7391-95b5-8fd692fb78bd', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 1, '2026-12-23 06:33:25.576401+00', '2026-12-23 06:33:25.576401+00', NULL, true, '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', 'viewer', NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-ca88-75a1-99cb-f840caf34f18', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 1, '2026-12-23 06:33:25.895786+00', '2026-12-23 06:33:25.895786+00', NULL, true, '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', 'viewer', NULL),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-cc4a-708e-b8f6-833989876a29', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 3, '2026-12-23 06:33:26.346296+00', '2026-12-23 06:33:26.931082+00', '2026-12-23 06:33:26.931082+00', false, '01a2a19a-cc43-7713-b079-36a0f04feef8', 'admin', '01a2a19a-cc43-7713-b079-36a0f04feef8'),
	('01a2a19a-df5e-7780-8281-6f4a39fa3627', '01a2a19a-df5e-7780-8281-6f4c0ad5e569', '01a2a19a-df5e-7780-8281-6f4a39fa3627', NULL, 2, '2026-12-23 06:33:31.230768+00', '2026-12-23 06:33:31.239389+00', '2026-12-23 06:33:31.239389+00', false, '01a2a19a-df5a-73d5-8edc-567c6e1b1541', 'owner', '01a2a19a-df5a-73d5-8edc-567c6e1b1541'),
	('01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', '01a2a19a-aae6-7485-af60-7ffbe4d0ecb1', '01a2a19a-a8cc-74a6-b02e-9e81e924bbd0', NULL, 3, '2026-12-23 06:33:17.797993+00', '2026-12-23 06:33:31.258648+00', '2026-12-23 06:33:31.258648+00', false, '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', 'admin', '01a2a19a-a77b-71de-a564-3d14dec57ca1');


--
-- Data for Name: used_assertions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.used_assertions VALUES
	('01a2a19a-b465-706c-b8be-313fd8ded7f8', '\x4f902997042b751e555de034a085146d766801e19a6e195fc27f9378292945d9', '2026-12-23 06:38:20+00'),
	('01a2a19a-b8a6-7596-8955-4d16055227d0', '\xc15c9c54416e5a29c93ce183c1fbf357e44730629375dd301c1a08a121b13388', '2026-12-23 06:38:21+00');


--
-- Data for Name: user_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_identities VALUES
	('01a2a19a-a77b-71de-a564-3d13d64bfba9', '01a2a19a-a77b-71de-a564-3d14dec57ca1', '00000000-0000-0000-0000-000000000000', 'staff-admin', NULL, false, NULL, '2026-12-23 06:33:16.937534+00'),
	('01a2a19a-a8c6-765c-a285-e8d727efb4db', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', '00000000-0000-0000-0000-000000000000', 'acme-owner', 'acme-owner@example.com', true, NULL, '2026-12-23 06:33:17.255515+00'),
	('01a2a19a-a8f0-7660-9958-eabe47e500be', '01a2a19a-a8f0-7660-9958-eabfdba8c759', '00000000-0000-0000-0000-000000000000', 'staff-auditor', NULL, false, NULL, '2026-12-23 06:33:17.297701+00'),
	('01a2a19a-acc8-70d2-bbe8-80ad27cb0a98', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', '00000000-0000-0000-0000-000000000000', 'staff-provisioner', NULL, false, NULL, '2026-12-23 06:33:18.281177+00'),
	('01a2a19a-c943-705b-9ca6-d4677f5ab6ff', '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', '01a2a19a-c852-7540-bdf1-d252c62060d5', 'erin', 'erin@acme.example', true, NULL, '2026-12-23 06:33:25.574534+00'),
	('01a2a19a-ca01-725c-b8be-ab4d3b9d198b', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', '00000000-0000-0000-0000-000000000000', 'lin', 'lin@acme.example', true, NULL, '2026-12-23 06:33:25.762413+00'),
	('01a2a19a-df5a-73d5-8edc-567bb8ba3819', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', '00000000-0000-0000-0000-000000000000', 'globex-owner', 'globex-owner@example.com', true, NULL, '2026-12-23 06:33:31.227293+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a19a-a77b-71de-a564-3d14dec57ca1', NULL, NULL, 1, '2026-12-23 06:33:16.9369+00', '2026-12-23 06:33:16.9369+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-a8c6-765c-a285-e8d83cc42a42', NULL, NULL, 1, '2026-12-23 06:33:17.254856+00', '2026-12-23 06:33:17.254856+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-a8f0-7660-9958-eabfdba8c759', NULL, NULL, 1, '2026-12-23 06:33:17.297086+00', '2026-12-23 06:33:17.297086+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-acc8-70d2-bbe8-80ae1de824d2', NULL, NULL, 1, '2026-12-23 06:33:18.280609+00', '2026-12-23 06:33:18.280609+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-c943-705b-9ca6-d4689b1ffcd8', NULL, NULL, 1, '2026-12-23 06:33:25.576401+00', '2026-12-23 06:33:25.576401+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-ca01-725c-b8be-ab4e2ed8b997', NULL, NULL, 3, '2026-12-23 06:33:25.761913+00', '2026-12-23 06:33:25.986801+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-cc43-7713-b079-36a0f04feef8', NULL, NULL, 2, '2026-12-23 06:33:26.340323+00', '2026-12-23 06:33:26.931082+00', NULL, true, 'merged', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e'),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-df5a-73d5-8edc-567c6e1b1541', NULL, NULL, 1, '2026-12-23 06:33:31.226736+00', '2026-12-23 06:33:31.226736+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a19a-aae1-77e9-a7f7-1dff46d7531e', NULL, NULL, 5, '2026-12-23 06:33:17.793832+00', '2026-12-23 06:33:31.258648+00', NULL, true, 'erased', NULL);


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


