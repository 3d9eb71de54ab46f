// Sets of at most 32 variables as bits, for tables over all subsets.
#pragma once

#include <bit>

#include "proofs/kernel/forms.hpp"

namespace pircheck {

using Mask = std::uint32_t;

inline Mask mask_of(const kernel::VariableSet& set) {
  Mask mask = 0;
  for (const kernel::Variable variable : set) mask |= Mask{1} << variable;
  return mask;
}

inline kernel::VariableSet set_of(Mask mask) {
  kernel::VariableSet set;
  for (; mask != 0; mask &= mask - 1) set.push_back(static_cast<kernel::Variable>(std::countr_zero(mask)));
  return set;
}

constexpr Mask all_of(std::size_t variables) { return (Mask{1} << variables) - 1; }
constexpr Mask lowest_of(Mask mask) { return mask & (0 - mask); }
constexpr bool is_within(Mask part, Mask whole) { return (part & ~whole) == 0; }

}  // namespace pircheck
