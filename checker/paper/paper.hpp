// Every checkable claim of Sun and Jafar's "The Capacity of Private Information Retrieval", recomputed.
#pragma once

#include <string>
#include <vector>

#include "base/verdict.hpp"

namespace pircheck {

struct PaperClaim {
  std::string place;
  std::string statement;
  std::string covered;
  Verdict verdict = Verdict::unknown;  // of the statement as it stands here
  std::vector<std::string> notes{};
  bool erratum = false;  // the statement is that the paper errs
};

// Theorem 1, the observations after it, and Lemmas 1 to 6.
std::vector<PaperClaim> check_general_claims();

// The printed tables, and the schemes of the Introduction and the Discussion.
std::vector<PaperClaim> check_printed_schemes();

}  // namespace pircheck
