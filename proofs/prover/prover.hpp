// Decides whether Shannon's inequalities and some constraints imply a claim.
#pragma once

#include "base/verdict.hpp"
#include "proofs/prover/read/problem.hpp"
#include "proofs/prover/sets/polymatroid.hpp"
#include "proofs/prover/sets/reduction.hpp"

namespace pircheck {

// The defaults are the fast way; tests compare it with the others.
struct ProverOptions {
  Reduce reduce = Reduce::when_large;
  bool use_floating_point = true;
  Deadline deadline;
};

struct LinkResult {
  Verdict verdict = Verdict::unknown;
  // Each passed the kernel, and has the problem's constraints in order. An equality has one for each direction.
  std::vector<kernel::InequalityProof> proofs;
  std::optional<SetFunction> counterexample;
  std::string note;
};

struct ProverResult {
  Verdict verdict = Verdict::unknown;
  std::vector<LinkResult> links;                         // up to the first that is not proved
  std::optional<kernel::InequalityProof> contradiction;  // a proof of 0 ≥ 1; the verdict is then unknown
};

ProverResult prove(const Problem& problem, const ProverOptions& options = {});

// The same proof without the constraints that it does not need.
kernel::InequalityProof without_unused(kernel::InequalityProof proof);

}  // namespace pircheck
