// From a file to its schemes. The stages are text, grids of cells, a role for every cell, a draft, and a Scheme; a .pir
// file gives the draft directly.
#pragma once

#include <functional>
#include <set>

#include "scheme/model/scheme.hpp"
#include "scheme/read/draft/conventions.hpp"
#include "scheme/read/draft/draft.hpp"

namespace pircheck {

struct ReadOptions {
  Overrides overrides{};
  Conventions conventions{};
  std::vector<std::string> picks{};  // lines or labels of the schemes to read; all, if there are none
  bool operator==(const ReadOptions&) const = default;
};

// Where some tables stand.
struct Lines {
  std::string file;
  std::uint32_t first = 0;
  std::uint32_t last = 0;

  [[nodiscard]] std::string str() const;  // "paper.tex:12-40"
};

struct Reading {
  Scheme scheme;                     // tables may lack some wants
  std::set<std::string> declared{};  // the keywords that the file, a caption or a flag gave; the rest were assumed
  Account account{};
  std::optional<Lines> lines{};        // of its tables
  std::vector<std::string> labels{};   // their \label keys
  std::vector<std::string> remarks{};  // the labels of what was left out
  ReadOptions options{};
  // Reads the same scheme with other options, so that a hint can be tried. Empty for a large file.
  std::function<Scheme(const ReadOptions&)> reread{};
};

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
