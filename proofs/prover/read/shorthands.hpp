#pragma once

#include "proofs/prover/read/statements.hpp"

namespace pircheck {

// Writes out each \sum with numbers for limits, and the dots in A_1 + ... + A_4, A_1 = ... = A_4 and A_1 -> ... -> A_4.
// Throws InputError where there is more than one way to.
Formula written_out(const Formula& statement);

}  // namespace pircheck
