// Proofs and counterexamples about entropies, for people.
#pragma once

#include "proofs/converse/derive_converse.hpp"
#include "proofs/prover/prover.hpp"

namespace pircheck::cli {

// One line of a weighted sum.
struct Step {
  Rational weight;
  std::string statement;
  std::string reason;
};

std::vector<Step> steps_of(const Problem& problem, const kernel::InequalityProof& proof);
// "(X Y)(A B C)"
std::string spell_cycles(const kernel::Permutation& symmetry, const std::vector<std::string>& variables);

std::string prove_text(const Problem& problem, const ProverResult& result);

// The converse, lemma by lemma.
std::string converse_steps_text(const kernel::PirModel& model);

}  // namespace pircheck::cli
