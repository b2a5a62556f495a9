set multiplot layout 1, 2 title "Projection of cosh(x + y + z): semi-nodal (solid) and LSC-DG (dashed)"
set ylabel "L2 error"
set logscale y
set format y "%.0e"
set key bottom left
bases = "semi_nodal lsc"

set title "One warped pyramid"
set xlabel "order N"
plot for [i = 1:3] for [j = 1:2] table \
    using "order":(where("cells", 0, where("warp", word(warps, i), column(word(bases, j))))) \
    with linespoints linetype i dashtype j pointtype 8 - j title j == 1 ? "warp " . word(warps, i) : ""

set title "Warped boxes of pyramids"
set xlabel "cells per side"
set logscale x 2
set xrange [1.8:18]
plot for [i = 1:4] for [j = 1:2] table \
    using (column("cells") > 0 ? column("cells") : NaN):(where("order", i, column(word(bases, j)))) \
    with linespoints linetype i dashtype j pointtype 8 - j title j == 1 ? "N = " . i : ""
unset multiplot
