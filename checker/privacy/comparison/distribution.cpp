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

void add_exact_measures(const std::vector<Distribution>& by_want, Gap& gap) {
  gap.inverse_ratio = 1;
  gap.leakage = 0;
  for (std::size_t kind = 0; kind < by_want[0].size(); ++kind) {
    const auto [least, most] =
        std::ranges::minmax_element(by_want, {}, [&](const Distribution& masses) { return masses[kind]; });
    *gap.leakage += (*most)[kind];
    if ((*least)[kind] >= (*most)[kind] * *gap.inverse_ratio) continue;
    gap.inverse_ratio = (*least)[kind] / (*most)[kind];
    gap.steepest = {DemandId(static_cast<std::size_t>(most - by_want.begin())),
                    DemandId(static_cast<std::size_t>(least - by_want.begin()))};
  }
}

// The information needs every want, and is left out.
Gap gap_among_given(std::vector<Distribution>& by_want, const Deadline& deadline) {
  std::vector<DemandId> wants;
  std::vector<Distribution> given;
  for (const DemandId want : Count<DemandId>(by_want.size())) {
    if (by_want[want.index()].empty()) continue;
    wants.push_back(want);
    given.push_back(by_want[want.index()]);
  }
  Gap gap = largest_gap(given, deadline);
  for (const DemandId want : wants) by_want[want.index()].resize(given[0].size());
  name_wants(gap, wants);
  gap.bits.reset();
  return gap;
}

}  // namespace

Gap largest_gap(std::vector<Distribution>& by_want, const Deadline& deadline) {
  if (std::ranges::any_of(by_want, &Distribution::empty)) return gap_among_given(by_want, deadline);
  std::size_t classes = 0;
  for (const Distribution& distribution : by_want) classes = std::max(classes, distribution.size());
  for (Distribution& distribution : by_want) distribution.resize(classes);

  Gap gap = Gap::none();
  std::vector<std::size_t> distinct;
  for (std::size_t want = 0; want < by_want.size() && gap.distance < 1; ++want) {
    deadline.check();
    const auto same = [&](std::size_t earlier) { return by_want[earlier] == by_want[want]; };
    if (std::any_of(distinct.begin(), distinct.end(), same)) continue;
    for (const std::size_t earlier : distinct) {
      const Rational distance = total_variation(by_want[earlier], by_want[want]);
      if (distance > gap.distance) gap = {distance, {DemandId(earlier), DemandId(want)}, {}};
    }
    distinct.push_back(want);
  }
  ensure((distinct.size() == 1) == gap.distance.is_zero(), "two distributions differ in their total mass");
  if (gap.distance.is_zero()) return gap;
  gap.bits = mutual_information(by_want);
  add_exact_measures(by_want, gap);
  return gap;
}

void name_wants(Gap& gap, const std::vector<DemandId>& wants) {
  for (WantPair* pair : {&gap.wants, &gap.steepest}) {
    for (DemandId& want : *pair) want = wants[want.index()];
  }
}

Clarity clarity_of(const View& query, const Rational& inverse_ratio) {
  std::vector<Symbol> symbols;
  for (const Term& term : query.rows.entries()) symbols.push_back(term.symbol);
  std::sort(symbols.begin(), symbols.end());
  return {-inverse_ratio, static_cast<std::size_t>(symbols.end() - std::unique(symbols.begin(), symbols.end()))};
}

Rational count_frames(const Settings& settings, MessageId message, std::size_t vectors) {
  const Rational prime = settings.field.size();
  const std::function<Rational(std::size_t, std::size_t)> product = [&](std::size_t first,
                                                                        std::size_t past) -> Rational {
    if (past - first <= 1) return past == first ? 1 : prime.pow(settings.length_of(message).size()) - prime.pow(first);
    return product(first, (first + past) / 2) * product((first + past) / 2, past);
  };
  return product(0, vectors);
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
