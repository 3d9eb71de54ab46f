# Manuscripts whose one query is a cell of TeX. Needs cli/support.sh.

cat >own.sty <<'TEX'
\def\q{a4}
\newif\ifsecond \DeclareOption{second}{\secondtrue} \ProcessOptions
\ifsecond \def\chosen{a2} \else \def\chosen{a1} \fi
TEX
printf '%s\n' '\def\q{a2}\endinput' '\def\q{a3}' >redefine.tex

# write_case PREAMBLE BEFORE CELL, with - for nothing.
write_case() {
  printf '%s\n' '% pircheck: messages a b' '% pircheck: length 9' '% pircheck: field 101' '\documentclass{article}' "${1#-}" \
    '\begin{document}\pagestyle{empty}' "${2#-}" '' '\begin{tabular}{c} DB1 \\' "$3" '\end{tabular}' '\end{document}' >case.tex
}

# The terms of a sum, in order, with repeats written out.
terms() { tr -d ' \n\f' | tr + '\n' | sed -E 's/^([ab])/1\1/; s/^([0-9]+)/\1 /' | awk '{ for (n = $1; n > 0; --n) print $2 }' | sort | paste -sd+; }

as_read() {
  if "$program" show case.tex --format pir >out 2>err; then sed -n 's/^DB1://p' out | terms; else echo refused; fi
}

# each_case COMMAND: runs it on every line of cases.tsv, with what should be set as its argument.
each_case() {
  local preamble before cell expected
  while IFS=$'\t' read -r preamble before cell expected; do
    write_case "$preamble" "$before" "$cell"
    "$1" "$expected" || { cat case.tex; fail "this does not give $expected"; }
  done < <(tail -n +2 "$root/tests/tex/cases.tsv")
}
