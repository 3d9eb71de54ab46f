#pragma once

#include "read/tables/document.hpp"

namespace pircheck::latex {

// Finds the tables of a LaTeX file and of those that it inputs, with their captions and the text between them.
tables::Document read_document(Source& source);

}  // namespace pircheck::latex
