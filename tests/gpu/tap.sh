# shellcheck shell=bash
# Sourced by the shell tests here: TAP output, and a scratch directory.
BUILD="${BUILD:-build}"
scratch="$(mktemp -d)"
checks=0
trap 'rm -rf "$scratch"; echo "1..$checks"' EXIT

# check NAME COMMAND...: passes if the command does, and otherwise shows its output.
check() {
    local name="$1"
    shift
    if "$@" >"$scratch/output" 2>&1; then
        echo "ok $((++checks)) - $name"
    else
        echo "not ok $((++checks)) - $name"
        tail -n 40 "$scratch/output" | sed 's/^/# /'
    fi
}

skip_rest() {
    echo "ok $((++checks)) - $1 # SKIP $2"
    exit 0
}
