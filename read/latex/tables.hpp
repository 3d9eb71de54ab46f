// One LaTeX table, cut into cells.
#pragma once

#include "read/latex/cursor.hpp"
#include "read/tables/document.hpp"

namespace pircheck::latex {

struct ParsedTable;

// The tables within one cell. Their text is also part of the cell's.
struct Nest {
  std::size_t row;
  std::size_t cell;   // within the row
  Fragment own_text;  // what stands beside them
  std::vector<ParsedTable> tables;
};

struct ParsedTable {
  tables::Table table;
  Fragment caption{};  // of a longtable
  std::vector<Nest> nests{};
  Fragment columns{};  // their specification
};

bool is_table_environment(std::string_view name);

// Whether a specification puts signs or indices into the cells, as "c@{+}c" does, or hides them. `own_types` are the
// letters of the manuscript's own columns that do.
bool adds_to_cells(std::string_view columns, std::string_view own_types);

// The cursor stands after \begin{environment}, and ends after its \end. Throws InputError if its groups do not match.
ParsedTable parse_table(Cursor& cursor, std::string_view environment, Offset place);

}  // namespace pircheck::latex
