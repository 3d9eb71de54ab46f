// A question about entropies: claims or an objective, and constraints.
#pragma once

#include <optional>

#include "proofs/kernel/inequality.hpp"

namespace pircheck {

// One link of a chain: form ≥ 0, or form = 0.
struct Relation {
  kernel::Form form;
  bool equality = false;
  std::string text;      // as written
  bool defined = false;  // a definition gives it
};

struct Expression {
  kernel::Form form;
  std::string text;
};

struct EntropyProblem {
  kernel::Names names;
  std::vector<Relation> claims;
  bool chained = true;                 // the claims are the links of one statement
  std::vector<Expression> objectives;  // one for a bound, and two for a trade-off
  bool maximize = false;
  std::vector<Relation> constraints;
  std::vector<kernel::Definition> definitions;
  std::vector<kernel::Permutation> assumed;  // symmetries
  std::vector<Expression> reported;          // at the optimum
  std::vector<std::string> warnings;
  std::optional<std::string> replaced_claim;  // the place and text of a first line that may have meant a constraint
};

}  // namespace pircheck
