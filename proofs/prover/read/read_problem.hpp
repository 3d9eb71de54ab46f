#pragma once

#include "base/text/source.hpp"
#include "proofs/prover/read/problem.hpp"

namespace pircheck {

enum class Task { claim, bound, tradeoff };

struct ProblemText {
  Task question = Task::claim;
  std::optional<Source> file{};   // statements, a line each, or one of CAI's .pd files
  std::optional<Source> asked{};  // the claim, the objective or the two axes, in place of the file's
  std::vector<Source> given{};
  std::vector<Source> scalars{};
};

// Throws InputError.
EntropyProblem read_entropy_problem(const ProblemText& text);

}  // namespace pircheck
