// The JSON of solve. docs/reference.md lists the keys.
#pragma once

#include "report/solving/solved.hpp"

namespace pircheck {

std::string solved_json(const Solved& solved);
std::string solve_json(Verdict verdict, const std::vector<std::string>& results);

}  // namespace pircheck
