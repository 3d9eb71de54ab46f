// The walk at depth 3 in slices, which ranks share, a checkpoint records and a progress bar counts.
#pragma once

#include "cli/cluster/checkpoint.hpp"
#include "cli/cluster/ranks.hpp"

namespace pircheck::cli {

constexpr std::string_view slice_job = "walk";  // the first part of a job

Message walk_slice(const Message& job, const Deadline& deadline);

// For the leader. A slice counts only once its result has arrived, so work that is lost is done again.
std::vector<Tally> walk_in_slices(const std::vector<PlacementJob>& jobs, Checkpoint& checkpoint,
                                  const Deadline& deadline);

}  // namespace pircheck::cli
