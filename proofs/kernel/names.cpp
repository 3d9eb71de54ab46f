#include "proofs/kernel/names.hpp"

#include "base/words.hpp"

namespace pircheck::kernel {

std::string Names::spell_set(const VariableSet& set) const {
  return join(spell_each(set, [&](Variable variable) { return variables.at(variable); }), ",");
}

std::string Names::spell_term(const VariableSet& set) const {
  if (is_scalar(set)) return scalars.at(set[0] - first_scalar);
  return set.empty() ? "" : "H(" + spell_set(set) + ")";
}

std::string Names::spell_relation(const Form& form, bool equality) const {
  std::vector<std::pair<Rational, std::string>> left;
  std::vector<std::pair<Rational, std::string>> right;
  for (const auto& [set, coefficient] : form)
    (coefficient.sign() > 0 ? left : right).emplace_back(coefficient.abs(), spell_term(set));
  return spell_sum(left) + (equality ? " = " : " >= ") + spell_sum(right);
}

}  // namespace pircheck::kernel
