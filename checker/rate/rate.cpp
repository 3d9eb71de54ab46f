#include "checker/rate/rate.hpp"

#include <fmt/format.h>

#include "proofs/capacity/capacity.hpp"
#include "scheme/model/filtered.hpp"

namespace pircheck {

namespace {

template <class RowsOf>
Download measure(const Scheme& scheme, const RowsOf& rows_of) {
  Download download;
  std::vector<Rational> expected(scheme.messages.size());
  for (const CaseId id : scheme.case_ids()) {
    const std::size_t rows = rows_of(id).size();
    download.worst = std::max(download.worst, rows);
    expected[scheme.at(id).want.index()] += scheme.at(id).probability * rows;
  }
  download.expected = *std::max_element(expected.begin(), expected.end());
  return download;
}

}  // namespace

RateResult check_rate(const Scheme& scheme) {
  RateResult result;
  result.total = measure(scheme, [&](CaseId id) { return scheme.rows_of(id); });
  for (const DatabaseId database : scheme.databases) {
    result.by_database.push_back(measure(scheme, [&](CaseId id) { return scheme.query(id, database); }));
  }
  if (!result.total.expected.is_zero()) result.rate = scheme.length.size() / result.total.expected;
  result.capacity = capacity(scheme.databases, scheme.messages, scheme.collude);
  if (scheme.claim.kind == Claim::Kind::capacity) result.claimed = result.capacity;
  if (scheme.claim.kind == Claim::Kind::rate) result.claimed = scheme.claim.rate;
  result.verdict = pass_if(!result.claimed || result.rate == result.claimed);
  return result;
}

Hints rate_hints(const Scheme& scheme, const RateResult& result) {
  if (result.rate == result.claimed.value_or(result.capacity) || !has_zero_row(scheme)) return {};
  const std::optional<Rational> better = check_rate(without_zero_rows(scheme)).rate;
  if (!better || better == result.rate) return {};
  return {fmt::format("{}: with `-` for each `0` the rate is {}", zero_row_rule, better->brief())};
}

}  // namespace pircheck
