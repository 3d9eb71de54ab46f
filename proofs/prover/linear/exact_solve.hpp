// From floating-point proposals to exact numbers.
#pragma once

#include "proofs/prover/linear/cone.hpp"

namespace pircheck {

struct Equation {
  Vector left;
  Rational right;
};

// One solution, with free unknowns at zero, or nothing if there is none.
std::optional<Dense> solve_exactly(std::vector<Equation> equations, std::size_t unknowns, const Deadline& deadline);

// The simplest fraction within rounding error of `value`.
Rational nearby_fraction(double value);

}  // namespace pircheck
