#include "scheme/read/tables/context.hpp"

#include <fmt/format.h>

#include <span>

#include "base/words.hpp"
#include "scheme/read/tables/captions.hpp"

namespace pircheck::tables {

namespace {

using Tables = std::span<SchemeTable>;

struct CaptionReading {
  const Fragment* text;
  Tables tables;
  Label label;
};

class ContextReader {
 public:
  ContextReader(const Source& source, const Document& document, Survey& survey)
      : source_(source), document_(document), survey_(survey) {}

  void run() {
    read_captions();
    if (skip_storage_tables()) read_captions();
    for (const CaptionReading& caption : captions_) {
      if (!caption.label.wants.empty() || caption.label.several_wanted) take_wants(caption, caption.label.wants);
      take_the_rest(caption);
    }
    take_indices();
    read_prose();
    for (SchemeTable& table : survey_.tables) table.surroundings.names_want = table.want.has_value();
  }

 private:
  static bool lacks_want(const SchemeTable& table) { return !table.want && !table.error; }

  void add_caption(const Fragment& text, Tables tables) {
    if (tables.empty()) return;
    Label label = read_sentence(text);
    const bool all_messages = label.messages.size() > 1 && lists_all_messages(text);
    if (label.wants.empty() && !all_messages) label.wants = label.messages;
    if (label.names_wants_jointly && tables.size() == 1) {
      label.wants = {jointly(distinct(label.wants))};
      label.several_wanted = false;
    }
    if (label.wants.size() == 1) label.wants[0].known = label.known;
    captions_.push_back({&text, tables, std::move(label)});
  }

  void read_captions() {
    captions_.clear();
    std::vector<SchemeTable>& tables = survey_.tables;
    for (SchemeTable& table : tables) {
      for (const Fragment& title : table.titles) add_caption(title, {&table, 1});
    }
    for (const Caption& caption : document_.captions) {
      add_caption(caption.text, {std::ranges::lower_bound(tables, caption.tables.first, {}, &SchemeTable::id),
                                 std::ranges::lower_bound(tables, caption.tables.past, {}, &SchemeTable::id)});
    }
  }

  // Only beside tables that name their wants: alone, such a table may be all that there is.
  bool skip_storage_tables() {
    std::set<TableId> storage;
    std::set<TableId> wanted;
    for (const CaptionReading& caption : captions_) {
      const bool names_want = !caption.label.wants.empty() || !caption.label.indices.empty();
      if (caption.tables.size() == 1 && describes_storage(*caption.text)) storage.insert(caption.tables[0].id);
      for (const SchemeTable& table : names_want ? caption.tables : Tables()) wanted.insert(table.id);
    }
    for (const SchemeTable& table : survey_.tables) {
      if (!table.own_wants.empty()) wanted.insert(table.id);
    }
    return !wanted.empty() && std::erase_if(survey_.tables, [&](const SchemeTable& table) {
                                if (!storage.contains(table.id) || wanted.contains(table.id)) return false;
                                survey_.skipped.push_back({table.id, "shows what is stored, by its caption"});
                                return true;
                              }) > 0;
  }

  void refuse_several(SchemeTable& table, const Fragment& text, const std::vector<Want>& wants) const {
    if (!lacks_want(table)) return;
    table.error = source_.error(
        wants.empty() ? text.origin() : wants[0].text.origin(), "this names several wanted messages for one table",
        fmt::format(
            "if they are fetched at once, put '{}' above it or head it 'Want $W_1, W_2$'; if each has its own queries, "
            "head those \\theta = 1, \\theta = 2, ...",
            fmt::format(fmt::runtime(document_.comment), "want 1 2")));
  }

  // One want for all the tables, or one each.
  void take_wants(const CaptionReading& caption, const std::vector<Want>& named) const {
    const std::vector<Want> wants = named.size() == caption.tables.size() ? named : distinct(named);
    for (SchemeTable& table : caption.tables) {
      if (caption.label.several_wanted || (wants.size() > 1 && wants.size() != caption.tables.size())) {
        refuse_several(table, *caption.text, wants);
        continue;
      }
      const Want& want = wants[wants.size() == 1 ? 0 : static_cast<std::size_t>(&table - caption.tables.data())];
      if (lacks_want(table)) table.want = want;
      const std::vector<Want>& own = table.own_wants;
      if (own.size() == 1 && own[0].number() && want.number() && own[0].key() != want.key() && !want.ordinal) {
        table.account.warnings.push_back(fmt::format("the caption on {} names want {}, but its table want {}",
                                                     source_.where(want.text.origin()), want.key(), own[0].key()));
      }
    }
  }

  static void take_probability(const Label& label, Tables tables) {
    for (SchemeTable& table : tables) {
      if (!table.probability.empty() || label.probabilities.empty()) continue;
      const auto index = static_cast<std::size_t>(&table - tables.data());
      const bool one_each = label.probabilities.size() == tables.size();
      if (one_each || label.probabilities.size() == 1) table.probability = label.probabilities[one_each ? index : 0];
      if (!one_each && label.probabilities.size() > 1) table.bias = label.probabilities[0].origin();
    }
  }

