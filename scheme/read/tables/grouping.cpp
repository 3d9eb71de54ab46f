#include "scheme/read/tables/grouping.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/read/draft/declarations.hpp"
#include "scheme/read/draft/holdings.hpp"
#include "scheme/read/draft/message_names.hpp"
#include "scheme/read/draft/probability.hpp"
#include "scheme/read/draft/wants.hpp"

namespace pircheck::tables {

namespace {

bool is_mds(const Fragment& setting) { return keyword_of(setting) == "mds"; }
bool is_skip(const Fragment& setting) { return lower_case(setting.text()) == "skip"; }

bool is_want(const Fragment& setting) { return lower_case(setting.letters_at(0)) == "want"; }
bool is_for_one_table(const Fragment& setting) { return is_mds(setting) || is_want(setting); }

// A setting overrides the captions and the text, but not the table's own cells.
SchemeTable with_declared_want(const Source& source, SchemeTable table, const Draft& cells) {
  const Fragment& line = table.want_lines.back();
  if (table.want_lines.size() > 1)
    source.fail(line.origin(), "this is the second want for one table", "put each just above its own table");
  const DraftCase declared = case_opened_by(source, line);
  const DraftCase& first = cells.cases[0];
  if (!first.want.text.empty() || (!first.want.known.empty() && !declared.want.known.empty()))
    source.fail(line.origin(), "the table's own cells say this too", "keep one of the two");
  if (!declared.probability.empty()) {
    if (cells.cases.size() > 1 || !first.probability.empty())
      source.fail(declared.probability.origin(), "the table has outcomes of its own",
                  "give it a row or column 'Prob.' with the whole probability of each");
    table.probability = declared.probability;
  }
  table.want = declared.want;
  table.error.reset();
  table.want_assumed.clear();
  return table;
}

// The table's cases, with what the text around it adds to them.
TableReading read_in_context(const Source& source, const Document& document, const SchemeTable& surveyed,
                             const Conventions& conventions) {
  TableReading reading = read_table(source, document.at(surveyed.id), surveyed.surroundings, conventions);
  Draft& draft = reading.draft;
  const auto declared =
      surveyed.want_lines.empty() ? std::nullopt : std::optional(with_declared_want(source, surveyed, draft));
  const SchemeTable& table = declared ? *declared : surveyed;
  const bool unnamed = draft.cases[0].want.text.empty();
  if (unnamed && table.error) throw InputError(*table.error);
  const bool has_odds =
      std::ranges::any_of(draft.cases, [](const DraftCase& entry) { return !entry.probability.empty(); });
  const bool has_outcomes =
      std::ranges::any_of(draft.cases, [](const DraftCase& entry) { return !entry.outcome.empty(); });
  if (table.bias && has_outcomes && !has_odds) {
    source.fail(*table.bias, "this says that the outcomes may not be equally likely",
                "give the table a row or column 'Prob.' with each outcome's probability");
  }
  for (DraftCase& entry : draft.cases) {
    if (unnamed && table.want) {
      const std::vector<Want> known = entry.want.known;
      entry.want = *table.want;
      if (!known.empty()) entry.want.known = known;
    }
    entry.codes = table.codes;
    if (entry.outcome.empty() && draft.cases.size() == 1) entry.outcome = table.outcome;
    if (!has_odds && (has_outcomes || draft.cases.size() == 1)) entry.probability = table.probability;
  }
  const Fragment& nearby = table.probability_in_text;
  if (!nearby.empty() && !has_odds && has_outcomes && table.probability.empty() &&
      parse_number(nearby.text()) !=
          fraction(1, static_cast<std::size_t>(std::ranges::count_if(draft.cases, [&](const DraftCase& entry) {
                     return entry.want.key() == draft.cases[0].want.key();
                   })))) {
    draft.account.warnings.push_back(fmt::format("the text on {} gives the probability {}, which is not used",
                                                 source.where(nearby.origin()), in_quotes(nearby.text())));
  }
  draft.statements.insert(draft.statements.end(), table.statements.begin(), table.statements.end());
  if (!table.want_assumed.empty()) draft.account.assumed.push_back(table.want_assumed);
  draft.account.add(table.account);
  return reading;
}

// As much of some tables as tells whether the next belongs with them.
struct Outline {
  struct Share {
    Rational probability;  // of its cases so far; less than 1 where that is not known
    std::set<std::string> outcomes;
  };
  std::map<std::string, Share> wants;
  std::size_t unnamed = 0;  // tables without a want
  std::size_t databases = 0;
  std::size_t messages = 0;  // 0 if not known
  std::string main_letter;   // of the first table: the one with most symbols

