FROM rust:1.95-bookworm AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/usr/local/cargo/registry \
    --mount=type=cache,target=/src/target \
    cargo build --release --locked --bin tenure && cp target/release/tenure /tenure

FROM debian:bookworm-slim
# Root certificates are for identity providers, and curl is for the health check.
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin tenure \
    && install -d -o tenure -g tenure -m 0700 /var/lib/tenure
COPY --from=build /tenure /usr/local/bin/tenure
USER 10001
ENV TENURE_LISTEN=0.0.0.0:8080 TENURE_KEY_DIR=/var/lib/tenure/keys
EXPOSE 8080
HEALTHCHECK --interval=5s --start-period=60s CMD ["curl", "-fsS", "http://127.0.0.1:8080/readyz"]
ENTRYPOINT ["tenure"]
CMD ["serve"]
