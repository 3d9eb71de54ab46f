#pragma once

#include <chrono>
#include <limits>

#include "base/errors.hpp"

namespace pircheck {

// The end of a time limit. Long loops call check().
class Deadline {
 public:
  Deadline() = default;
  explicit Deadline(double seconds) : end_(now() + seconds) {}

  [[nodiscard]] bool limited() const { return end_ != never; }
  [[nodiscard]] double seconds_left() const { return limited() ? end_ - now() : never; }
  [[nodiscard]] bool passed() const { return seconds_left() <= 0; }
  void check() const {
    if (passed()) throw Undecided(reason);
  }

  static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }
  static constexpr const char* reason = "the time limit passed";

 private:
  static constexpr double never = std::numeric_limits<double>::infinity();
  double end_ = never;
};

}  // namespace pircheck
