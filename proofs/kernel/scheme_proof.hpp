// Proofs that one scheme with constant coefficients is private, decodable and of a given rate.
#pragma once

#include "proofs/kernel/forms.hpp"
#include "scheme/model/recipe.hpp"
#include "scheme/model/view.hpp"

namespace pircheck::kernel {

// A new position for each symbol that a group sees; empty where the scheme does not permute.
using Relabelling = std::vector<std::pair<Symbol, Position>>;

// An absent part is not claimed.
struct SchemeProof {
  Scheme scheme;
  std::optional<std::vector<std::vector<Relabelling>>> relabellings{};  // by group in lexicographic order, then by case
  std::optional<std::vector<Recipe>> recipes{};                         // by case
  std::optional<Rational> rate{};
  bool at_capacity = false;

  [[nodiscard]] bool claims_anything() const { return relabellings || recipes || rate; }
};

// Returns the statement that is proved, or throws Rejected.
std::string check(const SchemeProof& proof);

}  // namespace pircheck::kernel
