// Decides whether Shannon's inequalities and some constraints imply a claim.
#pragma once

#include "base/verdict.hpp"
#include "proofs/prover/model.hpp"

namespace pircheck {

struct LinkResult {
  Verdict verdict = Verdict::unknown;
  // Each passed the kernel, and has the problem's constraints in order. An equality has one for each direction.
  std::vector<kernel::InequalityProof> proofs;
  std::optional<Polymatroid> counterexample;
  std::string note;
};

struct ProverResult {
  Verdict verdict = Verdict::unknown;
  std::vector<LinkResult> links;                         // up to the first that is not proved
  std::optional<kernel::InequalityProof> contradiction;  // a proof of 0 ≥ 1; the verdict is then unknown
  bool consistent = false;                               // a polymatroid is known to meet the constraints
};

ProverResult prove(const EntropyProblem& problem, const ProverOptions& options = {});

}  // namespace pircheck
