#include "checker/privacy/walk/by_message.hpp"

#include <cmath>

namespace pircheck {

namespace {

bool same_shape(const Scheme& scheme, RowRange a, RowRange b) {
  if (a.size() != b.size()) return false;
  const auto alike = [](const Term& x, const Term& y) {
    return x.symbol.message == y.symbol.message && x.coefficient == y.coefficient;
  };
  const auto one_message = [](const Term& x, const Term& y) { return x.symbol.message == y.symbol.message; };
  for (std::size_t at = 0; at < a.size(); ++at) {
    const Row row = scheme.row(a[at]);
    if (!std::ranges::equal(row, scheme.row(b[at]), alike)) return false;
    if (std::ranges::adjacent_find(row, one_message) != row.end()) return false;
  }
  return true;
}

}  // namespace

bool factors_by_message(const Scheme& scheme, const Group& group) {
  if (!scheme.permutes() || scheme.together() || !scheme.demands.empty() || !scheme.lengths.empty() ||
      !scheme.noise_names.empty() || scheme.has_random_coefficients() ||
      scheme.cases.size() != scheme.messages.size() || !sees_order(scheme, group)) {
    return false;
  }
  for (const CaseId id : scheme.case_ids()) {
    for (const DatabaseId database : group) {
      if (!same_shape(scheme, scheme.query(id, database), scheme.query(CaseId(0), database))) return false;
    }
  }
  return true;
}

std::vector<PlacementJob> placement_jobs(const Scheme& scheme, const Group& group) {
  const std::size_t wants = scheme.messages.size();
  std::vector<PlacementJob> jobs(wants, {scheme.length, std::vector<std::vector<Position>>(wants)});
  for (const CaseId id : scheme.case_ids()) {
    for (const DatabaseId database : group) {
      for (const Term& term : scheme.terms(scheme.query(id, database))) {
        jobs[term.symbol.message.index()].slots[scheme.at(id).want.index()].push_back(term.symbol.position);
      }
    }
  }
  return jobs;
}

Gap gap_of_tallies(std::span<const PlacementJob> jobs, std::span<const Tally> tallies) {
  const MessageCount wants(jobs.size());
  const auto entry = [&](MessageId a, MessageId b) { return a.index() * wants.size() + b.index(); };
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    for (const MessageId want : wants) {
      ensure(jobs[job].placements(want) == tallies[job].at(entry(want, want)), "the walk lost or repeated placements");
    }
  }
  const auto shared = [&](MessageId a, MessageId b) {
    Rational queries = 1;
    for (const Tally& tally : tallies) queries *= tally[entry(a, b)];
    return queries;
  };

  // Each want is uniform on its set of queries, so two differ by 1 − |common| / |the larger set|.
  Gap gap = Gap::none();
  Rational sets;
  for (const MessageId b : wants) {
    std::size_t look_alike = 0;
    for (const MessageId a : wants) {
      const Rational distance = 1 - shared(a, b) / std::max(shared(a, a), shared(b, b));
      if (a < b && distance > gap.distance)
        gap = {distance, {demand_for(a), demand_for(b)}, gap.bits, 0, {demand_for(a), demand_for(b)}};
      if (distance.is_zero()) ++look_alike;
      if (!distance.is_zero() && distance != 1) gap.bits.reset();  // the sum below holds for equal or disjoint sets
    }
    const auto count = static_cast<double>(wants.size());
    if (gap.bits) *gap.bits += std::log2(count / static_cast<double>(look_alike)) / count;
    sets += fraction(1, look_alike);
  }
  gap.leakage = gap.bits ? std::optional(sets) : std::nullopt;
  return gap;
}

Leak leak_by_message(const Scheme& scheme, const Group& group, WantPair wants) {
  const std::vector<PlacementJob> jobs = placement_jobs(scheme, group);
  const auto clarity = [](const Leak& leak) {
    return clarity_of(leak.query, leak.probabilities[1] / leak.probabilities[0]);
  };
  std::optional<Leak> best;
  for (const CaseId id : scheme.case_ids()) {
    const DemandId want = scheme.at(id).want;
    if (want != wants[0] && want != wants[1]) continue;
    Leak leak{{want, want == wants[0] ? wants[1] : wants[0]}, id, view_of(scheme, id, group), {1, 1}};
    for (const PlacementJob& job : jobs) {
      for (const std::size_t side : {0U, 1U}) {
        leak.probabilities[side] *= count_key(job, wanted_in(leak.wants[side]), job.slots[want.index()]) /
                                    job.placements(wanted_in(leak.wants[side]));
      }
    }
    if (leak.probabilities[0] <= leak.probabilities[1]) continue;
    if (!best || clarity(leak) > clarity(*best)) best = leak;
  }
  return best.value();
}

}  // namespace pircheck
