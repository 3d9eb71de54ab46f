// Patterns of tokens, in which the rules for labels and the cues in prose are written.
//
//   round 1 =       these tokens; a word in any case, and a single letter in its own
//   db|server       one of them; without blanks, the bar joins single items
//   { a b | c }     a group; with blanks, the bar parts whole sequences
//   x? x* x+        perhaps, any number, at least one
//   !x              nothing, where x does not follow
//   permut~         a word that starts so
//   ~3              up to three tokens of any kind
//   $numeral        an entry of vocabulary.cpp, or a kind of token: $letter $word $own $integer $decimal $any $glued
//   $end name:x          x, captured under that name
//   \| \* \+ \? \!  the sign itself
#pragma once

#include <memory>
#include <unordered_map>

#include "read/words/tokens.hpp"

namespace pircheck::words {

struct Capture {
  std::string_view name;
  Span span;
};

struct Match {
  Span span;
  std::vector<Capture> captures{};

  [[nodiscard]] std::vector<Span> all(std::string_view name) const;
  [[nodiscard]] std::optional<Span> first(std::string_view name) const;
};

class Pattern {
 public:
  // The text must outlive it. Throws InternalError if it is malformed.
  Pattern(const char* text);  // implicit, for tables of rules

  // One for each place where a match from `first` can end, up to `past`; the longest first.
  [[nodiscard]] std::vector<Match> matches(const Tokens& tokens, Span within) const;
  [[nodiscard]] std::optional<Match> whole(const Tokens& tokens, Span span) const;
  [[nodiscard]] std::optional<Match> whole(const Tokens& tokens) const { return whole(tokens, tokens.all()); }
  [[nodiscard]] bool occurs_in(const Tokens& tokens, Span span) const;
  [[nodiscard]] bool occurs_in(const Tokens& tokens) const { return occurs_in(tokens, tokens.all()); }
  [[nodiscard]] bool may_start_with(const Token& token) const;

  struct Node;

 private:
  std::shared_ptr<const Node> root_;
};

// The rules of a table that may start with a token, in their order. Each Rule has a `pattern`.
template <class Rule>
class RuleIndex {
 public:
  explicit RuleIndex(const std::vector<Rule>& rules) : rules_(rules) {}

  const std::vector<const Rule*>& starting_with(const Token& token) {
    constexpr std::size_t most_kept = 100'000;
    if (known_.size() > most_kept) known_.clear();
    const auto [found, added] = known_.try_emplace(static_cast<char>(token.kind) + token.text);
    for (std::size_t index = 0; added && index < rules_.size(); ++index) {
      if (rules_[index].pattern.may_start_with(token)) found->second.push_back(&rules_[index]);
    }
    return found->second;
  }

 private:
  const std::vector<Rule>& rules_;
  std::unordered_map<std::string, std::vector<const Rule*>> known_;
};

// The pattern of an entry in vocabulary.cpp; empty if there is none.
std::string_view vocabulary_entry(std::string_view name);

}  // namespace pircheck::words
