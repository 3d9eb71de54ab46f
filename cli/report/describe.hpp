// A verification in words. The text, JUnit and HTML reports all show these.
#pragma once

#include "checker/verify.hpp"
#include "scheme/read/read_scheme.hpp"

namespace pircheck::cli {

struct Subject {
  std::string name;
  Reading reading;
  bool from_file = false;

  [[nodiscard]] const Scheme& scheme() const { return reading.scheme; }
  // Tells the schemes of a sweep apart.
  [[nodiscard]] std::string title() const;
};

struct Fact {
  std::string label;
  std::string text;
};

struct CheckWords {
  Check check;
  Verdict verdict;
  std::string summary;
  std::vector<Fact> facts{};
};

struct Description {
  std::string title;
  std::vector<Fact> opening;  // what was read and assumed
  std::vector<CheckWords> checks;
  Verdict verdict;
  std::string conclusion;
};

Description describe(const Subject& subject, const Verification& verification);

// What was assumed for want of a declaration.
std::vector<std::string> assumptions_of(const Subject& subject);

}  // namespace pircheck::cli
