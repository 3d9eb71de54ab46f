# Runs every example against the "expect" lines inside it.
source "$(dirname "$0")/support.sh"

for file in "$root"/examples/*/*; do
  mapfile -t expectations < <(sed -nE 's/^[#%] expect( with)? ?//p' "$file")
  [ ${#expectations[@]} -gt 0 ] || fail "$file has no expect line"
  for expectation in "${expectations[@]}"; do
    read -ra flags <<<"${expectation%%:*}"
    expected=${expectation#*: }
    [[ $expected == pass* ]] && code=0 || code=1
    rm -f proof.json
    if [[ $file == */bounds/* ]]; then
      code=0
      exits 0 bound --file "$file" "${flags[@]}" --json --certificate proof.json
      found=$(jq -r 'if .corners then "corners " + (.corners | map(join(" ")) | join(", ")) else "least " + .lower end' out)
      [ "$found" = "$expected" ] || fail "$file ${flags[*]}: $found, not $expected"
    elif [[ $file == */problems/* ]]; then
      [[ $expected == capacity* ]] || continue  # an open problem runs until its time is up
      code=0
      exits 0 solve "$file" "${flags[@]}" --time-limit 500 --json --certificate proof.json
      json ".results[0].capacity == \"${expected#* }\""
    elif [[ $file == *.ineq ]]; then
      exits $code prove --file "$file" --certificate proof.json
    else
      exits $code verify "$file" "${flags[@]}" --json --certificate proof.json
      found=$(jq -r '.verdict + (.results[0].checks | (if .decodability.verdict == "pass" then ", " else ", not " end)
        + "decodable, distance \(.privacy.distance), rate \(.rate.rate)"
        + (del(.privacy, .decodability, .rate) | to_entries | map(select(.value.verdict != "pass") | ", fails " + .key) | join("")))' out)
      [ "$found" = "$expected" ] || fail "$file ${flags[*]}: $found, not $expected"
    fi
    if [ $code = 0 ]; then exits 0 recheck proof.json; else absent proof.json; fi
  done
done
