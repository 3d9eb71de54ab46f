#pragma once

#include "base/deadline.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck {

// For a certificate: the relabellings or the matrices that take each query to its canonical form; or, among identities,
// the changes of the random elements. Throws Undecided.
void add_canonical_forms(kernel::SchemeProof& proof, const Deadline& deadline);

}  // namespace pircheck
