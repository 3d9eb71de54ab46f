// A claim and its constraints, in the syntax of Xitip and Citip.
#pragma once

#include "proofs/kernel/inequality.hpp"
#include "scheme/read/text/source.hpp"

namespace pircheck {

// One link of a chain: form ≥ 0, or form = 0.
struct Relation {
  kernel::Form form;
  bool equality = false;
  std::string text;  // as written
};

struct Problem {
  std::vector<std::string> variables;
  std::vector<Relation> claims;
  std::vector<Relation> constraints;
};

// Each line of each source is a statement, and '#' starts a comment. The first statement is the claim.
// Throws InputError.
Problem parse_problem(const std::vector<Source>& sources);

}  // namespace pircheck
