// Labels that look like symbols, and so are labels only where they stand apart from the queries.
#pragma once

#include "scheme/read/tables/labels.hpp"

namespace pircheck::tables {

// "S_1", "n = 1", "A_1^{[\theta]}" or "Q_2^{[1]}".
struct IndexedName {
  char letter;
  std::optional<DatabaseNumber> database;  // none for "A_n"
  std::optional<Want> want;
  bool has_superscript = false;

  [[nodiscard]] Title title() const;  // of a query or an answer
};

std::optional<IndexedName> indexed_name(const Fragment& text);

// What "F", "p", "k", "n" or "Q" stands for at the head of a row or a column.
Title title_of_letter(const Fragment& text);

// "00", "0,1" or "(1 0 2)": a query as the database receives it.
bool is_digit_string(std::string_view text);

}  // namespace pircheck::tables
