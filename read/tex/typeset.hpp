// Runs a manuscript as TeX would, as far as its own macros, conditionals, groups and files go. The commands of LaTeX
// and of installed packages stay as they are.
#pragma once

#include "read/tex/output.hpp"

namespace pircheck::tex {

// Adds the files that it reads to the source. Throws InputError.
Typeset typeset(Source& source);

}  // namespace pircheck::tex
