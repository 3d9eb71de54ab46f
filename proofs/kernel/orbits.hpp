#pragma once

#include "proofs/kernel/names.hpp"

namespace pircheck::kernel {

using Permutation = std::vector<Variable>;  // the image of each variable

VariableSet permuted(const VariableSet& set, const Permutation& permutation);
Form permuted(const Form& form, const Permutation& permutation);

// Blocks of variables within which the group is seen to have every permutation, and which it maps to each other.
std::vector<VariableSet> interchangeable(const std::vector<Permutation>& generators, std::size_t variables);

// Of the subsets of `moved`, under the group that the permutations generate. Any other set is an orbit of its own.
class Orbits {
 public:
  Orbits(const std::vector<Permutation>& generators, VariableSet moved, std::size_t variables)
      : generators_(generators), moved_(std::move(moved)), blocks_(interchangeable(generators, variables)) {}

  // Whether the coefficients sum to zero over each orbit. Throws InputError past a limit.
  [[nodiscard]] bool cancels(const Form& form) const;

 private:
  // With the first variables of each block in place of its own, which shortens the orbits.
  [[nodiscard]] VariableSet packed(const VariableSet& set) const;

  const std::vector<Permutation>& generators_;
  VariableSet moved_;
  std::vector<VariableSet> blocks_;
};

}  // namespace pircheck::kernel
