// A table with its spans spread out and its labels read.
#pragma once

#include <deque>

#include "scheme/read/latex/tables.hpp"
#include "scheme/read/tables/labels.hpp"

namespace pircheck::latex {

struct Tile {
  const Cell* cell;
  std::size_t row;  // where it is written
  std::size_t column;
  Label label;

  [[nodiscard]] const Fragment& text() const { return cell->text; }
};

class Grid {
 public:
  Grid(const Source& source, const Table& table);

  [[nodiscard]] std::size_t height() const { return height_; }
  [[nodiscard]] std::size_t width() const { return width_; }
  // Null where the grid is blank.
  [[nodiscard]] Tile* at(std::size_t row, std::size_t column) const { return squares_[row * width_ + column]; }
  void put(std::size_t row, std::size_t column, Tile* tile) { squares_[row * width_ + column] = tile; }
  [[nodiscard]] const std::deque<Tile>& tiles() const { return tiles_; }

  // Makes labels of bare values beside or under a title: "Prob." over "1/2", "Database" before "1".
  void apply_titles();

 private:
  void apply_title(const Tile& title);
  [[nodiscard]] bool has_database_above(std::size_t row, std::size_t column) const;

  std::size_t height_;
  std::size_t width_ = 0;
  std::deque<Tile> tiles_;
  std::vector<Tile*> squares_;
};

}  // namespace pircheck::latex
