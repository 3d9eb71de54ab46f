// What the text of a document says of each scheme, and from how near.
#pragma once

#include "read/tables/grouping.hpp"

namespace pircheck::tables {

// Sets TableGroup::statements.
void gather_statements(const Document& document, std::vector<TableGroup>& groups);

}  // namespace pircheck::tables
