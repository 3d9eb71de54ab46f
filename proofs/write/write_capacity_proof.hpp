#pragma once

#include "proofs/kernel/capacity_proof.hpp"

namespace pircheck {

std::string capacity_proof_json(const kernel::CapacityProof& proof);

}  // namespace pircheck
