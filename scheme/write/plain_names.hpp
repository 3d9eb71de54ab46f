// Rows are written with names of letters and a number, and formulas have others.
#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

struct PlainlyNamed {
  Scheme scheme;
  std::vector<std::string> legend;  // "R1 to R6 are R[1,1] to R[3,2]"
};

// Nothing unless the names are those of formulas.
std::optional<PlainlyNamed> with_plain_names(const Scheme& scheme);

}  // namespace pircheck
