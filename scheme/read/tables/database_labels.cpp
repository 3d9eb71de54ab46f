#include "scheme/read/tables/database_labels.hpp"

#include "base/words.hpp"
#include "scheme/read/draft/names.hpp"
#include "scheme/read/tables/short_forms.hpp"

namespace pircheck::tables {

namespace {

bool names_database(const Tile* tile) { return tile != nullptr && tile->label.database; }

// A sum, or a symbol with an index.
bool holds_symbols(const Tile& tile) {
  const Fragment& text = tile.text();
  if (tile.label.is_keyword() || !tile.label.has_symbols()) return false;
  if (!tile.label.messages.empty()) return true;
  const std::size_t first = tile.label.stray.value();
  if (!is_letter(text[first])) return false;
  const NameToken token = scan_name(text, first);
  return is_one_letter(token.stem) &&
         (token.count > 0 || holds_any_of(text.text(), "+_") || (text.size() == 1 && text[0] >= 'a'));
}

// "Side information & from DB2 & from DB1" names no columns.
void demote_remarks(Grid& grid) {
  std::vector<const Tile*> heads(grid.columns().size());
  std::vector<bool> under_remark(grid.columns().size());
  for (const GridRow row : grid.rows()) {
    const std::vector<Tile*> tiles = grid.along(row);
    const bool led_by_remark = !tiles.empty() && tiles[0]->label.title == Title::remark && !names_database(tiles[0]);
    bool after_database = false;
    for (Tile* tile : tiles) {
      const Tile*& head = heads[tile->column.index()];
      const bool moved = head != nullptr && names_database(tile) && head->label.database != tile->label.database;
      if (tile->row == row &&
          ((led_by_remark && moved) || (under_remark[tile->column.index()] && names_database(tile)))) {
        tile->label = {};
        tile->label.stray = 0;
      }
      if (names_database(tile)) head = tile;
      if (after_database && tile->label.title == Title::remark && !names_database(tile))
        under_remark[tile->column.index()] = true;
      after_database = after_database || names_database(tile);
    }
  }
}

bool take_number(Tile* tile) {
  if (tile->label.is_keyword()) return false;
  const std::string text = without(tile->text().text(), " #");
  std::optional<DatabaseNumber> number;
  if (const auto count = parse_count(text)) number = DatabaseNumber{*count};
  if (const auto name = indexed_name(tile->text()); name && !name->has_superscript && name->title() == Title::none)
    number = name->database;
  if (!number) return false;
  tile->label = {};
  tile->label.database = number;
  return true;
}

// A narrow title heads its whole column, and a wide one the next row.
void apply_database_title(Grid& grid, Tile& title, std::vector<bool>& column_done) {
  const Title across = title.cell->upper.empty()
                           ? Title::none
                           : std::max(read_label(title.cell->upper).title, title_of_letter(title.cell->upper));
  const bool is_title = title.label.title == Title::database || title_of_letter(title.text()) == Title::database;
  bool beside = false;
  if (across == Title::database || (is_title && title.cell->upper.empty())) {
    for (const GridColumn column : IdRange<GridColumn>{title.columns().past, grid.columns().end()}) {
      Tile* tile = grid.at(title.row, column);
      if (tile == nullptr || tile->column != column) continue;
      if (!take_number(tile)) break;
      beside = true;
    }
  }
  if (!is_title || beside) return;
  const bool wide = title.cell->columns > 1;
  for (const GridColumn column : title.columns()) {
    if (!wide && column_done[column.index()]) continue;
    column_done[column.index()] = !wide;
    for (const GridRow row : IdRange<GridRow>{title.row.next(), wide ? title.row.next().next() : grid.rows().end()}) {
      if (grid.at(row, column) != nullptr) take_number(grid.at(row, column));
    }
  }
}

// Lines whose names are "S_1", "S_2", …, with no sum among them.
bool take_indexed_names(const Grid& grid, const std::vector<std::vector<Tile*>>& lines) {
  std::vector<std::pair<Tile*, IndexedName>> found;
  for (const std::vector<Tile*>& line : lines) {
    const std::size_t before = found.size();
    std::set<DatabaseNumber> numbers;
    for (Tile* tile : line) {
      const auto name = indexed_name(tile->text());
      if (!name || !name->database) continue;
      found.emplace_back(tile, *name);
      numbers.insert(*name->database);
    }
    const bool has_sum = std::ranges::any_of(
        line, [](const Tile* tile) { return holds_symbols(*tile) && holds_any_of(tile->text().text(), "+"); });
    if (numbers.size() < 2 || has_sum) found.erase(found.begin() + static_cast<std::ptrdiff_t>(before), found.end());
    const bool heads_table = !found.empty() && found.size() > before && before == 0;
    // Only "A_1^{[1]}" or "S_1" can head a later block. "A_3" there is a symbol.
    const auto could_be_symbol = [](const auto& entry) {
      return entry.second.title() != Title::none && !entry.second.has_superscript;
    };
    if (!heads_table)
      found.erase(std::remove_if(found.begin() + static_cast<std::ptrdiff_t>(before), found.end(), could_be_symbol),
                  found.end());
  }
  if (found.empty()) return false;
  const IndexedName& first = found[0].second;
  std::set<const Tile*> taken;
  for (const auto& entry : found) taken.insert(entry.first);
  for (const Tile& tile : grid.tiles()) {
    const bool shares_letter =
        holds_symbols(tile) && !taken.contains(&tile) && holds_any_of(tile.text().text(), std::string(1, first.letter));
    if (shares_letter && first.title() != Title::none && !first.has_superscript) return false;
  }
  for (auto& [tile, name] : found) {
    tile->label = {};
    tile->label.database = name.database;
    tile->label.title = name.title();
    if (name.want) tile->label.wants = {*name.want};
  }
  return true;
}

template <class Ids>
std::vector<std::vector<Tile*>> lines_of(const Grid& grid, Ids ids) {
  std::vector<std::vector<Tile*>> lines;
  for (const auto id : ids) lines.push_back(grid.along(id));
  return lines;
}

bool any_database(const Grid& grid) {
  return std::ranges::any_of(grid.tiles(), [](const Tile& tile) { return names_database(&tile); });
}

}  // namespace

bool find_databases(Grid& grid) {
  demote_remarks(grid);
  const bool named = any_database(grid);
  std::vector<bool> column_done(grid.columns().size());
  bool titled = false;
  for (Tile& tile : grid.tiles()) {
    if (!named) apply_database_title(grid, tile, column_done);
    titled = titled || tile.label.surely_database;
  }
  if (!any_database(grid) && !take_indexed_names(grid, lines_of(grid, grid.rows())))
    take_indexed_names(grid, lines_of(grid, grid.columns()));
  return any_database(grid) && (titled || std::ranges::any_of(grid.tiles(), holds_symbols));
}

bool has_database_rows(const Grid& grid) {
  for (const GridRow row : grid.rows()) {
    std::set<DatabaseNumber> numbers;
    bool query = false;
    for (const Tile* tile : grid.along(row)) {
      if (tile->label.database) numbers.insert(*tile->label.database);
      query = query || (!numbers.empty() && tile->could_be_query());
    }
    if (numbers.size() == 1 && query) return true;
  }
  return false;
}

std::vector<Tile*> caption_tiles(const Grid& grid) {
  std::vector<Tile*> captions;
  for (const GridRow row : grid.rows()) {
    const std::vector<Tile*> tiles = grid.along(row);
    if (std::ranges::any_of(tiles, names_database)) break;
    if (tiles.size() == 1 && tiles[0]->row == row) captions.push_back(tiles[0]);
  }
  for (GridRow row = grid.rows().end().previous(); row < grid.rows().end(); row = row.previous()) {
    const std::vector<Tile*> tiles = grid.along(row);
    if (tiles.empty()) continue;
    const bool is_sentence = tiles.size() == 1 && !names_database(tiles[0]) && tiles[0]->column == GridColumn(0) &&
                             tiles[0]->cell->columns > 1 && std::ranges::count(tiles[0]->label.rest, ' ') > 1 &&
                             !holds_any_of(tiles[0]->text().text(), "+");
    if (!is_sentence && !(tiles.size() == 1 && tiles[0]->label.has_value)) break;
    captions.push_back(tiles[0]);
  }
  return captions;
}

}  // namespace pircheck::tables
