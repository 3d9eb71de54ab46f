#pragma once

#include "proofs/kernel/forms.hpp"

namespace pircheck {

// The same sum in fewer steps: drops what is zero, adds up repeats, and joins steps by the chain rule.
std::vector<kernel::Basic> tidy_steps(const std::vector<kernel::Basic>& basics);

}  // namespace pircheck
