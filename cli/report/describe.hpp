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
  bool verbose_only = false;
};

struct CheckWords {
  std::string name;
  Verdict verdict;
  std::string summary;
  std::vector<Fact> facts{};
  std::string property{};  // as in "not private"; empty if the conclusion does without it
  bool judged = true;      // if not, it only measured, and no verdict is shown
};

struct Description {
  std::string title;
  std::vector<Fact> opening;  // what was read and assumed
  std::vector<CheckWords> checks;
  Verdict verdict;
  std::string conclusion;
};

enum class Verbosity { brief, verbose };

Description describe(const Subject& subject, const Verification& verification, Verbosity verbosity = Verbosity::brief);

// A fact for each line, of which only the first shows the label.
void add_list(const std::string& label, const std::vector<std::string>& lines, std::vector<Fact>& facts);

// What was assumed for want of a declaration.
std::vector<std::string> assumptions_of(const Subject& subject);

}  // namespace pircheck::cli
