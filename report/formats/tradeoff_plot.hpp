#pragma once

#include "proofs/prover/bound.hpp"

namespace pircheck {

struct PlotNames {
  std::string title;
  std::string across;
  std::string upwards;
};

// The boundary as SVG, with its corners labelled and the region that is not ruled out shaded.
std::string tradeoff_plot(const PlotNames& names, const std::vector<Pair>& corners);

}  // namespace pircheck
