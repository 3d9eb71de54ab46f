# Walks of billions of outcomes, so the sanitizers' run leaves this out.
source "$(dirname "$0")/support.sh"
long_walk 18 >walk.pir
walk=(verify walk.pir --checks privacy --privacy walk --json)

exits 0 "${walk[@]}"
json '.results[0].checks.privacy.walked == "14114580480"'
mv out whole

"$program" "${walk[@]}" --threads 1 --checkpoint saved >killed &
await saved $!
kill -KILL $!
! wait $! 2>/dev/null && [ ! -s killed ] || fail "a killed run gave a verdict"
cp saved partial
exits 0 "${walk[@]}" --checkpoint saved
holds err "resuming the walk at"
! grep -q "100.0%" err || fail "the run was not killed midway"
same out whole

# Another scheme's counts are not taken.
long_walk 12 >other.pir
exits 0 verify other.pir --checks privacy --privacy walk --checkpoint saved
[ ! -s err ] || fail "a walk resumed from another's checkpoint"

sed '2s/ [0-9]* / 1 /' partial >damaged
cmp -s partial damaged && sed -i '2s/ 1 / 2 /' damaged
refuses "damaged" "${walk[@]}" --checkpoint damaged
refuses "not a checkpoint" "${walk[@]}" --checkpoint other.pir
refuses "add --privacy walk" verify walk.pir --checkpoint saved

# A checkpoint that claims units which it did not count, under a right checksum.
awk '/^checksum/ { next } NR > 1 && $2 == 0 { $2 = 30 } { print }' partial >forged
checksum=$(b2sum -l 256 <forged)
echo "checksum ${checksum%% *}" >>forged
exits 4 "${walk[@]}" --checkpoint forged
holds err "lost or repeated placements"
