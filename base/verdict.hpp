#pragma once

#include <algorithm>

namespace pircheck {

// From best to worst.
enum class Verdict { pass, unknown, fail };

constexpr Verdict worst(Verdict a, Verdict b) { return std::max(a, b); }
constexpr Verdict pass_if(bool proved) { return proved ? Verdict::pass : Verdict::fail; }

constexpr const char* name_of(Verdict verdict) {
  if (verdict == Verdict::unknown) return "unknown";
  return verdict == Verdict::pass ? "pass" : "fail";
}

}  // namespace pircheck
