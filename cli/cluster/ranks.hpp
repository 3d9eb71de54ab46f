// The processes that mpirun started. Rank 0 leads: it hands out jobs, works on some itself, and alone prints.
// Without mpirun, or in a build without MPI, there is just the leader.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace pircheck::cli {

using Message = std::vector<std::string>;
using Worker = std::function<Message(const Message& job)>;

// Returns whether there are other ranks. Throws InputError if there are and this build has no MPI.
bool join_ranks();
bool is_leader();
// Dismisses the other ranks. Harmless without join_ranks().
void leave_ranks();

// For all but the leader: does jobs until dismissed.
void serve(const Worker& worker);

struct Jobs {
  std::size_t count = 0;
  std::function<Message(std::size_t)> make;
  Worker worker;                                   // for the leader's own share
  std::function<void(std::size_t, Message)> take;  // gets every result, in the order of the jobs
};

// An exception from any rank's worker is thrown here, once the jobs under way have ended.
void run_jobs(const Jobs& jobs);

}  // namespace pircheck::cli
