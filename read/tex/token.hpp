// What TeX works on: characters and commands, each with the place where it was typed or its macro was called.
#pragma once

#include <span>

#include "base/text/source.hpp"

namespace pircheck::tex {

struct Token {
  enum class Kind : std::uint8_t { end, character, command, comment };
  Kind kind = Kind::end;
  char character = '\0';
  bool spaced = false;      // a blank followed the command's name
  bool frozen = false;      // by \noexpand
  std::uint16_t depth = 0;  // of the macros that it came from
  std::string_view name{};  // of a command
  Offset place = 0;

  [[nodiscard]] bool is(char c) const { return kind == Kind::character && character == c; }
  [[nodiscard]] bool is(std::string_view command) const { return is_command() && name == command; }
  [[nodiscard]] bool is_command() const { return kind == Kind::command; }
  [[nodiscard]] bool is_end() const { return kind == Kind::end; }
  [[nodiscard]] bool is_blank() const { return is(' ') || is('\n'); }
  [[nodiscard]] bool same_as(const Token& other) const {
    return (is_blank() && other.is_blank()) ||
           (kind == other.kind && character == other.character && name == other.name);
  }
};

using Tokens = std::vector<Token>;

inline Token character_token(char c, Offset place) { return {Token::Kind::character, c, false, false, 0, {}, place}; }
inline Token command_token(std::string_view name, Offset place) {
  return {Token::Kind::command, '\0', false, false, 0, name, place};
}

// Without comments, and without blanks at its ends.
std::string text_of(std::span<const Token> tokens);
bool same_tokens(std::span<const Token> first, std::span<const Token> second);
// The first command among them, or an end.
Token command_in(std::span<const Token> tokens);

// Why it is not known what TeX does at some place.
struct Trouble {
  Offset place = 0;
  std::string cause;
};

// Thrown where a macro cannot be followed further. Only that call is given up.
struct Runaway : Trouble {};

}  // namespace pircheck::tex
