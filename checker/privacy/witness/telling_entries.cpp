#include "checker/privacy/witness/telling_entries.hpp"

#include <set>

#include "checker/privacy/witness/replay.hpp"
#include "scheme/model/filtered.hpp"
#include "scheme/model/random_values.hpp"
#include "scheme/model/sent_as_rows.hpp"

namespace pircheck {

namespace {

using Placed = std::pair<std::size_t, SentValue>;  // with its member

// The values are made one more case, so that they are written as rows in the same way.
std::array<Rational, 2> chances_of(const Scheme& two_wants, const Group& group, WantPair wants,
                                   const std::vector<Placed>& values) {
  std::set<std::pair<DatabaseId, EntryId>> kept;
  for (const auto& [member, value] : values) kept.emplace(group[member], value.entry);
  Scheme part{Settings(two_wants)};
  part.order = Order::written;
  part.cases = two_wants.cases;
  part.polynomials = two_wants.polynomials;
  part.sent = two_wants.sent.without_values();
  for (const CaseId id : two_wants.case_ids()) {
    for (const DatabaseId database : part.databases) {
      for (const SentValue& value : two_wants.received(id, database)) {
        if (kept.contains({database, value.entry})) part.sent.values.push(value);
      }
      part.sent.values.end_row();
      part.end_query();
    }
  }
  const CaseId added(part.cases.size());
  part.cases.push_back({wants[0], 0});
  for (const DatabaseId database : part.databases) {
    for (const auto& [member, value] : values) {
      if (group[member] == database) part.sent.values.push(value);
    }
    part.sent.values.end_row();
    part.end_query();
  }
  const SentAsRows rows(part, SentAsRows::Rows::dropped);
  constexpr std::size_t most_listed_terms = 100'000;
  if (part.has_random_coefficients() && !is_solvable(rows.scheme(), group) &&
      listed_size(rows.scheme()) > most_listed_terms)
    throw Undecided("the values are too many to list");
  const View query = view_of(rows.scheme(), added, group);
  return {probability_of(rows.scheme(), wants[0], group, query), probability_of(rows.scheme(), wants[1], group, query)};
}

}  // namespace

std::optional<Received> telling_entries(const Scheme& scheme, const Group& group, WantPair wants,
                                        const Received& received, const std::array<Rational, 2>& chances,
                                        const Deadline& deadline) {
  const Scheme two_wants = with_wants(scheme, {wants[0], wants[1]});
  const auto tell = [&](const std::vector<Placed>& part) {
    deadline.check();
    const auto [first, second] = chances_of(two_wants, group, wants, part);
    return second * chances[0] <= first * chances[1];
  };
  std::vector<Placed> values;
  for (std::size_t member = 0; member < group.size(); ++member) {
    for (const SentValue& value : received[member]) values.emplace_back(member, value);
  }
  try {
    if (!tell(values)) return std::nullopt;
    for (std::size_t step = std::bit_floor(values.size()); step > 0; step /= 2) {
      for (std::size_t past = values.size(); past > 0; past -= std::min(past, step)) {
        std::vector<Placed> fewer = values;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(past - std::min(past, step)),
                    fewer.begin() + static_cast<std::ptrdiff_t>(past));
        if (tell(fewer)) values = std::move(fewer);
      }
    }
  } catch (const Undecided&) {
    if (!scheme.sent.determines_rows) return std::nullopt;
  }
  Received telling(group.size());
  for (const auto& [member, value] : values) telling[member].push_back(value);
  return telling;
}

}  // namespace pircheck
