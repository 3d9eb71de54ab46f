#include "scheme/read/tables/cases.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/model/ids.hpp"
#include "scheme/read/tables/database_labels.hpp"
#include "scheme/read/tables/doubts.hpp"
#include "scheme/read/tables/remarks.hpp"
#include "scheme/read/tables/side_information.hpp"

namespace pircheck::tables {

namespace {

// Takes "(mod 3)" out of a query, as a statement about the field.
Fragment without_modulus(const Fragment& text, std::vector<Statement>& statements) {
  Fragment kept(text.origin());
  std::size_t copied = 0;
  for (std::size_t at = text.text().find("mod"); at != std::string_view::npos; at = text.text().find("mod", at + 1)) {
    const std::size_t digits = text.skip(at + 3, " {");
    const auto size = parse_count(text.digits_at(digits));
    if (!size || (at > 0 && is_letter(text[at - 1]))) continue;
    const std::size_t before = at == 0 ? 0 : text.text().find_last_not_of(' ', at - 1);
    const std::size_t after = text.skip(digits + text.digits_at(digits).size(), " }");
    const bool bracketed = text[before] == '(' && text[after] == ')';
    kept.append(text, copied, bracketed ? before : at);
    copied = after + (bracketed ? 1 : 0);
    if (statements.empty() || statements.back().values[0] != *size)
      statements.push_back({Statement::Of::field, {*size}, text.origin(at), "the modulus"});
  }
  kept.append(text, copied);
  return kept;
}

// A sum or a range may run on into the next cell.
bool runs_on(const Fragment& earlier, const Fragment& later) {
  const std::string_view so_far = earlier.text().substr(0, earlier.text().find_last_not_of(" \n,") + 1);
  const bool open = !so_far.empty() && holds_any_of(so_far.substr(so_far.size() - 1), "+*(.");
  const bool minus =
      so_far.size() > 1 && so_far.back() == '-' && !holds_any_of(so_far.substr(so_far.size() - 2, 1), "\n-");
  return open || minus || later[0] == '+' || later[0] == '.';
}

class CaseBuilder {
 public:
  CaseBuilder(const Source& source, const Table& table, const Surroundings& surroundings,
              const Conventions& conventions)
      : source_(source),
        grid_(source, table, *surroundings.own_words),
        surroundings_(surroundings),
        conventions_(conventions) {
    find_databases(grid_);
    plan_ = find_queries(grid_);
    take_side_information(source, grid_, plan_, conventions, draft());
    assign_roles(source, grid_, plan_, surroundings, conventions, draft().account);
  }

  TableReading run() {
    govern();
    if (conventions_.labels && give_doubted_labels(mark_for(*conventions_.labels))) govern();
    list_left_out();
    const Doubts doubts = find_doubts();
    for (const Governed& square : squares_) {
      if (square.tile != nullptr) add_query(square, doubts.parts_of(square));
    }
    if (draft().cases.empty())
      source_.fail(grid_.place(), "this table holds no query", "fill it in, with \\emptyset for an empty query");
    draft().parts = doubts.parts();
    for (const Tile* label : doubts.decorations())
      draft().account.add({{}, {"the label " + with_place(source_, label->text())}, {}});
    require_labels_used();
    complete_cases();
    return std::move(result_);
  }

 private:
  Draft& draft() { return result_.draft; }

  void govern() {
    squares_ = govern_queries(source_, grid_, plan_);
    remarks_ = take_out_remarks(source_, squares_);
    repeated_wants_ = repeats_wants(squares_);
  }

  [[nodiscard]] Doubts find_doubts() const {
    if (conventions_.rows) return {squares_, plan_, Doubts::Rows::told};
    return {squares_, plan_, surroundings_.hints_at_choice ? Doubts::Rows::doubted : Doubts::Rows::plain};
  }

  bool give_doubted_labels(Mark mark) {
    const std::set<std::string> names = find_doubts().doubted_labels();
    for (Tile& tile : grid_.tiles()) {
      if (tile.mark == Mark::unknown && names.contains(tile.name)) tile.mark = mark;
    }
    return !names.empty();
  }

  void list_left_out() {
    std::set<const Tile*> listed(remarks_.begin(), remarks_.end());
    for (const Tile& tile : grid_.tiles()) {
      if (tile.mark == Mark::remark && listed.insert(&tile).second) remarks_.push_back(&tile);
      for (const Fragment& aside : tile.cell->asides)
        draft().account.left_out.push_back("the note " + with_place(source_, aside));
    }
    std::set<std::string> names;
    for (const Tile* label : remarks_) {
      const bool digits = label->is_query || label->mark == Mark::query;
      if (!names.insert(digits ? "" : label->name).second) continue;
      draft().account.left_out.push_back(
          digits ? fmt::format("the queries beside the answers ({})", source_.where(label->text().origin()))
                 : with_place(source_, label->text()));
      if (!digits && !label->label.speaks_of_storage && !label->label.has_value) result_.remarks.push_back(label->name);
    }
  }

  [[nodiscard]] std::string key_of(const Governed& square) const {
    return case_key(square) +
           (conventions_.rows == Parts::outcomes ? "\n" + row_key(square, plan_, repeated_wants_) : "");
  }

