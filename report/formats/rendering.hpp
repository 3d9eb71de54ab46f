// Everything that verify says about one scheme. It is all text, so that one process can make it and another print it.
#pragma once

#include "report/formats/text.hpp"

namespace pircheck {

// The parts that are wanted beside the text.
struct Formats {
  bool json = false;
  bool junit = false;
  bool html = false;
  bool proof = false;
};

// A part that is not wanted is empty.
struct Rendering {
  Verdict verdict = Verdict::unknown;
  std::string text;
  std::string table_line;
  std::string json;
  std::string junit;
  std::string html;
  std::string proof;
  std::string not_certified;  // what the proof leaves out
  std::string judged;         // the names of the checks that were, with blanks between them

  [[nodiscard]] std::vector<std::string> pack() const;
  static Rendering unpack(std::vector<std::string> message);
};

Rendering render(const Subject& subject, const Verification& verification, Formats formats);

}  // namespace pircheck
