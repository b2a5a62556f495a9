set terminal pngcairo size 960, 1200 font "sans,10" noenhanced
set output directory . "/" . study . ".png"
set multiplot layout 4, 2 columnsfirst
set xlabel "order N"
set xrange [0.8:6.2]
set lmargin 9
set key top left horizontal
passes = "volume surface update"
of(name) = strcol("equation") eq equation ? column(name) : NaN
pass(i, name) = of(word(passes, i) . "_" . name)

do for [equation in "advection acoustic"] {
    set title equation . ": time per stage, 24576 pyramids"
    set ylabel "ms"
    set logscale y
    set yrange [*:*]
    set key top left vertical maxrows 3
    plot for [i = 1:3] table using "order":(pass(i, "ms")) \
            with linespoints linetype i title word(passes, i), \
        table using "order":(of("dense_ms")) with linespoints linetype 7 title "dense, all three", \
        table using "order":(of("fast_ms")) with linespoints linetype 4 linewidth 3 title "fast"

    unset key
    unset logscale y
    set title equation . ": share of the dense stage"
    set ylabel "%"
    set yrange [0:100]
    plot for [i = 1:3] table using "order":(pass(i, "percent")) with linespoints linetype i

    set title equation . ": arithmetic"
    set ylabel "GFLOPS"
    set yrange [0:*]
    plot for [i = 1:3] table using "order":(pass(i, "gflops")) with linespoints linetype i

    set title equation . ": effective bandwidth,\nwith operator loads (dashed) and without (solid)"
    set ylabel "GB/s"
    set logscale y
    set yrange [*:*]
    plot for [i = 1:3] for [j = 1:2] table \
        using "order":(pass(i, word("gbs gbs_with_operators", j))) \
        with linespoints linetype i dashtype j pointtype 8 - j
}
unset multiplot
