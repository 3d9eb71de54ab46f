#pragma once

#include <cstddef>
#include <vector>

namespace pircheck {

// Steps an ascending list of numbers below `universe` to the next of its size in lexicographic order.
// False after the last.
inline bool next_subset(std::vector<std::size_t>& subset, std::size_t universe) {
  for (std::size_t slot = subset.size(); slot-- > 0;) {
    if (subset[slot] + (subset.size() - slot) == universe) continue;
    ++subset[slot];
    for (++slot; slot < subset.size(); ++slot) subset[slot] = subset[slot - 1] + 1;
    return true;
  }
  return false;
}

}  // namespace pircheck
