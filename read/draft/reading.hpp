// A scheme as it was read, with an account of the reading.
#pragma once

#include <functional>
#include <set>

#include "read/draft/conventions.hpp"
#include "read/draft/draft.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

struct ReadOptions {
  Overrides overrides{};
  Conventions conventions{};
  std::vector<std::string> picks{};  // lines or labels of the schemes to read; all, if there are none
  bool operator==(const ReadOptions&) const = default;

  // Takes a line such as "randomize permute" or "pick 12", which then overrides the file. Throws InputError.
  void set(const std::string& line);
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
  std::optional<Lines> lines{};              // of its tables
  std::vector<std::string> labels{};         // their \label keys
  std::vector<std::string> remarks{};        // the labels of what was left out
  std::vector<Offset> tables{};              // where each case that is printed stands
  std::map<std::string, Rational> values{};  // of the names in its probabilities
  ReadOptions options{};
  std::string_view comment = "{}";  // how its file writes a setting
  std::string claim_place{};        // "scheme.pir:7"
  // Reads the same scheme with other options, so that a hint can be tried. Empty for a large file.
  std::function<Scheme(const ReadOptions&)> reread{};
};

}  // namespace pircheck
