// The state that expansion, definitions and conditionals share.
#pragma once

#include "read/tex/input.hpp"
#include "read/tex/meanings.hpp"

namespace pircheck::tex {

struct Condition {
  // If the test cannot be evaluated: why. All its branches then run, and what they define is tainted.
  std::optional<Trouble> unsure{};
  std::string_view provides{};  // the command whose existence was tested, which the branches may define
};

struct Machine {
  explicit Machine(const Source& text) : source(text) {}

  const Source& source;
  Input input;
  Meanings meanings;
  std::vector<Condition> conditions;  // the open ones
  std::optional<Trouble> unsure_group;
  bool in_math = false;
  bool in_package = false;

  // The first trouble met since this was last taken. What is typeset or defined from it is not known.
  std::optional<Trouble> met;
  // The groups that follow are the arguments of something that could not be run.
  std::optional<Trouble> unsure_arguments;

  std::size_t spent = 0;          // tokens that macros have made
  std::size_t spent_on_call = 0;  // since the input was last idle
  std::size_t nesting = 0;        // of expansions within expansions

  // Whether what runs now may not run at all.
  [[nodiscard]] const Trouble* unsure() const {
    for (const Condition& condition : conditions) {
      if (condition.unsure) return &*condition.unsure;
    }
    return unsure_group ? &*unsure_group : nullptr;
  }
  void meet(const Trouble& trouble) {
    if (!met) met = trouble;
  }
  // The token itself, or what \let made it; an end for a macro.
  [[nodiscard]] Token primitive(const Token& token) const {
    const Meaning* meaning = token.is_command() ? meanings.find(token.name) : nullptr;
    if (meaning == nullptr || meaning->is_opaque()) return token;
    Token alias = meaning->alias;
    alias.place = token.place;
    alias.spaced = token.spaced;
    return alias;
  }
};

// Each takes the token that was just read, and returns false if it is none of its business.

// expand.cpp: a macro, \csname, \expandafter and the like, or a conditional. Throws Runaway.
bool expand(Machine& machine, const Token& token);
// conditionals.cpp: \if… and its parts, and the commands that choose between two arguments.
bool branch(Machine& machine, const Token& token);
// definitions.cpp: \def, \newcommand and their relatives.
bool define(Machine& machine, const Token& token);

// The next token that cannot be expanded.
Token next_expanded(Machine& machine);
// As \edef does.
Tokens fully_expanded(Machine& machine, const Tokens& tokens);
// After \csname: the command that it makes.
Token named_command(Machine& machine, Offset place);
// Runs the first argument if the test holds, the second if not, and both, unsure, if that is not known.
void choose(Machine& machine, const Token& command, std::optional<bool> holds);

// "\ifpdf on line 3 cannot be evaluated"
Trouble not_evaluated(const Machine& machine, const Token& command);

// The commands of LaTeX and of common packages that are written in TeX itself.
extern const std::string_view prelude;

}  // namespace pircheck::tex
