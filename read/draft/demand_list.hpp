// Which demands there are, from the lines 'wants' and 'knowing' and from the blocks.
#pragma once

#include "read/draft/declarations.hpp"
#include "read/draft/wants.hpp"

namespace pircheck {

// Sets the problem's demands, and returns that of each case. Throws InputError.
std::vector<DemandId> read_demands(const Source& source, const Draft& draft, const Declarations& declared,
                                   const WantReader& reader, Problem& problem);

}  // namespace pircheck
