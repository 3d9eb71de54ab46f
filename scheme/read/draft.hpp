// What the two readers have in common: a scheme cut into settings and queries, but not yet understood.
#pragma once

#include <map>

#include "scheme/read/read_scheme.hpp"

namespace pircheck {

struct DraftCase {
  Fragment want;         // a name or a number
  Fragment probability;  // empty for 1
  // By database number. Rows are separated by commas, semicolons and line ends.
  std::map<std::size_t, Fragment> queries;
  std::map<std::size_t, Offset> labels;  // where each database is named
};

struct Draft {
  std::vector<Fragment> settings;  // a line each
  std::vector<DraftCase> cases;
  bool from_latex = false;
  std::vector<std::string> notes;
};

Draft draft_from_pir(const Source& source);
Draft draft_from_latex(const Source& source);

// Parses the rows, infers what was left out, and checks that the result is a scheme.
Reading assemble(const Source& source, const Draft& draft, const Overrides& overrides);

}  // namespace pircheck
