// What a header, a side label or a caption says: "DB 2", "Want $W_1$", "\theta = 3", "Prob. 1/2", "Round 1".
#pragma once

#include <optional>

#include "scheme/read/source.hpp"

namespace pircheck::latex {

// A keyword without a value heads a row or a column of values.
enum class Title { none, database, want, probability, round };

struct Label {
  std::optional<std::size_t> database;
  std::vector<Fragment> wants;
  std::vector<Fragment> probabilities;
  Title title = Title::none;
  std::optional<std::size_t> stray;  // where the text has something that could be part of a query
  std::vector<Fragment> messages;    // each W_k among that

  [[nodiscard]] bool is_keyword() const {
    return database || !wants.empty() || !probabilities.empty() || title != Title::none;
  }
};

Label read_label(const Fragment& text);

}  // namespace pircheck::latex
