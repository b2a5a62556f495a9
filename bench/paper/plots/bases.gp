set multiplot layout 1, 2
set xlabel "order N"
set xrange [0.7:8.3]

set title "Extreme eigenvalues of the rational mass matrix (circles)\nand extremes of J at the Gauss nodes (lines)"
set key top left horizontal
set yrange [0.95:1.62]
plot for [i = 1:3] for [end in "min max"] table \
        using "order":(where("warp", word(warps, i), column("J_" . end))) \
        with lines linetype i title end eq "min" ? "warp " . word(warps, i) : "", \
    for [i = 1:3] for [end in "min max"] table \
        using "order":(where("warp", word(warps, i), column("lambda_" . end))) \
        with points linetype i pointtype 6 pointsize 1.3 notitle

set title "The semi-nodal basis at warp 1:\nall three are rounding error"
set key top left vertical
set logscale y
set format y "%.0e"
set yrange [1e-17:1e-11]
columns = "span_defect off_diagonal diagonal_defect"
names = "'distance from the rational span' 'largest off-diagonal mass entry' 'diagonal against weight times J'"
plot for [i = 1:3] table using "order":(where("warp", 1, column(word(columns, i)))) \
    with linespoints linetype i + 3 title word(names, i)
unset multiplot
