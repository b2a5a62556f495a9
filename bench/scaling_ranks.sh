#!/bin/sh
# Times two ranks against two threads, in turns, and compares the medians. See docs/mpi.md.
set -eu
pyrdg="${BUILD:-build}/pyrdg"
rounds="${ROUNDS:-5}"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

cat >"$work/case.lua" <<'CASE'
equation = "acoustic"
mesh = { box = 16, warp = 0.1 }
order = 4
t_end = 0.1
time_stepping = "global"
initial = function(x, y, z) return (1 - x * x) * (1 - y * y) * (1 - z * z), 0, 0, 0 end
CASE

# record NAME COMMAND... adds the command's speed to the file NAME.
record() {
    name=$1
    shift
    "$@" --json >"$work/result" 2>"$work/log" || { cat "$work/log" >&2 && exit 1; }
    sed -n 's/.*"dofs_per_second": *\([-+.e0-9]*\).*/\1/p' "$work/result" >>"$work/$name"
}

median() {
    LC_ALL=C sort -g "$work/$1" | sed -n "$(((rounds + 1) / 2))p"
}

compare() {
    for _ in $(seq "$rounds"); do
        record "$1-threads" env OMP_PROC_BIND=true "$pyrdg" "$@" --threads 2
        record "$1-ranks" env LAUNCH_DEDICATED=1 tests/support/launch.sh 2 "$pyrdg" "$@" --threads 1
    done
    LC_ALL=C awk -v name="$1" -v threads="$(median "$1-threads")" -v ranks="$(median "$1-ranks")" '
        BEGIN { printf "| `pyrdg %s` | %.0f | %.0f | %.0f%% |\n",
                name, threads / 1e6, ranks / 1e6, 100 * ranks / threads }'
}

echo '| Million unknowns per second | Two threads | Two ranks | Ratio |'
echo '|---|--:|--:|--:|'
compare bench --order 4 --box 16
compare run "$work/case.lua"
