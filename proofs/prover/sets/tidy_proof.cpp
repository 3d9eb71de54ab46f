#include "proofs/prover/sets/tidy_proof.hpp"

#include <array>

#include "proofs/prover/sets/masks.hpp"

namespace pircheck {

namespace {

using Sides = std::array<Mask, 3>;  // I(a; b | given)
using Steps = std::map<Sides, Rational>;

void add(Steps& steps, Mask a, Mask b, Mask given, const Rational& weight) {
  a &= ~given;
  b &= ~given;
  if (is_within(a, b) || is_within(b, a)) a = b = a & b;
  if (a != 0) steps[{std::min(a, b), std::max(a, b), given}] += weight;
}

// I(a; b | g) + I(a; c | g, b) = I(a; b, c | g), and H(a | g) + H(c | g, a) = H(a, c | g).
bool join_one_pair(Steps& steps) {
  for (const auto& [first, weight] : steps) {
    for (const auto& [second, other_weight] : steps) {
      for (std::size_t turn = 0; turn < 4; ++turn) {
        const Mask a = first[turn % 2];
        const Mask b = first[1 - turn % 2];
        const Mask c = second[1 - turn / 2];
        const bool entropies = a == b && second[0] == second[1];
        if (second[2] != (first[2] | b) || (second[turn / 2] != a && !entropies) || weight != other_weight) continue;
        const Sides joined{entropies ? a | c : a, b | c, first[2]};
        const Rational shared = weight;
        const std::array used{first, second};
        for (const Sides& sides : used) steps.erase(sides);
        add(steps, joined[0], joined[1], joined[2], shared);
        return true;
      }
    }
  }
  return false;
}

}  // namespace

std::vector<kernel::Basic> tidy_steps(const std::vector<kernel::Basic>& basics) {
  constexpr std::size_t readable = 300;  // joining takes cubic time, and nobody reads a longer proof
  Steps steps;
  for (const kernel::Basic& basic : basics)
    add(steps, mask_of(basic.a), mask_of(basic.b), mask_of(basic.given), basic.weight);
  for (bool joining = steps.size() <= readable; joining;) joining = join_one_pair(steps);
  std::vector<kernel::Basic> tidy;
  tidy.reserve(steps.size());
  for (const auto& [sides, weight] : steps)
    tidy.push_back({weight, set_of(sides[0]), set_of(sides[1]), set_of(sides[2])});
  return tidy;
}

}  // namespace pircheck
