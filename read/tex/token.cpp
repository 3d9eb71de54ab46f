#include "read/tex/token.hpp"

#include "base/words.hpp"

namespace pircheck::tex {

std::string text_of(std::span<const Token> tokens) {
  std::string text;
  for (const Token& token : tokens) {
    if (token.kind == Token::Kind::character) text += token.character;
    if (token.is_command()) text += "\\" + std::string(token.name);
  }
  return std::string(trim(text));
}

bool same_tokens(std::span<const Token> first, std::span<const Token> second) {
  return std::ranges::equal(first, second, &Token::same_as);
}

Token command_in(std::span<const Token> tokens) {
  const auto found = std::ranges::find_if(tokens, &Token::is_command);
  return found == tokens.end() ? Token() : *found;
}

}  // namespace pircheck::tex
