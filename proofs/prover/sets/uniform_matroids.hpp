#pragma once

#include "proofs/prover/sets/polymatroid.hpp"

namespace pircheck {

// Tries the functions min(k, |S ∩ T|), which refute most slips and are the easiest to read.
std::optional<Polymatroid> find_simple_counterexample(const kernel::InequalityProof& problem, const Deadline& deadline);

}  // namespace pircheck
