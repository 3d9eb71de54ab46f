// With affine coefficients, "the query is this one" is a set of linear equations in the random elements. A query that
// was sorted has such a set for each order in which its rows may have been sent.
#pragma once

#include "scheme/model/view.hpp"

namespace pircheck {

// The chance that one case gives the group exactly `query`. Requires affine coefficients, and that nothing is permuted
// or mixed. Throws Undecided if the orders are too many.
Rational chance_by_solving(const Scheme& scheme, CaseId id, const Group& group, const View& query);

}  // namespace pircheck
