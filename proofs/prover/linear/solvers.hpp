// Two ways to decide a cone. What either returns has been checked in exact arithmetic.
#pragma once

#include "proofs/prover/linear/cone.hpp"

namespace pircheck {

// A generator, or else an artificial column whose weight must end at zero.
struct BasisColumn {
  Vector vector;
  std::optional<std::size_t> generator;
};
using Basis = std::vector<BasisColumn>;

// Clp in floating point. If its proposals never check, returns nothing and leaves one to go on from in `basis`.
std::optional<Decision> decide_with_clp(Cone& cone, Basis& basis, const Deadline& deadline);

// The simplex method in rationals: slow, but right whatever the coefficients. It starts from `basis` if that is one.
Decision decide_exactly(Cone& cone, Basis basis, const Deadline& deadline);

}  // namespace pircheck
