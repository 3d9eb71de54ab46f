#include "read/tables/context.hpp"

#include <fmt/format.h>

#include <span>

#include "base/words.hpp"
#include "read/words/mentions.hpp"

namespace pircheck::tables {

namespace {

using words::distinct;
using words::Mentions;
using Tables = std::vector<SchemeTable*>;

struct CaptionReading {
  const Fragment* text;
  Tables tables;
  Mentions mentions;
};

bool lacks_want(const SchemeTable* table) { return !table->want && !table->want_error; }

class ContextReader {
 public:
  ContextReader(const Source& source, const Document& document, std::vector<SchemeTable>& tables)
      : source_(source), document_(document) {
    for (SchemeTable& table : tables) {
      tables_.push_back(&table);
      for (const Fragment* title : table.captions) captions_.push_back({title, {&table}, words::mentions_in(*title)});
    }
    const auto from = [&](TableId id) { return std::ranges::lower_bound(tables_, id, {}, &SchemeTable::id); };
    for (const Caption& caption : document.captions) {
      Tables covered(from(caption.tables.first), from(caption.tables.past));
      for (SchemeTable* table : caption.is_heading ? Tables() : covered) table->captions.push_back(&caption.text);
      if (!covered.empty()) captions_.push_back({&caption.text, std::move(covered), words::mentions_in(caption.text)});
    }
  }

  void run() {
    find_other_tables();
    for (CaptionReading& caption : captions_) take_caption(caption);
    take_indices();
    read_prose();
  }

 private:
  // A table whose caption names a want is one of queries. One of what is stored needs such a table beside it.
  void find_other_tables() {
    using Kind = SchemeTable::Kind;
    std::set<const SchemeTable*> wanted;
    for (const CaptionReading& caption : captions_) {
      const Mentions& said = caption.mentions;
      if (caption.tables.size() != 1) continue;
      if (!said.wants.empty() || !said.indices.empty() || said.messages.size() == 1) wanted.insert(caption.tables[0]);
      if (words::describes_storage(*caption.text) && caption.tables[0]->kind == Kind::queries)
        caption.tables[0]->kind = Kind::storage;
    }
    for (SchemeTable* table : tables_) {
      if (wanted.contains(table) || (table->kind == Kind::storage && !table->own_wants.empty()))
        table->kind = Kind::queries;
    }
    const bool has_queries = std::ranges::count(tables_, Kind::queries, &SchemeTable::kind) > 0;
    for (SchemeTable* table : tables_) {
      if (!has_queries && table->kind == Kind::storage) table->kind = Kind::queries;
    }
    const auto is_other = [](const SchemeTable* table) { return table->kind != Kind::queries; };
    std::erase_if(tables_, is_other);
    for (CaptionReading& caption : captions_) std::erase_if(caption.tables, is_other);
  }

  // Only if they are `surely_joint` does the question name them, so that its answer can be proposed.
  void refuse_several(SchemeTable& table, const Fragment& text, const std::vector<Want>& wants,
                      bool surely_joint = false) const {
    if (table.want || (table.want_error && !surely_joint)) return;
    const Offset place = wants.empty() ? text.origin() : wants[0].text.origin();
    const auto names = spell_each(wants, [](const Want& want) { return printable(want.key()); });
    const std::string line = "want " + (surely_joint ? join(names, " ") : "1 2");
    table.want_error.emplace(
        source_.error(
            place, "this names several wanted messages for one table",
            fmt::format("if they are fetched at once, put '{}' above it or head it 'Want $W_1, W_2$'; if each "
                        "has its own queries, head those \\theta = 1, \\theta = 2, ...",
                        fmt::format(fmt::runtime(document_.comment), line))),
        OpenQuestion{Topic::want,
                     place,
                     "which messages does the table fetch at once?",
                     {{"for example", {line}}},
                     false,
                     document_.at(table.id).written.first,
                     surely_joint ? names : std::vector<std::string>()});
  }

  // One want for all the tables, or one each.
  void take_wants(const CaptionReading& caption, const std::vector<Want>& named, bool several) const {
    const std::vector<Want> wants = named.size() == caption.tables.size() ? named : distinct(named);
    for (std::size_t index = 0; index < caption.tables.size(); ++index) {
      SchemeTable& table = *caption.tables[index];
      if (several || (wants.size() > 1 && wants.size() != caption.tables.size())) {
        refuse_several(table, *caption.text, wants);
        continue;
      }
      const Want& want = wants[wants.size() == 1 ? 0 : index];
      if (lacks_want(&table)) table.want = want;
      const std::vector<Want>& own = table.own_wants;
      if (own.size() != 1 || own[0].guessed || !own[0].number() || !want.number() || own[0].number() == want.number() ||
          want.ordinal)
        continue;
      Doubt doubt{{Topic::want, want.text.origin(),
                   fmt::format("is the table for want {}, as its own cells say?", own[0].key())}};
      doubt.source = "the caption on " + source_.where(doubt.place);
      doubt.words = in_one_line(caption.text->text());
      doubt.passes = doubt.failures = "all";
      table.doubts.push_back(std::move(doubt));
    }
  }

