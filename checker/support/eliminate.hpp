#pragma once

#include "base/echelon.hpp"

namespace pircheck {

// By itself FLINT then prints to standard output and aborts. This holds for the whole process; `give_up` must not
// return.
void when_dense_elimination_lacks_memory(void (*give_up)());

// Resets `echelon` and inserts the rows: sparsely while that is cheap, and otherwise through FLINT's dense elimination.
void eliminate(Field field, const FlatRows<Entry>& rows, Column columns, Echelon& echelon, const Deadline& deadline);

// The reduced echelon form, in order of pivot, of the part of the span that has its pivots in [floor, past).
FlatRows<Entry> reduced_form(Field field, const FlatRows<Entry>& rows, Column columns, Column floor, Column past,
                             Echelon& scratch, const Deadline& deadline);

}  // namespace pircheck
