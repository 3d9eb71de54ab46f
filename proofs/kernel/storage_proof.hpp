// What the databases hold and reveal.
#pragma once

#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck::kernel {

// Each returns what is proved, or throws Rejected.
std::string check_shifts(const Scheme& scheme, Secret secret, const std::vector<Shifts>& shifts);
std::string check_shifts(const Scheme& scheme, Secret secret, const std::vector<PolynomialShifts>& shifts);
std::string check_stored(const Scheme& scheme);

}  // namespace pircheck::kernel
