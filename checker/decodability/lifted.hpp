// With each product of a monomial and an unknown as an unknown of its own, a system has constant coefficients, and its
// recipes are polynomial identities. Rows that are multiplied by monomials allow those in the weights.
#pragma once

#include "checker/decodability/question.hpp"
#include "proofs/kernel/identities.hpp"

namespace pircheck {

using QuestionRows = std::vector<std::span<const Summand>>;

// All the rows for the first multiplier, and so on. The wanted columns that they hold keep their order.
LinearSystem lifted(const Scheme& scheme, const QuestionRows& rows, Column wanted,
                    const std::vector<Monomial>& multipliers);

// 1, and each random element of the rows; or nothing, if that makes too many terms.
std::vector<Monomial> affine_multipliers(const Scheme& scheme, const QuestionRows& rows);

// For each wanted column, weights of degree at most 1 on the rows. Throws Undecided if there are none.
std::vector<kernel::Weights> find_weights(const Scheme& scheme, const Question& question, const Deadline& deadline);

}  // namespace pircheck
