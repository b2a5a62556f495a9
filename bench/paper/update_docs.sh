#!/bin/sh
# update_docs.sh RESULTS STUDY...: copies the studies' plots into docs/images, and the speed study's
# figures between their markers in docs/paper.md.
set -eu
results=$1
shift

speed_table() {
    printf '| Equation | N | Volume | Surface | Update | Volume GFLOPS | Dense, ms | Fast, ms | Ratio |\n'
    printf '|---|--:|--:|--:|--:|--:|--:|--:|--:|\n'
    LC_ALL=C awk -F '\t' '
        NR == 1 { for (i = 1; i <= NF; ++i) at[$i] = i; next }
        { printf "| %s | %d | %.0f%% | %.0f%% | %.0f%% | %.0f | %.1f | %.2f | %.1f |\n", $1, $2,
              $at["volume_percent"], $at["surface_percent"], $at["update_percent"],
              $at["volume_gflops"], $at["dense_ms"], $at["fast_ms"], $at["speedup"]
          setting = sprintf("%s; threads: %d; %s precision", $at["device"], $at["threads"],
              $at["precision"]) }
        END { printf "\nMeasured on %s.\n", setting }
    ' "$results/speed.tsv"
}

mkdir -p docs/images
for study; do
    cp "$results/$study.png" "docs/images/paper-$study.png"
    if [ "$study" = speed ]; then
        {
            sed '/<!-- speed -->/q' docs/paper.md
            speed_table
            sed -n '/<!-- end of speed -->/,$p' docs/paper.md
        } >docs/paper.md.tmp
        mv docs/paper.md.tmp docs/paper.md
    fi
done
