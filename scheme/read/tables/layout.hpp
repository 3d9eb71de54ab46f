// Works out which database, want and probability each cell of a table belongs to.
#pragma once

#include "scheme/read/draft.hpp"
#include "scheme/read/latex/tables.hpp"

namespace pircheck::latex {

// The cases of one table. Their wants are empty if the table names none.
std::vector<DraftCase> read_cases(const Source& source, const Table& table);

[[noreturn]] void reject_cell(const Source& source, const Fragment& text, std::string_view why);

}  // namespace pircheck::latex
