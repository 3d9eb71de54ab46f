#include "read/draft/sent_lines.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "read/draft/declarations.hpp"
#include "read/draft/probability.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck {

namespace {

// Numbers the names and the texts as they are met.
class SentBuilder {
 public:
  SentBuilder(const Source& source, Sent& sent) : source_(source), sent_(sent) {}

  EntryId entry(const std::string& name, Offset place) {
    const auto [found, added] = entries_.try_emplace(name, sent_.names.size());
    if (added) {
      sent_.names.push_back(name);
      sent_.lines.push_back(source_.line_of(place));
    }
    return found->second;
  }

  SentValue text(EntryId id, const std::string& value) {
    const auto [found, added] = texts_.try_emplace(value, sent_.texts.size() + 1);
    if (added) sent_.texts.push_back(value);
    return {id, Coefficient(0), found->second};
  }

 private:
  const Source& source_;
  Sent& sent_;
  std::map<std::string, EntryId> entries_;
  std::map<std::string, std::uint32_t> texts_;
};

// At the commas outside brackets and quotes.
std::vector<Fragment> entries_in(const Fragment& text) {
  std::vector<Fragment> entries;
  std::size_t first = 0;
  int depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    quoted = quoted != (text[at] == '"');
    depth += quoted ? 0 : text[at] == '[' ? 1 : text[at] == ']' ? -1 : 0;
    if (at < text.size() && (quoted || depth > 0 || text[at] != ',')) continue;
    entries.push_back(text.slice(first, at).trimmed());
    first = at + 1;
  }
  return entries;
}

SentValue value_of(const Source& source, const Fragment& entry, Field field, RowParser& parser, SentBuilder& builder) {
  const std::size_t sign = std::min(entry.text().find('='), entry.size());
  const std::string name = without(entry.text().substr(0, sign), " ");
  const Fragment value = entry.slice(std::min(sign + 1, entry.size())).trimmed();
  const auto fits = [](char c) { return is_letter(c) || is_digit(c) || holds_any_of({&c, 1}, "_'[],-"); };
  if (!is_letter(entry[0]) || !std::ranges::all_of(name, fits) || value.empty())
    source.fail(entry.origin(), "a name, '=' and a value are expected here",
                "write, for example, 'sent DB1: Q[1] = h1 + 1, Q[2] = 0'");
  const EntryId id = builder.entry(name, entry.origin());
  if (value[0] == '"' && value.text().find('"', 1) + 1 == value.size())
    return builder.text(id, printable(value.text()));
  const auto number = parse_number(value.text());
  if (!number) return {id, parser.parse_coefficient(value)};
  const auto residue = number->to_uint64();
  return residue && *residue < field.size() ? SentValue{id, Coefficient(static_cast<Element>(*residue))}
                                            : builder.text(id, number->str());
}

struct Clash {
  Doubt doubt;
  bool digits_tell_more;
};

// Where digits and rows do not determine each other. Digits that leave the rows open come first.
std::optional<Clash> clash_of_digits(const Source& source, const Draft& draft, const Scheme& scheme) {
  std::map<std::pair<DatabaseId, std::string>, std::pair<std::string, const Fragment*>>
      partner;  // of digits, or of rows
  std::optional<Clash> found;
  for (const CaseId id : scheme.case_ids()) {
    const DraftCase& entry = draft.cases[id.index()];
    for (const auto& [number, text] : entry.digits) {
      const DatabaseId database(number.value - entry.queries.begin()->first.value);
      std::vector<std::string> rows =
          spell_each(scheme.query(id, database), [&](RowId row) { return spell(scheme, scheme.row(row)); });
      std::ranges::sort(rows);
      const std::string answer = rows.empty() ? "nothing" : in_quotes(join(rows, ", "));
      const std::string digits = "the query " + without(text.text(), " \n()[]");
      for (const auto& [one, other] : {std::pair(digits, answer), std::pair(answer, digits)}) {
        const auto& [earlier, place] = partner.emplace(std::pair(database, one), std::pair(other, &text)).first->second;
        if (earlier == other || (found && one == answer)) continue;
        found = {{{Topic::digits,
                   text.origin(),
                   fmt::format("at {}, {} goes with {} here and with {} on {}; is that what it receives?",
                               spell(database), one, other, earlier, source.where(place->origin())),
                   {{"if it is not", {"as written"}}}},
                  "the table on " + source.where(text.origin()),
                  in_one_line(text.text()),
                  one == digits ? "privacy decodability" : "privacy"},
                 one == answer};
        if (one == digits) return found;
      }
    }
  }
  return found;
}

}  // namespace

void read_sent(const Source& source, const Draft& draft, RowParser& parser, Scheme& scheme) {
  const auto has_lines = [](const DraftCase& entry) { return !entry.lines_of("sent").empty(); };
  const auto first = std::ranges::find_if(draft.cases, has_lines);
  if (first == draft.cases.end()) return;
  if (scheme.randomize != Randomize::none)
    source.fail(first->lines_of("sent")[0].origin(),
                "this says what is sent, so nothing is permuted or mixed afterwards",
                "take out 'randomize', or these lines");
  SentBuilder builder(source, scheme.sent);
  for (const DraftCase& entry : draft.cases) {
    std::map<DatabaseNumber, std::vector<SentValue>> received;
    for (const Fragment& line : entry.lines_of("sent")) {
      const Fragment rest = line.slice(line.skip(line.letters_at(0).size()));
      const auto label = database_label(rest);
      if (!label || rest[label->end] != ':' || !entry.queries.contains(label->number))
        return source.fail(rest.origin(), "one of the databases and a colon are expected here",
                           "write, for example, 'sent DB1: Q[1] = h1 + 1'");
      std::vector<SentValue>& values = received[label->number];
      if (const Fragment list = rest.slice(label->end + 1).trimmed(); list.text() != "-") {
        for (const Fragment& each : entries_in(list))
          values.push_back(value_of(source, each, scheme.field, parser, builder));
      }
      std::ranges::sort(values);
      if (const auto twice = std::ranges::adjacent_find(values, {}, &SentValue::entry); twice != values.end())
        source.fail(line.origin(), in_quotes(scheme.sent.names[twice->entry.index()]) + " is sent twice",
                    "keep one of the two");
    }
    for (const auto& query : entry.queries) scheme.sent.values.add_row(received[query.first]);
  }
}

void take_digits(const Source& source, const Draft& draft, bool set_aside, Scheme& scheme, Account& account) {
  const auto clash = clash_of_digits(source, draft, scheme);
  if (!clash) return;
  const auto is_whole = [](const DraftCase& entry) {
    return entry.digits.size() == entry.queries.size() && std::ranges::none_of(entry.digits, [](const auto& each) {
             return holds_any_of(each.second.text(), "\"#%");
           });
  };
  if (set_aside || !clash->digits_tell_more || scheme.randomize != Randomize::none ||
      scheme.has_random_coefficients() || scheme.sent.is_given() || !missing_wants(scheme).empty() ||
      !std::ranges::all_of(draft.cases, is_whole))
    return account.doubts.push_back(clash->doubt);
  SentBuilder builder(source, scheme.sent);
  for (const DraftCase& entry : draft.cases) {
    for (const auto& [number, text] : entry.digits) {
      scheme.sent.values.push(
          builder.text(builder.entry("digits", text.origin()), '"' + printable(without(text.text(), " \n()[]")) + '"'));
      scheme.sent.values.end_row();
    }
  }
  account.assumed.emplace_back(
      "each database receives its query's digits, which tell more than its rows do ('as-written' leaves them out)");
}

}  // namespace pircheck