  void take_caption(CaptionReading& caption) const {
    Mentions& said = caption.mentions;
    if (said.wants.empty()) said.wants = said.messages;
    if (said.joint && caption.tables.size() == 1) said.wants = {jointly(distinct(said.wants))};
    if (said.wants.size() == 1) said.wants[0].known = said.known;
    const bool several = said.several && (said.wants.size() != 1 || said.wants[0].further.empty());
    if (!said.wants.empty() || several) take_wants(caption, said.wants, several);
    for (std::size_t index = 0; index < caption.tables.size(); ++index) {
      SchemeTable& table = *caption.tables[index];
      const std::size_t count = said.probabilities.size();
      if (table.probability.empty() && (count == 1 || count == caption.tables.size()))
        table.probability = said.probabilities[count == 1 ? 0 : index];
      if (table.outcome.empty() && caption.tables.size() == 1) table.outcome = said.outcome;
    }
  }

  // "k = 2" is a want unless it is the same for all tables, or stands among the parameters of a code.
  void take_indices() {
    std::set<std::string> values;
    for (const CaptionReading& caption : captions_) {
      for (const Want& index : caption.mentions.indices) values.insert(index.key());
    }
    for (const auto& caption : captions_) {
      const Mentions& said = caption.mentions;
      if (said.indices.empty() || !said.wants.empty()) continue;
      if (values.size() > 1 || (tables_.size() == 1 && !said.of_code)) take_wants(caption, said.indices, false);
    }
  }

  // The paragraphs of a section that stand just before a table.
  [[nodiscard]] std::span<const Paragraph> paragraphs_at(TableId next, SectionId section) const {
    const auto past = std::ranges::upper_bound(document_.paragraphs, next, {}, &Paragraph::next);
    const auto in_section = [&](const Paragraph& each) { return each.section == section; };
    const auto first =
        std::find_if(std::ranges::lower_bound(document_.paragraphs, next, {}, &Paragraph::next), past, in_section);
    return {first, std::find_if_not(first, past, in_section)};
  }

  // The nearest paragraph that names any, if the ones before it agree or it is the last.
  [[nodiscard]] Mentions wants_before(const SchemeTable& table) const {
    const auto before = paragraphs_at(table.first_step, document_.at(table.id).section);
    Mentions found = before.empty() ? Mentions() : words::mentions_in(before.back().text);
    if (before.empty() || !found.wants.empty()) return found;
    for (const Paragraph& paragraph : before.first(before.size() - 1)) {
      const std::vector<Want> wants = words::mentions_in(paragraph.text).wants;
      found.wants.insert(found.wants.end(), wants.begin(), wants.end());
    }
    return found;
  }

  void read_prose() {
    std::vector<Mentions> before;
    std::vector<Mentions> after;
    for (const SchemeTable* table : tables_) {
      before.push_back(wants_before(*table));
      const auto following = paragraphs_at(table->id.next(), document_.at(table->id).section);
      after.push_back(following.empty() ? Mentions() : words::mentions_in(following[0].text));
    }
    const auto names_one = [](const Mentions& said) { return distinct(said.wants).size() == 1; };
    const bool labels_follow = std::ranges::all_of(after, names_one) && !std::ranges::all_of(before, names_one);
    for (std::size_t first = 0; first < tables_.size(); ++first) {
      const Mentions& said = labels_follow ? after[first] : before[first];
      const std::vector<Want> wants = distinct(said.wants);
      const bool one_each = wants.size() > 1 && first + wants.size() <= tables_.size() &&
                            std::ranges::all_of(std::span(before).subspan(first + 1, wants.size() - 1),
                                                [](const Mentions& later) { return later.wants.empty(); });
      for (std::size_t index = 0; index < (one_each ? wants.size() : 1); ++index) {
        SchemeTable& table = *tables_[first + index];
        if (index < said.probabilities.size()) table.probability_in_text = said.probabilities[index];
        if (!lacks_want(&table) || (wants.size() != 1 && !one_each)) continue;
        table.want = wants[index];
        table.want->guessed = true;
      }
      if (wants.size() > 1 && said.joint)
        refuse_several(*tables_[first], wants[0].text, wants, said.several || tables_[first]->want_error);
    }
  }

  const Source& source_;
  const Document& document_;
  Tables tables_;
  std::vector<CaptionReading> captions_;  // the nearest first
};

}  // namespace

void read_context(const Source& source, const Document& document, std::vector<SchemeTable>& tables) {
  ContextReader(source, document, tables).run();
}

}  // namespace pircheck::tables
