set multiplot layout 1, 2 title "Spectral radius: uniform boxes (solid) and warped ones (circles)"
set ylabel "spectral radius"
set key top left
set xrange [0:*]
set yrange [0:*]

set xlabel "1/h, area over volume"
plot for [i = 1:4] table using "inverse_h":(where("order", i, column("radius"))) \
        with linespoints linetype i title "N = " . i, \
    for [i = 1:4] table using "inverse_h":(where("order", i, column("warped_radius"))) \
        with points linetype i pointtype 6 pointsize 1.2 notitle

set xlabel "2(N + 1)(N + 3)/3, for N = 1 to 8"
plot for [i = 2:3] table using "trace_constant":(where("cells", i, column("radius"))) \
        with linespoints linetype i + 3 title sprintf("%d cells per side", i), \
    for [i = 2:3] table using "trace_constant":(where("cells", i, column("warped_radius"))) \
        with points linetype i + 3 pointtype 6 pointsize 1.2 notitle
unset multiplot
