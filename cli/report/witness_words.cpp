#include "cli/report/witness_words.hpp"

#include <fmt/core.h>

#include "base/words.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck::cli {

namespace {

constexpr std::size_t most_listed = 40;

std::string listed(std::vector<std::string> items) {
  if (items.size() <= most_listed) return items.empty() ? "nothing" : join(items, ", ");
  const std::size_t hidden = items.size() - most_listed;
  items.resize(most_listed);
  return fmt::format("{} and {} more (--json lists all)", join(items, ", "), with_commas(hidden));
}

// "a3, a3+b14 (line 18), c3 (line 19)". A row that the field or the numbering changed is also quoted as it was typed.
std::string rows_with_lines(const Scheme& scheme, const std::vector<RowId>& rows) {
  std::vector<std::string> items;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    items.push_back(spell(scheme, scheme.row(rows[at])));
    if (scheme.typed.lines.empty()) continue;
    if (const auto typed = scheme.typed.written.find(rows[at]); typed != scheme.typed.written.end())
      items.back() = fmt::format("{} (read as {})", typed->second, items.back());
    const std::string line = spell_line(scheme, rows[at]);
    if (at + 1 == std::min(rows.size(), most_listed) ||
        (at + 1 < rows.size() && spell_line(scheme, rows[at + 1]) != line))
      items.back() += fmt::format(" ({})", line);
  }
  return listed(items);
}

// "h1 = 0, h2 = 1"
std::string spell_values(const Settings& settings, const RandomValues& values) {
  return listed(spell_each(Count<RandomId>(values.size()), [&](RandomId random) {
    return fmt::format("{} = {}", settings.random_names[random.index()], values[random.index()]);
  }));
}

}  // namespace

std::string spell_line(const Scheme& scheme, RowId row) {
  const std::string file = scheme.typed.file_of(row);
  return fmt::format("line {}{}", scheme.typed.lines[row.index()], file.empty() ? "" : " of " + printable(file));
}

std::string spell_want(const Settings& settings, MessageId want) {
  return fmt::format("want {} ({})", want.number(), settings.name(want));
}

std::vector<std::string> spell_query(const Scheme& scheme, const View& view, std::size_t member) {
  const RowRange rows{RowId(view.starts[member]), RowId(view.starts[member + 1])};
  return spell_each(rows, [&](RowId row) { return spell(scheme, view.rows[row.index()]); });
}

std::vector<Fact> facts_of(const Scheme& scheme, const PrivacyWitness& witness, Verbosity verbosity) {
  const std::size_t width = verbosity == Verbosity::verbose ? 200 : 12;
  std::vector<Fact> facts{{"why", fmt::format("for {}, {}", spell_want(scheme, witness.wants[0]), witness.reason)}};
  if (!witness.rows.empty()) facts.push_back({"at fault", rows_with_lines(scheme, witness.rows)});
  for (std::size_t member = 0; member < witness.group.size(); ++member) {
    facts.push_back(
        {"query", spell(witness.group[member]) + ": " + listed(spell_query(scheme, witness.query, member))});
  }
  facts.push_back(
      {"its chance", fmt::format("{} for {}, but {} for {}", witness.probabilities[0].brief(width),
                                 spell_want(scheme, witness.wants[0]), witness.probabilities[1].brief(width),
                                 spell_want(scheme, witness.wants[1]))});
  if (!witness.replayed)
    facts.push_back(
        {"note", "this query is too tangled for the plain evaluator, so its chances were not computed twice"});
  return facts;
}

std::vector<Fact> facts_of(const Scheme& scheme, const DecodingWitness& witness) {
  const auto values = spell_each(witness.nonzero, [&](const Term& term) {
    return fmt::format("{} = {}", spell(scheme, term.symbol), term.coefficient.constant());
  });
  std::vector<Fact> facts;
  if (!witness.values.empty()) facts.push_back({"when", spell_values(scheme, witness.values)});
  facts.push_back({"why", "these two sets of messages give the same answers, all 0:"});
  facts.push_back({"first", "every symbol is 0"});
  facts.push_back({"second", listed(values) + ", and every other symbol is 0"});
  if (!witness.rows.empty()) {
    facts.push_back({"at fault", rows_with_lines(scheme, witness.rows)});
    return facts;
  }
  const RowRange rows = scheme.rows_of(witness.at);
  const std::string place =
      scheme.typed.lines.empty() || rows.size() == 0 ? "" : " in the queries from " + spell_line(scheme, rows.first);
  facts.push_back({"at fault", fmt::format("no row holds {}{}", spell(scheme, witness.undetermined), place)});
  return facts;
}

}  // namespace pircheck::cli
