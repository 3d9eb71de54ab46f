#include "scheme/model/difference.hpp"

#include <fmt/format.h>

#include <set>

#include "scheme/model/random_values.hpp"
#include "scheme/model/sent_as_rows.hpp"

namespace pircheck {

namespace {

std::vector<std::string> settings_in_words(const Settings& settings) {
  return {fmt::format("databases {}", settings.databases.size()),
          fmt::format("messages {}", settings.messages.size()),
          "length " + settings.spell_lengths(),
          fmt::format("field {}", settings.field.size()),
          fmt::format("randomize {}", name_of(settings.randomize)),
          fmt::format("order {}", name_of(settings.order)),
          fmt::format("collude {}", settings.collude.size())};
}

using Queries = std::pair<std::vector<std::size_t>, std::vector<std::vector<Term>>>;  // as in a View

std::vector<std::map<Queries, Rational>> queries_by_want(const Scheme& scheme) {
  if (scheme.has_random_coefficients()) return queries_by_want(without_random(scheme));
  std::vector<std::map<Queries, Rational>> by_want(scheme.demand_ids().size());
  const Group everyone = all_databases(scheme);
  for (const CaseId id : scheme.case_ids()) {
    View view = view_of(scheme, id, everyone);
    if (scheme.order == Order::sorted) view.sort_rows();
    by_want[scheme.at(id).want.index()][{view.starts, view.rows.nested()}] += scheme.at(id).probability;
  }
  return by_want;
}

bool same_as_written(const Scheme& first, const Scheme& second) {
  std::set<std::pair<Coefficient, Coefficient>> equal;
  const auto same = [&](const Term& a, const Term& b) {
    return a.symbol == b.symbol && (!equal.emplace(a.coefficient, b.coefficient).second ||
                                    first.polynomial(a.coefficient) == second.polynomial(b.coefficient));
  };
  if (first.cases != second.cases || first.query_starts != second.query_starts) return false;
  for (const RowId row : Count<RowId>(first.rows.size())) {
    if (!std::ranges::equal(first.row(row), second.row(row), same)) return false;
  }
  return true;
}

}  // namespace

std::optional<Difference> difference(const Scheme& first, const Scheme& second) {
  const std::vector<std::string> first_words = settings_in_words(first);
  const std::vector<std::string> second_words = settings_in_words(second);
  const auto [one, other] = std::ranges::mismatch(first_words, second_words);
  if (one != first_words.end()) return Difference{*one, *other};

  Variations renamed = first;
  if (renamed.noise_names.size() == second.noise_names.size()) renamed.noise_names = second.noise_names;
  if (renamed != static_cast<const Variations&>(second))
    return Difference{"one set of demands, storage, noise and threats", "another"};

  if (first.sent.is_given() != second.sent.is_given())
    return Difference{first.sent.is_given() ? "queries apart from its rows" : "only rows",
                      first.sent.is_given() ? "only rows" : "queries apart from its rows"};
  if (first.sent.is_given())
    return difference(SentAsRows(first, SentAsRows::Rows::kept).scheme(),
                      SentAsRows(second, SentAsRows::Rows::kept).scheme());
  if (same_as_written(first, second)) return std::nullopt;
  constexpr std::size_t most_listed = 1'000'000;
  if (first.has_random_coefficients() && listed_size(first) > most_listed)
    return Difference{"one way of writing its queries", "another"};

  const auto first_queries = queries_by_want(first);
  const auto second_queries = queries_by_want(second);
  for (const DemandId want : first.demand_ids()) {
    if (first_queries[want.index()] != second_queries[want.index()])
      return Difference{fmt::format("one table for want {}", want.number()), "another"};
  }
  return std::nullopt;
}

}  // namespace pircheck
