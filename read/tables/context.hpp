// A table that names no want takes it from the first of these that gives one: a title within it, the table around it,
// its caption, and the text beside it.
#pragma once

#include "read/tables/survey.hpp"

namespace pircheck::tables {

// Fills in what the captions and the text say of each table's want, and tells those that only show what is stored.
void read_context(const Source& source, const Document& document, std::vector<SchemeTable>& tables);

}  // namespace pircheck::tables
