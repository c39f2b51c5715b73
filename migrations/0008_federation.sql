-- Tenants' own identity providers, and what signing in needs.

-- Read models ----------------------------------------------------------------------------------

CREATE TABLE identity_providers (
    LIKE read_model INCLUDING ALL,
    kind         text NOT NULL,
    issuer       text NOT NULL,
    client_id    text NOT NULL,
    domains      text[] NOT NULL,
    default_role text NOT NULL,
    enforce_sso  boolean NOT NULL
);
CREATE INDEX ON identity_providers (id);
CREATE INDEX ON identity_providers (deleted_at) WHERE deleted_at IS NOT NULL;

CREATE TABLE domains (
    LIKE read_model INCLUDING ALL,
    domain text NOT NULL
);
CREATE UNIQUE INDEX uq_domains_live_domain ON domains (domain) WHERE deleted_at IS NULL;

CREATE INDEX ON users (merged_into) WHERE merged_into IS NOT NULL;
CREATE INDEX ON tenant_memberships (log_id, user_id);
CREATE INDEX ON ssh_keys (user_id);

-- A user's id, and the ids of all who were merged into them. History keeps the id of its day.
CREATE FUNCTION ids_of_user(uuid) RETURNS uuid[] LANGUAGE sql STABLE STRICT AS $$
    WITH RECURSIVE ids (id) AS (SELECT $1 UNION SELECT users.id FROM users JOIN ids ON users.merged_into = ids.id)
    SELECT array_agg(id) FROM ids
$$;

-- Whether the last of a user's memberships of a tenant has ended, and by someone else's doing.
CREATE FUNCTION was_removed(org uuid, person uuid) RETURNS boolean LANGUAGE sql STABLE AS $$
    SELECT coalesce((
        SELECT removed_by <> user_id FROM tenant_memberships
        WHERE log_id = org AND user_id = ANY(ids_of_user(person))
        ORDER BY deleted_at DESC NULLS FIRST LIMIT 1
    ), false)
$$;

-- Side tables ----------------------------------------------------------------------------------

-- Sealed with a key from the key directory.
CREATE TABLE provider_secrets (
    provider_id uuid PRIMARY KEY,
    sealed      bytea NOT NULL
);

-- Under "C" only ASCII is lowered, so no look-alike letter turns into someone else's address.
CREATE INDEX ON user_identities (lower(email COLLATE "C")) WHERE email_verified;

-- A sign-in between its start and its exchange. The key is a hash of its state, PKCE challenge and
-- redirect URI, so only someone who has all three finds it.
CREATE TABLE sign_in_attempts (
    key         bytea PRIMARY KEY,
    nonce       text NOT NULL,
    -- Both null for the platform's provider.
    org_id      uuid,
    provider_id uuid,
    expires_at  timestamptz NOT NULL DEFAULT now() + interval '10 minutes'
);
CREATE INDEX ON sign_in_attempts (expires_at);

-- The provider to which each authorization code was shown, for longer than any code lasts.
CREATE TABLE shown_codes (
    code_hash   bytea PRIMARY KEY,
    provider_id uuid,
    expires_at  timestamptz NOT NULL DEFAULT now() + interval '1 hour'
);
CREATE INDEX ON shown_codes (expires_at);

-- A sign-in through a tenant's provider: one family of refresh tokens. Tenure does not hear when the
-- provider disables someone, so refreshing never extends it.
CREATE TABLE sso_sessions (
    id          uuid PRIMARY KEY,
    identity_id uuid NOT NULL REFERENCES user_identities ON DELETE CASCADE,
    org_id      uuid NOT NULL,
    provider_id uuid NOT NULL,
    expires_at  timestamptz NOT NULL DEFAULT now() + interval '12 hours'
);
CREATE INDEX ON sso_sessions (identity_id);
CREATE INDEX ON sso_sessions (expires_at);

-- A used token stays, so that its second use can be told from a guess.
CREATE TABLE sso_refresh_tokens (
    token_hash bytea PRIMARY KEY,
    session_id uuid NOT NULL REFERENCES sso_sessions ON DELETE CASCADE,
    used       boolean NOT NULL DEFAULT false
);
CREATE INDEX ON sso_refresh_tokens (session_id);

-- An identity that was proved at a tenant's provider, waiting for the user with its email to claim it.
CREATE TABLE link_offers (
    token_hash  bytea PRIMARY KEY,
    id          uuid NOT NULL,
    user_id     uuid NOT NULL,
    org_id      uuid NOT NULL,
    provider_id uuid NOT NULL,
    subject     text NOT NULL,
    email       text,
    name        text,
    expires_at  timestamptz NOT NULL DEFAULT now() + interval '10 minutes'
);
CREATE INDEX ON link_offers (user_id);
CREATE INDEX ON link_offers (expires_at);

-- What is left of an unlinked or erased identity: a hash of its provider and subject.
--
-- For the platform's provider it stays a week, so that a token from before does not register the
-- person again. For a tenant's it names the user, so that unlinking is no way round a removal.
CREATE TABLE retired_subjects (
    digest     bytea PRIMARY KEY,
    user_id    uuid,
    retired_at timestamptz NOT NULL,
    expires_at timestamptz
);
CREATE INDEX ON retired_subjects (user_id);
CREATE INDEX ON retired_subjects (expires_at);

CREATE FUNCTION subject_digest(provider uuid, subject text) RETURNS bytea LANGUAGE sql STABLE AS $$
    SELECT sha256(uuid_send(provider) || convert_to(subject, 'UTF8'))
$$;
