#pragma once

#include "proofs/kernel/names.hpp"
#include "proofs/prover/read/cursor.hpp"

namespace pircheck {

// The names so far, and what may be done with them.
struct Scope {
  kernel::Names names;
  bool closed = false;            // the variables were declared, so any other is a slip
  kernel::VariableSet defined{};  // only later definitions may use these
};

// sum = ["-"] product {("+" | "-") product};  product = power {["*" | "/"] power};  power = atom ["^" number]
// atom = number | scalar | "(" sum ")" | "\frac" atom atom | "H(" set ["|" set] ")" | "I(" set (";" set)+ ["|" set] ")"
class SumParser {
 public:
  enum class Use { statement, definition };
  SumParser(Cursor& cursor, Scope& scope, Use use = Use::statement) : cursor_(cursor), scope_(scope), use_(use) {}

  kernel::Form sum(std::size_t depth = 0);
  // Names, ranges and tuples with commas between them. A tuple is one member.
  std::vector<kernel::VariableSet> members(std::size_t depth = 0);
  kernel::VariableSet set(std::size_t depth = 0);
  // Declares the variable if it is new. `start` is its place.
  kernel::Variable variable(const std::string& name, std::size_t start);

 private:
  kernel::Form product(std::size_t depth);
  kernel::Form scaled(kernel::Form value, kernel::Form other, bool divides, std::size_t start);
  kernel::Form power(std::size_t depth);
  kernel::Form atom(std::size_t depth);
  kernel::Form fraction_part(std::size_t depth);
  kernel::Form scalar();
  kernel::Form measure();
  Rational number();
  void check_depth(std::size_t depth);
  void close(char opening, std::size_t opened, std::string_view mend);

  Cursor& cursor_;
  Scope& scope_;
  Use use_;
};

}  // namespace pircheck
