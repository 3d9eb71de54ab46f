#include "scheme/read/tables/plan.hpp"

#include <algorithm>

#include "base/words.hpp"
#include "scheme/read/draft/probability.hpp"
#include "scheme/read/tables/database_labels.hpp"
#include "scheme/read/tables/short_forms.hpp"
#include "scheme/read/tables/titles.hpp"

namespace pircheck::tables {

namespace {

bool is_database(const Tile* tile) { return tile->label.database.has_value(); }
bool is_unlabelled_query(const Tile* tile) { return tile->is_query && !tile->label.is_keyword(); }
bool is_words(const Tile* tile) { return !tile->could_be_query() && !is_digit_string(tile->text().text()); }

class Planner {
 public:
  explicit Planner(Grid& grid)
      : grid_(grid),
        plan_{has_database_rows(grid), std::vector<bool>(grid.rows().size()),
              std::vector<bool>(grid.columns().size())} {}

  Plan run() {
    plan_.by_rows ? mark_beside_databases() : mark_under_databases();
    apply_titles(grid_);
    if (plan_.by_rows) find_query_columns();
    for (const GridRow row : grid_.rows()) {
      const std::vector<Tile*> tiles = grid_.along(row);
      const bool body = plan_.body_rows[row.index()] = is_body(row, tiles);
      for (Tile* tile : tiles) {
        if (tile->row == row && (!body || (plan_.by_rows && tile->label.is_keyword()))) tile->is_query = false;
      }
    }
    return std::move(plan_);
  }

 private:
  void mark_under_databases() {
    std::vector<bool> governed(grid_.columns().size());
    for (const GridRow row : grid_.rows()) {
      const std::vector<Tile*> tiles = grid_.along(row);
      if (std::ranges::any_of(tiles, [&](const Tile* tile) { return is_database(tile) && tile->row == row; })) {
        take_query_and_answer_heads(row.next());
        widen_databases(row);
        note_databases(row, governed);
        continue;
      }
      for (Tile* tile : tiles) {
        // A cell that starts in the margin is a label, however far it reaches.
        if (tile->row == row && !tile->label.database) tile->is_query = governed[tile->column.index()];
      }
    }
  }

  void note_databases(GridRow row, std::vector<bool>& governed) {
    std::set<DatabaseNumber> seen;
    for (const GridColumn column : grid_.columns()) {
      const Tile* tile = grid_.at(row, column);
      governed[column.index()] = tile != nullptr && is_database(tile);
      if (!governed[column.index()]) continue;
      plan_.query_columns[column.index()] = true;
      shared_columns_ = !seen.insert(tile->label.database.value()).second || shared_columns_;
    }
  }

  // "q_0 & answer" or "Q_1^{[k]} & A_1^{[k]}", just under the databases.
  void take_query_and_answer_heads(GridRow row) {
    const std::vector<Tile*> tiles = grid_.along(row);
    std::set<Title> kinds;
    bool superscripts = false;
    for (const Tile* tile : tiles) {
      const auto name = indexed_name(tile->text());
      if (tile->could_be_query() && holds_any_of(tile->text().text(), "+")) return;
      kinds.insert(name ? name->title() : std::max(tile->label.title, title_of_letter(tile->text())));
      superscripts = superscripts || (name && name->has_superscript && !name->want);
    }
    if (!superscripts && !(kinds.contains(Title::query) && kinds.contains(Title::answer))) return;
    for (Tile* tile : tiles) {
      const auto name = indexed_name(tile->text());
      const Title kind = name ? name->title() : title_of_letter(tile->text());
      if (kind != Title::query && kind != Title::answer) continue;
      tile->label = {};
      tile->label.title = kind;
      if (name && name->want) tile->label.wants = {*name->want};
    }
  }

