#!/usr/bin/env bash
# check.sh FOLDER PIRCHECK: builds the proofs in FOLDER, checks them and their assumptions, and compares the construction
# with the program's.
set -euo pipefail
source=$(dirname "$(realpath "$0")")
program=$(realpath "$2")
rm -rf "$1" && mkdir -p "$1" && cd "$1"
cp "$source"/*.v .

fail() { echo "fail: $*" >&2; exit 1; }
coq() { coqc -q -w none -Q . PIR "$@"; }
# What the commands print.
ask() {
  printf 'From PIR Require Import Statement Digits Theorems.\n%s\n' "$1" >query.v
  coq query.v
}

# The standard library builds its reals on the first three.
allowed='ClassicalDedekindReals.sig_forall_dec
ClassicalDedekindReals.sig_not_dec
FunctionalExtensionality.functional_extensionality_dep
Classical_Prop.classic'
assumed() { sed -E '/^(Axioms:|Closed under the global context)$|^ |^$/d; s/ :.*//' | sort -u; }
beyond_allowed() { assumed | grep -vxF "$allowed" || true; }

for file in $(coqdep -Q . PIR -sort ./*.v); do coq "$file"; done
# The libraries are taken as they were compiled.
coqchk -silent -Q . PIR $(basename -s .v ./*.v | sed 's/^/-norec PIR./')

prove() {
  local assumptions
  assumptions=$(ask "Definition stated : $2 := $1. Print Assumptions stated.")
  echo "Theorem $1 : $2."
  ask "Print $2." | sed '/^ *: Prop$/,$d; s/^/  /'
  echo "  It assumes:"
  assumed <<<"$assumptions" | sed 's/^/    /'
  [ -z "$(beyond_allowed <<<"$assumptions")" ] || fail "$1 assumes $(beyond_allowed <<<"$assumptions")"
  echo
}
prove no_scheme_downloads_less converse
prove some_scheme_downloads_that achievability
prove errors_hardly_help converse_with_errors
[ -z "$(ask 'Print Assumptions plain_digit_agrees.' | assumed)" ] || fail "plain_digit_agrees has assumptions"
[ "$(ask 'Lemma gap : False. Admitted. Print Assumptions gap.' | beyond_allowed)" = gap ] ||
  fail "an admitted lemma goes unnoticed"

# One line for each case: the want, the probability and the queries. Digit d of message a is the symbol ad.
coq_cases() {
  ask "Compute tables $1 $2." | tr -d '\n' | sed -E 's/^ *=//; s/: seq.*//; s/::|%N//g; s/;/,/g' |
    jq -r --argjson n "$1" 'to_entries[] | (.key + 1) as $want | (.value | length) as $cases | .value[] |
      ["want \($want)" + (if $cases > 1 then " with 1/\($cases)" else "" end)] + [to_entries[] | "DB\(.key + 1): " +
        ([.value | to_entries[] | select(.value > 0) | ([97 + .key] | implode) + (if $n > 2 then "\(.value)" else "" end)] |
         if length > 0 then join("+") else "-" end)] | join(" ")'
}
program_cases() {
  "$program" show --scheme tian-sun-chen -N "$1" -K "$2" --format pir | awk -v RS= '/^want/ { gsub("\n", " "); print }'
}
for size in '2 1' '2 2' '2 4' '3 2' '3 3' '4 3' '5 2'; do
  coq_cases $size | sort >from-coq
  program_cases $size | sort >from-program
  [ -s from-coq ] && diff from-coq from-program || fail "the tables differ at N, K = $size"
  echo "N, K = $size: Coq and pircheck have the same tables ($(wc -l <from-coq) in all)"
done
echo "pass: Theorem 1 is proved for all N and K"
