#include "scheme/read/tables/grid.hpp"

#include <algorithm>

#include "base/words.hpp"

namespace pircheck::latex {

namespace {

// Whether the tile was a value of that kind, and is now a label.
bool take_as_value(Tile& tile, Title kind) {
  const Fragment& text = tile.text();
  Label& label = tile.label;
  if (label.is_keyword()) return false;
  const bool whole = text.digits_at(0).size() == text.size();
  const bool one_message = label.messages.size() == 1 && label.messages[0].size() == text.size();
  if (kind == Title::database && whole) label.database = parse_count(text.text()).value_or(SIZE_MAX);
  if (kind == Title::want && (whole || one_message || (text.size() == 1 && is_letter(text[0])))) label.wants = {text};
  if (kind == Title::probability && !label.stray && is_digit(text[text.skip(0, "( .")])) label.probabilities = {text};
  if (kind == Title::round && !label.stray && text.text() != "-" && text.text() != "0") label.title = Title::round;
  if (label.is_keyword()) label.stray.reset();
  return label.is_keyword();
}

}  // namespace

Grid::Grid(const Source& source, const Table& table) : height_(table.rows.size()) {
  for (std::size_t row = 0; row < height_; ++row) {
    std::size_t column = 0;
    for (const Cell& cell : table.rows[row].cells) {
      if (!cell.text.empty() || !cell.inner.empty()) tiles_.push_back({&cell, row, column, read_label(cell.text)});
      column += cell.columns;
    }
    width_ = std::max(width_, column);
  }
  if (width_ * height_ > 100'000 + 4 * source.text().size()) {
    source.fail(table.place, "this table spans far more cells than it holds", "check its \\multicolumn widths");
  }
  squares_.resize(width_ * height_);
  for (Tile& tile : tiles_) {
    for (std::size_t span = 0; span < tile.cell->columns; ++span) put(tile.row, tile.column + span, &tile);
  }
  for (Tile& tile : tiles_) {
    const auto reach = static_cast<std::size_t>(std::abs(tile.cell->rows));
    for (std::size_t step = 1; step < reach; ++step) {
      const std::size_t row = tile.cell->rows > 0 ? tile.row + step : tile.row - step;
      if (row >= height_ || at(row, tile.column) != nullptr) break;
      for (std::size_t column = tile.column; column < tile.column + tile.cell->columns; ++column) {
        if (at(row, column) == nullptr) put(row, column, &tile);
      }
    }
  }
}

void Grid::apply_titles() {
  std::vector<const Tile*> titles;
  for (const Tile& tile : tiles_) {
    // "Round 1" is a label of its own; "Round" is a title.
    const bool numbered =
        std::ranges::any_of(tile.text().text(), is_digit) || tile.text().letters_at(0).size() + 1 < tile.text().size();
    if (tile.label.title != Title::none && (tile.label.title != Title::round || !numbered)) titles.push_back(&tile);
  }
  for (const Tile* title : titles) apply_title(*title);
}

bool Grid::has_database_above(std::size_t row, std::size_t column) const {
  while (row-- > 0) {
    if (at(row, column) != nullptr && at(row, column)->label.database) return true;
  }
  return false;
}

void Grid::apply_title(const Tile& title) {
  const Title kind = title.label.title;
  const std::size_t past = title.column + title.cell->columns;
  bool beside = false;
  for (std::size_t column = past; column < width_; ++column) {
    Tile* tile = at(title.row, column);
    if (tile == nullptr || tile->column != column) continue;
    if ((kind != Title::probability && has_database_above(title.row, column)) || !take_as_value(*tile, kind)) break;
    beside = true;
  }
  if (beside) return;
  // A wide title heads the next row only; a narrow one heads its whole column, unless that holds queries.
  const std::size_t last = title.cell->columns > 1 ? std::min(height_, title.row + 2) : height_;
  for (std::size_t column = title.column; column < past; ++column) {
    if (has_database_above(title.row, column)) continue;
    for (std::size_t row = title.row + 1; row < last; ++row) {
      Tile* tile = at(row, column);
      if (tile == nullptr || tile == &title) continue;
      if (tile->label.database && kind != Title::database) break;
      take_as_value(*tile, kind);
    }
  }
}

}  // namespace pircheck::latex
