// Finds the cells that name the databases, by which a table is known for a scheme's.
#pragma once

#include "read/tables/grid.hpp"

namespace pircheck::tables {

// Reads "S_1" and the like as databases, and the numbers under or beside a title "Server". False if the table names no
// numbered database.
bool find_databases(Grid& grid);

// Whether each database has rows, and not columns.
bool has_database_rows(Grid& grid);

// The title of the other half of a corner that a diagonal splits.
Role title_across(const Tile& corner);

}  // namespace pircheck::tables
