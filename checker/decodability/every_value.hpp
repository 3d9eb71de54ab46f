// Decodability of a case with random coefficients, which must hold for every value of the random elements.
#pragma once

#include "checker/decodability/decider.hpp"

namespace pircheck {

// Values at which the case does not decode, or nothing if it always does. Throws Undecided where nothing applies.
std::optional<RandomValues> find_failing_values(const Scheme& scheme, CaseId id, Decider& decider, SymbolTable& table);

}  // namespace pircheck
