#include <mpi.h>

#include "cli/cluster/messenger.hpp"

namespace pircheck::cli {

namespace {

class MpiMessenger final : public Messenger {
 public:
  MpiMessenger() {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &own_rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &rank_count_);
  }

  [[nodiscard]] Rank own_rank() const override { return Rank{own_rank_}; }
  [[nodiscard]] int rank_count() const override { return rank_count_; }

  // Part by part; the tag says whether another follows.
  void send(Rank rank, const Message& message) override {
    for (std::size_t part = 0; part < message.size(); ++part) {
      MPI_Send(message[part].data(), static_cast<int>(message[part].size()), MPI_BYTE, static_cast<int>(rank),
               part + 1 < message.size() ? 1 : 0, MPI_COMM_WORLD);
    }
  }

  std::optional<Rank> waiting_sender() override {
    int waiting = 0;
    MPI_Status status;
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &waiting, &status);
    return waiting != 0 ? std::optional(Rank{status.MPI_SOURCE}) : std::nullopt;
  }

  Message receive(Rank rank) override {
    Message message;
    MPI_Status status;
    do {
      MPI_Probe(static_cast<int>(rank), MPI_ANY_TAG, MPI_COMM_WORLD, &status);
      int size = 0;
      MPI_Get_count(&status, MPI_BYTE, &size);
      MPI_Recv(message.emplace_back(static_cast<std::size_t>(size), '\0').data(), size, MPI_BYTE, status.MPI_SOURCE,
               status.MPI_TAG, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    } while (status.MPI_TAG != 0);
    return message;
  }

  void leave() override { MPI_Finalize(); }

 private:
  int own_rank_ = 0;
  int rank_count_ = 1;
};

}  // namespace

Messenger* pircheck_start_mpi() {
  static MpiMessenger messenger;
  return &messenger;
}

}  // namespace pircheck::cli
