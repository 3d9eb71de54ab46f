#include "checker/privacy/witness/sampling.hpp"

#include <random>

#include "checker/privacy/witness/replay.hpp"
#include "scheme/model/demands.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

constexpr std::size_t most_samples = 2'000;
constexpr std::size_t samples_a_case = 3;
constexpr std::size_t most_samples_given_up = 2;

bool is_forbidden(const Allowance& allow, const std::array<Rational, 2>& chances) {
  const Rational excess = chances[0] - chances[1];
  return excess.sign() > 0 && (!allow.any() || (allow.ratio && chances[0] > chances[1] * *allow.ratio) ||
                               excess > allow.distance.value_or(1));
}

}  // namespace

// If some two wants differ, so do two neighbours in a cycle through all.
std::optional<std::pair<Group, Leak>> find_sampled_leak(const Scheme& scheme, const std::vector<Group>& groups,
                                                        const Deadline& deadline) {
  const std::vector<DemandId> wants = given_wants(scheme);
  std::minstd_rand generator;  // the same samples on every run
  std::size_t samples = 0;
  std::size_t given_up = 0;
  for (const Group& group : groups) {
    if (wants.size() < 2 || !is_solvable(scheme, group)) continue;
    for (std::size_t trial = 0; trial < samples_a_case * scheme.cases.size(); ++trial) {
      if (++samples > most_samples || given_up == most_samples_given_up || deadline.passed()) return std::nullopt;
      const CaseId id(trial % scheme.cases.size());
      const auto next = std::ranges::upper_bound(wants, scheme.at(id).want);
      const WantPair pair{scheme.at(id).want, next == wants.end() ? wants[0] : *next};
      RandomValues values = zero_values(scheme);
      for (Element& value : values) value = scheme.field.reduce(generator());
      View query = view_of(scheme, id, group, values);
      try {
        const std::array chances{probability_of(scheme, pair[0], group, query),
                                 probability_of(scheme, pair[1], group, query)};
        if (is_forbidden(scheme.allow, chances)) return std::pair(group, Leak{pair, id, std::move(query), chances});
      } catch (const Undecided&) {
        ++given_up;
      }
    }
  }
  return std::nullopt;
}

}  // namespace pircheck
