#pragma once

#include "scheme/model/view.hpp"

namespace pircheck {

// The number of ways to rename the symbols of `from`, each within its message, so that it becomes `to`.
// The two must have the same numbers of rows. Throws Undecided if the search would take too long.
Rational count_matchings(const View& from, const View& to, Order order);

}  // namespace pircheck
