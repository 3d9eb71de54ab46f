// Tables in plain text. Their cells may hold LaTeX.
#pragma once

#include "read/tables/document.hpp"

namespace pircheck::plain {

// Tables of '|'. The headings above a table, and the paragraph next to it, are its captions.
tables::Document read_markdown(const Source& source);

// CSV or TSV, as one table. The separator is the one that parts the first row to name a database.
tables::Document read_delimited(const Source& source);

}  // namespace pircheck::plain
