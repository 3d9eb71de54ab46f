// Cases whose queries are uniform on one affine subspace turn into each other by a change of the random elements.
#pragma once

#include "base/deadline.hpp"
#include "proofs/kernel/identities.hpp"

namespace pircheck {

// By colluding group, then by case; the kernel has found that they prove privacy. Throws Undecided if they do not.
std::vector<std::vector<kernel::Likeness>> find_likenesses(const Scheme& scheme, const Deadline& deadline);

}  // namespace pircheck
