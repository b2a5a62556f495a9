set multiplot layout 1, 2
set xlabel "iteration"
set ylabel "relative residual"
set logscale y
set format y "%.0e"
set yrange [1e-14:10]
set xrange [0:14]
row(warp, order, name) = where("warp", warp, where("order", order, column(name)))

set title "N = 5: measured (circles) and predicted (lines)"
plot for [i = 1:3] table using "iteration":(row(word(warps, i), 5, "predicted")) \
        with lines linetype i title "warp " . word(warps, i), \
    for [i = 1:3] table using "iteration":(row(word(warps, i), 5, "residual")) \
        with points linetype i pointtype 6 notitle

set title "Warp 1: measured at three orders"
plot for [i = 1:3] table using "iteration":(row(1, 3 * i - 1, "residual")) \
    with linespoints linetype i + 3 title sprintf("N = %d", 3 * i - 1)
unset multiplot
