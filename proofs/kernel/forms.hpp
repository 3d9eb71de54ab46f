// Linear forms in joint entropies, and Shannon's basic inequality.
#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/rational.hpp"

namespace pircheck::kernel {

// A certificate does not prove its claim.
struct Rejected : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* otherwise) {
  if (!holds) throw Rejected(otherwise);
}

using Variable = std::uint32_t;
using VariableSet = std::vector<Variable>;  // ascending

VariableSet operator|(const VariableSet& a, const VariableSet& b);

// The sum of coefficient·H(set), without zero coefficients. As H(∅) is 0, the empty set stands for the constant 1.
using Form = std::map<VariableSet, Rational>;

inline Rational coefficient_in(const Form& form, const VariableSet& set) {
  const auto found = form.find(set);
  return found == form.end() ? 0 : found->second;
}

void add_term(Form& form, const VariableSet& set, const Rational& coefficient);
void add_form(Form& form, const Form& other, const Rational& weight);
// Adds weight·H(a | given).
void add_entropy(Form& form, const VariableSet& a, const VariableSet& given, const Rational& weight);

// weight·I(a; b | given), which no random variables make negative. With a = b it is H(a | given).
struct Basic {
  Rational weight;
  VariableSet a;
  VariableSet b;
  VariableSet given;
};

void add_information(Form& form, const Basic& basic);
// The same for a step of a proof, whose weight must be positive.
void add_steps(Form& form, const std::vector<Basic>& basics);

// A signed sum of named parts: "2 H(X) - H(X,Y) + 1". An empty name is the number 1.
std::string spell_sum(const std::vector<std::pair<Rational, std::string>>& parts);

}  // namespace pircheck::kernel
