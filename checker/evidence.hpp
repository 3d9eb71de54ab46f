// The certificate of a scheme that passed.
#pragma once

#include "checker/verify.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck {

// Evidence for the privacy, decodability and rate that `verification` found; the kernel has accepted it. Random
// elements are listed as cases. Throws Undecided if they are too many, or if none of the three checks was run.
kernel::SchemeProof gather_evidence(const Scheme& scheme, const Verification& verification,
                                    const Deadline& deadline = {});

}  // namespace pircheck
