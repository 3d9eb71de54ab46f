#pragma once

#include <stdexcept>

namespace pircheck {

// Bad usage, bad input, or input past a stated limit. The text gives the cause and the mend.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The program contradicted itself. Never a verdict.
struct InternalError : std::logic_error {
  using std::logic_error::logic_error;
};

// A method gave up; the text says why. Whoever catches this reports "unknown".
struct Undecided : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// An assertion that stays on in release builds.
inline void ensure(bool holds, const char* otherwise) {
  if (!holds) throw InternalError(otherwise);
}

}  // namespace pircheck
