#pragma once

#include "cli/flags/command.hpp"
#include "proofs/prover/read/read_problem.hpp"

namespace pircheck::cli {

// What prove and bound share.
struct ProblemFlags {
  std::vector<std::string> operands;  // the question, and then constraints
  std::vector<std::string> given;
  std::vector<std::string> scalars;
  Path input;
  bool json = false;
  Path certificate;
  Deadline deadline;

  void declare(Command& command, const std::string& operand, const std::string& help);

  // `asked` is the question if a flag gave it; all operands are then constraints. Warnings go to standard error.
  [[nodiscard]] EntropyProblem read(Task question, const std::optional<std::string>& asked = {}) const;
};

}  // namespace pircheck::cli
