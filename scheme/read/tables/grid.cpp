#include "scheme/read/tables/grid.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "scheme/read/tables/vocabulary.hpp"

namespace pircheck::tables {

namespace {

template <class Ids, class At>
std::vector<Tile*> tiles_along(Ids ids, const At& at) {
  std::vector<Tile*> tiles;
  for (const auto id : ids) {
    if (at(id) != nullptr && (tiles.empty() || tiles.back() != at(id))) tiles.push_back(at(id));
  }
  return tiles;
}

}  // namespace

bool Tile::could_be_query() const {
  return !label.is_keyword() && (label.has_symbols() || text().text() == "0" || asks_nothing(text().text()));
}

Grid::Grid(const Source& source, const Table& table, const OwnWords& own) : table_(table), rows_(table.rows.size()) {
  std::size_t width = 0;
  std::size_t cells = 0;
  for (const GridRow row : rows_) {
    std::size_t column = 0;
    for (const Cell& cell : table.rows[row.index()].cells) {
      if (!cell.text.empty())
        tiles_.push_back(
            {&cell, row, GridColumn(column), asks_nothing(cell.text.text()) ? Label() : read_label(cell.text, own)});
      column += cell.columns;
      ++cells;
    }
    width = std::max(width, column);
  }
  if (width * rows_.size() > 2'000 + 100 * cells)
    source.fail(place(), "this table spans far more cells than it holds",
                "check its \\multicolumn widths, and end no row early");
  columns_ = Count<GridColumn>(width);
  squares_.resize(width * rows_.size());
  for (Tile& tile : tiles_) {
    for (const GridColumn column : tile.columns()) put(tile.row, column, &tile);
  }
  for (Tile& tile : tiles_) spread(tile);
}

void Grid::spread(Tile& tile) {
  GridRow row = tile.row;
  for (auto reach = std::abs(tile.cell->rows); reach > 1; --reach) {
    row = tile.cell->rows > 0 ? row.next() : row.previous();
    if (row >= rows_.end() || at(row, tile.column) != nullptr) return;
    for (const GridColumn column : tile.columns()) {
      if (at(row, column) == nullptr) put(row, column, &tile);
    }
  }
}

std::vector<Tile*> Grid::along(GridRow row) const {
  return tiles_along(columns_, [&](GridColumn column) { return at(row, column); });
}

std::vector<Tile*> Grid::along(GridColumn column) const {
  return tiles_along(rows_, [&](GridRow row) { return at(row, column); });
}

bool asks_nothing(std::string_view text) {
  constexpr std::size_t longest_phrase = 16;
  return consists_of(text, "- ") ||
         (text.size() <= longest_phrase && is_one_of(lower_case(without(text, " ()")), words::nothing));
}

void reject_cell(const Source& source, const Fragment& text, std::string_view why, std::string_view mend) {
  reject_unknown_command(source, text);
  source.fail(text.origin(), fmt::format("the cell {} is not understood: {}", in_quotes(text.text()), why), mend);
}

void reject_unknown_command(const Source& source, const Fragment& text) {
  const std::size_t at = text.text().find('\\');
  if (at == std::string_view::npos) return;
  const std::string_view command = text.text().substr(at, 1 + std::max<std::size_t>(1, text.letters_at(at + 1).size()));
  source.fail(text.origin(at), fmt::format("{} is not understood in a table", in_quotes(command)),
              command.ends_with("dots") ? "write out every row: pircheck does not guess which are left out"
                                        : "remove it, or define it in this file with \\newcommand");
}

}  // namespace pircheck::tables
