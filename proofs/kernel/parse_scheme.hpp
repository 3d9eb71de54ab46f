#pragma once

#include "proofs/kernel/json_fields.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck::kernel {

SchemeProof scheme_proof(const Json& object);
SchemeProof general_scheme_proof(const Json& object, bool extended);

SchemeProof any_scheme_proof(const Json& object);

Problem stated_problem(const Json& object);
// From the keys "want" and "knowing".
Demand demand_of(const Problem& problem, const Json& entry);

}  // namespace pircheck::kernel
