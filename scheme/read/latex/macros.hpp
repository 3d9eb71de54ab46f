#pragma once

#include "scheme/read/tables/document.hpp"

namespace pircheck::latex {

// The document without comments, with the files that it inputs, and with its own macros and environments expanded. Its
// "% pircheck: …" lines, and the files that cannot be read, are noted in `document`.
Fragment preprocess(Source& source, tables::Document& document);

}  // namespace pircheck::latex
