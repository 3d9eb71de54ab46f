// Schemes printed as a paper might, in a style drawn from a seed.
#pragma once

#include "support/schemes.hpp"

namespace pircheck::testing {

struct Printed {
  std::string name;  // of the file
  std::string text;
  bool has_unknown_labels = false;  // so a reader may refuse it
};

// Requires constant coefficients and the default names. Labels of no known role mark outcomes and remarks only if
// `decodes`: a broken scheme under such labels can be the very text of a sound one in rounds.
Printed print_at_random(const Scheme& scheme, bool decodes, Seeded& dice);

}  // namespace pircheck::testing
