// MPI's default handler aborts the whole run on any error, so a rank that is lost can never end in a verdict.
#include "cli/cluster/ranks.hpp"

#include "base/errors.hpp"
#include "cli/cluster/launch.hpp"

#ifdef PIRCHECK_MPI
#include <mpi.h>

#include <future>
#include <map>
#include <optional>
#include <thread>
#endif

namespace pircheck::cli {

namespace {

void run_alone(const Jobs& jobs) {
  for (std::size_t job = 0; job < jobs.count; ++job) jobs.take(job, jobs.worker(jobs.make(job)));
}

}  // namespace

#ifdef PIRCHECK_MPI

namespace {

using Rank = int;
constexpr Rank leader = 0;
constexpr std::chrono::microseconds pause{200};  // MPI's own waiting would keep a core busy

Rank own_rank = leader;
Rank rank_count = 1;
bool joined = false;

// Part by part; the tag says whether another follows.
void send(Rank rank, const Message& message) {
  for (std::size_t part = 0; part < message.size(); ++part) {
    ensure(message[part].size() < INT32_MAX, "a report is too large to send to another rank");
    MPI_Send(message[part].data(), static_cast<int>(message[part].size()), MPI_BYTE, rank,
             part + 1 < message.size() ? 1 : 0, MPI_COMM_WORLD);
  }
}

std::optional<Rank> waiting_sender() {
  int waiting = 0;
  MPI_Status status;
  MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &waiting, &status);
  return waiting != 0 ? std::optional(status.MPI_SOURCE) : std::nullopt;
}

Message receive(Rank rank) {
  Message message;
  MPI_Status status;
  do {
    MPI_Probe(rank, MPI_ANY_TAG, MPI_COMM_WORLD, &status);
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    MPI_Recv(message.emplace_back(static_cast<std::size_t>(size), '\0').data(), size, MPI_BYTE, rank, status.MPI_TAG,
             MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  } while (status.MPI_TAG != 0);
  return message;
}

// A result travels with a last part that says how the job ended.
Message attempt(const Worker& worker, const Message& job) {
  try {
    Message result = worker(job);
    result.emplace_back("done");
    return result;
  } catch (const Undecided& reason) {
    return {reason.what(), "undecided"};
  } catch (const std::bad_alloc&) {
    return {"the memory ran out", "undecided"};
  } catch (const std::exception& error) {
    return {error.what(), "error"};
  }
}

Message unwrap(Message result) {
  if (result.back() == "undecided") throw Undecided(result[0]);
  if (result.back() != "done") throw InternalError(result[0]);
  result.pop_back();
  return result;
}

class Dispatcher {
 public:
  explicit Dispatcher(const Jobs& jobs) : jobs_(jobs) {}

  void run() {
    try {
      for (std::size_t next = 0; next < jobs_.count; ++next) {
        while (!results_.contains(next)) {
          hand_out();
          collect_one();
        }
        jobs_.take(next, unwrap(std::move(results_.extract(next).mapped())));
      }
    } catch (...) {
      while (!under_way_.empty()) collect_one();
      throw;
    }
  }

 private:
  void hand_out() {
    for (Rank rank = rank_count; rank-- > 0 && started_ < jobs_.count;) {
      if (under_way_.contains(rank)) continue;
      const Message job = jobs_.make(started_);
      if (rank == leader) {
        own_ = std::async(std::launch::async, attempt, jobs_.worker, job);
      } else {
        send(rank, job);
      }
      under_way_[rank] = started_++;
    }
  }

  void collect_one() {
    while (true) {
      if (const auto rank = waiting_sender()) return finish(*rank, receive(*rank));
      if (!own_.valid()) {
        std::this_thread::sleep_for(pause);
      } else if (own_.wait_for(pause) == std::future_status::ready) {
        return finish(leader, own_.get());
      }
    }
  }

  void finish(Rank rank, Message result) {
    results_[under_way_.at(rank)] = std::move(result);
    under_way_.erase(rank);
  }

  const Jobs& jobs_;
  std::size_t started_ = 0;
  std::map<Rank, std::size_t> under_way_;
  std::map<std::size_t, Message> results_;
  std::future<Message> own_;
};

}  // namespace

bool join_ranks() {
  if (!how_launched().offers_mpi) return false;  // starting MPI is slow
  continue_in_supervised_child();
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
  note_mpi_started();
  joined = true;
  MPI_Comm_rank(MPI_COMM_WORLD, &own_rank);
  MPI_Comm_size(MPI_COMM_WORLD, &rank_count);
  return rank_count > 1;
}

bool is_leader() { return own_rank == leader; }

void leave_ranks() {
  if (!joined) return;
  for (Rank rank = 1; is_leader() && rank < rank_count; ++rank) send(rank, {""});
  MPI_Finalize();
}

void serve(const Worker& worker) {
  while (true) {
    while (!waiting_sender()) std::this_thread::sleep_for(pause);
    const Message job = receive(leader);
    if (job == Message{""}) return;
    send(leader, attempt(worker, job));
  }
}

void run_jobs(const Jobs& jobs) { rank_count > 1 ? Dispatcher(jobs).run() : run_alone(jobs); }

#else

bool join_ranks() {
  if (const Launch launch = how_launched(); launch.offers_mpi && launch.copies > 1)
    throw InputError("this pircheck was built without MPI; install libopenmpi-dev, then configure and build it again");
  return false;
}

bool is_leader() { return true; }
void leave_ranks() {}
void serve(const Worker& /*worker*/) { throw InternalError("a lone process has no leader to serve"); }
void run_jobs(const Jobs& jobs) { run_alone(jobs); }

#endif

}  // namespace pircheck::cli
