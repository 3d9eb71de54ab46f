// Says in words what gives a leak away. The words only guide the reader: the probabilities are the evidence.
#pragma once

#include "checker/privacy/comparison/distribution.hpp"

namespace pircheck {

struct Explanation {
  std::string reason;
  std::vector<std::size_t> rows;  // of the leak's query
};

Explanation explain(const Scheme& scheme, const Group& group, const Leak& leak, bool possible_otherwise);

}  // namespace pircheck
