#include "read/tables/databases.hpp"

#include "base/words.hpp"

namespace pircheck::tables {

namespace {

bool names_database(const Tile& tile) { return tile.label().database.has_value(); }
bool any_database(const Grid& grid) { return std::ranges::any_of(grid.tiles(), names_database); }

// "Side information & from DB2 & from DB1" names no columns.
void demote_remarks(Grid& grid) {
  std::vector<std::optional<DatabaseNumber>> heads(grid.columns().size());
  std::vector<bool> under_remark(grid.columns().size());
  const auto is_plain_remark = [](const Tile* tile) {
    return is_remark(tile->label().title) && !names_database(*tile);
  };
  for (const GridRow row : grid.rows()) {
    const std::vector<Tile*> tiles = grid.along(row);
    bool after_database = false;
    for (Tile* tile : tiles) {
      std::optional<DatabaseNumber>& head = heads[tile->column.index()];
      const bool moved = head && head != tile->label().database && is_plain_remark(tiles[0]);
      if (tile->row == row && names_database(*tile) && (moved || under_remark[tile->column.index()])) tile->read_as({});
      if (names_database(*tile)) head = tile->label().database;
      if (after_database && is_plain_remark(tile)) under_remark[tile->column.index()] = true;
      after_database = after_database || names_database(*tile);
    }
  }
}

bool take_number(Tile& tile) {
  static const words::Pattern numbered("#? $integer");
  const words::Tokens& tokens = tile.look->tokens;
  if (tile.short_form().database && tile.short_form().title == Role::none) {
    tile.read_as(tile.short_form());
  } else if (!tile.label().is_keyword() && tile.is(numbered)) {
    tile.read_as(Role::database, {DatabaseNumber{numeral(tokens, {tokens.all().past.previous(), tokens.all().past})}});
  } else {
    return false;
  }
  return true;
}

// A narrow title heads its whole column, and a wide one the next row.
void apply_database_title(Grid& grid, const Tile& title, std::vector<bool>& column_done) {
  const bool is_title = title.look->label.title == Role::database;
  bool beside = false;
  if (title.cell->upper.empty() ? is_title : title_across(title) == Role::database) {
    for (const GridColumn column : IdRange<GridColumn>{title.columns().past, grid.columns().end()}) {
      Tile* tile = grid.at(title.row, column);
      if (tile == nullptr || tile->column != column) continue;
      if (!take_number(*tile)) break;
      beside = true;
    }
  }
  if (!is_title || beside) return;
  const bool wide = title.cell->columns > 1;
  for (const GridColumn column : title.columns()) {
    if (!wide && column_done[column.index()]) continue;
    column_done[column.index()] = !wide;
    for (const GridRow row : IdRange<GridRow>{title.row.next(), wide ? title.row.next().next() : grid.rows().end()}) {
      if (grid.at(row, column) != nullptr) take_number(*grid.at(row, column));
    }
  }
}

// "A_3" could be a symbol, where "A_3^{[1]}" and "S_3" head their queries.
bool could_be_symbol(const Tile* tile) {
  return tile->short_form().title != Role::none && !holds_any_of(tile->text().text(), "^");
}

// Lines that hold "S_1", "S_2", …, and no sum.
template <class Lines>
bool take_short_forms(Grid& grid, Lines lines) {
  std::vector<Tile*> found;
  for (const auto line : lines) {
    std::vector<Tile*> heads = grid.along(line);
    const bool has_sum = std::ranges::any_of(
        heads, [](const Tile* tile) { return tile->could_be_query() && holds_any_of(tile->text().text(), "+"); });
    std::erase_if(heads, [](const Tile* tile) { return !tile->short_form().database; });
    const auto differs = [&](const Tile* tile) {
      return tile->short_form().database != heads[0]->short_form().database;
    };
    if (has_sum || std::ranges::none_of(heads, differs)) continue;
    if (!found.empty()) std::erase_if(heads, could_be_symbol);
    found.insert(found.end(), heads.begin(), heads.end());
  }
  if (found.empty()) return false;
  const std::set<const Tile*> taken(found.begin(), found.end());
  const auto shares_letter = [&](const Tile& tile) {
    return tile.could_be_query() && !taken.contains(&tile) &&
           holds_any_of(tile.text().text(), found[0]->text().letters_at(0));
  };
  if (could_be_symbol(found[0]) && std::ranges::any_of(grid.tiles(), shares_letter)) return false;
  for (Tile* tile : found) tile->read_as(tile->look->label);
  return true;
}

}  // namespace

bool find_databases(Grid& grid) {
  demote_remarks(grid);
  if (any_database(grid)) return true;
  std::vector<bool> column_done(grid.columns().size());
  for (const Tile& tile : grid.tiles()) apply_database_title(grid, tile, column_done);
  return any_database(grid) || take_short_forms(grid, grid.rows()) || take_short_forms(grid, grid.columns());
}

bool has_database_rows(Grid& grid) {
  for (const GridRow row : grid.rows()) {
    std::set<DatabaseNumber> numbers;
    bool query = false;
    for (const Tile* tile : grid.along(row)) {
      if (const auto number = tile->label().database) numbers.insert(*number);
      query = query || (!numbers.empty() && tile->could_be_query());
    }
    if (numbers.size() == 1 && query) return true;
  }
  return false;
}

Role title_across(const Tile& corner) { return look_of(corner.cell->upper).label.title; }

}  // namespace pircheck::tables
