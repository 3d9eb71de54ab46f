#include "proofs/z3/context.hpp"

#include <sys/resource.h>

#include <new>

namespace pircheck {

namespace {

bool memory_is_capped() {
  rlimit cap{};
  return (getrlimit(RLIMIT_AS, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY) ||
         (getrlimit(RLIMIT_DATA, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY);
}

void try_a_context() {
  Z3_config config = Z3_mk_config();
  if (config == nullptr) throw std::bad_alloc();
  Z3_context context = Z3_mk_context_rc(config);
  Z3_del_config(config);
  if (context == nullptr) throw std::bad_alloc();
  Z3_del_context(context);
}

}  // namespace

// Not every release of Z3 lets z3::context adopt a checked one. A trial takes milliseconds, and without a cap the
// system kills a process rather than refuse it so little memory.
std::unique_ptr<z3::context> make_z3_context() {
  if (memory_is_capped()) try_a_context();
  return std::make_unique<z3::context>();
}

}  // namespace pircheck
