#include "read/tables/drafting.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "read/draft/declarations.hpp"
#include "read/draft/wants.hpp"
#include "read/tables/cases.hpp"
#include "read/words/mentions.hpp"

namespace pircheck::tables {

namespace {

// The preamble's lines, but for those that the scheme gives again, and then its own.
std::vector<Fragment> settings_of(const TableGroup& group) {
  const auto subject_of = [](const Fragment& line) {
    const std::string keyword = keyword_of(line) == "randomise" ? "randomize" : keyword_of(line);
    const std::string_view rest = line.text().substr(line.skip(keyword.size(), " :="));
    if (is_one_of(keyword, "random noise")) return std::string(line.text());
    if (keyword == "labels") return keyword + std::string(rest.substr(std::min(rest.find(' '), rest.size())));
    return is_one_of(keyword, "let allow") ? keyword + std::string(rest.substr(0, rest.find_first_of(" ="))) : keyword;
  };
  std::set<std::string> own;
  for (const Fragment& line : group.settings) own.insert(subject_of(line));
  std::vector<Fragment> lines;
  bool replaced = false;
  for (const Fragment& line : group.shared_settings) {
    if (!database_label(line)) replaced = own.contains(subject_of(line));
    if (!replaced) lines.push_back(line);
  }
  lines.insert(lines.end(), group.settings.begin(), group.settings.end());
  return lines;
}

// A setting overrides the captions and the text, but not the table's own cells.
DraftCase declared_case(const Source& source, const SchemeTable& table, const Draft& cells) {
  const Fragment& line = table.want_lines.back();
  if (table.want_lines.size() > 1)
    source.fail(line.origin(), "this is the second want for one table", "put each just above its own table");
  DraftCase declared = case_opened_by(source, line);
  const DraftCase& first = cells.cases[0];
  if (!first.want.text.empty() || (!first.want.known.empty() && !declared.want.known.empty()))
    source.fail(line.origin(), "the table's own cells say this too", "keep one of the two");
  if (!declared.probability.empty() && (cells.cases.size() > 1 || !first.probability.empty()))
    source.fail(declared.probability.origin(), "the table has outcomes of its own",
                "give it a row or column 'Prob.' with the whole probability of each");
  return declared;
}

class Drafter {
 public:
  Drafter(const Source& source, const Document& document, const TableGroup& group, const Conventions& from_flags)
      : source_(source), group_(group) {
    whole_.settings = settings_of(group);
    whole_.from_tables = true;
    whole_.comment = document.comment;
    conventions_ = parse_declarations(source, whole_.settings).conventions;
    conventions_.override_with(from_flags);
  }

  Draft run() {
    for (const SchemeTable& table : group_.tables) add(table);
    for (const SchemeTable& table : group_.storage) add_storage(table);
    if (whole_.cases.empty())
      source_.fail(group_.tables[0].layout->grid.place(), "this table holds no query",
                   "fill it in, with \\emptyset for an empty query");
    // The text's probability counts only where a want has several tables, which need one each.
    std::map<std::string, std::size_t> cases_of;
    for (const DraftCase& entry : whole_.cases) ++cases_of[entry.want.key()];
    for (const auto& [id, table] : lone_cases_) {
      DraftCase& entry = whole_.cases[id.index()];
      if (entry.probability.empty() && cases_of[entry.want.key()] > 1) entry.probability = table->probability_in_text;
    }
    if (by_order_ > 0) {
      whole_.account.assumed.push_back(
          group_.tables.size() == 1
              ? "the table is for want 1, since it names none"
              : fmt::format("the n-th table is for want n, since no want is named for {}",
                            by_order_ == group_.tables.size() ? "any" : counted(by_order_, "table")));
    }
    whole_.statements.insert(whole_.statements.end(), group_.statements.begin(), group_.statements.end());
    return std::move(whole_);
  }

 private:
  [[nodiscard]] Draft read(const SchemeTable& table) const {
    if (table.error) throw InputError(*table.error);
    const bool names_want = !table.want_lines.empty() || (table.want && !table.want->guessed);
    const bool choice =
        std::ranges::any_of(table.captions, [](const Fragment* text) { return words::hints_at_choice(*text); });
    return read_table(source_, *table.layout, {names_want, choice, whole_.comment}, conventions_);
  }

  // Its place among the scheme's tables, if nothing else names it.
  Want want_for(const SchemeTable& table) {
    if (table.want_error) throw Unsettled(*table.want_error);
    const Offset place = table.layout->grid.place();
    if (!table.want) {
      ++by_order_;
      return {
          .text = Fragment(std::to_string(&table - group_.tables.data() + 1), place), .ordinal = true, .guessed = true};
    }
    if (table.want->guessed) {
      whole_.account.assumed.push_back(fmt::format("the table on {} is for want {} (from the text on {})",
                                                   source_.where(place), printable(table.want->key()),
                                                   source_.where(table.want->text.origin())));
    }
    return *table.want;
  }

  void add(const SchemeTable& table) {
    Draft part = read(table);
    if (part.cases.empty() && part.stored.empty())
      source_.fail(table.layout->grid.place(), "this table holds no query",
                   "fill it in, with \\emptyset for an empty query");
    const bool declares = !table.want_lines.empty() && !part.cases.empty();
    const DraftCase declared = declares ? declared_case(source_, table, part) : DraftCase();
    const bool unnamed = !part.cases.empty() && part.cases[0].want.text.empty();
    const Want want = unnamed && !declares ? want_for(table) : declared.want;
    for (DraftCase& entry : part.cases) {
      const std::vector<Want> known = entry.want.known;
      entry.want.guessed = false;  // the cells' own cannot be overridden
      if (unnamed) entry.want = want;
      if (!known.empty()) entry.want.known = known;
      entry.own_lines = table.own_lines;
    }
    if (part.cases.size() == 1) {
      DraftCase& entry = part.cases[0];
      if (entry.outcome.empty()) entry.outcome = table.outcome;
      if (entry.probability.empty())
        entry.probability = declared.probability.empty() ? table.probability : declared.probability;
      lone_cases_.emplace_back(whole_.cases.size(), &table);
    }
    part.account.doubts = table.doubts;
    whole_.append(std::move(part));
  }

  // If it cannot be read, nothing in it is known to be stored.
  void add_storage(const SchemeTable& table) {
    const auto caption =
        std::ranges::find_if(table.captions, [](const Fragment* text) { return words::describes_storage(*text); });
    Stored stored{caption == table.captions.end() ? Fragment("Storage", table.layout->grid.place()) : **caption};
    try {
      const Draft part = read(table);
      for (const DraftCase& entry : part.cases) {
        for (const auto& [number, pieces] : entry.queries) {
          for (const Piece& piece : pieces) stored.rows[number].push_back(piece.text);
        }
      }
      if (part.cases.empty() && part.stored.size() == 1) stored.rows = part.stored[0].rows;
    } catch (const InputError&) {
      stored.rows.clear();
    }
    whole_.stored.push_back(std::move(stored));
  }

  const Source& source_;
  const TableGroup& group_;
  Conventions conventions_;
  Draft whole_;
  std::size_t by_order_ = 0;
  std::vector<std::pair<CaseId, const SchemeTable*>> lone_cases_;
};

}  // namespace

Draft draft_of(const Source& source, const Document& document, const TableGroup& group, const Conventions& from_flags) {
  return Drafter(source, document, group, from_flags).run();
}

}  // namespace pircheck::tables
