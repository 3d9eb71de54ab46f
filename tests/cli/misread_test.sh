# Tables, TeX and Markdown that are easy to take for something else.
source "$(dirname "$0")/support.sh"

holds_expected "$root/tests/misread"

biased=$root/tests/misread/biased-key-text.tex
exits 3 verify "$biased" --json --junit report.xml --certificate none.json
json '.results[0] | .checks.privacy.as_written == "pass" and .checks.decodability.verdict == "pass"'
json '.results[0].doubts[0] | .source == "the text on line 1" and .answers[1].lines == ["probabilities equal"]'
holds report.xml '<error type="unknown"'
absent none.json
exits 3 verify "$biased"
holds out 'with probability 3/4'
holds out '% pircheck: probabilities equal'
exits 0 verify "$biased" --as-written
exits 0 verify "$biased" --checks decodability
exits 1 verify "$biased" --probabilities '3/4 1/4' --json
json '.results[0].checks.privacy.distance == "1/2"'
refuses "gives 3" verify "$biased" --probabilities '1/2 1/4 1/4'

exits 3 verify "$root/tests/misread/spir-caption.tex" --randomize permute --json
json '.results[0].checks.database_privacy.verdict == "unknown"'
exits 0 verify "$root/tests/misread/header-byz.tex" --labels 'remarks Byzantine'
exits 3 verify "$root/tests/misread/missing-want.pir" --checks decodability --junit report.xml
holds report.xml '<error type="unknown"'
