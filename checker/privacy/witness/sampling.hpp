// Where whole distributions cannot be compared, single queries still can. This can only refute.
#pragma once

#include "checker/privacy/comparison/distribution.hpp"

namespace pircheck {

// Draws a few queries that the first of these groups receive, and gives one whose probabilities under two wants are
// further apart than the scheme allows.
std::optional<std::pair<Group, Leak>> find_sampled_leak(const Scheme& scheme, const std::vector<Group>& groups,
                                                        const Deadline& deadline);

}  // namespace pircheck
