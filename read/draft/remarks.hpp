// What a table states beside its queries is checked against them, and doubted where it does not hold: a rate, a
// download, and what is stored. So is a want that was guessed.
#pragma once

#include <set>

#include "read/draft/draft.hpp"
#include "read/draft/row_parser.hpp"

namespace pircheck {

// The scheme's cases are the draft's, with their probabilities.
void check_remarks(const Source& source, const Draft& draft, const Scheme& scheme, RowStyle style,
                   const std::set<std::string>& declared, Account& account);

}  // namespace pircheck
