#include "cli/cluster/launch.hpp"

#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sched.h>
#include <sys/prctl.h>
#endif

#include <sys/mman.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "base/errors.hpp"
#include "base/words.hpp"
#include "cli/io/terminal.hpp"

namespace pircheck::cli {

namespace {

struct ChildState {
  bool started = false;
  int code = -1;
};
ChildState* child_state = nullptr;  // shared with the parent

[[noreturn]] void supervise(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  if (child_state->code >= 0) _exit(child_state->code);
  tell(child_state->started ? "undecided: this rank ended before its work did"
                            : "MPI could not start; check the launcher's messages, or run without it");
  _exit(child_state->started ? 3 : 2);
}

}  // namespace

// Open MPI's mpirun sets the first size; MPICH's mpiexec and srun --mpi=pmi2 the second. srun --mpi=pmix sets only
// PMIX_RANK, beside Slurm's own count. SLURM_NTASKS will not do: a batch script has it too.
Launch how_launched() {
  const auto size_in = [](const char* name) { return parse_count(std::getenv(name)).value_or(1); };
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE"}) {
    if (std::getenv(name) != nullptr) return {size_in(name), size_in(name) > 1};
  }
  const bool pmix = std::getenv("PMIX_RANK") != nullptr;
  if (std::getenv("SLURM_STEP_NUM_TASKS") == nullptr) return {1, pmix};
  return {size_in("SLURM_STEP_NUM_TASKS"), pmix && size_in("SLURM_STEP_NUM_TASKS") > 1};
}

void continue_in_supervised_child() {
  void* shared = mmap(nullptr, sizeof(ChildState), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) throw std::bad_alloc();
  child_state = new (shared) ChildState;
  flush_output();
  std::signal(SIGCHLD, SIG_DFL);
  const pid_t child = fork();
  if (child < 0) throw Undecided("no process could be started for MPI");
  if (child > 0) supervise(child);
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

void note_mpi_started() { child_state->started = true; }

void announce_exit(int code) {
  if (child_state != nullptr) child_state->code = code;
}

void unbind_for([[maybe_unused]] std::size_t threads) {
#ifdef __linux__
  cpu_set_t cores;
  if (std::getenv("OMPI_COMM_WORLD_SIZE") == nullptr || sched_getaffinity(0, sizeof cores, &cores) != 0 ||
      static_cast<std::size_t>(CPU_COUNT(&cores)) >= threads)
    return;
  for (std::size_t core = 0; core < CPU_SETSIZE; ++core) CPU_SET(core, &cores);
  sched_setaffinity(0, sizeof cores, &cores);  // the kernel keeps it within the job's own cores
#endif
}

}  // namespace pircheck::cli
