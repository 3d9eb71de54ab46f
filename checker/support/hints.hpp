// A hint names the likely cause of a verdict that the author did not expect. It is given only after it has been tried.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "base/deadline.hpp"

namespace pircheck {

using Hints = std::vector<std::string>;

inline Deadline deadline_for_hints(const Deadline& deadline) {
  return Deadline(std::min(deadline.seconds_left(), 3.0));
}

constexpr const char* zero_row_rule = "`0` counts as a download, `-` does not";

}  // namespace pircheck
