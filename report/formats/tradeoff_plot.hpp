#pragma once

#include "proofs/prover/bound.hpp"

namespace pircheck {

// The boundary as SVG, with its corners labelled and the region that is not ruled out shaded.
std::string tradeoff_plot(const EntropyProblem& problem, const std::vector<Pair>& corners);

}  // namespace pircheck
