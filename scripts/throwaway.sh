# shellcheck shell=bash
# A scratch directory and a `tenure dev` in it, for scripts that check one. Neither outlives the script.
# Source this after needs.sh.

scratch=$(mktemp -d)
dev_pid=
trap 'stop_dev || true; rm -rf "$scratch"' EXIT

# start_dev BINARY [ARGUMENT...] runs it on a free loopback port with new data, and sets `url`.
# It gets none of our settings, which could point it at something real.
start_dev() {
    local binary=$1 home tries
    shift
    home=$(mktemp -d "$scratch/dev.XXXXXX")
    : >"$scratch/dev.log"
    (cd "$home" && exec env -i PATH="$PATH" "$binary" dev --demo --listen 127.0.0.1:0 "$@") >>"$scratch/dev.log" 2>&1 &
    dev_pid=$!
    for ((tries = 0; tries < 600; tries++)); do
        url=$(sed -n 's|^ *API  *\(http://[0-9.:]*\)/api/v1$|\1|p' "$scratch/dev.log")
        if [[ -n $url ]]; then return 0; fi
        kill -0 "$dev_pid" 2>/dev/null || break
        sleep 0.2
    done
    cat "$scratch/dev.log" >&2
    fail "tenure dev did not start"
}

# Fails unless it was still running, and ends cleanly.
stop_dev() {
    local pid=$dev_pid
    dev_pid=
    [[ -n $pid ]] && kill "$pid" && wait "$pid"
}
