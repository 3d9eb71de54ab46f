// Databases head either columns or rows. A label in a row without queries governs the columns beneath it; a label in
// a row with queries governs that row and those below, until the next of its kind. Every other cell must be a query
// or plainly a caption: nothing is skipped.
#include "scheme/read/tables/layout.hpp"

#include <fmt/core.h>

#include <array>
#include <set>

#include "scheme/read/tables/grid.hpp"

namespace pircheck::latex {

namespace {

enum Kind : std::size_t { database, want, probability };
constexpr std::array kinds{database, want, probability};

using Scope = std::array<const Tile*, kinds.size()>;  // the labels in force

bool gives(const Tile* tile, Kind kind) {
  if (tile == nullptr) return false;
  if (kind == database) return tile->label.database.has_value();
  return !(kind == want ? tile->label.wants : tile->label.probabilities).empty();
}

const Fragment& value_of(const Tile& tile, Kind kind) {
  return (kind == want ? tile.label.wants : tile.label.probabilities)[0];
}

bool could_be_query(const Tile* tile) {
  return tile != nullptr && !tile->label.is_keyword() &&
         (tile->label.stray || tile->text().skip(0, "-0") == tile->text().size());
}

class Layout {
 public:
  Layout(const Source& source, const Table& table)
      : source_(source), table_(table), grid_(source, table), top_(grid_.width()) {}

  std::vector<DraftCase> read() {
    grid_.apply_titles();
    for (const Tile& tile : grid_.tiles()) {
      const Label& label = tile.label;
      if (label.is_keyword() && label.stray) reject_cell(source_, tile.text(), "it mixes a label with something else");
      if (label.wants.size() > 1 || label.probabilities.size() > 1)
        reject_cell(source_, tile.text(), "it names several wants or probabilities");
      if (label.database) databases_.emplace(*label.database, tile.text().origin());
      has_rounds_ = has_rounds_ || label.title == Title::round;
    }
    if (databases_.empty()) {
      source_.fail(table_.place, "this table names no database",
                   "head its columns or rows DB1, DB2, ...; keep only the scheme's tables in the file");
    }
    for (std::size_t row = 0; row < grid_.height(); ++row) by_rows_ = by_rows_ || is_database_row(row);
    spread_centred_labels();
    for (std::size_t row = 0; row < grid_.height(); ++row) is_header(row) ? read_header(row) : read_body(row);
    if (cases_.empty())
      source_.fail(table_.place, "this table holds no query", "fill it in, with \\emptyset for an empty query");

    for (DraftCase& entry : cases_) {
      if (entry.want.empty() != cases_[0].want.empty()) {
        source_.fail(table_.place, "only some queries of this table have a want",
                     "put a header such as \\theta = 1 over all of them");
      }
      entry.labels = databases_;
      for (const auto& [number, place] : databases_) entry.queries[number];
    }
    return std::move(cases_);
  }

 private:
  // One database's label, with a query after it.
  [[nodiscard]] bool is_database_row(std::size_t row) const {
    std::set<std::size_t> numbers;
    bool query = false;
    for (std::size_t column = 0; column < grid_.width(); ++column) {
      const Tile* tile = grid_.at(row, column);
      if (gives(tile, database)) numbers.insert(tile->label.database.value());
      query = query || (!numbers.empty() && could_be_query(tile));
    }
    return numbers.size() == 1 && query;
  }

  [[nodiscard]] bool has_in_row(std::size_t row, bool (*test)(const Tile*)) const {
    for (std::size_t column = 0; column < grid_.width(); ++column) {
      if (test(grid_.at(row, column))) return true;
    }
    return false;
  }

  // A lone side label between two rules belongs to all the rows between them, wherever it is written.
  void spread_centred_labels() {
    for (std::size_t first = 0, past = 1; past <= grid_.height(); ++past) {
      if (past < grid_.height() && !table_.rows[past].rule_above) continue;
      for (std::size_t column = 0; column < grid_.width(); ++column) {
        std::set<Tile*> found;
        for (std::size_t row = first; row < past; ++row) found.insert(grid_.at(row, column));
        found.erase(nullptr);
        Tile* tile = found.size() == 1 ? *found.begin() : nullptr;
        if (!gives(tile, want) && !gives(tile, probability) && !(by_rows_ && gives(tile, database))) continue;
        if (!has_in_row(tile->row, could_be_query)) continue;
        for (std::size_t row = tile->row; row-- > first && has_in_row(row, could_be_query);)
          grid_.put(row, column, tile);
      }
      first = past;
    }
  }

  [[nodiscard]] bool is_header(std::size_t row) const {
    if (has_in_row(row, [](const Tile* tile) { return gives(tile, database); })) return !by_rows_;
    for (std::size_t column = 0; column < grid_.width(); ++column) {
      const Tile* tile = grid_.at(row, column);
      const bool governed = by_rows_ ? side_[database] != nullptr : top_[column][database] != nullptr;
      if (governed && tile != nullptr && !tile->label.is_keyword()) return false;
    }
    return true;
  }

  // Outside the queries, W_2 alone names a want; anything else must not look like part of a query.
  void read_outside(Tile* tile) const {
    if (tile == nullptr || !tile->label.stray) return;
    Label& label = tile->label;
    if (label.messages.size() != 1 || label.messages[0].size() != tile->text().size()) {
      reject_cell(source_, tile->text(), "it belongs to no database");
    }
    label.wants = label.messages;
    label.stray.reset();
  }

