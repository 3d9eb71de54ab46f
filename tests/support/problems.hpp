// Information inequalities that grow, as text for the prover.
#pragma once

#include "proofs/prover/prover.hpp"
#include "proofs/prover/read/read_problem.hpp"
#include "scheme/model/ids.hpp"

namespace pircheck::testing {

EntropyProblem problem_of(const std::string& text, Task task = Task::claim);

// With a positive `excess` on the right, neither is implied.
std::string han_inequality(std::size_t variables, const Rational& excess = 0);
std::string pir_converse(DatabaseCount databases, MessageCount messages, const Rational& excess = 0);

// I(X1;Xn) ≤ I(X2;X3) along a Markov chain: no symmetry and no functional dependence.
std::string data_processing(std::size_t variables);

}  // namespace pircheck::testing
