#pragma once

#include "proofs/prover/read/read_problem.hpp"
#include "proofs/prover/read/statements.hpp"

namespace pircheck {

// A file's statements by their roles, before any is read.
struct ModelFile {
  std::vector<Formula> claims;
  bool claim_by_position = false;  // they are claims only because they come first
  std::optional<Formula> objective;
  bool maximize = false;
  std::vector<Formula> constraints;
  std::vector<Formula> reported;
  std::vector<Relation> built;  // constraints that are not given as text
  std::vector<kernel::Permutation> assumed;
};

// Each declares the file's scalars, and the second its variables too.
// A claim that another replaces is one statement, and leaves the rest of its display to be constraints.
ModelFile read_line_file(const Source& source, Task question, bool replaced, Scope& scope);
ModelFile read_cai_file(const Source& source, Scope& scope);

bool is_cai_file(const Source& source);

}  // namespace pircheck
