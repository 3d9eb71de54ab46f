// From a scheme's tables, with their captions and settings, to its draft. Each table is read once.
#pragma once

#include "read/tables/grouping.hpp"

namespace pircheck::tables {

// Throws InputError.
Draft draft_of(const Source& source, const Document& document, const TableGroup& group, const Conventions& from_flags);

}  // namespace pircheck::tables
