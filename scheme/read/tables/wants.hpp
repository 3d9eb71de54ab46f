// The ways to name messages in a label or a caption: "2", "W_2", "b", "the second file", "W_1 and W_2".
#pragma once

#include "scheme/read/draft/draft.hpp"

namespace pircheck::tables {

struct Mention {
  std::vector<Want> wants;  // empty if there is none
  std::size_t end = 0;
  bool alternatives = false;  // "1 or 2"
  bool several = false;       // "two messages"
};

// After a word such as "retrieve", or "\theta =".
Mention wants_at(const Fragment& text, std::size_t at);

// Where nothing says that a message follows, and so only "W_2", "file 2" and "second file" count.
Mention messages_at(const Fragment& text, std::size_t at);

// "second", "2nd" or "2^{nd}", with its end.
std::optional<std::pair<std::size_t, std::size_t>> ordinal_at(const Fragment& text, std::size_t at);

}  // namespace pircheck::tables
