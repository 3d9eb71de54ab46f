// What the files hold besides the schemes that were checked.
#pragma once

#include "cli/report/describe.hpp"

namespace pircheck::cli {

struct Omissions {
  std::vector<Omission> skipped;
  std::vector<Omission> unread;
  std::vector<std::string> warnings;

  void add(const Manuscript& manuscript);
  [[nodiscard]] bool empty() const { return skipped.empty() && unread.empty() && warnings.empty(); }
};

// Each scheme that could not be read is a check whose verdict is unknown.
Description describe(const Omissions& omissions);

}  // namespace pircheck::cli