  DraftCase& open_case(const Governed& square) {
    const auto [found, added] = case_of_.emplace(key_of(square), CaseId(draft().cases.size()));
    if (!added) return draft().cases[found->second.index()];
    DraftCase& entry = draft().cases.emplace_back();
    if (square.want != nullptr) entry.want = square.want->label.wants[0];
    if (square.probability != nullptr) entry.probability = square.probability->label.probabilities[0];
    std::vector<std::string> outcomes;
    for (const Tile* label : square.marks) {
      if (!label->label.known.empty()) entry.want.known = label->label.known;
      if (label->mark == Mark::outcome && label->label.known.empty()) outcomes.push_back(label->name);
    }
    if (conventions_.rows == Parts::outcomes) outcomes.push_back(fmt::format("row {}", draft().cases.size()));
    entry.outcome = join(outcomes, ", ");

    // A row that lacks an outcome might be sent always, or be one more outcome.
    const auto [first, is_first] = first_of_want_.emplace(entry.want.key(), std::pair(outcomes.size(), &square));
    if (first->second.first != outcomes.size() && entry.probability.empty()) {
      const Governed& lacking = outcomes.size() < first->second.first ? square : *first->second.second;
      reject_cell(source_, lacking.tile->text(), "other queries for this want have an outcome, and this one has none",
                  "write it under each outcome in which it is sent; or give the setting 'labels remarks LABEL' if it "
                  "is not sent");
    }
    return entry;
  }

  void require_one_label(const Governed& square, DatabaseNumber number) {
    const Governed*& last = last_square_[{key_of(square), number}];
    const bool continues =
        last == nullptr || last->database == square.database || last->marks != square.marks ||
        square.marked(Mark::round) != nullptr ||
        (plan_.by_rows && last->database->row != square.database->row && last->row.next() >= square.row) ||
        last->want_instance != square.want_instance;
    if (!continues)
      reject_cell(source_, square.database->text(), "this database appears twice under one want and probability");
    last = &square;
  }

  void add_query(const Governed& square, const std::vector<PartId>& parts) {
    const Tile& tile = *square.tile;
    reject_unknown_command(source_, tile.text());
    const DatabaseNumber number = square.database->label.database.value();
    std::vector<Piece>& pieces = open_case(square).queries[number];
    require_one_label(square, number);
    const bool spans = tile.cell->columns > 1 || tile.cell->rows != 1;
    if (asks_nothing(tile.text().text()) || (spans && !spanned_.emplace(key_of(square), number, &tile).second)) return;
    if (pieces.empty() || (pieces.back().parts != parts && !runs_on(pieces.back().text, tile.text())))
      pieces.push_back({Fragment(tile.text().origin()), parts});
    pieces.back().text.append(without_modulus(tile.text(), draft().statements));
    pieces.back().text.append("\n", tile.text().origin(tile.text().size()));
  }

  // A label without a query is a case that would otherwise be lost.
  void require_labels_used() {
    std::set<const Tile*> used;
    std::set<std::string> wants;
    for (const Governed& square : squares_) {
      if (square.tile == nullptr && !case_of_.contains(key_of(square)) && square.marked(Mark::remark) == nullptr &&
          square.marked(Mark::download) == nullptr)
        continue;
      used.insert(square.probability);
      used.insert(square.marks.begin(), square.marks.end());
      if (square.want != nullptr && case_of_.contains(key_of(square))) wants.insert(square.want->label.wants[0].key());
    }
    for (const Tile& tile : grid_.tiles()) {
      if (tile.is_query || tile.mark == Mark::remark) continue;
      const bool starts_case = !tile.label.probabilities.empty() || tile.mark == Mark::outcome;
      if ((starts_case && !used.contains(&tile)) ||
          (!tile.label.wants.empty() && !wants.contains(tile.label.wants[0].key()))) {
        reject_cell(source_, tile.text(), "no query goes with this label",
                    "put it above or before its queries, with \\emptyset for a database that is asked nothing");
      }
      if (tile.mark == Mark::unknown && !used.contains(&tile))
        draft().account.left_out.push_back("the label " + with_place(source_, tile.text()));
    }
  }

  void complete_cases() {
    std::map<DatabaseNumber, Offset> databases;
    for (const Tile& tile : grid_.tiles()) {
      if (tile.label.database && !tile.is_query) databases.emplace(*tile.label.database, tile.text().origin());
    }
    if (databases.size() * draft().cases.size() > 2'000 + 100 * grid_.tiles().size())
      source_.fail(grid_.place(), "most cases of this table lack most databases",
                   "give each case a query for every database");
    for (DraftCase& entry : draft().cases) {
      if (entry.want.text.empty() != draft().cases[0].want.text.empty()) {
        source_.fail(grid_.place(), "only some queries of this table have a want",
                     "put a header such as \\theta = 1 over all of them");
      }
      entry.labels = databases;
      for (const auto& [number, place] : databases) entry.queries[number];
    }
  }

  const Source& source_;
  Grid grid_;
  const Surroundings& surroundings_;
  const Conventions& conventions_;
  Plan plan_;
  std::vector<Governed> squares_;
  std::vector<const Tile*> remarks_;
  TableReading result_;
  std::map<std::string, CaseId> case_of_;
  std::map<std::string, std::pair<std::size_t, const Governed*>> first_of_want_;  // with its number of outcome labels
  std::map<std::pair<std::string, DatabaseNumber>, const Governed*> last_square_;
  std::set<std::tuple<std::string, DatabaseNumber, const Tile*>> spanned_;
  bool repeated_wants_ = false;
};

}  // namespace

TableReading read_table(const Source& source, const Table& table, const Surroundings& surroundings,
                        const Conventions& conventions) {
  if (table.error) throw InputError(*table.error);
  return CaseBuilder(source, table, surroundings, conventions).run();
}

}  // namespace pircheck::tables
