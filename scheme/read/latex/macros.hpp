#pragma once

#include "scheme/read/source.hpp"

namespace pircheck::latex {

// The document without comments and with its own macros expanded. Adds "% pircheck: …" lines to `settings`.
Fragment preprocess(const Source& source, std::vector<Fragment>& settings);

}  // namespace pircheck::latex
