#pragma once

#include <string>
#include <vector>

#include "base/verdict.hpp"

namespace pircheck {

enum class Decoder { both, z3, linear };

// What the results of all rank questions have in common.
struct RankResult {
  Verdict verdict = Verdict::unknown;
  std::vector<std::string> methods;
  std::size_t groups = 0;      // of databases, in each case
  std::size_t components = 0;  // that Z3 covered
  std::size_t distinct_components = 0;
  std::string note;
};

}  // namespace pircheck
