// Privacy for random elements that enter affinely: each case's query is then uniform on an affine subspace.
#pragma once

#include "checker/privacy/comparison/distribution.hpp"

namespace pircheck {

// Whether every coefficient that the group receives has degree at most 1.
bool is_affine(const Scheme& scheme, const Group& group);

// The queries in the union of all cases' subspaces, where those are what the group receives and are not too many.
std::optional<Rational> count_points(const Scheme& scheme, const Group& group, const Deadline& deadline);

// Nothing where subspaces do not settle the matter.
std::optional<Finding> compare_subspaces(const Scheme& scheme, const Group& group, Detail detail,
                                         const Deadline& deadline);

}  // namespace pircheck
