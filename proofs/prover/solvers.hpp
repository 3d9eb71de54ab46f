// Two ways to decide a cone. What either returns has been checked in exact arithmetic.
#pragma once

#include "proofs/prover/cone.hpp"

namespace pircheck {

// Clp in floating point. Nothing if its proposals never check.
std::optional<Decision> decide_with_clp(Cone& cone, const Deadline& deadline);

// Z3's rational simplex: slower, but exact whatever the coefficients. Throws Undecided if it gives up.
Decision decide_with_z3(Cone& cone, const Deadline& deadline);

}  // namespace pircheck
