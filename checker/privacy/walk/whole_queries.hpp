// The two shallower walks: they build each received query whole and count it under its exact, packed key.
#pragma once

#include "checker/privacy/comparison/distribution.hpp"

namespace pircheck {

enum class Depth { permutations = 1, placements = 2, by_message = 3 };

struct WholeWalk {
  Finding finding;
  std::uint64_t visited = 0;
  std::optional<Rational> probability;  // of each received query, if all have the same under every want
};

WholeWalk walk_whole_queries(const Scheme& scheme, const Group& group, Depth depth, Detail detail,
                             const Deadline& deadline);

// The symbols that one case's rows can show to the group, ascending.
std::vector<Symbol> seen_symbols(const Scheme& scheme, CaseId id, const Group& group);

// The outcomes that the walk visits for one case.
Rational count_outcomes(const Scheme& scheme, CaseId id, const Group& group, Depth depth);

}  // namespace pircheck
