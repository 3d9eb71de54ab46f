#include "proofs/z3/satisfiable.hpp"

#include "proofs/z3/context.hpp"

namespace pircheck {

std::optional<bool> is_satisfiable(const std::string& script, const Deadline& deadline) try {
  if (deadline.passed()) return std::nullopt;
  const auto owner = make_z3_context();
  z3::context& context = *owner;
  z3::solver solver(context, "QF_NRA");
  // Each takes milliseconds. Z3 4.8's own "timeout" can deadlock with the timers inside this tactic when it expires.
  solver.set("rlimit", 100'000'000U);
  solver.set("ctrl_c", false);
  solver.add(context.parse_string(script.c_str()));
  const z3::check_result result = solver.check();
  return result == z3::unknown ? std::nullopt : std::optional(result == z3::sat);
} catch (const z3::exception& error) {
  if (std::string_view(error.msg()).find("memory") != std::string_view::npos) throw std::bad_alloc();
  throw;
}

}  // namespace pircheck
