// Sets of at most 32 variables as bits.
#pragma once

#include <bit>

#include "proofs/kernel/names.hpp"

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

constexpr Mask all_of(std::size_t variables) { return static_cast<Mask>((std::uint64_t{1} << variables) - 1); }
constexpr Mask lowest_of(Mask mask) { return mask & (0 - mask); }
constexpr bool is_within(Mask part, Mask whole) { return (part & ~whole) == 0; }

// I(a; b | given)
struct Information {
  Mask a;
  Mask b;
  Mask given;
  auto operator<=>(const Information&) const = default;

  [[nodiscard]] kernel::Basic times(const Rational& weight) const {
    return {weight, set_of(a), set_of(b), set_of(given)};
  }
};

// Calls visit(set) for each set of variables in the claim and the constraints.
template <class Stated, class Visit>
void for_each_named_set(const Stated& problem, const Visit& visit) {
  const auto visit_form = [&](const kernel::Form& form) {
    for (const auto& [set, coefficient] : form) {
      if (!set.empty() && !kernel::is_scalar(set)) visit(mask_of(set));
    }
  };
  visit_form(problem.claim);
  for (const auto& constraint : problem.constraints) visit_form(constraint.form);
}

// Calls visit(I(x; y | given)) for each two further variables.
template <class Visit>
void for_each_elemental(Mask given, Mask all, const Visit& visit) {
  for (Mask rest = all & ~given; rest != 0; rest &= rest - 1) {
    for (Mask later = rest & (rest - 1); later != 0; later &= later - 1)
      visit(Information{lowest_of(rest), lowest_of(later), given});
  }
}

}  // namespace pircheck
