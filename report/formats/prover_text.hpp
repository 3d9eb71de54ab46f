// Proofs, bounds and counterexamples about entropies, for people.
#pragma once

#include "proofs/prover/bound.hpp"
#include "proofs/prover/prover.hpp"
#include "report/formats/steps.hpp"

namespace pircheck {

std::vector<Step> steps_of(const Problem& problem, const kernel::InequalityProof& proof);
// "2 M + R >= 2"
std::string spell_side(const Problem& problem, const Tradeoff::Side& side);
// The scalars, and then what the problem asks to have reported.
std::vector<Expression> quantities_of(const Problem& problem);
// The sets in the problem's claims, objectives and constraints.
std::vector<Mask> sets_named_in(const Problem& problem);

// A bound in the objective's own terms.
struct Bounds {
  Bounds(const Problem& problem, const Findings& findings);
  std::optional<Rational> lower;
  std::optional<Rational> upper;
  Verdict verdict;
};

std::string contradiction_text(const Problem& problem, const kernel::InequalityProof& proof);
std::string prove_text(const Problem& problem, const ProverResult& result);
std::string bound_text(const Problem& problem, const Findings& findings);
std::string tradeoff_text(const Problem& problem, const Tradeoff& tradeoff);

}  // namespace pircheck
