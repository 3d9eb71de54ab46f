// Proofs that hold as identities between polynomials in the random elements, with x^p taken as x, and so list no
// values.
#pragma once

#include "scheme/model/answers.hpp"

namespace pircheck::kernel {

// A group receives in this case what it receives in `like`, once each moved element is replaced there by its image.
struct Likeness {
  CaseId like;
  std::map<RandomId, Polynomial> moved;  // an invertible affine map; the other elements stay
};

using Weights = std::map<std::size_t, Polynomial>;   // of answers, or of noise elements, from 0
using PolynomialRecipe = std::vector<Weights>;       // by wanted symbol
using PolynomialShifts = std::map<Symbol, Weights>;  // by hidden unknown

// An absent part is not claimed.
struct Identities {
  std::optional<std::vector<std::vector<Likeness>>> likenesses{};  // by colluding group, then by case
  std::optional<std::vector<PolynomialRecipe>> recipes{};          // by case, then by set of responders
  std::map<Secret, std::vector<PolynomialShifts>> shifts{};        // by question
};

// Each throws Rejected.
void check_recipe(const Scheme& scheme, DemandId want, const std::vector<HeldRow>& answers,
                  const PolynomialRecipe& recipe);
void check_absorbed(const Scheme& scheme, const SecrecyQuestion& question, const PolynomialShifts& shifts);

// A constant row for each monomial of each row. Those span the row's values.
Scheme split_by_monomial(const Scheme& scheme);

}  // namespace pircheck::kernel
