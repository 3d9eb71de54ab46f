// Prose raises doubts, and decides nothing. Where the text near a scheme speaks of something that the reader only
// assumed, the verdicts that another answer could overturn are withheld until a setting gives the answer.
#pragma once

#include <set>

#include "read/draft/draft.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

struct Assumptions {
  const std::set<std::string>& declared;  // keywords
  std::vector<std::string> outcomes;      // of the first want whose outcomes are taken as equally likely
  bool merges_rows = false;               // that no known label calls rounds
};

void raise_doubts(const Source& source, const Draft& draft, const Scheme& scheme, const Assumptions& assumptions,
                  Account& account);

// The line that says what a statement does, if there is one.
std::optional<std::string> line_for(const Statement& statement);

// "the caption on line 3"
std::string source_of(const Source& source, const Statement& statement);

}  // namespace pircheck
