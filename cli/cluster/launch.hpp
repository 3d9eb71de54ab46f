// What a launcher, such as mpirun or srun, has done to this process.
#pragma once

#include <cstddef>

namespace pircheck::cli {

struct Launch {
  std::size_t copies = 1;  // of this command, as far as the environment tells
  bool offers_mpi = false;
};
Launch how_launched();

// MPI ends the process with codes of its own, and 1 would mean "refuted". So the work goes on in a child, and this
// process waits. It exits with the code that the child passes to announce_exit(), or else with 2 before
// note_mpi_started() and 3 after it.
void continue_in_supervised_child();
void note_mpi_started();
void announce_exit(int code);

// mpirun binds each rank to one core. This lifts that if more threads were asked for; call it before starting any.
void unbind_for(std::size_t threads);

}  // namespace pircheck::cli
