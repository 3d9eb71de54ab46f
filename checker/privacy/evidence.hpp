#pragma once

#include "base/deadline.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck {

// For a certificate: by group and then by case, what takes each query to its canonical form.
std::vector<std::vector<kernel::Relabelling>> find_relabellings(const Scheme& scheme, const Deadline& deadline);

}  // namespace pircheck
