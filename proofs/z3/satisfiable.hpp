#pragma once

#include <optional>
#include <string>

#include "base/deadline.hpp"

namespace pircheck {

// Of an SMT-LIB script in polynomial arithmetic over the reals. Nothing if Z3 cannot tell.
std::optional<bool> is_satisfiable(const std::string& script, const Deadline& deadline);

}  // namespace pircheck
