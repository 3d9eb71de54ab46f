#pragma once

#include "proofs/prover/model.hpp"
#include "support/catch.hpp"

namespace pircheck::testing {

// By the definitions: monotone and submodular on all pairs of sets if they are few, and within every constraint.
inline void check_meets(const EntropyProblem& problem, const Polymatroid& point, const Rational& unit = 1) {
  std::vector<Rational> h;
  for (Mask set = 0; problem.names.variables.size() <= 5 && set <= all_of(problem.names.variables.size()); ++set)
    h.push_back(point.entropy(set));
  bool obeys = point.entropy(0) == 0;
  for (Mask a = 0; a < h.size(); ++a) {
    for (Mask b = 0; b <= a; ++b) obeys = obeys && h[a | b] >= h[b] && h[a] + h[b] >= h[a | b] + h[a & b];
    for (const kernel::Permutation& symmetry : problem.assumed)
      obeys = obeys && h[a] == h[mask_of(kernel::permuted(set_of(a), symmetry))];
  }
  CHECK(obeys);
  CHECK(std::ranges::all_of(point.scalars, [](const Rational& value) { return value >= 0; }));
  CHECK(std::ranges::all_of(problem.constraints, [&](const Relation& relation) {
    return relation.equality ? point.evaluate(relation.form, unit) == 0 : point.evaluate(relation.form, unit) >= 0;
  }));
}

inline ProverOptions plain_way() { return {Reduce::never, false}; }
// So that small problems go the way of large ones.
inline ProverOptions large_way() { return {Reduce::always, true, {}, 2, 4, 8'200, 6}; }

}  // namespace pircheck::testing
