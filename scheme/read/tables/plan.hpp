// Where a table's queries stand. All other cells are labels.
#pragma once

#include "scheme/read/tables/grid.hpp"

namespace pircheck::tables {

struct Plan {
  bool by_rows = false;             // each database has rows, and not columns
  std::vector<bool> body_rows;      // the others are headers
  std::vector<bool> query_columns;  // the others are margins

  [[nodiscard]] bool is_body(GridRow row) const { return body_rows[row.index()]; }
  [[nodiscard]] bool holds_queries(GridColumn column) const { return query_columns[column.index()]; }
  [[nodiscard]] bool in_margin(const Tile& tile) const;
};

// Requires that the databases were found. Sets Tile::is_query, and makes labels of the values that titles head.
Plan find_queries(Grid& grid);

}  // namespace pircheck::tables
