# Shared by the plots. `directory` and `study` come from the command line.
table = directory . "/" . study . ".tsv"
set terminal pngcairo size 960, 400 font "sans,10" noenhanced
set output directory . "/" . study . ".png"
set datafile separator tab
set datafile columnheaders
set datafile missing NaN
set border 3 linecolor "#555555"
set tics nomirror out scale 0.5
set grid linecolor "#dddddd" linetype 1
set key reverse Left samplen 2.5

# Okabe and Ito's colours stay apart for colour-blind readers.
colours = "#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000"
do for [i = 1:words(colours)] {
    set linetype i linecolor rgb word(colours, i) linewidth 1.6 pointtype 7 pointsize 0.8
}

warps = "0.2 0.5 1"
# Column `y` of the rows whose column `key` is `wanted`.
where(key, wanted, y) = column(key) == wanted + 0 ? y : NaN
