// How to check a scheme.
#pragma once

#include <optional>
#include <set>

#include "base/deadline.hpp"
#include "base/rational.hpp"
#include "checker/privacy/walk/placements.hpp"

namespace pircheck {

enum class Check { privacy, decodability, rate, structure, elimination };
enum class PrivacyMethod { automatic, walk, symmetry };
enum class Decoder { both, z3, linear };

constexpr std::uint64_t default_walk_limit = 100'000'000'000;
constexpr std::uint64_t highest_walk_limit = 10'000'000'000'000'000'000U;  // counts are 64-bit

struct Options {
  std::set<Check> checks{Check::privacy, Check::decodability, Check::rate};
  PrivacyMethod privacy = PrivacyMethod::automatic;
  Decoder decoder = Decoder::both;
  Deadline deadline;
  std::uint64_t walk_limit = default_walk_limit;  // outcomes at depth 3; the slower depths get a thousandth
  PlacementRunner run_placements = walk_all;
};

}  // namespace pircheck
