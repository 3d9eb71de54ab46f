#include "checker/privacy/comparison/distribution.hpp"

#include <cmath>

namespace pircheck {

namespace {

Rational total_variation(const Distribution& a, const Distribution& b) {
  Rational excess;
  for (std::size_t kind = 0; kind < a.size(); ++kind) {
    if (a[kind] > b[kind]) excess += a[kind] - b[kind];
  }
  return excess;
}

double mutual_information(const std::vector<Distribution>& by_want) {
  const auto wants = static_cast<double>(by_want.size());
  double bits = 0;
  for (std::size_t kind = 0; kind < by_want[0].size(); ++kind) {
    double mean = 0;
    for (const Distribution& distribution : by_want) mean += distribution[kind].approximate() / wants;
    for (const Distribution& distribution : by_want) {
      const double mass = distribution[kind].approximate();
      if (mass > 0 && mean > 0) bits += mass * std::log2(mass / mean) / wants;
    }
  }
  return std::max(bits, 0.0);
}

// The information needs every want, and is left out.
Gap gap_among_given(std::vector<Distribution>& by_want, const Deadline& deadline) {
  std::vector<MessageId> wants;
  std::vector<Distribution> given;
  for (const MessageId want : MessageCount(by_want.size())) {
    if (by_want[want.index()].empty()) continue;
    wants.push_back(want);
    given.push_back(by_want[want.index()]);
  }
  const Gap gap = largest_gap(given, deadline);
  for (const MessageId want : wants) by_want[want.index()].resize(given[0].size());
  return {gap.distance, {wants[gap.wants[0].index()], wants[gap.wants[1].index()]}, {}};
}

}  // namespace

Gap largest_gap(std::vector<Distribution>& by_want, const Deadline& deadline) {
  if (std::ranges::any_of(by_want, &Distribution::empty)) return gap_among_given(by_want, deadline);
  std::size_t classes = 0;
  for (const Distribution& distribution : by_want) classes = std::max(classes, distribution.size());
  for (Distribution& distribution : by_want) distribution.resize(classes);

  Gap gap{0, {}, 0.0};
  std::vector<std::size_t> distinct;
  for (std::size_t want = 0; want < by_want.size() && gap.distance < 1; ++want) {
    deadline.check();
    const auto same = [&](std::size_t earlier) { return by_want[earlier] == by_want[want]; };
    if (std::any_of(distinct.begin(), distinct.end(), same)) continue;
    for (const std::size_t earlier : distinct) {
      const Rational distance = total_variation(by_want[earlier], by_want[want]);
      if (distance > gap.distance) gap = {distance, {MessageId(earlier), MessageId(want)}, {}};
    }
    distinct.push_back(want);
  }
  ensure((distinct.size() == 1) == gap.distance.is_zero(), "two distributions differ in their total mass");
  if (!gap.bits) gap.bits = mutual_information(by_want);
  return gap;
}

Clarity clarity_of(const View& query, bool impossible_otherwise) {
  std::vector<Symbol> symbols;
  for (const Term& term : query.rows.entries()) symbols.push_back(term.symbol);
  std::sort(symbols.begin(), symbols.end());
  return {impossible_otherwise, static_cast<std::size_t>(symbols.end() - std::unique(symbols.begin(), symbols.end()))};
}

bool sees_order(const Scheme& scheme, const Group& group) {
  if (scheme.order == Order::written) return true;
  for (const CaseId id : scheme.case_ids()) {
    for (const DatabaseId database : group) {
      if (scheme.query(id, database).size() > 1) return false;
    }
  }
  return true;
}

}  // namespace pircheck
