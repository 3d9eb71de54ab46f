// Finds the cells that name the databases, by which a table is known for a scheme's.
#pragma once

#include "scheme/read/tables/grid.hpp"

namespace pircheck::tables {

// Gives Label::database to "S_1" and the like, and to the numbers under or beside a title "Server". False if the table
// names no numbered database.
bool find_databases(Grid& grid);

// Whether each database has rows, and not columns.
bool has_database_rows(const Grid& grid);

// The rows of one cell that stand above all databases, or below all queries: the table's own captions.
std::vector<Tile*> caption_tiles(const Grid& grid);

}  // namespace pircheck::tables
