// Privacy by walking: enumerate the user's randomness, count what is received, and compare the counts.
#pragma once

#include "checker/privacy/walk/placements.hpp"
#include "checker/privacy/walk/whole_queries.hpp"

namespace pircheck {

constexpr std::uint64_t default_walk_limit = 100'000'000'000;
constexpr std::uint64_t highest_walk_limit = 10'000'000'000'000'000'000U;  // counts are 64-bit

struct WalkOptions {
  bool insisted = false;                     // otherwise the walk is only a second opinion
  std::uint64_t limit = default_walk_limit;  // outcomes at depth 3; the slower depths get a thousandth
  PlacementRunner run_placements = walk_all;
};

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
// past the limit: options.limit, or much less when the walk is only a second opinion.
WalkResult walk(const Scheme& scheme, const std::vector<Group>& groups, const WalkOptions& options,
                const Deadline& deadline);

// Requires that the depth applies.
WalkResult walk_at(Depth depth, const Scheme& scheme, const std::vector<Group>& groups, const WalkOptions& options,
                   const Deadline& deadline = {});

// For a group that the walk found to tell these wants apart.
Leak leak_by_walk(const Scheme& scheme, const Group& group, Depth depth, const Gap& gap, Detail detail,
                  const Deadline& deadline);

}  // namespace pircheck
