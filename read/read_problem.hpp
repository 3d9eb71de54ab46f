// From a file to its problem.
#pragma once

#include "read/draft/problem_reading.hpp"

namespace pircheck {

// A .pir file without blocks, or any file with one scheme. `lines` are settings that only a problem takes from outside,
// such as "databases 3"; each replaces the file's own. Throws InputError.
ProblemReading read_problem(Source source, const ReadOptions& options = {}, const std::vector<std::string>& lines = {});

}  // namespace pircheck
