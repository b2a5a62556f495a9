#!/bin/bash
# For shell tests: source this, then call `check NAME COMMAND...` for each test and `finish` last.
# $scratch is a private directory.

scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
tap_count=0
tap_failures=0

# The command runs under `set -e`, so any line of a function can fail the test.
check() {
    local name="$1" status
    shift
    (
        set -eE -o pipefail
        trap 'echo "line $LINENO failed: $BASH_COMMAND"' ERR
        "$@"
    ) >"$scratch/tap.log" 2>&1
    status=$?
    tap_count=$((tap_count + 1))
    if ((status == 0)); then
        echo "ok $tap_count - $name"
    else
        echo "not ok $tap_count - $name"
        tail -n 25 "$scratch/tap.log" | sed 's/^/# /'
        tap_failures=$((tap_failures + 1))
    fi
}

skip() {
    tap_count=$((tap_count + 1))
    echo "ok $tap_count - $1 # SKIP $2"
}

finish() {
    echo "1..$tap_count"
    ((tap_failures == 0))
}

# expect STATUS TEXT COMMAND...: the command exits so, and prints the text.
expect() {
    local wanted="$1" text="$2" status=0 output
    shift 2
    output="$("$@" 2>&1)" || status=$?
    if [[ $status != "$wanted" || $output != *"$text"* ]]; then
        printf '%s\nwanted status %s and "%s" from %s; got %s\n' "$output" "$wanted" "$text" "$*" \
            "$status"
        return 1
    fi
}
