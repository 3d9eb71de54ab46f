#pragma once

#include "read/draft/shown_table.hpp"
#include "read/tables/ledger.hpp"

namespace pircheck::tables {

// Each cell has the roles under which its tokens were claimed. Nothing for a table too large to look at.
std::optional<ShownTable> shown_table(const Source& source, const Grid& grid, const Ledger& ledger);

}  // namespace pircheck::tables
