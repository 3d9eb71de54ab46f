#pragma once

#include "report/solving/solved.hpp"

namespace pircheck {

// The scenes of the converse as a file for `bound`. Throws Undecided if they have too many variables.
std::string model_text(const Solved& solved);

}  // namespace pircheck
