#pragma once

#include "checker/decodability/decider.hpp"
#include "checker/decodability/question.hpp"

namespace pircheck {

// Values of the random elements at which the rows do not determine the wanted columns; nothing if there are none.
// Throws Undecided if neither can be shown.
std::optional<RandomValues> find_failing_values(const Scheme& scheme, const Question& question, Decider& decider);

}  // namespace pircheck
