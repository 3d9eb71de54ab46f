// All that the program asks of MPI. It lives in a module that is loaded only under a launcher: just loading Open MPI 5
// takes 0.16 s, starts a thread, and can hang or print to standard output when memory is short.
#pragma once

#include <optional>

#include "cli/cluster/ranks.hpp"

namespace pircheck::cli {

enum class Rank : int { leader = 0 };

// MPI's default handler aborts the whole run on any error, so a rank that is lost can never end in a verdict.
class Messenger {
 public:
  virtual ~Messenger() = default;

  [[nodiscard]] virtual Rank own_rank() const = 0;
  [[nodiscard]] virtual int rank_count() const = 0;
  // Each part is shorter than 2^31 bytes.
  virtual void send(Rank rank, const Message& message) = 0;
  virtual std::optional<Rank> waiting_sender() = 0;
  virtual Message receive(Rank rank) = 0;
  virtual void leave() = 0;
};

// The module's one symbol. It starts MPI.
extern "C" [[gnu::visibility("default")]] Messenger* pircheck_start_mpi();

}  // namespace pircheck::cli
