// The counting behind the achievable rate, for all N and K at once: induction, with Z3 doing base and step.
#pragma once

#include <string>
#include <vector>

#include "base/deadline.hpp"
#include "base/verdict.hpp"

namespace pircheck {

// A sequence given by its first value and its next, as SMT-LIB terms over the reals N, the sequences and the
// parameters.
struct Sequence {
  std::string name;
  std::string first;
  std::string next;
};

struct Induction {
  std::string topic;
  std::string statement;  // for people
  std::vector<Sequence> sequences;
  std::string invariant;  // the statement at one index, in SMT-LIB
  std::vector<std::string> parameters;
  std::string assumption;  // on N and the parameters
};

std::vector<Induction> counting_identities();

// Pass if the invariant holds of the first values and is kept by every step, for all real N that the assumption allows.
Verdict prove_by_induction(const Induction& induction, const Deadline& deadline = {});

}  // namespace pircheck
