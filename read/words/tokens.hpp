// Plain text as words, numbers and signs. Blanks, braces and the mark of a subscript only part them.
#pragma once

#include <set>

#include "base/index.hpp"
#include "base/text/source.hpp"

namespace pircheck::words {

// The user's own names for messages and random elements, which are never keywords.
using OwnWords = std::set<std::string, std::less<>>;

struct Token {
  enum class Kind : std::uint8_t { letter, word, own, integer, decimal, sign };
  Kind kind;
  bool glued;  // no blank stands before it
  std::uint32_t first;
  std::uint32_t past;
  std::string text;  // a word is in small letters, and a single letter as it was typed
};

using TokenId = Id<struct TokenTag>;
using Span = IdRange<TokenId>;

class Tokens {
 public:
  // The text must outlive them.
  explicit Tokens(const Fragment& text, const OwnWords& own = {});

  [[nodiscard]] const Fragment& text() const { return *text_; }
  [[nodiscard]] Span all() const { return {TokenId(0), TokenId(tokens_.size())}; }
  [[nodiscard]] const Token& operator[](TokenId id) const { return tokens_[id.index()]; }
  // Empty outside the text.
  [[nodiscard]] std::string_view text_at(TokenId id) const {
    return all().contains(id) ? std::string_view((*this)[id].text) : "";
  }
  [[nodiscard]] Offset place(TokenId id) const { return text_->origin((*this)[id].first); }
  // As it was typed, with the braces that it opens.
  [[nodiscard]] Fragment typed(Span span) const;

 private:
  const Fragment* text_;
  std::vector<Token> tokens_;
};

// "2", "2.0", "2nd", "two", "second", "II" and "B" are 2. SIZE_MAX if it is too large.
std::size_t numeral(const Tokens& tokens, Span span);

}  // namespace pircheck::words
