// A row's type is the list of messages that it touches.
#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

using RowType = std::vector<MessageId>;  // ascending; a message twice if the row has two of its symbols

inline std::map<RowType, std::size_t> count_types(const Scheme& scheme, RowRange rows) {
  std::map<RowType, std::size_t> counts;
  RowType type;
  auto last = counts.end();
  for (const RowId row : rows) {
    type.clear();
    for (const Term& term : scheme.row(row)) type.push_back(term.symbol.message);
    if (last == counts.end() || last->first != type) last = counts.try_emplace(counts.end(), type, 0);
    ++last->second;
  }
  return counts;
}

}  // namespace pircheck
