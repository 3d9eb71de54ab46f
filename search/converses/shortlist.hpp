// A program of entropies has some thirty steps for each unknown and stalls a simplex method. An interior-point method
// finds the few that a best proof needs.
#pragma once

#include "proofs/prover/linear/cone.hpp"

namespace pircheck {

// It is at least 0 once D is added, if it is a download. Coordinate 0 is the constant.
struct WeighedForm : Generator {
  bool downloads = false;
};

// For each form, whether a proof of the least D is likely to need it. All are, if the method fails.
std::vector<bool> shortlist(const std::vector<WeighedForm>& forms, std::size_t coordinates, const Deadline& deadline);

}  // namespace pircheck
