#pragma once

#include "proofs/kernel/certificate.hpp"

namespace pircheck {

// One proof as JSON. It is written as it goes, because a tree of a large scheme would take many times the memory.
std::string proof_json(const kernel::Proof& proof);

// The whole certificate, from proofs that proof_json() wrote. It is in format 1 if that can express them all.
std::string certificate_json(const std::vector<std::string>& proofs);

}  // namespace pircheck
