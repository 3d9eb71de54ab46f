// Database privacy, eavesdropping and secure storage.
#pragma once

#include "base/deadline.hpp"
#include "checker/decodability/decoder.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck {

// A combination of the rows in which the noise cancels, and a hidden symbol does not.
struct SecrecyWitness {
  SecrecyQuestion question;
  RandomValues values;
  std::vector<std::pair<HeldRow, Element>> weights;
  Combination revealed;  // without what the user is given
};

struct SecrecyResult : RankResult {
  std::optional<SecrecyWitness> witness;
};

SecrecyResult check_secrecy(const Scheme& scheme, Secret secret, Decoder method, const Deadline& deadline = {});

// For a certificate, by question. Requires constant coefficients, and that the check passed.
std::vector<kernel::Shifts> find_shifts(const Scheme& scheme, Secret secret, const Deadline& deadline);

// The same for all values of the random elements at once. Throws Undecided if there are none.
std::vector<kernel::PolynomialShifts> find_polynomial_shifts(const Scheme& scheme, Secret secret,
                                                             const Deadline& deadline);

}  // namespace pircheck
