#pragma once

#include "base/echelon.hpp"

namespace pircheck {

// Resets `echelon` and inserts the rows: sparsely while that is cheap, and otherwise through FLINT's dense elimination.
void eliminate(Field field, const FlatRows<Entry>& rows, Column columns, Echelon& echelon, const Deadline& deadline);

// The reduced echelon form, in order of pivot, of the part of the span that has its pivots in [floor, past).
FlatRows<Entry> reduced_form(Field field, const FlatRows<Entry>& rows, Column columns, Column floor, Column past,
                             Echelon& scratch, const Deadline& deadline);

}  // namespace pircheck
