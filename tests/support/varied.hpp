#pragma once

#include "support/schemes.hpp"

namespace pircheck::testing {

// Small enough to list every outcome, with the settings beyond the basic ones mixed at random.
std::string varied_scheme_text(std::uint32_t seed);

}  // namespace pircheck::testing