  void read_header(std::size_t row) {
    for (std::size_t column = 0; column < grid_.width(); ++column) read_outside(grid_.at(row, column));
    for (const Kind kind : kinds) {
      std::set<const Tile*> labels;
      for (std::size_t column = 0; column < grid_.width(); ++column) {
        if (gives(grid_.at(row, column), kind)) labels.insert(grid_.at(row, column));
      }
      if (labels.empty()) continue;
      side_[kind] = nullptr;
      const bool everywhere = kind != database && labels.size() == 1;
      const Tile* current = everywhere ? *labels.begin() : nullptr;
      for (std::size_t column = 0; column < grid_.width(); ++column) {
        const Tile* tile = grid_.at(row, column);
        if (!everywhere && (tile != nullptr || kind == database)) current = gives(tile, kind) ? tile : nullptr;
        set(top_[column], kind, current);
      }
    }
  }

  // A probability written in a want's own label ends with that want.
  static void set(Scope& scope, Kind kind, const Tile* tile) {
    if (kind == want && scope[probability] == scope[want]) scope[probability] = nullptr;
    scope[kind] = tile;
  }

  void read_body(std::size_t row) {
    std::size_t first_query = 0;
    for (std::size_t column = grid_.width(); by_rows_ && column-- > 0;) {
      if (gives(grid_.at(row, column), database)) first_query = column;
    }
    if (by_rows_ && !gives(grid_.at(row, first_query), database)) first_query = side_[database]->column;
    const auto holds_queries = [&](std::size_t column) {
      return by_rows_ ? column > first_query : top_[column][database] != nullptr;
    };

    // Right to left, so that the first label of each kind also governs the cells before it.
    for (std::size_t column = grid_.width(); column-- > 0;) {
      if (!holds_queries(column)) read_outside(grid_.at(row, column));
      note_side_label(grid_.at(row, column));
    }
    for (std::size_t column = 0; column < grid_.width(); ++column) {
      const Tile* tile = grid_.at(row, column);
      note_side_label(tile);
      if (tile == nullptr || tile->label.is_keyword() || !holds_queries(column)) continue;
      Scope scope = top_[column];
      for (const Kind kind : kinds) scope[kind] = side_[kind] != nullptr ? side_[kind] : scope[kind];
      add_query(*tile, scope);
    }
  }

  void note_side_label(const Tile* tile) {
    for (const Kind kind : kinds) {
      if (gives(tile, kind)) set(side_, kind, tile);
    }
  }

  // Each label starts a case of its own, except that one case's label may be repeated for every database.
  [[nodiscard]] std::string identity(const Tile* tile, Kind kind) const {
    if (tile == nullptr) return "";
    const std::string_view value = value_of(*tile, kind).text();
    if (by_rows_ && gives(tile, database)) return std::string(value);
    if (!by_rows_ && top_[tile->column][kind] == tile && top_[tile->column][database] != nullptr)
      return fmt::format("{} {}", tile->row, value);
    return fmt::format("{} {} ", tile->row, tile->column);
  }

  void add_query(const Tile& tile, const Scope& scope) {
    const auto [found, added] = case_of_.emplace(
        std::pair(identity(scope[want], want), identity(scope[probability], probability)), cases_.size());
    if (added) {
      DraftCase& entry = cases_.emplace_back();
      if (scope[want] != nullptr) entry.want = value_of(*scope[want], want);
      if (scope[probability] != nullptr) entry.probability = value_of(*scope[probability], probability);
    }
    const Tile& label = *scope[database];
    const std::size_t number = label.label.database.value();
    const Tile*& last_label = last_labels_[{found->second, number}];
    const bool continues = last_label == nullptr || last_label == &label ||
                           (last_label->row != label.row && (has_rounds_ || last_label->row + 1 == label.row));
    if (!continues) reject_cell(source_, label.text(), "this database appears twice under one want and probability");
    last_label = &label;

    const bool spans = tile.cell->columns > 1 || tile.cell->rows != 1;
    if (spans && !spanned_.emplace(found->second, number, &tile).second) return;
    Fragment& query = cases_[found->second].queries[number];
    query.append(tile.text());
    query.append("\n", tile.text().origin(tile.text().size()));
  }

  const Source& source_;
  const Table& table_;
  Grid grid_;
  bool by_rows_ = false;  // a row a database
  bool has_rounds_ = false;
  std::map<std::size_t, Offset> databases_;
  std::vector<Scope> top_;  // by column
  Scope side_{};
  std::vector<DraftCase> cases_;
  std::map<std::pair<std::string, std::string>, std::size_t> case_of_;
  std::map<std::pair<std::size_t, std::size_t>, const Tile*> last_labels_;  // by case and database
  std::set<std::tuple<std::size_t, std::size_t, const Tile*>> spanned_;
};

}  // namespace

std::vector<DraftCase> read_cases(const Source& source, const Table& table) { return Layout(source, table).read(); }

void reject_cell(const Source& source, const Fragment& text, std::string_view why) {
  source.fail(text.origin(), fmt::format("the cell {} is not understood: {}", in_quotes(text.text()), why),
              "put queries under or after a label such as DB1, and labels in cells of their own");
}

}  // namespace pircheck::latex
