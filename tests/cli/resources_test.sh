# Lack of memory, and work that outlasts the time limit, are undecided.
source "$(dirname "$0")/support.sh"

# cap MEGABYTES ARGUMENTS...: exit 0 or 3. Under some caps the loader cannot even start the program.
cap() {
  local code=0 limit="ulimit -v $(($1 * 1024))"
  shift
  (eval "$limit"; "$program" --version) >/dev/null 2>&1 || return 0
  (eval "$limit"; exec timeout 120 "$program" "$@") >out 2>err || code=$?
  [ $code = 0 ] || [ $code = 3 ] || fail "under $limit, pircheck $* exits $code"
  seen+=$code
}

if ! ldd "$program" 2>/dev/null | grep -q asan; then
  seen=
  for megabytes in $(seq 50 10 200) 2000; do
    cap "$megabytes" verify -N 4 -K 8 --checks privacy,decodability
    cap "$megabytes" verify -N 3 -K 6 --order sorted --decoder z3
    cap "$megabytes" converse -N 30 -K 30
    cap "$megabytes" capacity -N 999983 -K 200000
  done
  [[ $seen == *0* && $seen == *3* ]] || fail "the caps never or always bite"
fi

# Reading cannot be interrupted from within.
mkfifo never.pir
exits 3 verify never.pir --time-limit 0.01
holds err "the time limit passed"
