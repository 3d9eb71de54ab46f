// From a file to its schemes. The stages are text, grids of cells, a role for every cell, a draft, and a Scheme; a .pir
// file gives the draft directly.
#pragma once

#include "scheme/read/draft/reading.hpp"

namespace pircheck {

struct Omission {
  Lines lines;
  std::string reason;
};

struct Manuscript {
  std::vector<Reading> schemes;
  std::vector<Omission> skipped;  // tables that are no scheme
  std::vector<Omission> unread;   // what looks like a scheme, or may hold one, each with its error
  std::vector<std::string> warnings;
  std::vector<std::string> files;  // all that were opened
  bool has_several = false;        // schemes, picked or not, read or not
};

// A .pir file, or tables in LaTeX, Markdown, CSV or TSV. Throws InputError unless at least one scheme can be read.
Manuscript read_manuscript(Source source, const ReadOptions& options = {});

// The same for a file that must hold, or have picked, just one scheme.
Reading read_scheme(Source source, const ReadOptions& options = {});

}  // namespace pircheck
