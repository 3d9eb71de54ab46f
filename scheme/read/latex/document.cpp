// Finds the tables of a LaTeX file. A table that names no want takes it from the first of these that gives one:
// the table around it, its caption, the text beside it, and its place in the order of tables.
#include <fmt/core.h>

#include <utility>

#include "base/words.hpp"
#include "scheme/read/draft.hpp"
#include "scheme/read/latex/macros.hpp"
#include "scheme/read/tables/grid.hpp"
#include "scheme/read/tables/layout.hpp"

namespace pircheck {

namespace latex {

namespace {

struct Found {
  Offset place;
  std::vector<DraftCase> cases;
  Label before;  // the prose since the previous table

  [[nodiscard]] bool has_want() const { return !cases[0].want.empty(); }

  // Takes the `index`-th of `count` wants that a label names, and the probability that goes with it.
  void take(const Label& label, std::size_t index = 0, std::size_t count = 1) {
    if (cases.size() == 1 && cases[0].probability.empty() && label.probabilities.size() == count) {
      cases[0].probability = label.probabilities[index];
    }
    if (has_want() || label.wants.size() != count) return;
    for (DraftCase& entry : cases) entry.want = label.wants[index];
  }
};

// An environment that a caption can belong to.
struct Float {
  std::size_t first_table = 0;
  Fragment captions;
};

Label read_caption(const Fragment& text) {
  Label label = read_label(text);
  if (label.wants.empty() && label.messages.size() == 1) label.wants = label.messages;
  return label;
}

class Document {
 public:
  explicit Document(const Source& source) : source_(source), floats_(1) {}

  Draft read() {
    Draft draft;
    draft.from_latex = true;
    scan(preprocess(source_, draft.settings));
    if (found_.empty())
      source_.fail(0, "the file has no array or tabular", "give the scheme's tables, or name a .pir file");
    while (!floats_.empty()) close_float();
    take_wants_from_prose();

    std::size_t by_order = 0;
    for (std::size_t index = 0; index < found_.size(); ++index) {
      Found& table = found_[index];
      if (!table.has_want()) {
        Label ordinal;
        ordinal.wants.emplace_back().append(std::to_string(index + 1), table.place);
        table.take(ordinal);
        ++by_order;
      }
      for (DraftCase& entry : table.cases) draft.cases.push_back(std::move(entry));
    }
    if (by_order > 0) {
      draft.notes.push_back(fmt::format("the n-th table is for want n, since no want is named for {}",
                                        by_order == found_.size() ? "any" : counted(by_order, "table")));
    }
    return draft;
  }

 private:
  void scan(const Fragment& text) {
    Cursor cursor(source_, text);
    for (cursor.copy_until("\\", prose_); !cursor.done(); cursor.copy_until("\\", prose_)) {
      const Offset place = cursor.origin();
      const std::string name(cursor.command());
      if (name == "begin" || name == "end") {
        environment(name == "begin", cursor, place);
      } else if (is_one_of(name, "caption subcaption captionof")) {
        cursor.take('*');
        if (name == "captionof") cursor.argument();
        cursor.option();
        floats_.back().captions.append(clean_prose(source_, cursor.argument()));
        floats_.back().captions.append("; ", place);
      } else {
        prose_.append("\\" + name, place);
        if (is_one_of(name, "input include"))
          source_.fail(place, "other files are not read", "paste the tables into this file");
      }
    }
  }

  void environment(bool begins, Cursor& cursor, Offset place) {
    const std::string name(cursor.argument().text());
    if (name == "document" && begins) prose_ = {};
    if (is_one_of(name, "table table* subtable subfigure figure figure* minipage wraptable center")) {
      if (begins) floats_.push_back({found_.size(), {}});
      check_depth(source_, place, floats_.size());
      if (!begins && floats_.size() > 1) close_float();
    }
    if (is_one_of(name, "tblr NiceTabular NiceArray tabu supertabular")) {
      source_.fail(place, fmt::format("the environment {} is not understood", in_quotes(name)), "use array or tabular");
    }
    if (!is_table_environment(name)) return;
    if (!begins) source_.fail(place, "this \\end has no \\begin", "add the start of the table");
    const std::size_t first = found_.size();
    add(parse_table(cursor, name, place));
    found_[first].before = take_prose();
  }

  Label take_prose() { return read_label(clean_prose(source_, std::exchange(prose_, {}))); }

  void add(const Table& table) {
    const std::size_t first = found_.size();
    const auto holds_tables = [](const TableRow& row) {
      return std::ranges::any_of(row.cells, [](const Cell& cell) { return !cell.inner.empty(); });
    };
    if (std::ranges::any_of(table.rows, holds_tables)) {
      add_nested(Grid(source_, table));
    } else {
      found_.push_back({table.place, read_cases(source_, table), {}});
    }
    apply(read_caption(table.caption), first);
  }

  // The outer table only arranges others. Its labels stand in a table's cell, above it, before it or under it.
  void add_nested(const Grid& grid) {
    for (const Tile& tile : grid.tiles()) {
      const Label own = read_caption(tile.text());
      if (own.database || (own.stray && own.wants.empty()))
        reject_cell(source_, tile.text(), "it stands outside the scheme's tables");
      if (tile.cell->inner.empty()) continue;
      const std::size_t first = found_.size();
      for (const Table& inner : tile.cell->inner) add(inner);
      apply(own, first);
      const auto apply_from = [&](std::size_t row, std::size_t column) {
        const Tile* other = row < grid.height() && column < grid.width() ? grid.at(row, column) : nullptr;
        if (other != nullptr && other->cell->inner.empty()) apply(read_caption(other->text()), first);
      };
      // Labels are under their tables if the column starts with a table.
      const Tile* top = grid.at(0, tile.column);
      apply_from(top != nullptr && !top->cell->inner.empty() ? tile.row + 1 : tile.row - 1, tile.column);
      apply_from(tile.row, tile.column - 1);
    }
  }

  // Gives the tables from `first` on one want each, or all the same one.
  void apply(const Label& label, std::size_t first) {
    for (std::size_t index = first; index < found_.size(); ++index) {
      found_[index].take(label, index - first, found_.size() - first);
      found_[index].take(label);
    }
  }

  void close_float() {
    const Float closed = std::move(floats_.back());
    floats_.pop_back();
    if (closed.first_table == found_.size() && !floats_.empty()) floats_.back().captions.append(closed.captions);
    apply(read_caption(closed.captions), closed.first_table);
  }

  void take_wants_from_prose() {
    const Label last = take_prose();
    const auto after = [&](std::size_t index) -> const Label& {
      return index + 1 < found_.size() ? found_[index + 1].before : last;
    };
    bool all_before = true;
    bool all_after = true;
    for (std::size_t index = 0; index < found_.size(); ++index) {
      all_before = all_before && found_[index].before.wants.size() == 1;
      all_after = all_after && after(index).wants.size() == 1;
    }
    for (std::size_t index = 0; index < found_.size(); ++index) {
      found_[index].take(all_after && !all_before ? after(index) : found_[index].before);
      if (found_.size() > 1) found_[index].take(found_[0].before, index, found_.size());
    }
  }

  const Source& source_;
  std::vector<Found> found_;
  std::vector<Float> floats_;
  Fragment prose_;
};

}  // namespace

}  // namespace latex

Draft draft_from_latex(const Source& source) { return latex::Document(source).read(); }

}  // namespace pircheck
