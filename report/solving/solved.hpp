// A problem from its reading to all that is known of it.
#pragma once

#include "base/verdict.hpp"
#include "proofs/capacity/known.hpp"
#include "proofs/kernel/capacity_proof.hpp"
#include "read/draft/problem_reading.hpp"
#include "search/leak_curve.hpp"
#include "search/solve.hpp"

namespace pircheck {

struct PosedProblem {
  std::string name;
  SearchScope scope;
  std::optional<Scheme> start{};
  std::optional<Rational> claim{};  // of the capacity
};

// Throws InputError past a limit, or if the reading is in doubt or its claim has no value.
PosedProblem posed(std::string name, const ProblemReading& reading);

// Runs every check of `verify`.
std::optional<Rational> rate_if_it_passes(const Scheme& scheme, const Deadline& deadline);

struct Solved {
  PosedProblem problem;
  Solution solution;
  std::optional<LeakCurve> curve{};

  [[nodiscard]] const Settings& settings() const { return problem.scope.settings; }
  [[nodiscard]] bool refutes_claim() const {
    return problem.claim && (problem.claim < solution.lower() || problem.claim > solution.upper());
  }
  [[nodiscard]] Verdict verdict() const;
  [[nodiscard]] std::optional<KnownCapacity> cited() const;
};

// The kernel has accepted it. If the scheme has no certificate it is left out, and `omission` says why.
kernel::CapacityProof certify(const Solved& solved, std::string& omission);

}  // namespace pircheck
