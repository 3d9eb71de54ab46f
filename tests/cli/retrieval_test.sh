source "$(dirname "$0")/support.sh"
seq 1 30000 >a
seq 5 30001 >b
: >c

for scheme in sun-jafar tian-sun-chen "$root/examples/paper/random-vector.pir"; do
  for want in a b c; do
    exits 0 retrieve -N 2 --scheme "$scheme" --want $want -o copy a b c
    same copy $want
  done
done
exits 0 retrieve -N 3 --want 1 -o copy a b c
holds out "where the capacity is 0.692308 (9/13)"
holds out "rate        0.69"
exits 0 retrieve -N 3 --want 3 -o copy a b c
holds out "padded to the longest, 168,894 bytes"
exits 0 retrieve -N 3 --want 2 -o - a b c
same out b
exits 0 retrieve -N 3 --want 1 -o copy c c c c
holds err "mostly padding; --scheme tian-sun-chen"

mkdir many
for number in $(seq 1000 1299); do echo "file $number" >"many/$number"; done
refuses "tian-sun-chen" retrieve -N 2 --want 1 -o copy many/*
(ulimit -n 64 && exits 0 retrieve -N 2 --scheme tian-sun-chen --want 78 -o copy many/*)
same copy many/1077

# A scheme that does not pass is not run.
exits 1 retrieve --scheme "$root/examples/paper/example-3x3-reprint.pir" --want 1 -o leaked a b c
holds err "a3 is asked for twice"
absent leaked
refuses "use a scheme over GF(2)" retrieve --scheme "$root/examples/paper/aligned-gf5.pir" --want 1 -o copy a b c
refuses "it is for 3 files" retrieve --scheme "$root/examples/paper/random-vector.pir" --want 1 -o copy a b
refuses "no such message" retrieve -N 2 --want 4 -o copy a b c
refuses "not a regular file" retrieve -N 2 --want 1 -o copy a many
refuses "would replace" retrieve -N 2 --want 1 -o b a b

# In steps, with one database behind a pipe.
exits 0 query -N 2 -K 3 --want 2 -o request
[ "$(stat -c %a request/state)" = 600 ] || fail "the state is not private"
exits 0 answer request/query-1 a b c -o answer-1
exits 0 answer - a b c -o - <request/query-2
mv out answer-2
exits 0 decode request/state answer-1 answer-2 -o copy
same copy b

# A failure leaves the old output, and nothing else.
echo old >old
cp old copy
exits 0 answer request/query-2 b a c -o other-files
head -c 50000 answer-2 >cut
before=$(ls -A)
refuses "truncated" decode request/state answer-1 cut -o copy
refuses "hold different files" decode request/state answer-1 other-files -o copy
refuses "order of the databases" decode request/state answer-2 answer-1 -o copy
refuses "not a pircheck query" answer request/state a b c -o copy
(ulimit -f 20 && refuses "cannot write copy" decode request/state answer-1 answer-2 -o copy)
exits 0 query -N 2 -K 3 --want 2 -o request
refuses "stale" decode request/state answer-1 answer-2 -o copy
same copy old
[ "$(ls -A)" = "$before" ] || fail "a failure left a file behind"
