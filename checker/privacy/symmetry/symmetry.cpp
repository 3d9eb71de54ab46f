#include "checker/privacy/symmetry/symmetry.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "checker/privacy/symmetry/affine.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

struct Listing {
  Rational queries;
  Rational terms;
  Rational most_values;  // in one case
};

Listing listing_for(const Scheme& scheme, const Group& group) {
  Rational queries;
  Rational terms;
  Rational most_values;
  for (const CaseId id : scheme.case_ids()) {
    const Rational values = count_values(scheme, randoms_in(scheme, id, group));
    queries += values;
    most_values = std::max(most_values, values);
    for (const DatabaseId database : group) terms += values * scheme.terms(scheme.query(id, database)).size();
  }
  return {queries, terms, most_values};
}

void require_listable(const Scheme& scheme, const Group& group) {
  constexpr std::size_t most_queries = 4'000'000;
  constexpr std::size_t most_terms = 100'000'000;
  const auto [queries, terms, most_values] = listing_for(scheme, group);
  if (queries <= most_queries && terms <= most_terms) return;
  throw Undecided(
      fmt::format("comparing subspaces does not settle these random coefficients, and their {} values "
                  "are too many to list for {}",
                  with_commas(most_values.brief(20)), counted(scheme.cases.size(), "case")));
}

}  // namespace

template <class Visit>
void SymmetryMethod::for_each_query(const Group& group, KeyTable& orbits, const Visit& visit) {
  for (const CaseId id : scheme_.case_ids()) {
    const auto randoms = randoms_in(scheme_, id, group);
    Rational probability = scheme_.at(id).probability;
    if (!randoms.empty()) probability /= count_values(scheme_, randoms);
    RandomValues values = zero_values(scheme_);
    do {
      deadline_.check();
      view_.assign(scheme_, id, group, values);
      scheme_.mixes() ? mixing_.canonicalize(view_, mix_order_) : canonicalizer_.canonicalize(view_);
      write_key(scheme_, view_, key_);
      visit(id, values, probability, orbits.number(key_));
    } while (next_values(values, randoms, scheme_.field));
  }
}

Finding SymmetryMethod::examine(const Group& group, Detail detail) {
  if (scheme_.has_random_coefficients()) {
    constexpr std::size_t quick_terms = 2'000'000;  // worth listing for the leakage alone
    const auto finding = compare_subspaces(scheme_, group, detail, deadline_);
    if (finding && (finding->gap.leakage || listing_for(scheme_, group).terms > quick_terms)) return *finding;
    require_listable(scheme_, group);
  }
  mix_order_ = MixOrder::as_written;
  if (scheme_.mixes() && !sees_order(scheme_, group)) {
    for (const MixOrder order : {MixOrder::as_written, MixOrder::by_type}) {
      mix_order_ = order;
      if (Finding finding = compare_orbits(group, Detail::gap_only); finding.gap.distance.is_zero()) return finding;
    }
    mix_order_ = MixOrder::least;
  }
  return compare_orbits(group, detail);
}

Rational SymmetryMethod::count_queries(const Group& group) {
  if (scheme_.has_random_coefficients()) {
    if (const auto points = count_points(scheme_, group, deadline_)) return *points;
    require_listable(scheme_, group);
  }
  mix_order_ = sees_order(scheme_, group) ? MixOrder::as_written : MixOrder::least;
  KeyTable orbits;
  std::size_t counted = 0;
  Rational total;
  for_each_query(group, orbits, [&](CaseId, const RandomValues&, const Rational&, std::size_t orbit) {
    if (orbit < counted) return;
    ++counted;
    total += scheme_.mixes() ? mixing_.orbit_size() : canonicalizer_.orbit_size();
  });
  return total;
}

Finding SymmetryMethod::compare_orbits(const Group& group, Detail detail) {
  KeyTable orbits;
  std::vector<Distribution> by_want(scheme_.demand_ids().size());
  for_each_query(group, orbits, [&](CaseId id, const RandomValues&, const Rational& probability, std::size_t orbit) {
    Distribution& distribution = by_want[scheme_.at(id).want.index()];
    if (distribution.size() <= orbit) distribution.resize(orbit + 1);
    distribution[orbit] += probability;
  });
  Finding finding{largest_gap(by_want, deadline_), {}};
  if (detail != Detail::gap_only) finding.leak = find_leak(group, orbits, by_want, pair_for(finding.gap, detail));
  return finding;
}

Leak SymmetryMethod::find_leak(const Group& group, KeyTable& orbits, const std::vector<Distribution>& by_want,
                               WantPair wants) {
  std::optional<Leak> best;
  Clarity best_clarity;
  for_each_query(group, orbits, [&](CaseId id, const RandomValues& values, const Rational&, std::size_t orbit) {
    const DemandId want = scheme_.at(id).want;
    if (want != wants[0] && want != wants[1]) return;
    const DemandId other = want == wants[0] ? wants[1] : wants[0];
    const Rational& here = by_want[want.index()][orbit];
    const Rational& there = by_want[other.index()][orbit];
    if (here <= there) return;
    const Clarity clarity = clarity_of(view_, there / here);
    if (best && clarity <= best_clarity) return;
    best_clarity = clarity;
    const Rational size = scheme_.mixes() ? mixing_.orbit_size() : canonicalizer_.orbit_size();
    best = Leak{{want, other}, id, view_of(scheme_, id, group, values), std::array{here / size, there / size}};
  });
  return best.value();
}

}  // namespace pircheck
