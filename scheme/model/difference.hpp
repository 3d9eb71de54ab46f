#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

// One thing in which two schemes differ, as each has it.
struct Difference {
  std::string first;
  std::string second;
};

// Nothing if they have the same settings and send the same queries with the same probabilities. Names, claims and the
// order of cases do not count, nor that of rows which are sorted. Where the first's random values are too many to list,
// the two must be written alike. Throws Undecided if only the second's are.
std::optional<Difference> difference(const Scheme& first, const Scheme& second);

}  // namespace pircheck
