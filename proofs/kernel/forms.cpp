#include "proofs/kernel/forms.hpp"

#include <algorithm>
#include <iterator>

namespace pircheck::kernel {

VariableSet operator|(const VariableSet& a, const VariableSet& b) {
  VariableSet both;
  both.reserve(a.size() + b.size());
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

void add_term(Form& form, const VariableSet& set, const Rational& coefficient) {
  const auto entry = form.try_emplace(set).first;
  entry->second += coefficient;
  if (entry->second.is_zero()) form.erase(entry);
}

void add_form(Form& form, const Form& other, const Rational& weight) {
  for (const auto& [set, coefficient] : other) add_term(form, set, weight * coefficient);
}

void add_entropy(Form& form, const VariableSet& a, const VariableSet& given, const Rational& weight) {
  if (a.empty()) return;
  add_term(form, a | given, weight);
  if (!given.empty()) add_term(form, given, -weight);
}

void add_information(Form& form, const Basic& basic) {
  add_entropy(form, basic.a, basic.given, basic.weight);
  add_entropy(form, basic.a, basic.b | basic.given, -basic.weight);
}

void add_steps(Form& form, const std::vector<Basic>& basics) {
  for (const Basic& basic : basics) {
    require(basic.weight.sign() > 0, "a basic inequality has a weight that is not positive");
    add_information(form, basic);
  }
}

std::string spell_sum(const std::vector<std::pair<Rational, std::string>>& parts) {
  std::string text;
  for (const auto& [coefficient, name] : parts) {
    if (!text.empty()) text += coefficient.sign() < 0 ? " - " : " + ";
    if (text.empty() && coefficient.sign() < 0) text += "-";
    if (coefficient.abs() != 1 || name.empty()) text += coefficient.abs().str() + (name.empty() ? "" : " ");
    text += name;
  }
  return text.empty() ? "0" : text;
}

}  // namespace pircheck::kernel
