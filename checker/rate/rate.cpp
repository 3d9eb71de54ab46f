#include "checker/rate/rate.hpp"

#include <fmt/format.h>

#include <numeric>

#include "scheme/model/filtered.hpp"

namespace pircheck {

namespace {

template <class Number>
Number sum_of_largest(std::vector<Number>& numbers, GroupSize count) {
  if (count.size() < numbers.size()) std::sort(numbers.begin(), numbers.end(), std::greater());
  return std::accumulate(numbers.begin(), numbers.begin() + static_cast<std::ptrdiff_t>(count.size()), Number());
}

// The costliest `answering` of so many parts of each case.
template <class RowsOf>
Download measure(const Scheme& scheme, DatabaseCount parts, GroupSize answering, const RowsOf& rows_of) {
  Download download;
  std::vector<std::vector<Rational>> expected(scheme.demand_ids().size(), std::vector<Rational>(parts.size()));
  std::vector<std::size_t> sizes(parts.size());
  for (const CaseId id : scheme.case_ids()) {
    for (const DatabaseId part : parts) {
      sizes[part.index()] = rows_of(id, part).size();
      expected[scheme.at(id).want.index()][part.index()] += scheme.at(id).probability * sizes[part.index()];
    }
    download.worst = std::max(download.worst, sum_of_largest(sizes, answering));
  }
  for (std::vector<Rational>& by_part : expected)
    download.expected = std::max(download.expected, sum_of_largest(by_part, answering));
  return download;
}

}  // namespace

RateResult check_rate(const Scheme& scheme) {
  RateResult result;
  const DatabaseCount whole(1);
  result.total = scheme.absent.size() == 0
                     ? measure(scheme, whole, GroupSize(1), [&](CaseId id, DatabaseId) { return scheme.rows_of(id); })
                     : measure(scheme, scheme.databases, GroupSize(scheme.databases.size() - scheme.absent.size()),
                               [&](CaseId id, DatabaseId database) { return scheme.query(id, database); });
  for (const DatabaseId database : scheme.databases)
    result.by_database.push_back(
        measure(scheme, whole, GroupSize(1), [&](CaseId id, DatabaseId) { return scheme.query(id, database); }));
  if (!result.total.expected.is_zero()) result.rate = scheme.expected_wanted_symbols() / result.total.expected;
  result.capacity = known_capacity(scheme);
  if (scheme.claim.kind == Claim::Kind::capacity && result.capacity) result.claimed = result.capacity->value;
  if (scheme.claim.kind == Claim::Kind::rate) result.claimed = scheme.claim.rate;
  result.verdict = pass_if(!result.claimed || result.rate == result.claimed);
  return result;
}

Hints rate_hints(const Scheme& scheme, const RateResult& result) {
  if ((result.claimed ? result.rate == result.claimed : result.at_capacity()) || !has_zero_row(scheme)) return {};
  const std::optional<Rational> better = check_rate(without_zero_rows(scheme)).rate;
  if (!better || better == result.rate) return {};
  if (scheme.sent.determines_rows)
    return {"a row that is 0 counts as a download: if an `if` leaves those out, the rate is " + better->brief()};
  return {fmt::format("{}: with `-` for each `0` the rate is {}", zero_row_rule, better->brief())};
}

}  // namespace pircheck
