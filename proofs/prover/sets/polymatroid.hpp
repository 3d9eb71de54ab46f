// A polymatroid is a set function that obeys Shannon's inequalities. One that meets the constraints and breaks a
// claim shows that they do not imply it.
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "proofs/kernel/inequality.hpp"
#include "proofs/prover/sets/masks.hpp"

namespace pircheck {

using SetFunction = std::vector<Rational>;  // by Mask

Rational evaluate(const kernel::Form& form, const SetFunction& function);

// The plain check of a counterexample: every elemental inequality, every constraint, and the claim.
bool refutes(const SetFunction& function, const kernel::InequalityProof& problem, const Deadline& deadline);

// Tries the uniform matroids min(k, |S ∩ T|), which refute most slips and are the easiest to read.
std::optional<SetFunction> find_simple_counterexample(const kernel::InequalityProof& problem, const Deadline& deadline);

}  // namespace pircheck
