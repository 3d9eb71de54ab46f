#pragma once

#include "read/formulas/expand.hpp"

namespace pircheck::formulas {

// The declarations and the blocks, as displayed mathematics that needs no package.
std::string typeset(const Program& program, const Parameters& parameters);

}  // namespace pircheck::formulas
