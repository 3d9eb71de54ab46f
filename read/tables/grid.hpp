// A table with its spans spread out and the text of each cell read.
#pragma once

#include <memory>
#include <utility>

#include "read/tables/document.hpp"
#include "read/tables/label.hpp"

namespace pircheck::tables {

using GridRow = Id<struct GridRowTag>;
using GridColumn = Id<struct GridColumnTag>;

struct Tile {
  const Cell* cell;
  GridRow row;  // where it is written
  GridColumn column;
  std::shared_ptr<const Look> look;
  std::shared_ptr<const Label> in_place{};  // what it means where it stands, if that is not what it means anywhere
  bool is_query = false;

  [[nodiscard]] const Label& label() const;
  // Its short form, if it has one and means nothing else so far; otherwise blank.
  [[nodiscard]] const Label& short_form() const;
  void read_as(Label meaning) { in_place = std::make_shared<const Label>(std::move(meaning)); }
  // All its tokens are the value that `meaning` has.
  void read_as(Role role, Label meaning);

  [[nodiscard]] const Fragment& text() const { return cell->text; }
  [[nodiscard]] bool is(const words::Pattern& pattern) const { return pattern.whole(look->tokens).has_value(); }
  [[nodiscard]] IdRange<GridColumn> columns() const { return {column, GridColumn(column.index() + cell->columns)}; }
  // Symbols, a dash or a zero, and no keyword.
  [[nodiscard]] bool could_be_query() const;
};

class Grid {
 public:
  Grid(const Source& source, const Table& table, const words::OwnWords& own);

  [[nodiscard]] Count<GridRow> rows() const { return rows_; }
  [[nodiscard]] Count<GridColumn> columns() const { return columns_; }
  [[nodiscard]] Rule rule_above(GridRow row) const { return table_->rows[row.index()].rule_above; }
  [[nodiscard]] Offset place() const { return table_->written.first; }

  // Null where the grid is blank, or outside it.
  [[nodiscard]] const Tile* at(GridRow row, GridColumn column) const;
  Tile* at(GridRow row, GridColumn column) { return const_cast<Tile*>(std::as_const(*this).at(row, column)); }
  void put(GridRow row, GridColumn column, const Tile& tile) { squares_[square(row, column)] = id_of(tile); }

  // Each tile once, in order.
  template <class Line>
  std::vector<Tile*> along(Line line);
  std::vector<Tile>& tiles() { return tiles_; }
  [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }

  using TileId = Id<struct TileTag>;
  [[nodiscard]] TileId id_of(const Tile& tile) const { return TileId(static_cast<std::size_t>(&tile - tiles_.data())); }

 private:
  [[nodiscard]] std::size_t square(GridRow row, GridColumn column) const {
    return row.index() * columns_.size() + column.index();
  }
  void spread(const Tile& tile);

  const Table* table_;
  Count<GridRow> rows_;
  Count<GridColumn> columns_;
  std::vector<Tile> tiles_;
  std::vector<std::optional<TileId>> squares_;
};

template <class Line>
std::vector<Tile*> Grid::along(Line line) {
  std::vector<Tile*> tiles;
  const auto add = [&](Tile* tile) {
    if (tile != nullptr && (tiles.empty() || tiles.back() != tile)) tiles.push_back(tile);
  };
  if constexpr (std::is_same_v<Line, GridRow>) {
    for (const GridColumn column : columns_) add(at(line, column));
  } else {
    for (const GridRow row : rows_) add(at(row, line));
  }
  return tiles;
}

[[noreturn]] void reject_cell(
    const Source& source, const Fragment& text, std::string_view why,
    std::string_view mend = "put queries under or after a label such as DB1, and labels in cells of their own");
// Does nothing unless the text holds a LaTeX command.
void reject_unknown_command(const Source& source, const Fragment& text);

// "'Storage' (line 5)"
std::string with_place(const Source& source, const Fragment& text);

}  // namespace pircheck::tables
