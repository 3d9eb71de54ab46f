#pragma once

#include "proofs/kernel/json_fields.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck::kernel {

SchemeProof scheme_proof(const Json& object);
SchemeProof general_scheme_proof(const Json& object, bool extended);

}  // namespace pircheck::kernel