  static void take_the_rest(const CaptionReading& caption) {
    take_probability(caption.label, caption.tables);
    const std::vector<Statement> statements = statements_in(*caption.text);
    const bool choice = hints_at_choice(*caption.text);
    const bool bias = hints_at_bias(*caption.text);
    // "Case 1" in a caption more often numbers examples than outcomes.
    const std::string outcome = lower_case(caption.label.outcome).starts_with("case") ? "" : caption.label.outcome;
    constexpr std::size_t most_statements = 50;
    for (SchemeTable& table : caption.tables) {
      table.statements.insert(
          table.statements.end(), statements.begin(),
          statements.begin() + static_cast<std::ptrdiff_t>(std::min(statements.size(), most_statements)));
      table.surroundings.hints_at_choice = table.surroundings.hints_at_choice || choice;
      if (bias) table.bias = caption.text->origin();
      if (table.outcome.empty() && caption.tables.size() == 1) table.outcome = outcome;
    }
  }

  // "k = 2" is a want unless it is the same for all tables, or stands among the parameters of a code.
  void take_indices() {
    std::set<std::string> values;
    for (const CaptionReading& caption : captions_) {
      for (const Want& index : caption.label.indices) values.insert(index.key());
    }
    for (const CaptionReading& caption : captions_) {
      if (caption.label.indices.empty() || !caption.label.wants.empty()) continue;
      const bool alone = survey_.tables.size() == 1 && !sets_parameters(*caption.text);
      if (values.size() > 1 || alone) take_wants(caption, caption.label.indices);
    }
  }

  // The nearest paragraph that names any, if the ones before it agree or it is the last.
  static Label wants_before(const SchemeTable& table) {
    Label found;
    for (auto paragraph = table.before.rbegin(); paragraph != table.before.rend(); ++paragraph) {
      Label label = read_sentence(*paragraph);
      if (paragraph == table.before.rbegin() && (!label.wants.empty() || !label.probabilities.empty())) {
        if (!label.wants.empty()) return label;
        found.probabilities = label.probabilities;
      }
      found.wants.insert(found.wants.begin(), label.wants.begin(), label.wants.end());
    }
    return found;
  }

  void take_from_prose(const Label& label, Tables tables) const {
    const std::vector<Want> wants = distinct(label.wants);
    for (SchemeTable& table : tables) {
      if (!lacks_want(table) || (wants.size() != 1 && wants.size() != tables.size())) continue;
      table.want = wants[wants.size() == 1 ? 0 : static_cast<std::size_t>(&table - tables.data())];
      if (table.own_wants.empty()) {
        table.want_assumed = fmt::format("the table on {} is for want {} (from the text on {})",
                                         source_.where(document_.at(table.id).written.first),
                                         printable(table.want->key()), source_.where(table.want->text.origin()));
      }
    }
  }

  void read_prose() {
    const Tables tables = survey_.tables;
    std::vector<Label> before;
    std::vector<Label> after;
    for (const SchemeTable& table : tables) {
      before.push_back(wants_before(table));
      after.push_back(read_sentence(document_.at(table.id).after));
    }
    const auto names_one = [](const Label& label) { return distinct(label.wants).size() == 1; };
    const bool labels_follow = std::ranges::all_of(after, names_one) && !std::ranges::all_of(before, names_one);
    for (std::size_t first = 0; first < tables.size(); ++first) {
      SchemeTable& table = tables[first];
      const Label& label = labels_follow ? after[first] : before[first];
      if (!table.before.empty()) take_doubts(table, table.before.back());
      const std::size_t count = distinct(label.wants).size();
      const bool one_each = count > 1 && first + count <= tables.size() &&
                            std::all_of(before.begin() + static_cast<std::ptrdiff_t>(first + 1),
                                        before.begin() + static_cast<std::ptrdiff_t>(first + count),
                                        [](const Label& later) { return later.wants.empty(); });
      if (count == 1 || one_each) take_from_prose(label, tables.subspan(first, count));
      for (std::size_t index = 0; index < label.probabilities.size(); ++index) {
        if (index == 0 || (one_each && index < count))
          tables[first + index].probability_in_text = label.probabilities[index];
      }
      if (count > 1 && label.names_wants_jointly) refuse_several(table, label.wants[0].text, label.wants);
    }
  }

  // The text may be about something else, so it gives no setting.
  static void take_doubts(SchemeTable& table, const Fragment& paragraph) {
    for (Statement statement : statements_in(paragraph)) {
      if (statement.subject != Statement::Of::field && statement.subject != Statement::Of::collude) continue;
      statement.source = "the text";
      statement.binding = false;
      table.statements.push_back(std::move(statement));
    }
  }

  const Source& source_;
  const Document& document_;
  Survey& survey_;
  std::vector<CaptionReading> captions_;  // the nearest first
};

}  // namespace

void read_context(const Source& source, const Document& document, Survey& survey) {
  ContextReader(source, document, survey).run();
}

}  // namespace pircheck::tables
