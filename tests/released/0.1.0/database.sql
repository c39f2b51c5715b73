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
-- Name: merge_pending_entries(regclass); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.merge_pending_entries(gin_index regclass) RETURNS bigint
    LANGUAGE sql STRICT SECURITY DEFINER
    RETURN gin_clean_pending_list(gin_index);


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
	(1, 'event store', '2026-12-23 19:15:44.657258+00', true, '\xfb8551f9f1fb044fd0648d870ba9e4b4de6bb89568a1da4704a723657a450dc75e398241325dc9a4b6b30c63f2969189', 15055925),
	(2, 'relay', '2026-12-23 19:15:44.673597+00', true, '\xd1503f2bb634a61bfc1c7b414fde17624f98be3bb83d5834a41f0ff5ab9518460f61a895f833c1e64fdade2808faa2e1', 6817774),
	(3, 'read models', '2026-12-23 19:15:44.68089+00', true, '\xe9e00fc1efbb395b20d1f02406080bd509161721d2197633f8d445035c4b709d0c4253f63122f91cd79c66bee36c50c4', 25313249),
	(4, 'audit', '2026-12-23 19:15:44.707058+00', true, '\x0b2a1979ebb95b89f2af16a44b8a7436abe9fa633006d1c8ec6978d750b411958b7fd013560f990fcf94d22b8c9619e5', 5164093),
	(5, 'access', '2026-12-23 19:15:44.713381+00', true, '\x3f8184e47fb2543aa4fb51636f00247efcbf45909396c60ed7f988735a47b5d734c19e2bb8ffa32697e259bb64cb8c41', 8061614),
	(6, 'placement', '2026-12-23 19:15:44.722607+00', true, '\xcf3ddfd6d12b8452b74fd436704eb8cca58319a85d86f06e13e3197fd55178ba13bb1a0ad6407f0692c1f31a5354b05d', 4068087),
	(7, 'apps', '2026-12-23 19:15:44.72675+00', true, '\x3a301b68f69ed58ad22a1bd2b0fda9553bd91e26b880a3083f9bb9f18cf8515a3257d90b73af5012b28b533604113d44', 14516562),
	(8, 'federation', '2026-12-23 19:15:44.741784+00', true, '\x5cfef1b769a93ff283c6953edc29f45599e17058be5d443ee48664ea7cb032677e7299deaf8752b50087d4f78dc912f6', 11129180);


--
-- Data for Name: allocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.allocations VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 8, '2026-12-23 19:15:46.243687+00', '2026-12-23 19:15:47.121727+00', NULL, false, 'h100', 1, 'released', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '{01a2a454-bb66-751a-aae6-109d29af3980}', 'user-revoke', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, NULL, NULL, '2026-12-23 19:15:46.512069+00', '2026-12-23 19:15:46.806677+00'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-bf8d-742d-af4d-9e33b5a440a9', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 3, '2026-12-23 19:15:47.213566+00', '2026-12-23 19:15:47.472063+00', NULL, false, 'h100', 1, 'failed', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '{}', 'user-revoke', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, NULL, NULL, NULL, NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d105-738a-8948-9d444adf08fe', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 3, '2026-12-23 19:15:51.685699+00', '2026-12-23 19:15:51.935274+00', NULL, true, 'h100', 1, 'active', '01a2a454-b897-70a0-b344-4a0f1a38e799', '{}', 'user-revoke', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, NULL, NULL, '2026-12-23 19:15:51.935274+00', NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e8ae-77a2-97d7-032a564c2ebd', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:57.742901+00', '2026-12-23 19:15:57.938491+00', NULL, false, 'h100', 1, 'requested', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '{}', 'user-revoke', NULL, NULL, NULL, '2026-12-23 20:39:18.742901+00', NULL, NULL);


--
-- Data for Name: app_instances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.app_instances VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d88e-7374-8b0d-60f031bb1e7d', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 6, '2026-12-23 19:15:53.61425+00', '2026-12-23 19:15:54.139437+00', NULL, false, 'jupyter', '5', 'Notebook', '{}', '01a2a454-b897-70a0-b344-4a0f1a38e799', 'deleted', NULL);


--
-- Data for Name: billing_anchors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.billing_anchors VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 'cus_acme');


--
-- Data for Name: deployment; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deployment VALUES
	(true, 'region-1');


