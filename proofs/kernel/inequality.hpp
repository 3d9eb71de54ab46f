// Proofs of linear information inequalities under constraints.
#pragma once

#include "proofs/kernel/definition.hpp"
#include "proofs/kernel/orbits.hpp"

namespace pircheck::kernel {

// form = 0, or form ≥ 0.
struct Constraint {
  Form form;
  bool equality = false;
  Rational weight;       // in the proof
  bool defined = false;  // it is one of the zeros of a definition, and no assumption
};

// claim ≥ 0, because claim = Σ weight·constraint + Σ basics + slack, up to the symmetries.
struct InequalityProof {
  Names names;
  Form claim;
  std::vector<Constraint> constraints{};
  std::vector<Definition> definitions{};
  std::vector<Permutation> assumed{};  // each set of undefined variables is assumed to have the entropy of its images
  std::vector<Basic> basics{};
  Form slack{};                           // in the constant and the scalars
  std::vector<Permutation> symmetries{};  // of the problem, which are checked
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

// "(X Y)(A B C)"
std::string spell_cycles(const Permutation& symmetry, const Names& names);
// Of whom a proof speaks: "all random variables", or the linear ones.
std::string scope_of(const std::vector<Definition>& definitions);

// Returns the statement that is proved, or throws Rejected.
std::string check(const InequalityProof& proof);

}  // namespace pircheck::kernel
