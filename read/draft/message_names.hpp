// Which messages a draft has, where it does not declare their names.
#pragma once

#include <functional>
#include <set>

#include "read/draft/draft.hpp"
#include "read/draft/names.hpp"

namespace pircheck {

// How one stem, such as "a" or "W", is used in the rows.
struct StemUse {
  Offset first = 0;
  std::size_t most_indices = 0;
  bool raised = false;                          // some index is a superscript
  bool in_square_brackets = false;              // some superscript is
  std::array<std::set<std::size_t>, 2> values;  // of the first and the second index, where there may be a message's
};

class StemCensus {
 public:
  // `declared` has the random elements. Throws InputError for a word in a table that is no symbol.
  StemCensus(const Source& source, const Draft& draft, const Settings& declared);

  // The one stem whose symbols carry two indices, if there is no other stem.
  [[nodiscard]] const StemUse* doubly_indexed() const;
  [[nodiscard]] std::string_view only_stem() const;
  [[nodiscard]] std::optional<Offset> first_use(const std::string& stem) const;

  // The letters used, in alphabetical order; or W1, W2, … if one letter carries the message's number.
  [[nodiscard]] std::vector<std::string> message_names(MessageIndex order) const;

  // The highest number that a want gives, and whether one is 0.
  [[nodiscard]] std::size_t highest_want() const { return wanted_numbers_.empty() ? 0 : *wanted_numbers_.rbegin(); }
  [[nodiscard]] bool wants_zero() const { return wanted_numbers_.contains(0); }
  [[nodiscard]] std::size_t distinct_wants() const { return wanted_numbers_.size() + wanted_names_.size(); }

 private:
  void count(const Fragment& text, const Names& randoms);
  void refuse_undeclared_noise() const;
  [[nodiscard]] bool numbers_messages(const std::string& stem, const StemUse& use) const;
  [[nodiscard]] std::vector<std::string> numbered_names(MessageIndex order) const;
  [[nodiscard]] std::vector<std::string> lettered_names() const;

  const Source& source_;
  const Draft& draft_;
  MessageCount declared_count_;  // 0 if the draft does not say
  std::map<std::string, StemUse, std::less<>> stems_;
  std::set<std::size_t> wanted_numbers_;
  std::set<std::string> wanted_names_;
  std::size_t mentions_ = 0;  // of messages, over all wants
};

// Throws InputError, at the place of a keyword, if a name could mean two things or there is no message.
void reject_ambiguous_names(const Source& source, const Settings& settings,
                            const std::function<Offset(const std::string&)>& place_of);

// Latin letters, and then Greek ones in the order of their own alphabet.
bool alphabetically_before(std::string_view first, std::string_view second);

}  // namespace pircheck