  [[nodiscard]] bool is_full() const { return messages > 0 && wants.size() + unnamed >= messages; }
};

class Outliner {
 public:
  Outliner(const Source& source, const Document& document, const Conventions& conventions)
      : source_(source), document_(document), conventions_(conventions) {}

  [[nodiscard]] Outline of(const SchemeTable& table) const {
    Outline outline;
    try {
      Draft draft = read_in_context(source_, document_, table, conventions_).draft;
      const std::vector<std::string> letters = note_letters(draft, outline);
      outline.databases = draft.cases[0].labels.size();
      for (DraftCase& entry : draft.cases) {
        if (entry.want.text.empty()) break;
        if (draft.cases.size() == 1 && entry.probability.empty()) entry.probability = table.probability_in_text;
        add_case(entry, key_among(entry.want, letters), outline);
      }
    } catch (const InputError&) {
      // The error comes again when the scheme is read.
      for (const Want& want : table.own_wants) outline.wants[key_among(want, {})].probability = 1;
      if (outline.wants.empty() && table.want) outline.wants[key_among(*table.want, {})].probability = 1;
    }
    outline.unnamed = outline.wants.empty() ? 1 : 0;
    return outline;
  }

 private:
  static std::string key_among(const Want& want, const std::vector<std::string>& letters) {
    const std::string key = want.key();
    const auto named =
        std::ranges::find_if(letters, [&](const std::string& name) { return lower_case(without_accent(name)) == key; });
    const bool early_letter = key.size() == 1 && key[0] >= 'a' && key[0] < 'm';
    if (early_letter) return std::to_string(key[0] - 'a' + 1);
    return named == letters.end() ? key : std::to_string(named - letters.begin() + 1);
  }

  static std::vector<std::string> note_letters(const Draft& draft, Outline& outline) {
    std::map<std::string, std::set<std::array<std::size_t, 2>>> symbols;
    draft.for_each_piece([&](const Piece& piece) {
      const Fragment text = without_code_vectors(piece.text, [](DatabaseNumber, Offset) {});
      for (std::size_t at = 0; at < text.size();) {
        const NameToken token = is_letter(text[at]) ? scan_name(text, at) : NameToken{"", {}, 0, at + 1};
        if (!token.stem.empty()) symbols[std::string(token.stem)].insert(token.indices);
        at = token.end;
      }
    });
    std::vector<std::string> letters = spell_each(symbols, [](const auto& entry) { return entry.first; });
    std::ranges::sort(letters, alphabetically_before);
    if (letters.size() < 2) return letters;
    outline.messages = letters.size();
    const auto size_of = [&](const std::string& letter) { return symbols[letter].size(); };
    const std::string& most = *std::ranges::max_element(letters, {}, size_of);
    if (std::ranges::count(letters, size_of(most), size_of) == 1) outline.main_letter = most;
    return letters;
  }

