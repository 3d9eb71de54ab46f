// TeX's groups: braces, environments, formulas and the cells of a table. Each ends the definitions made in it.
#pragma once

#include "read/tex/machine.hpp"

namespace pircheck::tex {

class Groups {
 public:
  explicit Groups(Machine& machine) : machine_(machine) {}

  // "$$" as "\[" or "\]", and any other token as it is.
  Token with_display_mark(const Token& token);
  // Takes each token that is typeset, but for \begin and \end.
  void pass(const Token& token);
  void begin(const std::string& environment);
  void end(const std::string& environment);
  // Other text has been typeset, so no argument follows.
  void pass_text();

  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  void close_down_to(std::size_t depth);
  [[nodiscard]] bool in_table() const;

 private:
  struct Group {
    std::string closer;  // "}", "$", or an environment's name
    bool was_in_math;
    std::optional<Trouble> was_unsure;
    Token command{};  // that takes it as an argument, and may keep its definitions or not
  };
  void open(std::string closer, bool in_math);
  void open_brace();
  void close();
  void close(std::string_view closer);

  Machine& machine_;
  std::vector<Group> open_;
  Token command_;  // whose argument a brace here would open
  bool in_option_ = false;
};

}  // namespace pircheck::tex
