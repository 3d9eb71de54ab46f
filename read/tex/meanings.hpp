// What each command means at present. A definition lasts to the end of its group. A meaning that cannot be worked out
// is tainted, and so is all that it could define.
#pragma once

#include <map>
#include <memory>

#include "read/tex/token.hpp"

namespace pircheck::tex {

struct Parameter {
  enum class Kind { plain, delimited, optional, flag };
  Kind kind = Kind::plain;
  Tokens tokens{};  // the delimiter, the default or the flag
};

struct Macro {
  Tokens prefix{};  // must follow the name
  std::vector<Parameter> parameters{};
  Tokens body{};
  bool robust = false;  // \edef leaves it alone

  [[nodiscard]] bool same_as(const Macro& other) const;
};

struct Meaning {
  std::shared_ptr<const Macro> macro{};
  Token alias{};  // without a macro: the character, or the command of TeX's own, that \let copied
  std::optional<Trouble> taint{};
  // If it is not run, because it is tainted or is a package's own business: the texts that it might run.
  std::vector<std::shared_ptr<const Macro>> could_run{};

  [[nodiscard]] bool is_opaque() const { return !taint && !could_run.empty(); }
};

enum class Extent { group, everywhere };

class Meanings {
 public:
  // Null for a command that the manuscript has not defined.
  [[nodiscard]] const Meaning* find(std::string_view name) const;
  void define(std::string_view name, Meaning meaning, Extent extent);

  void open_group() { group_starts_.push_back(saved_.size()); }
  // Returns what the group's own definitions were at its end.
  std::map<std::string_view, Meaning> close_group();

  // `candidate` is what it may have become.
  void taint(std::string_view name, const Trouble& trouble, Extent extent, const Meaning& candidate = {});
  // Whatever running these tokens could define, directly or through macros.
  void taint_targets(std::span<const Token> tokens, const Trouble& trouble);
  void taint_all(const Trouble& trouble);
  // Whether running these tokens could come to that command.
  [[nodiscard]] bool could_reach(std::span<const Token> tokens, std::string_view command) const;

  // Definitions so far are LaTeX's own, which nothing unknown is taken to change.
  void seal() { sealed_ = meanings_; }

 private:
  [[nodiscard]] std::vector<std::span<const Token>> reachable_texts(std::span<const Token> tokens) const;

  std::map<std::string_view, Meaning> meanings_;
  std::map<std::string_view, Meaning> sealed_;
  struct Saved {
    std::string_view name;
    std::optional<Meaning> meaning;
    std::size_t global_definitions;  // of that name, so far
  };
  std::vector<Saved> saved_;
  std::vector<std::size_t> group_starts_;
  std::map<std::string_view, std::size_t> global_definitions_;
};

// By its name, whether a command may set or patch the command after it, as \def, \appto and \pgfmathsetmacro do.
bool may_define(std::string_view name);

}  // namespace pircheck::tex
