// A certificate is a list of proofs. docs/certificates.md specifies its JSON.
#pragma once

#include <variant>

#include "proofs/kernel/capacity_proof.hpp"
#include "proofs/kernel/converse.hpp"
#include "proofs/kernel/inequality.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck::kernel {

using Proof = std::variant<SchemeProof, ConverseProof, InequalityProof, CapacityProof>;

// Only parses. Throws InputError if the text is no certificate of a known format, and Rejected if a proof is malformed.
std::vector<Proof> parse_certificate(std::string_view text);

inline std::string check_proof(const Proof& proof) {
  return std::visit([](const auto& kind) { return check(kind); }, proof);
}

}  // namespace pircheck::kernel
