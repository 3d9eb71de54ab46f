#pragma once

#include <functional>

#include "base/deadline.hpp"
#include "proofs/kernel/inequality.hpp"

namespace pircheck {

// Generators of the permutations of the variables that leave the problem as it is and that `usable` accepts.
// The search is bounded, so it may find only a subgroup, which costs speed and nothing else.
std::vector<kernel::Permutation> find_symmetries(const kernel::InequalityProof& problem,
                                                 const std::function<bool(const kernel::Permutation&)>& usable,
                                                 const Deadline& deadline);

}  // namespace pircheck
