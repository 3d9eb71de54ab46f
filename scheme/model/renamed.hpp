// Schemes that give the queries of only some wants.
#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

// Gives each missing want the cases of the first case's want, with the messages renamed: wanted to wanted, known to
// known, and the rest to the rest in order. Throws InputError where there are sums, or past the limits of size.
Scheme with_others_renamed(Scheme scheme);

// "there is no table for want b"
std::string no_table_for(const Settings& settings, const std::vector<DemandId>& wants);
// Throws that as Undecided, if a want is missing.
void require_all_wants(const Scheme& scheme);

}  // namespace pircheck
