// A plain "T = 2" or field in a caption is a setting, where the scheme is silent.
#pragma once

#include <set>

#include "read/draft/declarations.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

// Sets the field and the collusion, unless they are `declared`, and then declares them. Throws InputError if the
// statements conflict, or one cannot be followed.
void take_statements(const Source& source, const Draft& draft, Settings& settings, std::set<std::string>& declared,
                     Account& account);

// Takes the row "Z = (a_1, b_1)" as the cache, unless one is declared or the tables differ in theirs.
void take_printed_cache(const Source& source, const Draft& draft, Declarations& declared, Account& account);

}  // namespace pircheck
