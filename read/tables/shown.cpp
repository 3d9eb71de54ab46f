#include "read/tables/shown.hpp"

#include <array>

namespace pircheck::tables {

namespace {

// Empty for the words that only lead up to something, as "query" does in "query to DB1".
std::string_view word_for(Role role, const Tile& tile) {
  // clang-format off
  constexpr std::array words{"", "", "query", "caption", "label",
                             "", "", "round", "outcome", "want", "database", "download", "probability",
                             "remark", "side information", "cache", "storage", "cost", "rate"};
  // clang-format on
  static_assert(words.size() == static_cast<std::size_t>(Role::rate) + 1);
  if (role == Role::query && tile.is_query) return "as sent";
  return words.at(static_cast<std::size_t>(role));
}

}  // namespace

std::optional<ShownTable> shown_table(const Source& source, const Grid& grid, const Ledger& ledger) {
  constexpr std::size_t most_squares = 5'000;
  if (grid.rows().size() * grid.columns().size() > most_squares) return std::nullopt;
  ShownTable table{source.file_of(grid.place()), source.line_of(grid.place()), {}};
  std::vector<std::optional<std::size_t>> cell_of(grid.tiles().size());
  for (const GridRow row : grid.rows()) {
    for (const GridColumn column : grid.columns()) {
      const Tile* tile = grid.at(row, column);
      if (tile == nullptr) continue;
      const ShownRow down(row.index());
      const ShownColumn across(column.index());
      std::optional<std::size_t>& place = cell_of[grid.id_of(*tile).index()];
      if (!place) {
        place = table.cells.size();
        const Fragment& text = tile->text();
        table.cells.push_back({{down, down},
                               {across, across},
                               std::string(text.text()),
                               {},
                               source.line_of(text.origin()),
                               {text.origin(), text.origin(text.size() - std::min<std::size_t>(1, text.size())) + 1}});
        for (const std::optional<Role> role : ledger.roles_of(*tile)) {
          const std::string_view word = word_for(role.value_or(Role::none), *tile);
          if (!word.empty() && std::ranges::count(table.cells.back().roles, word) == 0)
            table.cells.back().roles.push_back(word);
        }
        if (table.cells.back().roles.empty())
          table.cells.back().roles.emplace_back(tile->is_query ? "query" : "heading");
      }
      table.cells[*place].rows.past = down.next();
      table.cells[*place].columns.past = std::max(table.cells[*place].columns.past, across.next());
    }
  }
  return table;
}

}  // namespace pircheck::tables
