// What a database receives, where that is more than its rows or something else.
#pragma once

#include <string>

#include "base/flat_rows.hpp"
#include "scheme/model/terms.hpp"

namespace pircheck {

using EntryId = Id<struct EntryTag>;

// A field element, which may be 0 or random; or any other value, known by its text.
struct SentValue {
  EntryId entry;
  Coefficient element{0};
  std::uint32_t text = 0;  // counts from 1; 0 for a field element
  auto operator<=>(const SentValue&) const = default;
};

struct Sent {
  std::vector<std::string> names;    // by entry: "Q[2,1]"
  std::vector<std::uint32_t> lines;  // by entry: where it is first given; empty without a source
  std::vector<std::string> texts;    // all different
  FlatRows<SentValue> values;        // case by case, and within a case database by database; each ascending by entry
  bool determines_rows = false;      // a database computes its rows from this alone, so they tell it nothing more

  [[nodiscard]] bool is_given() const { return values.size() > 0; }
  // With no values yet.
  [[nodiscard]] Sent without_values() const { return {names, lines, texts, {}, determines_rows}; }
};

}  // namespace pircheck
