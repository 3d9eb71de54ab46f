// The JSON of prove and bound. docs/reference.md lists the keys.
#pragma once

#include "proofs/prover/bound.hpp"
#include "proofs/prover/prover.hpp"

namespace pircheck {

std::string prove_json(const EntropyProblem& problem, const ProverResult& result);
std::string bound_json(const EntropyProblem& problem, const Findings& findings);
std::string tradeoff_json(const EntropyProblem& problem, const Tradeoff& tradeoff);

}  // namespace pircheck
