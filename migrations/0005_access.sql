-- Side tables of identity and access. Like those of 0003, no rebuild brings them back.

-- An invitation's token is a bearer secret, so only its hash is kept. Whoever has one names no
-- tenant, so the hash is the key. Whether it still works is for the invitation to say.
CREATE TABLE invitation_tokens (
    token_hash    bytea PRIMARY KEY,
    org_id        uuid NOT NULL,
    invitation_id uuid NOT NULL,
    expires_at    timestamptz NOT NULL
);
CREATE INDEX ON invitation_tokens (expires_at);

-- The text of SSH keys and of machines' signing keys, by the id of the key or credential. Events
-- hold only fingerprints. An API key needs no row: its fingerprint is a hash of it.
CREATE TABLE public_keys (
    org_id     uuid NOT NULL,
    id         uuid NOT NULL,
    public_key text NOT NULL,
    PRIMARY KEY (org_id, id)
);

-- The primary key is what makes an assertion work once, whichever replicas it is sent to.
CREATE TABLE used_assertions (
    machine_id uuid NOT NULL,
    jti_hash   bytea NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (machine_id, jti_hash)
);
CREATE INDEX ON used_assertions (expires_at);

-- So that looking for what has expired costs nothing while nothing has.
CREATE INDEX ON invitations (expires_at) WHERE deleted_at IS NULL;
CREATE INDEX ON revocations (expires_at) WHERE deleted_at IS NULL;
CREATE INDEX ON grants (expires_at) WHERE deleted_at IS NULL;
CREATE INDEX ON service_account_credentials (expires_at) WHERE deleted_at IS NULL;
CREATE INDEX ON operator_credentials (expires_at) WHERE deleted_at IS NULL;
