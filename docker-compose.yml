# Tenure with PostgreSQL, NATS and Keycloak, for trying out on one machine: the passwords are
# public, nothing uses TLS, and every port is on loopback.
#
#   docker compose up --build
#
# The console is at http://localhost:8080/console. Sign in as admin, auditor, owner or member; each
# one's password is its name. Keycloak's own console is at http://localhost:8180 (admin, admin).

services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: tenure
      POSTGRES_PASSWORD: tenure
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: on its first start the image runs a short-lived server that has only a socket.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=tenure"]
      interval: 2s
      retries: 30

  nats:
    image: nats:2.11-alpine
    command: ["--jetstream", "--store_dir=/data", "--http_port=8222"]
    ports:
      - "127.0.0.1:4222:4222"
    volumes:
      - nats:/data
    healthcheck:
      test: ["CMD", "wget", "-q", "-O", "/dev/null", "http://127.0.0.1:8222/healthz"]
      interval: 2s
      retries: 30

  keycloak:
    image: quay.io/keycloak/keycloak:26.4
    command: ["start-dev", "--import-realm"]
    environment:
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: admin
      KC_HEALTH_ENABLED: "true"
      # Tokens and browsers get this address; Tenure is given endpoints at the one that it calls.
      KC_HOSTNAME: http://localhost:8180
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
    ports:
      - "127.0.0.1:8180:8080"
    volumes:
      # Tenure knows a user by Keycloak's id for them, so the two must keep their data together.
      - keycloak:/opt/keycloak/data
      - ./deploy/keycloak:/opt/keycloak/data/import:ro
    healthcheck:
      # The image has no HTTP client but bash.
      test:
        - CMD
        - bash
        - -c
        - >-
          exec 3<>/dev/tcp/127.0.0.1/9000 &&
          printf 'GET /health/ready HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3 &&
          read -r _ status _ <&3 && [ "$$status" = 200 ]
      interval: 3s
      retries: 100

  tenure:
    build: .
    # Generating keys changes nothing once they exist.
    entrypoint: ["sh", "-c", "tenure keys generate && exec tenure serve"]
    environment:
      DATABASE_URL: postgres://tenure:tenure@postgres/tenure
      NATS_URL: nats://nats:4222
      KEYCLOAK_ISSUER_URL: http://localhost:8180/realms/tenure
      TENURE_OIDC_DISCOVERY_URL: http://keycloak:8080/realms/tenure/.well-known/openid-configuration
      TENURE_PUBLIC_URL: http://localhost:8080
    stop_grace_period: 45s
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - keys:/var/lib/tenure
    depends_on:
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      keycloak:
        condition: service_healthy

volumes:
  postgres:
  nats:
  keycloak:
  keys:
