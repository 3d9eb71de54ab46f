#pragma once

#include "base/text/source.hpp"

namespace pircheck {

// One line of LaTeX or Unicode mathematics in ASCII. Arrows become "->", and ⊥ becomes "\perp". Braces stay, and so do
// \frac, accents and commands that are not known.
Fragment plain_math(const Fragment& line);

// Whether the command, such as hat or mathbf, makes another variable of the one after it.
bool is_accent(std::string_view command);

}  // namespace pircheck
