// The recurrences restate the query structure, in which each type of k-sum occurs (N−1)^(k−1) times. Adding one
// more message keeps the old types, adds the new message alone, and adds each old type with the new message at
// N−1 times its count. So with K messages a query has rows(K) = rows(K−1) + 1 + (N−1)·rows(K−1) rows, and a message
// that was already there appears in seen(K) = seen(K−1) + (N−1)·seen(K−1) of them.
#include "proofs/converse/counting.hpp"

#include <fmt/format.h>

#include "proofs/z3/satisfiable.hpp"

namespace pircheck {

std::vector<Induction> counting_identities() {
  // At index K, from 1.
  const Sequence rows{"rows", "1", "(+ rows 1 (* (- N 1) rows))"};
  const Sequence seen{"seen", "1", "(+ seen (* (- N 1) seen))"};
  const Sequence power{"power", "1", "(* N power)"};              // N^(K−1)
  const Sequence cost{"cost", "1", "(+ 1 (/ cost N))"};           // 1 + 1/N + … + 1/N^(K−1)
  const Sequence lower{"lower", "0", "(+ lower power)"};          // 1 + N + … + N^(K−2)
  const Sequence inverse{"inverse", "(/ 1 N)", "(/ inverse N)"};  // 1/N^K
  const std::string any_n = "(>= N 1)";
  return {
      {"Lemma 1", "a query holds N^(K-1) symbols of each message", {seen, power}, "(= seen power)", {}, any_n},
      {"Lemma 1",
       "a query has N^(K-1) + (N^(K-1) - 1)/(N-1) rows, which is K at N=1",
       {rows, power, lower},
       "(and (= rows (+ power lower)) (= (* (- N 1) lower) (- power 1)))",
       {},
       any_n},
      {"Lemma 2",
       "N^K over the rows of N queries is the capacity",
       {rows, power, cost},
       "(and (= rows (* power cost)) (= (* (- N 1) rows) (- (* N power) 1)))",
       {},
       any_n},
      {"Observation 1",
       "the capacity is (1 - 1/N)/(1 - 1/N^K) for N > 1",
       {cost, inverse},
       "(= (* cost (- 1 (/ 1 N))) (- 1 inverse))",
       {},
       "(> N 1)"},
      // `gone` is rows(Z) for Z zeroed messages, with N^Z as `scale`; the index counts the messages that remain.
      {"Lemma 4",
       "zeroing Z messages removes (N^Z - 1)/(N-1) rows a query and leaves the capacity for K-Z",
       {{"rows", "(+ gone 1 (* (- N 1) gone))", rows.next}, power, cost},
       "(and (= (- rows gone) (* scale power cost)) (= (* (- N 1) rows) (- (* scale N power) 1)))",
       {"gone", "scale"},
       "(and (>= N 1) (= (* (- N 1) gone) (- scale 1)))"},
  };
}

Verdict prove_by_induction(const Induction& induction, const Deadline& deadline) {
  std::string setting = "(declare-const N Real)";
  std::string first;
  std::string next;
  for (const std::string& parameter : induction.parameters)
    setting += fmt::format("(declare-const {} Real)", parameter);
  for (const Sequence& sequence : induction.sequences) {
    setting += fmt::format("(declare-const {} Real)", sequence.name);
    first += fmt::format("({} {})", sequence.name, sequence.first);
    next += fmt::format("({} {})", sequence.name, sequence.next);
  }
  setting += fmt::format("(assert {})", induction.assumption);
  const auto fails_at = [&](const std::string& values) {
    return fmt::format("(assert (not (let ({}) {})))", values, induction.invariant);
  };
  const std::optional<bool> possible = is_satisfiable(setting, deadline);  // or the proof would be empty
  const std::optional<bool> base = is_satisfiable(setting + fails_at(first), deadline);
  const std::optional<bool> step =
      is_satisfiable(fmt::format("{}(assert {}){}", setting, induction.invariant, fails_at(next)), deadline);
  if (possible == false || base == true || step == true) return Verdict::fail;
  return possible == true && base == false && step == false ? Verdict::pass : Verdict::unknown;
}

}  // namespace pircheck
