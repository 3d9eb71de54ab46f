// A polymatroid is a set function that obeys Shannon's inequalities. One that meets the constraints and breaks a
// claim shows that they do not imply it.
#pragma once

#include <functional>
#include <optional>

#include "base/deadline.hpp"
#include "proofs/kernel/inequality.hpp"
#include "proofs/prover/sets/masks.hpp"

namespace pircheck {

// Up to here a function can be checked, and listed, on every set.
constexpr std::size_t most_listed_variables = 20;

// A sum of set functions, each of which obeys Shannon's inequalities, with values for the scalars.
struct Polymatroid {
  struct Part {
    Rational weight;
    std::function<Rational(Mask)> entropy;
    // Either min(rank, |S ∩ support|), or else the least entropy among those flats and their images that hold S.
    int rank = 0;
    Mask support = 0;
    std::vector<Mask> flats{};
    std::vector<kernel::Permutation> symmetries{};
  };

  std::vector<Part> parts;
  std::vector<Rational> scalars;  // missing ones are 0

  [[nodiscard]] Rational entropy(Mask set) const;
  [[nodiscard]] Rational scalar(std::size_t index) const { return index < scalars.size() ? scalars[index] : 0; }
  // `unit` is the value of the constant 1. It is 0 for a direction.
  [[nodiscard]] Rational evaluate(const kernel::Form& form, const Rational& unit = 1) const;
  void add(const Polymatroid& other, const Rational& times);
};

// The plain check of a witness: Shannon's elemental inequalities, the assumed symmetries and every constraint. Past
// most_listed_variables the first two are checked at each flat, which decides them.
bool is_feasible(const Polymatroid& point, const kernel::InequalityProof& problem, const Rational& unit,
                 const Deadline& deadline);

}  // namespace pircheck
