#include "read/tables/remarks.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/words.hpp"
#include "read/tables/rules.hpp"
#include "read/words/cues.hpp"

namespace pircheck::tables {

namespace {

class RemarkFinder {
 public:
  RemarkFinder(const Source& source, const std::vector<Governed>& squares) : source_(source) {
    for (const Governed& square : squares) {
      if (square.tile == nullptr || square.marked(Role::remark) != nullptr) continue;
      const std::string_view text = square.tile->text().text();
      const bool digits = !square.tile->look->has_symbols && square.tile->is(cell_patterns().digits);
      const bool download = square.marked(Role::download) != nullptr;
      const bool query = square.marked(Role::query) != nullptr;
      if (square.marked(Role::answer) != nullptr) answers_[square.number()].insert(without(text, " \n{}"));
      if (!download && square.tile->could_be_query() && !(query && !square.tile->look->has_symbols))
        asked_otherwise_.insert(square.number());
      if (!digits) with_sums_.insert(square.column);
      if (digits && text != "0") with_digits_.insert(square.column);
      if (!digits && !query) answered_.insert(square.number());
      if (!digits) heads_sums_.insert(square.database);
    }
  }

  [[nodiscard]] const Tile* label_that_leaves_out(const Governed& square) const {
    const Tile& tile = *square.tile;
    if (const Tile* remark = square.marked(Role::remark)) return remark;
    if (const Tile* download = square.marked(Role::download)) {
      if (!tile.could_be_query() || asked_otherwise_.contains(square.number())) return download;
    }
    const bool digits = !tile.look->has_symbols && tile.is(cell_patterns().digits);
    const Tile* query = square.marked(Role::query);
    if (query != nullptr && square.marked(Role::answer) == nullptr) {
      if (const auto answers = answers_.find(square.number()); answers != answers_.end()) {
        if (digits || tile.look->asks_nothing || answers->second.contains(without(tile.text().text(), " \n{}")))
          return query;
        reject_cell(source_, tile.text(), "this query is neither digits nor the same as its answer",
                    fmt::format("if the answers say all that is sent, give the setting 'labels remarks {}'",
                                printable(query->label().name)));
      }
      if (digits && tile.text().text() != "0" && answered_.contains(square.number())) return query;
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

void find_remarks(const Source& source, std::vector<Governed>& squares) {
  const RemarkFinder finder(source, squares);
  for (Governed& square : squares)
    square.left_out_by = square.tile == nullptr ? nullptr : finder.label_that_leaves_out(square);
}

void note_prose(const Fragment& text, std::string_view what, Draft& draft) {
  for (Statement& statement : words::statements_in(text)) {
    statement.plain = false;
    statement.source = what;
    draft.statements.push_back(std::move(statement));
  }
}

void account_for(const Source& source, const LeftOut& remark, Draft& draft) {
  const Fragment& title = remark.title->text();
  constexpr std::size_t most_listed = 12;
  std::vector<const Fragment*> contents;
  for (const Tile* cell : remark.cells) contents.push_back(&cell->text());
  std::vector<std::string> spelled =
      spell_each(contents, [](const Fragment* text) { return in_quotes(in_one_line(text->text())); });
  const bool is_label = remark.role == Role::unknown || remark.role == Role::filler;
  std::string line = remark.role == Role::query
                         ? fmt::format("the queries beside the answers ({})", source.where(title.origin()))
                         : (is_label ? "the label " : "") + with_place(source, title);
  if (!spelled.empty()) line += ": " + list_in_words(std::move(spelled), most_listed);
  draft.account.add({{}, {line}});
  if (remark.role == Role::filler) return;  // a setting has said that it changes nothing

  if (!remark.title->look->label.content.empty()) contents.push_back(&remark.title->look->label.content);
  const bool is_figure = remark.role == Role::rate || remark.role == Role::cost;
  if (remark.role == Role::cache) {
    Statement cache{
        .topic = Topic::cache, .place = title.origin(), .words = in_one_line(title.text()), .source = "the table"};
    Fragment rows(title.origin());
    for (const Fragment* text : contents) {
      if (!rows.empty()) rows.append(", ", text->origin());
      rows.append(*text);
    }
    // Under the databases it may be theirs, and so may Z_1.
    static const words::Pattern sums("(? $symbol {,|\\+ $symbol}* )?");
    static const words::Pattern numbered("Z $integer");
    if (sums.whole(words::Tokens(rows))) cache.values = {rows};
    const bool is_shared = contents.size() == 1 && (remark.cells.empty() || remark.cells[0]->cell->columns > 1);
    cache.plain = !cache.values.empty() && is_shared && !numbered.occurs_in(remark.title->look->tokens);
    draft.statements.push_back(std::move(cache));
  }
  if (!is_figure && remark.role != Role::storage) note_prose(title, "the table", draft);
  for (const Fragment* text : contents) {
    if (!is_figure) {
      note_prose(*text, "the table", draft);
      continue;
    }
    Statement statement{remark.role == Role::rate ? Topic::rate : Topic::download};
    for (std::size_t first = 0; first < text->size();) {
      const std::size_t past = std::min(text->text().find('=', first), text->size());
      statement.values.push_back(text->slice(std::exchange(first, past + 1), past).trimmed());
    }
    statement.place = text->origin();
    statement.words = in_one_line(title.text()) + (remark.cells.empty() ? "" : ": " + in_one_line(text->text()));
    statement.source = "the table";
    draft.statements.push_back(std::move(statement));
  }
}

}  // namespace pircheck::tables
