// The plain evaluator for privacy witnesses. It uses no canonical form, no graph library and no subspace.
#pragma once

#include "scheme/model/view.hpp"

namespace pircheck {

// Whether it can find a probability without listing the values of the random elements.
bool is_solvable(const Scheme& scheme, const Group& group);

// The probability that the group receives exactly `query` when `want` is wanted.
// Throws Undecided if its backtracking would take too long.
Rational probability_of(const Scheme& scheme, DemandId want, const Group& group, const View& query);

}  // namespace pircheck
