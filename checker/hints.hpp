// Likely causes of a verdict that the author did not expect. A hint is given only after it has been tried.
#pragma once

#include "checker/verify.hpp"
#include "scheme/read/read_scheme.hpp"

namespace pircheck {

// Takes a few seconds at most, and changes no verdict.
void add_hints(const Reading& reading, const Deadline& deadline, Verification& verification);

}  // namespace pircheck
