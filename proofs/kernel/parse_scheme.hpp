#pragma once

#include "proofs/kernel/json_fields.hpp"
#include "proofs/kernel/scheme_proof.hpp"

namespace pircheck::kernel {

SchemeProof scheme_proof(const Json& object);
SchemeProof general_scheme_proof(const Json& object, bool extended);

SchemeProof any_scheme_proof(const Json& object);

enum class SchemeKind { general, extended, polynomial };
Scheme stated_scheme(const Json& object, SchemeKind kind);
// The first two of [message, position, …]. Message 0 is the noise.
Symbol symbol_in(const Settings& settings, const Json& triple, std::size_t stripe = 1);
// A constant, or a list of [factor, random element, …].
Polynomial polynomial_of(const Settings& settings, const Json& value);

Problem stated_problem(const Json& object);
// From the keys "want" and "knowing".
Demand demand_of(const Problem& problem, const Json& entry);

}  // namespace pircheck::kernel
