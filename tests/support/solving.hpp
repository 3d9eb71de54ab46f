// The two sides of `solve`, one attempt at a time and without a clock.
#pragma once

#include "search/solution.hpp"

namespace pircheck::testing {

Settings problem_from(const std::string& text);

// Throws InternalError unless a scheme with that rate passed every check.
ClassResult best_of_class(const Settings& settings, std::size_t rows);

// With its bound, which the kernel gave.
kernel::ProblemConverse plain_converse(const Problem& problem, std::size_t answers);
std::vector<kernel::ProblemConverse> coupled_converses(const Problem& problem, std::size_t most_variables);

}  // namespace pircheck::testing
