set multiplot layout 1, 2 title "The cavity on warped pyramids: double (solid) and single precision (circles)"
set ylabel "L2 error of p at t = 0.5"
set logscale y
set format y "%.0e"
set yrange [1e-13:1]

set title "Dotted: slope N + 1 through the error on 4 cells"
set xlabel "cells per side"
set logscale x 2
set xrange [1.8:18]
set key bottom left maxrows 3
array anchor[6]
unset logscale
do for [i = 1:6] {
    stats [*:*] [*:*] table using (where("cells", 4, where("order", i, column("double")))) nooutput
    anchor[i] = STATS_max
}
set logscale y
set logscale x 2
plot for [i = 1:6] anchor[i] * (4 / x)**(i + 1) linetype 7 linewidth 1 dashtype 3 notitle, \
    for [i = 1:6] table using "cells":(where("order", i, column("double"))) \
        with linespoints linetype i title "N = " . i, \
    for [i = 1:6] table using "cells":(where("order", i, column("single"))) \
        with points linetype i pointtype 6 pointsize 1.4 notitle

set title "Against the order"
set xlabel "order N"
unset logscale x
set xtics 1
set xrange [0.7:8.3]
plot for [i = 1:3] table using "order":(where("cells", 2**i, column("double"))) \
        with linespoints linetype i title sprintf("%d cells per side", 2**i), \
    for [i = 1:3] table using "order":(where("cells", 2**i, column("single"))) \
        with points linetype i pointtype 6 pointsize 1.4 notitle
unset multiplot
