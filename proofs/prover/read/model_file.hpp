#pragma once

#include "proofs/prover/read/read_problem.hpp"
#include "proofs/prover/read/statements.hpp"

namespace pircheck {

// A file's statements by their roles, before any is read.
struct ModelFile {
  std::vector<Formula> claims;
  bool claim_by_position = false;  // it is the claim only because it comes first
  std::optional<Formula> objective;
  bool maximize = false;
  std::vector<Formula> constraints;
  std::vector<Formula> reported;
  std::vector<Relation> built;  // constraints that are not given as text
  std::vector<kernel::Permutation> assumed;
};

// Each declares the file's scalars, and the second its variables too.
ModelFile read_line_file(const Source& source, Task question, Scope& scope);
ModelFile read_cai_file(const Source& source, Scope& scope);

bool is_cai_file(const Source& source);

// The lines that are not blank, without comments. One that starts with a relation or '&' continues the one before.
std::vector<Formula> statements_in(const Source& source);

}  // namespace pircheck
