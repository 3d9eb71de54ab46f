// Proofs of linear information inequalities under constraints.
#pragma once

#include "proofs/kernel/forms.hpp"

namespace pircheck::kernel {

// form = 0, or form ≥ 0.
struct Constraint {
  Form form;
  bool equality = false;
  Rational weight;  // in the proof
};

using Permutation = std::vector<Variable>;  // the image of each variable

// claim ≥ 0, because claim = Σ weight·constraint + Σ basics + slack, up to the symmetries.
struct InequalityProof {
  std::vector<std::string> variables;
  Form claim;
  std::vector<Constraint> constraints;
  std::vector<Basic> basics;
  Rational slack;
  std::vector<Permutation> symmetries;
};

// Decides whether a permutation of the variables leaves a problem as it is.
class Symmetries {
 public:
  Symmetries(const Form& claim, const std::vector<Constraint>& constraints);
  [[nodiscard]] bool contains(const Permutation& permutation) const;

  // The form less a combination of the equality constraints; equal for forms that those make equal.
  [[nodiscard]] Form reduce(Form form) const;

 private:
  std::map<VariableSet, Form> equalities_;  // in echelon form, each under its last set
  Form claim_;
  std::vector<Form> inequalities_;
};

VariableSet permuted(const VariableSet& set, const Permutation& permutation);
Form permuted(const Form& form, const Permutation& permutation);

std::string spell(const VariableSet& set, const std::vector<std::string>& variables);
// "H(X) + H(Y) >= H(X,Y)"
std::string spell(const Form& form, bool equality, const std::vector<std::string>& variables);

// Returns the statement that is proved, or throws Rejected.
std::string check(const InequalityProof& proof);

}  // namespace pircheck::kernel
