// What a caption, a title or a paragraph says of the table that it goes with.
#pragma once

#include "scheme/read/draft/draft.hpp"

namespace pircheck::tables {

// N, K, L, the field and the collusion; and the further settings that it speaks of.
std::vector<Statement> statements_in(const Fragment& text);

// Whether it says that one of the rows or columns is chosen at random.
bool hints_at_choice(const Fragment& text);
// Whether it says that a choice is not uniform.
bool hints_at_bias(const Fragment& text);
// Whether it speaks of what the databases store, and not of what they are asked.
bool describes_storage(const Fragment& text);
// Whether "k = 2" in it could be a parameter, as in "a code with n = 4 and k = 2", and so not the want.
bool sets_parameters(const Fragment& text);
// Whether "W_1 and W_2" in it could just be the messages that there are.
bool lists_all_messages(const Fragment& text);

}  // namespace pircheck::tables