  // Without \multicolumn, a database's label stands over the first of its columns.
  void widen_databases(GridRow row) {
    for (const GridColumn column : IdRange<GridColumn>{GridColumn(1), grid_.columns().end()}) {
      Tile* left = grid_.at(row, column.previous());
      const Tile* below = grid_.at(row.next(), column);
      const Tile* below_left = grid_.at(row.next(), column.previous());
      if (grid_.at(row, column) != nullptr || left == nullptr || !is_database(left) || below == nullptr ||
          below_left == nullptr)
        continue;
      const Label& head = below->label;
      const bool pairs = head.title == Title::answer || !head.wants.empty() || !head.outcome.empty();
      if (pairs && below_left->label.is_keyword()) grid_.put(row, column, left);
    }
  }

  void mark_beside_databases() {
    std::optional<GridColumn> first;
    for (const GridRow row : grid_.rows()) {
      const std::vector<Tile*> tiles = grid_.along(row);
      if (const auto label = std::ranges::find_if(tiles, is_database); label != tiles.end()) first = (*label)->column;
      for (Tile* tile : tiles) {
        if (tile->row == row) tile->is_query = first && tile->column > *first && !is_database(tile);
      }
    }
  }

  // Labels may also stand between a database and its queries, in a column that holds no symbol.
  void find_query_columns() {
    for (const Tile& tile : grid_.tiles()) {
      if (tile.is_query && tile.could_be_query() && tile.text().text() != "0" && !is_arithmetic(tile.text().text()))
        plan_.query_columns[tile.column.index()] = true;
    }
    for (const GridColumn column : grid_.columns()) {
      const std::vector<Tile*> tiles = grid_.along(column);
      const auto queries = std::ranges::count_if(tiles, is_unlabelled_query);
      const auto lone_symbols = std::ranges::count_if(tiles, [](const Tile* tile) {
        return is_unlabelled_query(tile) &&
               (tile->text().text() == "0" || (tile->could_be_query() && !is_plainly_probability(tile->text().text())));
      });
      if (queries > 0 && lone_symbols == queries) plan_.query_columns[column.index()] = true;
    }
    for (Tile& tile : grid_.tiles()) tile.is_query = tile.is_query && !plan_.in_margin(tile);
  }

  [[nodiscard]] bool is_body(GridRow row, const std::vector<Tile*>& tiles) const {
    if (plan_.by_rows && std::ranges::any_of(tiles, is_database)) return true;
    const bool led_by_remark = !tiles.empty() && !tiles[0]->is_query && tiles[0]->label.title == Title::remark;
    if (led_by_remark && std::ranges::any_of(tiles, &Tile::is_query)) return true;
    std::vector<Tile*> unlabelled;
    std::ranges::copy_if(tiles, std::back_inserter(unlabelled), is_unlabelled_query);
    if (unlabelled.empty()) return false;

    const auto is_fraction = [](const Tile* tile) {
      return is_plainly_probability(tile->text().text()) && holds_any_of(tile->text().text(), "./%-");
    };
    const bool has_side_label = !tiles[0]->is_query && tiles[0]->label.is_keyword();
    if (!has_side_label && std::ranges::any_of(unlabelled, is_fraction) &&
        std::ranges::all_of(unlabelled, [](const Tile* tile) { return is_arithmetic(tile->text().text()); }))
      return false;
    if (!std::ranges::all_of(unlabelled, is_words)) return true;
    // Words head a section, or the several columns of one database.
    const bool section = tiles.size() == 1 && tiles[0]->cell->columns > 1;
    const bool under_header = row > GridRow(0) && !plan_.is_body(row.previous());
    return !section && !(plan_.by_rows ? tiles[0]->is_query : shared_columns_ && under_header);
  }

  Grid& grid_;
  Plan plan_;
  bool shared_columns_ = false;  // some database has several
};

}  // namespace

bool Plan::in_margin(const Tile& tile) const {
  for (const GridColumn column : tile.columns()) {
    if (holds_queries(column)) return false;
  }
  return true;
}

Plan find_queries(Grid& grid) { return Planner(grid).run(); }

}  // namespace pircheck::tables
