#pragma once

#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck::kernel {

// Requires relabellings or mixings. Returns what is proved, or throws Rejected.
std::string check_privacy(const SchemeProof& proof);

}  // namespace pircheck::kernel
