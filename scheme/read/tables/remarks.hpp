// Takes out of a table what is printed among its queries but is not downloaded.
#pragma once

#include "scheme/read/tables/scopes.hpp"

namespace pircheck::tables {

// Blanks the squares under a remark, a download that only sums up the others, and a query's digits beside its answer.
// Returns the labels of what it took out, or a cell of it where there is none. Throws InputError if a query and its
// answer hold different sums.
std::vector<const Tile*> take_out_remarks(const Source& source, std::vector<Governed>& squares);

}  // namespace pircheck::tables
