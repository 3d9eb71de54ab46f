// LaTeX tables as grids of cells, with all decoration removed.
#pragma once

#include "scheme/read/latex/cursor.hpp"

namespace pircheck::latex {

struct Table;

struct Cell {
  Fragment text;  // line breaks within the cell are "\n"
  std::size_t columns = 1;
  std::ptrdiff_t rows = 1;   // negative if it reaches upwards
  std::vector<Table> inner;  // scheme tables within the cell; other nested tables become part of the text
};

struct TableRow {
  std::vector<Cell> cells;
  bool rule_above = false;
};

struct Table {
  Offset place = 0;
  std::vector<TableRow> rows;
  Fragment caption;  // of a longtable
};

bool is_table_environment(std::string_view name);

// The cursor stands after \begin{environment}, and ends after its \end. Stops at any macro that it does not know.
Table parse_table(Cursor& cursor, std::string_view environment, Offset place);

// Captions and prose, cleaned as cells are, but with unknown macros dropped.
Fragment clean_prose(const Source& source, const Fragment& text);

}  // namespace pircheck::latex
