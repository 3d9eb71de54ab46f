#pragma once

#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck {

// Of the kind "scheme" where that will do, and otherwise "general_scheme".
std::string scheme_proof_json(const kernel::SchemeProof& proof);

std::string problem_json(const Problem& problem);
// "want": …, "knowing": …
std::string demand_keys(const Demand& demand);

}  // namespace pircheck
