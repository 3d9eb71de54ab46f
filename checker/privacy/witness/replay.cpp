#include "checker/privacy/witness/replay.hpp"

#include <set>

#include "checker/privacy/comparison/joint_labels.hpp"
#include "checker/privacy/symmetry/affine.hpp"
#include "checker/privacy/witness/matchings.hpp"
#include "checker/privacy/witness/mixings.hpp"
#include "checker/privacy/witness/orderings.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

// The chance that the permutations or the mixing, and the sorting turn `sent` into `query`.
Rational chance_of_becoming(const Scheme& scheme, View sent, View query) {
  if (scheme.mixes()) return chance_of_mixing(scheme, sent, query);
  if (sent.starts != query.starts || sent.rows.entries().size() != query.rows.entries().size()) return 0;
  if (!scheme.permutes()) {
    if (scheme.order == Order::sorted) {
      sent.sort_rows();
      query.sort_rows();
    }
    return sent == query ? 1 : 0;
  }
  if (JointLabels labels; scheme.together()) {
    sent = labels.joined(scheme, sent);
    query = labels.joined(scheme, query);
  }
  Rational chance = count_matchings(sent, query, scheme.order);
  if (chance.is_zero()) return 0;
  std::map<MessageId, std::set<Position>> seen;
  for (const Term& term : sent.rows.entries()) seen[term.symbol.message].insert(term.symbol.position);
  for (const auto& [message, positions] : seen) {
    if (!scheme.is_noise(message)) chance /= falling_factorial(scheme.length_of(message).size(), positions.size());
  }
  return chance;
}

Rational chance_by_listing(const Scheme& scheme, CaseId id, const Group& group, const View& query) {
  const auto randoms = randoms_in(scheme, id, group);
  RandomValues values = zero_values(scheme);
  Rational chances;
  do {
    chances += chance_of_becoming(scheme, view_of(scheme, id, group, values), query);
  } while (next_values(values, randoms, scheme.field));
  return chances / count_values(scheme, randoms);
}

}  // namespace

bool is_solvable(const Scheme& scheme, const Group& group) {
  return scheme.has_random_coefficients() && !scheme.scrambles() && is_affine(scheme, group);
}

Rational probability_of(const Scheme& scheme, DemandId want, const Group& group, const View& query) {
  constexpr std::size_t most_listed_values = 100'000;
  const bool solvable = is_solvable(scheme, group);
  const auto chance_in = [&](CaseId id) {
    try {
      if (solvable) return chance_by_solving(scheme, id, group, query);
    } catch (const Undecided&) {
      if (count_values(scheme, randoms_in(scheme, id, group)) > most_listed_values) throw;
    }
    return chance_by_listing(scheme, id, group, query);
  };
  Rational total;
  for (const CaseId id : scheme.case_ids()) {
    if (scheme.at(id).want == want) total += scheme.at(id).probability * chance_in(id);
  }
  return total;
}

}  // namespace pircheck
