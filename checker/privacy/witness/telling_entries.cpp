#include "checker/privacy/witness/telling_entries.hpp"

#include <set>

#include "checker/privacy/witness/replay.hpp"
#include "scheme/model/filtered.hpp"
#include "scheme/model/random_values.hpp"
#include "scheme/model/sent_as_rows.hpp"

namespace pircheck {

namespace {

// The entries that are missing come last, and so are the first to be dropped.
Observations observations_of(const Scheme& scheme, const Group& group, const Received& received) {
  Observations sent;
  Observations unsent;
  for (std::size_t member = 0; member < group.size(); ++member) {
    const DatabaseId database = group[member];
    std::set<EntryId> missing;
    for (const CaseId id : scheme.case_ids()) {
      for (const SentValue& value : scheme.received(id, database)) missing.insert(value.entry);
    }
    for (const SentValue& value : received[member]) {
      sent.push_back({database, value.entry, value});
      missing.erase(value.entry);
    }
    for (const EntryId entry : missing) unsent.push_back({database, entry, std::nullopt});
  }
  sent.insert(sent.end(), unsent.begin(), unsent.end());
  return sent;
}

// The values are made one more case, so that they are written as rows in the same way.
std::array<Rational, 2> chances_of(const Scheme& two_wants, const Group& group, WantPair wants,
                                   const Observations& seen) {
  std::set<std::pair<DatabaseId, EntryId>> kept;
  for (const Observation& each : seen) kept.emplace(each.database, each.entry);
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
    for (const Observation& each : seen) {
      if (each.database == database && each.value) part.sent.values.push(*each.value);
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

std::optional<Observations> telling_entries(const Scheme& scheme, const Group& group, WantPair wants,
                                            const Received& received, const std::array<Rational, 2>& chances,
                                            const Deadline& deadline) {
  const Scheme two_wants = with_wants(scheme, {wants[0], wants[1]});
  const auto tell = [&](const Observations& part) {
    deadline.check();
    const auto [first, second] = chances_of(two_wants, group, wants, part);
    return second * chances[0] <= first * chances[1];
  };
  Observations values = observations_of(two_wants, group, received);
  try {
    if (!tell(values)) return std::nullopt;
    for (std::size_t step = std::bit_floor(values.size()); step > 0; step /= 2) {
      for (std::size_t past = values.size(); past > 0; past -= std::min(past, step)) {
        Observations fewer = values;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(past - std::min(past, step)),
                    fewer.begin() + static_cast<std::ptrdiff_t>(past));
        if (tell(fewer)) values = std::move(fewer);
      }
    }
  } catch (const Undecided&) {
    if (!scheme.sent.determines_rows) return std::nullopt;
  }
  return values;
}

}  // namespace pircheck
