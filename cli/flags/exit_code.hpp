#pragma once

#include "base/verdict.hpp"

namespace pircheck::cli {

enum class Exit { proved = 0, refuted = 1, bad_input = 2, undecided = 3, internal_error = 4 };

constexpr Exit exit_for(Verdict verdict) {
  if (verdict == Verdict::unknown) return Exit::undecided;
  return verdict == Verdict::pass ? Exit::proved : Exit::refuted;
}

}  // namespace pircheck::cli
