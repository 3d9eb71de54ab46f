// The walk at depth 3. Where a received query is a fixed shape filled in by each message's permutation apart, its
// distribution is a product over the messages, and each factor can be walked alone.
#pragma once

#include "checker/privacy/comparison/distribution.hpp"
#include "checker/privacy/walk/placements.hpp"

namespace pircheck {

// Whether the group's query factors: permuted symbols, one case for each want, constant coefficients, rows in a
// known order, the same shape for every want, and no row with two symbols of one message.
bool factors_by_message(const Scheme& scheme, const Group& group);

// One job for each message. Requires factors_by_message.
std::vector<PlacementJob> placement_jobs(const Scheme& scheme, const Group& group);

// Throws InternalError unless the tallies count every placement of every job.
Gap gap_of_tallies(std::span<const PlacementJob> jobs, std::span<const Tally> tallies);

Leak leak_by_message(const Scheme& scheme, const Group& group, WantPair wants);

}  // namespace pircheck
