// From one tuple of each orbit to a scheme with all its cases.
#pragma once

#include <set>

#include "search/schemes/query_symmetry.hpp"

namespace pircheck {

// A tuple that stands for its orbit, and the probability of that orbit under the demand.
struct Choice {
  DemandId demand;
  Tuple tuple;
  Rational probability;
};

// Both throw Undecided if the cases are too many.
std::set<std::pair<DemandId, Tuple>> orbit_of(const Choice& choice, const Queries& queries,
                                              const std::vector<QueryMap>& symmetries, const Deadline& deadline);
Scheme expanded(const std::vector<Choice>& choices, const Queries& queries, const std::vector<QueryMap>& symmetries,
                const Deadline& deadline);

}  // namespace pircheck
