// What captions say of a scheme: taken where the scheme is silent, and compared with it elsewhere.
#pragma once

#include <set>

#include "scheme/model/scheme.hpp"
#include "scheme/read/draft/draft.hpp"

namespace pircheck {

// Sets the field and the collusion, unless they are `declared`, and then declares them. Throws InputError if the
// statements conflict, or one cannot be followed.
void take_statements(const Source& source, const Draft& draft, Settings& settings, std::set<std::string>& declared,
                     Account& account);

void warn_of_statements(const Source& source, const Draft& draft, const Settings& settings, Account& account);

}  // namespace pircheck
