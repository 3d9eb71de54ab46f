# Compares the reader with pdflatex, on the listed cases and on seeded random programs.
source "$(dirname "$0")/../cli/support.sh"
source "$root/tests/tex/cases.sh"

as_set() {
  pdflatex -interaction=batchmode -halt-on-error case.tex >/dev/null || { cat case.tex case.log; fail "TeX stops"; }
  pdftotext case.pdf - | sed '0,/DB1/d' | terms
}

is_set_as() { [ "$1" = refused ] && as_set >/dev/null || [ "$(as_set)" = "$1" ]; }
each_case is_set_as

# A macro's body names only macros before it in this list, so that none calls itself.
macros=('\p' '\q' '\r' '\s')

# add_commands DEPTH appends to $code.
add_commands() {
  local count level name body opener closer
  for ((count = 1 + RANDOM % 3; count > 0; --count)); do
    level=$((RANDOM % 4)) name=${macros[level]} body=a$((1 + RANDOM % 9))
    ((level == 0 || RANDOM % 3 == 0)) || body=${macros[RANDOM % level]}
    case $((RANDOM % ($1 > 0 ? 15 : 9))) in
      0) code+="\\def$name{$body}" ;;
      1) code+="\\gdef$name{$body}" ;;
      2) code+="\\edef$name{$body}" ;;
      3) code+="\\xdef$name{$body}" ;;
      4) code+="\\renewcommand{$name}{$body}" ;;
      5) [[ $body == a* ]] || code+="\\let$name$body " ;;
      6) code+='\flagtrue ' ;;
      7) code+='\global\flagfalse ' ;;
      8) code+="\\expandafter\\def\\expandafter$name\\expandafter{$body}" ;;
      9 | 10 | 11)
        IFS='|' read -r opener closer <<<"${groups[RANDOM % ${#groups[@]}]}"
        code+=$opener; add_commands $(($1 - 1)); code+=$closer ;;
      *)
        code+=${tests[RANDOM % ${#tests[@]}]}; add_commands $(($1 - 1))
        code+='\else '; add_commands $(($1 - 1)); code+='\fi ' ;;
    esac
  done
}
groups=('{|}' '\begingroup |\endgroup ' '\begin{small}|\end{small}' '\mbox{|}' '\bgroup |\egroup ')
tests=('\ifflag ' '\unless\ifflag ' '\ifx\p\q ' '\ifx\r\s ' '\ifnum2>1 ' '\iffalse ' '\ifdim1pt>2pt ')

programs=300 read=0
for ((seed = 1; seed <= programs; ++seed)); do
  RANDOM=$seed code=''
  add_commands 3
  write_case '\newif\ifflag\def\p{b1}\def\q{b2}\def\r{b3}\def\s{b4}' "$code" '\p+\q+\r+\s'
  ours=$(as_read)
  [ "$ours" != refused ] || [[ $code == *ifdim* ]] || fail "seed $seed is refused: $code"
  [ "$ours" != refused ] || continue
  [ "$ours" = "$(as_set)" ] || fail "seed $seed is read as $ours: $code"
  read=$((read + 1))
done
echo "all listed cases agree with TeX, and so do the $read of $programs random programs that are not refused"
