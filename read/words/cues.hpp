// What prose speaks of. We do not understand it: a cue can only raise a doubt and suggest a line.
#pragma once

#include "read/draft/statement.hpp"

namespace pircheck::words {

// In the order of the text. Their reach and source are left to the caller.
std::vector<Statement> statements_in(const Fragment& text);

// What a line such as "collude 2" would speak of, if it were prose. Nothing for a line that no verdict depends on.
std::optional<Statement> statement_of_setting(const Fragment& line);

}  // namespace pircheck::words
