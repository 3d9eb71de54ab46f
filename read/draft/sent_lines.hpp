// What a database receives beside its rows, in a file that lists them.
#pragma once

#include "read/draft/draft.hpp"
#include "read/draft/row_parser.hpp"

namespace pircheck {

// From lines such as "sent DB1: Q[1] = h1 + 1, Parity = 0". Throws InputError.
void read_sent(const Source& source, const Draft& draft, RowParser& parser, Scheme& scheme);

// From a table's query digits, where they tell more than the rows do. Raises a doubt if they cannot be what is sent, or
// are set aside.
void take_digits(const Source& source, const Draft& draft, bool set_aside, Scheme& scheme, Account& account);

}  // namespace pircheck