--
-- Data for Name: domains; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.domains VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-deaa-733f-b2c4-e67ea9404d80', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 2, '2026-12-23 19:15:55.178846+00', '2026-12-23 19:15:57.215017+00', '2026-12-23 19:15:57.215017+00', false, 'acme.example');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES
	('00000000-0000-0000-0000-000000000000', 1, '2026-12-23 19:15:45.07142+00', '01a2a454-b72f-7209-9865-a02803bae703', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b721-710a-9592-90fefb10d679', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-b705-746f-a04c-c320c94457e6', '\x2d750b180bd4bdc71b98b5e81df112cc66e984aee49dad0b6a264f956f11effe', '{"specversion":"1.0","id":"01a2a454-b72f-7209-9865-a02803bae703","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-b721-710a-9592-90fefb10d679","time":"2026-12-23T19:15:45.071420Z","sequence":"00000000000000000001","correlationid":"01a2a454-b705-746f-a04c-c320c94457e6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-b721-710a-9592-90fefb10d679","org_id":null,"project_id":null,"platform_position":0,"aggregate":{"type":"user","id":"01a2a454-b721-710a-9592-90fefb10d679","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 2, '2026-12-23 19:15:45.08374+00', '01a2a454-b73b-72e5-9dfb-f842c0061235', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b73b-72e5-9dfb-f8416962e38d', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a2a454-b705-746f-a04c-c320c94457e6', '\x075bba3cb28d0f2ea63d943dc51588937e094d008306031251659a9fa292ab639db4f68025068e0ad95145c02f860b62631fadf263610f5d5e549861daca264b', '{"specversion":"1.0","id":"01a2a454-b73b-72e5-9dfb-f842c0061235","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a454-b73b-72e5-9dfb-f8416962e38d","time":"2026-12-23T19:15:45.083740Z","sequence":"00000000000000000002","correlationid":"01a2a454-b705-746f-a04c-c320c94457e6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a454-b73b-72e5-9dfb-f8416962e38d","org_id":null,"project_id":null,"platform_position":1,"aggregate":{"type":"sku","id":"01a2a454-b73b-72e5-9dfb-f8416962e38d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"h100","gpu_model":"H100","gpus_per_node":8}}}'),
	('00000000-0000-0000-0000-000000000000', 3, '2026-12-23 19:15:45.402465+00', '01a2a454-b87b-7330-8e81-830da1edf386', '01a2a454-b721-710a-9592-90fefb10d679', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a454-b842-7272-9bd2-ffdc09d6f40f', '\x1a649db6341fae00d39a9b01ac046dee2f7412ba007b677de2d88eb5f1871cc2', '{"specversion":"1.0","id":"01a2a454-b87b-7330-8e81-830da1edf386","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-23T19:15:45.402465Z","sequence":"00000000000000000003","correlationid":"01a2a454-b842-7272-9bd2-ffdc09d6f40f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":2,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000}},"payload":{"scope":"global","policy_key":"rate_limit.api_requests_per_minute","old_value":null,"new_value":1000000,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 4, '2026-12-23 19:15:45.432223+00', '01a2a454-b898-7084-a6ff-59a8671b8472', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b897-70a0-b344-4a0f1a38e799', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-b887-72d7-b024-7c3fd91567e9', '\x59175be8894ff65d4f0647d22db78efc33be266861825eb9d51e3e6e3b467852ace64d3dd39a03099ec5d865267705ea39f2e029bb14e5cae6d26b36e8541603b2bc53a1bc67d8ccc95978ece19ae280974720deaf0f7d6729823a91a0331a19', '{"specversion":"1.0","id":"01a2a454-b898-7084-a6ff-59a8671b8472","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-b897-70a0-b344-4a0f1a38e799","time":"2026-12-23T19:15:45.432223Z","sequence":"00000000000000000004","correlationid":"01a2a454-b887-72d7-b024-7c3fd91567e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-b897-70a0-b344-4a0f1a38e799","org_id":null,"project_id":null,"platform_position":3,"aggregate":{"type":"user","id":"01a2a454-b897-70a0-b344-4a0f1a38e799","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 1, '2026-12-23 19:15:45.439219+00', '01a2a454-b89f-706e-b7f9-7a37eec3f1fe', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a2a454-b887-72d7-b024-7c3fd91567e9', '\x2c02e50501a987328b33805a2ee07e6d2e300e2e6431a46e9d83c9affa809ca7', '{"specversion":"1.0","id":"01a2a454-b89f-706e-b7f9-7a37eec3f1fe","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:45.439219Z","sequence":"00000000000000000001","correlationid":"01a2a454-b887-72d7-b024-7c3fd91567e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":4,"aggregate":{"type":"tenant","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"acme","slug":"acme"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 2, '2026-12-23 19:15:45.439219+00', '01a2a454-b89f-706e-b7f9-7a3920d4498e', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b89f-706e-b7f9-7a386a4806dc', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a2a454-b887-72d7-b024-7c3fd91567e9', '\x2aebc648be4a1bc4d5b0200f0407cd55db608c5fef6fa3cd46e18ae6c4d8808e49860f6800e43804fb26af7a4aff77eb8ab05032f3b7b20c7fa0cf9422785c63', '{"specversion":"1.0","id":"01a2a454-b89f-706e-b7f9-7a3920d4498e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-b89f-706e-b7f9-7a386a4806dc","time":"2026-12-23T19:15:45.439219Z","sequence":"00000000000000000002","correlationid":"01a2a454-b887-72d7-b024-7c3fd91567e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-b89f-706e-b7f9-7a386a4806dc","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":4,"aggregate":{"type":"membership","id":"01a2a454-b89f-706e-b7f9-7a386a4806dc","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","role":"owner"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 3, '2026-12-23 19:15:45.439219+00', '01a2a454-b8a0-7796-b497-981ddfbc76ea', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a454-b887-72d7-b024-7c3fd91567e9', '\x83a5dd0f134753510480692fecb2df82669b09b86d349fee3a405fdb599e65ef', '{"specversion":"1.0","id":"01a2a454-b8a0-7796-b497-981ddfbc76ea","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project:01a2a454-b89f-706e-b7f9-7a3abb0946bb","time":"2026-12-23T19:15:45.439219Z","sequence":"00000000000000000003","correlationid":"01a2a454-b887-72d7-b024-7c3fd91567e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project:01a2a454-b89f-706e-b7f9-7a3abb0946bb","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":4,"aggregate":{"type":"project","id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 4, '2026-12-23 19:15:45.439219+00', '01a2a454-b8a0-7796-b497-981f167c92e5', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b8a0-7796-b497-981e28f497a5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a454-b887-72d7-b024-7c3fd91567e9', '\x58aa8f3a5356b409d139a3f83393ba2f8a0fadd9bf859ba5a5d4e40a6e688f8dd8ee2466313c051e2f94fd98c3f5e6db807f556b2e8a40240738ab602af9d31272b2230ace0621581a108b2abb7e2d52bcf64135e2277b39f121019146ac6019', '{"specversion":"1.0","id":"01a2a454-b8a0-7796-b497-981f167c92e5","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-b8a0-7796-b497-981e28f497a5","time":"2026-12-23T19:15:45.439219Z","sequence":"00000000000000000004","correlationid":"01a2a454-b887-72d7-b024-7c3fd91567e9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-b8a0-7796-b497-981e28f497a5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":4,"aggregate":{"type":"project_membership","id":"01a2a454-b8a0-7796-b497-981e28f497a5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","role":"owner"}}}'),
	('00000000-0000-0000-0000-000000000000', 5, '2026-12-23 19:15:45.472866+00', '01a2a454-b8c1-72c3-a323-5da1f60dccfb', '01a2a454-b8c0-75e7-9113-a7781d713e2a', '01a2a454-b8c0-75e7-9113-a7781d713e2a', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-b8bd-76c5-b222-8e1f5b286382', '\xa69e927805e8a31ad5c0aa9bf70fdbd34c01ce458c321b600bebe39783be33c1', '{"specversion":"1.0","id":"01a2a454-b8c1-72c3-a323-5da1f60dccfb","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-b8c0-75e7-9113-a7781d713e2a","time":"2026-12-23T19:15:45.472866Z","sequence":"00000000000000000005","correlationid":"01a2a454-b8bd-76c5-b222-8e1f5b286382","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-b8c0-75e7-9113-a7781d713e2a","org_id":null,"project_id":null,"platform_position":4,"aggregate":{"type":"user","id":"01a2a454-b8c0-75e7-9113-a7781d713e2a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b8c0-75e7-9113-a7781d713e2a","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 6, '2026-12-23 19:15:45.59751+00', '01a2a454-b93d-72df-b624-efdddd8eb3ba', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a2a454-b939-7428-8004-dcebada3e09c', '\xe7b444dfefe4b2e695defa40fd17fe1a82186c76c0e341e12c8e93d725885f4bc02830574366d2ac095041c0b50d63e9257d1a998b5fba7c954272553c7c01e7', '{"specversion":"1.0","id":"01a2a454-b93d-72df-b624-efdddd8eb3ba","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:45.597510Z","sequence":"00000000000000000006","correlationid":"01a2a454-b939-7428-8004-dcebada3e09c","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":5,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n1","sku":"h100","gpus_total":8}}}'),
	('00000000-0000-0000-0000-000000000000', 7, '2026-12-23 19:15:45.703025+00', '01a2a454-b9a7-7520-b250-98ba2eaf946d', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a454-b9a2-74fb-8d53-a8ccaddee7b3', '\x6f86ebd4958988aea7a7f59ab793dd8fce19ef516e94800a5120840edf4ea68f', '{"specversion":"1.0","id":"01a2a454-b9a7-7520-b250-98ba2eaf946d","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:45.703025Z","sequence":"00000000000000000007","correlationid":"01a2a454-b9a2-74fb-8d53-a8ccaddee7b3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":6,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 5, '2026-12-23 19:15:45.844312+00', '01a2a454-ba34-7714-b9a3-8e71e743e3dc', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-ba34-7714-b9a3-8e7050d144d8', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a454-ba0e-7111-b884-1288c1ec4b59', '\xdb5e9487e3df3cfe3227fa4b62bdb0932be10ba899c7f7c6bee39a43bd5d2212', '{"specversion":"1.0","id":"01a2a454-ba34-7714-b9a3-8e71e743e3dc","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-ba34-7714-b9a3-8e7050d144d8","time":"2026-12-23T19:15:45.844312Z","sequence":"00000000000000000005","correlationid":"01a2a454-ba0e-7111-b884-1288c1ec4b59","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-ba34-7714-b9a3-8e7050d144d8","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":7,"aggregate":{"type":"invitation","id":"01a2a454-ba34-7714-b9a3-8e7050d144d8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a2a454-b897-70a0-b344-4a0f1a38e799","expires_at":"2026-12-30T19:15:45.844312Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 8, '2026-12-23 19:15:45.939822+00', '01a2a454-ba94-747a-91de-afa01b192020', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-ba90-70c6-a93d-ef71dadbc7a3', '\x57699a3338f584f6eefef4f7c8c11f1272649171919ddb92fedb16e3020456d391e477b9eea4eee0209d80452b14ff829f9ad64d7f24ef97fb68aa8e5c4940b58019e9640c9718d9985fc12a1299e5a1aa619c4b116291d6368af0cb9e10952b55f9e80c60003b212e5b760050344666f1f372a10e42ec3724e5196fb194c5f8', '{"specversion":"1.0","id":"01a2a454-ba94-747a-91de-afa01b192020","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","time":"2026-12-23T19:15:45.939822Z","sequence":"00000000000000000008","correlationid":"01a2a454-ba90-70c6-a93d-ef71dadbc7a3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","org_id":null,"project_id":null,"platform_position":7,"aggregate":{"type":"user","id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 6, '2026-12-23 19:15:45.944364+00', '01a2a454-ba98-77b3-87d9-b759003a93bc', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-ba34-7714-b9a3-8e7050d144d8', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a2a454-ba90-70c6-a93d-ef71dadbc7a3', '\x98373b1fa546af6783af436466edc935de74adccbde0bfe55d91e0fd61f204cc7b13f3d1b10e3cf981886fd07a7b34320379b7557a5b8c74fd6711b74f5dc1bf', '{"specversion":"1.0","id":"01a2a454-ba98-77b3-87d9-b759003a93bc","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-ba34-7714-b9a3-8e7050d144d8","time":"2026-12-23T19:15:45.944364Z","sequence":"00000000000000000006","correlationid":"01a2a454-ba90-70c6-a93d-ef71dadbc7a3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-ba34-7714-b9a3-8e7050d144d8","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":8,"aggregate":{"type":"invitation","id":"01a2a454-ba34-7714-b9a3-8e7050d144d8","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 7, '2026-12-23 19:15:45.944364+00', '01a2a454-ba98-77b3-87d9-b75b03091c5d', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-ba98-77b3-87d9-b75a8a81d8f5', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a2a454-ba90-70c6-a93d-ef71dadbc7a3', '\xe3047a7007ca3193f81a0542fed3e8ffefc85c9fdf3c688db477d0c2e914bb08', '{"specversion":"1.0","id":"01a2a454-ba98-77b3-87d9-b75b03091c5d","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-ba98-77b3-87d9-b75a8a81d8f5","time":"2026-12-23T19:15:45.944364Z","sequence":"00000000000000000007","correlationid":"01a2a454-ba90-70c6-a93d-ef71dadbc7a3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-ba98-77b3-87d9-b75a8a81d8f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":8,"aggregate":{"type":"membership","id":"01a2a454-ba98-77b3-87d9-b75a8a81d8f5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","role":"member"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 8, '2026-12-23 19:15:46.035991+00', '01a2a454-baf4-76dd-942d-e176b3979fde', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-baf4-76dd-942d-e17599716fc5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a454-baf2-70f3-a6c0-e1bf66718eb8', '\xa465ba96c1574c710cf6aa2c008968752defe150d5f692301339392e6f9821d8611927f9f9511df47f4d2f5e6cef3bf9f410727036941251ebd4ef60b0b401461509c7cb65bd1e4f115fd093181a562f810723170bd5d1fc642c847f9b9d53b9678da80c7596f8e0260122dadad4074bbc0512fdb31f3d288a49398b3df1c48e', '{"specversion":"1.0","id":"01a2a454-baf4-76dd-942d-e176b3979fde","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-baf4-76dd-942d-e17599716fc5","time":"2026-12-23T19:15:46.035991Z","sequence":"00000000000000000008","correlationid":"01a2a454-baf2-70f3-a6c0-e1bf66718eb8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-baf4-76dd-942d-e17599716fc5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":8,"aggregate":{"type":"project_membership","id":"01a2a454-baf4-76dd-942d-e17599716fc5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","role":"member"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 9, '2026-12-23 19:15:46.150708+00', '01a2a454-bb67-7250-a8ca-a8491ed41844', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-bb66-751a-aae6-109d29af3980', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a2a454-bb63-743d-8d30-e7b33c0c9b3f', '\x7f3f59f4330790b0c04eac2666d735bd04deeae55f87ff975f0efbffb00890e4', '{"specversion":"1.0","id":"01a2a454-bb67-7250-a8ca-a8491ed41844","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-bb66-751a-aae6-109d29af3980","time":"2026-12-23T19:15:46.150708Z","sequence":"00000000000000000009","correlationid":"01a2a454-bb63-743d-8d30-e7b33c0c9b3f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-bb66-751a-aae6-109d29af3980","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":8,"aggregate":{"type":"ssh_key","id":"01a2a454-bb66-751a-aae6-109d29af3980","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"member","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a2a454-bb62-75c7-8c59-337d7161278d","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('00000000-0000-0000-0000-000000000000', 23, '2026-12-23 19:15:56.021867+00', '01a2a454-e1f6-75b3-955d-af1e316c688a', '01a2a454-e113-7452-957a-df7308113f78', '01a2a454-e113-7452-957a-df7308113f78', NULL, 'iam.user.identity_unlinked', 'identity.unlink', 'iam/user', 'success', '01a2a454-e1f2-7601-b761-34f7efefdbca', '\x0e3549dd719d26500d87c9ec95d4643c1c98608a373a5e1f2e9db349e09aa89c', '{"specversion":"1.0","id":"01a2a454-e1f6-75b3-955d-af1e316c688a","source":"/platform","type":"iam.user.identity_unlinked","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-e113-7452-957a-df7308113f78","time":"2026-12-23T19:15:56.021867Z","sequence":"00000000000000000023","correlationid":"01a2a454-e1f2-7601-b761-34f7efefdbca","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-e113-7452-957a-df7308113f78","org_id":null,"project_id":null,"platform_position":22,"aggregate":{"type":"user","id":"01a2a454-e113-7452-957a-df7308113f78","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e113-7452-957a-df7308113f78","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a2a454-e138-704c-989d-501a1cf7b225"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 10, '2026-12-23 19:15:46.243687+00', '01a2a454-bbc4-76d9-964c-b5366361bdae', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a454-bbc2-7518-a829-377f65d3306a', '\xba04ef4769a8d210f8caaac73dc861740173002c6e8f6466f1ef0df1168691c6df85b8544d8b38e3df8e2a8a42e5de1eedf3e914143b0748a611e743da145d40', '{"specversion":"1.0","id":"01a2a454-bbc4-76d9-964c-b5366361bdae","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:46.243687Z","sequence":"00000000000000000010","correlationid":"01a2a454-bbc2-7518-a829-377f65d3306a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":8,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","ssh_key_ids":["01a2a454-bb66-751a-aae6-109d29af3980"],"isolation_model":"user-revoke","deadline":"2026-12-23T19:30:46.243687Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 9, '2026-12-23 19:15:46.348657+00', '01a2a454-bc2c-72f5-a6f4-c8a92e17a56f', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a454-bc27-7764-84f1-570028388dfc', '\x38e1cdb893534639061788b3b7610737c82da25a6eb9cfc1887ff4fcf28f4246', '{"specversion":"1.0","id":"01a2a454-bc2c-72f5-a6f4-c8a92e17a56f","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:46.348657Z","sequence":"00000000000000000009","correlationid":"01a2a454-bc27-7764-84f1-570028388dfc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":8,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 11, '2026-12-23 19:15:46.368589+00', '01a2a454-bc40-7436-90cc-476eb72b631b', '00000000-0000-0000-0000-000000000000', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a454-bc39-73ed-afcf-7ceeebd0f416', '\x75b9ef105d1d046aa935698f4040c2be84eaee9e7d2e467cd38dfebd33c8d598', '{"specversion":"1.0","id":"01a2a454-bc40-7436-90cc-476eb72b631b","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:46.368589Z","sequence":"00000000000000000011","correlationid":"01a2a454-bc39-73ed-afcf-7ceeebd0f416","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":9,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":"2026-12-23T20:15:46.368589Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 10, '2026-12-23 19:15:46.401348+00', '01a2a454-bc61-7155-9b57-dd20be0a8d5e', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a454-bc5f-7293-b604-d5cb42650ac8', '\x4d4b5220ea92539ecda7128fabfe5951ccaab29cfb52cf9a1dfa3481fea8797c8a4bea4048ec79d55cdfd4fff38aa66b76a67f098c0a0e36b6c78fe7d37b2f77', '{"specversion":"1.0","id":"01a2a454-bc61-7155-9b57-dd20be0a8d5e","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:46.401348Z","sequence":"00000000000000000010","correlationid":"01a2a454-bc5f-7293-b604-d5cb42650ac8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":9,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 11, '2026-12-23 19:15:46.507508+00', '01a2a454-bccb-7722-9bcc-5dde75cbaef3', '01a2a454-bcca-75da-81e6-2df1c7cf7192', '01a2a454-bcca-75da-81e6-2df1c7cf7192', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-bcc7-75f9-84fa-d998878c1047', '\xb92eb247b6159395a62becc72c32c1b49b8ce64a507838bc1fa6b976bfceb255', '{"specversion":"1.0","id":"01a2a454-bccb-7722-9bcc-5dde75cbaef3","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-bcca-75da-81e6-2df1c7cf7192","time":"2026-12-23T19:15:46.507508Z","sequence":"00000000000000000011","correlationid":"01a2a454-bcc7-75f9-84fa-d998878c1047","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-bcca-75da-81e6-2df1c7cf7192","org_id":null,"project_id":null,"platform_position":10,"aggregate":{"type":"user","id":"01a2a454-bcca-75da-81e6-2df1c7cf7192","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-bcca-75da-81e6-2df1c7cf7192","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 16, '2026-12-23 19:15:47.768554+00', '01a2a454-c1b8-7714-9759-33af958c0a21', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-c0f5-743a-9e99-3f98ee15bcea', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a454-c1b6-74b0-821a-d0d7f9011e16', '\x3af52767f728d8295c92a1f6eaf6b49aa053196099148295e29dcbe1db76a58278f2d1f4f51bee1d7e2068ed5ebc8f29adb26f8449040d9afaa2e496c296226aa568534a174690237773167dd2aedc2080404591a15b0b3891d00a7310f395954bb65f96f05204f7f1ec09176eef71d078c81cf118157b6e28472e6329669328b51b84748a8add1fa3c1d6d403a0832e9f588cda3e3d3432b24d578dedb7033a', '{"specversion":"1.0","id":"01a2a454-c1b8-7714-9759-33af958c0a21","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:01a2a454-c0f5-743a-9e99-3f98ee15bcea","time":"2026-12-23T19:15:47.768554Z","sequence":"00000000000000000016","correlationid":"01a2a454-c1b6-74b0-821a-d0d7f9011e16","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:01a2a454-c0f5-743a-9e99-3f98ee15bcea","org_id":null,"project_id":null,"platform_position":15,"aggregate":{"type":"policy_overrides","id":"01a2a454-c0f5-743a-9e99-3f98ee15bcea","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001}},"payload":{"scope":"plan","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5001,"reason":"更长"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 12, '2026-12-23 19:15:46.512069+00', '01a2a454-bcd0-70b4-a747-13db5c917f48', '01a2a454-bcca-75da-81e6-2df1c7cf7192', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a454-bcc7-75f9-84fa-d998878c1047', '\x59ccf393b79e4f828bb522db49a311119242e9cb0c72d2bb8b603309c7c39ca99fac67de30aab66c7d6820a7839ed4c6979e3a8f8aabd2fe88844c730816359e160b70377fb544cb1a98d1b78ebdd43adedc66ae29150d3a22ba8bb34c25cd6b', '{"specversion":"1.0","id":"01a2a454-bcd0-70b4-a747-13db5c917f48","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:46.512069Z","sequence":"00000000000000000012","correlationid":"01a2a454-bcc7-75f9-84fa-d998878c1047","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-bcca-75da-81e6-2df1c7cf7192","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 13, '2026-12-23 19:15:46.611861+00', '01a2a454-bd34-772b-bbd3-665bab315b7e', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-bb66-751a-aae6-109d29af3980', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.ssh_key.updated', 'ssh_key.update', 'iam/ssh-key', 'success', '01a2a454-bd31-7067-ab36-13914cde2255', '\x4e34475a107519767e0bceee341f9c2178d5e90cce5bfc0ed4b841991caec10d', '{"specversion":"1.0","id":"01a2a454-bd34-772b-bbd3-665bab315b7e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.ssh_key.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-bb66-751a-aae6-109d29af3980","time":"2026-12-23T19:15:46.611861Z","sequence":"00000000000000000013","correlationid":"01a2a454-bd31-7067-ab36-13914cde2255","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-bb66-751a-aae6-109d29af3980","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a2a454-bb66-751a-aae6-109d29af3980","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"ssh_key.update","result":"success","metadata":{}},"payload":{"name":"laptop"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 14, '2026-12-23 19:15:46.703289+00', '01a2a454-bd8f-73be-899f-b64ba5b22380', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-bb66-751a-aae6-109d29af3980', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.ssh_key.deleted', 'ssh_key.delete', 'iam/ssh-key', 'success', '01a2a454-bd8d-7400-9596-d809ce4df73b', '\x230fbc404350c8a812c3524f13a759de5cefe1d5ee4b4004d7cb23b2964fc3a9c6dff00e59115cddfba1d5c6c94fbb5a9744439d9b2500e0a4cffb428fca81e2', '{"specversion":"1.0","id":"01a2a454-bd8f-73be-899f-b64ba5b22380","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.ssh_key.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-bb66-751a-aae6-109d29af3980","time":"2026-12-23T19:15:46.703289Z","sequence":"00000000000000000014","correlationid":"01a2a454-bd8d-7400-9596-d809ce4df73b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-bb66-751a-aae6-109d29af3980","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"ssh_key","id":"01a2a454-bb66-751a-aae6-109d29af3980","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 15, '2026-12-23 19:15:46.703289+00', '01a2a454-bd8f-73be-899f-b64ce533feda', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.ssh_keys_changed', 'ssh_key.delete', 'gpuaas/allocation', 'success', '01a2a454-bd8d-7400-9596-d809ce4df73b', '\x58869df30696c442d2781d619714ca4db751c34fc6cc40a774b91cf329b976d4', '{"specversion":"1.0","id":"01a2a454-bd8f-73be-899f-b64ce533feda","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.ssh_keys_changed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:46.703289Z","sequence":"00000000000000000015","correlationid":"01a2a454-bd8d-7400-9596-d809ce4df73b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"ssh_key.delete","result":"success","metadata":{"node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 16, '2026-12-23 19:15:46.806677+00', '01a2a454-bdf6-776f-a6f0-e6760029be76', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a2a454-bdf5-748d-8a91-06f4fe002e18', '\x7944b261c07ddd66373e3cffee13268147ecf82d291d727f719c777df871901f92e87a056cde7d5c51a803226ac56f559caaa4cfbbb72ea88956c20fa484deb05dc1317955c7181230e42ad64b812983c8daa32872ca52d1d04dc940ecb8b2f38f4e5a4fd2239602447a3e0fe6faca55daf33dfcdf5547f12314a8000db17306dd5cbd4b2c7f93a813c39e6866eebda2b27a06426486b1ab02d442810dca1ac7', '{"specversion":"1.0","id":"01a2a454-bdf6-776f-a6f0-e6760029be76","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:46.806677Z","sequence":"00000000000000000016","correlationid":"01a2a454-bdf5-748d-8a91-06f4fe002e18","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"active","status_to":"releasing","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":"2026-12-23T20:15:46.806677Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 17, '2026-12-23 19:15:46.908459+00', '01a2a454-be5c-70aa-8e65-755955b9fd78', '01a2a454-bcca-75da-81e6-2df1c7cf7192', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.release_failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a454-be59-72bf-96fe-35756eb517e6', '\x505413463edc9f8b536594a06a5431a9e9bc72ad9a5b7ea944e2ad2d5ea17e6a', '{"specversion":"1.0","id":"01a2a454-be5c-70aa-8e65-755955b9fd78","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.release_failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:46.908459Z","sequence":"00000000000000000017","correlationid":"01a2a454-be59-72bf-96fe-35756eb517e6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a454-bcca-75da-81e6-2df1c7cf7192","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"release_failed","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 18, '2026-12-23 19:15:47.016586+00', '01a2a454-bec8-72af-bfd2-981e291adced', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.releasing', 'allocation.release', 'gpuaas/allocation', 'success', '01a2a454-bec7-71b8-a8ae-5ef48accdd73', '\xaf69162cc97c4a5230d72c9cf9db334afb6a73b2c7a6b1a8b7bc17c55ef16c2471a3e99e2a1bf7d85dc76a5aa4fd3f104c3ed1f1e1ef72c78d12359d5950b25f', '{"specversion":"1.0","id":"01a2a454-bec8-72af-bfd2-981e291adced","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.releasing","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:47.016586Z","sequence":"00000000000000000018","correlationid":"01a2a454-bec7-71b8-a8ae-5ef48accdd73","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":7},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"member","credential_id":null,"action":"allocation.release","result":"success","metadata":{"status_from":"release_failed","status_to":"releasing","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":"2026-12-23T20:15:47.016586Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 19, '2026-12-23 19:15:47.121727+00', '01a2a454-bf32-77d7-b4da-9084f40ef072', '01a2a454-bcca-75da-81e6-2df1c7cf7192', '01a2a454-bbc3-72ac-b595-ff01dea3c1f5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.released', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a454-bf2e-73c1-a04e-08b81f4482d2', '\x9279f3d41ea5b107a75680f983232f873f6a24d6187418abdd7f341c6575f81b', '{"specversion":"1.0","id":"01a2a454-bf32-77d7-b4da-9084f40ef072","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.released","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","time":"2026-12-23T19:15:47.121727Z","sequence":"00000000000000000019","correlationid":"01a2a454-bf2e-73c1-a04e-08b81f4482d2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bbc3-72ac-b595-ff01dea3c1f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a454-bbc3-72ac-b595-ff01dea3c1f5","version":8},"audit":{"actor_type":"user","actor_user_id":"01a2a454-bcca-75da-81e6-2df1c7cf7192","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"releasing","status_to":"released","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 20, '2026-12-23 19:15:47.213566+00', '01a2a454-bf8d-742d-af4d-9e348c8fdea9', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-bf8d-742d-af4d-9e33b5a440a9', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a454-bf8c-7636-be0d-d4a168e6bcd4', '\x92bc5060a59bf581a933977b2cf82bc209848fd02433c40623188d1e825555affd34effb8f63841014a3e7020cc9b44d4a6f38c15e89eeef305d26255dd129a0c5a196611bd99d3c5d4b7d5f72a78bff17adcdf02a5702bf1e9bca5a9956850e', '{"specversion":"1.0","id":"01a2a454-bf8d-742d-af4d-9e348c8fdea9","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bf8d-742d-af4d-9e33b5a440a9","time":"2026-12-23T19:15:47.213566Z","sequence":"00000000000000000020","correlationid":"01a2a454-bf8c-7636-be0d-d4a168e6bcd4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bf8d-742d-af4d-9e33b5a440a9","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":11,"aggregate":{"type":"allocation","id":"01a2a454-bf8d-742d-af4d-9e33b5a440a9","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"member","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T19:30:47.213566Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 12, '2026-12-23 19:15:47.316665+00', '01a2a454-bff4-7301-be2b-1e39bdff5de9', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a454-bff1-743f-baee-f26e2babb078', '\xc618e7bd87e01ea6f9ac5a99b6155adcae06e133204fc73ca94e0c5041407f30d483d6e29647f2d71dbf5f327c1266c03f1f2a048a9b34958223ac478329906f3f517d8da3d3e7c3cff1bb9ea0d09b2e528278fc620138f7ed17ac0d48d34b3e', '{"specversion":"1.0","id":"01a2a454-bff4-7301-be2b-1e39bdff5de9","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:47.316665Z","sequence":"00000000000000000012","correlationid":"01a2a454-bff1-743f-baee-f26e2babb078","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":11,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 21, '2026-12-23 19:15:47.332179+00', '01a2a454-c004-7736-af94-29549bd6b440', '00000000-0000-0000-0000-000000000000', '01a2a454-bf8d-742d-af4d-9e33b5a440a9', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a454-c001-71af-a786-75ffea4043ad', '\xf0bade2d95db53c02c2917e9423dd6ecb40986f18014ff41183ec5d7ca7f70ae', '{"specversion":"1.0","id":"01a2a454-c004-7736-af94-29549bd6b440","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bf8d-742d-af4d-9e33b5a440a9","time":"2026-12-23T19:15:47.332179Z","sequence":"00000000000000000021","correlationid":"01a2a454-c001-71af-a786-75ffea4043ad","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bf8d-742d-af4d-9e33b5a440a9","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":12,"aggregate":{"type":"allocation","id":"01a2a454-bf8d-742d-af4d-9e33b5a440a9","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":"2026-12-23T20:15:47.332179Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 13, '2026-12-23 19:15:47.365568+00', '01a2a454-c025-730e-9aa9-450b36651a97', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a454-c022-73be-a34c-3cfbc87efb7f', '\xd36d273b47953fbe5bd1e7c86d8716b1fd3c5b1fe53ed422268695eec2149003', '{"specversion":"1.0","id":"01a2a454-c025-730e-9aa9-450b36651a97","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:47.365568Z","sequence":"00000000000000000013","correlationid":"01a2a454-c022-73be-a34c-3cfbc87efb7f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":12,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 22, '2026-12-23 19:15:47.472063+00', '01a2a454-c090-7530-a5aa-f6cd56c88c4c', '01a2a454-bcca-75da-81e6-2df1c7cf7192', '01a2a454-bf8d-742d-af4d-9e33b5a440a9', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.failed', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a454-c08c-74dd-ad3a-2baf278a7b0f', '\xa31aa4f51c52bc6f1cd39c16a47a33f21895fa64254e5873806055ed3b851620e39e16f7d2b57c07d8a9710e2d7eed17cc7eff68482eb5bc92953555a8f1a8ae', '{"specversion":"1.0","id":"01a2a454-c090-7530-a5aa-f6cd56c88c4c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bf8d-742d-af4d-9e33b5a440a9","time":"2026-12-23T19:15:47.472063Z","sequence":"00000000000000000022","correlationid":"01a2a454-c08c-74dd-ad3a-2baf278a7b0f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-bf8d-742d-af4d-9e33b5a440a9","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":13,"aggregate":{"type":"allocation","id":"01a2a454-bf8d-742d-af4d-9e33b5a440a9","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-bcca-75da-81e6-2df1c7cf7192","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"failed","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":null}}}'),
	('00000000-0000-0000-0000-000000000000', 14, '2026-12-23 19:15:47.573136+00', '01a2a454-c0f5-743a-9e99-3f99301bf780', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-c0f5-743a-9e99-3f98ee15bcea', NULL, 'policy.plan.defined', 'plan.write', 'policy/plan', 'success', '01a2a454-c0f1-745f-be21-93f987fa2a01', '\xb8050e2e9f54071e3b8fc5a589fca2c454ad38287dab5ca94417a279c348b928964e4b767e0731e37b6504bf9a1e62d9fd5d1bf55df3aa5212b38dd96bd88947', '{"specversion":"1.0","id":"01a2a454-c0f5-743a-9e99-3f99301bf780","source":"/platform","type":"policy.plan.defined","subject":"core42:aicloud:region-1:platform:policy/plan:01a2a454-c0f5-743a-9e99-3f98ee15bcea","time":"2026-12-23T19:15:47.573136Z","sequence":"00000000000000000014","correlationid":"01a2a454-c0f1-745f-be21-93f987fa2a01","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/plan:01a2a454-c0f5-743a-9e99-3f98ee15bcea","org_id":null,"project_id":null,"platform_position":13,"aggregate":{"type":"plan","id":"01a2a454-c0f5-743a-9e99-3f98ee15bcea","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"plan.write","result":"success","metadata":{}},"payload":{"name":"gold"}}}'),
	('00000000-0000-0000-0000-000000000000', 15, '2026-12-23 19:15:47.668664+00', '01a2a454-c154-73b6-8054-d71ebd2fa16b', '01a2a454-b721-710a-9592-90fefb10d679', '00000000-0000-0000-0000-000000000000', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a454-c152-7323-8828-9d748b11cba1', '\x3457e0e1e5219ec9b4f109229860c37f8f11e85018a5812ec7c8a73098ef34c6', '{"specversion":"1.0","id":"01a2a454-c154-73b6-8054-d71ebd2fa16b","source":"/platform","type":"policy.override.set","subject":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","time":"2026-12-23T19:15:47.668664Z","sequence":"00000000000000000015","correlationid":"01a2a454-c152-7323-8828-9d748b11cba1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:policy/overrides:00000000-0000-0000-0000-000000000000","org_id":null,"project_id":null,"platform_position":14,"aggregate":{"type":"policy_overrides","id":"00000000-0000-0000-0000-000000000000","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000}},"payload":{"scope":"global","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5000,"reason":"更长"}}}'),
	('00000000-0000-0000-0000-000000000000', 31, '2026-12-23 19:15:58.854533+00', '01a2a454-ed06-7689-8cc3-2ef35b81f8da', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ed06-7689-8cc3-2ef2605f1aa5', NULL, 'gpuaas.sku.defined', 'sku.write', 'gpuaas/sku', 'success', '01a2a454-ed04-7700-b1ac-275be2d22d09', '\x98e54740d5125d520f2324d5d0dc0b2d803821cda6e145f3b420b75f14188ff0', '{"specversion":"1.0","id":"01a2a454-ed06-7689-8cc3-2ef35b81f8da","source":"/platform","type":"gpuaas.sku.defined","subject":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a454-ed06-7689-8cc3-2ef2605f1aa5","time":"2026-12-23T19:15:58.854533Z","sequence":"00000000000000000031","correlationid":"01a2a454-ed04-7700-b1ac-275be2d22d09","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/sku:01a2a454-ed06-7689-8cc3-2ef2605f1aa5","org_id":null,"project_id":null,"platform_position":30,"aggregate":{"type":"sku","id":"01a2a454-ed06-7689-8cc3-2ef2605f1aa5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"sku.write","result":"success","metadata":{}},"payload":{"sku":"a100","gpu_model":"A100","gpus_per_node":4}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 23, '2026-12-23 19:15:47.863058+00', '01a2a454-c217-7187-affe-14134fc811e1', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a454-c214-70d2-9e36-445d0f9b6aeb', '\x7391936e8fd241011ebabe3e76372042ee381a314b0629ee9c6e38e9937eb7e5', '{"specversion":"1.0","id":"01a2a454-c217-7187-affe-14134fc811e1","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:47.863058Z","sequence":"00000000000000000023","correlationid":"01a2a454-c214-70d2-9e36-445d0f9b6aeb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5002,"reason":"更长"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 24, '2026-12-23 19:15:47.951164+00', '01a2a454-c26f-7344-9b3b-192843e8eb3c', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a454-c26c-7722-b0f7-a7a34f95cf84', '\x8af1ccbecee429070f777f7aef1fbf59dd77184fc95773c2542b91e41ca75a1556bf07dae130633de9a8dd3d1017bc4cbb3c96efdf23cbd800d8e0a8414d46fe6fee92e9ee14ed29d041b605e2493c6d10b6e3e5f57f2b6f322ff6bc3232ccfc8e560fd71fac7b5e837530d1206f3a49f3dfd651ae56b6d7c4cfed595b97bff5', '{"specversion":"1.0","id":"01a2a454-c26f-7344-9b3b-192843e8eb3c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:policy/overrides:01a2a454-b89f-706e-b7f9-7a3abb0946bb","time":"2026-12-23T19:15:47.951164Z","sequence":"00000000000000000024","correlationid":"01a2a454-c26c-7722-b0f7-a7a34f95cf84","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:policy/overrides:01a2a454-b89f-706e-b7f9-7a3abb0946bb","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5003,"reason":"更长"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 25, '2026-12-23 19:15:48.037721+00', '01a2a454-c2c6-7064-b6fa-758727c2e54c', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, 'policy.override.set', 'policy.write', 'policy/overrides', 'success', '01a2a454-c2c3-776c-80d7-ae38adc81c05', '\x24ba3b7bbe6f6f8c9fbdddcb80a6ab667e0139295895f772d36f480ebce544c4', '{"specversion":"1.0","id":"01a2a454-c2c6-7064-b6fa-758727c2e54c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"policy.override.set","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","time":"2026-12-23T19:15:48.037721Z","sequence":"00000000000000000025","correlationid":"01a2a454-c2c3-776c-80d7-ae38adc81c05","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"policy.write","result":"success","metadata":{"reason":"更长","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":null,"new_value":5004,"reason":"更长"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 26, '2026-12-23 19:15:48.129034+00', '01a2a454-c321-7716-8ae5-4af92d8d146c', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'policy.plan.assigned', 'plan.assign', 'iam/tenant', 'success', '01a2a454-c31e-755a-9d3d-1650c9f95eb4', '\x76e7a92701ae5fa6f5c55688076b1296e92ccfd2ca9300b2248747b148223de2a71c75e902cb487cab87963efe1b4a60d2f54dc1442719f8d5c8ca429b3d742a', '{"specversion":"1.0","id":"01a2a454-c321-7716-8ae5-4af92d8d146c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"policy.plan.assigned","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:48.129034Z","sequence":"00000000000000000026","correlationid":"01a2a454-c31e-755a-9d3d-1650c9f95eb4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"tenant","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"plan.assign","result":"success","metadata":{"old_value":null,"new_value":"gold"}},"payload":{"old_value":null,"new_value":"gold"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 27, '2026-12-23 19:15:48.226354+00', '01a2a454-c382-7234-b859-1b18c0d6c354', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a2a454-c37f-7298-87a4-c6cc3a42ecd1', '\xd21d4a3277534824fa74864a6269631f565945d8f5deadbc0291f7d3f7cb143a', '{"specversion":"1.0","id":"01a2a454-c382-7234-b859-1b18c0d6c354","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:policy/overrides:01a2a454-b89f-706e-b7f9-7a3abb0946bb","time":"2026-12-23T19:15:48.226354Z","sequence":"00000000000000000027","correlationid":"01a2a454-c37f-7298-87a4-c6cc3a42ecd1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:policy/overrides:01a2a454-b89f-706e-b7f9-7a3abb0946bb","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null}},"payload":{"scope":"project","policy_key":"allocation.placement_timeout_seconds","old_value":5003,"new_value":null,"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 28, '2026-12-23 19:15:48.307909+00', '01a2a454-c3d4-7453-8531-e8a3304f83e6', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'policy.override.cleared', 'policy.write', 'policy/overrides', 'success', '01a2a454-c3d2-74c0-9438-506756b3caeb', '\xef5f4fb6eb981ee7e1c3672fd421e7c821e02f2ed78213489a5a50e7c1467229313303689a9c2bfa2bd6061339dc656ba6529bf9054fa659565cc56038747e7198fad17a49e929fd68fd74eb61b7853d751c088c5ca602868cb920d3a1088625', '{"specversion":"1.0","id":"01a2a454-c3d4-7453-8531-e8a3304f83e6","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:48.307909Z","sequence":"00000000000000000028","correlationid":"01a2a454-c3d2-74c0-9438-506756b3caeb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"policy_overrides","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"policy.write","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null}},"payload":{"scope":"tenant","policy_key":"allocation.placement_timeout_seconds","old_value":5002,"new_value":null,"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 29, '2026-12-23 19:15:48.399162+00', '01a2a454-c42f-76a0-b42e-844c9337e2ba', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c42f-76a0-b42e-844bfa0e1090', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a454-c42d-77e8-aaab-b77d60313148', '\xf7c9644c25863aedc9befdca633b6a21a733acdfb865c98e07d3b1548d3e0021', '{"specversion":"1.0","id":"01a2a454-c42f-76a0-b42e-844c9337e2ba","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project:01a2a454-c42f-76a0-b42e-844bfa0e1090","time":"2026-12-23T19:15:48.399162Z","sequence":"00000000000000000029","correlationid":"01a2a454-c42d-77e8-aaab-b77d60313148","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project:01a2a454-c42f-76a0-b42e-844bfa0e1090","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"project","id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"lab","is_default":false}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 30, '2026-12-23 19:15:48.499504+00', '01a2a454-c493-745b-8a7d-01004a1a9b02', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c42f-76a0-b42e-844bfa0e1090', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.project.updated', 'project.update', 'iam/project', 'success', '01a2a454-c491-7740-a580-19fcc74d458f', '\x34d8964eed9a8ac2dc3e6b0990a4f2f94097dd365845c58f760e7e2702e6592a274ac9e0c74d3d240d63ad2e2e54d0cc2a1a9fe8521747762e37593c5c9c7ac6', '{"specversion":"1.0","id":"01a2a454-c493-745b-8a7d-01004a1a9b02","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project:01a2a454-c42f-76a0-b42e-844bfa0e1090","time":"2026-12-23T19:15:48.499504Z","sequence":"00000000000000000030","correlationid":"01a2a454-c491-7740-a580-19fcc74d458f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project:01a2a454-c42f-76a0-b42e-844bfa0e1090","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"project","id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"project.update","result":"success","metadata":{}},"payload":{"name":"مختبر"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 31, '2026-12-23 19:15:48.586831+00', '01a2a454-c4eb-743b-99e7-00ec75bc770e', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a454-c4e9-77ac-a625-bd471d05fdb7', '\x7bd04b769c037b441f827fa8cb16c58224c515e86a43c8549035e90dc1c84ea8', '{"specversion":"1.0","id":"01a2a454-c4eb-743b-99e7-00ec75bc770e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project-membership:01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","time":"2026-12-23T19:15:48.586831Z","sequence":"00000000000000000031","correlationid":"01a2a454-c4e9-77ac-a625-bd471d05fdb7","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project-membership:01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","role":"viewer"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 32, '2026-12-23 19:15:48.692076+00', '01a2a454-c554-76e7-9568-7ac967fc490f', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.project_member.role_changed', 'member.write', 'iam/project-membership', 'success', '01a2a454-c552-71b0-ac85-20f8f5639ef2', '\xcc7addbf81333f59e9c6184d4bf86d22dd1507f8aac8f4ce4d52438664ad27cac4b120e6b8c59764128f8ff2d439367d16f380fe07425b8d7bac4ea17fcdef5e2791676876f51490f74d0d467c1faadb8fafb71eabc9a4e33a0ce02301a5981ef8bc24bb1c819fbbf577ccf65d78d0dfbe878337cc7123572396159f01cdfe07156cfabab2a330c46240da62301aeaf69ad6a4b02c7c6de0629abc9daecfaa99a8b13db1a91496a8efc24f87b73842af12e7a991f261fe3668c18f803963800f', '{"specversion":"1.0","id":"01a2a454-c554-76e7-9568-7ac967fc490f","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.role_changed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project-membership:01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","time":"2026-12-23T19:15:48.692076Z","sequence":"00000000000000000032","correlationid":"01a2a454-c552-71b0-ac85-20f8f5639ef2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project-membership:01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"viewer","new_value":"admin"}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","role":"admin","previous_role":"viewer"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 33, '2026-12-23 19:15:48.800155+00', '01a2a454-c5c0-726b-a37f-d609c417f1d8', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.project_member.removed', 'member.remove', 'iam/project-membership', 'success', '01a2a454-c5be-73be-a1d3-50a0232a484d', '\x5babaa8a68d87a129c6e08d8a34a6e026a24c29c37a5188e6e5b4858aa887c92', '{"specversion":"1.0","id":"01a2a454-c5c0-726b-a37f-d609c417f1d8","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project-membership:01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","time":"2026-12-23T19:15:48.800155Z","sequence":"00000000000000000033","correlationid":"01a2a454-c5be-73be-a1d3-50a0232a484d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project-membership:01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"project_membership","id":"01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"member.remove","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 34, '2026-12-23 19:15:48.913901+00', '01a2a454-c632-779b-a45f-e2b3d3d37998', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.service_account.created', 'service_account.create', 'iam/service-account', 'success', '01a2a454-c62f-7311-9f6f-28a13412b53b', '\xdb00857b8a1e4dcffaa8ceb95af0e92fcea405235d2ad755a757bfb1e39950ad79604f6ba191133e2a4857f6fd274971ee18ed0387c77b8cecd4f9afba7d7dbe', '{"specversion":"1.0","id":"01a2a454-c632-779b-a45f-e2b3d3d37998","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.service_account.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","time":"2026-12-23T19:15:48.913901Z","sequence":"00000000000000000034","correlationid":"01a2a454-c62f-7311-9f6f-28a13412b53b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a454-c631-7423-8e48-28a89498949a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"service_account.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"ci","scopes":["allocation.read"]}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 35, '2026-12-23 19:15:48.913901+00', '01a2a454-c632-779b-a45f-e2b5531e7209', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c632-779b-a45f-e2b4c637cad2', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a2a454-c62f-7311-9f6f-28a13412b53b', '\x5ecdd3950ed92ace3850a554f2209248b248219e2bcda9c98ca4800fd03a7324', '{"specversion":"1.0","id":"01a2a454-c632-779b-a45f-e2b5531e7209","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c632-779b-a45f-e2b4c637cad2","time":"2026-12-23T19:15:48.913901Z","sequence":"00000000000000000035","correlationid":"01a2a454-c62f-7311-9f6f-28a13412b53b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c632-779b-a45f-e2b4c637cad2","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a454-c632-779b-a45f-e2b4c637cad2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a454-c631-7423-8e48-28a89498949a","kind":"signing_key","fingerprint":"SHA256:8F2m+DAbjbbTsshHREGNB3Mteg5o+5byg1Y0ASxgVjc","expires_at":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 36, '2026-12-23 19:15:49.026144+00', '01a2a454-c6a2-7391-b815-5ead6dcbe073', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c6a2-7391-b815-5eacc0340e77', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.grant.created', 'grant.create', 'iam/grant', 'success', '01a2a454-c69f-766e-981b-580d1b4da0fa', '\xf28ecc7fd592b0602d1b8d3b391864959fb8d724324fd266bae983a03feea0630b4f188c1ed9b88ebcaa1184d8892391990bfb1efbe369227b7e0c9b2ebb6fc356e4347eaa9cd444a1b1fe60c2a99b5906c7b8d47ea8a862bf4e535929c71533', '{"specversion":"1.0","id":"01a2a454-c6a2-7391-b815-5ead6dcbe073","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.grant.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/grant:01a2a454-c6a2-7391-b815-5eacc0340e77","time":"2026-12-23T19:15:49.026144Z","sequence":"00000000000000000036","correlationid":"01a2a454-c69f-766e-981b-580d1b4da0fa","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/grant:01a2a454-c6a2-7391-b815-5eacc0340e77","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"grant","id":"01a2a454-c6a2-7391-b815-5eacc0340e77","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"grant.create","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","actions":["allocation.read"],"resource":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:*","expires_at":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 37, '2026-12-23 19:15:49.164012+00', '01a2a454-c72c-700a-a05a-1a293ba10e4c', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c6a2-7391-b815-5eacc0340e77', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.grant.updated', 'grant.update', 'iam/grant', 'success', '01a2a454-c729-7745-891c-8edf6d9ee485', '\xa3850f10174618428808bd0377e5bd76a1054c201a3d867b943cea07fdcc11c9', '{"specversion":"1.0","id":"01a2a454-c72c-700a-a05a-1a293ba10e4c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.grant.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/grant:01a2a454-c6a2-7391-b815-5eacc0340e77","time":"2026-12-23T19:15:49.164012Z","sequence":"00000000000000000037","correlationid":"01a2a454-c729-7745-891c-8edf6d9ee485","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/grant:01a2a454-c6a2-7391-b815-5eacc0340e77","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"grant","id":"01a2a454-c6a2-7391-b815-5eacc0340e77","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"grant.update","result":"success","metadata":{}},"payload":{"grantee_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","actions":["allocation.*"],"resource":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:*","expires_at":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 38, '2026-12-23 19:15:49.294881+00', '01a2a454-c7af-73ed-95e8-5d1a0fdce139', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.token.issued', 'token.issue', 'iam/service-account', 'success', '01a2a454-c7a7-73e4-8d79-a717939f2c0d', '\x587a2dd429aadd3b31421e2256e1f69a7dde41ca4cce8bc95435180b67473be5c958f3ce817680625c0b00636eab628b0d176d57c18b7356b8c3d73ae386c536', '{"specversion":"1.0","id":"01a2a454-c7af-73ed-95e8-5d1a0fdce139","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","time":"2026-12-23T19:15:49.294881Z","sequence":"00000000000000000038","correlationid":"01a2a454-c7a7-73e4-8d79-a717939f2c0d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"request","id":"01a2a454-c7af-73ed-95e8-5d192a697ad6","version":1},"audit":{"actor_type":"service_account","actor_user_id":"01a2a454-c631-7423-8e48-28a89498949a","actor_role":"service_account","credential_id":"01a2a454-c632-779b-a45f-e2b4c637cad2","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T19:30:49.000000Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 39, '2026-12-23 19:15:49.417073+00', '01a2a454-c829-75dd-99e7-c894a0e301e2', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.service_account.updated', 'service_account.update', 'iam/service-account', 'success', '01a2a454-c827-7420-908b-6ed9eb7274fd', '\xe809f15847366a6670db70d870018af583614893e6bb02b57c231760c1b12c27', '{"specversion":"1.0","id":"01a2a454-c829-75dd-99e7-c894a0e301e2","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.service_account.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","time":"2026-12-23T19:15:49.417073Z","sequence":"00000000000000000039","correlationid":"01a2a454-c827-7420-908b-6ed9eb7274fd","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a454-c631-7423-8e48-28a89498949a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{}},"payload":{"name":"ci","scopes":["allocation.*"]}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 40, '2026-12-23 19:15:49.530757+00', '01a2a454-c89b-733d-9489-44d93dbe903c', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.service_account.disabled', 'service_account.disable', 'iam/service-account', 'success', '01a2a454-c898-72e1-8d78-c3bce2b8ad4f', '\x47d75e3e59e56d7d509ecc57f8f9b17eca191876c3858f8dcf54ebf160ad525c3a437fe60b387a47b8187bd216270d3871b076fc5ee0b7ecbbc3e959ab5b62b61a857121b19a9f51924d455998ca841448be15c39dbeadcb2b85adb35cae3da05a12bfac12602ba65778b9672866ebad54188af2e7334edc471d86af0b526a9c', '{"specversion":"1.0","id":"01a2a454-c89b-733d-9489-44d93dbe903c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.service_account.disabled","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","time":"2026-12-23T19:15:49.530757Z","sequence":"00000000000000000040","correlationid":"01a2a454-c898-72e1-8d78-c3bce2b8ad4f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a454-c631-7423-8e48-28a89498949a","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"service_account.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 41, '2026-12-23 19:15:49.660538+00', '01a2a454-c91c-729b-a2c3-3e2059e2744c', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.service_account.enabled', 'service_account.update', 'iam/service-account', 'success', '01a2a454-c91a-73a3-8912-9b94205ea0c4', '\x5bbfaa26a4b7a45d972a0aa951e1115670a7c6f68e4317ff853538e280a5090e', '{"specversion":"1.0","id":"01a2a454-c91c-729b-a2c3-3e2059e2744c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.service_account.enabled","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","time":"2026-12-23T19:15:49.660538Z","sequence":"00000000000000000041","correlationid":"01a2a454-c91a-73a3-8912-9b94205ea0c4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a454-c631-7423-8e48-28a89498949a","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"service_account.update","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 42, '2026-12-23 19:15:49.791344+00', '01a2a454-c99f-73de-8978-b1e96e2e6f9e', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c99f-73de-8978-b1e800346942', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.credential.created', 'credential.create', 'iam/service-account-credential', 'success', '01a2a454-c99c-75ad-9874-ddb1306a1818', '\x0b0362e45d904f2248ae071a7d17bbcd3d6d48219933bd08468eab842be9c8f6c371ecf3586e16e32d422a8ba5836c9bb05b712d479502338410227c6d3c167e', '{"specversion":"1.0","id":"01a2a454-c99f-73de-8978-b1e96e2e6f9e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c99f-73de-8978-b1e800346942","time":"2026-12-23T19:15:49.791344Z","sequence":"00000000000000000042","correlationid":"01a2a454-c99c-75ad-9874-ddb1306a1818","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c99f-73de-8978-b1e800346942","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a454-c99f-73de-8978-b1e800346942","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a454-c631-7423-8e48-28a89498949a","kind":"api_key","fingerprint":"SHA256:ekH9RoD1cjN2um+WoZJAe+7U4i14BDlPsD7JRYTUIxs","expires_at":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 43, '2026-12-23 19:15:49.923156+00', '01a2a454-ca23-7339-8a3c-a074a39a10ed', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c99f-73de-8978-b1e800346942', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.credential.revoked', 'credential.revoke', 'iam/service-account-credential', 'success', '01a2a454-ca20-7328-8df7-4a4f43928cc9', '\xb004e289bb525bd4f7fdfa86b448a77a4d669cbdfedbef5b316d86fe2798a8dc', '{"specversion":"1.0","id":"01a2a454-ca23-7339-8a3c-a074a39a10ed","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c99f-73de-8978-b1e800346942","time":"2026-12-23T19:15:49.923156Z","sequence":"00000000000000000043","correlationid":"01a2a454-ca20-7328-8df7-4a4f43928cc9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c99f-73de-8978-b1e800346942","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a454-c99f-73de-8978-b1e800346942","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"credential.revoke","result":"success","metadata":{}},"payload":{"machine_id":"01a2a454-c631-7423-8e48-28a89498949a"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 44, '2026-12-23 19:15:50.048516+00', '01a2a454-caa0-72b6-ae44-e8d86be28b4d', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c6a2-7391-b815-5eacc0340e77', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.grant.revoked', 'grant.revoke', 'iam/grant', 'success', '01a2a454-ca9e-7072-a6dc-7e952a18e3ec', '\xc1773a1d1d9ba0d6e02713658ee2257854d6477a2c3d2130a7f71a985bd615420f7dea9ff1deae443429d0a449a6e041a4d6ef3b2937f9f6bfdcce54f172ae861836284079e3f45b7b55055d2b40feb60bb06eb6e416fa9e75e738b64c3f1479', '{"specversion":"1.0","id":"01a2a454-caa0-72b6-ae44-e8d86be28b4d","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.grant.revoked","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/grant:01a2a454-c6a2-7391-b815-5eacc0340e77","time":"2026-12-23T19:15:50.048516Z","sequence":"00000000000000000044","correlationid":"01a2a454-ca9e-7072-a6dc-7e952a18e3ec","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/grant:01a2a454-c6a2-7391-b815-5eacc0340e77","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"grant","id":"01a2a454-c6a2-7391-b815-5eacc0340e77","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"grant.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 45, '2026-12-23 19:15:50.151395+00', '01a2a454-cb07-76b4-9377-ab7b20020262', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.service_account.deleted', 'service_account.delete', 'iam/service-account', 'success', '01a2a454-cb05-702a-a941-e5c38e9a16ef', '\x4bbcbdd34cece4a72064586d226ccc3a43e39cdd2e7eb670889cd1b9ba2b482e', '{"specversion":"1.0","id":"01a2a454-cb07-76b4-9377-ab7b20020262","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.service_account.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","time":"2026-12-23T19:15:50.151395Z","sequence":"00000000000000000045","correlationid":"01a2a454-cb05-702a-a941-e5c38e9a16ef","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account:01a2a454-c631-7423-8e48-28a89498949a","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account","id":"01a2a454-c631-7423-8e48-28a89498949a","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 46, '2026-12-23 19:15:50.151395+00', '01a2a454-cb07-76b4-9377-ab7c9a49344f', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c632-779b-a45f-e2b4c637cad2', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.credential.revoked', 'service_account.delete', 'iam/service-account-credential', 'success', '01a2a454-cb05-702a-a941-e5c38e9a16ef', '\x5b7228f5f37d2a64c8e16d70b1d46d0a72707a8b5e219cc3b431706f2ba7c69d7af5a6eb450b519bd746fe40040a2af14e6b3868057fd913a0f02146eda72443', '{"specversion":"1.0","id":"01a2a454-cb07-76b4-9377-ab7c9a49344f","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c632-779b-a45f-e2b4c637cad2","time":"2026-12-23T19:15:50.151395Z","sequence":"00000000000000000046","correlationid":"01a2a454-cb05-702a-a941-e5c38e9a16ef","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/service-account-credential:01a2a454-c632-779b-a45f-e2b4c637cad2","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"service_account_credential","id":"01a2a454-c632-779b-a45f-e2b4c637cad2","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"service_account.delete","result":"success","metadata":{}},"payload":{"machine_id":"01a2a454-c631-7423-8e48-28a89498949a"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 47, '2026-12-23 19:15:50.26631+00', '01a2a454-cb7a-72ef-9c74-5050dcbc3f2c', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-c42f-76a0-b42e-844bfa0e1090', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 'iam.project.deleted', 'project.delete', 'iam/project', 'success', '01a2a454-cb78-73e3-84cc-a43c7de2f155', '\xdd2423d5f3cab7823a5568d22d58b3c4d6d1bcd3a830ae45726f2edbd8e8d254', '{"specversion":"1.0","id":"01a2a454-cb7a-72ef-9c74-5050dcbc3f2c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project:01a2a454-c42f-76a0-b42e-844bfa0e1090","time":"2026-12-23T19:15:50.266310Z","sequence":"00000000000000000047","correlationid":"01a2a454-cb78-73e3-84cc-a43c7de2f155","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:iam/project:01a2a454-c42f-76a0-b42e-844bfa0e1090","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","platform_position":16,"aggregate":{"type":"project","id":"01a2a454-c42f-76a0-b42e-844bfa0e1090","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"project.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 48, '2026-12-23 19:15:50.388123+00', '01a2a454-cbf4-714a-b66e-1dedc85f29d7', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cbf4-714a-b66e-1dec38326c5e', NULL, 'iam.operator_identity.created', 'operator_identity.create', 'iam/operator-identity', 'success', '01a2a454-cbf2-754b-b1e2-b130a74d0bb3', '\x722925da8f4921439b30ad6596d9cdddf34ea5526b2aaf63c22bd1d6e9605a1d42ae70d72e84f5aea187b06432049f755a0088e3765ff45413aa733961638d7b89d90a0d43bf1ccac59180dd1bb1577cbd485aaa8e34e3e4bc1161ac08226ab0045ed29fdeefd85294f89ea26332c3eb6479c4f05a6f4300f098696ba0a8327ebfc60b146c0a0bb33784b0bba3a769359cf25a7cf255d8260974164d2ac6eb91', '{"specversion":"1.0","id":"01a2a454-cbf4-714a-b66e-1dedc85f29d7","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.operator_identity.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","time":"2026-12-23T19:15:50.388123Z","sequence":"00000000000000000048","correlationid":"01a2a454-cbf2-754b-b1e2-b130a74d0bb3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"operator_identity.create","result":"success","metadata":{}},"payload":{"name":"slurm"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 49, '2026-12-23 19:15:50.388123+00', '01a2a454-cbf4-714a-b66e-1deff07281a2', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cbf4-714a-b66e-1dee907b590b', NULL, 'iam.credential.created', 'credential.create', 'iam/operator-credential', 'success', '01a2a454-cbf2-754b-b1e2-b130a74d0bb3', '\x44f93d6eeb7e2663b7fe06f17f6e52628320234b5fd5dbacd268186e3e6cc17d', '{"specversion":"1.0","id":"01a2a454-cbf4-714a-b66e-1deff07281a2","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.credential.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-credential:01a2a454-cbf4-714a-b66e-1dee907b590b","time":"2026-12-23T19:15:50.388123Z","sequence":"00000000000000000049","correlationid":"01a2a454-cbf2-754b-b1e2-b130a74d0bb3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-credential:01a2a454-cbf4-714a-b66e-1dee907b590b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"operator_credential","id":"01a2a454-cbf4-714a-b66e-1dee907b590b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"credential.create","result":"success","metadata":{}},"payload":{"machine_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","kind":"signing_key","fingerprint":"SHA256:ZQgiuwqsJi/bLWIt6JZ2lxy3z0YuE8AhZgZtLPVoOws","expires_at":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 50, '2026-12-23 19:15:50.50559+00', '01a2a454-cc6a-70c3-b905-ee67353425ae', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cc69-7415-bf12-ee0e499750d6', NULL, 'apps.shared_runtime.requested', 'shared_runtime.create', 'apps/shared-runtime', 'success', '01a2a454-cc67-752b-bb47-7c1667975f58', '\x601150ce34259a0fa93289318238d55d9a6af749531ed8a1abde7b588f28b5a55db250e4bde351c31af721fc864df109697da8cbc3c5a25dee4a1b2bce994024', '{"specversion":"1.0","id":"01a2a454-cc6a-70c3-b905-ee67353425ae","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","time":"2026-12-23T19:15:50.505590Z","sequence":"00000000000000000050","correlationid":"01a2a454-cc67-752b-bb47-7c1667975f58","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a454-cc69-7415-bf12-ee0e499750d6","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"slurm","app_version":"1","display_name":"Slurm","environment":"default","runtime_backend":null,"operator_identity_ref":"01a2a454-cbf4-714a-b66e-1dec38326c5e","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{}}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 51, '2026-12-23 19:15:50.50559+00', '01a2a454-cc6a-70c3-b905-ee68c59bee03', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cbf4-714a-b66e-1dec38326c5e', NULL, 'iam.operator_identity.bound', 'shared_runtime.create', 'iam/operator-identity', 'success', '01a2a454-cc67-752b-bb47-7c1667975f58', '\x55ccef1932bdcd20ffe2d7111541308019792fae2a4f8fd2a9b3690bef7409f5', '{"specversion":"1.0","id":"01a2a454-cc6a-70c3-b905-ee68c59bee03","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.operator_identity.bound","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","time":"2026-12-23T19:15:50.505590Z","sequence":"00000000000000000051","correlationid":"01a2a454-cc67-752b-bb47-7c1667975f58","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"operator_identity","id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"shared_runtime.create","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 52, '2026-12-23 19:15:50.633018+00', '01a2a454-cce9-72ca-8a54-56020f964f50', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cbf4-714a-b66e-1dec38326c5e', NULL, 'iam.token.issued', 'token.issue', 'iam/operator-identity', 'success', '01a2a454-cce2-771f-9c90-b6563431e944', '\x789ec84b7ad8840ed03493d635e79c708635e3e8d2835e95a8bc61f7e6943d0f5823ef02d4f1fcdcf1121dfdb455722726c3b97084b9b18daed8d40298a4499a9231faa9d8f70c007fb66c8a30df7b1eed4b19bdc01e7eccbd6013427b13f09e', '{"specversion":"1.0","id":"01a2a454-cce9-72ca-8a54-56020f964f50","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","time":"2026-12-23T19:15:50.633018Z","sequence":"00000000000000000052","correlationid":"01a2a454-cce2-771f-9c90-b6563431e944","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"request","id":"01a2a454-cce9-72ca-8a54-56010082a84b","version":1},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T19:30:50.000000Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 53, '2026-12-23 19:15:50.738309+00', '01a2a454-cd52-7331-adc4-93230928719b', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cc69-7415-bf12-ee0e499750d6', NULL, 'apps.shared_runtime.failed', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a454-cd4f-7383-8d6d-ffd1a5972bd3', '\x1ec641f17957549f45e80e56491658ee1ebc8f384aceb20affc313769e327aaa', '{"specversion":"1.0","id":"01a2a454-cd52-7331-adc4-93230928719b","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","time":"2026-12-23T19:15:50.738309Z","sequence":"00000000000000000053","correlationid":"01a2a454-cd4f-7383-8d6d-ffd1a5972bd3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a454-cc69-7415-bf12-ee0e499750d6","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 54, '2026-12-23 19:15:50.851669+00', '01a2a454-cdc3-7793-be9e-9bd3f2911950', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cc69-7415-bf12-ee0e499750d6', NULL, 'apps.shared_runtime.running', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a454-cdc1-7379-b3a4-e12c7d7edcbc', '\xabcc751c03937ac6ee8078a31fca3e03524a670534278e0da9e604d6b6847d2fb44354b42b23a9b3c88be264c2dda51c360b5aaad4a27db6c42a9e2bf5d1d7ca', '{"specversion":"1.0","id":"01a2a454-cdc3-7793-be9e-9bd3f2911950","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.running","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","time":"2026-12-23T19:15:50.851669Z","sequence":"00000000000000000054","correlationid":"01a2a454-cdc1-7379-b3a4-e12c7d7edcbc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a454-cc69-7415-bf12-ee0e499750d6","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 55, '2026-12-23 19:15:50.9708+00', '01a2a454-ce3b-748e-980f-9cb63c4cc858', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cc69-7415-bf12-ee0e499750d6', NULL, 'apps.shared_runtime.updated', 'shared_runtime.update', 'apps/shared-runtime', 'success', '01a2a454-ce38-74a3-9103-6a1e4303f836', '\x466181e4060fc5e789dbd86824a9317071e24b9a3d7f22fffedccc9e10faccc8', '{"specversion":"1.0","id":"01a2a454-ce3b-748e-980f-9cb63c4cc858","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","time":"2026-12-23T19:15:50.970800Z","sequence":"00000000000000000055","correlationid":"01a2a454-ce38-74a3-9103-6a1e4303f836","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":16,"aggregate":{"type":"shared_runtime","id":"01a2a454-cc69-7415-bf12-ee0e499750d6","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"shared_runtime.update","result":"success","metadata":{}},"payload":{"app_version":"1","display_name":"Slurm","placement_intent":{"controller":{},"workers":{"allow_project_contributions":true}},"config":{"partitions":[1.5,null,{"a":true}]}}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 56, '2026-12-23 19:15:51.07664+00', '01a2a454-cea5-76f1-8dc5-c71f1452fd11', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cea4-7660-9d3c-a2e597de19b5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a2a454-cea3-7286-9f44-eacf2eba8a6f', '\x8def60302a3645348b362a9c3e1721220f648f6bfafb0e0cfa2803527debf14058f0dc51730c118b25552fba94789affb0707d7533a08926fb0ce2f9d2439030ce44848eab1025de59a6570a297845aeb4e06463240fcb82f7ad32fd2cbbfa3c13263ec2f6100d60f501b396ef7df9a27f8fe3898d3b113b1ce94042317cc94e', '{"specversion":"1.0","id":"01a2a454-cea5-76f1-8dc5-c71f1452fd11","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cea4-7660-9d3c-a2e597de19b5","time":"2026-12-23T19:15:51.076640Z","sequence":"00000000000000000056","correlationid":"01a2a454-cea3-7286-9f44-eacf2eba8a6f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cea4-7660-9d3c-a2e597de19b5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a454-cea4-7660-9d3c-a2e597de19b5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 57, '2026-12-23 19:15:51.181236+00', '01a2a454-cf0d-7697-a6bc-6edc0ce1e743', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cea4-7660-9d3c-a2e597de19b5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.attachment.failed', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a454-cf0b-7448-8769-922ea14e053a', '\xdff2e5db76baf041b106a5b4652f224d13786795fc67e0fe12a777dc026f2109', '{"specversion":"1.0","id":"01a2a454-cf0d-7697-a6bc-6edc0ce1e743","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.attachment.failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cea4-7660-9d3c-a2e597de19b5","time":"2026-12-23T19:15:51.181236Z","sequence":"00000000000000000057","correlationid":"01a2a454-cf0b-7448-8769-922ea14e053a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cea4-7660-9d3c-a2e597de19b5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a454-cea4-7660-9d3c-a2e597de19b5","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 58, '2026-12-23 19:15:51.30674+00', '01a2a454-cf8a-732d-a5bb-28388121e6e3', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.attachment.requested', 'attachment.create', 'apps/shared-runtime-attachment', 'success', '01a2a454-cf88-730d-8a23-b653e069fc71', '\x2238e3fb64973075fb3cc9cac466f2bf4a3bb5f3b3526a977f71f1ac8205a89cd01f06e59cc98543e4e2e10df1ef7dc144e3fa0697d2dc32f202911abc86ccff', '{"specversion":"1.0","id":"01a2a454-cf8a-732d-a5bb-28388121e6e3","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.attachment.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","time":"2026-12-23T19:15:51.306740Z","sequence":"00000000000000000058","correlationid":"01a2a454-cf88-730d-8a23-b653e069fc71","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"attachment.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","contribution_policy":{"allowed":false},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 59, '2026-12-23 19:15:51.431166+00', '01a2a454-d007-7747-a485-a1a9b8dc0066', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.attachment.attached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a454-d004-77ef-8aaf-ace4bde4b2b4', '\x1ca37bd6e4dd5ca7220e0646b97fdcb1392c4bd74369f84ea2cc0c7cf870f313', '{"specversion":"1.0","id":"01a2a454-d007-7747-a485-a1a9b8dc0066","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.attachment.attached","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","time":"2026-12-23T19:15:51.431166Z","sequence":"00000000000000000059","correlationid":"01a2a454-d004-77ef-8aaf-ace4bde4b2b4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"requested","status_to":"attached"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 60, '2026-12-23 19:15:51.565672+00', '01a2a454-d08e-72bd-a542-45751892262a', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.attachment.updated', 'attachment.update', 'apps/shared-runtime-attachment', 'success', '01a2a454-d08b-707c-93f3-7d8bb3442c2d', '\x1ef20631fe2f03b766ca3e0522380019f315c882d92187e5aa3acf640c84dfb248432d2147d0d572882b13bca06343f246d00f13ff9a9e1b7f669e4db9e269cf4ad706ad8a78281a9174aacf3b53b791253b0625c40b24fbd4b21025d7bd78b4', '{"specversion":"1.0","id":"01a2a454-d08e-72bd-a542-45751892262a","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.attachment.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","time":"2026-12-23T19:15:51.565672Z","sequence":"00000000000000000060","correlationid":"01a2a454-d08b-707c-93f3-7d8bb3442c2d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"attachment.update","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","contribution_policy":{"allowed":true},"submission_policy":{"allowed":true},"billing_policy_ref":null,"metadata":{}}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 61, '2026-12-23 19:15:51.685699+00', '01a2a454-d106-7686-828b-3076899c84f9', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d105-738a-8948-9d444adf08fe', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a454-d104-70a9-9f16-44478458defd', '\xe26a5bb95f275249d691a63e710d673867e992a66b9681a693d5109942a68412', '{"specversion":"1.0","id":"01a2a454-d106-7686-828b-3076899c84f9","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-d105-738a-8948-9d444adf08fe","time":"2026-12-23T19:15:51.685699Z","sequence":"00000000000000000061","correlationid":"01a2a454-d104-70a9-9f16-44478458defd","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-d105-738a-8948-9d444adf08fe","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":16,"aggregate":{"type":"allocation","id":"01a2a454-d105-738a-8948-9d444adf08fe","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a454-b897-70a0-b344-4a0f1a38e799","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T20:39:12.685699Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 17, '2026-12-23 19:15:51.805194+00', '01a2a454-d17d-71d5-a086-0b010c098cb6', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.uncordoned', 'node.write', 'gpuaas/node', 'success', '01a2a454-d178-7760-a5be-5a9e3e57a849', '\x6f86f654b4a4ef147abdd03d83739d5dcf6d94cffd09bb933c6630cb3c815c33', '{"specversion":"1.0","id":"01a2a454-d17d-71d5-a086-0b010c098cb6","source":"/platform","type":"gpuaas.node.uncordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:51.805194Z","sequence":"00000000000000000017","correlationid":"01a2a454-d178-7760-a5be-5a9e3e57a849","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":16,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":7},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 62, '2026-12-23 19:15:51.814549+00', '01a2a454-d186-7761-8671-9be94e94f176', '00000000-0000-0000-0000-000000000000', '01a2a454-d105-738a-8948-9d444adf08fe', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.provisioning', 'allocation.place', 'gpuaas/allocation', 'success', '01a2a454-d183-77b9-8ebf-bcead55ddcc5', '\x954831599c16c0636ca691cc2d0fadb5f7c1e0b4741fd16fd0f71eb40568349cf144b2af38b60dc8eb7f5bc46e6a553bebf540fbad14d3f593d39866aa1aa90c', '{"specversion":"1.0","id":"01a2a454-d186-7761-8671-9be94e94f176","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.provisioning","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-d105-738a-8948-9d444adf08fe","time":"2026-12-23T19:15:51.814549Z","sequence":"00000000000000000062","correlationid":"01a2a454-d183-77b9-8ebf-bcead55ddcc5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-d105-738a-8948-9d444adf08fe","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":17,"aggregate":{"type":"allocation","id":"01a2a454-d105-738a-8948-9d444adf08fe","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"allocation.place","result":"success","metadata":{"status_from":"requested","status_to":"provisioning","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":"2026-12-23T20:15:51.814549Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 18, '2026-12-23 19:15:51.824233+00', '01a2a454-d190-7200-a938-b7602c6b7200', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'gpuaas.node.cordoned', 'node.write', 'gpuaas/node', 'success', '01a2a454-d18e-73a2-844b-9273c2284107', '\x142ebed69833ede6e9f614b1a7cd943b5a779151273b03a205a0279e34e8969fc7dc91035037ab7b6f05938c3d667e3755696cfd5b9353af11c773c6d4f04b54', '{"specversion":"1.0","id":"01a2a454-d190-7200-a938-b7602c6b7200","source":"/platform","type":"gpuaas.node.cordoned","subject":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","time":"2026-12-23T19:15:51.824233Z","sequence":"00000000000000000018","correlationid":"01a2a454-d18e-73a2-844b-9273c2284107","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:gpuaas/node:01a2a454-b93d-72df-b624-efdc19bdf558","org_id":null,"project_id":null,"platform_position":17,"aggregate":{"type":"node","id":"01a2a454-b93d-72df-b624-efdc19bdf558","version":8},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 63, '2026-12-23 19:15:51.935274+00', '01a2a454-d1ff-7070-8d38-5f3085f2d792', '01a2a454-bcca-75da-81e6-2df1c7cf7192', '01a2a454-d105-738a-8948-9d444adf08fe', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.active', 'allocation.report', 'gpuaas/allocation', 'success', '01a2a454-d1fa-743b-9bdc-b59b629671b8', '\x430398dee8b4338a7b9965d5b9a6b74941ea653149b47ce0a0d875f10765bfe4', '{"specversion":"1.0","id":"01a2a454-d1ff-7070-8d38-5f3085f2d792","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.active","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-d105-738a-8948-9d444adf08fe","time":"2026-12-23T19:15:51.935274Z","sequence":"00000000000000000063","correlationid":"01a2a454-d1fa-743b-9bdc-b59b629671b8","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-d105-738a-8948-9d444adf08fe","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"allocation","id":"01a2a454-d105-738a-8948-9d444adf08fe","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-bcca-75da-81e6-2df1c7cf7192","actor_role":"provisioner","credential_id":null,"action":"allocation.report","result":"success","metadata":{"status_from":"provisioning","status_to":"active","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"sku":"h100","gpus":1,"isolation_model":"user-revoke","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","provider_ref":null,"reason":null,"deadline":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 64, '2026-12-23 19:15:52.038461+00', '01a2a454-d266-761a-b9e7-659264dbd2e8', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d266-761a-b9e7-659153564c86', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a2a454-d264-752a-b59f-cb45714468a2', '\x0d3651ef5ae609bf7df733955be104bc5517ca4df36a94c14d02b881827eb4ea974270883e1f02e44c9fa8b233d1c1e6f93ff5c76884d39800db8b65469540fef51d23f406eb5470dc5d9820c66e9a23019b34867d87cf9bff7336e5546bb6f1d4607dbf5d801ebed1345a79b48996d84d4f44a3ed643e4951e6e1924d3c747427fcb22a7e54b0baf90478e315c99d431fb679f8509d43a613f8fb4c017a87528dafd36435f8b6426ff85b84feb944332daa389273f26e93ee8840b931cf47e8417faedb01e65f9c11da67e38511ad2780dbdcdbda95abeeebe81bd434e9b193', '{"specversion":"1.0","id":"01a2a454-d266-761a-b9e7-659264dbd2e8","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d266-761a-b9e7-659153564c86","time":"2026-12-23T19:15:52.038461Z","sequence":"00000000000000000064","correlationid":"01a2a454-d264-752a-b59f-cb45714468a2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d266-761a-b9e7-659153564c86","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a454-d266-761a-b9e7-659153564c86","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","attachment_id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","source_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","owner_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","sku":"h100","gpus":1,"node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","billing_policy_ref":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 65, '2026-12-23 19:15:52.038461+00', '01a2a454-d266-761a-b9e7-65947290bfe3', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d266-761a-b9e7-6593d311fb3b', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a2a454-d264-752a-b59f-cb45714468a2', '\x9c27e6e1114044b1b5d268e47e8cc3dee3db61b24651da08352564f121d2f7cd', '{"specversion":"1.0","id":"01a2a454-d266-761a-b9e7-65947290bfe3","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d266-761a-b9e7-6593d311fb3b","time":"2026-12-23T19:15:52.038461Z","sequence":"00000000000000000065","correlationid":"01a2a454-d264-752a-b59f-cb45714468a2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d266-761a-b9e7-6593d311fb3b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a454-d266-761a-b9e7-6593d311fb3b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","worker_id":"01a2a454-d266-761a-b9e7-659153564c86","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","kind":"add","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 66, '2026-12-23 19:15:52.154876+00', '01a2a454-d2db-7112-afac-85f16bb2519d', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d266-761a-b9e7-659153564c86', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker.failed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a454-d2d9-7420-b2a4-0934c0db4d04', '\x8573ef56cf0f213c88b056509cc7b6b858a32d79bdb88a8ac396520d751bf3cda90dfd57031ae0f38d8bc171744d21111d99580d35eb4edbd07f9928515fb0c3', '{"specversion":"1.0","id":"01a2a454-d2db-7112-afac-85f16bb2519d","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker.failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d266-761a-b9e7-659153564c86","time":"2026-12-23T19:15:52.154876Z","sequence":"00000000000000000066","correlationid":"01a2a454-d2d9-7420-b2a4-0934c0db4d04","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d266-761a-b9e7-659153564c86","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a454-d266-761a-b9e7-659153564c86","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"failed","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","source_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 67, '2026-12-23 19:15:52.154876+00', '01a2a454-d2db-7112-afac-85f29c96c998', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d266-761a-b9e7-6593d311fb3b', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker_operation.failed', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a454-d2d9-7420-b2a4-0934c0db4d04', '\xb73aae58a9d52b57e7262135b43265e57d5d926661876514041e301c54caa02c', '{"specversion":"1.0","id":"01a2a454-d2db-7112-afac-85f29c96c998","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker_operation.failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d266-761a-b9e7-6593d311fb3b","time":"2026-12-23T19:15:52.154876Z","sequence":"00000000000000000067","correlationid":"01a2a454-d2d9-7420-b2a4-0934c0db4d04","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d266-761a-b9e7-6593d311fb3b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a454-d266-761a-b9e7-6593d311fb3b","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"failed","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","worker_id":"01a2a454-d266-761a-b9e7-659153564c86","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","kind":"add","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 68, '2026-12-23 19:15:52.246794+00', '01a2a454-d337-7236-b4f1-0d80bbd8604e', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d336-7489-ba22-6758e390bb33', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker.adding', 'worker.create', 'apps/shared-runtime-worker', 'success', '01a2a454-d334-7476-b3dd-b5251a322066', '\xbfa4cd07dd3fa19c271c83d990c2c99c136ec90099dbaa66d0694554dd09be195c08d213df50f40dab2a5fa8cda0e30baff08dd53c2ee4d885f922b544a0b4466c362fc63369e3de02839a339132a1b14fea99fccb49a98a255b930df5012f83', '{"specversion":"1.0","id":"01a2a454-d337-7236-b4f1-0d80bbd8604e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker.adding","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","time":"2026-12-23T19:15:52.246794Z","sequence":"00000000000000000068","correlationid":"01a2a454-d334-7476-b3dd-b5251a322066","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a454-d336-7489-ba22-6758e390bb33","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"adding","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","node_id":"01a2a454-b93d-72df-b624-efdc19bdf558"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","attachment_id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","source_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","owner_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","sku":"h100","gpus":1,"node_id":"01a2a454-b93d-72df-b624-efdc19bdf558","billing_policy_ref":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 69, '2026-12-23 19:15:52.246794+00', '01a2a454-d337-7236-b4f1-0d82e60776d5', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d337-7236-b4f1-0d811f8b807b', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker_operation.pending', 'worker.create', 'apps/shared-runtime-worker-operation', 'success', '01a2a454-d334-7476-b3dd-b5251a322066', '\xf34c14a4bcba8360b6cb5bd143c0ab80d2474c8642d9f2925736c2741a9090ec', '{"specversion":"1.0","id":"01a2a454-d337-7236-b4f1-0d82e60776d5","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d337-7236-b4f1-0d811f8b807b","time":"2026-12-23T19:15:52.246794Z","sequence":"00000000000000000069","correlationid":"01a2a454-d334-7476-b3dd-b5251a322066","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d337-7236-b4f1-0d811f8b807b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a454-d337-7236-b4f1-0d811f8b807b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"worker.create","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","worker_id":"01a2a454-d336-7489-ba22-6758e390bb33","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","kind":"add","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 70, '2026-12-23 19:15:52.350344+00', '01a2a454-d39e-7631-90c5-9c2e02511882', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d336-7489-ba22-6758e390bb33', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker.active', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a454-d39d-75aa-8912-d4d93b624b44', '\x0b8ba558a1ca380fe25b206d31b72d984bae41c349b10d6cc26d5d02f2ecf516d8687049521ae31de114be049a0872f4a5c0ca1574f1c2927f5258b0e848f962', '{"specversion":"1.0","id":"01a2a454-d39e-7631-90c5-9c2e02511882","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker.active","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","time":"2026-12-23T19:15:52.350344Z","sequence":"00000000000000000070","correlationid":"01a2a454-d39d-75aa-8912-d4d93b624b44","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a454-d336-7489-ba22-6758e390bb33","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"adding","status_to":"active","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","source_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 71, '2026-12-23 19:15:52.350344+00', '01a2a454-d39e-7631-90c5-9c2f3bb1cc90', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d337-7236-b4f1-0d811f8b807b', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker_operation.succeeded', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a454-d39d-75aa-8912-d4d93b624b44', '\x04c6cf145c8076c95334c12e617e4837c2fc4e31040b466c2f6a43e4d4566ea2', '{"specversion":"1.0","id":"01a2a454-d39e-7631-90c5-9c2f3bb1cc90","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker_operation.succeeded","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d337-7236-b4f1-0d811f8b807b","time":"2026-12-23T19:15:52.350344Z","sequence":"00000000000000000071","correlationid":"01a2a454-d39d-75aa-8912-d4d93b624b44","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d337-7236-b4f1-0d811f8b807b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a454-d337-7236-b4f1-0d811f8b807b","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"pending","status_to":"succeeded","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","worker_id":"01a2a454-d336-7489-ba22-6758e390bb33","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","kind":"add","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 72, '2026-12-23 19:15:52.479892+00', '01a2a454-d420-73ac-98f3-92544ea5c081', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d41f-7529-9c2e-85ef8150d36e', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a454-d417-7732-b49e-cd1730c78f72', '\xe490adc79a236e5f3e892bf93c1c0c3768a35eccdcaa34e679701372bb136f27f11926d00f96757dfa5f5b4ca8a4e05ac255b98ae114fbf4e1e77406579327c63933f1947106bc083321bf0554015f456013ce72b7a83720239c6740ef3e782fd0b732363eb5af92ecaa00daa81785a9d3d14b23fee67741c391068121649f33', '{"specversion":"1.0","id":"01a2a454-d420-73ac-98f3-92544ea5c081","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d41f-7529-9c2e-85ef8150d36e","time":"2026-12-23T19:15:52.479892Z","sequence":"00000000000000000072","correlationid":"01a2a454-d417-7732-b49e-cd1730c78f72","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d41f-7529-9c2e-85ef8150d36e","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d41f-7529-9c2e-85ef8150d36e","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","attachment_id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","name":"train","spec":{},"submitted_by":"01a2a454-b897-70a0-b344-4a0f1a38e799","billing_policy_ref":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 73, '2026-12-23 19:15:52.608536+00', '01a2a454-d4a0-7338-9d34-20305d09fc55', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d41f-7529-9c2e-85ef8150d36e', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a2a454-d49e-764b-9d51-d6e6653d3213', '\x844f994cd1bc0432ab8a4216519b78ae6091e84affec1a3c9aa5bab9275c906b', '{"specversion":"1.0","id":"01a2a454-d4a0-7338-9d34-20305d09fc55","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d41f-7529-9c2e-85ef8150d36e","time":"2026-12-23T19:15:52.608536Z","sequence":"00000000000000000073","correlationid":"01a2a454-d49e-764b-9d51-d6e6653d3213","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d41f-7529-9c2e-85ef8150d36e","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d41f-7529-9c2e-85ef8150d36e","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 35, '2026-12-23 19:15:59.442439+00', '01a2a454-ef52-76ec-b29b-bc921d8289b5', '00000000-0000-0000-0000-000000000000', '01a2a454-ef52-76ec-b29b-bc91df4469d8', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a2a454-ef44-76e4-bf61-422b84e6e834', '\x4939950213eed3fc0da3d0092779c8ec6e491ea26a1fdc6037943c520d794e49', '{"specversion":"1.0","id":"01a2a454-ef52-76ec-b29b-bc921d8289b5","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-ef52-76ec-b29b-bc91df4469d8","time":"2026-12-23T19:15:59.442439Z","sequence":"00000000000000000035","correlationid":"01a2a454-ef44-76e4-bf61-422b84e6e834","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-ef52-76ec-b29b-bc91df4469d8","org_id":null,"project_id":null,"platform_position":34,"aggregate":{"type":"revocation","id":"01a2a454-ef52-76ec-b29b-bc91df4469d8","version":1},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"long ago","expires_at":"2026-12-23T19:16:02.328858Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 74, '2026-12-23 19:15:52.728519+00', '01a2a454-d518-750b-a829-76a53126fa9e', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d41f-7529-9c2e-85ef8150d36e', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.succeeded', 'shared_runtime.report', 'apps/submission', 'success', '01a2a454-d516-7158-a20f-5b9c54e3d85b', '\x9d449c2603a5e710d375a9e3c80b271fa62069c5af8d317bf57bf1b9d6f9e791d2beca5376e5dfefcf1ba17c75a5a748bcd7d8b0370ae7e75d4fbf6b5474479b', '{"specversion":"1.0","id":"01a2a454-d518-750b-a829-76a53126fa9e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.succeeded","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d41f-7529-9c2e-85ef8150d36e","time":"2026-12-23T19:15:52.728519Z","sequence":"00000000000000000074","correlationid":"01a2a454-d516-7158-a20f-5b9c54e3d85b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d41f-7529-9c2e-85ef8150d36e","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d41f-7529-9c2e-85ef8150d36e","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"running","status_to":"succeeded"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 75, '2026-12-23 19:15:52.851041+00', '01a2a454-d593-723c-8a5e-8cace1d48208', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d593-723c-8a5e-8cabe8eee52c', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a454-d590-7104-8b07-170a47158af2', '\xb4e4d3d4d40384e06ea8c81b06fcbe18f52f17e930ae673736d403b2653fdb3a', '{"specversion":"1.0","id":"01a2a454-d593-723c-8a5e-8cace1d48208","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d593-723c-8a5e-8cabe8eee52c","time":"2026-12-23T19:15:52.851041Z","sequence":"00000000000000000075","correlationid":"01a2a454-d590-7104-8b07-170a47158af2","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d593-723c-8a5e-8cabe8eee52c","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d593-723c-8a5e-8cabe8eee52c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","attachment_id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","name":"train","spec":{},"submitted_by":"01a2a454-b897-70a0-b344-4a0f1a38e799","billing_policy_ref":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 76, '2026-12-23 19:15:52.989886+00', '01a2a454-d61e-74af-8ab1-9adbc3a34233', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d593-723c-8a5e-8cabe8eee52c', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.failed', 'shared_runtime.report', 'apps/submission', 'success', '01a2a454-d61b-76e6-a4eb-4d09e431fcd6', '\x190f1c85ee15238f39597d3e2d19db8092d6b4fb3b96ebf475f41709736e1f74b6b715915ee5f2b7ae2f235c3e618bb89deee30519b8c620c8b0980748d1ba15928efa2f9d809cc5ae27cf1ff0b8b4fea0fbb8447730ad09f6d29859cd908675', '{"specversion":"1.0","id":"01a2a454-d61e-74af-8ab1-9adbc3a34233","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d593-723c-8a5e-8cabe8eee52c","time":"2026-12-23T19:15:52.989886Z","sequence":"00000000000000000076","correlationid":"01a2a454-d61b-76e6-a4eb-4d09e431fcd6","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d593-723c-8a5e-8cabe8eee52c","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d593-723c-8a5e-8cabe8eee52c","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"failed"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 77, '2026-12-23 19:15:53.117168+00', '01a2a454-d69d-7109-a221-211b43149cfb', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d69d-7109-a221-211abc3f8185', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.queued', 'submission.create', 'apps/submission', 'success', '01a2a454-d69a-73c0-a467-267b0ac25002', '\xdc0db5d28f7f990c6060b1e9fffcbfbb8e0a5f13fbd8a2d0a0d172acda678fd1', '{"specversion":"1.0","id":"01a2a454-d69d-7109-a221-211b43149cfb","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.queued","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","time":"2026-12-23T19:15:53.117168Z","sequence":"00000000000000000077","correlationid":"01a2a454-d69a-73c0-a467-267b0ac25002","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d69d-7109-a221-211abc3f8185","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"submission.create","result":"success","metadata":{"status_to":"queued"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","attachment_id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","name":"train","spec":{},"submitted_by":"01a2a454-b897-70a0-b344-4a0f1a38e799","billing_policy_ref":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 92, '2026-12-23 19:15:53.707601+00', '01a2a454-d8eb-7025-a050-780808f1b7f7', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d88e-7374-8b0d-60f031bb1e7d', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.app_instance.failed', 'app_instance.report', 'apps/app-instance', 'success', '01a2a454-d8e9-73e8-b905-a6c97463cb48', '\x948007752130763c291cb1ba2668d9c2682891c4a4c6a8f47c98a05130a19cf918c674fff147c54ae8942f3c32f95c527e09d6101bb1fe4dbd67dd4c84b908d69a26ec2f1475ac48bd6118afb839decd88065edb1d9b2c4ccf104340abba4dd8', '{"specversion":"1.0","id":"01a2a454-d8eb-7025-a050-780808f1b7f7","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.app_instance.failed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","time":"2026-12-23T19:15:53.707601Z","sequence":"00000000000000000092","correlationid":"01a2a454-d8e9-73e8-b905-a6c97463cb48","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a454-d88e-7374-8b0d-60f031bb1e7d","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"requested","status_to":"failed"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 78, '2026-12-23 19:15:53.236257+00', '01a2a454-d714-74f3-92aa-5d4e41367aec', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d69d-7109-a221-211abc3f8185', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.running', 'shared_runtime.report', 'apps/submission', 'success', '01a2a454-d712-757c-a9bc-966c639b9357', '\x238fd208ec67acf850afc679333a0cebb6610376bff8b0804dc02129708760afe3b4d93e5f92b75e499a471a95c87a8fa8f45f793cd5e51bcd6cdbead2f05019', '{"specversion":"1.0","id":"01a2a454-d714-74f3-92aa-5d4e41367aec","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.running","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","time":"2026-12-23T19:15:53.236257Z","sequence":"00000000000000000078","correlationid":"01a2a454-d712-757c-a9bc-966c639b9357","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d69d-7109-a221-211abc3f8185","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"queued","status_to":"running"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","billing_policy_ref":null,"gpu_seconds":0,"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 79, '2026-12-23 19:15:53.326851+00', '01a2a454-d76f-7536-bf88-97666e290970', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d69d-7109-a221-211abc3f8185', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.usage_reported', 'shared_runtime.report', 'apps/submission', 'success', '01a2a454-d76d-7392-82e2-9d9170de68d3', '\xdaa38745c9109dbd2891d549fc6f15247083ba22c4dc9cb8d8927978e0edbbc7', '{"specversion":"1.0","id":"01a2a454-d76f-7536-bf88-97666e290970","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.usage_reported","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","time":"2026-12-23T19:15:53.326851Z","sequence":"00000000000000000079","correlationid":"01a2a454-d76d-7392-82e2-9d9170de68d3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d69d-7109-a221-211abc3f8185","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","billing_policy_ref":null,"gpu_seconds":60,"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 80, '2026-12-23 19:15:53.412847+00', '01a2a454-d7c5-71c8-829f-f6f009545f0d', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cc69-7415-bf12-ee0e499750d6', NULL, 'apps.shared_runtime.deleting', 'shared_runtime.delete', 'apps/shared-runtime', 'success', '01a2a454-d7c3-7280-9c7a-0eb32d528cb3', '\xbf8243d674ad8834e893fcb14ae388df13a1cad1645d227243efb1656b0aa6e2cbddc9be49842e6364a3313ea64afa1f0a85d19e120c7959a73f02042f86d5fa9b83558339b82092ba1feff4a7ae9c494e87806159ac004e7052b0cb1e8eae45983336f578bf9bc703dbd462474d3b456e309929369f3ec37074a649d5edae25a066a78da12a276617652c94cd1fa0a26dc3e4de5f2db1119e714906ad74e1c4', '{"specversion":"1.0","id":"01a2a454-d7c5-71c8-829f-f6f009545f0d","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.deleting","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","time":"2026-12-23T19:15:53.412847Z","sequence":"00000000000000000080","correlationid":"01a2a454-d7c3-7280-9c7a-0eb32d528cb3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a2a454-cc69-7415-bf12-ee0e499750d6","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 81, '2026-12-23 19:15:53.412847+00', '01a2a454-d7c5-71c8-829f-f6f1205244e2', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.attachment.detaching', 'shared_runtime.delete', 'apps/shared-runtime-attachment', 'success', '01a2a454-d7c3-7280-9c7a-0eb32d528cb3', '\xc35ff64a0dd724400c55d1c8255f6c855eb166fe342bcffa00c6599beb18f4a2', '{"specversion":"1.0","id":"01a2a454-d7c5-71c8-829f-f6f1205244e2","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.attachment.detaching","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","time":"2026-12-23T19:15:53.412847Z","sequence":"00000000000000000081","correlationid":"01a2a454-d7c3-7280-9c7a-0eb32d528cb3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the runtime is being deleted","status_from":"attached","status_to":"detaching"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","reason":"the runtime is being deleted"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 82, '2026-12-23 19:15:53.412847+00', '01a2a454-d7c5-71c8-829f-f6f2cbb0fecf', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d336-7489-ba22-6758e390bb33', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker.draining', 'shared_runtime.delete', 'apps/shared-runtime-worker', 'success', '01a2a454-d7c3-7280-9c7a-0eb32d528cb3', '\xab281a832e421eb9bf064c89753a8a93de216fd02511c6048822e61bc4e7f8dc9cd2bd2abf1fb8f1bf9fc144cd33ef3ffa19fd9f38f1955e358b45a965ea233a', '{"specversion":"1.0","id":"01a2a454-d7c5-71c8-829f-f6f2cbb0fecf","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker.draining","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","time":"2026-12-23T19:15:53.412847Z","sequence":"00000000000000000082","correlationid":"01a2a454-d7c3-7280-9c7a-0eb32d528cb3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a454-d336-7489-ba22-6758e390bb33","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"reason":"the project is being detached","status_from":"active","status_to":"draining","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","source_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","reason":"the project is being detached"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 83, '2026-12-23 19:15:53.412847+00', '01a2a454-d7c5-71c8-829f-f6f49b876c51', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker_operation.pending', 'shared_runtime.delete', 'apps/shared-runtime-worker-operation', 'success', '01a2a454-d7c3-7280-9c7a-0eb32d528cb3', '\xb4cab93364f95ab473556ea90f89c79df7528a2935ef44fadbc1aafc95ef0073', '{"specversion":"1.0","id":"01a2a454-d7c5-71c8-829f-f6f49b876c51","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker_operation.pending","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b","time":"2026-12-23T19:15:53.412847Z","sequence":"00000000000000000083","correlationid":"01a2a454-d7c3-7280-9c7a-0eb32d528cb3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"shared_runtime.delete","result":"success","metadata":{"status_to":"pending","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","worker_id":"01a2a454-d336-7489-ba22-6758e390bb33","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","kind":"drain","reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 84, '2026-12-23 19:15:53.516446+00', '01a2a454-d82c-77a4-af79-706180dbf9ae', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d69d-7109-a221-211abc3f8185', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.submission.cancelled', 'shared_runtime.report', 'apps/submission', 'success', '01a2a454-d82a-7499-a219-bc7cf8550744', '\x3e15edf9afe9b36945cecaab99e226ef6db7d2dcede56a6b3170034e58b6a29c834b0abc7e4e9a909f40879ff35004578a79f8b8f4def0e1e9cd3469c7f8784ff3bb77791043a06b4d469853f985fe207250fd15e5cee20b9614d99fce32dbea', '{"specversion":"1.0","id":"01a2a454-d82c-77a4-af79-706180dbf9ae","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.submission.cancelled","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","time":"2026-12-23T19:15:53.516446Z","sequence":"00000000000000000084","correlationid":"01a2a454-d82a-7499-a219-bc7cf8550744","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/submission:01a2a454-d69d-7109-a221-211abc3f8185","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"submission","id":"01a2a454-d69d-7109-a221-211abc3f8185","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"running","status_to":"cancelled"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","billing_policy_ref":null,"gpu_seconds":60,"reason":"the project was detached"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 85, '2026-12-23 19:15:53.516446+00', '01a2a454-d82c-77a4-af79-70626245e0a5', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker_operation.cancelled', 'shared_runtime.report', 'apps/shared-runtime-worker-operation', 'success', '01a2a454-d82a-7499-a219-bc7cf8550744', '\x03602589889b064fc68ddc0850dfdd9abc8789fb38dfefd9da92f77e37f7bbce', '{"specversion":"1.0","id":"01a2a454-d82c-77a4-af79-70626245e0a5","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker_operation.cancelled","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b","time":"2026-12-23T19:15:53.516446Z","sequence":"00000000000000000085","correlationid":"01a2a454-d82a-7499-a219-bc7cf8550744","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker-operation:01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker_operation","id":"01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"pending","status_to":"cancelled","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","worker_id":"01a2a454-d336-7489-ba22-6758e390bb33","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","kind":"drain","reason":"the project was detached"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 86, '2026-12-23 19:15:53.516446+00', '01a2a454-d82c-77a4-af79-70639b8db6f4', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-d336-7489-ba22-6758e390bb33', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.worker.removed', 'shared_runtime.report', 'apps/shared-runtime-worker', 'success', '01a2a454-d82a-7499-a219-bc7cf8550744', '\x66f71fb34e4c890102afe01cf84ae2fb72999f4b7d3b6ed6794ec82af18d610893846740b0b6689f1b56e660292646cb21c091b64b0019bed1eee98ad008ad47', '{"specversion":"1.0","id":"01a2a454-d82c-77a4-af79-70639b8db6f4","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.worker.removed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","time":"2026-12-23T19:15:53.516446Z","sequence":"00000000000000000086","correlationid":"01a2a454-d82a-7499-a219-bc7cf8550744","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-worker:01a2a454-d336-7489-ba22-6758e390bb33","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_worker","id":"01a2a454-d336-7489-ba22-6758e390bb33","version":4},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"reason":"the project was detached","status_from":"draining","status_to":"removed","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","source_project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","allocation_id":"01a2a454-d105-738a-8948-9d444adf08fe","reason":"the project was detached"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 87, '2026-12-23 19:15:53.516446+00', '01a2a454-d82c-77a4-af79-70641dcea3dc', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.shared_runtime.attachment.detached', 'shared_runtime.report', 'apps/shared-runtime-attachment', 'success', '01a2a454-d82a-7499-a219-bc7cf8550744', '\x9c82d0e666ddcf8dad90ec2ed90d2ea34fa599f1c07b3c0427f60d6d53af10de', '{"specversion":"1.0","id":"01a2a454-d82c-77a4-af79-70641dcea3dc","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.attachment.detached","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","time":"2026-12-23T19:15:53.516446Z","sequence":"00000000000000000087","correlationid":"01a2a454-d82a-7499-a219-bc7cf8550744","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime-attachment:01a2a454-cf8a-732d-a5bb-28377cdd6578","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"shared_runtime_attachment","id":"01a2a454-cf8a-732d-a5bb-28377cdd6578","version":5},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"reason":"the runtime was deleted","status_from":"detaching","status_to":"detached"}},"payload":{"shared_runtime_id":"01a2a454-cc69-7415-bf12-ee0e499750d6","reason":"the runtime was deleted"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 88, '2026-12-23 19:15:53.516446+00', '01a2a454-d82d-76af-b0d9-0021b78ec204', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cc69-7415-bf12-ee0e499750d6', NULL, 'apps.shared_runtime.deleted', 'shared_runtime.report', 'apps/shared-runtime', 'success', '01a2a454-d82a-7499-a219-bc7cf8550744', '\x6c7b48724a21efefc8fb12d3b66275fd3a239d1f7f848d5b3a8edf5ef54cc875398e8ba8c186297b6b2de1e3c0320578984f20e78b2d57388f6e913e092675eb2b237895f78df742fedbd320fb6065f3d253573c68f65815d3ece186c572cd90ece6750f6402138530bce6a64ae59fa0e929311b14e7204e386205304a932f4c', '{"specversion":"1.0","id":"01a2a454-d82d-76af-b0d9-0021b78ec204","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.shared_runtime.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","time":"2026-12-23T19:15:53.516446Z","sequence":"00000000000000000088","correlationid":"01a2a454-d82a-7499-a219-bc7cf8550744","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:apps/shared-runtime:01a2a454-cc69-7415-bf12-ee0e499750d6","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":18,"aggregate":{"type":"shared_runtime","id":"01a2a454-cc69-7415-bf12-ee0e499750d6","version":6},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 89, '2026-12-23 19:15:53.516446+00', '01a2a454-d82d-76af-b0d9-002221e4e7ff', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cbf4-714a-b66e-1dec38326c5e', NULL, 'iam.operator_identity.deleted', 'shared_runtime.report', 'iam/operator-identity', 'success', '01a2a454-d82a-7499-a219-bc7cf8550744', '\x0f7fc0c8e83bf600c1e8473748d6f0b8644164f51aacd7a881337a416e2f50b4', '{"specversion":"1.0","id":"01a2a454-d82d-76af-b0d9-002221e4e7ff","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.operator_identity.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","time":"2026-12-23T19:15:53.516446Z","sequence":"00000000000000000089","correlationid":"01a2a454-d82a-7499-a219-bc7cf8550744","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-identity:01a2a454-cbf4-714a-b66e-1dec38326c5e","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":18,"aggregate":{"type":"operator_identity","id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","version":3},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 90, '2026-12-23 19:15:53.516446+00', '01a2a454-d82d-76af-b0d9-00236c1853f0', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-cbf4-714a-b66e-1dee907b590b', NULL, 'iam.credential.revoked', 'shared_runtime.report', 'iam/operator-credential', 'success', '01a2a454-d82a-7499-a219-bc7cf8550744', '\xfe2072d1dabdd12fde5399afca19df5c19f9001b352a129b6da5e9d786720cc58399e92415fc7ae8b57d4840ca19895648d2702bbed9b8d6437a9f351aa2668e', '{"specversion":"1.0","id":"01a2a454-d82d-76af-b0d9-00236c1853f0","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.credential.revoked","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-credential:01a2a454-cbf4-714a-b66e-1dee907b590b","time":"2026-12-23T19:15:53.516446Z","sequence":"00000000000000000090","correlationid":"01a2a454-d82a-7499-a219-bc7cf8550744","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/operator-credential:01a2a454-cbf4-714a-b66e-1dee907b590b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":18,"aggregate":{"type":"operator_credential","id":"01a2a454-cbf4-714a-b66e-1dee907b590b","version":2},"audit":{"actor_type":"shared_runtime_operator","actor_user_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e","actor_role":"shared_runtime_operator","credential_id":"01a2a454-cbf4-714a-b66e-1dee907b590b","action":"shared_runtime.report","result":"success","metadata":{}},"payload":{"machine_id":"01a2a454-cbf4-714a-b66e-1dec38326c5e"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 91, '2026-12-23 19:15:53.61425+00', '01a2a454-d88e-7374-8b0d-60f1bd42f595', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d88e-7374-8b0d-60f031bb1e7d', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.app_instance.requested', 'app_instance.create', 'apps/app-instance', 'success', '01a2a454-d88b-74eb-9144-7e98d203777d', '\x4b867cce4b48526fd5a574a2258fac47a89ebb73bb13944a1aa2dd074a33f251', '{"specversion":"1.0","id":"01a2a454-d88e-7374-8b0d-60f1bd42f595","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.app_instance.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","time":"2026-12-23T19:15:53.614250Z","sequence":"00000000000000000091","correlationid":"01a2a454-d88b-74eb-9144-7e98d203777d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a454-d88e-7374-8b0d-60f031bb1e7d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"app_instance.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"app_slug":"jupyter","app_version":"4","display_name":"Notebook","config":{},"requested_by":"01a2a454-b897-70a0-b344-4a0f1a38e799"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 93, '2026-12-23 19:15:53.80071+00', '01a2a454-d948-72e5-8547-4806a0e1d06b', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d88e-7374-8b0d-60f031bb1e7d', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.app_instance.running', 'app_instance.report', 'apps/app-instance', 'success', '01a2a454-d947-7468-a386-e1675422bd58', '\x780fc063df3ea1667c63e5c256984267f6ce723c0f10052e8b60a38f7d8f68ed', '{"specversion":"1.0","id":"01a2a454-d948-72e5-8547-4806a0e1d06b","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.app_instance.running","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","time":"2026-12-23T19:15:53.800710Z","sequence":"00000000000000000093","correlationid":"01a2a454-d947-7468-a386-e1675422bd58","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a454-d88e-7374-8b0d-60f031bb1e7d","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"failed","status_to":"running"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 94, '2026-12-23 19:15:53.913545+00', '01a2a454-d9ba-772e-8323-4520d225415f', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d88e-7374-8b0d-60f031bb1e7d', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.app_instance.updated', 'app_instance.update', 'apps/app-instance', 'success', '01a2a454-d9b7-72d0-bef6-105b1c594ef3', '\x784505275e048609726899741c1277c0dfe61efe358992d631770766f3e66122811d779a6054adce5e92c604eb572f8b731bfaba7c786764fceb4853e84df0e6', '{"specversion":"1.0","id":"01a2a454-d9ba-772e-8323-4520d225415f","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.app_instance.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","time":"2026-12-23T19:15:53.913545Z","sequence":"00000000000000000094","correlationid":"01a2a454-d9b7-72d0-bef6-105b1c594ef3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a454-d88e-7374-8b0d-60f031bb1e7d","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"app_instance.update","result":"success","metadata":{}},"payload":{"app_version":"5","display_name":"Notebook","config":{}}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 95, '2026-12-23 19:15:54.040163+00', '01a2a454-da38-7531-a99f-999f15516b5f', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d88e-7374-8b0d-60f031bb1e7d', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.app_instance.deleting', 'app_instance.delete', 'apps/app-instance', 'success', '01a2a454-da36-7431-af2d-7b6f4e3f1986', '\x12e3f82760fc3d7186a7027663c3e1a0f1c178f6365db2760e8487b200ea12ae', '{"specversion":"1.0","id":"01a2a454-da38-7531-a99f-999f15516b5f","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.app_instance.deleting","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","time":"2026-12-23T19:15:54.040163Z","sequence":"00000000000000000095","correlationid":"01a2a454-da36-7431-af2d-7b6f4e3f1986","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a454-d88e-7374-8b0d-60f031bb1e7d","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"app_instance.delete","result":"success","metadata":{"status_from":"running","status_to":"deleting"}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 96, '2026-12-23 19:15:54.139437+00', '01a2a454-da9b-7538-a8e9-d74bc436f34b', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-d88e-7374-8b0d-60f031bb1e7d', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'apps.app_instance.deleted', 'app_instance.report', 'apps/app-instance', 'success', '01a2a454-da99-77dd-9fa2-baee9913d3d9', '\xf2bd603b8646a23bf7993e166f4eb33e372020d3c23a70c5a41de1d5b87f87e358d63bcb442f0d3e5e0610eccbce8d555158fce93afa7a701775c60dd3fccb29f714e9f09aeed03e3a1df06de750c7e217429fc18b38674e540dd00ce8e7fdaa6bd3d04e79886ccb379724b0cb2638da327fa6fcdd8603b7b3841d7748025d5f73851c99da2cf16cfd6df73715dfdcc4d78fc34c0f491b62a4b807536b638cea12c56e38e78b3456147b5bed13422ded386773f3638688ce882683cc61575023', '{"specversion":"1.0","id":"01a2a454-da9b-7538-a8e9-d74bc436f34b","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"apps.app_instance.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","time":"2026-12-23T19:15:54.139437Z","sequence":"00000000000000000096","correlationid":"01a2a454-da99-77dd-9fa2-baee9913d3d9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:apps/app-instance:01a2a454-d88e-7374-8b0d-60f031bb1e7d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"app_instance","id":"01a2a454-d88e-7374-8b0d-60f031bb1e7d","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"app_instance.report","result":"success","metadata":{"status_from":"deleting","status_to":"deleted"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 97, '2026-12-23 19:15:54.234488+00', '01a2a454-dafa-7319-be93-d6015b5092de', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-dafa-7319-be93-d600ff73b1ff', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'storage.namespace.created', 'storage_namespace.create', 'storage/namespace', 'success', '01a2a454-daf8-718e-ac79-844e6bb19582', '\x81c96c9416368aee786b680e86203d4720a23d061143b31d81d2fe0bb454d31f', '{"specversion":"1.0","id":"01a2a454-dafa-7319-be93-d6015b5092de","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"storage.namespace.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:storage/namespace:01a2a454-dafa-7319-be93-d600ff73b1ff","time":"2026-12-23T19:15:54.234488Z","sequence":"00000000000000000097","correlationid":"01a2a454-daf8-718e-ac79-844e6bb19582","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:storage/namespace:01a2a454-dafa-7319-be93-d600ff73b1ff","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a454-dafa-7319-be93-d600ff73b1ff","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"storage_namespace.create","result":"success","metadata":{}},"payload":{"name":"data","created_by":"01a2a454-b897-70a0-b344-4a0f1a38e799"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 98, '2026-12-23 19:15:54.324384+00', '01a2a454-db54-761a-9365-7457ac0b8607', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-dafa-7319-be93-d600ff73b1ff', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'storage.namespace.updated', 'storage_namespace.update', 'storage/namespace', 'success', '01a2a454-db52-70df-9601-25db2032c36e', '\x214db7ee80310b159646f387c2418e4958000ae7d338f9b92e669febd5d0ade7c0e52f64018d9ce42b418c8e57319e2ba807e8e3a74a18a3328e9348580f4614', '{"specversion":"1.0","id":"01a2a454-db54-761a-9365-7457ac0b8607","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"storage.namespace.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:storage/namespace:01a2a454-dafa-7319-be93-d600ff73b1ff","time":"2026-12-23T19:15:54.324384Z","sequence":"00000000000000000098","correlationid":"01a2a454-db52-70df-9601-25db2032c36e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:storage/namespace:01a2a454-dafa-7319-be93-d600ff73b1ff","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a454-dafa-7319-be93-d600ff73b1ff","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"storage_namespace.update","result":"success","metadata":{}},"payload":{"name":"datasets"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 99, '2026-12-23 19:15:54.429091+00', '01a2a454-dbbd-7254-8d0d-7f86efed916f', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-dafa-7319-be93-d600ff73b1ff', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'storage.namespace.deleted', 'storage_namespace.delete', 'storage/namespace', 'success', '01a2a454-dbbb-71b0-9ebe-565fded0f54b', '\xbb5ff839b06030ee17d93033b86896d562d9d62449e04435aba8c6c46c9fc773', '{"specversion":"1.0","id":"01a2a454-dbbd-7254-8d0d-7f86efed916f","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"storage.namespace.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:storage/namespace:01a2a454-dafa-7319-be93-d600ff73b1ff","time":"2026-12-23T19:15:54.429091Z","sequence":"00000000000000000099","correlationid":"01a2a454-dbbb-71b0-9ebe-565fded0f54b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:storage/namespace:01a2a454-dafa-7319-be93-d600ff73b1ff","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":18,"aggregate":{"type":"storage_namespace","id":"01a2a454-dafa-7319-be93-d600ff73b1ff","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"storage_namespace.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 100, '2026-12-23 19:15:55.178846+00', '01a2a454-deab-75d5-87a1-70d5d554f56e', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-deaa-733f-b2c4-e67ea9404d80', NULL, 'iam.domain.verified', 'domain.write', 'iam/domain', 'success', '01a2a454-dea7-70ff-b792-4b4adc21a969', '\x8966dc16f8897d33151d52aaa8c71f62376eb71d7c45f17acc3007ee75bd60fa02909491c6d2867d5b5946b2c813700c1db1a84c7a776ae12cc4c54037b2ede19e5d7e5c2c294e645db9c296828e67836f468727b0992b075126e865673a40dc', '{"specversion":"1.0","id":"01a2a454-deab-75d5-87a1-70d5d554f56e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.domain.verified","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/domain:01a2a454-deaa-733f-b2c4-e67ea9404d80","time":"2026-12-23T19:15:55.178846Z","sequence":"00000000000000000100","correlationid":"01a2a454-dea7-70ff-b792-4b4adc21a969","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/domain:01a2a454-deaa-733f-b2c4-e67ea9404d80","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":18,"aggregate":{"type":"domain","id":"01a2a454-deaa-733f-b2c4-e67ea9404d80","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{"domain":"acme.example"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 101, '2026-12-23 19:15:55.317592+00', '01a2a454-df35-74f2-9b9e-c9f471bece6c', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-df34-7204-a895-7ab97034c25d', NULL, 'iam.identity_provider.created', 'identity_provider.create', 'iam/identity-provider', 'success', '01a2a454-df04-73ee-a4aa-eb8890a04f4d', '\xb8298633deb165c08a7726c547420549e55d5bee0d49519979324f525f569fc9', '{"specversion":"1.0","id":"01a2a454-df35-74f2-9b9e-c9f471bece6c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.identity_provider.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/identity-provider:01a2a454-df34-7204-a895-7ab97034c25d","time":"2026-12-23T19:15:55.317592Z","sequence":"00000000000000000101","correlationid":"01a2a454-df04-73ee-a4aa-eb8890a04f4d","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/identity-provider:01a2a454-df34-7204-a895-7ab97034c25d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a2a454-df34-7204-a895-7ab97034c25d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"identity_provider.create","result":"success","metadata":{}},"payload":{"kind":"oidc","issuer":"http://127.0.0.1:41317","client_id":"tenure","domains":["acme.example"],"default_role":"member","enforce_sso":false}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 102, '2026-12-23 19:15:55.426019+00', '01a2a454-dfa2-71fc-82fc-dcc25d55fa41', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-df34-7204-a895-7ab97034c25d', NULL, 'iam.identity_provider.updated', 'identity_provider.update', 'iam/identity-provider', 'success', '01a2a454-dfa0-71fc-a195-58d073112f8a', '\xb27d6772ba86bfa4488eaca536c17689c46ff3fb09d3a815d46e8576333d4bff8c5fbc8a7ce59a6ea60c5222be3ee7d86b9ed79caa08a84910fa0bf3317ba63d', '{"specversion":"1.0","id":"01a2a454-dfa2-71fc-82fc-dcc25d55fa41","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.identity_provider.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/identity-provider:01a2a454-df34-7204-a895-7ab97034c25d","time":"2026-12-23T19:15:55.426019Z","sequence":"00000000000000000102","correlationid":"01a2a454-dfa0-71fc-a195-58d073112f8a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/identity-provider:01a2a454-df34-7204-a895-7ab97034c25d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":18,"aggregate":{"type":"identity_provider","id":"01a2a454-df34-7204-a895-7ab97034c25d","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"identity_provider.update","result":"success","metadata":{}},"payload":{"client_id":"tenure","domains":["acme.example"],"default_role":"viewer","enforce_sso":false,"new_secret":false}}}'),
	('00000000-0000-0000-0000-000000000000', 19, '2026-12-23 19:15:55.598214+00', '01a2a454-e04e-75b2-bf97-bfca83a09f8d', '01a2a454-e047-7797-90f1-55e24f4fade2', '01a2a454-e047-7797-90f1-55e24f4fade2', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-e030-7598-8a40-5341cfc2f9c9', '\x3ee9208d9cef8d0c190076465378283381719dfa34f263056e7342202c437d50', '{"specversion":"1.0","id":"01a2a454-e04e-75b2-bf97-bfca83a09f8d","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-e047-7797-90f1-55e24f4fade2","time":"2026-12-23T19:15:55.598214Z","sequence":"00000000000000000019","correlationid":"01a2a454-e030-7598-8a40-5341cfc2f9c9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-e047-7797-90f1-55e24f4fade2","org_id":null,"project_id":null,"platform_position":18,"aggregate":{"type":"user","id":"01a2a454-e047-7797-90f1-55e24f4fade2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e047-7797-90f1-55e24f4fade2","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 103, '2026-12-23 19:15:55.598214+00', '01a2a454-e04e-75b2-bf97-bfcc5cb3956c', '01a2a454-e047-7797-90f1-55e24f4fade2', '01a2a454-e04e-75b2-bf97-bfcbeacb7fe8', NULL, 'iam.member.added', 'user.register', 'iam/membership', 'success', '01a2a454-e030-7598-8a40-5341cfc2f9c9', '\x4a72b3d2ecab818b44602090995d70f6ac41fa31dc309ad0e0ac79dacc89cff1', '{"specversion":"1.0","id":"01a2a454-e04e-75b2-bf97-bfcc5cb3956c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e04e-75b2-bf97-bfcbeacb7fe8","time":"2026-12-23T19:15:55.598214Z","sequence":"00000000000000000103","correlationid":"01a2a454-e030-7598-8a40-5341cfc2f9c9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e04e-75b2-bf97-bfcbeacb7fe8","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":19,"aggregate":{"type":"membership","id":"01a2a454-e04e-75b2-bf97-bfcbeacb7fe8","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e047-7797-90f1-55e24f4fade2","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a454-e047-7797-90f1-55e24f4fade2","role":"viewer"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 104, '2026-12-23 19:15:55.598214+00', '01a2a454-e04e-75b2-bf97-bfce876d3fea', '01a2a454-e047-7797-90f1-55e24f4fade2', '01a2a454-e04e-75b2-bf97-bfcbeacb7fe8', NULL, 'iam.token.issued', 'token.issue', 'iam/membership', 'success', '01a2a454-e030-7598-8a40-5341cfc2f9c9', '\x6641256074713bd603cb779a23e053e963141a96eacc4ec0402317bfbf48289603d6282f71429e8f76682c20736e8533f30b52bd94c29bd3186d832f18b4f8919bbbc60f3a9da5ab34238509c49a36401bf90fc3e26dc587e1328c903644396857afbf331e0fcd03f19237e572ddfe4f9b45437dfdddce95cb3fc646b8fe70b2', '{"specversion":"1.0","id":"01a2a454-e04e-75b2-bf97-bfce876d3fea","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.token.issued","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e04e-75b2-bf97-bfcbeacb7fe8","time":"2026-12-23T19:15:55.598214Z","sequence":"00000000000000000104","correlationid":"01a2a454-e030-7598-8a40-5341cfc2f9c9","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e04e-75b2-bf97-bfcbeacb7fe8","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":19,"aggregate":{"type":"request","id":"01a2a454-e04e-75b2-bf97-bfcde212a601","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e047-7797-90f1-55e24f4fade2","actor_role":"viewer","credential_id":null,"action":"token.issue","result":"success","metadata":{}},"payload":{"expires_at":"2026-12-23T19:30:55.000000Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 20, '2026-12-23 19:15:55.699249+00', '01a2a454-e0b3-75d8-8c84-f86e6f0fd037', '01a2a454-e047-7797-90f1-55e24f4fade2', '01a2a454-e0b3-75d8-8c84-f86dd1676e24', NULL, 'iam.session.ended', 'session.end', 'iam/revocation', 'success', '01a2a454-e0b0-7034-abfc-27f8cc67277f', '\x44c17c9c9fd772d2ac8e40ac3b74610ba0209261bdb85934b21de788233a4a382a25342a79d57064001e73c96f95ee1d1058a7ccea7e2a27370119596ea8418916a1337a8b9561e8c8811671af5074943166583b386cddb03dbfa9d5543bf3a2', '{"specversion":"1.0","id":"01a2a454-e0b3-75d8-8c84-f86e6f0fd037","source":"/platform","type":"iam.session.ended","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-e0b3-75d8-8c84-f86dd1676e24","time":"2026-12-23T19:15:55.699249Z","sequence":"00000000000000000020","correlationid":"01a2a454-e0b0-7034-abfc-27f8cc67277f","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-e0b3-75d8-8c84-f86dd1676e24","org_id":null,"project_id":null,"platform_position":19,"aggregate":{"type":"revocation","id":"01a2a454-e0b3-75d8-8c84-f86dd1676e24","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e047-7797-90f1-55e24f4fade2","actor_role":"user","credential_id":null,"action":"session.end","result":"success","metadata":{}},"payload":{"session":"01a2a454-e04b-769d-9c55-dd5566c0f3f2","expires_at":"2026-12-24T19:15:55.699249Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 21, '2026-12-23 19:15:55.795754+00', '01a2a454-e113-7452-957a-df74c810e27f', '01a2a454-e113-7452-957a-df7308113f78', '01a2a454-e113-7452-957a-df7308113f78', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-e110-7755-9503-d9cb48cd31fa', '\x2709efd012ab2a84f26beba187051dc2b5a1b6955b70133b93fef2d3b48e106e', '{"specversion":"1.0","id":"01a2a454-e113-7452-957a-df74c810e27f","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-e113-7452-957a-df7308113f78","time":"2026-12-23T19:15:55.795754Z","sequence":"00000000000000000021","correlationid":"01a2a454-e110-7755-9503-d9cb48cd31fa","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-e113-7452-957a-df7308113f78","org_id":null,"project_id":null,"platform_position":20,"aggregate":{"type":"user","id":"01a2a454-e113-7452-957a-df7308113f78","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e113-7452-957a-df7308113f78","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('00000000-0000-0000-0000-000000000000', 22, '2026-12-23 19:15:55.935246+00', '01a2a454-e19f-7693-8111-a6bfbbe88d65', '01a2a454-e113-7452-957a-df7308113f78', '01a2a454-e113-7452-957a-df7308113f78', NULL, 'iam.user.identity_linked', 'identity.link', 'iam/user', 'success', '01a2a454-e197-764a-b88e-a5ffb5582839', '\x61f9f962d14e610ee82a34e33a5ea12215baa9c9c960485df2590332ba30f213184285feae9460ae2d0450202651d99ffe9459c38a6c7573b24330fde2b77402', '{"specversion":"1.0","id":"01a2a454-e19f-7693-8111-a6bfbbe88d65","source":"/platform","type":"iam.user.identity_linked","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-e113-7452-957a-df7308113f78","time":"2026-12-23T19:15:55.935246Z","sequence":"00000000000000000022","correlationid":"01a2a454-e197-764a-b88e-a5ffb5582839","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-e113-7452-957a-df7308113f78","org_id":null,"project_id":null,"platform_position":21,"aggregate":{"type":"user","id":"01a2a454-e113-7452-957a-df7308113f78","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e113-7452-957a-df7308113f78","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{}},"payload":{"identity_id":"01a2a454-e138-704c-989d-501a1cf7b225","provider_id":"01a2a454-df34-7204-a895-7ab97034c25d"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 105, '2026-12-23 19:15:55.935246+00', '01a2a454-e19f-7693-8111-a6c1aa9ae5ba', '01a2a454-e113-7452-957a-df7308113f78', '01a2a454-e19f-7693-8111-a6c0c37c765d', NULL, 'iam.member.added', 'identity.link', 'iam/membership', 'success', '01a2a454-e197-764a-b88e-a5ffb5582839', '\x92929d9ae39817a96902c03caca8b9429308b3ae49bc345d8276b27a37a5cf2d', '{"specversion":"1.0","id":"01a2a454-e19f-7693-8111-a6c1aa9ae5ba","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e19f-7693-8111-a6c0c37c765d","time":"2026-12-23T19:15:55.935246Z","sequence":"00000000000000000105","correlationid":"01a2a454-e197-764a-b88e-a5ffb5582839","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e19f-7693-8111-a6c0c37c765d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":22,"aggregate":{"type":"membership","id":"01a2a454-e19f-7693-8111-a6c0c37c765d","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e113-7452-957a-df7308113f78","actor_role":"user","credential_id":null,"action":"identity.link","result":"success","metadata":{"new_value":"viewer"}},"payload":{"user_id":"01a2a454-e113-7452-957a-df7308113f78","role":"viewer"}}}'),
	('00000000-0000-0000-0000-000000000000', 24, '2026-12-23 19:15:56.021867+00', '01a2a454-e1f6-75b3-955d-af20b569c4ae', '01a2a454-e113-7452-957a-df7308113f78', '01a2a454-e1f6-75b3-955d-af1f49e3e58c', NULL, 'iam.identity.revoked', 'identity.unlink', 'iam/revocation', 'success', '01a2a454-e1f2-7601-b761-34f7efefdbca', '\xa437a51cb770fc91f6389278c01e9886c2b24a09977e4a2b7e5d8e9c216f42ebbbd43d0547fdf7d24bd3ec268583520c8ff33efec93038c948894e5862fc416e285bc57c2a1284f35e14eaff91b468c68be84d0736b934ac89922ad3496ca598b07be01b66537aa00b16477f63887228fe29edbeed797c2ac36ea12da0b96e98', '{"specversion":"1.0","id":"01a2a454-e1f6-75b3-955d-af20b569c4ae","source":"/platform","type":"iam.identity.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-e1f6-75b3-955d-af1f49e3e58c","time":"2026-12-23T19:15:56.021867Z","sequence":"00000000000000000024","correlationid":"01a2a454-e1f2-7601-b761-34f7efefdbca","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-e1f6-75b3-955d-af1f49e3e58c","org_id":null,"project_id":null,"platform_position":23,"aggregate":{"type":"revocation","id":"01a2a454-e1f6-75b3-955d-af1f49e3e58c","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e113-7452-957a-df7308113f78","actor_role":"user","credential_id":null,"action":"identity.unlink","result":"success","metadata":{}},"payload":{"identity_id":"01a2a454-e138-704c-989d-501a1cf7b225","expires_at":"2026-12-24T19:15:56.021867Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 106, '2026-12-23 19:15:57.113343+00', '01a2a454-e639-71a3-9f02-c8f7bd879c91', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-df34-7204-a895-7ab97034c25d', NULL, 'iam.identity_provider.deleted', 'identity_provider.delete', 'iam/identity-provider', 'success', '01a2a454-e637-77c7-8e5c-5fb3cb2857da', '\x3761198ca671594699bcc3b455a9ef1c7b77640dd4ada469bcf0cd446ba384e37318c5e03988d48f35d190f43e4b3a5671f08e2e347853ffa9c3648b9345aa43', '{"specversion":"1.0","id":"01a2a454-e639-71a3-9f02-c8f7bd879c91","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.identity_provider.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/identity-provider:01a2a454-df34-7204-a895-7ab97034c25d","time":"2026-12-23T19:15:57.113343Z","sequence":"00000000000000000106","correlationid":"01a2a454-e637-77c7-8e5c-5fb3cb2857da","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/identity-provider:01a2a454-df34-7204-a895-7ab97034c25d","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":24,"aggregate":{"type":"identity_provider","id":"01a2a454-df34-7204-a895-7ab97034c25d","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"identity_provider.delete","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 107, '2026-12-23 19:15:57.215017+00', '01a2a454-e69f-748b-96be-a6eca7995e1a', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-deaa-733f-b2c4-e67ea9404d80', NULL, 'iam.domain.withdrawn', 'domain.write', 'iam/domain', 'success', '01a2a454-e69b-76d0-9211-042f252f2b7a', '\x0d3c5e23ed20f9f51cd3dccde8a479aacb2e43310dfc0a3a155c5bd8f3f49d75', '{"specversion":"1.0","id":"01a2a454-e69f-748b-96be-a6eca7995e1a","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.domain.withdrawn","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/domain:01a2a454-deaa-733f-b2c4-e67ea9404d80","time":"2026-12-23T19:15:57.215017Z","sequence":"00000000000000000107","correlationid":"01a2a454-e69b-76d0-9211-042f252f2b7a","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/domain:01a2a454-deaa-733f-b2c4-e67ea9404d80","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":24,"aggregate":{"type":"domain","id":"01a2a454-deaa-733f-b2c4-e67ea9404d80","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"domain.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 108, '2026-12-23 19:15:57.312645+00', '01a2a454-e700-770b-83a4-80c7eb78460c', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-e700-770b-83a4-80c6fe6b534b', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a454-e6fe-734b-9f3d-16c2811c7a11', '\x5ec857379af0c494fe358fa1ccf1c404953b2f766166346e03250fa741c00fdcf219bebb12752c7bebee2ba46ef54383ccc88190bc1b1ae9775e69840a9551e7f3c855176684213bf8935d58cbd7bae43f00bb23573aeaca025aaf3ae2a354f8', '{"specversion":"1.0","id":"01a2a454-e700-770b-83a4-80c7eb78460c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e700-770b-83a4-80c6fe6b534b","time":"2026-12-23T19:15:57.312645Z","sequence":"00000000000000000108","correlationid":"01a2a454-e6fe-734b-9f3d-16c2811c7a11","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e700-770b-83a4-80c6fe6b534b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":24,"aggregate":{"type":"invitation","id":"01a2a454-e700-770b-83a4-80c6fe6b534b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"member","invited_by":"01a2a454-b897-70a0-b344-4a0f1a38e799","expires_at":"2026-12-30T19:15:57.312645Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 25, '2026-12-23 19:15:57.410192+00', '01a2a454-e762-70c4-b39f-1d9527a333b2', '01a2a454-e761-72a8-8106-812e8ebc080a', '01a2a454-e761-72a8-8106-812e8ebc080a', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-e75f-7487-ae7a-2cee935624bf', '\x37d0d5e4703c061e2c8cde6923a430a18d80fcc820754327ccd264206dbc0ef5', '{"specversion":"1.0","id":"01a2a454-e762-70c4-b39f-1d9527a333b2","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-e761-72a8-8106-812e8ebc080a","time":"2026-12-23T19:15:57.410192Z","sequence":"00000000000000000025","correlationid":"01a2a454-e75f-7487-ae7a-2cee935624bf","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-e761-72a8-8106-812e8ebc080a","org_id":null,"project_id":null,"platform_position":24,"aggregate":{"type":"user","id":"01a2a454-e761-72a8-8106-812e8ebc080a","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 109, '2026-12-23 19:15:57.416433+00', '01a2a454-e768-746b-902d-54b9460bed21', '01a2a454-e761-72a8-8106-812e8ebc080a', '01a2a454-e700-770b-83a4-80c6fe6b534b', NULL, 'iam.invitation.accepted', 'invitation.accept', 'iam/invitation', 'success', '01a2a454-e75f-7487-ae7a-2cee935624bf', '\x4d0a03edec4eb11c15ce287fb7f4aabb63595e34ebf0bc41b5fb14e08785c119', '{"specversion":"1.0","id":"01a2a454-e768-746b-902d-54b9460bed21","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.accepted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e700-770b-83a4-80c6fe6b534b","time":"2026-12-23T19:15:57.416433Z","sequence":"00000000000000000109","correlationid":"01a2a454-e75f-7487-ae7a-2cee935624bf","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e700-770b-83a4-80c6fe6b534b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a454-e700-770b-83a4-80c6fe6b534b","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-e761-72a8-8106-812e8ebc080a"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 110, '2026-12-23 19:15:57.416433+00', '01a2a454-e768-746b-902d-54bb63f2dd2a', '01a2a454-e761-72a8-8106-812e8ebc080a', '01a2a454-e768-746b-902d-54ba2ea7f15b', NULL, 'iam.member.added', 'invitation.accept', 'iam/membership', 'success', '01a2a454-e75f-7487-ae7a-2cee935624bf', '\xa9110e7ec62cb18366965228b4bb10ce6357fb152cfdf0141f7a72f964fd77befdcc5cef5d47bd2ce88c5a9adc7db8f9ea00102333f85d27d3f3449aff26cfd2', '{"specversion":"1.0","id":"01a2a454-e768-746b-902d-54bb63f2dd2a","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e768-746b-902d-54ba2ea7f15b","time":"2026-12-23T19:15:57.416433Z","sequence":"00000000000000000110","correlationid":"01a2a454-e75f-7487-ae7a-2cee935624bf","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e768-746b-902d-54ba2ea7f15b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a454-e768-746b-902d-54ba2ea7f15b","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","actor_role":"user","credential_id":null,"action":"invitation.accept","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","role":"member"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 111, '2026-12-23 19:15:57.502959+00', '01a2a454-e7bf-7142-b461-e69ffd1251af', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-e7bf-7142-b461-e69e7ff7ce25', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a454-e7bd-710e-9923-dbf670e64a83', '\x092935242be7b22b9c3bc5ec59b0760da7c2f229f9b5993373bca409f3a6d74e', '{"specversion":"1.0","id":"01a2a454-e7bf-7142-b461-e69ffd1251af","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-e7bf-7142-b461-e69e7ff7ce25","time":"2026-12-23T19:15:57.502959Z","sequence":"00000000000000000111","correlationid":"01a2a454-e7bd-710e-9923-dbf670e64a83","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-e7bf-7142-b461-e69e7ff7ce25","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":25,"aggregate":{"type":"project_membership","id":"01a2a454-e7bf-7142-b461-e69e7ff7ce25","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"member"}},"payload":{"user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","role":"member"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 112, '2026-12-23 19:15:57.570561+00', '01a2a454-e802-7718-9446-2b36d6b4db4f', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-e768-746b-902d-54ba2ea7f15b', NULL, 'iam.member.role_changed', 'member.write', 'iam/membership', 'success', '01a2a454-e801-717c-bc21-b84eb8d2bb75', '\x007b941922b9a99cf747789ad6c9cf707d86dc52bc25eb3c1c0b59ae9dcb869ccad21976a3216b272b6e5aa07906e6cab530a88ea54e89d828971141e37c135da2d8e3b2c20f5eccb7a77c44bab035d957827fa4a1ea9e266836513138b1e5fbf9aa680fe8672fafd6b93452749adc6618308a3ee186af1078eb90b09648a05d46d64f4c80feb7768e0c1f1cec73afbc2266e2b03bd10a49a79a9543503778c5', '{"specversion":"1.0","id":"01a2a454-e802-7718-9446-2b36d6b4db4f","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e768-746b-902d-54ba2ea7f15b","time":"2026-12-23T19:15:57.570561Z","sequence":"00000000000000000112","correlationid":"01a2a454-e801-717c-bc21-b84eb8d2bb75","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e768-746b-902d-54ba2ea7f15b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a454-e768-746b-902d-54ba2ea7f15b","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","role":"admin","previous_role":"member"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 113, '2026-12-23 19:15:57.661382+00', '01a2a454-e85d-72e6-a2ba-1dafb6d52e97', '01a2a454-e761-72a8-8106-812e8ebc080a', '01a2a454-e85d-72e6-a2ba-1daec1534c6f', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.ssh_key.created', 'ssh_key.create', 'iam/ssh-key', 'success', '01a2a454-e85b-71ec-8def-be98450a5659', '\x9e72148a26ccee4b439d3935a422486d13cc55a6fb5f3cc9cee6a7134d9f3dd6', '{"specversion":"1.0","id":"01a2a454-e85d-72e6-a2ba-1dafb6d52e97","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.ssh_key.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-e85d-72e6-a2ba-1daec1534c6f","time":"2026-12-23T19:15:57.661382Z","sequence":"00000000000000000113","correlationid":"01a2a454-e85b-71ec-8def-be98450a5659","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-e85d-72e6-a2ba-1daec1534c6f","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a2a454-e85d-72e6-a2ba-1daec1534c6f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","actor_role":"owner","credential_id":null,"action":"ssh_key.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"01a2a454-e859-720c-a98c-b127c6abb7ba","fingerprint":"SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE","user_id":"01a2a454-e761-72a8-8106-812e8ebc080a"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 114, '2026-12-23 19:15:57.742901+00', '01a2a454-e8af-70a1-9dd0-1f530c6c7411', '01a2a454-e761-72a8-8106-812e8ebc080a', '01a2a454-e8ae-77a2-97d7-032a564c2ebd', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.requested', 'allocation.create', 'gpuaas/allocation', 'success', '01a2a454-e8ad-77e4-8f85-ef92b9438186', '\xde4fbd8e694bbb4ab0ceadb177e6fb186556b135c707e0a8dfde2c60e7e818508ca865626097ed5faadfe09349edcf73f6cb593c65d0ea616afe41ad97c40e85', '{"specversion":"1.0","id":"01a2a454-e8af-70a1-9dd0-1f530c6c7411","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.requested","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-e8ae-77a2-97d7-032a564c2ebd","time":"2026-12-23T19:15:57.742901Z","sequence":"00000000000000000114","correlationid":"01a2a454-e8ad-77e4-8f85-ef92b9438186","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-e8ae-77a2-97d7-032a564c2ebd","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":25,"aggregate":{"type":"allocation","id":"01a2a454-e8ae-77a2-97d7-032a564c2ebd","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","actor_role":"owner","credential_id":null,"action":"allocation.create","result":"success","metadata":{"status_to":"requested"}},"payload":{"sku":"h100","gpus":1,"requested_by":"01a2a454-e761-72a8-8106-812e8ebc080a","ssh_key_ids":[],"isolation_model":"user-revoke","deadline":"2026-12-23T20:39:18.742901Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 115, '2026-12-23 19:15:57.838671+00', '01a2a454-e90e-76dd-bda7-7665c3093866', '01a2a454-e761-72a8-8106-812e8ebc080a', '01a2a454-e90e-76dd-bda7-766424a6f8a3', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a454-e90c-7596-b2af-30247b182a87', '\x2affc9fc4c71dca0b1c429e54c82ee64ffee90818256adb3daa1b15979f8a7f2', '{"specversion":"1.0","id":"01a2a454-e90e-76dd-bda7-7665c3093866","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e90e-76dd-bda7-766424a6f8a3","time":"2026-12-23T19:15:57.838671Z","sequence":"00000000000000000115","correlationid":"01a2a454-e90c-7596-b2af-30247b182a87","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e90e-76dd-bda7-766424a6f8a3","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a454-e90e-76dd-bda7-766424a6f8a3","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","actor_role":"admin","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a2a454-e761-72a8-8106-812e8ebc080a","expires_at":"2026-12-30T19:15:57.838671Z"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 116, '2026-12-23 19:15:57.938491+00', '01a2a454-e972-701a-af34-00848c2678eb', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-ba98-77b3-87d9-b75a8a81d8f5', NULL, 'iam.member.role_changed', 'user.merge', 'iam/membership', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\xaf7bcfba41b4150b8a681ec959407225a5d9622bb8ef17371aabcde850542f9db106c74dfd852d3376317746d77113804780d0379b00dd0146c4d0cacd9e12d1b0530706bc9bbb86a2b544f07ef2f022b7ca54d9f5ddd09969f7152da3c08141', '{"specversion":"1.0","id":"01a2a454-e972-701a-af34-00848c2678eb","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.role_changed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-ba98-77b3-87d9-b75a8a81d8f5","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000116","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-ba98-77b3-87d9-b75a8a81d8f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a454-ba98-77b3-87d9-b75a8a81d8f5","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"old_value":"member","new_value":"admin"}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","role":"admin","previous_role":"member"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 117, '2026-12-23 19:15:57.938491+00', '01a2a454-e972-701a-af34-0085a0c2326e', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-e8ae-77a2-97d7-032a564c2ebd', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'gpuaas.allocation.reassigned', 'user.merge', 'gpuaas/allocation', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\xd42b780d6b9fab7d2cf97dd703906e21ce8f9579d755937aa89233919b4e06b8', '{"specversion":"1.0","id":"01a2a454-e972-701a-af34-0085a0c2326e","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"gpuaas.allocation.reassigned","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-e8ae-77a2-97d7-032a564c2ebd","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000117","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:gpuaas/allocation:01a2a454-e8ae-77a2-97d7-032a564c2ebd","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":25,"aggregate":{"type":"allocation","id":"01a2a454-e8ae-77a2-97d7-032a564c2ebd","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"requested_by":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 118, '2026-12-23 19:15:57.938491+00', '01a2a454-e973-733c-abf7-8d7f655a72d2', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-e85d-72e6-a2ba-1daec1534c6f', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.ssh_key.reassigned', 'user.merge', 'iam/ssh-key', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\x99e874a273f7626743e6580025d053978a64d65d18bf303b30f0709727bc9d99d3551d4c1c9489b7b8c789b1a098166899fdad76b856478e902e47803eb839c7', '{"specversion":"1.0","id":"01a2a454-e973-733c-abf7-8d7f655a72d2","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.ssh_key.reassigned","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-e85d-72e6-a2ba-1daec1534c6f","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000118","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-e85d-72e6-a2ba-1daec1534c6f","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":25,"aggregate":{"type":"ssh_key","id":"01a2a454-e85d-72e6-a2ba-1daec1534c6f","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 119, '2026-12-23 19:15:57.938491+00', '01a2a454-e973-733c-abf7-8d80f08cbbfd', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-e90e-76dd-bda7-766424a6f8a3', NULL, 'iam.invitation.reassigned', 'user.merge', 'iam/invitation', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\xe1f148b3e4b30fde4387c0da85052dc4d365facf8c8abfd6a157212aefd8557a', '{"specversion":"1.0","id":"01a2a454-e973-733c-abf7-8d80f08cbbfd","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.reassigned","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e90e-76dd-bda7-766424a6f8a3","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000119","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e90e-76dd-bda7-766424a6f8a3","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":25,"aggregate":{"type":"invitation","id":"01a2a454-e90e-76dd-bda7-766424a6f8a3","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"invited_by":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('00000000-0000-0000-0000-000000000000', 36, '2026-12-23 19:16:02.350921+00', '01a2a454-faaf-7017-bf58-60a1a5b3600b', '00000000-0000-0000-0000-000000000000', '01a2a454-ef52-76ec-b29b-bc91df4469d8', NULL, 'iam.revocation.expired', 'deadline.enforce', 'iam/revocation', 'success', '01a2a454-faae-74d4-934b-1278a53d9c87', '\x2d991bd23c41f39ff69ebf69ca09f4de3a2402dad2b899a47c6c2a92509025ba9a4f89ad1b170e0b9a31900072ac15d0ef75e54bc970629fe96993694008e4ca5aaff450dd080393280aba56c4aa6899b984376c10662696e3e786a6e3e9703a', '{"specversion":"1.0","id":"01a2a454-faaf-7017-bf58-60a1a5b3600b","source":"/platform","type":"iam.revocation.expired","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-ef52-76ec-b29b-bc91df4469d8","time":"2026-12-23T19:16:02.350921Z","sequence":"00000000000000000036","correlationid":"01a2a454-faae-74d4-934b-1278a53d9c87","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-ef52-76ec-b29b-bc91df4469d8","org_id":null,"project_id":null,"platform_position":35,"aggregate":{"type":"revocation","id":"01a2a454-ef52-76ec-b29b-bc91df4469d8","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 120, '2026-12-23 19:15:57.938491+00', '01a2a454-e973-733c-abf7-8d81df23ddf5', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-e768-746b-902d-54ba2ea7f15b', NULL, 'iam.member.removed', 'user.merge', 'iam/membership', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\x8b1cf337d028f636ff0d3252ea907e4969caad9bb5c86c99ddd5665cdc1599c3ca030a795136e3c85cf1097fe6b053b9f30e8b8d9893ecb2d5e21f6c86ff465d3e53763d3010048ffe01766098f06ada98bc2f842f4ac2fed2c7f00ee4a74d45e023b61c70d63f53508a05f92633d5c2f2c4b77b34d0e0e146afd84906fea1e8', '{"specversion":"1.0","id":"01a2a454-e973-733c-abf7-8d81df23ddf5","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e768-746b-902d-54ba2ea7f15b","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000120","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-e768-746b-902d-54ba2ea7f15b","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":25,"aggregate":{"type":"membership","id":"01a2a454-e768-746b-902d-54ba2ea7f15b","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-e761-72a8-8106-812e8ebc080a","removed_by":"01a2a454-e761-72a8-8106-812e8ebc080a"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 121, '2026-12-23 19:15:57.938491+00', '01a2a454-e973-733c-abf7-8d8278ecc1af', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-e7bf-7142-b461-e69e7ff7ce25', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.project_member.removed', 'user.merge', 'iam/project-membership', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\x05b6d69b6df019786a521624910763e7b4961bc4876838e7d623db269f78bb2c', '{"specversion":"1.0","id":"01a2a454-e973-733c-abf7-8d8278ecc1af","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-e7bf-7142-b461-e69e7ff7ce25","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000121","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-e7bf-7142-b461-e69e7ff7ce25","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":25,"aggregate":{"type":"project_membership","id":"01a2a454-e7bf-7142-b461-e69e7ff7ce25","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-e761-72a8-8106-812e8ebc080a"}}}'),
	('00000000-0000-0000-0000-000000000000', 26, '2026-12-23 19:15:57.938491+00', '01a2a454-e973-733c-abf7-8d83ca54fb38', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-e761-72a8-8106-812e8ebc080a', NULL, 'iam.user.merged', 'user.merge', 'iam/user', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\xaa3ab070f24401a66541c72b7bb671eb6e565c107b65f6787383ceb5620fc3e42a536c5d725c9ec101708bce47d19d7b5ff183a88a80d1882dabcfcb7ad77d97', '{"specversion":"1.0","id":"01a2a454-e973-733c-abf7-8d83ca54fb38","source":"/platform","type":"iam.user.merged","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-e761-72a8-8106-812e8ebc080a","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000026","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-e761-72a8-8106-812e8ebc080a","org_id":null,"project_id":null,"platform_position":25,"aggregate":{"type":"user","id":"01a2a454-e761-72a8-8106-812e8ebc080a","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{"status_from":"active","status_to":"merged"}},"payload":{"merged_into":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('00000000-0000-0000-0000-000000000000', 27, '2026-12-23 19:15:57.938491+00', '01a2a454-e973-733c-abf7-8d8410490b6e', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, 'iam.user.absorbed', 'user.merge', 'iam/user', 'success', '01a2a454-e96c-721f-9569-966ada75e430', '\x842081ce71723a9e7a5cfb4bf1987ab7755c384045742c25d9a85d966b126fc1', '{"specversion":"1.0","id":"01a2a454-e973-733c-abf7-8d8410490b6e","source":"/platform","type":"iam.user.absorbed","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","time":"2026-12-23T19:15:57.938491Z","sequence":"00000000000000000027","correlationid":"01a2a454-e96c-721f-9569-966ada75e430","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","org_id":null,"project_id":null,"platform_position":26,"aggregate":{"type":"user","id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"user","credential_id":null,"action":"user.merge","result":"success","metadata":{}},"payload":{"merged_user_id":"01a2a454-e761-72a8-8106-812e8ebc080a"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 122, '2026-12-23 19:15:58.045951+00', '01a2a454-e9de-75f4-b70a-c902291d4dda', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-e90e-76dd-bda7-766424a6f8a3', NULL, 'iam.invitation.revoked', 'invitation.revoke', 'iam/invitation', 'success', '01a2a454-e9dc-77a1-9a18-bd3eb6dcf0a3', '\x636a7a83b7731e65d8dba8759b1b0f1539ff9debd18e29cb4b2eb7e46155879ba15f09f0ac66f4dad493cd507eb4fafee4d7d8514a3bcd21f463048f40a6a1c0', '{"specversion":"1.0","id":"01a2a454-e9de-75f4-b70a-c902291d4dda","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.revoked","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e90e-76dd-bda7-766424a6f8a3","time":"2026-12-23T19:15:58.045951Z","sequence":"00000000000000000122","correlationid":"01a2a454-e9dc-77a1-9a18-bd3eb6dcf0a3","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-e90e-76dd-bda7-766424a6f8a3","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":27,"aggregate":{"type":"invitation","id":"01a2a454-e90e-76dd-bda7-766424a6f8a3","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"invitation.revoke","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 123, '2026-12-23 19:15:58.161971+00', '01a2a454-ea52-74b4-9a34-99bcd29ef8f8', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'iam.tenant.updated', 'tenant.update', 'iam/tenant', 'success', '01a2a454-ea50-70ed-8a71-71b72021c9fb', '\x480f3cbd222ea06c650a053c5060ae3b56344585d0464042be108d62ef868167', '{"specversion":"1.0","id":"01a2a454-ea52-74b4-9a34-99bcd29ef8f8","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.tenant.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:58.161971Z","sequence":"00000000000000000123","correlationid":"01a2a454-ea50-70ed-8a71-71b72021c9fb","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"tenant.update","result":"success","metadata":{}},"payload":{"name":"Acme 東京","slug":"acme"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 124, '2026-12-23 19:15:58.254444+00', '01a2a454-eaae-77ad-acd5-6a33f0b77cd5', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'iam.tenant.billing_changed', 'billing.write', 'iam/tenant', 'success', '01a2a454-eaab-759b-8a15-07f4d6a0a4c4', '\xc2256c74ec992a3b3d9a745b5e92117a1dd42fe5b9904ee8fa7edb2aa1d9a609ed7184c7bfd7b21344fb095ef597f64f118518281e18ea9fe89c240c4314daa2ef2d2482650ffe8f9f6ba8a34fcdf883b987e1cb6886f668ef4aa559ef1d6bc7', '{"specversion":"1.0","id":"01a2a454-eaae-77ad-acd5-6a33f0b77cd5","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.tenant.billing_changed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:58.254444Z","sequence":"00000000000000000124","correlationid":"01a2a454-eaab-759b-8a15-07f4d6a0a4c4","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"billing.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 125, '2026-12-23 19:15:58.359374+00', '01a2a454-eb17-748f-9280-8c37c06bab8c', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'iam.tenant.suspended', 'tenant.suspend', 'iam/tenant', 'success', '01a2a454-eb15-774b-ae4b-67e9a6731e14', '\x5e7eb7c911016003ddfb92abcf70234461435d99e616dc39e96161eba65007ab', '{"specversion":"1.0","id":"01a2a454-eb17-748f-9280-8c37c06bab8c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.tenant.suspended","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:58.359374Z","sequence":"00000000000000000125","correlationid":"01a2a454-eb15-774b-ae4b-67e9a6731e14","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"tenant.suspend","result":"success","metadata":{"status_from":"active","status_to":"suspended"}},"payload":{"reason":null}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 126, '2026-12-23 19:15:58.441593+00', '01a2a454-eb69-743b-aecd-04c33cbc6419', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'iam.tenant.resumed', 'tenant.resume', 'iam/tenant', 'success', '01a2a454-eb68-7698-8839-cea3527c3d68', '\x837bf4e6408acf2d1822d9b29ce53dbee46de62b0ddd0a67a087a83d2ed3686855d478ef6ad4d9d65c49350a66e14f864d5bb9cde1b7e4087f69cfd432e00900', '{"specversion":"1.0","id":"01a2a454-eb69-743b-aecd-04c33cbc6419","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.tenant.resumed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:58.441593Z","sequence":"00000000000000000126","correlationid":"01a2a454-eb68-7698-8839-cea3527c3d68","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":27,"aggregate":{"type":"tenant","id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","version":6},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"tenant.resume","result":"success","metadata":{"status_from":"suspended","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 28, '2026-12-23 19:15:58.551435+00', '01a2a454-ebd7-7216-99fe-56806ca4427a', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, 'iam.user.disabled', 'user.disable', 'iam/user', 'success', '01a2a454-ebd4-727b-a6c0-89563e2b494e', '\x3752d216ea64fe9836595e48e1540b71c045d0c0bac60b2560e9190e637b8080d9dc69a213ad0d3aba3038962e331d4ae47d562c435c4eae7779dd1ad0cdd6846b588631afcb871810689e05ab8a74c51fa3151163a531bff2f6571fdcbd7de4', '{"specversion":"1.0","id":"01a2a454-ebd7-7216-99fe-56806ca4427a","source":"/platform","type":"iam.user.disabled","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","time":"2026-12-23T19:15:58.551435Z","sequence":"00000000000000000028","correlationid":"01a2a454-ebd4-727b-a6c0-89563e2b494e","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","org_id":null,"project_id":null,"platform_position":27,"aggregate":{"type":"user","id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"user.disable","result":"success","metadata":{"status_from":"active","status_to":"disabled"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 29, '2026-12-23 19:15:58.644351+00', '01a2a454-ec34-7528-8ed4-a74346509480', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, 'iam.user.enabled', 'user.enable', 'iam/user', 'success', '01a2a454-ec31-7583-9f60-7629572c8324', '\xd25ba06f72a69bca4781be52269086a2f9545c934d94415e546f80797c9f9341', '{"specversion":"1.0","id":"01a2a454-ec34-7528-8ed4-a74346509480","source":"/platform","type":"iam.user.enabled","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","time":"2026-12-23T19:15:58.644351Z","sequence":"00000000000000000029","correlationid":"01a2a454-ec31-7583-9f60-7629572c8324","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","org_id":null,"project_id":null,"platform_position":28,"aggregate":{"type":"user","id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","version":4},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"user.enable","result":"success","metadata":{"status_from":"disabled","status_to":"active"}},"payload":{"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 30, '2026-12-23 19:15:58.7425+00', '01a2a454-ec96-7553-a757-a5119ad30d4f', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ec96-7553-a757-a510470139f9', NULL, 'iam.signing_key.revoked', 'signing_key.revoke', 'iam/revocation', 'success', '01a2a454-ec94-7101-af39-ef51783cef77', '\xcd2f2e4f140540733979569e52109c7ed8c197cf4be11fce1d24e551213c78e47c46bc35a5bbe4b9f7c5c01ce04e9ff0cf563e097ec53f529a7b43c564632665', '{"specversion":"1.0","id":"01a2a454-ec96-7553-a757-a5119ad30d4f","source":"/platform","type":"iam.signing_key.revoked","subject":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-ec96-7553-a757-a510470139f9","time":"2026-12-23T19:15:58.742500Z","sequence":"00000000000000000030","correlationid":"01a2a454-ec94-7101-af39-ef51783cef77","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/revocation:01a2a454-ec96-7553-a757-a510470139f9","org_id":null,"project_id":null,"platform_position":29,"aggregate":{"type":"revocation","id":"01a2a454-ec96-7553-a757-a510470139f9","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"signing_key.revoke","result":"success","metadata":{"reason":"leaked"}},"payload":{"kid":"old","reason":"leaked"}}}'),
	('00000000-0000-0000-0000-000000000000', 32, '2026-12-23 19:15:58.982721+00', '01a2a454-ed86-7083-a85b-4d6cd9e77097', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ed86-7083-a85b-4d6b145cdbd2', NULL, 'gpuaas.node.created', 'node.write', 'gpuaas/node', 'success', '01a2a454-ed81-70f1-8be3-17b99e595ec5', '\xa2c21c88c57a7484b58b880996ae46e5aca07e6a973074bea3a32723bf2387ff37986d8769b5329b5fa03a8896344c4a4ab76641edcc856ead141c5cb100e8ab32582b2cd0d81bfdea849eb0010d8d3f1abbfd183d7b42b9cbd77cc81a47dda14bb188ebf54ecf260a79f476e4c80844a3ea68a1987a08955ba6870ce205f86738fccf1c373694aadbb732f096a60ba7c2c89cc7cab7d6867832a9c137cf83d9676c577863ca8c83c24ef48b37497efba2e02bb04a72f66326a8fcdfa628c239', '{"specversion":"1.0","id":"01a2a454-ed86-7083-a85b-4d6cd9e77097","source":"/platform","type":"gpuaas.node.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:gpuaas/node:01a2a454-ed86-7083-a85b-4d6b145cdbd2","time":"2026-12-23T19:15:58.982721Z","sequence":"00000000000000000032","correlationid":"01a2a454-ed81-70f1-8be3-17b99e595ec5","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:gpuaas/node:01a2a454-ed86-7083-a85b-4d6b145cdbd2","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":31,"aggregate":{"type":"node","id":"01a2a454-ed86-7083-a85b-4d6b145cdbd2","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"n2","sku":"a100","gpus_total":4}}}'),
	('00000000-0000-0000-0000-000000000000', 33, '2026-12-23 19:15:59.066341+00', '01a2a454-edda-76d9-8d40-7a7051e83a02', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ed86-7083-a85b-4d6b145cdbd2', NULL, 'gpuaas.node.updated', 'node.write', 'gpuaas/node', 'success', '01a2a454-edd8-74c4-ad35-c0f345f6d79b', '\xe7ced5b23f42a37fd5c06c264f7965128f0de37ba099769f3a87c1c1f97e4335', '{"specversion":"1.0","id":"01a2a454-edda-76d9-8d40-7a7051e83a02","source":"/platform","type":"gpuaas.node.updated","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:gpuaas/node:01a2a454-ed86-7083-a85b-4d6b145cdbd2","time":"2026-12-23T19:15:59.066341Z","sequence":"00000000000000000033","correlationid":"01a2a454-edd8-74c4-ad35-c0f345f6d79b","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:gpuaas/node:01a2a454-ed86-7083-a85b-4d6b145cdbd2","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":32,"aggregate":{"type":"node","id":"01a2a454-ed86-7083-a85b-4d6b145cdbd2","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{"name":"spare"}}}'),
	('00000000-0000-0000-0000-000000000000', 34, '2026-12-23 19:15:59.154555+00', '01a2a454-ee32-719b-b8fc-0b8cbf656679', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ed86-7083-a85b-4d6b145cdbd2', NULL, 'gpuaas.node.deleted', 'node.write', 'gpuaas/node', 'success', '01a2a454-ee30-72ca-bb8a-1a985a8664b0', '\xed1e71e183727e5f52b83b8ce42cf3ba91260fa3f491f84481fd11b2bda8c7559308f9f27b4d180d56fadf3f06a2efb7367db295c75ebc341e7bf4d974a643fe', '{"specversion":"1.0","id":"01a2a454-ee32-719b-b8fc-0b8cbf656679","source":"/platform","type":"gpuaas.node.deleted","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:gpuaas/node:01a2a454-ed86-7083-a85b-4d6b145cdbd2","time":"2026-12-23T19:15:59.154555Z","sequence":"00000000000000000034","correlationid":"01a2a454-ee30-72ca-bb8a-1a985a8664b0","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:gpuaas/node:01a2a454-ed86-7083-a85b-4d6b145cdbd2","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":33,"aggregate":{"type":"node","id":"01a2a454-ed86-7083-a85b-4d6b145cdbd2","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"node.write","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 127, '2026-12-23 19:15:59.244692+00', '01a2a454-ee8c-71e7-b316-4cb53ab608ca', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 'audit.request.refused', 'user.list', 'iam/tenant', 'denied', '01a2a454-ee8a-76e0-98d2-3873bb41b9f1', '\xa94add0ab530ecca2f9efbc9845b451fd2839fb4e656a76f4fe6cd8bb718bd92', '{"specversion":"1.0","id":"01a2a454-ee8c-71e7-b316-4cb53ab608ca","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"audit.request.refused","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","time":"2026-12-23T19:15:59.244692Z","sequence":"00000000000000000127","correlationid":"01a2a454-ee8a-76e0-98d2-3873bb41b9f1","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/tenant:01a2a454-b89e-7395-8c70-59c4b78c68c0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":34,"aggregate":{"type":"request","id":"01a2a454-ee8c-71e7-b316-4cb44af5b8b0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","actor_role":"admin","credential_id":null,"action":"user.list","result":"denied","metadata":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}"}},"payload":{"error_code":"admin_required","request_scope":"GET /api/v1/admin/users/{user_id}","count":1}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 128, '2026-12-23 19:15:59.332895+00', '01a2a454-eee5-74d5-a34f-27cd272a21b1', '01a2a454-b897-70a0-b344-4a0f1a38e799', '01a2a454-eee4-766f-ba9c-960ce19fbcf0', NULL, 'iam.invitation.created', 'invitation.create', 'iam/invitation', 'success', '01a2a454-eee2-71f8-bc2c-22d26083a593', '\x491ab123e061539fd54c0cf03838d88fbda135e499cae01b15438959a609f799ebdd60ec78c107cb0c01e79d4c267bf6331f57cb861cd755a11e65df79f5e165d5154447e4c523a7022a980b83a1bff8d68f0d4307ebb3fede086e5ceee2f5e7f4295bebfd2076ff94e8712d5dba34067da5bfa5d202354b22f6017f04230c392d32f9d54f385dbc3549a7b3fb0716fc24f37405bb8bf7d4959184c7769131481f421100c579e07d4fb651beca1b814d55339b5e5ebbdfe2e88fae2e5c5eb1813210cba93a7a7f01035d1de2310a0810c4fdfa0f836a8386519bb744bea3031f380e7601d5aa0f2aec03f4cfabf3cab736cd55b2694c1ceef8c361c6b9e5659b', '{"specversion":"1.0","id":"01a2a454-eee5-74d5-a34f-27cd272a21b1","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.created","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-eee4-766f-ba9c-960ce19fbcf0","time":"2026-12-23T19:15:59.332895Z","sequence":"00000000000000000128","correlationid":"01a2a454-eee2-71f8-bc2c-22d26083a593","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-eee4-766f-ba9c-960ce19fbcf0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":34,"aggregate":{"type":"invitation","id":"01a2a454-eee4-766f-ba9c-960ce19fbcf0","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b897-70a0-b344-4a0f1a38e799","actor_role":"owner","credential_id":null,"action":"invitation.create","result":"success","metadata":{}},"payload":{"role":"viewer","invited_by":"01a2a454-b897-70a0-b344-4a0f1a38e799","expires_at":"2026-12-23T19:16:02.328858Z"}}}'),
	('00000000-0000-0000-0000-000000000000', 37, '2026-12-23 19:16:02.514353+00', '01a2a454-fb52-7495-bfc2-6ddd28a41755', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', NULL, 'iam.user.registered', 'user.register', 'iam/user', 'success', '01a2a454-fb4e-761f-95b2-a2d8e2dde6fc', '\xf5edd6d0ad9920a69d39e693245bd34bd6f5e97fb8187188495904b8267d917b', '{"specversion":"1.0","id":"01a2a454-fb52-7495-bfc2-6ddd28a41755","source":"/platform","type":"iam.user.registered","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-fb51-76fa-86a5-deae3d3f9ec5","time":"2026-12-23T19:16:02.514353Z","sequence":"00000000000000000037","correlationid":"01a2a454-fb4e-761f-95b2-a2d8e2dde6fc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-fb51-76fa-86a5-deae3d3f9ec5","org_id":null,"project_id":null,"platform_position":36,"aggregate":{"type":"user","id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"user","credential_id":null,"action":"user.register","result":"success","metadata":{"status_to":"active"}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 129, '2026-12-23 19:16:02.364547+00', '01a2a454-fabc-704e-81d8-8a63e7b71714', '00000000-0000-0000-0000-000000000000', '01a2a454-eee4-766f-ba9c-960ce19fbcf0', NULL, 'iam.invitation.expired', 'deadline.enforce', 'iam/invitation', 'success', '01a2a454-fab5-7725-ad08-a3ef0369b959', '\x0af7eebbfbc5e6834cf360da96dcbbf8a67197a230319d2e8c8ad723838d7404', '{"specversion":"1.0","id":"01a2a454-fabc-704e-81d8-8a63e7b71714","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.invitation.expired","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-eee4-766f-ba9c-960ce19fbcf0","time":"2026-12-23T19:16:02.364547Z","sequence":"00000000000000000129","correlationid":"01a2a454-fab5-7725-ad08-a3ef0369b959","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/invitation:01a2a454-eee4-766f-ba9c-960ce19fbcf0","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":36,"aggregate":{"type":"invitation","id":"01a2a454-eee4-766f-ba9c-960ce19fbcf0","version":2},"audit":{"actor_type":"system","actor_user_id":"00000000-0000-0000-0000-000000000000","actor_role":"system","credential_id":null,"action":"deadline.enforce","result":"success","metadata":{}},"payload":{}}}'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 1, '2026-12-23 19:16:02.517774+00', '01a2a454-fb55-7462-925d-ede4f96a83df', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb55-7462-925d-ede3d3b3a7eb', NULL, 'iam.tenant.created', 'tenant.create', 'iam/tenant', 'success', '01a2a454-fb4e-761f-95b2-a2d8e2dde6fc', '\x0eb0658dd3f328d564fc90e6baeb7a5e601adc87770df725af69ec4888223824', '{"specversion":"1.0","id":"01a2a454-fb55-7462-925d-ede4f96a83df","source":"/orgs/01a2a454-fb55-7462-925d-ede3d3b3a7eb","type":"iam.tenant.created","subject":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/tenant:01a2a454-fb55-7462-925d-ede3d3b3a7eb","time":"2026-12-23T19:16:02.517774Z","sequence":"00000000000000000001","correlationid":"01a2a454-fb4e-761f-95b2-a2d8e2dde6fc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/tenant:01a2a454-fb55-7462-925d-ede3d3b3a7eb","org_id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"status_to":"active"}},"payload":{"name":"globex","slug":"globex"}}}'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 2, '2026-12-23 19:16:02.517774+00', '01a2a454-fb56-71c9-97b7-58ff675686c2', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb55-7462-925d-ede5897d2a2f', NULL, 'iam.member.added', 'tenant.create', 'iam/membership', 'success', '01a2a454-fb4e-761f-95b2-a2d8e2dde6fc', '\x015a84a2633ec26df5f048083104c3344c058f0022b1d16a34b41d97b1ebdb9a73897ef22afb941a8feedd200ec60a24f09236609f96edf9f909500e0f31780a', '{"specversion":"1.0","id":"01a2a454-fb56-71c9-97b7-58ff675686c2","source":"/orgs/01a2a454-fb55-7462-925d-ede3d3b3a7eb","type":"iam.member.added","subject":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/membership:01a2a454-fb55-7462-925d-ede5897d2a2f","time":"2026-12-23T19:16:02.517774Z","sequence":"00000000000000000002","correlationid":"01a2a454-fb4e-761f-95b2-a2d8e2dde6fc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/membership:01a2a454-fb55-7462-925d-ede5897d2a2f","org_id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a454-fb55-7462-925d-ede5897d2a2f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"user","credential_id":null,"action":"tenant.create","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","role":"owner"}}}'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 3, '2026-12-23 19:16:02.517774+00', '01a2a454-fb56-71c9-97b7-5901cb3a07c3', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb56-71c9-97b7-5900bd4059ca', '01a2a454-fb56-71c9-97b7-5900bd4059ca', 'iam.project.created', 'project.create', 'iam/project', 'success', '01a2a454-fb4e-761f-95b2-a2d8e2dde6fc', '\xefd5e756d33a29dc58b7f1456d469ec0297098cad05e2f59bdc1da37e26280f8', '{"specversion":"1.0","id":"01a2a454-fb56-71c9-97b7-5901cb3a07c3","source":"/orgs/01a2a454-fb55-7462-925d-ede3d3b3a7eb","type":"iam.project.created","subject":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:01a2a454-fb56-71c9-97b7-5900bd4059ca:iam/project:01a2a454-fb56-71c9-97b7-5900bd4059ca","time":"2026-12-23T19:16:02.517774Z","sequence":"00000000000000000003","correlationid":"01a2a454-fb4e-761f-95b2-a2d8e2dde6fc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:01a2a454-fb56-71c9-97b7-5900bd4059ca:iam/project:01a2a454-fb56-71c9-97b7-5900bd4059ca","org_id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","project_id":"01a2a454-fb56-71c9-97b7-5900bd4059ca","platform_position":37,"aggregate":{"type":"project","id":"01a2a454-fb56-71c9-97b7-5900bd4059ca","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"owner","credential_id":null,"action":"project.create","result":"success","metadata":{}},"payload":{"name":"default","is_default":true}}}'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 4, '2026-12-23 19:16:02.517774+00', '01a2a454-fb56-71c9-97b7-5903edcba508', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb56-71c9-97b7-59028506cd9f', '01a2a454-fb56-71c9-97b7-5900bd4059ca', 'iam.project_member.added', 'member.write', 'iam/project-membership', 'success', '01a2a454-fb4e-761f-95b2-a2d8e2dde6fc', '\xa0da197d7adcaf06b8f6da17772739d7ae98fe4e7150a661ec1a6b1ff203b535274bbe130dd593b431644b424266227a37e28c917b15437f8c048bba8d6830b1be700f1ff8c43416d3c8a2f26e84322a5386cc186c2ba1fb9ea3c7c85dfe76da', '{"specversion":"1.0","id":"01a2a454-fb56-71c9-97b7-5903edcba508","source":"/orgs/01a2a454-fb55-7462-925d-ede3d3b3a7eb","type":"iam.project_member.added","subject":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:01a2a454-fb56-71c9-97b7-5900bd4059ca:iam/project-membership:01a2a454-fb56-71c9-97b7-59028506cd9f","time":"2026-12-23T19:16:02.517774Z","sequence":"00000000000000000004","correlationid":"01a2a454-fb4e-761f-95b2-a2d8e2dde6fc","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:01a2a454-fb56-71c9-97b7-5900bd4059ca:iam/project-membership:01a2a454-fb56-71c9-97b7-59028506cd9f","org_id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","project_id":"01a2a454-fb56-71c9-97b7-5900bd4059ca","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a454-fb56-71c9-97b7-59028506cd9f","version":1},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"owner","credential_id":null,"action":"member.write","result":"success","metadata":{"new_value":"owner"}},"payload":{"user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","role":"owner"}}}'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 5, '2026-12-23 19:16:02.528851+00', '01a2a454-fb61-77a1-b71d-16e4afd70194', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb55-7462-925d-ede3d3b3a7eb', NULL, 'iam.tenant.deleted', 'tenant.delete', 'iam/tenant', 'success', '01a2a454-fb5e-7027-973b-c133d96a78fa', '\xe2296600a70d6fd80f3d260451553bc5be2d1ea65360ee14d6b8544d12fcd3cc', '{"specversion":"1.0","id":"01a2a454-fb61-77a1-b71d-16e4afd70194","source":"/orgs/01a2a454-fb55-7462-925d-ede3d3b3a7eb","type":"iam.tenant.deleted","subject":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/tenant:01a2a454-fb55-7462-925d-ede3d3b3a7eb","time":"2026-12-23T19:16:02.528851Z","sequence":"00000000000000000005","correlationid":"01a2a454-fb5e-7027-973b-c133d96a78fa","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/tenant:01a2a454-fb55-7462-925d-ede3d3b3a7eb","org_id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","project_id":null,"platform_position":37,"aggregate":{"type":"tenant","id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{"status_from":"active","status_to":"deleted"}},"payload":{}}}'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 6, '2026-12-23 19:16:02.528851+00', '01a2a454-fb61-77a1-b71d-16e514f9e9e3', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb55-7462-925d-ede5897d2a2f', NULL, 'iam.member.removed', 'tenant.delete', 'iam/membership', 'success', '01a2a454-fb5e-7027-973b-c133d96a78fa', '\x2b1960b80f39441023e5fecea150a9b3028e6baf0a347b0980d36b709161cefbbbf329697d3b0001c188f857537302ba7ada84b24feab083d7e70c8105757ff3', '{"specversion":"1.0","id":"01a2a454-fb61-77a1-b71d-16e514f9e9e3","source":"/orgs/01a2a454-fb55-7462-925d-ede3d3b3a7eb","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/membership:01a2a454-fb55-7462-925d-ede5897d2a2f","time":"2026-12-23T19:16:02.528851Z","sequence":"00000000000000000006","correlationid":"01a2a454-fb5e-7027-973b-c133d96a78fa","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:iam/membership:01a2a454-fb55-7462-925d-ede5897d2a2f","org_id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a454-fb55-7462-925d-ede5897d2a2f","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","removed_by":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5"}}}'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 7, '2026-12-23 19:16:02.528851+00', '01a2a454-fb61-77a1-b71d-16e6ca2a0e16', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '01a2a454-fb56-71c9-97b7-59028506cd9f', '01a2a454-fb56-71c9-97b7-5900bd4059ca', 'iam.project_member.removed', 'tenant.delete', 'iam/project-membership', 'success', '01a2a454-fb5e-7027-973b-c133d96a78fa', '\xd9f183a6d27c1052e9dfb8c871a008004b758e6a76d464311372439662625d03', '{"specversion":"1.0","id":"01a2a454-fb61-77a1-b71d-16e6ca2a0e16","source":"/orgs/01a2a454-fb55-7462-925d-ede3d3b3a7eb","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:01a2a454-fb56-71c9-97b7-5900bd4059ca:iam/project-membership:01a2a454-fb56-71c9-97b7-59028506cd9f","time":"2026-12-23T19:16:02.528851Z","sequence":"00000000000000000007","correlationid":"01a2a454-fb5e-7027-973b-c133d96a78fa","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-fb55-7462-925d-ede3d3b3a7eb:01a2a454-fb56-71c9-97b7-5900bd4059ca:iam/project-membership:01a2a454-fb56-71c9-97b7-59028506cd9f","org_id":"01a2a454-fb55-7462-925d-ede3d3b3a7eb","project_id":"01a2a454-fb56-71c9-97b7-5900bd4059ca","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a454-fb56-71c9-97b7-59028506cd9f","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5","actor_role":"owner","credential_id":null,"action":"tenant.delete","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-fb51-76fa-86a5-deae3d3f9ec5"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 130, '2026-12-23 19:16:02.551103+00', '01a2a454-fb77-726f-9701-1119d806e5e2', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ba98-77b3-87d9-b75a8a81d8f5', NULL, 'iam.member.removed', 'user.erase', 'iam/membership', 'success', '01a2a454-fb71-7695-aa99-b67421cb8152', '\x8656bdaa6cd8b6df37d02dafaa9dd2db00fefe04bbc4a9eadce11c19594c3ad6c1e79f828d40c36b00399688b940474520eb75bdd63b6da91fef01f1308b185d', '{"specversion":"1.0","id":"01a2a454-fb77-726f-9701-1119d806e5e2","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.member.removed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-ba98-77b3-87d9-b75a8a81d8f5","time":"2026-12-23T19:16:02.551103Z","sequence":"00000000000000000130","correlationid":"01a2a454-fb71-7695-aa99-b67421cb8152","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:iam/membership:01a2a454-ba98-77b3-87d9-b75a8a81d8f5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":37,"aggregate":{"type":"membership","id":"01a2a454-ba98-77b3-87d9-b75a8a81d8f5","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","removed_by":"01a2a454-b721-710a-9592-90fefb10d679"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 131, '2026-12-23 19:16:02.551103+00', '01a2a454-fb77-726f-9701-111a7df7f130', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-baf4-76dd-942d-e17599716fc5', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.project_member.removed', 'user.erase', 'iam/project-membership', 'success', '01a2a454-fb71-7695-aa99-b67421cb8152', '\x7c43f0c1447d483048f735f9b186693b21259f20c43a244027fd6d5c85d80ab2', '{"specversion":"1.0","id":"01a2a454-fb77-726f-9701-111a7df7f130","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.project_member.removed","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-baf4-76dd-942d-e17599716fc5","time":"2026-12-23T19:16:02.551103Z","sequence":"00000000000000000131","correlationid":"01a2a454-fb71-7695-aa99-b67421cb8152","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/project-membership:01a2a454-baf4-76dd-942d-e17599716fc5","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":37,"aggregate":{"type":"project_membership","id":"01a2a454-baf4-76dd-942d-e17599716fc5","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{}},"payload":{"user_id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2"}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 132, '2026-12-23 19:16:02.551103+00', '01a2a454-fb77-726f-9701-111b6bbcbe44', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-e85d-72e6-a2ba-1daec1534c6f', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 'iam.ssh_key.revoked', 'user.erase', 'iam/ssh-key', 'success', '01a2a454-fb71-7695-aa99-b67421cb8152', '\x4ce6b03f19ab1587729f5b47cc9a2d7366c0547903599cbbb6e6b81b4350eeafe01b638925be3ddb3e00f0ef508d62d60c6b4e20dc6b35c7d1ac027bf69dabccc01f909add437ae4a60fdcff6a94691f4ad99d29ff7090f8e6a6c58b2cae33b5', '{"specversion":"1.0","id":"01a2a454-fb77-726f-9701-111b6bbcbe44","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"iam.ssh_key.revoked","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-e85d-72e6-a2ba-1daec1534c6f","time":"2026-12-23T19:16:02.551103Z","sequence":"00000000000000000132","correlationid":"01a2a454-fb71-7695-aa99-b67421cb8152","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-b89f-706e-b7f9-7a3abb0946bb:iam/ssh-key:01a2a454-e85d-72e6-a2ba-1daec1534c6f","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":"01a2a454-b89f-706e-b7f9-7a3abb0946bb","platform_position":37,"aggregate":{"type":"ssh_key","id":"01a2a454-e85d-72e6-a2ba-1daec1534c6f","version":3},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"revoked"}},"payload":{}}}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 133, '2026-12-23 19:16:02.551103+00', '01a2a454-fb77-726f-9701-111c8107888c', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, 'policy.override.cleared', 'user.erase', 'policy/overrides', 'success', '01a2a454-fb71-7695-aa99-b67421cb8152', '\x839212d5ab33252d1be57ac6d84050f482c29f2ec093a602b7eb03c1517e57a9', '{"specversion":"1.0","id":"01a2a454-fb77-726f-9701-111c8107888c","source":"/orgs/01a2a454-b89e-7395-8c70-59c4b78c68c0","type":"policy.override.cleared","subject":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","time":"2026-12-23T19:16:02.551103Z","sequence":"00000000000000000133","correlationid":"01a2a454-fb71-7695-aa99-b67421cb8152","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:policy/overrides:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","org_id":"01a2a454-b89e-7395-8c70-59c4b78c68c0","project_id":null,"platform_position":37,"aggregate":{"type":"policy_overrides","id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","version":2},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null}},"payload":{"scope":"user","policy_key":"allocation.placement_timeout_seconds","old_value":5004,"new_value":null,"reason":null}}}'),
	('00000000-0000-0000-0000-000000000000', 38, '2026-12-23 19:16:02.551103+00', '01a2a454-fb77-726f-9701-111d05416e56', '01a2a454-b721-710a-9592-90fefb10d679', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, 'iam.user.erased', 'user.erase', 'iam/user', 'success', '01a2a454-fb71-7695-aa99-b67421cb8152', '\xdefd2d5ea3c18415532b7215f372a8f27d5b0e0d50adfbdc01bb67928217812b61845adf8b8d84424f99fb8bdcc37fd00cb327b315cafbf3aa117d0cbe44deec', '{"specversion":"1.0","id":"01a2a454-fb77-726f-9701-111d05416e56","source":"/platform","type":"iam.user.erased","subject":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","time":"2026-12-23T19:16:02.551103Z","sequence":"00000000000000000038","correlationid":"01a2a454-fb71-7695-aa99-b67421cb8152","datacontenttype":"application/json","data":{"schema_version":1,"resource_name":"core42:aicloud:region-1:platform:iam/user:01a2a454-ba93-7229-9fb4-45dbbebbd2f2","org_id":null,"project_id":null,"platform_position":37,"aggregate":{"type":"user","id":"01a2a454-ba93-7229-9fb4-45dbbebbd2f2","version":5},"audit":{"actor_type":"user","actor_user_id":"01a2a454-b721-710a-9592-90fefb10d679","actor_role":"platform_admin","credential_id":null,"action":"user.erase","result":"success","metadata":{"status_from":"active","status_to":"erased"}},"payload":{}}}');


--
-- Data for Name: grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.grants VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c6a2-7391-b815-5eacc0340e77', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 3, '2026-12-23 19:15:49.026144+00', '2026-12-23 19:15:50.048516+00', '2026-12-23 19:15:50.048516+00', false, '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '{allocation.*}', 'core42:aicloud:region-1:01a2a454-b89e-7395-8c70-59c4b78c68c0:01a2a454-c42f-76a0-b42e-844bfa0e1090:*', NULL);


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: identity_providers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.identity_providers VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-df34-7204-a895-7ab97034c25d', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 3, '2026-12-23 19:15:55.317592+00', '2026-12-23 19:15:57.113343+00', '2026-12-23 19:15:57.113343+00', false, 'oidc', 'http://127.0.0.1:41317', 'tenure', '{acme.example}', 'viewer', false);


--
-- Data for Name: invitation_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_tokens VALUES
	('\x02a6e597cd39bf434c82f5b35dd5d3e5e5bd5c4a2710302939e6c3ec174742fd', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-ba34-7714-b9a3-8e7050d144d8', '2026-12-30 19:15:45.844312+00'),
	('\x529c1b2559bbfec0d295f6b119b371ab72cc4959ad292ae042fafd54010dcfcd', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e700-770b-83a4-80c6fe6b534b', '2026-12-30 19:15:57.312645+00'),
	('\x982585e712f9609ea9092852503a0f46f645c32ba467a497a59b20b3983ccf59', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e90e-76dd-bda7-766424a6f8a3', '2026-12-30 19:15:57.838671+00'),
	('\x7010650bd5ca20270dd4db6dfcce8d09e7dd34576379b25929745c603b3558e1', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-eee4-766f-ba9c-960ce19fbcf0', '2026-12-23 19:16:02.328858+00');


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitations VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-ba34-7714-b9a3-8e7050d144d8', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 2, '2026-12-23 19:15:45.844312+00', '2026-12-23 19:15:45.944364+00', '2026-12-23 19:15:45.944364+00', false, 'member', '01a2a454-b897-70a0-b344-4a0f1a38e799', '2026-12-30 19:15:45.844312+00'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e700-770b-83a4-80c6fe6b534b', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 2, '2026-12-23 19:15:57.312645+00', '2026-12-23 19:15:57.416433+00', '2026-12-23 19:15:57.416433+00', false, 'member', '01a2a454-b897-70a0-b344-4a0f1a38e799', '2026-12-30 19:15:57.312645+00'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e90e-76dd-bda7-766424a6f8a3', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 3, '2026-12-23 19:15:57.838671+00', '2026-12-23 19:15:58.045951+00', '2026-12-23 19:15:58.045951+00', false, 'viewer', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '2026-12-30 19:15:57.838671+00'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-eee4-766f-ba9c-960ce19fbcf0', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 2, '2026-12-23 19:15:59.332895+00', '2026-12-23 19:16:02.364547+00', '2026-12-23 19:16:02.364547+00', false, 'viewer', '01a2a454-b897-70a0-b344-4a0f1a38e799', '2026-12-23 19:16:02.328858+00');


--
-- Data for Name: link_offers; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: log_heads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.log_heads VALUES
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 7, '\xd9f183a6d27c1052e9dfb8c871a008004b758e6a76d464311372439662625d03', '\xbe700f1ff8c43416d3c8a2f26e84322a5386cc186c2ba1fb9ea3c7c85dfe76dabbf329697d3b0001c188f857537302ba7ada84b24feab083d7e70c8105757ff3d9f183a6d27c1052e9dfb8c871a008004b758e6a76d464311372439662625d03', '2026-12-23 19:16:02.528851+00', 0),
	('00000000-0000-0000-0000-000000000000', 38, '\xdefd2d5ea3c18415532b7215f372a8f27d5b0e0d50adfbdc01bb67928217812b', '\x676c577863ca8c83c24ef48b37497efba2e02bb04a72f66326a8fcdfa628c2395aaff450dd080393280aba56c4aa6899b984376c10662696e3e786a6e3e9703a61845adf8b8d84424f99fb8bdcc37fd00cb327b315cafbf3aa117d0cbe44deec', '2026-12-23 19:16:02.551103+00', 0),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 133, '\x839212d5ab33252d1be57ac6d84050f482c29f2ec093a602b7eb03c1517e57a9', '\x380e7601d5aa0f2aec03f4cfabf3cab736cd55b2694c1ceef8c361c6b9e5659bc01f909add437ae4a60fdcff6a94691f4ad99d29ff7090f8e6a6c58b2cae33b5839212d5ab33252d1be57ac6d84050f482c29f2ec093a602b7eb03c1517e57a9', '2026-12-23 19:16:02.551103+00', 0);


--
-- Data for Name: nodes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.nodes VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, NULL, 8, '2026-12-23 19:15:45.59751+00', '2026-12-23 19:15:51.824233+00', NULL, true, 'n1', 'h100', 8, true),
	('00000000-0000-0000-0000-000000000000', '01a2a454-ed86-7083-a85b-4d6b145cdbd2', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 3, '2026-12-23 19:15:58.982721+00', '2026-12-23 19:15:59.154555+00', '2026-12-23 19:15:59.154555+00', false, 'spare', 'a100', 4, false);


--
-- Data for Name: operator_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_credentials VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-cbf4-714a-b66e-1dee907b590b', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 2, '2026-12-23 19:15:50.388123+00', '2026-12-23 19:15:53.516446+00', '2026-12-23 19:15:53.516446+00', false, '01a2a454-cbf4-714a-b66e-1dec38326c5e', 'signing_key', 'SHA256:ZQgiuwqsJi/bLWIt6JZ2lxy3z0YuE8AhZgZtLPVoOws', NULL);


--
-- Data for Name: operator_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operator_identities VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-cbf4-714a-b66e-1dec38326c5e', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 3, '2026-12-23 19:15:50.388123+00', '2026-12-23 19:15:53.516446+00', '2026-12-23 19:15:53.516446+00', false, 'slurm', '01a2a454-cc69-7415-bf12-ee0e499750d6');


--
-- Data for Name: organizations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.organizations VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 6, '2026-12-23 19:15:45.439219+00', '2026-12-23 19:15:58.441593+00', NULL, true, 'Acme 東京', 'acme', 'active', 'gold'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', '01a2a454-fb55-7462-925d-ede3d3b3a7eb', '01a2a454-fb55-7462-925d-ede3d3b3a7eb', NULL, 2, '2026-12-23 19:16:02.517774+00', '2026-12-23 19:16:02.528851+00', '2026-12-23 19:16:02.528851+00', true, 'globex', 'globex', 'deleted', NULL);


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a454-c0f5-743a-9e99-3f98ee15bcea', NULL, NULL, 1, '2026-12-23 19:15:47.573136+00', '2026-12-23 19:15:47.573136+00', NULL, true, 'gold');


--
-- Data for Name: policy_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.policy_overrides VALUES
	('00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', NULL, NULL, 2, '2026-12-23 19:15:45.402465+00', '2026-12-23 19:15:47.668664+00', NULL, true, 'global', '{"allocation.placement_timeout_seconds":5000,"rate_limit.api_requests_per_minute":1000000}'),
	('00000000-0000-0000-0000-000000000000', '01a2a454-c0f5-743a-9e99-3f98ee15bcea', NULL, NULL, 1, '2026-12-23 19:15:47.768554+00', '2026-12-23 19:15:47.768554+00', NULL, true, 'plan', '{"allocation.placement_timeout_seconds":5001}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:47.951164+00', '2026-12-23 19:15:48.226354+00', NULL, true, 'project', '{}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 2, '2026-12-23 19:15:47.863058+00', '2026-12-23 19:15:48.307909+00', NULL, true, 'tenant', '{}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 2, '2026-12-23 19:15:48.037721+00', '2026-12-23 19:16:02.551103+00', NULL, true, 'user', '{}');


--
-- Data for Name: project_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.project_memberships VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b8a0-7796-b497-981e28f497a5', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 1, '2026-12-23 19:15:45.439219+00', '2026-12-23 19:15:45.439219+00', NULL, true, '01a2a454-b897-70a0-b344-4a0f1a38e799', 'owner'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c4ea-70a7-ac60-3edbcdf3e5fc', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 3, '2026-12-23 19:15:48.586831+00', '2026-12-23 19:15:48.800155+00', '2026-12-23 19:15:48.800155+00', false, '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', 'admin'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e7bf-7142-b461-e69e7ff7ce25', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:57.502959+00', '2026-12-23 19:15:57.938491+00', '2026-12-23 19:15:57.938491+00', false, '01a2a454-e761-72a8-8106-812e8ebc080a', 'member'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', '01a2a454-fb56-71c9-97b7-59028506cd9f', '01a2a454-fb55-7462-925d-ede3d3b3a7eb', '01a2a454-fb56-71c9-97b7-5900bd4059ca', 2, '2026-12-23 19:16:02.517774+00', '2026-12-23 19:16:02.528851+00', '2026-12-23 19:16:02.528851+00', false, '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', 'owner'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-baf4-76dd-942d-e17599716fc5', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:46.035991+00', '2026-12-23 19:16:02.551103+00', '2026-12-23 19:16:02.551103+00', false, '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', 'member');


--
-- Data for Name: projects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.projects VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 1, '2026-12-23 19:15:45.439219+00', '2026-12-23 19:15:45.439219+00', NULL, true, 'default', true),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c42f-76a0-b42e-844bfa0e1090', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c42f-76a0-b42e-844bfa0e1090', 3, '2026-12-23 19:15:48.399162+00', '2026-12-23 19:15:50.26631+00', '2026-12-23 19:15:50.26631+00', false, 'مختبر', false),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', '01a2a454-fb56-71c9-97b7-5900bd4059ca', '01a2a454-fb55-7462-925d-ede3d3b3a7eb', '01a2a454-fb56-71c9-97b7-5900bd4059ca', 1, '2026-12-23 19:16:02.517774+00', '2026-12-23 19:16:02.517774+00', NULL, true, 'default', true);


--
-- Data for Name: provider_secrets; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: public_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.public_keys VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c632-779b-a45f-e2b4c637cad2', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEAmHDZRKvb0PFjBRuV94CPFomIst0fGXPuDEpeWKU8eaY=
-----END PUBLIC KEY-----
'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-cbf4-714a-b66e-1dee907b590b', '-----BEGIN PUBLIC KEY-----
MCowBQYDK2VwAyEALu4o+LP6i5is0yl1YB4jFQmgMf0xDmeANdDyuxKG/CU=
-----END PUBLIC KEY-----
');


--
-- Data for Name: quota_holdings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.quota_holdings VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-b897-70a0-b344-4a0f1a38e799', 1, 1, 61),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', 1, 1, 121),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-e761-72a8-8106-812e8ebc080a', 0, 0, 121);


--
-- Data for Name: read_model; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: relay_batches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_batches OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-23 19:15:45.091799+00', 1, '01a2a454-b72f-7209-9865-a02803bae703', '{00000000-0000-0000-0000-000000000000}', '{0}'),
	(2, '2026-12-23 19:15:45.200673+00', 2, '01a2a454-b73b-72e5-9dfb-f842c0061235', '{00000000-0000-0000-0000-000000000000}', '{1}'),
	(3, '2026-12-23 19:15:45.495405+00', 9, '01a2a454-b8a0-7796-b497-981f167c92e5', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{2,0}'),
	(4, '2026-12-23 19:15:45.713469+00', 10, '01a2a454-b93d-72df-b624-efdddd8eb3ba', '{00000000-0000-0000-0000-000000000000}', '{5}'),
	(5, '2026-12-23 19:15:45.825007+00', 11, '01a2a454-b9a7-7520-b250-98ba2eaf946d', '{00000000-0000-0000-0000-000000000000}', '{6}'),
	(6, '2026-12-23 19:15:45.931579+00', 12, '01a2a454-ba34-7714-b9a3-8e71e743e3dc', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{4}'),
	(7, '2026-12-23 19:15:46.034702+00', 15, '01a2a454-ba98-77b3-87d9-b75b03091c5d', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{7,5}'),
	(8, '2026-12-23 19:15:46.126388+00', 16, '01a2a454-baf4-76dd-942d-e176b3979fde', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{7}'),
	(9, '2026-12-23 19:15:46.176147+00', 17, '01a2a454-bb67-7250-a8ca-a8491ed41844', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{8}'),
	(10, '2026-12-23 19:15:46.350497+00', 18, '01a2a454-bbc4-76d9-964c-b5366361bdae', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{9}'),
	(11, '2026-12-23 19:15:46.459016+00', 21, '01a2a454-bc40-7436-90cc-476eb72b631b', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{8,10}'),
	(12, '2026-12-23 19:15:46.536282+00', 23, '01a2a454-bcd0-70b4-a747-13db5c917f48', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{10,11}'),
	(13, '2026-12-23 19:15:46.69716+00', 24, '01a2a454-bd34-772b-bbd3-665bab315b7e', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{12}'),
	(14, '2026-12-23 19:15:46.762057+00', 26, '01a2a454-bd8f-73be-899f-b64ce533feda', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{13}'),
	(15, '2026-12-23 19:15:46.824546+00', 27, '01a2a454-bdf6-776f-a6f0-e6760029be76', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{15}'),
	(16, '2026-12-23 19:15:46.924967+00', 28, '01a2a454-be5c-70aa-8e65-755955b9fd78', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{16}'),
	(17, '2026-12-23 19:15:47.100021+00', 29, '01a2a454-bec8-72af-bfd2-981e291adced', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{17}'),
	(18, '2026-12-23 19:15:47.214332+00', 30, '01a2a454-bf32-77d7-b4da-9084f40ef072', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{18}'),
	(19, '2026-12-23 19:15:47.305208+00', 31, '01a2a454-bf8d-742d-af4d-9e348c8fdea9', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{19}'),
	(20, '2026-12-23 19:15:47.395289+00', 34, '01a2a454-c004-7736-af94-29549bd6b440', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{11,20}'),
	(21, '2026-12-23 19:15:47.504458+00', 35, '01a2a454-c090-7530-a5aa-f6cd56c88c4c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{21}'),
	(22, '2026-12-23 19:15:47.590589+00', 36, '01a2a454-c0f5-743a-9e99-3f99301bf780', '{00000000-0000-0000-0000-000000000000}', '{13}'),
	(23, '2026-12-23 19:15:47.676466+00', 37, '01a2a454-c154-73b6-8054-d71ebd2fa16b', '{00000000-0000-0000-0000-000000000000}', '{14}'),
	(24, '2026-12-23 19:15:47.857176+00', 38, '01a2a454-c1b8-7714-9759-33af958c0a21', '{00000000-0000-0000-0000-000000000000}', '{15}'),
	(25, '2026-12-23 19:15:47.924818+00', 39, '01a2a454-c217-7187-affe-14134fc811e1', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{22}'),
	(26, '2026-12-23 19:15:48.007549+00', 40, '01a2a454-c26f-7344-9b3b-192843e8eb3c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{23}'),
	(27, '2026-12-23 19:15:48.072959+00', 41, '01a2a454-c2c6-7064-b6fa-758727c2e54c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{24}'),
	(28, '2026-12-23 19:15:48.234061+00', 42, '01a2a454-c321-7716-8ae5-4af92d8d146c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{25}'),
	(29, '2026-12-23 19:15:48.317667+00', 44, '01a2a454-c3d4-7453-8531-e8a3304f83e6', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{26}'),
	(30, '2026-12-23 19:15:48.481188+00', 45, '01a2a454-c42f-76a0-b42e-844c9337e2ba', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{28}'),
	(31, '2026-12-23 19:15:48.589142+00', 46, '01a2a454-c493-745b-8a7d-01004a1a9b02', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{29}'),
	(32, '2026-12-23 19:15:48.673748+00', 47, '01a2a454-c4eb-743b-99e7-00ec75bc770e', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{30}'),
	(33, '2026-12-23 19:15:48.746923+00', 48, '01a2a454-c554-76e7-9568-7ac967fc490f', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{31}'),
	(34, '2026-12-23 19:15:48.842479+00', 49, '01a2a454-c5c0-726b-a37f-d609c417f1d8', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{32}'),
	(35, '2026-12-23 19:15:49.017645+00', 51, '01a2a454-c632-779b-a45f-e2b5531e7209', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{33}'),
	(36, '2026-12-23 19:15:49.132051+00', 52, '01a2a454-c6a2-7391-b815-5ead6dcbe073', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{35}'),
	(37, '2026-12-23 19:15:49.246213+00', 53, '01a2a454-c72c-700a-a05a-1a293ba10e4c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{36}'),
	(38, '2026-12-23 19:15:49.386712+00', 54, '01a2a454-c7af-73ed-95e8-5d1a0fdce139', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{37}'),
	(39, '2026-12-23 19:15:49.497739+00', 55, '01a2a454-c829-75dd-99e7-c894a0e301e2', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{38}'),
	(40, '2026-12-23 19:15:49.58433+00', 56, '01a2a454-c89b-733d-9489-44d93dbe903c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{39}'),
	(41, '2026-12-23 19:15:49.695864+00', 57, '01a2a454-c91c-729b-a2c3-3e2059e2744c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{40}'),
	(42, '2026-12-23 19:15:49.801257+00', 58, '01a2a454-c99f-73de-8978-b1e96e2e6f9e', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{41}'),
	(43, '2026-12-23 19:15:49.999004+00', 59, '01a2a454-ca23-7339-8a3c-a074a39a10ed', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{42}'),
	(44, '2026-12-23 19:15:50.08692+00', 60, '01a2a454-caa0-72b6-ae44-e8d86be28b4d', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{43}'),
	(45, '2026-12-23 19:15:50.187739+00', 62, '01a2a454-cb07-76b4-9377-ab7c9a49344f', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{44}'),
	(46, '2026-12-23 19:15:50.363953+00', 63, '01a2a454-cb7a-72ef-9c74-5050dcbc3f2c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{46}'),
	(47, '2026-12-23 19:15:50.435162+00', 65, '01a2a454-cbf4-714a-b66e-1deff07281a2', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{47}'),
	(48, '2026-12-23 19:15:50.518764+00', 67, '01a2a454-cc6a-70c3-b905-ee68c59bee03', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{49}'),
	(49, '2026-12-23 19:15:50.685872+00', 68, '01a2a454-cce9-72ca-8a54-56020f964f50', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{51}'),
	(50, '2026-12-23 19:15:50.768985+00', 69, '01a2a454-cd52-7331-adc4-93230928719b', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{52}'),
	(51, '2026-12-23 19:15:50.931181+00', 70, '01a2a454-cdc3-7793-be9e-9bd3f2911950', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{53}'),
	(52, '2026-12-23 19:15:51.02331+00', 71, '01a2a454-ce3b-748e-980f-9cb63c4cc858', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{54}'),
	(54, '2026-12-23 19:15:51.19412+00', 73, '01a2a454-cf0d-7697-a6bc-6edc0ce1e743', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{56}'),
	(62, '2026-12-23 19:15:52.082468+00', 83, '01a2a454-d266-761a-b9e7-65947290bfe3', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{63}'),
	(75, '2026-12-23 19:15:53.636599+00', 109, '01a2a454-d88e-7374-8b0d-60f1bd42f595', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{83}'),
	(92, '2026-12-23 19:15:57.149329+00', 130, '01a2a454-e639-71a3-9f02-c8f7bd879c91', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{105}'),
	(98, '2026-12-23 19:15:57.909726+00', 140, '01a2a454-e90e-76dd-bda7-7665c3093866', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{114}'),
	(112, '2026-12-23 19:15:59.369583+00', 162, '01a2a454-eee5-74d5-a34f-27cd272a21b1', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{127}'),
	(115, '2026-12-23 19:16:02.4246+00', 165, '01a2a454-fabc-704e-81d8-8a63e7b71714', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{128}'),
	(53, '2026-12-23 19:15:51.113781+00', 72, '01a2a454-cea5-76f1-8dc5-c71f1452fd11', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{55}'),
	(56, '2026-12-23 19:15:51.513269+00', 75, '01a2a454-d007-7747-a485-a1a9b8dc0066', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{58}'),
	(57, '2026-12-23 19:15:51.577327+00', 76, '01a2a454-d08e-72bd-a542-45751892262a', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{59}'),
	(58, '2026-12-23 19:15:51.744309+00', 77, '01a2a454-d106-7686-828b-3076899c84f9', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{60}'),
	(59, '2026-12-23 19:15:51.819733+00', 78, '01a2a454-d17d-71d5-a086-0b010c098cb6', '{00000000-0000-0000-0000-000000000000}', '{16}'),
	(60, '2026-12-23 19:15:51.905901+00', 80, '01a2a454-d190-7200-a938-b7602c6b7200', '{01a2a454-b89e-7395-8c70-59c4b78c68c0,00000000-0000-0000-0000-000000000000}', '{61,17}'),
	(65, '2026-12-23 19:15:52.392019+00', 89, '01a2a454-d39e-7631-90c5-9c2f3bb1cc90', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{69}'),
	(69, '2026-12-23 19:15:52.908403+00', 93, '01a2a454-d593-723c-8a5e-8cace1d48208', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{74}'),
	(70, '2026-12-23 19:15:53.091825+00', 94, '01a2a454-d61e-74af-8ab1-9adbc3a34233', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{75}'),
	(74, '2026-12-23 19:15:53.528044+00', 101, '01a2a454-d7c5-71c8-829f-f6f49b876c51', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{79}'),
	(83, '2026-12-23 19:15:54.524443+00', 117, '01a2a454-dbbd-7254-8d0d-7f86efed916f', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{98}'),
	(86, '2026-12-23 19:15:55.453533+00', 120, '01a2a454-dfa2-71fc-82fc-dcc25d55fa41', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{101}'),
	(89, '2026-12-23 19:15:55.840883+00', 125, '01a2a454-e113-7452-957a-df74c810e27f', '{00000000-0000-0000-0000-000000000000}', '{20}'),
	(90, '2026-12-23 19:15:55.996167+00', 127, '01a2a454-e19f-7693-8111-a6c1aa9ae5ba', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{21,104}'),
	(93, '2026-12-23 19:15:57.322327+00', 132, '01a2a454-e700-770b-83a4-80c7eb78460c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{106}'),
	(94, '2026-12-23 19:15:57.500425+00', 135, '01a2a454-e768-746b-902d-54bb63f2dd2a', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{24,108}'),
	(99, '2026-12-23 19:15:57.963843+00', 148, '01a2a454-e973-733c-abf7-8d8278ecc1af', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{25,115}'),
	(105, '2026-12-23 19:15:58.715166+00', 155, '01a2a454-ec34-7528-8ed4-a74346509480', '{00000000-0000-0000-0000-000000000000}', '{28}'),
	(108, '2026-12-23 19:15:59.057202+00', 158, '01a2a454-ed86-7083-a85b-4d6cd9e77097', '{00000000-0000-0000-0000-000000000000}', '{31}'),
	(109, '2026-12-23 19:15:59.099726+00', 159, '01a2a454-edda-76d9-8d40-7a7051e83a02', '{00000000-0000-0000-0000-000000000000}', '{32}'),
	(110, '2026-12-23 19:15:59.168641+00', 160, '01a2a454-ee32-719b-b8fc-0b8cbf656679', '{00000000-0000-0000-0000-000000000000}', '{33}'),
	(55, '2026-12-23 19:15:51.360499+00', 74, '01a2a454-cf8a-732d-a5bb-28388121e6e3', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{57}'),
	(67, '2026-12-23 19:15:52.674972+00', 91, '01a2a454-d4a0-7338-9d34-20305d09fc55', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{72}'),
	(68, '2026-12-23 19:15:52.738405+00', 92, '01a2a454-d518-750b-a829-76a53126fa9e', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{73}'),
	(71, '2026-12-23 19:15:53.203921+00', 95, '01a2a454-d69d-7109-a221-211b43149cfb', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{76}'),
	(72, '2026-12-23 19:15:53.311413+00', 96, '01a2a454-d714-74f3-92aa-5d4e41367aec', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{77}'),
	(73, '2026-12-23 19:15:53.370475+00', 97, '01a2a454-d76f-7536-bf88-97666e290970', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{78}'),
	(76, '2026-12-23 19:15:53.731341+00', 110, '01a2a454-d8eb-7025-a050-780808f1b7f7', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{91}'),
	(77, '2026-12-23 19:15:53.810662+00', 111, '01a2a454-d948-72e5-8547-4806a0e1d06b', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{92}'),
	(81, '2026-12-23 19:15:54.267548+00', 115, '01a2a454-dafa-7319-be93-d6015b5092de', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{96}'),
	(87, '2026-12-23 19:15:55.616788+00', 123, '01a2a454-e04e-75b2-bf97-bfce876d3fea', '{00000000-0000-0000-0000-000000000000,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{18,102}'),
	(88, '2026-12-23 19:15:55.771198+00', 124, '01a2a454-e0b3-75d8-8c84-f86e6f0fd037', '{00000000-0000-0000-0000-000000000000}', '{19}'),
	(95, '2026-12-23 19:15:57.56426+00', 136, '01a2a454-e7bf-7142-b461-e69ffd1251af', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{110}'),
	(96, '2026-12-23 19:15:57.6399+00', 137, '01a2a454-e802-7718-9446-2b36d6b4db4f', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{111}'),
	(104, '2026-12-23 19:15:58.640025+00', 154, '01a2a454-ebd7-7216-99fe-56806ca4427a', '{00000000-0000-0000-0000-000000000000}', '{27}'),
	(111, '2026-12-23 19:15:59.326921+00', 161, '01a2a454-ee8c-71e7-b316-4cb53ab608ca', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{126}'),
	(61, '2026-12-23 19:15:51.998869+00', 81, '01a2a454-d1ff-7070-8d38-5f3085f2d792', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{62}'),
	(63, '2026-12-23 19:15:52.250752+00', 85, '01a2a454-d2db-7112-afac-85f29c96c998', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{65}'),
	(64, '2026-12-23 19:15:52.303194+00', 87, '01a2a454-d337-7236-b4f1-0d82e60776d5', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{67}'),
	(66, '2026-12-23 19:15:52.575426+00', 90, '01a2a454-d420-73ac-98f3-92544ea5c081', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{71}'),
	(78, '2026-12-23 19:15:53.988638+00', 112, '01a2a454-d9ba-772e-8323-4520d225415f', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{93}'),
	(79, '2026-12-23 19:15:54.097186+00', 113, '01a2a454-da38-7531-a99f-999f15516b5f', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{94}'),
	(80, '2026-12-23 19:15:54.178481+00', 114, '01a2a454-da9b-7538-a8e9-d74bc436f34b', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{95}'),
	(82, '2026-12-23 19:15:54.337618+00', 116, '01a2a454-db54-761a-9365-7457ac0b8607', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{97}'),
	(84, '2026-12-23 19:15:55.213963+00', 118, '01a2a454-deab-75d5-87a1-70d5d554f56e', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{99}'),
	(85, '2026-12-23 19:15:55.381275+00', 119, '01a2a454-df35-74f2-9b9e-c9f471bece6c', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{100}'),
	(91, '2026-12-23 19:15:56.066998+00', 129, '01a2a454-e1f6-75b3-955d-af20b569c4ae', '{00000000-0000-0000-0000-000000000000}', '{22}'),
	(97, '2026-12-23 19:15:57.751897+00', 139, '01a2a454-e8af-70a1-9dd0-1f530c6c7411', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{112}'),
	(100, '2026-12-23 19:15:58.141891+00', 149, '01a2a454-e9de-75f4-b70a-c902291d4dda', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{121}'),
	(101, '2026-12-23 19:15:58.214024+00', 150, '01a2a454-ea52-74b4-9a34-99bcd29ef8f8', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{122}'),
	(102, '2026-12-23 19:15:58.29192+00', 151, '01a2a454-eaae-77ad-acd5-6a33f0b77cd5', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{123}'),
	(103, '2026-12-23 19:15:58.452652+00', 153, '01a2a454-eb69-743b-aecd-04c33cbc6419', '{01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{124}'),
	(106, '2026-12-23 19:15:58.779384+00', 156, '01a2a454-ec96-7553-a757-a5119ad30d4f', '{00000000-0000-0000-0000-000000000000}', '{29}'),
	(107, '2026-12-23 19:15:58.951399+00', 157, '01a2a454-ed06-7689-8cc3-2ef35b81f8da', '{00000000-0000-0000-0000-000000000000}', '{30}'),
	(113, '2026-12-23 19:15:59.448667+00', 163, '01a2a454-ef52-76ec-b29b-bc921d8289b5', '{00000000-0000-0000-0000-000000000000}', '{34}'),
	(114, '2026-12-23 19:16:02.359117+00', 164, '01a2a454-faaf-7017-bf58-60a1a5b3600b', '{00000000-0000-0000-0000-000000000000}', '{35}'),
	(116, '2026-12-23 19:16:02.610052+00', 178, '01a2a454-fb77-726f-9701-111c8107888c', '{00000000-0000-0000-0000-000000000000,01a2a454-fb55-7462-925d-ede3d3b3a7eb,01a2a454-b89e-7395-8c70-59c4b78c68c0}', '{36,0,129}');


--
-- Data for Name: relay_cursors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_cursors VALUES
	('00000000-0000-0000-0000-000000000000', 38),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', 7),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', 133);


--
-- Data for Name: relay_lease; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.relay_lease VALUES
	(true, '01a2a454-b704-75de-9db8-2de2613aa9d2', '2026-12-23 19:16:07.100342+00');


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
	('\xf6dd2f1da4fe109698e28b0471ce7d91b18e9537b931bf601751e23276fa1ed5', '01a2a454-e113-7452-957a-df7308113f78', '2026-12-23 19:15:56.021867+00', NULL),
	('\xca80c0835e9df6949b2fb4c7523c3397aa03d49df36d9a5e1f4fa88703aefcc6', NULL, '2026-12-23 19:16:02.551103+00', '2026-12-30 19:16:02.551103+00'),
	('\xd04401ed146a589d4639ecd06eb063230c91bbc36e338c6d82dbce95a9aa0c71', NULL, '2026-12-23 19:16:02.551103+00', '2026-12-30 19:16:02.551103+00');


--
-- Data for Name: revocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revocations VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a454-e0b3-75d8-8c84-f86dd1676e24', NULL, NULL, 1, '2026-12-23 19:15:55.699249+00', '2026-12-23 19:15:55.699249+00', NULL, true, 'session', '01a2a454-e04b-769d-9c55-dd5566c0f3f2', NULL, '2026-12-24 19:15:55.699249+00'),
	('00000000-0000-0000-0000-000000000000', '01a2a454-e1f6-75b3-955d-af1f49e3e58c', NULL, NULL, 1, '2026-12-23 19:15:56.021867+00', '2026-12-23 19:15:56.021867+00', NULL, true, 'identity', '01a2a454-e138-704c-989d-501a1cf7b225', NULL, '2026-12-24 19:15:56.021867+00'),
	('00000000-0000-0000-0000-000000000000', '01a2a454-ec96-7553-a757-a510470139f9', NULL, NULL, 1, '2026-12-23 19:15:58.7425+00', '2026-12-23 19:15:58.7425+00', NULL, true, 'signing_key', 'old', 'leaked', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-ef52-76ec-b29b-bc91df4469d8', NULL, NULL, 2, '2026-12-23 19:15:59.442439+00', '2026-12-23 19:16:02.350921+00', '2026-12-23 19:16:02.350921+00', false, 'session', 'long ago', NULL, '2026-12-23 19:16:02.328858+00');


--
-- Data for Name: service_account_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_account_credentials VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c99f-73de-8978-b1e800346942', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:49.791344+00', '2026-12-23 19:15:49.923156+00', '2026-12-23 19:15:49.923156+00', false, '01a2a454-c631-7423-8e48-28a89498949a', 'api_key', 'SHA256:ekH9RoD1cjN2um+WoZJAe+7U4i14BDlPsD7JRYTUIxs', NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c632-779b-a45f-e2b4c637cad2', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:48.913901+00', '2026-12-23 19:15:50.151395+00', '2026-12-23 19:15:50.151395+00', false, '01a2a454-c631-7423-8e48-28a89498949a', 'signing_key', 'SHA256:8F2m+DAbjbbTsshHREGNB3Mteg5o+5byg1Y0ASxgVjc', NULL);


--
-- Data for Name: service_accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.service_accounts VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-c631-7423-8e48-28a89498949a', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 5, '2026-12-23 19:15:48.913901+00', '2026-12-23 19:15:50.151395+00', '2026-12-23 19:15:50.151395+00', false, 'ci', '{allocation.*}', 'active');


--
-- Data for Name: shared_runtime_attachments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_attachments VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-cea4-7660-9d3c-a2e597de19b5', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:51.07664+00', '2026-12-23 19:15:51.181236+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', 'failed', NULL, '{"allowed":false}', '{"allowed":true}', NULL, '{}'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 5, '2026-12-23 19:15:51.30674+00', '2026-12-23 19:15:53.516446+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', 'detached', 'the runtime was deleted', '{"allowed":true}', '{"allowed":true}', NULL, '{}');


--
-- Data for Name: shared_runtime_worker_operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_worker_operations VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d266-761a-b9e7-6593d311fb3b', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:52.038461+00', '2026-12-23 19:15:52.154876+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-d266-761a-b9e7-659153564c86', '01a2a454-d105-738a-8948-9d444adf08fe', 'add', 'failed', NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d337-7236-b4f1-0d811f8b807b', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:52.246794+00', '2026-12-23 19:15:52.350344+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-d336-7489-ba22-6758e390bb33', '01a2a454-d105-738a-8948-9d444adf08fe', 'add', 'succeeded', NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d7c5-71c8-829f-f6f3a4e4fa8b', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:53.412847+00', '2026-12-23 19:15:53.516446+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-d336-7489-ba22-6758e390bb33', '01a2a454-d105-738a-8948-9d444adf08fe', 'drain', 'cancelled', 'the project was detached');


--
-- Data for Name: shared_runtime_workers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtime_workers VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d266-761a-b9e7-659153564c86', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:52.038461+00', '2026-12-23 19:15:52.154876+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-d105-738a-8948-9d444adf08fe', '01a2a454-b897-70a0-b344-4a0f1a38e799', 'h100', 1, '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'failed', NULL, NULL, NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d336-7489-ba22-6758e390bb33', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 4, '2026-12-23 19:15:52.246794+00', '2026-12-23 19:15:53.516446+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-cf8a-732d-a5bb-28377cdd6578', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', '01a2a454-d105-738a-8948-9d444adf08fe', '01a2a454-b897-70a0-b344-4a0f1a38e799', 'h100', 1, '01a2a454-b93d-72df-b624-efdc19bdf558', NULL, 'removed', 'the project was detached', '2026-12-23 19:15:52.350344+00', '2026-12-23 19:15:53.412847+00');


--
-- Data for Name: shared_runtimes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shared_runtimes VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 6, '2026-12-23 19:15:50.50559+00', '2026-12-23 19:15:53.516446+00', NULL, false, 'slurm', '1', 'Slurm', 'default', 'tenant_dedicated', 'tenant', NULL, 'deleted', NULL, '01a2a454-cbf4-714a-b66e-1dec38326c5e', '{"controller":{},"workers":{"allow_project_contributions":true}}', '{"partitions":[1.5,null,{"a":true}]}');


--
-- Data for Name: shown_codes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shown_codes VALUES
	('\xaa2706660bd682eea5ebecbc8561444d42a72ed56d66250e8b2f79ca4c887064', '01a2a454-df34-7204-a895-7ab97034c25d', '2026-12-23 20:15:55.573532+00'),
	('\x9cc4bf20153a6dd0a54f7ba822e306d6ce6aca12c929bb40e7b297811dba49b7', '01a2a454-df34-7204-a895-7ab97034c25d', '2026-12-23 20:15:55.823612+00');


--
-- Data for Name: sign_in_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: skus; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.skus VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a454-b73b-72e5-9dfb-f8416962e38d', NULL, NULL, 1, '2026-12-23 19:15:45.08374+00', '2026-12-23 19:15:45.08374+00', NULL, true, 'h100', 'H100', 8),
	('00000000-0000-0000-0000-000000000000', '01a2a454-ed06-7689-8cc3-2ef2605f1aa5', NULL, NULL, 1, '2026-12-23 19:15:58.854533+00', '2026-12-23 19:15:58.854533+00', NULL, true, 'a100', 'A100', 4);


--
-- Data for Name: ssh_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.ssh_keys VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-bb66-751a-aae6-109d29af3980', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 3, '2026-12-23 19:15:46.150708+00', '2026-12-23 19:15:46.703289+00', '2026-12-23 19:15:46.703289+00', false, 'laptop', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', 'active'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e85d-72e6-a2ba-1daec1534c6f', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 3, '2026-12-23 19:15:57.661382+00', '2026-12-23 19:16:02.551103+00', NULL, true, '01a2a454-e859-720c-a98c-b127c6abb7ba', 'SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', 'revoked');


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
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-dafa-7319-be93-d600ff73b1ff', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 3, '2026-12-23 19:15:54.234488+00', '2026-12-23 19:15:54.429091+00', '2026-12-23 19:15:54.429091+00', false, 'datasets', '01a2a454-b897-70a0-b344-4a0f1a38e799');


--
-- Data for Name: submissions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.submissions VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d41f-7529-9c2e-85ef8150d36e', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 3, '2026-12-23 19:15:52.479892+00', '2026-12-23 19:15:52.728519+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-cf8a-732d-a5bb-28377cdd6578', 'train', '{}', '01a2a454-b897-70a0-b344-4a0f1a38e799', NULL, 'succeeded', NULL, 0, '[]'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d593-723c-8a5e-8cabe8eee52c', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 2, '2026-12-23 19:15:52.851041+00', '2026-12-23 19:15:52.989886+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-cf8a-732d-a5bb-28377cdd6578', 'train', '{}', '01a2a454-b897-70a0-b344-4a0f1a38e799', NULL, 'failed', NULL, 0, '[]'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-d69d-7109-a221-211abc3f8185', '01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a3abb0946bb', 4, '2026-12-23 19:15:53.117168+00', '2026-12-23 19:15:53.516446+00', NULL, false, '01a2a454-cc69-7415-bf12-ee0e499750d6', '01a2a454-cf8a-732d-a5bb-28377cdd6578', 'train', '{}', '01a2a454-b897-70a0-b344-4a0f1a38e799', NULL, 'cancelled', 'the project was detached', 60, '[{"at":"2026-12-23T19:15:53.326851Z","gpu_seconds":60}]');


--
-- Data for Name: tenant_memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_memberships VALUES
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-b89f-706e-b7f9-7a386a4806dc', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 1, '2026-12-23 19:15:45.439219+00', '2026-12-23 19:15:45.439219+00', NULL, true, '01a2a454-b897-70a0-b344-4a0f1a38e799', 'owner', NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e04e-75b2-bf97-bfcbeacb7fe8', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 1, '2026-12-23 19:15:55.598214+00', '2026-12-23 19:15:55.598214+00', NULL, true, '01a2a454-e047-7797-90f1-55e24f4fade2', 'viewer', NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e19f-7693-8111-a6c0c37c765d', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 1, '2026-12-23 19:15:55.935246+00', '2026-12-23 19:15:55.935246+00', NULL, true, '01a2a454-e113-7452-957a-df7308113f78', 'viewer', NULL),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-e768-746b-902d-54ba2ea7f15b', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 3, '2026-12-23 19:15:57.416433+00', '2026-12-23 19:15:57.938491+00', '2026-12-23 19:15:57.938491+00', false, '01a2a454-e761-72a8-8106-812e8ebc080a', 'admin', '01a2a454-e761-72a8-8106-812e8ebc080a'),
	('01a2a454-fb55-7462-925d-ede3d3b3a7eb', '01a2a454-fb55-7462-925d-ede5897d2a2f', '01a2a454-fb55-7462-925d-ede3d3b3a7eb', NULL, 2, '2026-12-23 19:16:02.517774+00', '2026-12-23 19:16:02.528851+00', '2026-12-23 19:16:02.528851+00', false, '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', 'owner', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5'),
	('01a2a454-b89e-7395-8c70-59c4b78c68c0', '01a2a454-ba98-77b3-87d9-b75a8a81d8f5', '01a2a454-b89e-7395-8c70-59c4b78c68c0', NULL, 3, '2026-12-23 19:15:45.944364+00', '2026-12-23 19:16:02.551103+00', '2026-12-23 19:16:02.551103+00', false, '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', 'admin', '01a2a454-b721-710a-9592-90fefb10d679');


--
-- Data for Name: used_assertions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.used_assertions VALUES
	('01a2a454-c631-7423-8e48-28a89498949a', '\x9d73afcecf4bd2dd4b321f1187de1fa3567256e085079ee40498eaac26e1133d', '2026-12-23 19:20:49+00'),
	('01a2a454-cbf4-714a-b66e-1dec38326c5e', '\xe245ab3f9fe242851b225a9c3bc64686adadc00180bc90da866231596ae59f7b', '2026-12-23 19:20:50+00');


--
-- Data for Name: user_identities; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_identities VALUES
	('01a2a454-b721-710a-9592-90fdc083642b', '01a2a454-b721-710a-9592-90fefb10d679', '00000000-0000-0000-0000-000000000000', 'staff-admin', NULL, false, NULL, '2026-12-23 19:15:45.072174+00'),
	('01a2a454-b897-70a0-b344-4a0e5a6107c8', '01a2a454-b897-70a0-b344-4a0f1a38e799', '00000000-0000-0000-0000-000000000000', 'acme-owner', 'acme-owner@example.com', true, NULL, '2026-12-23 19:15:45.432996+00'),
	('01a2a454-b8c0-75e7-9113-a7771a7ebeed', '01a2a454-b8c0-75e7-9113-a7781d713e2a', '00000000-0000-0000-0000-000000000000', 'staff-auditor', NULL, false, NULL, '2026-12-23 19:15:45.473557+00'),
	('01a2a454-bcca-75da-81e6-2df045113af7', '01a2a454-bcca-75da-81e6-2df1c7cf7192', '00000000-0000-0000-0000-000000000000', 'staff-provisioner', NULL, false, NULL, '2026-12-23 19:15:46.50821+00'),
	('01a2a454-e047-7797-90f1-55e10c8153bb', '01a2a454-e047-7797-90f1-55e24f4fade2', '01a2a454-df34-7204-a895-7ab97034c25d', 'erin', 'erin@acme.example', true, NULL, '2026-12-23 19:15:55.596051+00'),
	('01a2a454-e113-7452-957a-df729c36e28b', '01a2a454-e113-7452-957a-df7308113f78', '00000000-0000-0000-0000-000000000000', 'lin', 'lin@acme.example', true, NULL, '2026-12-23 19:15:55.796347+00'),
	('01a2a454-fb51-76fa-86a5-deadb6a9d994', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', '00000000-0000-0000-0000-000000000000', 'globex-owner', 'globex-owner@example.com', true, NULL, '2026-12-23 19:16:02.514975+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a454-b721-710a-9592-90fefb10d679', NULL, NULL, 1, '2026-12-23 19:15:45.07142+00', '2026-12-23 19:15:45.07142+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-b897-70a0-b344-4a0f1a38e799', NULL, NULL, 1, '2026-12-23 19:15:45.432223+00', '2026-12-23 19:15:45.432223+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-b8c0-75e7-9113-a7781d713e2a', NULL, NULL, 1, '2026-12-23 19:15:45.472866+00', '2026-12-23 19:15:45.472866+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-bcca-75da-81e6-2df1c7cf7192', NULL, NULL, 1, '2026-12-23 19:15:46.507508+00', '2026-12-23 19:15:46.507508+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-e047-7797-90f1-55e24f4fade2', NULL, NULL, 1, '2026-12-23 19:15:55.598214+00', '2026-12-23 19:15:55.598214+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-e113-7452-957a-df7308113f78', NULL, NULL, 3, '2026-12-23 19:15:55.795754+00', '2026-12-23 19:15:56.021867+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-e761-72a8-8106-812e8ebc080a', NULL, NULL, 2, '2026-12-23 19:15:57.410192+00', '2026-12-23 19:15:57.938491+00', NULL, true, 'merged', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2'),
	('00000000-0000-0000-0000-000000000000', '01a2a454-fb51-76fa-86a5-deae3d3f9ec5', NULL, NULL, 1, '2026-12-23 19:16:02.514353+00', '2026-12-23 19:16:02.514353+00', NULL, false, 'active', NULL),
	('00000000-0000-0000-0000-000000000000', '01a2a454-ba93-7229-9fb4-45dbbebbd2f2', NULL, NULL, 5, '2026-12-23 19:15:45.939822+00', '2026-12-23 19:16:02.551103+00', NULL, true, 'erased', NULL);


--
-- Name: relay_batches_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.relay_batches_id_seq', 116, true);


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

CREATE INDEX events_by_term ON public.events USING gin (public.audit_terms(actor_id, project_id, action, target_type, result, correlation_id)) WITH (gin_pending_list_limit='4096');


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


