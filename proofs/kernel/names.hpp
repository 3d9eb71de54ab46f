// The names in a problem about entropies.
#pragma once

#include "proofs/kernel/forms.hpp"

namespace pircheck::kernel {

// A scalar is a number that is not negative. Forms hold it as if it were the entropy of a variable from here on.
constexpr Variable first_scalar = 64;

inline VariableSet scalar_term(std::size_t index) { return {first_scalar + static_cast<Variable>(index)}; }
inline bool is_scalar(const VariableSet& set) { return !set.empty() && set[0] >= first_scalar; }

struct Names {
  std::vector<std::string> variables;
  std::vector<std::string> scalars;

  // "X,Y"
  [[nodiscard]] std::string spell_set(const VariableSet& set) const;
  // "H(X,Y)", a scalar's name, or "" for the constant.
  [[nodiscard]] std::string spell_term(const VariableSet& set) const;
  // "H(X) + H(Y) >= H(X,Y)"
  [[nodiscard]] std::string spell_relation(const Form& form, bool equality) const;
};

}  // namespace pircheck::kernel
