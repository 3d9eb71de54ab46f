#include "scheme/read/tables/remarks.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/read/tables/short_forms.hpp"

namespace pircheck::tables {

namespace {

DatabaseNumber database_of(const Governed& square) { return square.database->label.database.value(); }

class RemarkFinder {
 public:
  RemarkFinder(const Source& source, const std::vector<Governed>& squares) : source_(source) {
    for (const Governed& square : squares) {
      if (square.tile == nullptr || square.marked(Mark::remark) != nullptr) continue;
      const std::string_view text = square.tile->text().text();
      const bool download = square.marked(Mark::download) != nullptr;
      const bool query = square.marked(Mark::query) != nullptr;
      if (square.marked(Mark::answer) != nullptr) answers_[database_of(square)].insert(without(text, " \n{}"));
      if (!download && square.tile->could_be_query() && !(query && !square.tile->label.has_symbols()))
        asked_otherwise_.insert(database_of(square));
      if (!is_digit_string(text)) with_sums_.insert(square.column);
      if (is_digit_string(text) && text != "0") with_digits_.insert(square.column);
      if (!is_digit_string(text) && !query) answered_.insert(database_of(square));
      if (!is_digit_string(text)) heads_sums_.insert(square.database);
    }
  }

  [[nodiscard]] const Tile* label_that_leaves_out(const Governed& square) const {
    const Tile& tile = *square.tile;
    if (const Tile* remark = square.marked(Mark::remark)) return remark;
    if (const Tile* download = square.marked(Mark::download)) {
      if (!tile.could_be_query() || asked_otherwise_.contains(database_of(square))) return download;
    }
    const bool digits = is_digit_string(tile.text().text());
    const Tile* query = square.marked(Mark::query);
    if (query != nullptr && square.marked(Mark::answer) == nullptr) {
      if (const auto answers = answers_.find(database_of(square)); answers != answers_.end()) {
        if (digits || asks_nothing(tile.text().text()) ||
            answers->second.contains(without(tile.text().text(), " \n{}")))
          return query;
        reject_cell(source_, tile.text(), "this query is neither digits nor the same as its answer",
                    fmt::format("if the answers say all that is sent, give the setting 'labels remarks {}'",
                                printable(query->name)));
      }
      if (digits && tile.text().text() != "0" && answered_.contains(database_of(square))) return query;
    }
    // A database's label spans a column of digits and one of sums.
    const bool digit_column = with_digits_.contains(square.column) && !with_sums_.contains(square.column);
    if (!digit_column || square.database->cell->columns == 1 || !heads_sums_.contains(square.database)) return nullptr;
    return query != nullptr ? query : &tile;
  }

 private:
  const Source& source_;
  std::map<DatabaseNumber, std::set<std::string>> answers_;  // under a label "Answer"
  std::set<DatabaseNumber> asked_otherwise_;                 // than under "Download"
  std::set<DatabaseNumber> answered_;                        // other than under "Query"
  std::set<GridColumn> with_sums_;
  std::set<GridColumn> with_digits_;
  std::set<const Tile*> heads_sums_;
};

}  // namespace

std::vector<const Tile*> take_out_remarks(const Source& source, std::vector<Governed>& squares) {
  const RemarkFinder finder(source, squares);
  std::vector<const Tile*> labels;
  std::set<const Tile*> seen;
  std::set<GridColumn> bare_columns;
  for (Governed& square : squares) {
    const Tile* label = square.tile == nullptr ? nullptr : finder.label_that_leaves_out(square);
    if (label == nullptr) continue;
    if (label == square.tile ? bare_columns.insert(square.column).second : seen.insert(label).second)
      labels.push_back(label);
    square.tile = nullptr;
  }
  return labels;
}

}  // namespace pircheck::tables
