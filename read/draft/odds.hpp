// The probabilities of a draft's cases.
#pragma once

#include "read/draft/conventions.hpp"
#include "read/draft/draft.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

// Takes out the cases of a table whose probability is 0. Throws InputError if a name has no value.
void drop_impossible_cases(const Source& source, Draft& draft, const Conventions& conventions, Account& account);

// The scheme's cases are the draft's, with their wants set. Outcomes without a probability are equally likely, unless a
// setting gives theirs; returns the first want's that are. Throws InputError unless each given want's sum to 1.
std::vector<std::string> set_probabilities(const Source& source, const Draft& draft, const Conventions& conventions,
                                           Scheme& scheme, Account& account);

}  // namespace pircheck
