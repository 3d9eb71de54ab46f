// A table as it was typed, with what each cell was taken for.
#pragma once

#include "base/index.hpp"
#include "base/text/source.hpp"

namespace pircheck {

using ShownRow = Id<struct ShownRowTag>;
using ShownColumn = Id<struct ShownColumnTag>;

struct ShownCell {
  IdRange<ShownRow> rows;
  IdRange<ShownColumn> columns;
  std::string text;
  std::vector<std::string_view> roles;  // "database", "query", …
  std::uint32_t line;
  Passage written;
};

struct ShownTable {
  std::string file;
  std::uint32_t line;
  std::vector<ShownCell> cells;  // row by row; blank ones are left out
};

}  // namespace pircheck
