// Some papers print the permutation in every symbol, as in a_{π_a(1)} and W_1(π_1(2)).
#pragma once

#include "read/draft/draft.hpp"

namespace pircheck {

// Takes the permutations out of the queries, and returns the place of the first, if there is one. Throws InputError
// unless each message has one of its own, in all its symbols.
std::optional<Offset> take_out_permutations(const Source& source, Draft& draft);

}  // namespace pircheck
