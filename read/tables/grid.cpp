#include "read/tables/grid.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/words.hpp"

namespace pircheck::tables {

namespace {

const Label blank;

}  // namespace

const Label& Tile::label() const {
  if (in_place) return *in_place;
  return look->fit == Look::Fit::apart ? blank : look->label;
}

const Label& Tile::short_form() const { return !in_place && look->fit == Look::Fit::apart ? look->label : blank; }

void Tile::read_as(Role role, Label meaning) {
  meaning.claims = {{role, look->tokens.all()}};
  read_as(std::move(meaning));
}

bool Tile::could_be_query() const {
  return !label().is_keyword() && (look->has_symbols || look->asks_nothing || text().text() == "0");
}

Grid::Grid(const Source& source, const Table& table, const words::OwnWords& own)
    : table_(&table), rows_(table.rows.size()) {
  std::size_t width = 0;
  std::size_t cells = 0;
  for (const GridRow row : rows_) {
    std::size_t column = 0;
    for (const Cell& cell : table.rows[row.index()].cells) {
      if (!cell.text.empty())
        tiles_.push_back({&cell, row, GridColumn(column), std::make_shared<const Look>(look_of(cell.text, own))});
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
  for (const Tile& tile : tiles_) {
    for (const GridColumn column : tile.columns()) put(tile.row, column, tile);
  }
  for (const Tile& tile : tiles_) spread(tile);
}

void Grid::spread(const Tile& tile) {
  GridRow row = tile.row;
  for (auto reach = std::abs(tile.cell->rows); reach > 1; --reach) {
    row = tile.cell->rows > 0 ? row.next() : row.previous();
    if (row >= rows_.end() || at(row, tile.column) != nullptr) return;
    for (const GridColumn column : tile.columns()) {
      if (at(row, column) == nullptr) put(row, column, tile);
    }
  }
}

const Tile* Grid::at(GridRow row, GridColumn column) const {
  const auto id = row < rows_.end() && column < columns_.end() ? squares_[square(row, column)] : std::nullopt;
  return id ? &tiles_[id->index()] : nullptr;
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

std::string with_place(const Source& source, const Fragment& text) {
  return fmt::format("{} ({})", in_quotes(in_one_line(text.text())), source.where(text.origin()));
}

}  // namespace pircheck::tables
