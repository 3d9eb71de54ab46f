// Where a table's queries stand. All other cells are labels or captions.
#pragma once

#include "read/tables/grid.hpp"

namespace pircheck::tables {

struct Plan {
  bool by_rows = false;             // each database has rows, and not columns
  std::vector<bool> body_rows;      // the others are headers
  std::vector<bool> query_columns;  // the others are margins

  [[nodiscard]] bool is_body(GridRow row) const { return body_rows[row.index()]; }
  [[nodiscard]] bool holds_queries(GridColumn column) const { return query_columns[column.index()]; }
  [[nodiscard]] bool in_margin(const Tile& tile) const;
};

// All that follows from a table's cells and their places, whatever the settings say.
struct Layout {
  Grid grid;
  Plan plan;
};

// Nothing if the table names no numbered database. Sets Tile::is_query, and reads short forms and the values that
// titles head.
std::optional<Layout> lay_out(const Source& source, const Table& table, const words::OwnWords& own);

// Whether there are only numbers and words under its databases, as in a table of timings.
bool holds_only_measurements(const Grid& grid);

}  // namespace pircheck::tables
