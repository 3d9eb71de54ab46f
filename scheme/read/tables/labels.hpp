// What a header, a side label or a caption says: "DB 2", "Want $W_1$", "Prob. 1/2", "Round 1", "F = 0", "Storage".
#pragma once

#include <set>

#include "scheme/read/draft/draft.hpp"

namespace pircheck::tables {

// A keyword without a value. Of several in one label the last in this list counts: "query probability".
enum class Title { none, query, answer, round, outcome, want, database, download, probability, remark };

struct Label {
  std::optional<DatabaseNumber> database;
  bool surely_database = false;  // by a word that means nothing else
  std::vector<Want> wants;
  bool several_wanted = false;       // "two of the messages", "P = 2"
  bool names_wants_jointly = false;  // "retrieve W_1 and W_2"; in a cell they are then one want
  std::vector<Fragment> probabilities;
  std::string outcome;  // its name
  std::string round;
  Title title = Title::none;
  bool has_value = false;  // a remark that is complete in itself, as "Rate = 2/3" is
  bool speaks_of_storage = false;
  bool speaks_of_side_information = false;
  std::vector<Want> known;  // "knowing W_2"
  bool misfit = false;      // it stands among wants, and is none

  std::vector<Want> messages;        // "W_2" or "the second file", without a word for wanting
  std::vector<Want> indices;         // "k = 2"
  std::string rest;                  // the words and numbers that have no known role
  std::optional<std::size_t> stray;  // where the text has something that could be part of a query

  [[nodiscard]] bool has_symbols() const { return stray || !messages.empty(); }
  [[nodiscard]] bool gives_value() const {
    return database || !wants.empty() || !probabilities.empty() || !outcome.empty() || !round.empty();
  }
  [[nodiscard]] bool is_keyword() const { return gives_value() || title != Title::none; }
};

// The user's own names for messages and random elements, which are never keywords.
using OwnWords = std::set<std::string, std::less<>>;

Label read_label(const Fragment& cell_text, const OwnWords& own = {});
// For a caption or a paragraph, whose other words and numbers do not matter.
Label read_sentence(const Fragment& text);

// Keeps the first of each.
std::vector<Want> distinct(std::vector<Want> wants);

}  // namespace pircheck::tables
