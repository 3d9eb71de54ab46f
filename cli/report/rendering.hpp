// Everything that verify says about one scheme. It is all text, so that any rank can make it and the leader print it.
#pragma once

#include "cli/arguments.hpp"
#include "cli/cluster/ranks.hpp"
#include "cli/report/text.hpp"

namespace pircheck::cli {

// A part that the arguments do not ask for is empty.
struct Rendering {
  Verdict verdict = Verdict::unknown;
  std::string text;
  std::string table_line;
  std::string json;
  std::string junit;
  std::string html;
  std::string proof;
  std::string not_certified;  // what the proof leaves out

  [[nodiscard]] Message pack() const;
  static Rendering unpack(Message message);
};

Rendering render(const Subject& subject, const Verification& verification, const Arguments& arguments);

}  // namespace pircheck::cli