  void add_case(const DraftCase& entry, const std::string& key, Outline& outline) const {
    const bool has_earlier = outline.wants.contains(key);
    Outline::Share& share = outline.wants[key];
    if (entry.probability.empty()) {
      share.probability = 1;
      if (!entry.outcome.empty()) share.outcomes.insert(label_key(entry.outcome));
    } else if (unset_names(entry.probability, conventions_.values).empty()) {
      share.probability += evaluate(source_, entry.probability, conventions_.values);
    } else if (has_earlier) {
      share.probability = 1;
    }
  }

  const Source& source_;
  const Document& document_;
  const Conventions& conventions_;
};

bool begins_scheme(const Outline& so_far, const Outline& next, bool after_heading) {
  const bool other_size = so_far.databases > 0 && next.databases > 0 && so_far.databases != next.databases;
  const bool same_letter = !next.main_letter.empty() && next.main_letter == so_far.main_letter;
  if (next.unnamed > 0)
    return (so_far.is_full() && next.messages <= so_far.messages) || other_size || (after_heading && same_letter);
  for (const auto& [key, share] : next.wants) {
    const auto earlier = so_far.wants.find(key);
    // A table without a want stands for the first that is free.
    if (earlier == so_far.wants.end() && so_far.wants.empty() && parse_count(key) <= so_far.unnamed && parse_count(key))
      return true;
    if (earlier == so_far.wants.end() || earlier->second.probability < 1) continue;
    const std::set<std::string>& seen = earlier->second.outcomes;
    const bool new_outcomes =
        !seen.empty() && !share.outcomes.empty() &&
        std::ranges::none_of(share.outcomes, [&](const std::string& name) { return seen.contains(name); });
    if (!new_outcomes) return true;
  }
  return other_size && (so_far.is_full() || after_heading);
}

void extend(Outline& so_far, const Outline& next) {
  for (const auto& [key, share] : next.wants) {
    so_far.wants[key].probability += share.probability;
    so_far.wants[key].outcomes.insert(share.outcomes.begin(), share.outcomes.end());
  }
  so_far.unnamed += next.unnamed;
  so_far.messages = std::max(so_far.messages, next.messages);
  if (so_far.databases == 0) so_far.databases = next.databases;
}

// The settings that bear on grouping. A bad one is reported when its scheme is read.
Declarations quietly_declared(const Source& source, const std::vector<Fragment>& settings) try {
  return parse_declarations(source, settings);
} catch (const InputError&) {
  return {};
}

void append(TableReading& whole, TableReading part) {
  Draft& draft = whole.draft;
  for (DraftCase& entry : part.draft.cases) {
    for (auto& [number, pieces] : entry.queries) {
      for (Piece& piece : pieces) {
        for (PartId& id : piece.parts) id = PartId(id.index() + draft.parts.size());
      }
    }
    draft.cases.push_back(std::move(entry));
  }
  draft.parts.insert(draft.parts.end(), part.draft.parts.begin(), part.draft.parts.end());
  draft.statements.insert(draft.statements.end(), part.draft.statements.begin(), part.draft.statements.end());
  draft.account.add(part.draft.account);
  if (part.draft.side_column) draft.side_column = part.draft.side_column;
  whole.remarks.insert(whole.remarks.end(), part.remarks.begin(), part.remarks.end());
}

}  // namespace

std::vector<TableGroup> group_tables(const Source& source, const Document& document, std::vector<SchemeTable> tables,
                                     const Conventions& from_flags) {
  std::vector<TableGroup> groups;
  std::vector<TableGroup> skipped;
  Outline so_far;
  Conventions in_force;
  std::vector<Fragment> carried;  // past a table that is skipped
  auto next_setting = document.settings.begin();
  for (SchemeTable& table : tables) {
    const Table& written = document.at(table.id);
    const std::vector<Offset> end = source.route_to(written.surroundings.past);
    std::vector<Fragment> settings;
    const bool last_of_float =
        &table == &tables.back() || document.at((&table + 1)->id).surroundings.past != written.surroundings.past;
    while (next_setting != document.settings.end() &&
           source.route_to(next_setting->origin()) < (last_of_float ? end : source.route_to(written.written.past)))
      settings.push_back(*next_setting++);
    std::ranges::copy_if(settings, std::back_inserter(table.want_lines), is_want);
    std::ranges::copy_if(settings, std::back_inserter(table.codes), is_mds);
    std::erase_if(settings, is_for_one_table);
    if (!table.want_lines.empty()) table.surroundings.names_want = true;
    if (std::erase_if(settings, is_skip) > 0) {
      skipped.push_back({{std::move(table)}, {}, true});
      for (Fragment& setting : settings) carried.push_back(std::move(setting));
      continue;
    }
    settings.insert(settings.begin(), carried.begin(), carried.end());
    carried.clear();
    const Declarations declared = quietly_declared(source, settings);
    Conventions conventions = in_force;
    conventions.override_with(declared.conventions);
    conventions.override_with(from_flags);
    Outline outline = tables.size() == 1 ? Outline() : Outliner(source, document, conventions).of(table);
    outline.messages = std::max(outline.messages, declared.settings.messages.size());
    if (groups.empty() || begins_scheme(so_far, outline, table.after_heading)) {
      groups.emplace_back();
      so_far = std::move(outline);
      in_force = declared.conventions;
    } else {
      extend(so_far, outline);
      in_force.override_with(declared.conventions);
    }
    groups.back().settings.insert(groups.back().settings.end(), settings.begin(), settings.end());
    groups.back().tables.push_back(std::move(table));
  }
  carried.insert(carried.end(), next_setting, document.settings.end());
  if (!carried.empty() && (groups.size() > 1 || std::ranges::any_of(carried, is_for_one_table)))
    source.fail(carried[0].origin(), "no scheme follows this setting",
                "put it above the first table of the scheme that it is for");
  if (groups.size() == 1) groups[0].settings.insert(groups[0].settings.end(), carried.begin(), carried.end());
  groups.insert(groups.end(), skipped.begin(), skipped.end());
  return groups;
}

TableReading draft_of(const Source& source, const Document& document, const TableGroup& group,
                      const Conventions& from_flags) {
  Conventions conventions = parse_declarations(source, group.settings).conventions;
  conventions.override_with(from_flags);
  TableReading whole;
  Draft& draft = whole.draft;
  draft.settings = group.settings;
  draft.from_tables = true;
  draft.comment = document.comment;
  std::size_t by_order = 0;
  std::vector<std::pair<CaseId, const SchemeTable*>> lone_cases;
  for (const SchemeTable& table : group.tables) {
    TableReading part = read_in_context(source, document, table, conventions);
    const bool unnamed = part.draft.cases[0].want.text.empty();
    const auto place = static_cast<std::size_t>(&table - group.tables.data()) + 1;
    for (DraftCase& entry : part.draft.cases) {
      if (unnamed)
        entry.want = {Fragment(std::to_string(place), document.at(table.id).written.first), true, {}, entry.want.known};
    }
    if (unnamed) ++by_order;
    if (part.draft.cases.size() == 1) lone_cases.emplace_back(draft.cases.size(), &table);
    append(whole, std::move(part));
  }
  // The text's probability counts only where a want has several tables, which need one each.
  std::map<std::string, std::size_t> cases_of;
  for (const DraftCase& entry : draft.cases) ++cases_of[entry.want.key()];
  for (const auto& [id, table] : lone_cases) {
    DraftCase& entry = draft.cases[id.index()];
    if (entry.probability.empty() && cases_of[entry.want.key()] > 1) entry.probability = table->probability_in_text;
  }
  if (by_order > 0) {
    draft.account.assumed.push_back(
        group.tables.size() == 1 ? "the table is for want 1, since it names none"
                                 : fmt::format("the n-th table is for want n, since no want is named for {}",
                                               by_order == group.tables.size() ? "any" : counted(by_order, "table")));
  }
  return whole;
}

}  // namespace pircheck::tables
