# show and capacity.
source "$(dirname "$0")/support.sh"

exits 0 show -N 2 -K 2 --want b
holds out "| a2+b3 | a1+b4 |"
! grep -q "want 1" out || fail "--want shows another want"
exits 0 show -N 2 -K 3 --format latex
mv out scheme.tex
exits 0 show scheme.tex --format pir
mv out from-latex
exits 0 show -N 2 -K 3 --format pir
same out from-latex
refuses "no such message" show -N 2 -K 2 --want 3
refuses "one number each" show -N 2..3 -K 2

exits 0 capacity -N 3 -K 3
holds out "0.6923076923  0.6666666667 (2/3)    9/13"
exits 0 capacity -N 1,2000 -K 3000 --json
json '.results[0].capacity == "1/3000" and (.results[1].capacity | length) > 19000'
exits 0 capacity -N 3 -K 2 --collude 2 --json
json '.results[0].capacity == "3/5"'
exits 0 capacity -N 2..4 -K 1..9 --plot plot.svg
xmllint --noout plot.svg || fail "the plot is not XML"
[ "$(grep -c '<polyline' plot.svg)" = 3 ] || fail "the plot should have a line for each N"
refuses "cannot collude" capacity -N 1 -K 2 --collude 2
refuses "narrow the ranges" capacity -N 1..1000 -K 1..1000
