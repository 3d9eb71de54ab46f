// Privacy by walking: enumerate the user's randomness, count what is received, and compare the counts.
#pragma once

#include "checker/options.hpp"
#include "checker/privacy/walk/whole_queries.hpp"

namespace pircheck {

struct WalkCoverage {
  Depth depth = Depth::permutations;
  std::uint64_t visited = 0;            // over all groups and wants, and at depth 3 all messages
  std::optional<Rational> each;         // the outcomes of each of those, if they are equally many
  std::optional<Rational> probability;  // of each received query, if all have the same
};

struct WalkResult {
  WalkCoverage coverage;
  std::vector<Gap> gaps;  // by group
};

// Takes the shallowest depth that is quick, or else the fastest that applies. Throws Undecided at once if that is
// past the limit: options.walk_limit, or much less when the walk is only a second opinion.
WalkResult walk(const Scheme& scheme, const std::vector<Group>& groups, const Options& options);

// Requires that the depth applies.
WalkResult walk_at(Depth depth, const Scheme& scheme, const std::vector<Group>& groups, const Options& options);

// For a group that the walk found to tell these wants apart.
Leak leak_by_walk(const Scheme& scheme, const Group& group, Depth depth, WantPair wants, const Deadline& deadline);

}  // namespace pircheck
