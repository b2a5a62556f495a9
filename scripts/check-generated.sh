#!/bin/sh
# Fails unless DIRECTORY holds exactly the fresh FILEs, in under LIMIT bytes.
# Usage: check-generated.sh DIRECTORY LIMIT FILE...
set -eu

directory="$1"
limit="$2"
shift 2

faults="$(
    for file in "$@"; do
        cmp -s "$file" "$directory/${file##*/}" || echo "missing or different: ${file##*/}"
    done
    for file in "$directory"/*; do
        case " $* " in
        *"/${file##*/} "*) ;;
        *) [ ! -e "$file" ] || echo "not in the shipped set: ${file##*/}" ;;
        esac
    done
)"
if [ -n "$faults" ]; then
    printf '%s\n%s\n' "$faults" "$directory/ is stale: run \`make generated\` and commit it." >&2
    exit 1
fi

size="$(cat "$@" | wc -c)"
if [ "$size" -ge "$limit" ]; then
    echo "$directory/ has $size bytes, and must stay under $limit: ship fewer kernels." >&2
    exit 1
fi
echo "$directory/ is up to date: $# files, $size bytes."
