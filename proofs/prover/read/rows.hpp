// Cuts a file into statements.
#pragma once

#include "proofs/prover/read/statements.hpp"

namespace pircheck {

struct StatedRow {
  Formula formula;
  enum class Place { line, first_of_display, later_in_display } place = Place::line;
};

// A row is a line, or in a LaTeX display what lies between two \\. Comments and the reasons beside a step are left out,
// and a row that cannot stand alone continues the one before. Throws InputError where that is not clear.
std::vector<StatedRow> statements_in(const Source& source);

}  // namespace pircheck
