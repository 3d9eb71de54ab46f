// What the files hold besides the schemes that were checked.
#pragma once

#include "read/read_scheme.hpp"
#include "report/describe.hpp"

namespace pircheck {

struct Omissions {
  std::vector<Omission> skipped;
  std::vector<Omission> unread;
  std::vector<std::string> warnings;

  [[nodiscard]] Verdict verdict() const { return unread.empty() ? Verdict::pass : Verdict::unknown; }
  [[nodiscard]] bool empty() const { return skipped.empty() && unread.empty() && warnings.empty(); }
};

// Divides a manuscript into the schemes to check, and all else.
std::vector<Subject> subjects_of(Manuscript manuscript, Omissions& omissions);

// Each scheme that could not be read is a check whose verdict is unknown.
Description describe(const Omissions& omissions);

}  // namespace pircheck
