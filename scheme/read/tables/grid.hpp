// A table with its spans spread out and the text of each cell read.
#pragma once

#include <deque>

#include "scheme/read/tables/document.hpp"
#include "scheme/read/tables/labels.hpp"

namespace pircheck::tables {

using GridRow = Id<struct GridRowTag>;
using GridColumn = Id<struct GridColumnTag>;

// What a label does to the queries that it governs, besides giving their database, want or probability.
enum class Mark { none, outcome, round, query, answer, download, remark, unknown };

struct Tile {
  const Cell* cell;
  GridRow row;  // where it is written
  GridColumn column;
  Label label;

  bool is_query = false;
  Mark mark = Mark::none;
  std::string name{};  // of its mark

  [[nodiscard]] const Fragment& text() const { return cell->text; }
  [[nodiscard]] IdRange<GridColumn> columns() const { return {column, GridColumn(column.index() + cell->columns)}; }
  // Symbols, a dash or a zero, and no keyword.
  [[nodiscard]] bool could_be_query() const;
};

class Grid {
 public:
  Grid(const Source& source, const Table& table, const OwnWords& own);
  Grid(const Grid&) = delete;
  Grid& operator=(const Grid&) = delete;
  ~Grid() = default;

  [[nodiscard]] Count<GridRow> rows() const { return rows_; }
  [[nodiscard]] Count<GridColumn> columns() const { return columns_; }
  [[nodiscard]] Rule rule_above(GridRow row) const { return table_.rows[row.index()].rule_above; }
  [[nodiscard]] Offset place() const { return table_.written.first; }

  // Null where the grid is blank, or outside it.
  [[nodiscard]] Tile* at(GridRow row, GridColumn column) const {
    return row < rows_.end() && column < columns_.end() ? squares_[row.index() * columns_.size() + column.index()]
                                                        : nullptr;
  }
  void put(GridRow row, GridColumn column, Tile* tile) {
    squares_[row.index() * columns_.size() + column.index()] = tile;
  }

  // Each tile once, in order.
  [[nodiscard]] std::vector<Tile*> along(GridRow row) const;
  [[nodiscard]] std::vector<Tile*> along(GridColumn column) const;
  std::deque<Tile>& tiles() { return tiles_; }
  [[nodiscard]] const std::deque<Tile>& tiles() const { return tiles_; }

 private:
  void spread(Tile& tile);

  const Table& table_;
  Count<GridRow> rows_;
  Count<GridColumn> columns_;
  std::deque<Tile> tiles_;
  std::vector<Tile*> squares_;
};

// A dash, or a word such as "none".
bool asks_nothing(std::string_view text);

[[noreturn]] void reject_cell(
    const Source& source, const Fragment& text, std::string_view why,
    std::string_view mend = "put queries under or after a label such as DB1, and labels in cells of their own");
// Does nothing unless the text holds a LaTeX command.
void reject_unknown_command(const Source& source, const Fragment& text);

}  // namespace pircheck::tables
