#pragma once

#include <functional>

#include "proofs/kernel/forms.hpp"

namespace pircheck {

// One line of a weighted sum.
struct Step {
  Rational weight;
  std::string statement;
  std::string reason;
};

constexpr std::size_t most_lines = 64;  // of one table in a proof or a counterexample

Step step_of(const kernel::Basic& basic, const std::function<std::string(const kernel::VariableSet&)>& spell);
std::string steps_text(const std::vector<Step>& steps);

}  // namespace pircheck
