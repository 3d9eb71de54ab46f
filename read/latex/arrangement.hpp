// A table may only arrange others, with their wants above, before or under them.
#pragma once

#include "read/latex/tables.hpp"

namespace pircheck::latex {

// Adds the table; or, if it holds a scheme's tables, those, with its other cells as their captions.
void add_tables(const Source& source, ParsedTable parsed, tables::Document& document);

// Whether some LaTeX is an arrow to the right and nothing more, but for the arrow's own label, dots and spacing.
bool is_only_arrow(const Source& source, const Fragment& latex);

}  // namespace pircheck::latex
