# Whole papers, all of whose schemes are right, before and after `annotate`.
source "$(dirname "$0")/support.sh"

verdicts() { "$program" verify "$1" --json 2>err | jq -r '[.results[].verdict] | join(" ")' || true; }

while read -r paper code after; do
  cp "$root/tests/manuscripts/$paper" .
  [[ $(verdicts "$paper") != *fail* ]] || fail "$paper is refuted as it stands"
  exits "$code" annotate "$paper"
  same "$paper" "$root/tests/manuscripts/$paper"
  cp "$paper" patched.tex
  ! grep -q '^@@' out || patch -s patched.tex out
  exits "$code" annotate "$paper" --write
  same "$paper" patched.tex
  [ "$(verdicts "$paper")" = "$after" ] || fail "$paper then gives $(verdicts "$paper")"
  grep -v '^ *% pircheck: ' "$paper" | cmp -s - "$root/tests/manuscripts/$paper" || fail "$paper has other changes"
  exits "$code" annotate "$paper"
  holds out "nothing to add"
done <"$root/tests/manuscripts/expected.txt"

# A value that the text leaves open is asked for, and the bound then follows from it.
exits 0 annotate leaky.tex --let 'e^epsilon=2' --pick tab:w1 --json
json '.results[0] | [.proposals[].lines[]] == ["allow ratio 2"] and .verdict == "pass"'

proposes() {
  "$program" annotate "$2" "${@:3}" --json >out 2>err || true
  json "[.results[].proposals[].lines[]] == $1"
}
misread=$root/tests/misread

# It follows the text even where that refutes the scheme.
proposes '["probabilities 3/4 1/4"]' "$misread/biased-key-text.tex"
json '.verdict == "fail"'
proposes '["probabilities 9/10 1/10"]' "$misread/biased-text-ber.tex"
proposes '["order written"]' "$misread/order-written.tex" --randomize permute
proposes '["claim rate 3/4"]' "$misread/rate-claim.tex" --randomize permute
proposes '["index-zero dummy"]' "$root/tests/tables/tsc-key-query-answer.tex"
json '.results[0].proposals[0].reason == "no other reading decodes"'

# Nothing is proposed only because the scheme would then pass, nor against the text.
proposes '[]' "$root/tests/tables/paste.csv"
proposes '[]' "$root/tests/tables/bu-one-want.tex"
json '.results[0].questions[0].answers[0].lines == ["others renamed"]'
proposes '[]' "$misread/round-optional.tex"
proposes '[]' "$misread/K-caption.tex" --randomize permute
for text in 'No permutation is used.' 'Unlike before, we would not gain by a permutation.' 'Some permute. We do not permute.'; do
  { echo "$text"; cat "$root/tests/tables/rate-row.tex"; } >told.tex
  proposes '[]' told.tex
done

# Only comment lines are added, whatever the encoding, the line ends and the kind of file.
{ echo 'The bits are permuted. Café.'; cat "$root/tests/tables/rate-row.tex"; } | sed 's/$/\r/' >plain.tex
for encoding in UTF-8 UTF-16 UTF-16BE WINDOWS-1252; do
  iconv -t $encoding plain.tex >coded.tex
  exits 0 annotate coded.tex --write
  exits 0 verify coded.tex
  iconv -f $encoding coded.tex | grep -v $'^% pircheck: randomize permute\r$' | cmp -s - plain.tex || fail "$encoding is not kept"
done
{ echo 'The bits are permuted.'; echo; sed 's/^/> /' "$root/tests/tables/paste-markdown.md"; } >notes.md
{ echo '# The bits are permuted'; cat "$root/tests/tables/paste.csv"; } >sheet.csv
sed -i '1s/^/# /' notes.md
printf 'The bits are permuted.\n\\input{part}\n' >main.tex
cp "$root/tests/tables/rate-row.tex" part.tex
for file in notes.md sheet.csv main.tex; do
  exits 3 verify $file
  exits 0 annotate $file --write
  exits 0 verify $file
done
holds notes.md '> <!-- pircheck: randomize permute -->'
holds part.tex '% pircheck: randomize permute'
refuses "is a .pir file" annotate "$root/examples/paper/example-3x3-reprint.pir"
refuses "this is a stream" annotate - --write <main.tex
