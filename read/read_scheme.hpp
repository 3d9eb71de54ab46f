// From a file to its schemes. The stages are text, grids of cells, a role for every cell, a draft, and a Scheme; a .pir
// file gives the draft directly.
#pragma once

#include <memory>

#include "read/draft/reading.hpp"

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

// A setting that the file does not have.
struct AddedLine {
  std::string text;
  std::optional<Offset> table{};  // that it is for, if it is not for the whole scheme
};

// A scheme's tables, whether or not they can be read as they stand.
struct Site {
  Lines lines;
  std::vector<Statement> statements;  // the nearest first
  // By the place of each table, in order: a place on the line that a setting for it can stand above, if there is one.
  std::vector<std::pair<Offset, std::optional<Offset>>> tops;
  std::function<Reading(const std::vector<AddedLine>&)> read;  // throws InputError
};

struct Sites {
  std::shared_ptr<const Source> source;
  std::string_view comment;  // how its kind of file writes a setting
  std::vector<Site> schemes;
  std::vector<Omission> unread;
};

// Throws InputError for a .pir file, and unless there is a table of a scheme.
Sites find_sites(Source source, const ReadOptions& options = {});

// A .pir file, or tables in LaTeX, Markdown, CSV or TSV. Throws InputError unless at least one scheme can be read.
// Formulas give a scheme for each combination of their parameters, which past the deadline has no cases.
Manuscript read_manuscript(Source source, const ReadOptions& options = {}, const Deadline& deadline = {});

// The same for a file that must hold, or have picked, just one scheme.
Reading read_scheme(Source source, const ReadOptions& options = {});

}  // namespace pircheck
