// Bare values become labels through a title beside or above them ("Prob." over "1/2", "F" over "0"), or by their look.
#pragma once

#include "read/tables/grid.hpp"

namespace pircheck::tables {

// Tile::is_query marks the cells where queries may stand; one that is taken as a value loses that.
void apply_titles(const Source& source, Grid& grid);

// A row or column of labels that holds 0.4 or 1-p holds probabilities. False if this one does not.
bool take_bare_probabilities(const std::vector<Tile*>& line);

// The messages of a cell that holds nothing else.
std::vector<Want> messages_of(const Tile& tile);

}  // namespace pircheck::tables
