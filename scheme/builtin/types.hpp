#pragma once

#include <numeric>

#include "base/subsets.hpp"
#include "scheme/model/ids.hpp"

namespace pircheck {

// A sum's type is the set of messages in it. Calls visit(type) by size, up to `largest`, and then lexicographically.
template <class Visit>
void for_each_type(MessageCount messages, std::size_t largest, const Visit& visit) {
  for (std::size_t size = 1; size <= std::min(largest, messages.size()); ++size) {
    std::vector<std::size_t> members(size);
    std::iota(members.begin(), members.end(), 0);
    do {
      visit(MessageSet(members.begin(), members.end()));
    } while (next_subset(members, messages.size()));
  }
}

inline MessageSet without(MessageSet type, MessageId message) {
  std::erase(type, message);
  return type;
}

}  // namespace pircheck
